package report

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/terminal"
	"github.com/aspace-preflight/preflight/model"
)

var severityMeanings = map[finding.Severity]string{
	finding.Blocker: "the import or migration stops, or loses the whole record",
	finding.Error:   "it breaks a mandatory rule of a standard, a profile or the Toolkit",
	finding.Loss:    "it goes through, but description is dropped, altered or wrongly published",
	finding.Warning: "it goes through, and will need cleaning up",
	finding.Advice:  "mending it is optional",
}

// RuleList writes a line for each rule.
func RuleList(w io.Writer, groups []check.RuleGroup, options Options) error {
	t := newText(w, options)
	for _, group := range groups {
		title := group.Title
		if group.Profile != "" {
			title += " (with --profile " + group.Profile + ")"
		}
		t.heading(title)
		nameWidth := 0
		for _, rule := range group.Rules {
			nameWidth = max(nameWidth, len(rule.Name))
		}
		for _, rule := range group.Rules {
			severity := t.Paint(severityStyles[rule.Severity], fmt.Sprintf("%-7s", rule.Severity))
			t.line(fmt.Sprintf("  %-*s  %s  %s", nameWidth, rule.Name, severity, rule.Summary))
		}
	}
	return t.w.Flush()
}

// RuleListJSON writes an array with all that is known of each rule.
func RuleListJSON(w io.Writer, groups []check.RuleGroup) error {
	type entry struct {
		*finding.Rule
		Group   string `json:"group"`
		Profile string `json:"profile,omitempty"`
	}
	var entries []entry
	for _, group := range groups {
		for _, rule := range group.Rules {
			entries = append(entries, entry{rule, group.Title, group.Profile})
		}
	}
	s := NewJSONStream(w)
	writeArray(s, "", entries)
	s.Raw("\n")
	return s.err
}

// Explain writes the whole text of a rule of that group.
func Explain(w io.Writer, group check.RuleGroup, rule *finding.Rule, options Options) error {
	t := newText(w, options)
	prose := func(text string) {
		t.gap()
		for line := range strings.Lines(text) {
			t.paragraph(0, "", strings.TrimRight(line, "\n"))
		}
	}
	t.paragraph(0, terminal.Bold, rule.Name+": "+rule.Summary)
	t.paragraph(0, "", "Severity: "+rule.Severity.String()+" ("+severityMeanings[rule.Severity]+")")
	if group.Profile != "" {
		t.paragraph(0, "", "Checked with: --profile "+group.Profile)
	}
	prose(rule.Doc)
	if rule.Remedy != "" {
		prose("Remedy: " + rule.Remedy)
	}
	return t.w.Flush()
}

// RuleReference writes the reference page, in Markdown.
func RuleReference(w io.Writer, groups []check.RuleGroup) error {
	page := bufio.NewWriter(w)
	fmt.Fprintf(page, "# Rules\n\n"+
		"<!-- Generated from the rules' own text: go test ./cmd/preflight -run TestRuleReference -update -->\n\n"+
		"Every rule of `preflight check`, for %s. `preflight explain RULE` prints the same text,\n"+
		"and `--ignore RULE` leaves a rule's findings out.\n\n", model.Target)
	fmt.Fprint(page, "| Severity | Meaning |\n|---|---|\n")
	for severity := finding.Blocker; severity >= finding.Advice; severity-- {
		meaning := severityMeanings[severity]
		fmt.Fprintf(page, "| %s | %s |\n", severity, prose.Capital(meaning))
	}
	markup := regexp.MustCompile("`[^`]*`" + `|<[^<>]*>|&#?\w+;|\B@[\w:]*\w|\B--[a-z][a-z0-9-]*|\*[\w:]*|[<\\]`)
	code := func(text string) string {
		text = markup.ReplaceAllStringFunc(text, func(match string) string {
			return "`" + strings.Trim(match, "`") + "`"
		})
		return strings.ReplaceAll(text, "``", "") // neighbours make one span
	}
	for _, group := range groups {
		fmt.Fprintf(page, "\n## %s\n", code(group.Title))
		if group.Profile != "" {
			fmt.Fprintf(page, "\nChecked with `--profile %s`.\n", group.Profile)
		}
		for _, rule := range group.Rules {
			fmt.Fprintf(page, "\n### %s\n\n**%s** (%s). %s\n", rule.Name, code(rule.Summary), rule.Severity, code(rule.Doc))
			if rule.Remedy != "" {
				fmt.Fprintf(page, "\nRemedy: %s\n", code(rule.Remedy))
			}
		}
	}
	return page.Flush()
}
