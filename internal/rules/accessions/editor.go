package accessions

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/table"
)

// An editor changes a sheet, and logs what it does. Rows keep their numbers.
type editor struct {
	*accessioncsv.Sheet
	options Options
	changes []Change
	rowKeys map[int]string // by number

	// What this round has done:
	touched map[[2]int]bool // cells by row and index, whose faults may no longer hold
	moved   bool            // a column has changed places, so that no fault's place holds

	// What is being mended:
	fault     *fault
	certainty finding.Certainty
	changeKey string
}

// log adds a change for the fault that is being mended.
func (e *editor) log(row int, column, format string, args ...any) *Change {
	e.changes = append(e.changes, Change{Column: column, Change: finding.Change{
		Rule: e.fault.Rule, Line: e.Line(row), Row: row, Message: fmt.Sprintf(format, args...),
		Certainty: e.certainty, Key: e.changeKey,
	}})
	return &e.changes[len(e.changes)-1]
}

// bySaving is the repair of a fault of the file's form, which the copy does not have.
func bySaving(format string, args ...any) func(*editor) {
	return func(e *editor) { e.log(e.fault.Row, "", format, args...) }
}

// set gives a cell another text, as a change.
func (e *editor) set(at value, text string, change *Change) {
	row := &e.Rows[at.Row-1]
	row.Cells = append(row.Cells, make([]table.Cell, max(at.Index+1-len(row.Cells), 0))...)
	change.Before, change.After = row.Cells[at.Index].Text, text
	row.Cells[at.Index] = table.Cell{Text: text}
	e.touched[[2]int{at.Row, at.Index}] = true
}

// rewrite gives a cell another text. If the sheet lacks its column, that is added.
func (e *editor) rewrite(at value, text string) {
	if at.Index < 0 {
		at.Index = e.indexOf(at.Column)
	}
	old := e.Rows[at.Row-1].Cell(at.Index).Text
	if old == text {
		return
	}
	if at.Index < 0 {
		at.Index = e.addColumn(at.Column)
	}
	var message string
	switch {
	case strings.TrimSpace(old) == text:
		message = "Removed the spaces around the value."
	case strings.TrimSpace(old) == "":
		message = "Filled in " + finding.Quote(text) + "."
	case text == "":
		message = "Emptied the cell, which held " + finding.Quote(old) + "."
	default:
		message = "Changed " + finding.Quote(old) + " to " + finding.Quote(text) + "."
	}
	e.set(at, text, e.log(at.Row, e.Rows[e.Header].Cell(at.Index).Text, "%s", message))
}

// indexOf returns the index of the last column of a name, whose cells the importer keeps, or -1.
func (e *editor) indexOf(column *accessioncsv.Column) int {
	for i, name := range slices.Backward(e.Rows[e.Header].Cells) {
		if strings.TrimSpace(name.Text) == column.Name {
			return i
		}
	}
	return -1
}

// addColumn names the first column that has nothing in or after it, and returns its index.
func (e *editor) addColumn(column *accessioncsv.Column) (index int) {
	for _, r := range e.Rows[e.Header:] {
		for i, cell := range r.Cells {
			if cell.Text != "" || cell.Quoted {
				index = max(index, i+1)
			}
		}
	}
	header := e.Header + 1
	e.set(value{Row: header, Index: index}, column.Name, e.log(header, column.Name, "Added the column."))
	return index
}

// beside returns the cell of another column of the same part, in the same row.
func (e *editor) beside(at value, field string) value {
	column := at.Column.Sibling(field)
	index := e.indexOf(column)
	return value{Column: column, Row: at.Row, Index: index, Text: filledText(e.Rows[at.Row-1].Cell(index))}
}

// filledText returns a cell's text without the spaces around it, or "" if the importer takes it for empty.
func filledText(cell table.Cell) string {
	if cell.Text == "NULL" {
		return ""
	}
	return strings.TrimSpace(cell.Text)
}
