package report

import (
	"bufio"
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// TextPerRule is how many findings of one rule the text shows for a file, unless [Options.All] is set.
// As [check.Options.PerRule], it spares the checker the rest.
const TextPerRule = 3

// textPerBatchRule is the like for the whole job, whose findings each stand for many places.
const textPerBatchRule = 10

var severityStyles = map[finding.Severity]terminal.Style{
	finding.Blocker: terminal.Red, finding.Error: terminal.Red, finding.Loss: terminal.Magenta,
	finding.Warning: terminal.Yellow, finding.Advice: terminal.Cyan,
}

var verdictStyles = map[check.Verdict]terminal.Style{
	check.Imports: terminal.Green, check.Valid: terminal.Green,
	check.Rejected: terminal.Red, check.Invalid: terminal.Red, check.NotChecked: terminal.Yellow,
}

// A textWriter leaves write errors to its buffer, which keeps the first for Flush.
type textWriter struct {
	Options
	terminal.Painter
	w       *bufio.Writer
	written bool // something is
	atGap   bool // the last line is blank
	hidden  bool // some findings were only counted
	common  commonRules
}

// Text starts a report for people. A file's findings are grouped by rule, the gravest first.
func Text(w io.Writer, options Options) Writer { return newText(w, options) }

func newText(w io.Writer, options Options) *textWriter {
	return &textWriter{Options: options, Painter: terminal.Painter(options.Colour), w: bufio.NewWriterSize(w, 32<<10)}
}

func (t *textWriter) File(f *check.File) error {
	verdict := t.Paint(verdictStyles[f.Verdict], string(f.Verdict))
	heading := t.Paint(terminal.Bold, terminal.Safe(f.Path)+":") + " " + verdict
	if len(f.Totals) > 0 {
		heading += " (" + CountBySeverity(f.Totals) + ")"
	}
	shown := f.Findings
	if !t.All && !t.SummaryOnly {
		shown = t.common.sift(f)
	}
	if t.SummaryOnly || len(shown) == 0 {
		t.line(heading)
		return t.w.Flush()
	}
	t.gap()
	t.line(heading)
	if outcome := LoadOutcome(f); outcome != "" {
		t.line("  " + outcome)
	}
	t.groups(f.Path, shown, f.Totals, TextPerRule)
	return t.w.Flush()
}

func (t *textWriter) End(s *check.Summary) error {
	t.commonRules(s)
	if len(s.Batch) > 0 && !t.SummaryOnly {
		t.heading("Across the whole job")
		t.groups("", s.Batch, nil, textPerBatchRule)
	}
	t.summary(s)
	return t.w.Flush()
}

// groups writes findings rule by rule. totals counts the findings that the checker left out, too.
func (t *textWriter) groups(path string, findings []finding.Finding, totals []check.Total, limit int) {
	type key struct {
		rule     string
		severity finding.Severity
	}
	var order []key
	groups := map[key][]*finding.Finding{}
	for i := range findings {
		k := key{findings[i].Rule, findings[i].Severity}
		if groups[k] == nil {
			order = append(order, k)
		}
		groups[k] = append(groups[k], &findings[i])
	}
	counts := make(map[key]int, len(totals))
	for _, total := range totals {
		counts[key{total.Rule, total.Severity}] = total.Findings
	}
	slices.SortStableFunc(order, func(a, b key) int { return cmp.Compare(b.severity, a.severity) })

	for _, k := range order {
		shown := groups[k]
		count := max(counts[k], len(shown))
		if !t.All {
			shown = shown[:min(len(shown), limit)]
		}
		var previous advice
		for _, f := range shown {
			previous = t.finding(cmp.Or(f.Path, path), f, previous)
		}
		if more := count - len(shown); more > 0 {
			t.hidden = true
			t.gap()
			t.line("  ", t.Paint(terminal.Bold, "... and "+describe.Number(more)+" more like this"),
				" [", terminal.Safe(k.rule), "]")
		}
	}
	t.gap()
}

// advice is the part of a finding that its neighbours often share.
type advice struct{ remedy, importer string }

// finding writes a finding, but for the advice that the one before it has given, and returns its advice.
func (t *textWriter) finding(path string, f *finding.Finding, previous advice) advice {
	t.gap()
	rule := t.Paint(terminal.Faint, "["+terminal.Safe(f.Rule)+"]")
	label := t.Paint(severityStyles[f.Severity], f.Severity.String()) + " " + rule
	if where := place(path, f); where != "" {
		label = terminal.Safe(where) + ": " + label
	}
	t.line("  " + label)
	t.paragraph(4, "", f.Message)
	t.excerpt(f)
	if others := otherFiles(f); others != "" {
		t.paragraph(4, "", "Also in: "+others)
	}

	own := advice{strings.TrimSpace(f.Remedy + " " + fixHints[f.Fix]), ImporterWords(f)}
	if own.importer != "" && own.importer != previous.importer {
		t.paragraph(4, terminal.Faint, "The importer says: "+own.importer)
	}
	if own.remedy != "" && own.remedy != previous.remedy {
		t.paragraph(4, "", "Remedy: "+own.remedy)
	}
	return own
}

// otherFiles names the first few of the further files that a finding about the whole job concerns.
func otherFiles(f *finding.Finding) string {
	const named = 3
	others := slices.DeleteFunc(slices.Clone(f.Files), func(path string) bool {
		return path == f.Path || strings.Contains(f.Message, path)
	})
	if len(others) > named {
		return strings.Join(others[:named], ", ") + " and " + describe.Number(len(others)-named) + " more"
	}
	return strings.Join(others, ", ")
}

var fixHints = map[finding.Fix]string{
	finding.FixAutomatic:   `Or run "preflight fix".`,
	finding.FixPlaceholder: `Or settle it with "preflight fix --infer --questions FILE".`,
}

// line writes text that is safe already.
func (t *textWriter) line(parts ...string) {
	text := strings.Join(parts, "")
	_, _ = t.w.WriteString(text)
	_ = t.w.WriteByte('\n')
	t.written, t.atGap = true, text == ""
}

// gap writes a blank line, unless there is one or the report has not begun.
func (t *textWriter) gap() {
	if t.written && !t.atGap {
		t.line("")
	}
}

func (t *textWriter) heading(text string) {
	t.gap()
	t.line(t.Paint(terminal.Bold, text))
}

// paragraph makes text safe, and writes it indented and wrapped.
func (t *textWriter) paragraph(indent int, style terminal.Style, text string) {
	for _, line := range terminal.Wrap(terminal.Safe(text), t.Width-indent) {
		t.line(strings.Repeat(" ", indent) + t.Paint(style, line))
	}
}
