package accession

import (
	"fmt"
	"strings"
)

// A csvParser reads on through the faults at which the importer stops, and notes them.
// Unlike encoding/csv it tells "" from an empty cell, and keeps line ends as they are.
type csvParser struct {
	text      string
	at        int
	delimiter byte
	lineEnd   string // the first in the file, which the importer expects of every row

	row    row
	faults []formFault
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

func countLines(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}

func parseCSV(text string, delimiter byte) (rows []row, faults []formFault) {
	p := csvParser{text: text, delimiter: delimiter, lineEnd: firstLineEnd(text)}
	for line, width := 1, 0; p.at < len(text); {
		start := p.at
		p.row = row{number: len(rows) + 1, line: line, cells: make([]cell, 0, width)}
		for more := true; more; more = p.endCell() {
			p.row.cells = append(p.row.cells, p.cell())
		}
		rows = append(rows, p.row)
		line, width = line+countLines(text[start:p.at]), len(p.row.cells)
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

func (p *csvParser) cell() cell {
	start, end := p.at, p.stop(p.at)
	plain := p.text[start:end]
	if strings.IndexByte(plain, '"') < 0 {
		p.at = end
		return cell{text: plain}
	}
	const afterQuote = "Any value after quoted field isn't allowed"
	importer := "Illegal quoting"
	if plain[0] == '"' {
		importer = afterQuote
	}
	opening := end - len(strings.TrimLeft(plain, " "))
	if p.text[opening] != '"' {
		p.quoteFault(importer, "A quotation mark stands inside a cell that is not itself in quotation marks.", true)
		p.at = end
		return cell{text: plain}
	}
	closing := p.closingQuote(opening)
	if closing >= 0 {
		if after := p.stop(closing); strings.TrimLeft(p.text[closing+1:after], " ") == "" {
			if opening > start || after > closing+1 {
				p.quoteFault(importer, "Spaces stand outside the quotation marks of a cell.", true)
			}
			p.at = after
			return cell{text: strings.ReplaceAll(p.text[opening+1:closing], `""`, `"`), quoted: true}
		}
	} else if importer == afterQuote {
		importer = "Unclosed quoted field"
	}
	return p.misquotedCell(end, importer)
}

// misquotedCell reads a cell that opens a quotation and does not close it at its end. The cell is taken to run to
// the first delimiter on its line at which the quotation marks are even.
func (p *csvParser) misquotedCell(firstStop int, importer string) cell {
	start, end := p.at, firstStop
	marks := strings.Count(p.text[start:end], `"`)
	for marks%2 == 1 && end < len(p.text) && p.text[end] == p.delimiter {
		next := p.stop(end + 1)
		marks, end = marks+strings.Count(p.text[end:next], `"`), next
	}
	if marks%2 == 1 {
		p.quoteFault(importer, "A cell opens a quotation mark that is not closed at the end of the cell.", false)
		p.at = firstStop
		return cell{text: p.text[start:firstStop]}
	}
	text := strings.Trim(p.text[start:end], " ")
	inner, enclosed := strings.CutSuffix(text[1:], `"`)
	if enclosed {
		text = inner
	}
	// "a","b" with its middle marks misplaced looks the same as one cell that holds a delimiter and quotation marks.
	p.quoteFault(importer, "A cell starts with a quotation mark, and has more text after the next one.", enclosed || end == firstStop)
	p.at = end
	return cell{text: text}
}

func (p *csvParser) quoteFault(importer, message string, mendable bool) {
	f := formFault{rule: ruleQuote, row: p.row.number, index: len(p.row.cells), message: message,
		importer: fmt.Sprintf("%s in line %d.", importer, p.row.number)}
	if mendable {
		f.change = "Quoted the cell properly."
	}
	p.faults = append(p.faults, f)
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
	importer := fmt.Sprintf("New line must be <%q> not <%q> in line %d.", p.lineEnd, end, p.row.number)
	switch last := p.row.cells[len(p.row.cells)-1]; {
	case p.lineEnd == "\r" && end == "\r\n":
		importer = fmt.Sprintf(`New line must be <"\r"> not <"\n"> in line %d.`, p.row.number+1)
	case last.quoted:
		importer = fmt.Sprintf("Any value after quoted field isn't allowed in line %d.", p.row.number)
	case last.text != "":
		importer = fmt.Sprintf("Unquoted fields do not allow new line <%q> in line %d.", end, p.row.number)
	}
	p.faults = append(p.faults, formFault{rule: ruleLineEnds, row: p.row.number, index: -1, importer: importer,
		message: fmt.Sprintf("This row has a %s line end, but the file's first line has a %s one.", lineEndNames[end], lineEndNames[p.lineEnd]),
		change:  "Gave every row the same line end."})
	return false
}

// csv writes the sheet as the importer reads it best.
func (s *sheet) csv() []byte {
	var out []byte
	if s.bom {
		out = append(out, byteOrderMark...) // without it, Excel would misread the copy
	}
	for _, r := range s.rows {
		for i, c := range r.cells {
			if i > 0 {
				out = append(out, ',')
			}
			if strings.ContainsAny(c.text, ",\"\r\n") {
				c.text = `"` + strings.ReplaceAll(c.text, `"`, `""`) + `"`
			}
			out = append(out, c.text...)
		}
		out = append(out, s.lineEnd...)
	}
	return out
}
