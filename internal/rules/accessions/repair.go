package accessions

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
)

// A Change is one thing that [Repair] did. Its place is in the input.
type Change struct {
	Rule          string
	Line, Row     int
	Column        string // its name; empty for a change to a row or to the whole file
	Message       string
	Before, After string // of a cell or a column name
}

// Repaired is a sheet with every fault mended that the sheet itself settles.
type Repaired struct {
	// Output is a CSV file in the form that the importer reads. If there are no changes, it is the input itself.
	Output  []byte
	Changes []Change
	// Before holds the input's findings, and After the output's. The places of both are in the input.
	Before, After []finding.Finding
	// Err says why nothing was changed, where the cells or their characters cannot be told for certain.
	Err error
}

// Repair repairs a sheet for an installation. It never chooses between day and month.
func Repair(data []byte, to target.Target) *Repaired {
	e := &editor{Sheet: accessioncsv.Open(data, to.Encoding)}
	c := check(e.Sheet, to)
	r := &Repaired{Output: data, Before: c.findings(), After: c.findings(), Err: c.obstacle()}
	if r.Err != nil || e.Header < 0 {
		return r
	}
	byteOrderMark := e.Encoding.Marked || e.Encoding.Name != charset.UTF8
	for e.round(c.faults) { // one repair can bring the next to light
		c = check(e.Sheet, to)
	}
	if len(e.changes) > 0 {
		slices.SortStableFunc(e.changes, func(a, b Change) int { return cmp.Compare(a.Row, b.Row) })
		r.Output, r.Changes, r.After = table.ForImport(e.Rows[e.Header:], e.LineEnd, byteOrderMark), e.changes,
			c.findings()
	}
	return r
}

// The repairs are made in this order, since each kind changes what the later ones see. Any other comes last.
var (
	formRules   = []string{workbook.Name, otherSheet.Name, encoding.Name, delimiter.Name, quote.Name, lineEnds.Name}
	repairOrder = [][]string{
		formRules, {titleRow.Name}, {header.Name, blankHeader.Name, unknownColumn.Name}, {blankCell.Name},
	}
)

// obstacle says why no copy of the sheet can be written, or returns nil.
func (c *checker) obstacle() error {
	for _, f := range c.faults {
		if f.repair == nil && slices.Contains(formRules, f.Rule) && f.Severity == finding.Blocker {
			return fmt.Errorf("row %d: %s %s", f.Row, f.Message, f.Remedy)
		}
	}
	if header, known := table.FindHeader(c.sheet.Rows, accessioncsv.IsColumn); known == 0 && header >= 0 {
		return errors.New("no row near the top has the importer's column names, such as accession_number_1")
	}
	return nil
}

// An editor changes a sheet, and logs what it does. Rows keep their numbers.
type editor struct {
	*accessioncsv.Sheet
	changes []Change
	fault   *fault // the one being mended
	moved   bool   // a column has changed places, so the places of this round's faults no longer hold
}

// round makes the repairs of the first kind that has any, and reports whether it changed anything.
func (e *editor) round(faults []*fault) bool {
	before := len(e.changes)
	e.moved = false
	for _, names := range append(slices.Clone(repairOrder), nil) {
		for _, e.fault = range faults {
			if e.fault.repair != nil && !e.moved && (names == nil || slices.Contains(names, e.fault.Rule)) {
				e.fault.repair(e)
			}
		}
		if len(e.changes) > before {
			e.asSaved()
			return true
		}
	}
	return false
}

// asSaved makes the sheet what it will be once it is saved: comma-separated UTF-8.
func (e *editor) asSaved() {
	e.File = &table.File{Encoding: charset.Encoding{Name: charset.UTF8}, Delimiter: ',', LineEnd: e.LineEnd}
	e.Others = nil
}

// log adds a change for the fault that is being mended.
func (e *editor) log(row int, column, format string, args ...any) *Change {
	e.changes = append(e.changes, Change{Rule: e.fault.Rule, Line: e.Line(row), Row: row, Column: column,
		Message: fmt.Sprintf(format, args...)})
	return &e.changes[len(e.changes)-1]
}

// bySaving is the repair of a fault of the file's form, which the copy does not have.
func bySaving(format string, args ...any) func(*editor) {
	return func(e *editor) { e.log(e.fault.Row, "", format, args...) }
}

// set gives a cell another text, as a change.
func (e *editor) set(at value, text string, change *Change) {
	cell := &e.Rows[at.Row-1].Cells[at.Index]
	change.Before, change.After = cell.Text, text
	*cell = table.Cell{Text: text}
}

func (e *editor) rewrite(at value, text string) {
	switch old := e.Rows[at.Row-1].Cells[at.Index].Text; {
	case old == text:
	case strings.TrimSpace(old) == text:
		e.set(at, text, e.log(at.Row, at.Column.Name, "Removed the spaces around the value."))
	default:
		e.set(at, text, e.log(at.Row, at.Column.Name, "Changed %s to %s.", finding.Quote(old), finding.Quote(text)))
	}
}
