package htmlreport

import (
	"io"

	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/site"
)

// Where a comparison is cut. Its JSON and CSV have everything.
const (
	maxChanges  = 2000 // records of one resource
	maxFields   = 200  // of one record
	maxUnpaired = 5000
	// aroundChange is how many characters are shown on each side of the changed words of a long value.
	aroundChange = 120
)

// A Comparison is the page for a comparison, and a [report.DiffWriter]. Once ended, it can be written many times.
type Comparison struct{ view diffView }

// Diff starts a comparison that is written to w when it ends.
func Diff(w io.Writer, options report.Options) report.DiffWriter {
	return writeAtEnd(new(Comparison), w, options)
}

type diffView struct {
	*diff.Result
	Verification *site.Verification // nil in a plain comparison
	Pairs        []*pairView
	OneSide      shortened[diff.Unpaired]
}

func (diffView) RoundTripHint() string { return report.RoundTripHint }

type pairView struct {
	*diff.Comparison
	Open  bool
	Table *Section
}

type changeView struct {
	diff.Change
	Rows shortened[fieldView]
}

type fieldView struct {
	diff.FieldChange
	Runs []align.Run
}

// File lays the two versions of one resource or file next to each other.
func (c *Comparison) File(comparison *diff.Comparison) error {
	table, err := render("changes", viewFirst(comparison.Changes, maxChanges, func(c diff.Change) changeView {
		return changeView{c, viewFirst(c.Fields, maxFields, newFieldView)}
	}))
	c.view.Pairs = append(c.view.Pairs, &pairView{Comparison: comparison, Table: table})
	return err
}

// End implements [report.DiffWriter].
func (c *Comparison) End(result *diff.Result) error {
	c.view.Result, c.view.OneSide = result, shorten(result.Unpaired, maxUnpaired, false)
	var sections []*Section
	for _, pair := range c.view.Pairs {
		pair.Open = len(c.view.Pairs) <= 3
		sections = append(sections, pair.Table)
	}
	KeepFirstPlain(sections)
	return nil
}

// Write writes the page.
func (c *Comparison) Write(w io.Writer, frame Frame) error {
	return frame.writeTemplate(w, "Comparison of "+c.view.Old+" and "+c.view.New, "diff", c.view)
}

func newFieldView(f diff.FieldChange) fieldView {
	if f.Kind != diff.Changed {
		return fieldView{f, []align.Run{{Old: f.Old, New: f.New}}}
	}
	return fieldView{f, align.Abridge(align.Words(f.Old, f.New), aroundChange)}
}

func viewFirst[T, V any](items []T, limit int, view func(T) V) shortened[V] {
	views := shortened[V]{Of: len(items)}
	for _, item := range items[:min(len(items), limit)] {
		views.Items = append(views.Items, view(item))
	}
	return views
}
