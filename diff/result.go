package diff

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
)

// Kind says how a record, or a field of one, differs.
type Kind string

// The kinds of difference.
const (
	Added   Kind = "added"
	Removed Kind = "removed"
	Moved   Kind = "moved" // a record that has moved may have changed too
	Changed Kind = "changed"
)

// A Result is the differences between two sides.
type Result struct {
	Old string `json:"old"` // the sides' names
	New string `json:"new"`
	// Comparisons has the files that differ.
	Comparisons []Comparison `json:"comparisons"`
	// Unpaired has the resources, accessions and unlinked records that only one side has.
	Unpaired []Unpaired `json:"unpaired"`
	// Failures has the files that could not be compared.
	Failures []Failure `json:"not_compared"`
	Totals   Totals    `json:"totals"`
	// ByField counts the changes of each field, the commonest first.
	ByField []FieldTotal `json:"by_field,omitempty"`
	// SetAside has what [Options.RoundTrip] did not count as differences.
	SetAside []SetAside `json:"set_aside,omitempty"`
	// Exports counts the comparisons with an export of ArchivesSpace on one side, unless [Options.RoundTrip] is set.
	Exports int `json:"exports,omitempty"`
}

// A FieldTotal counts the values or items of one field that differ.
type FieldTotal struct {
	Field   string `json:"field"`
	Changes int    `json:"changes"`
	Records int    `json:"records"`
}

// SetAside is one thing that ArchivesSpace's exporter does, and the number of records that it was done to.
type SetAside struct {
	What    string `json:"what"`
	Records int    `json:"records"`
}

func totalsByField(comparisons []Comparison) []FieldTotal {
	totals := map[string]FieldTotal{}
	for _, comparison := range comparisons {
		for _, change := range comparison.Changes {
			seen := map[string]bool{}
			for _, f := range change.Fields {
				total := totals[f.Field]
				total.Field = f.Field
				total.Changes++
				if !seen[f.Field] {
					total.Records++
				}
				totals[f.Field], seen[f.Field] = total, true
			}
		}
	}
	return slices.SortedFunc(maps.Values(totals), func(a, b FieldTotal) int {
		return cmp.Or(cmp.Compare(b.Changes, a.Changes), cmp.Compare(a.Field, b.Field))
	})
}

// Differs reports whether any difference was found.
func (r *Result) Differs() bool { return len(r.Comparisons)+len(r.Unpaired) > 0 }

// A Comparison is the differences within one resource, or between the other records of two files.
type Comparison struct {
	OldPath  string   `json:"old_path"`
	NewPath  string   `json:"new_path"`
	Resource string   `json:"resource,omitempty"` // its title
	Changes  []Change `json:"changes"`
}

// A Change is one record that differs. A line is zero where the side lacks the record or has no lines.
type Change struct {
	Kind       Kind   `json:"change"`
	RecordType string `json:"record_type"`
	Breadcrumb string `json:"breadcrumb"` // on the new side, unless it was removed
	OldLine    int    `json:"old_line,omitempty"`
	NewLine    int    `json:"new_line,omitempty"`
	// From and To say in words where a record that has moved stood, and stands.
	From   string        `json:"from,omitempty"`
	To     string        `json:"to,omitempty"`
	Fields []FieldChange `json:"fields,omitempty"`
}

// A FieldChange is a value that has changed, or an item of a list that was added, removed or moved.
type FieldChange struct {
	Kind  Kind   `json:"change"`
	Field string `json:"field"`          // its JSON names, joined by dots
	Item  string `json:"item,omitempty"` // which of the record's notes, dates or links it is in
	// Old and New are the values, or the positions of an item that has moved.
	Old         string `json:"old"`
	New         string `json:"new"`
	OldLine     int    `json:"old_line,omitempty"`
	NewLine     int    `json:"new_line,omitempty"`
	SpacingOnly bool   `json:"spacing_only,omitempty"`
}

// Unpaired is a record that has no counterpart on the other side.
type Unpaired struct {
	Kind       Kind   `json:"change"` // Added or Removed
	RecordType string `json:"record_type"`
	Name       string `json:"name"`
	Identifier string `json:"identifier,omitempty"` // of a resource
	Path       string `json:"path"`
	Line       int    `json:"line,omitempty"`
	Components int    `json:"components,omitempty"`
}

// A Failure is a file whose records could not be had.
type Failure struct {
	Path   string `json:"path"`
	Reason string `json:"reason"`
}

// Totals counts records. One that has moved and changed counts as both.
type Totals struct {
	Same     int `json:"same"`
	Changed  int `json:"changed"`
	Moved    int `json:"moved"`
	Added    int `json:"added"`
	Removed  int `json:"removed"`
	Unpaired int `json:"unpaired"` // without their components
	// SpacingOnly counts the values that differ only in spaces and line ends.
	SpacingOnly int `json:"spacing_only"`
}

func (t *Totals) count(change Change) {
	switch change.Kind {
	case Added:
		t.Added++
	case Removed:
		t.Removed++
	case Moved:
		t.Moved++
	}
	if len(change.Fields) > 0 {
		t.Changed++
	}
	for _, f := range change.Fields {
		if f.SpacingOnly {
			t.SpacingOnly++
		}
	}
}

func (r *Result) add(o outcome) {
	if o.failure != nil {
		r.Failures = append(r.Failures, *o.failure)
	}
	r.Totals.Same += o.same
	if len(o.Changes) == 0 {
		return
	}
	for _, change := range o.Changes {
		r.Totals.count(change)
	}
	if n := len(r.Comparisons); n > 0 && o.Resource == "" {
		if last := &r.Comparisons[n-1]; last.Resource == "" && last.OldPath == o.OldPath && last.NewPath == o.NewPath {
			last.Changes = append(last.Changes, o.Changes...)
			return
		}
	}
	r.Comparisons = append(r.Comparisons, o.Comparison)
}

// Summary gives the totals in a sentence or two.
func (r *Result) Summary() string {
	totals := r.Totals
	var counts []string
	for _, c := range []struct {
		n    int
		what string
	}{
		{totals.Changed, "changed"}, {totals.Moved, "moved"}, {totals.Added, "added"}, {totals.Removed, "removed"},
		{totals.Unpaired, "on one side only"},
	} {
		if c.n > 0 {
			counts = append(counts, describe.Number(c.n)+" "+c.what)
		}
	}
	summary := "No differences in " + describe.Count(totals.Same, "record") + "."
	if len(counts) > 0 {
		summary = "Records: " + strings.Join(counts, ", ") + ", " + describe.Number(totals.Same) + " the same."
	}
	if len(r.Failures) > 0 {
		summary += " " + describe.Count(len(r.Failures), "file") + " could not be compared."
	}
	return summary
}

// String returns "resource MS 7: Lee papers (12 components)".
func (u Unpaired) String() string {
	text := describe.Type(u.RecordType) + " " + u.Name
	if u.Identifier != "" {
		text = describe.Type(u.RecordType) + " " + u.Identifier + ": " + u.Name
	}
	if u.Components > 0 {
		text += " (" + describe.Count(u.Components, "component") + ")"
	}
	return text
}

// Name returns the breadcrumb of a component, and that of any other record with its type.
func (c Change) Name() string {
	if c.RecordType == "archival_object" {
		return c.Breadcrumb
	}
	return c.Breadcrumb + " (" + describe.Type(c.RecordType) + ")"
}
