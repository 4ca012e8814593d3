package accessioncsv

import (
	"errors"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/table"
)

// A Sheet is the rows of a file, in whatever form it was saved.
type Sheet struct {
	*table.File
	Name   string // of the worksheet
	Rows   []table.Row
	Header int // the index of the row of column names, or -1 if every row is blank
	// Others names the later worksheets that have accessions too.
	Others []string
	// Err says why a workbook has no rows to check.
	Err error
}

// Open reads a file. Of a workbook it takes the first worksheet that names columns of the importer's.
func Open(data []byte, encoding string) *Sheet {
	file, err := table.ReadAs(data, encoding, IsColumn)
	if err != nil {
		return &Sheet{File: &table.File{Workbook: true}, Header: -1, Err: err}
	}
	s := &Sheet{File: file, Header: -1}
	for _, sheet := range file.Sheets {
		switch header, known := table.FindHeader(sheet.Rows, IsColumn); {
		case known == 0 && file.Workbook:
		case s.Rows == nil:
			s.Name, s.Rows, s.Header = sheet.Name, sheet.Rows, header
		default:
			s.Others = append(s.Others, sheet.Name)
		}
	}
	if file.Workbook && s.Rows == nil {
		s.Err = errors.New("none of its sheets has a row of the importer's column names, such as accession_number_1")
	} else if file.Workbook {
		s.useStoredValues()
	}
	return s
}

// useStoredValues puts a workbook's dates and quantities in the form that the importer reads. Other cells, such as
// identifiers and date expressions, stay as they are shown.
func (s *Sheet) useStoredValues() {
	for i, name := range s.Rows[s.Header].Cells {
		column := MeantColumn(name.Text)
		if column == nil {
			continue
		}
		for _, r := range s.Rows[s.Header+1:] {
			c := r.Cell(i)
			isQuantity := c.Type == table.Number && !strings.Contains(c.Text, "%")
			if c.IsDate() && column.HoldsDate() || isQuantity && column.HoldsNumber() {
				r.Cells[i].Text = c.Value()
			}
		}
	}
}

// Line returns the line of the file on which a row begins.
func (s *Sheet) Line(row int) int {
	if row < 1 || row > len(s.Rows) {
		return min(row, 1)
	}
	return s.Rows[row-1].Line
}

// WellFormed reports whether the file is what the importer reads: comma-separated UTF-8, with no fault of syntax.
func (s *Sheet) WellFormed() bool {
	return !s.Workbook && s.Encoding.Name == charset.UTF8 && s.Delimiter == ',' && len(s.Faults) == 0
}

// FirstFilled returns the index of the first row with text, which the importer takes for the header, or -1.
func FirstFilled(rows []table.Row) int {
	return slices.IndexFunc(rows, func(r table.Row) bool { return !r.Blank() })
}

// A Layout says what the importer does with each cell of the rows under the header. Where it gets past the header,
// the layout is its own, shifted columns and all. Otherwise it is the one that the sheet means.
type Layout struct {
	Header  int       // index of the row, or -1
	Names   []string  // by cell, as they are written
	Columns []*Column // by cell; nil where the importer ignores it
	Refused bool      // it does not get past the header
}

func (s *Sheet) layout() Layout {
	l := Layout{Header: FirstFilled(s.Rows), Refused: !s.WellFormed()}
	if l.Header < 0 {
		return l
	}
	if l.Refused || HeaderError(s.Rows[l.Header].Cells...) != "" {
		l.Header, l.Refused = s.Header, true
	}
	for _, cell := range s.Rows[l.Header].Cells {
		name := rubytext.Strip(cell.Text)
		l.Names = append(l.Names, name)
		if l.Refused {
			l.Columns = append(l.Columns, MeantColumn(name))
		} else if name != "" {
			l.Columns = append(l.Columns, ColumnNamed(name))
		}
	}
	return l
}

// NameOf names the column at an index by its header, or else by its letters.
func (l *Layout) NameOf(index int) string {
	if index < len(l.Names) && l.Names[index] != "" {
		return l.Names[index]
	}
	return table.ColumnLetters(index)
}

// Place returns the place of a column in a row, whether or not the sheet has it.
func (l *Layout) Place(row int, column *Column) Value {
	return Value{Column: column, Row: row, Index: slices.Index(l.Columns, column)}
}
