package accessioncsv

import (
	"errors"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
)

// A Sheet is the rows of a file, in whatever form it was saved.
type Sheet struct {
	*table.File
	Name   string // of the worksheet
	Rows   []table.Row
	Header int // the index of the row of column names, or -1 if every row is blank
	// Others lists the other worksheets that have accessions too.
	Others []*table.Sheet
	// Err says why a workbook has no rows to check.
	Err error
	// FormerNames holds the archive's own names for the columns that a repair has renamed, by their new names.
	FormerNames map[string]string

	own map[string]string // the site's names for columns, by their letters and digits
}

// Open reads a file. Of a workbook it takes the first visible worksheet that has accession numbers, or else the one
// that looks most like accessions.
func Open(data []byte, site target.Target) *Sheet {
	s := &Sheet{Header: -1, FormerNames: map[string]string{}, own: map[string]string{}}
	for own, name := range site.Columns {
		s.own[suggest.ValueKey(own)] = name
	}
	if s.File, s.Err = table.ReadAs(data, site.Encoding, s.isColumn); s.Err != nil {
		s.File = &table.File{Workbook: true}
		return s
	}
	best := noRows
	for _, sheet := range s.Sheets {
		if header, fit := s.findHeader(sheet.Rows); !sheet.Hidden && (fit > best || !s.Workbook) {
			best, s.Name, s.Rows, s.Header = fit, sheet.Name, sheet.Rows, header
		}
	}
	for _, sheet := range s.Sheets {
		if _, fit := s.findHeader(sheet.Rows); sheet.Name != s.Name && fit >= max(min(best, knownNames), likelyNames) {
			s.Others = append(s.Others, sheet)
		}
	}
	if s.Workbook && best <= unknownNames && len(s.Others) > 0 {
		s.Rows, s.Header, s.Others, s.Err = nil, -1, nil, errors.New("only a hidden sheet has accessions")
	} else if s.Workbook && best == noRows {
		s.Err = errors.New("its sheets are empty")
	}
	s.useStoredValues()
	return s
}

// How well the names in a header fit the template, from the worst to the best.
const (
	noRows = iota
	unknownNames
	likelyNames
	knownNames
	numbered // accession_number_1 is among them
)

// findHeader returns the index of the row of column names, and how well they fit.
func (s *Sheet) findHeader(rows []table.Row) (header, fit int) {
	header, known := table.FindHeader(rows, s.isColumn)
	switch {
	case header < 0:
		return header, noRows
	case slices.ContainsFunc(rows[header].Cells, func(c table.Cell) bool { return s.Meant(c.Text) == numberColumn() }):
		return header, numbered
	case known > 0:
		return header, knownNames
	}
	if likelyHeader, likely := table.FindHeader(rows, IsLikelyColumn); likely > 1 {
		return likelyHeader, likelyNames
	}
	return header, unknownNames
}

// Meant returns the column that a header cell names, in the template's words or in the site's own, or nil.
func (s *Sheet) Meant(header string) *Column {
	if name, settled := s.OwnName(header); settled {
		return ColumnNamed(name)
	}
	return MeantColumn(header)
}

// OwnName returns the template's name for one of the site's own, and whether the site has settled it.
func (s *Sheet) OwnName(header string) (name string, settled bool) {
	if len(s.own) > 0 && header != "" {
		name, settled = s.own[suggest.ValueKey(header)]
	}
	return name, settled
}

func (s *Sheet) isColumn(header string) bool { return s.Meant(header) != nil }

// AsSaved makes the sheet what it is once it has been saved for the importer: comma-separated UTF-8.
func (s *Sheet) AsSaved() {
	s.File = &table.File{Encoding: charset.Encoding{Name: charset.UTF8}, Delimiter: ',', LineEnd: s.LineEnd}
	s.Others = nil
	s.useStoredValues() // of a column that has been renamed
}

// useStoredValues puts a workbook's dates and quantities in the form that the importer reads. Other cells, such as
// identifiers and date expressions, stay as they are shown.
func (s *Sheet) useStoredValues() {
	if s.Header < 0 {
		return
	}
	for i, name := range s.Rows[s.Header].Cells {
		column := s.Meant(name.Text)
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
			l.Columns = append(l.Columns, s.Meant(name))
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
