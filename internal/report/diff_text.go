package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

const (
	// longValue is the length from which a change is shown by its words, and not as two whole values.
	longValue = 60
	// aroundChange is how many characters are shown on each side of the changed words of a long value.
	aroundChange = 40
	// maxValue is the most characters that are shown of a value, or of a run of changed words.
	maxValue = 400
)

var kindStyles = map[diff.Kind]terminal.Style{
	diff.Added: terminal.Green, diff.Removed: terminal.Red, diff.Moved: terminal.Magenta, diff.Changed: terminal.Yellow,
}

type diffText struct{ *textWriter }

// DiffText starts a comparison for a person to read: the differences, and then the totals.
func DiffText(w io.Writer, options Options) DiffWriter { return diffText{newText(w, options)} }

func (t diffText) File(comparison *diff.Comparison) error {
	heading := comparison.OldPath + " -> " + comparison.NewPath
	if comparison.Resource != "" {
		heading += ": " + comparison.Resource
	}
	t.heading(terminal.Safe(heading))
	repeats := map[repeat]int{}
	for _, change := range comparison.Changes {
		for _, f := range change.Fields {
			repeats[repeatOf(f)]++
		}
	}
	for _, change := range comparison.Changes {
		t.change(change, repeats)
	}
	return t.w.Flush()
}

func (t diffText) End(r *diff.Result) error {
	t.unpaired(r, diff.Removed, r.Old)
	t.unpaired(r, diff.Added, r.New)
	if len(r.Failures) > 0 {
		t.heading("Not compared:")
		for _, failure := range r.Failures {
			t.line("  ", terminal.Safe(failure.Path+": "+failure.Reason))
		}
	}
	t.byField(r)
	if len(r.SetAside) > 0 {
		t.heading("Set aside, as the doing of ArchivesSpace's exporter")
		for _, s := range r.SetAside {
			t.line(fmt.Sprintf("  %15s  %s", describe.Count(s.Records, "record"), s.What))
		}
	}
	t.gap()
	t.line(r.Summary())
	if t.hidden {
		t.line("A change that repeats was shown once: --all shows each, and --output changes.csv lists them.")
	}
	if r.Exports > 0 {
		t.line(RoundTripHint)
	}
	if n := r.Totals.SpacingOnly; n > 0 {
		t.line("Values that differ only in spaces or line ends: ", describe.Number(n),
			`. "--ignore spacing" leaves them out.`)
	}
	return t.w.Flush()
}

// RoundTripHint is said of a comparison that has exports on one side.
const RoundTripHint = "One side was exported by ArchivesSpace. If it was imported from the other, " +
	"--round-trip sets aside what the exporter itself changes."

func (t diffText) byField(r *diff.Result) {
	if r.Totals.Changed < 2 {
		return
	}
	t.heading("Changes by field")
	t.line(t.Paint(terminal.Faint, fmt.Sprintf("  %9s  %9s  field", "changes", "records")))
	for _, total := range r.ByField {
		t.line(fmt.Sprintf("  %9s  %9s  %s", describe.Number(total.Changes), describe.Number(total.Records),
			describe.Field(total.Field)))
	}
}

func (t diffText) unpaired(r *diff.Result, kind diff.Kind, side string) {
	listed := false
	for _, u := range r.Unpaired {
		if u.Kind != kind {
			continue
		}
		if !listed {
			t.heading("Only in " + terminal.Safe(side) + ":")
			listed = true
		}
		place := u.Path
		if u.Line > 0 {
			place = fmt.Sprintf("%s:%d", u.Path, u.Line)
		}
		t.line("  ", terminal.Safe(u.String()), "  ", t.Paint(terminal.Faint, terminal.Safe(place)))
	}
}

// A repeat is what makes changes the same, in whichever record they are.
type repeat struct {
	kind                 diff.Kind
	field, before, after string
}

func repeatOf(f diff.FieldChange) repeat {
	if f.SpacingOnly {
		return repeat{field: f.Field}
	}
	return repeat{f.Kind, f.Field, f.Old, f.New}
}

// change writes a record's differences. Of one that repeats often it writes only the first, and sets its count to zero.
func (t diffText) change(c diff.Change, repeats map[repeat]int) {
	var fields []string
	for _, f := range c.Fields {
		count := repeats[repeatOf(f)]
		if count == 0 {
			continue
		}
		text := t.field(c, f)
		if count > TextPerRule && !t.All {
			text += t.Paint(terminal.Bold, "  (and "+describe.Number(count-1)+" more like it)")
			repeats[repeatOf(f)], t.hidden = 0, true
		}
		fields = append(fields, text)
	}
	if c.Kind == diff.Changed && len(fields) == 0 {
		return
	}
	kind := t.Paint(kindStyles[c.Kind], fmt.Sprintf("%-9s", c.Kind))
	t.line(kind, terminal.Safe(c.Name()), t.lines(c.OldLine, c.NewLine))
	if c.Kind == diff.Moved {
		t.line("    from ", terminal.Safe(c.From))
		t.line("    to   ", terminal.Safe(c.To))
	}
	for _, text := range fields {
		t.line("    ", text)
	}
}

func (t diffText) field(c diff.Change, f diff.FieldChange) string {
	name := describe.Field(f.Field)
	if f.Item != "" {
		name += " (" + terminal.Safe(f.Item) + ")"
	}
	text := t.Paint(terminal.Cyan, name) + ": " + t.values(f)
	if f.OldLine != c.OldLine || f.NewLine != c.NewLine {
		text += t.lines(f.OldLine, f.NewLine)
	}
	return text
}

func (t diffText) lines(before, after int) string {
	var text string
	switch {
	case before > 0 && after > 0:
		text = fmt.Sprintf("[line %d -> %d]", before, after)
	case before > 0:
		text = fmt.Sprintf("[old line %d]", before)
	case after > 0:
		text = fmt.Sprintf("[new line %d]", after)
	default:
		return ""
	}
	return "  " + t.Paint(terminal.Faint, text)
}

func (t diffText) values(f diff.FieldChange) string {
	switch {
	case f.Kind == diff.Added:
		return "added " + t.quote(terminal.Green, f.New)
	case f.Kind == diff.Removed:
		return "removed " + t.quote(terminal.Red, f.Old)
	case f.Kind == diff.Moved:
		return "moved from " + f.Old + " to " + f.New
	case f.SpacingOnly:
		return "only the spacing differs"
	case f.Old == "" || f.New == "" || max(len(f.Old), len(f.New)) < longValue:
		return t.quote(terminal.Red, f.Old) + " -> " + t.quote(terminal.Green, f.New)
	}
	var text strings.Builder
	for _, run := range align.Abridge(align.Words(f.Old, f.New), aroundChange) {
		text.WriteString(terminal.Safe(run.Same))
		if run.Old != "" {
			text.WriteString(t.Paint(terminal.Red, "[-"+shown(run.Old)+"-]"))
		}
		if run.New != "" {
			text.WriteString(t.Paint(terminal.Green, "{+"+shown(run.New)+"+}"))
		}
	}
	return text.String()
}

func (t diffText) quote(style terminal.Style, value string) string {
	if value == "" {
		return "(none)"
	}
	return t.Paint(style, `"`+shown(value)+`"`)
}

func shown(value string) string { return terminal.Safe(describe.Shorten(value, maxValue)) }
