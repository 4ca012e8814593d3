package sheet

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

// A Cell is the place in a row under a field code. The sheet need not have that column.
type Cell struct {
	Sheet     *Sheet
	Row       *spreadsheet.Row
	FieldCode string
}

// Text returns the cell as the importer reads it.
func (c Cell) Text() string { return c.Row.Cell(c.FieldCode) }

// Column returns what the importer reads in the cell, or the zero Column.
func (c Cell) Column() Column { return c.Sheet.Columns[c.FieldCode] }

// Index returns the cell's column, counted from 0, or -1.
func (c Cell) Index() int { return c.Sheet.ColumnIndex(c.FieldCode) }

// ColumnIndex returns the column that has a field code, counted from 0, or -1.
func (s *Sheet) ColumnIndex(code string) int {
	if i, ok := s.Indexes[code]; ok {
		return i
	}
	return -1
}

// At returns the cell of a row under a field code.
func (s *Sheet) At(row *spreadsheet.Row, code string) Cell { return Cell{s, row, code} }

// Stored returns the cell as the file has it.
func (c Cell) Stored() table.Cell { return c.Sheet.Page.Rows[c.Row.Number-1].Cell(c.Index()) }

// IsUnread reports whether the importer passes the cell over.
func (c Cell) IsUnread() bool { return slices.Contains(c.Row.Unused, c.Index()) }

// Under returns the cell of the same row under another field code.
func (c Cell) Under(code string) Cell { return c.Sheet.At(c.Row, code) }

// Beside returns another field of the same part of the row.
func (c Cell) Beside(field string) Cell {
	return c.Under(c.Column().Group.Code(field, c.Column().Number))
}

// Above returns the cell of the same column in the row before, and whether there is such a row.
func (c Cell) Above() (Cell, bool) {
	i := c.Sheet.Position(c.Row)
	if i == 0 {
		return Cell{}, false
	}
	return c.Sheet.At(c.Sheet.Rows[i-1], c.FieldCode), true
}

// Address names a cell as a spreadsheet program does: "W5".
func Address(row, index int) string { return table.ColumnLetters(index) + strconv.Itoa(row) }

// String names the cell for a message: `the begin date "3/4/1950" in W5`.
func (c Cell) String() string {
	name := "the " + cmp.Or(c.Column().Name, "text")
	switch {
	case c.Index() < 0:
		return name
	case c.Text() == "":
		return name + " in " + Address(c.Row.Number, c.Index())
	}
	return name + " " + finding.Quote(c.Text()) + " in " + Address(c.Row.Number, c.Index())
}

// Emptiness says that the cell is empty, or that the sheet lacks its column.
func (c Cell) Emptiness() string {
	if c.Index() < 0 {
		return fmt.Sprintf("the sheet has no column %q for the %s", c.FieldCode, c.Column().Name)
	}
	return c.String() + " is empty"
}

// RowName names a row for a message, by its title if it has one.
func RowName(row *spreadsheet.Row) string {
	if title := cmp.Or(row.Cell("title"), row.Cell("digital_object_title")); title != "" {
		return finding.Quote(cmp.Or(describe.Plain(title), title))
	}
	return "row " + strconv.Itoa(row.Number)
}

// An Edit gives a cell a new text. It names the column by its field code, or else by its index.
type Edit struct {
	Row, Index      int
	FieldCode, Text string
}

// Set returns the edit that gives the cell a text.
func (c Cell) Set(text string) Edit {
	return Edit{Row: c.Row.Number, FieldCode: c.FieldCode, Text: text}
}

// MoveTo returns the edits that empty a cell and add its text to another, as a paragraph of its own.
func (c Cell) MoveTo(code, text string) []Edit { return []Edit{c.Set(""), c.Under(code).Add(text)} }

// Add returns the edit that puts a paragraph after the cell's text.
func (c Cell) Add(paragraph string) Edit {
	if c.Text() == "" {
		return c.Set(paragraph)
	}
	return c.Set(c.Text() + "\n\n" + paragraph)
}

// CanTakeNote reports whether text can join a type of note and be as public as its row, with no label over it.
func (c Cell) CanTakeNote(noteType string) bool {
	return c.Sheet.Template == spreadsheet.Components && c.Row.Cell("p_"+noteType) == "" &&
		c.Row.Cell("l_"+noteType) == ""
}

// HasPart reports whether the cell's row has text in a leading column of a numbered group.
func (c Cell) HasPart(g *Group, number int) bool {
	return slices.ContainsFunc(g.Fields, func(f Field) bool {
		return f.Role == Leading && c.Row.Cell(g.Code(f.Code, number)) != ""
	})
}

// EmptiedCells returns the edits that empty some cells.
func EmptiedCells(cells []Cell) (edits []Edit) {
	for _, c := range cells {
		edits = append(edits, c.Set(""))
	}
	return edits
}
