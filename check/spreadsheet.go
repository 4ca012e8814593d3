package check

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/rules/sheets"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit"
)

// A Row says what "Load via Spreadsheet" does with a row that it reads.
type Row struct {
	Row     int  `json:"row"` // as a spreadsheet program numbers it
	Created bool `json:"created"`
	// ParentRow is the row that makes the parent of this row's component. It is nil directly under the collection.
	ParentRow *int `json:"parent_row"`
	// Without names the parts of a created row that the importer refuses, such as "date".
	Without []string `json:"without,omitempty"`
	// ImporterErrors holds the lines of the importer's own report.
	ImporterErrors []string `json:"importer_errors,omitempty"`
}

// checkSpreadsheet checks a sheet for "Load via Spreadsheet".
func (c *Checker) checkSpreadsheet(content input.Content, r *recorder) error {
	file, err := sheets.Read(content.Data, c.target)
	if err != nil {
		return err
	}
	r.Kind = KindComponents
	template := spreadsheet.Components
	if content.Kind == input.DigitalObjects {
		r.Kind, template = KindDigitalObjects, spreadsheet.DigitalObjects
	}
	p := sheets.Predict(file, template, c.target)
	r.add(p.Findings...)
	r.judge(finding.Blocker, Imports, Rejected)
	r.LoadsInto = cmp.Or(p.Load.Collection.EADID, p.Load.Collection.URI)
	r.Rows = []Row{}
	if !p.Unread {
		r.Rows = rowsOf(p.Load)
	}
	r.addLoaded(p)
	if c.toolkitProfile {
		toolkit.Profile(p.Load.Batch, c.target.Today, func(rule *finding.Rule, message string, row model.Origin) {
			if row != 0 { // the collection is not the sheet's
				f := rule.Findingf("%s", message)
				f.Row, f.Line = int(row), p.Line(int(row))
				r.add(f)
			}
		})
		slices.SortStableFunc(r.Findings, func(a, b finding.Finding) int { return a.Row - b.Row })
	}
	return nil
}

func rowsOf(load *spreadsheet.Result) []Row {
	rows := []Row{}
	for _, row := range load.Rows {
		if row.Fate != spreadsheet.Created && row.Fate != spreadsheet.Rejected {
			continue
		}
		out := Row{Row: row.Number, Created: row.Fate == spreadsheet.Created, ImporterErrors: row.Errors}
		if row.Parent != nil {
			out.ParentRow = new(row.Parent.Number)
		}
		for _, f := range row.Faults {
			if out.Created && f.Lost != spreadsheet.Nothing && !slices.Contains(out.Without, string(f.Lost)) {
				out.Without = append(out.Without, string(f.Lost))
			}
		}
		rows = append(rows, out)
	}
	return rows
}

// addLoaded takes the records of a load, its new list values and what it drops.
func (r *recorder) addLoaded(p *sheets.Prediction) {
	records := &Records{Batch: p.Load.Batch, line: func(row model.Origin) int { return p.Line(int(row)) }}
	counted := p.Load.Batch
	if r.Verdict == Rejected {
		counted = p.Mended
	}
	for _, record := range counted.Records {
		if record.Identity().Origin != 0 { // the others stand for what the site has
			r.take(record, records)
		}
	}
	if r.checker.options.KeepRecords && len(records.Records) > 0 {
		r.Records = records
	}
	for _, use := range p.NewValues {
		r.stored.useValue(use.List, use.Value, func() (int, finding.Fix) { return use.Line, use.Fix })
	}
	if r.checker.options.ListDropped {
		for _, cell := range p.Dropped {
			r.Dropped = append(r.Dropped, Passage{Line: p.Line(cell.Row), Text: cell.Text})
		}
	}
}
