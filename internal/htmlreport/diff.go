package htmlreport

import (
	"io"

	"github.com/aspace-preflight/preflight/internal/diff"
)

// Where a comparison is cut. Its JSON and CSV have everything.
const (
	maxChanges  = 2000 // records of one resource
	maxFields   = 200  // of one record
	maxUnpaired = 5000
	// aroundChange is how many characters are shown on each side of the changed words of a long value.
	aroundChange = 120
)

// A Comparison is the page for a comparison. It can be written any number of times.
type Comparison struct{ view diffView }

type diffView struct {
	*diff.Result
	Pairs   []pairView
	OneSide shortened[diff.Unpaired]
}

type pairView struct {
	diff.Comparison
	Open  bool
	Table *Section
}

type changeView struct {
	diff.Change
	Rows shortened[fieldView]
}

type fieldView struct {
	diff.FieldChange
	Runs []diff.Run
}

// NewComparison lays the two sides of a result next to each other.
func NewComparison(result *diff.Result) (*Comparison, error) {
	view := diffView{Result: result, OneSide: shorten(result.Unpaired, maxUnpaired, false)}
	var sections []*Section
	for _, comparison := range result.Comparisons {
		table, err := render("changes", viewFirst(comparison.Changes, maxChanges, func(c diff.Change) changeView {
			return changeView{c, viewFirst(c.Fields, maxFields, newFieldView)}
		}))
		if err != nil {
			return nil, err
		}
		view.Pairs, sections = append(view.Pairs, pairView{comparison, len(result.Comparisons) <= 3, table}), append(sections, table)
	}
	KeepFirstPlain(sections)
	return &Comparison{view}, nil
}

// Write writes the page.
func (c *Comparison) Write(w io.Writer, frame Frame) error {
	return frame.writeTemplate(w, "Comparison of "+c.view.Old+" and "+c.view.New, "diff", c.view)
}

func newFieldView(f diff.FieldChange) fieldView {
	if f.Kind != diff.Changed {
		return fieldView{f, []diff.Run{{Old: f.Old, New: f.New}}}
	}
	return fieldView{f, diff.Abridge(diff.Words(f.Old, f.New), aroundChange)}
}

func viewFirst[T, V any](items []T, limit int, view func(T) V) shortened[V] {
	views := shortened[V]{Of: len(items)}
	for _, item := range items[:min(len(items), limit)] {
		views.Items = append(views.Items, view(item))
	}
	return views
}
