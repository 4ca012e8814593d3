package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// mendFirstCount is how many rules a long summary singles out.
const mendFirstCount = 5

// summary ends with what matters most, since that is what stays on the screen.
func (t *textWriter) summary(s *check.Summary) {
	t.ruleTable(s)
	t.creates(s)
	if len(s.Rules) > mendFirstCount && s.Files > 1 {
		t.mendFirst(s.Rules[:mendFirstCount])
	}

	t.gap()
	t.paragraph(0, terminal.Bold, t.target()+", "+Verdicts(s))
	if s.PassedOver > 0 {
		t.paragraph(0, "", "Passed over "+describe.Count(s.PassedOver, "other file")+".")
	}
	if s.Existing > 0 {
		t.paragraph(0, "", "Read "+describe.Count(s.Existing, "existing identifier")+".")
	}
	if note := JobNote(s); note != "" {
		t.paragraph(0, "", note)
	}
	if note := fixNote(s.Rules); note != "" {
		t.paragraph(0, "", note)
	}
	if t.hidden {
		t.paragraph(0, "", "Repeats were only counted: --all shows every finding, "+
			"and --output findings.xlsx lists them in a workbook.")
	}
	if len(s.Rules) > 0 {
		t.paragraph(0, "", fmt.Sprintf(`To learn more about a rule: preflight explain %s`, s.Rules[0].Rule))
	}
}

// JobNote says why the files cannot go in as one job, or returns "".
func JobNote(s *check.Summary) string {
	clash := slices.ContainsFunc(s.Batch, func(f finding.Finding) bool { return f.Severity == finding.Blocker })
	switch rejected := s.Verdicts[check.Rejected]; {
	case rejected > 0 && s.Verdicts[check.Imports] > 0:
		return "Keep the rejected files out of the import job: one failure rolls back every file in it."
	case rejected == 0 && clash:
		return "The import job would fail all the same, because of a blocker across the whole job."
	}
	return ""
}

// fixNote says how much of the work the fix command takes over.
func fixNote(rules []check.RuleSummary) string {
	var all, blockers check.Total
	add := func(sum *check.Total, t check.Total) {
		sum.Findings += t.Findings
		sum.Automatic += t.Automatic
		sum.Placeholder += t.Placeholder
	}
	for _, rule := range rules {
		add(&all, rule.Total)
		if rule.Severity == finding.Blocker {
			add(&blockers, rule.Total)
		}
	}
	if share := fixShare(blockers); share != "" {
		return "Of " + describe.Count(blockers.Findings, "blocker") + ", " + share + "."
	}
	if share := fixShare(all); share != "" {
		return "Of " + describe.Count(all.Findings, "finding") + ", " + share + "."
	}
	return ""
}

func fixShare(t check.Total) string {
	switch {
	case t.Automatic > 0 && t.Placeholder > 0:
		return fmt.Sprintf(`"preflight fix" mends %s, and with --infer and --questions settles %s more`,
			describe.Number(t.Automatic), describe.Number(t.Placeholder))
	case t.Automatic > 0:
		return `"preflight fix" mends ` + describe.Number(t.Automatic)
	case t.Placeholder > 0:
		return `"preflight fix --infer --questions FILE" settles ` + describe.Number(t.Placeholder)
	}
	return ""
}

func (t *textWriter) mendFirst(rules []check.RuleSummary) {
	t.heading("Mend these first")
	for i, rule := range rules {
		margin := fmt.Sprintf("  %d. ", i+1)
		for _, line := range terminal.Wrap(terminal.Safe(rule.Summary+" ["+rule.Rule+"]"), t.Width-len(margin)) {
			t.line(margin + t.Paint(terminal.Bold, line))
			margin = "     "
		}
		extent := severityCount(rule.Findings, rule.Severity) + " in " + describe.Count(rule.Files, "file")
		if share := fixShare(rule.Total); share != "" {
			extent += "; " + share
		}
		t.paragraph(5, "", extent+".")
		if r := t.rule(rule.Rule); r != nil && r.Remedy != "" {
			t.paragraph(5, "", r.Remedy)
		}
	}
}

func (t *textWriter) ruleTable(s *check.Summary) {
	if len(s.Rules) == 0 {
		return
	}
	nameWidth := len("rule")
	for _, rule := range s.Rules {
		nameWidth = max(nameWidth, terminal.Columns(terminal.Safe(rule.Rule)))
	}
	const severityWidth, leastSummary = len("severity"), 35
	rest := func(name, files, findings, summary string) string {
		row := fmt.Sprintf("  %-*s  %6s  %9s  ", nameWidth, terminal.Safe(name), files, findings)
		summary = terminal.Safe(summary)
		switch room := t.Width - 2 - severityWidth - terminal.Columns(row); {
		case t.Width == 0:
		case room < leastSummary:
			summary = ""
		default:
			summary = keepStart(summary, room)
		}
		return strings.TrimRight(row+summary, " ")
	}
	t.heading("Findings by rule")
	t.line("  " + t.Paint(terminal.Faint, "severity"+rest("rule", "files", "findings", "")))
	for _, rule := range s.Rules {
		severity := t.Paint(severityStyles[rule.Severity], fmt.Sprintf("%-*s", severityWidth, rule.Severity))
		files, findings := describe.Number(rule.Files), describe.Number(rule.Findings)
		t.line("  ", severity, rest(rule.Rule, files, findings, rule.Summary))
	}
}

func (t *textWriter) creates(s *check.Summary) {
	list := Creations(&s.Creates)
	if len(list) == 0 {
		return
	}
	if s.Gravest() == finding.Blocker {
		t.heading("Once the blockers are mended, the import creates")
	} else {
		t.heading("The import creates")
	}
	var others []string
	for _, c := range list {
		words := describe.Count(c.Count, c.Noun)
		switch {
		case c.Tally == nil:
			others = append(others, words)
		case c.Tally.Unpublished == 0:
			t.line("  " + words + ", published")
		case c.Tally.Published == 0:
			t.line("  " + words + ", not published")
		default:
			t.line(fmt.Sprintf("  %s: %s published, %s not",
				words, describe.Number(c.Tally.Published), describe.Number(c.Tally.Unpublished)))
		}
	}
	if len(others) > 0 {
		t.line("  " + strings.Join(others, ", "))
	}
}
