package fixlog

import (
	"fmt"
	"io"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

type textLog struct {
	w        io.Writer
	all      bool
	onlyLeft bool
	err      error
}

// Text returns a log for reading. Unless all is set, it shows the first change of each kind in a file, and counts the
// rest.
func Text(w io.Writer, all bool) Log { return &textLog{w: w, all: all} }

// Remainders returns a log for reading beside a diff. It shows only what was left, and the summary.
func Remainders(w io.Writer) Log { return &textLog{w: w, onlyLeft: true} }

func (l *textLog) line(format string, args ...any) {
	if l.err == nil {
		_, l.err = io.WriteString(l.w, terminal.Safe(fmt.Sprintf(format, args...))+"\n")
	}
}

func (l *textLog) File(r *fix.Result) error {
	if (len(r.Changes) == 0 || l.onlyLeft) && len(r.Remaining) == 0 && r.After != fix.NotRepaired {
		return l.err
	}
	l.line("%s: %s", r.Path, outcome(r))
	type kind struct{ rule, message string }
	counts := map[kind]int{}
	for _, c := range r.Changes {
		counts[kind{c.Rule, c.Message}]++
	}
	for _, c := range r.Changes {
		if count := counts[kind{c.Rule, c.Message}]; l.all {
			l.change(c, "")
		} else if count > 0 && !l.onlyLeft {
			l.change(c, others(count))
			counts[kind{c.Rule, c.Message}] = 0
		}
	}
	for _, left := range r.Remaining {
		l.line("  %sLEFT, %s: %s%s [%s]", place(left.Line), left.Severity, left.Message, others(left.Count), left.Rule)
		l.line("      %s", advice(left))
	}
	l.line("")
	return l.err
}

func place(line int) string {
	if line == 0 {
		return ""
	}
	return fmt.Sprintf("line %d: ", line)
}

func (l *textLog) change(c finding.Change, others string) {
	const width = 150
	mark := ""
	if c.Invented {
		mark = "INVENTED: "
	}
	l.line("  %s%s%s%s [%s]", place(c.Line), mark, c.Message, others, c.Rule)
	for i, text := range []string{c.Before, c.After} {
		if text = prose.OneLine(text); !l.all {
			text = describe.Shorten(text, width)
		}
		if text != "" {
			l.line("      %c %s", "-+"[i], text)
		}
	}
}

func outcome(r *fix.Result) string {
	changes := describe.Count(len(r.Changes), "change")
	switch {
	case r.After == fix.NotRepaired && r.Blocked():
		return "copied as it is"
	case r.After == fix.NotRepaired:
		return "copied as it is: only finding aids and accession sheets are repaired"
	case len(r.Changes) == 0:
		return string(r.After) + "; copied as it is"
	case r.After == fix.Rejected:
		return "still rejected, after " + changes
	case r.Before == fix.Rejected:
		return "now imports, after " + changes
	}
	return "imports, with " + changes
}

func others(count int) string {
	if count < 2 {
		return ""
	}
	return " (And " + describe.Number(count-1) + " more like it.)"
}

// advice says what a person can do about a finding that was left.
func advice(r fix.Remainder) string {
	if r.Fix == finding.FixPlaceholder {
		return r.Remedy + " Or allow placeholders."
	}
	return r.Remedy
}

func (l *textLog) End(s *fix.Summary) error {
	for line := range strings.Lines(Summary(s)) {
		l.line("%s", strings.TrimSuffix(line, "\n"))
	}
	return l.err
}

// Summary returns the summary as a few lines of text.
func Summary(s *fix.Summary) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s in %s of %s.\n",
		describe.Count(s.Changes, "change"), describe.Number(s.Changed), describe.Count(s.Files, "file"))
	if s.Invented > 0 {
		fmt.Fprintf(&b, "Placeholders invented: %s.\n", describe.Number(s.Invented))
	}
	if s.Rejected > 0 {
		fmt.Fprintf(&b, "Rejected before: %s. Repaired: %s.\n",
			describe.Number(s.Rejected), describe.Number(s.Repaired))
	}
	if s.NeedPlaceholders > 0 {
		fmt.Fprintf(&b, "Would import with --placeholders: %s.\n", describe.Number(s.NeedPlaceholders))
	}
	if left := s.Blocked - s.NeedPlaceholders; left > 0 {
		fmt.Fprintf(&b, "Left for a person: %s.\n", describe.Number(left))
	}
	return b.String()
}
