package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input/charset"
)

// HeadSize is how many bytes of a text file are searched for its column names.
const HeadSize = 64 << 10

// A SyntaxFault is a place at which Ruby's CSV reader, and so every importer of ArchivesSpace, stops.
type SyntaxFault struct {
	Row   int // its number
	Index int // of the cell, or -1 for a line end that is not the file's
	// Message says what is wrong in plain words, and RubyError in those of Ruby's reader.
	Message, RubyError string
	// Settled says that the cells can be told for certain all the same.
	Settled bool
}

func parse(text string, encoding charset.Encoding, isColumn func(string) bool) *File {
	if rest, marked := strings.CutPrefix(text, charset.ByteOrderMark); marked {
		text = rest
		encoding.First = max(encoding.First-len(charset.ByteOrderMark), 0)
	}
	f := &File{Encoding: encoding, Text: text, Delimiter: findDelimiter(text, isColumn), LineEnd: firstLineEnd(text)}
	rows, faults := ParseCSV(text, f.Delimiter)
	f.Sheets, f.Faults = []*Sheet{{Rows: rows, Active: true}}, faults
	return f
}

// findDelimiter returns the delimiter under which the header names the most columns. Where that does not decide, it
// is the one that gives the most rows of one width.
func findDelimiter(text string, isColumn func(string) bool) byte {
	delimiter, best := byte(','), []int{0, 0, 0}
	for _, candidate := range []byte(",;\t|") {
		rows, _ := ParseCSV(text[:min(len(text), HeadSize)], candidate)
		_, known := FindHeader(rows, isColumn)
		width, count := commonestWidth(rows)
		if score := []int{known, count, width}; slices.Compare(score, best) > 0 && (known > best[0] || best[0] == 0) {
			delimiter, best = candidate, score
		}
	}
	return delimiter
}

// commonestWidth returns the commonest number of cells among the rows that have several, and how many have it.
func commonestWidth(rows []Row) (width, count int) {
	counts := map[int]int{}
	for _, r := range rows {
		if counts[len(r.Cells)]++; len(r.Cells) > 1 && counts[len(r.Cells)] > count {
			width, count = len(r.Cells), counts[len(r.Cells)]
		}
	}
	return width, count
}

// A csvParser reads on through the faults at which Ruby's reader stops, and notes them.
// Unlike encoding/csv it tells "" from an empty cell, and keeps line ends as they are.
type csvParser struct {
	text      string
	at        int
	delimiter byte
	lineEnd   string // the first in the file, which Ruby expects of every row

	row    Row
	faults []SyntaxFault
}

func firstLineEnd(text string) string {
	if i := strings.IndexAny(text, "\r\n"); i >= 0 {
		return lineEndAt(text[i:])
	}
	return "\n"
}

func lineEndAt(text string) string {
	if strings.HasPrefix(text, "\r\n") {
		return "\r\n"
	}
	return text[:1]
}

// CountLines counts the line ends in a text, of whatever system.
func CountLines(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}

// ParseCSV splits UTF-8 text into rows.
func ParseCSV(text string, delimiter byte) (rows []Row, faults []SyntaxFault) {
	p := csvParser{text: text, delimiter: delimiter, lineEnd: firstLineEnd(text)}
	for line, width := 1, 0; p.at < len(text); {
		start := p.at
		p.row = Row{Number: len(rows) + 1, Line: line, Cells: make([]Cell, 0, width)}
		for more := true; more; more = p.endCell() {
			p.row.Cells = append(p.row.Cells, p.cell())
		}
		rows = append(rows, p.row)
		line, width = line+CountLines(text[start:p.at]), len(p.row.Cells)
	}
	return rows, p.faults
}

// stop returns the offset of the first delimiter or line end from an offset on.
func (p *csvParser) stop(from int) int {
	for from < len(p.text) && !p.stopsAt(from) {
		from++
	}
	return from
}

func (p *csvParser) stopsAt(at int) bool {
	return at == len(p.text) || p.text[at] == p.delimiter || p.text[at] == '\n' || p.text[at] == '\r'
}

// closingQuote returns the offset of the quotation mark that ends the one at an offset, or -1.
func (p *csvParser) closingQuote(opening int) int {
	for at := opening + 1; ; at += 2 {
		i := strings.IndexByte(p.text[at:], '"')
		if i < 0 {
			return -1
		}
		if at += i; !strings.HasPrefix(p.text[at:], `""`) {
			return at
		}
	}
}

func (p *csvParser) cell() Cell {
	start, end := p.at, p.stop(p.at)
	plain := p.text[start:end]
	if strings.IndexByte(plain, '"') < 0 {
		p.at = end
		return Cell{Text: plain}
	}
	const afterQuote = "Any value after quoted field isn't allowed"
	rubyError := "Illegal quoting"
	if plain[0] == '"' {
		rubyError = afterQuote
	}
	opening := end - len(strings.TrimLeft(plain, " "))
	if p.text[opening] != '"' {
		const message = "A quotation mark stands inside a cell that is not itself in quotation marks."
		p.quoteFault(rubyError, message, true)
		p.at = end
		return Cell{Text: plain}
	}
	closing := p.closingQuote(opening)
	if closing >= 0 {
		if after := p.stop(closing); strings.TrimLeft(p.text[closing+1:after], " ") == "" {
			if opening > start || after > closing+1 {
				p.quoteFault(rubyError, "Spaces stand outside the quotation marks of a cell.", true)
			}
			p.at = after
			return Cell{Text: strings.ReplaceAll(p.text[opening+1:closing], `""`, `"`), Quoted: true}
		}
	} else if rubyError == afterQuote {
		rubyError = "Unclosed quoted field"
	}
	return p.misquotedCell(end, rubyError)
}

// misquotedCell reads a cell that opens a quotation and does not close it at its end. The cell is taken to run to
// the first delimiter on its line at which the quotation marks are even.
func (p *csvParser) misquotedCell(firstStop int, rubyError string) Cell {
	start, end := p.at, firstStop
	marks := strings.Count(p.text[start:end], `"`)
	for marks%2 == 1 && end < len(p.text) && p.text[end] == p.delimiter {
		next := p.stop(end + 1)
		marks, end = marks+strings.Count(p.text[end:next], `"`), next
	}
	if marks%2 == 1 {
		p.quoteFault(rubyError, "A cell opens a quotation mark that is not closed at the end of the cell.", false)
		p.at = firstStop
		return Cell{Text: p.text[start:firstStop]}
	}
	text := strings.Trim(p.text[start:end], " ")
	inner, enclosed := strings.CutSuffix(text[1:], `"`)
	if enclosed {
		text = inner
	}
	// "a","b" with its middle marks misplaced looks the same as one cell that holds a delimiter and quotation marks.
	settled := enclosed || end == firstStop
	p.quoteFault(rubyError, "A cell starts with a quotation mark, and has more text after the next one.", settled)
	p.at = end
	return Cell{Text: text}
}

func (p *csvParser) quoteFault(rubyError, message string, settled bool) {
	p.faults = append(p.faults, SyntaxFault{Row: p.row.Number, Index: len(p.row.Cells), Message: message,
		RubyError: fmt.Sprintf("%s in line %d.", rubyError, p.row.Number), Settled: settled})
}

var lineEndNames = map[string]string{"\r\n": "Windows (CR LF)", "\n": "Unix (LF)", "\r": "old Mac (CR)"}

// endCell steps over what follows a cell, and reports whether the row goes on.
func (p *csvParser) endCell() bool {
	if p.at == len(p.text) {
		return false
	}
	if p.text[p.at] == p.delimiter {
		p.at++
		return true
	}
	end := lineEndAt(p.text[p.at:])
	if p.at += len(end); end == p.lineEnd {
		return false
	}
	rubyError := fmt.Sprintf("New line must be <%q> not <%q> in line %d.", p.lineEnd, end, p.row.Number)
	switch last := p.row.Cells[len(p.row.Cells)-1]; {
	case p.lineEnd == "\r" && end == "\r\n":
		rubyError = fmt.Sprintf(`New line must be <"\r"> not <"\n"> in line %d.`, p.row.Number+1)
	case last.Quoted:
		rubyError = fmt.Sprintf("Any value after quoted field isn't allowed in line %d.", p.row.Number)
	case last.Text != "":
		rubyError = fmt.Sprintf("Unquoted fields do not allow new line <%q> in line %d.", end, p.row.Number)
	}
	message := fmt.Sprintf("This row has a %s line end, but the file's first line has a %s one.",
		lineEndNames[end], lineEndNames[p.lineEnd])
	p.faults = append(p.faults, SyntaxFault{Row: p.row.Number, Index: -1, Message: message, RubyError: rubyError,
		Settled: true})
	return false
}
