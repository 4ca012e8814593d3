package sheet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// Shown returns a text for the log, after the name of its column. It returns nothing for an empty one.
func (s *Sheet) Shown(e Edit, text string) []string {
	if text == "" {
		return nil
	}
	if code := cmp.Or(e.FieldCode, s.CodeAt(e.Index)); code != "" && s.IndexOf(e) != 0 && e.Row != s.Load.CodeRow {
		return []string{code + ": " + text}
	}
	return []string{text}
}

// CodeAt returns the field code of the column at an index, or "".
func (s *Sheet) CodeAt(index int) string {
	if index >= len(s.Load.Codes) {
		return ""
	}
	return s.Load.Codes[index]
}

// IndexOf returns the column of an edit, or -1 if the sheet has none such yet.
func (s *Sheet) IndexOf(e Edit) int {
	if e.FieldCode == "" {
		return e.Index
	}
	return s.ColumnIndex(e.FieldCode)
}

// TextAt returns what the importer reads in the cell of an edit.
func (s *Sheet) TextAt(e Edit) string {
	return spreadsheet.CellText(s.Page.Rows[e.Row-1].Cell(s.IndexOf(e)))
}

// IsIdle reports whether an edit would change nothing.
func (s *Sheet) IsIdle(e Edit) bool {
	stored := s.Page.Rows[e.Row-1].Cell(s.IndexOf(e))
	return stored.Type == table.Text && stored.Text == e.Text
}

// Put makes an edit, and returns the index of its column. A column that the sheet lacks is added at the right.
func (s *Sheet) Put(e Edit) int {
	if s.IndexOf(e) < 0 {
		width := 0
		for _, row := range s.Page.Rows {
			width = max(width, len(row.Cells))
		}
		s.Indexes[e.FieldCode] = width
		s.Put(Edit{Row: s.Load.CodeRow, Index: width, Text: e.FieldCode})
		if rows := s.Load.Rows; len(rows) > 0 && rows[0].Number == s.Load.CodeRow+1 && s.IsHeadings(rows[0]) {
			s.Put(Edit{Row: rows[0].Number, Index: width, Text: prose.Capital(s.Columns[e.FieldCode].Name)})
		}
	}
	row, index := &s.Page.Rows[e.Row-1], s.IndexOf(e)
	row.Cells = append(row.Cells, make([]table.Cell, max(index+1-len(row.Cells), 0))...)
	row.Cells[index] = table.Cell{Text: e.Text}
	if e.Row == s.Load.CodeRow && e.FieldCode == "" && e.Text != "" {
		s.Indexes[e.Text] = index
	}
	return index
}

// ShiftColumns puts an empty column before the first.
func (s *Sheet) ShiftColumns() {
	s.inserted++
	for i := range s.Page.Rows {
		if row := &s.Page.Rows[i]; !row.Blank() {
			row.Cells = slices.Insert(row.Cells, 0, table.Cell{})
		}
	}
}

// Write returns the repaired file, in the form that the input had: CSV, or a workbook.
func (s *Sheet) Write(input []byte) ([]byte, error) {
	if s.File.Workbook {
		i := slices.IndexFunc(s.File.Sheets, func(page *table.Sheet) bool { return page.Name == s.Page.Name })
		return table.EditWorkbook(input, s.File.Sheets[i], s.Page, s.inserted)
	}
	// Excel misreads accents without a byte-order mark. After one, the importer refuses a cell in quotation marks.
	marked := s.File.Encoding.Marked || s.File.Encoding.Name != charset.UTF8
	marked = marked && !strings.ContainsAny(s.Page.Rows[0].Cell(0).Text, ",\"\r\n")
	return table.ForImport(s.Page.Rows, s.File.LineEnd, marked), nil
}
