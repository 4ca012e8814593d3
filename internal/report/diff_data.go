package report

import (
	"cmp"
	"io"

	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

type diffJSON struct{ w io.Writer }

// DiffJSON starts a comparison for programs, with every value in full.
func DiffJSON(w io.Writer, _ Options) DiffWriter { return diffJSON{w} }

// File writes nothing, since the result holds all comparisons.
func (diffJSON) File(*diff.Comparison) error { return nil }

func (j diffJSON) End(r *diff.Result) error { return writeIndented(j.w, r) }

type diffCSV struct{ out *table.CSV }

// DiffCSV starts a table with a row for each field that differs, and for each record that was added, removed or moved.
func DiffCSV(w io.Writer, _ Options) DiffWriter { return newDiffCSV(w) }

func newDiffCSV(w io.Writer) diffCSV {
	return diffCSV{table.NewCSV(w, "old_path", "new_path", "resource", "record_type", "breadcrumb", "change",
		"field", "item", "old", "new", "old_line", "new_line")}
}

func (d diffCSV) row(in *diff.Comparison, c diff.Change, f diff.FieldChange) {
	cells := []string{
		in.OldPath, in.NewPath, in.Resource, c.RecordType, c.Breadcrumb, string(f.Kind), f.Field, f.Item, f.Old, f.New,
		blankIfZero(cmp.Or(f.OldLine, c.OldLine)), blankIfZero(cmp.Or(f.NewLine, c.NewLine)),
	}
	for i, cell := range cells {
		cells[i] = terminal.SafeLines(cell)
	}
	d.out.Add(cells...)
}

func (d diffCSV) File(in *diff.Comparison) error {
	for _, c := range in.Changes {
		if c.Kind != diff.Changed {
			d.row(in, c, diff.FieldChange{Kind: c.Kind, Old: c.From, New: c.To})
		}
		for _, f := range c.Fields {
			d.row(in, c, f)
		}
	}
	return d.out.Flush()
}

func (d diffCSV) End(r *diff.Result) error {
	for _, u := range r.Unpaired {
		record := diff.Change{RecordType: u.RecordType, Breadcrumb: u.Name}
		in, field := diff.Comparison{}, diff.FieldChange{Kind: "unpaired"}
		if u.Kind == diff.Removed {
			in.OldPath, field.Old, field.OldLine = u.Path, u.String(), u.Line
		} else {
			in.NewPath, field.New, field.NewLine = u.Path, u.String(), u.Line
		}
		d.row(&in, record, field)
	}
	for _, f := range r.Failures {
		d.row(&diff.Comparison{OldPath: f.Path}, diff.Change{}, diff.FieldChange{Kind: "not compared", Old: f.Reason})
	}
	return d.out.Flush()
}
