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

// shortValue is the most characters of the source that a shortened log shows before or after a change.
const shortValue = 150

type textLog struct {
	w        io.Writer
	all      bool
	onlyLeft bool
	err      error

	kinds  Kinds
	review review
}

// Text returns a log for reading. Unless all is set, it shows the first change of each kind in a file, and counts the
// rest. It ends with the changes by kind, and the inferred ones to review.
func Text(w io.Writer, all bool) Log { return &textLog{w: w, all: all} }

// Remainders returns a log for reading beside a diff. It shows only what was left, and the summary.
func Remainders(w io.Writer) Log { return &textLog{w: w, onlyLeft: true} }

func (l *textLog) line(format string, args ...any) {
	if l.err == nil {
		_, l.err = io.WriteString(l.w, terminal.Safe(fmt.Sprintf(format, args...))+"\n")
	}
}

func (l *textLog) File(r *fix.Result) error {
	left := Left(r)
	if (len(r.Changes) == 0 || l.onlyLeft) && len(left) == 0 && r.After != fix.NotRepaired && !r.Kept {
		return l.err
	}
	l.line("%s: %s", r.Path, Outcome(r))
	if r.Kept {
		l.line("  KEPT %s. %s", r.Name, KeptAdvice)
	}
	if !l.onlyLeft {
		l.kinds.Add(r)
		l.review.add(r)
		l.changes(r.Changes)
	}
	for _, f := range left {
		l.line("  %sLEFT, %s: %s%s [%s]", at(f.Line, f.Row), f.Severity, f.Message, others(f.Count), f.Rule)
		l.line("      %s", f.Remedy)
	}
	l.line("")
	return l.err
}

func at(line, row int) string {
	if place := Place(line, row); place != "" {
		return place + ": "
	}
	return ""
}

func (l *textLog) changes(changes []finding.Change) {
	type alike struct {
		kindKey
		message string
	}
	counts := map[alike]int{}
	for _, c := range changes {
		counts[alike{kindKey{c.Certainty, c.Rule}, c.Message}]++
	}
	for _, c := range changes {
		key := alike{kindKey{c.Certainty, c.Rule}, c.Message}
		mark := ""
		if c.Certainty != finding.Certain {
			mark = strings.ToUpper(string(c.Certainty)) + ": "
		}
		if l.all {
			l.change(c, mark, "", false)
		} else if counts[key] > 0 {
			l.change(c, mark, others(counts[key]), true)
			counts[key] = 0
		}
	}
}

func (l *textLog) change(c finding.Change, mark, others string, shorten bool) {
	if c.Component != "" {
		mark += c.Component + ": "
	}
	l.line("  %s%s%s%s [%s]", at(c.Line, c.Row), mark, c.Message, others, c.Rule)
	before, after := prose.OneLine(c.Before), prose.OneLine(c.After)
	if shorten {
		before, after = Excerpts(c, shortValue)
	}
	if before != "" {
		l.line("      - %s", before)
	}
	if after != "" {
		l.line("      + %s", after)
	}
}

func (l *textLog) End(s *fix.Summary) error {
	if kinds := l.kinds.List(); len(kinds) > 0 {
		l.line("Changes by kind")
		l.line("  %-9s  %9s  %6s", "certainty", "changes", "files")
		for _, k := range kinds {
			changes, files := describe.Number(k.Changes), describe.Number(k.Files)
			l.line("  %-9s  %9s  %6s  %s [%s]", k.Certainty, changes, files, k.What, k.Rule)
		}
		l.line("")
	}
	l.writeReview()
	for line := range strings.Lines(Summary(s)) {
		l.line("%s", strings.TrimSuffix(line, "\n"))
	}
	return l.err
}
