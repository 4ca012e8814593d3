package accession

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
)

// A sheet is a file's rows, whatever its form.
type sheet struct {
	rows   []row
	header int // the index of the row of column names, or -1 if every row is blank
	faults []formFault

	bom     bool   // whether a clean copy starts with a byte-order mark
	lineEnd string // and how it ends its rows
}

type row struct {
	number, line int
	cells        []cell
}

// A cell that is quoted counts as filled in even when it has no text.
type cell struct {
	text   string
	quoted bool
}

// A formFault is a fault of the file as a whole, or of its syntax.
type formFault struct {
	rule     *finding.Rule
	row      int
	index    int // of the cell, or -1
	message  string
	importer string // the importer's own words, where they are known
	change   string // what a clean copy does about it; empty if it takes a person
}

func (r *row) blank() bool {
	return !slices.ContainsFunc(r.cells, func(c cell) bool { return rubytext.Strip(c.text) != "" })
}

func (r *row) text(index int) string {
	if index < len(r.cells) {
		return r.cells[index].text
	}
	return ""
}

func (s *sheet) line(rowNumber int) int {
	if rowNumber < 1 || rowNumber > len(s.rows) {
		return min(rowNumber, 1)
	}
	return s.rows[rowNumber-1].line
}

const (
	sniffedBytes = 64 << 10
	headerDepth  = 30 // how many rows with text are searched for the column names
)

// findHeader returns the index of the row near the top that names the most columns, and their number.
func findHeader(rows []row) (header, known int) {
	header, seen := -1, 0
	for i := 0; i < len(rows) && seen < headerDepth; i++ {
		if rows[i].blank() {
			continue
		}
		count := 0
		for _, c := range rows[i].cells {
			if meantColumn(c.text) != nil {
				count++
			}
		}
		if seen++; header < 0 || count > known {
			header, known = i, count
		}
	}
	return header, known
}

var delimiterNames = map[byte]string{';': "semicolons", '\t': "tabs", '|': "vertical bars"}

// findDelimiter returns the delimiter under which the header names the most columns, and their number.
func findDelimiter(text string) (delimiter byte, known int) {
	delimiter = ','
	for _, candidate := range []byte(",;\t|") {
		rows, _ := parseCSV(text[:min(len(text), sniffedBytes)], candidate)
		if _, count := findHeader(rows); count > known {
			delimiter, known = candidate, count
		}
	}
	return delimiter, known
}

func open(data []byte) *sheet {
	if bytes.HasPrefix(data, zipMagic) || bytes.HasPrefix(data, oleMagic) {
		return openWorkbook(data)
	}
	text, encoding := decode(data)
	delimiter, _ := findDelimiter(text)
	s := &sheet{lineEnd: "\n", bom: bytes.HasPrefix(data, []byte(byteOrderMark)) || encoding != nil}
	if firstLineEnd(text) == "\r\n" {
		s.lineEnd = "\r\n"
	}
	s.rows, s.faults = parseCSV(text, delimiter)
	s.header, _ = findHeader(s.rows)
	s.judgeSyntax()
	if delimiter != ',' {
		name := delimiterNames[delimiter]
		s.faults = append(s.faults, formFault{rule: ruleDelimiter, row: s.header + 1, index: -1,
			message:  fmt.Sprintf("The cells are separated by %s. The importer reads only commas.", name),
			importer: refusalOfFirstRow(text), change: "Separated the cells by commas instead of " + name + "."})
	}
	if encoding != nil {
		s.faults = append(s.faults, encoding.fault(s))
	}
	return s
}

// judgeSyntax withdraws the repair of a broken row that does not come out as wide as the header: it would be a guess.
func (s *sheet) judgeSyntax() {
	for i := range s.faults {
		if f := &s.faults[i]; f.row-1 > s.header && !s.rows[f.row-1].blank() && len(s.rows[f.row-1].cells) != len(s.rows[s.header].cells) {
			f.change = ""
		}
	}
	// Every line of a part that was pasted in has the same fault, so it is told once.
	isLineEnd := func(f formFault) bool { return f.rule == ruleLineEnds && f.change != "" }
	if first := slices.IndexFunc(s.faults, isLineEnd); first >= 0 {
		s.faults = append(s.faults[:first+1], slices.DeleteFunc(s.faults[first+1:], isLineEnd)...)
	}
}

// refusalOfFirstRow returns what the importer says of the row that it takes for the header, or "" if it accepts it.
func refusalOfFirstRow(text string) string {
	rows, faults := parseCSV(text[:min(len(text), sniffedBytes)], ',')
	first := slices.IndexFunc(rows, func(r row) bool { return !r.blank() })
	switch {
	case first < 0:
		return ""
	case len(faults) > 0 && faults[0].row <= first+1:
		return faults[0].importer
	}
	return badHeaders(&rows[first])
}
