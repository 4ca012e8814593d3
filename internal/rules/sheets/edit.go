package sheets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// shown returns a text for the log, after the name of its column. It returns nothing for an empty one.
func (s *sheet) shown(e edit, text string) []string {
	if text == "" {
		return nil
	}
	if code := cmp.Or(e.code, s.codeAt(e.index)); code != "" && s.indexOf(e) != 0 && e.row != s.load.CodeRow {
		return []string{code + ": " + text}
	}
	return []string{text}
}

// codeAt returns the field code of the column at an index, or "".
func (s *sheet) codeAt(index int) string {
	if index >= len(s.load.Codes) {
		return ""
	}
	return s.load.Codes[index]
}

// indexOf returns the column of an edit, or -1 if the sheet has none such yet.
func (s *sheet) indexOf(e edit) int {
	if e.code == "" {
		return e.index
	}
	return s.columnIndex(e.code)
}

// textAt returns what the importer reads in the cell of an edit.
func (s *sheet) textAt(e edit) string {
	return spreadsheet.CellText(s.page.Rows[e.row-1].Cell(s.indexOf(e)))
}

// isIdle reports whether an edit would change nothing.
func (s *sheet) isIdle(e edit) bool {
	stored := s.page.Rows[e.row-1].Cell(s.indexOf(e))
	return stored.Type == table.Text && stored.Text == e.text
}

// put makes an edit, and returns the index of its column. A column that the sheet lacks is added at the right.
func (s *sheet) put(e edit) int {
	if s.indexOf(e) < 0 {
		width := 0
		for _, row := range s.page.Rows {
			width = max(width, len(row.Cells))
		}
		s.indexes[e.code] = width
		s.put(edit{row: s.load.CodeRow, index: width, text: e.code})
		if rows := s.load.Rows; len(rows) > 0 && rows[0].Number == s.load.CodeRow+1 && s.isHeadings(rows[0]) {
			s.put(edit{row: rows[0].Number, index: width, text: prose.Capital(s.columns[e.code].name)})
		}
	}
	row, index := &s.page.Rows[e.row-1], s.indexOf(e)
	row.Cells = append(row.Cells, make([]table.Cell, max(index+1-len(row.Cells), 0))...)
	row.Cells[index] = table.Cell{Text: e.text}
	if e.row == s.load.CodeRow && e.code == "" && e.text != "" {
		s.indexes[e.text] = index
	}
	return index
}

// shiftColumns puts an empty column before the first.
func (s *sheet) shiftColumns() {
	s.inserted++
	for i := range s.page.Rows {
		if row := &s.page.Rows[i]; !row.Blank() {
			row.Cells = slices.Insert(row.Cells, 0, table.Cell{})
		}
	}
}

// write returns the repaired file, in the form that the input had: CSV, or a workbook.
func (s *sheet) write(input []byte) ([]byte, error) {
	if s.file.Workbook {
		i := slices.IndexFunc(s.file.Sheets, func(page *table.Sheet) bool { return page.Name == s.page.Name })
		return table.EditWorkbook(input, s.file.Sheets[i], s.page, s.inserted)
	}
	// Excel misreads accents without a byte-order mark. After one, the importer refuses a cell in quotation marks.
	marked := s.file.Encoding.Marked || s.file.Encoding.Name != charset.UTF8
	marked = marked && !strings.ContainsAny(s.page.Rows[0].Cell(0).Text, ",\"\r\n")
	return table.ForImport(s.page.Rows, s.file.LineEnd, marked), nil
}
