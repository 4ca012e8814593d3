// Package spreadsheet maps a sheet as ArchivesSpace's "Load via Spreadsheet" does. It says which rows become records,
// under which parents, what the importer refuses, and which cells it never uses.
//
// That importer saves row by row and takes nothing back, so a fault costs a part of a row, the row, or all later rows.
package spreadsheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// Template is one of the importer's two templates. Its value is the text that marks the row of field codes.
type Template string

// The templates.
const (
	Components     Template = "ArchivesSpace field code"
	DigitalObjects Template = "ArchivesSpace digital object import field codes"
)

// A Sheet is rows of cells, as the importer's CSV or workbook reader hands them over.
type Sheet struct {
	Rows [][]string
	// FirstAbsent is the number of the first row that a workbook does not store, or zero. The importer stops there.
	FirstAbsent int
}

// A Result is what a load does.
type Result struct {
	// CodeRow is the number of the row of field codes, or zero if the importer finds none. Codes holds its cells.
	CodeRow int
	Codes   []string
	// Rows holds the rows below it that are not empty.
	Rows []*Row
	// Batch holds the records, each with its row as its origin. Those with no origin are not created: they stand for
	// the collection and whatever else the site has already, so that the others can link to them.
	Batch *model.Batch
	// Collection is the one that the rows were held against.
	Collection target.Collection
	// Stop is the importer's message, if it ends the load with an error or creates nothing.
	Stop string
}

// A loader holds the importer's state between rows.
type loader struct {
	Result
	site    target.Target
	columns map[string]int
	// saved is what the load has written. rehearsed takes what the rows that it gives up would have written.
	saved, rehearsed *store
	resource         *model.Resource
	tree             tree
	onSite           onSite
	components       existingComponents
	stopped          bool
	succeeded        int
}

// Load maps a sheet with one of the templates. The collection's EAD id and URI, where the site does not give them,
// are taken to be the commonest in the sheet.
func Load(sheet Sheet, template Template, site target.Target) *Result {
	l := &loader{site: site.WithDefaults(), columns: map[string]int{}}
	l.saved, l.rehearsed = newStore(l.site.Lists), newStore(l.site.Lists)
	l.Batch = &l.saved.batch
	if !l.readCodes(sheet, template) {
		return &l.Result
	}
	l.collectRows(sheet)
	l.settleCollection()
	for _, row := range l.Rows {
		if row.Fate != Skipped {
			l.load(row, template, sheet.FirstAbsent > 0 && row.Number > sheet.FirstAbsent)
		}
	}
	if l.Stop == "" && l.succeeded == 0 {
		last := len(sheet.Rows)
		if sheet.FirstAbsent > 0 {
			last = sheet.FirstAbsent - 1
		}
		l.stop(last, unparsable+"No processible data rows found!")
	}
	return &l.Result
}

const unparsable = "Error(s) parsing spreadsheet: "

func (l *loader) stop(row int, message string) {
	l.stopped = true
	l.Stop = stoppedAt(row, message)
}

func stoppedAt(row int, message string) string {
	return fmt.Sprintf("Processing stopped at row %d [%s]", row, message)
}

// readCodes finds the row of field codes, and reports whether there is one.
func (l *loader) readCodes(sheet Sheet, template Template) bool {
	l.CodeRow = 1 + slices.IndexFunc(sheet.Rows, func(cells []string) bool {
		return len(cells) > 0 && strings.Contains(cells[0], string(template))
	})
	switch {
	case sheet.FirstAbsent > 0 && (l.CodeRow == 0 || sheet.FirstAbsent < l.CodeRow):
		l.stop(sheet.FirstAbsent-1, unparsable+"undefined method `each' for nil:NilClass")
	case l.CodeRow == 0:
		l.stop(len(sheet.Rows), "No header (field codes) row found; are you using the correct template?")
	}
	if l.CodeRow == 0 {
		return false
	}
	l.Codes = stripped(sheet.Rows[l.CodeRow-1])
	repeated := ""
	for i, code := range l.Codes {
		if _, seen := l.columns[code]; seen {
			repeated += " " + code + ","
		} else if code != "" {
			l.columns[code] = i
		}
	}
	if repeated != "" && !l.stopped {
		l.stop(l.CodeRow, unparsable+"This spreadsheet has duplicate ArchivesSpace field codes: "+repeated)
	}
	return true
}

func (l *loader) collectRows(sheet Sheet) {
	for i, cells := range sheet.Rows[l.CodeRow:] {
		row := &Row{Number: l.CodeRow + 1 + i, Cells: stripped(cells), columns: l.columns}
		if len(row.Cells) == 0 {
			continue
		}
		if row.Cells[0] != "" { // as the rows of headings have
			row.Fate = Skipped
		}
		l.Rows = append(l.Rows, row)
	}
}

// stripped trims each cell, and leaves out the empty ones at the end.
func stripped(cells []string) []string {
	end := len(cells)
	for end > 0 && rubytext.Strip(cells[end-1]) == "" {
		end--
	}
	trimmed := make([]string, end)
	for i := range trimmed {
		trimmed[i] = rubytext.Strip(cells[i])
	}
	return trimmed
}

// load maps one row. One that the importer does not reach is rehearsed, so that its faults are known too.
func (l *loader) load(row *Row, template Template, beyondEnd bool) {
	d := &draft{Row: row, loader: l, store: l.saved, used: make([]bool, len(row.Cells)), source: map[*string]string{}}
	if l.stopped || beyondEnd {
		d.giveUp(Unreached)
	}
	if template == DigitalObjects {
		d.loadDigitalObject()
	} else {
		d.loadComponent()
	}
	for i, text := range row.Cells {
		if text != "" && !d.used[i] {
			row.Unused = append(row.Unused, i)
		}
	}
}
