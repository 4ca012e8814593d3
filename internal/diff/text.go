package diff

import (
	"bufio"
	"fmt"
	"io"
	"strings"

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

var kindStyles = map[Kind]terminal.Style{Added: terminal.Green, Removed: terminal.Red, Moved: terminal.Magenta, Changed: terminal.Yellow}

// A textWriter leaves write errors to its buffer, which keeps the first.
type textWriter struct {
	out *bufio.Writer
	terminal.Painter
}

// WriteText writes the differences for a person to read, and then the totals.
func (r *Result) WriteText(w io.Writer, colour bool) error {
	t := textWriter{bufio.NewWriter(w), terminal.Painter(colour)}
	for _, comparison := range r.Comparisons {
		heading := comparison.OldPath + " -> " + comparison.NewPath
		if comparison.Resource != "" {
			heading += ": " + comparison.Resource
		}
		t.line(t.Paint(terminal.Bold, terminal.Safe(heading)))
		for _, change := range comparison.Changes {
			t.change(change)
		}
		t.line("")
	}
	t.unpaired(r, Removed, r.Old)
	t.unpaired(r, Added, r.New)
	if len(r.Failures) > 0 {
		t.line(t.Paint(terminal.Bold, "Not compared:"))
		for _, failure := range r.Failures {
			t.line("  ", terminal.Safe(failure.Path+": "+failure.Reason))
		}
		t.line("")
	}
	t.line(r.Summary())
	if n := r.Totals.SpacingOnly; n > 0 {
		t.line("Values that differ only in spaces or line ends: ", describe.Number(n), `. "--ignore spacing" leaves them out.`)
	}
	return t.out.Flush()
}

// Summary gives the totals in a sentence or two.
func (r *Result) Summary() string {
	totals := r.Totals
	var counts []string
	for _, c := range []struct {
		n    int
		what string
	}{{totals.Changed, "changed"}, {totals.Moved, "moved"}, {totals.Added, "added"}, {totals.Removed, "removed"}, {totals.Unpaired, "on one side only"}} {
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

func (t textWriter) line(parts ...string) {
	for _, part := range parts {
		_, _ = t.out.WriteString(part)
	}
	_ = t.out.WriteByte('\n')
}

func (t textWriter) unpaired(r *Result, kind Kind, side string) {
	listed := false
	for _, u := range r.Unpaired {
		if u.Kind != kind {
			continue
		}
		if !listed {
			t.line(t.Paint(terminal.Bold, "Only in "+terminal.Safe(side)+":"))
			listed = true
		}
		place := u.Path
		if u.Line > 0 {
			place = fmt.Sprintf("%s:%d", u.Path, u.Line)
		}
		t.line("  ", terminal.Safe(u.String()), "  ", t.Paint(terminal.Faint, terminal.Safe(place)))
	}
	if listed {
		t.line("")
	}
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

func (t textWriter) change(c Change) {
	t.line(t.Paint(kindStyles[c.Kind], fmt.Sprintf("%-9s", c.Kind)), terminal.Safe(c.Name()), t.lines(c.OldLine, c.NewLine))
	if c.Kind == Moved {
		t.line("    from ", terminal.Safe(c.From))
		t.line("    to   ", terminal.Safe(c.To))
	}
	for _, f := range c.Fields {
		name := f.Field
		if f.Item != "" {
			name += " (" + terminal.Safe(f.Item) + ")"
		}
		var lines string
		if f.OldLine != c.OldLine || f.NewLine != c.NewLine {
			lines = t.lines(f.OldLine, f.NewLine)
		}
		t.line("    ", t.Paint(terminal.Cyan, name), ": ", t.values(f), lines)
	}
}

func (t textWriter) lines(before, after int) string {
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

func (t textWriter) values(f FieldChange) string {
	switch {
	case f.Kind == Added:
		return "added " + t.quote(terminal.Green, f.New)
	case f.Kind == Removed:
		return "removed " + t.quote(terminal.Red, f.Old)
	case f.Kind == Moved:
		return "moved from " + f.Old + " to " + f.New
	case f.SpacingOnly:
		return "only the spacing differs"
	case f.Old == "" || f.New == "" || max(len(f.Old), len(f.New)) < longValue:
		return t.quote(terminal.Red, f.Old) + " -> " + t.quote(terminal.Green, f.New)
	}
	var text strings.Builder
	for _, run := range Abridge(Words(f.Old, f.New), aroundChange) {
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

func (t textWriter) quote(style terminal.Style, value string) string {
	if value == "" {
		return "(none)"
	}
	return t.Paint(style, `"`+shown(value)+`"`)
}

func shown(value string) string { return terminal.Safe(describe.Shorten(value, maxValue)) }
