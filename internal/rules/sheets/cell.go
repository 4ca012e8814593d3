package sheets

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A cell is the place in a row under a field code. The sheet need not have that column.
type cell struct {
	sheet *sheet
	row   *spreadsheet.Row
	code  string
}

// text returns the cell as the importer reads it.
func (c cell) text() string { return c.row.Cell(c.code) }

func (c cell) column() column { return c.sheet.columns[c.code] }

// index returns the cell's column, counted from 0, or -1.
func (c cell) index() int { return c.sheet.columnIndex(c.code) }

// columnIndex returns the column that has a field code, counted from 0, or -1.
func (s *sheet) columnIndex(code string) int {
	if i, ok := s.indexes[code]; ok {
		return i
	}
	return -1
}

// at returns the cell of a row under a field code.
func (s *sheet) at(row *spreadsheet.Row, code string) cell { return cell{s, row, code} }

// stored returns the cell as the file has it.
func (c cell) stored() table.Cell { return c.sheet.page.Rows[c.row.Number-1].Cell(c.index()) }

func (c cell) isUnread() bool { return slices.Contains(c.row.Unused, c.index()) }

// under returns the cell of the same row under another field code.
func (c cell) under(code string) cell { return c.sheet.at(c.row, code) }

// beside returns another field of the same part of the row.
func (c cell) beside(field string) cell {
	return c.under(c.column().group.code(field, c.column().number))
}

// above returns the cell of the same column in the row before, and whether there is such a row.
func (c cell) above() (cell, bool) {
	i := c.sheet.position(c.row)
	if i == 0 {
		return cell{}, false
	}
	return c.sheet.at(c.sheet.rows[i-1], c.code), true
}

func address(row, index int) string { return table.ColumnLetters(index) + strconv.Itoa(row) }

// String names the cell for a message: `the begin date "3/4/1950" in W5`.
func (c cell) String() string {
	name := "the " + cmp.Or(c.column().name, "text")
	switch {
	case c.index() < 0:
		return name
	case c.text() == "":
		return name + " in " + address(c.row.Number, c.index())
	}
	return name + " " + finding.Quote(c.text()) + " in " + address(c.row.Number, c.index())
}

// emptiness says that the cell is empty, or that the sheet lacks its column.
func (c cell) emptiness() string {
	if c.index() < 0 {
		return fmt.Sprintf("the sheet has no column %q for the %s", c.code, c.column().name)
	}
	return c.String() + " is empty"
}

// rowName names a row for a message, by its title if it has one.
func rowName(row *spreadsheet.Row) string {
	if title := cmp.Or(row.Cell("title"), row.Cell("digital_object_title")); title != "" {
		return finding.Quote(cmp.Or(describe.Plain(title), title))
	}
	return "row " + strconv.Itoa(row.Number)
}

// An edit gives a cell a new text. It names the column by its field code, or else by its index.
type edit struct {
	row, index int
	code, text string
}

func (c cell) set(text string) edit { return edit{row: c.row.Number, code: c.code, text: text} }

// moveTo returns the edits that empty a cell and add its text to another, as a paragraph of its own.
func (c cell) moveTo(code, text string) []edit { return []edit{c.set(""), c.under(code).add(text)} }

func (c cell) add(paragraph string) edit {
	if c.text() == "" {
		return c.set(paragraph)
	}
	return c.set(c.text() + "\n\n" + paragraph)
}

// canTakeNote reports whether text can join a type of note and be as public as its row, with no label over it.
func (c cell) canTakeNote(noteType string) bool {
	return c.sheet.template == spreadsheet.Components && c.row.Cell("p_"+noteType) == "" &&
		c.row.Cell("l_"+noteType) == ""
}
