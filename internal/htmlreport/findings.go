package htmlreport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// A group is the findings of one rule in one file.
type group struct {
	check.Total
	About finding.Rule
	Mend  string
	Items []findingView
}

// Paragraphs returns the rule's explanation.
func (g *group) Paragraphs() []string { return strings.Split(g.About.Doc, "\n\n") }

type findingView struct {
	Place, Message, Remedy, XPath, Importer string
	Files                                   shortened[string] // that a finding about the whole job concerns
	Before, Fault, After                    string            // the source line
}

func (r *Report) groups(findings []finding.Finding, totals []check.Total) []*group {
	groups, byRule := make([]*group, len(totals)), map[string]*group{}
	for i, total := range totals {
		groups[i] = &group{Total: total, Mend: mendable(total), About: finding.Rule{Summary: total.Rule}}
		if r.options.Rule != nil {
			if rule := r.options.Rule(total.Rule); rule != nil {
				groups[i].About = *rule
			}
		}
		byRule[total.Rule] = groups[i]
	}
	for _, f := range findings {
		g := byRule[f.Rule]
		if g == nil || len(g.Items) == maxPerRule && !r.options.All {
			continue
		}
		view := newFindingView(&f)
		view.Remedy = cmp.Or(f.Remedy, g.About.Remedy)
		g.Items = append(g.Items, view)
	}
	return groups
}

func newFindingView(f *finding.Finding) findingView {
	view := findingView{Place: place(f), Message: f.Message, XPath: f.XPath}
	if len(f.Files) > 1 {
		view.Files = shorten(f.Files, maxFilesNamed, false)
	}
	text := f.Source.Text
	end := min(max(f.Source.End, 0), len(text))
	start := min(max(f.Source.Start, 0), end)
	view.Before, view.Fault, view.After = strings.TrimLeft(text[:start], " \t"), text[start:end], text[end:]
	var errors []string
	for _, e := range f.ImporterErrors {
		errors = append(errors, strings.TrimPrefix(e.Field+": "+e.Message, ": "))
	}
	view.Importer = strings.Join(errors, "; ")
	return view
}

// place says where a finding is, in the terms of its kind of input.
func place(f *finding.Finding) string {
	var parts []string
	switch {
	case f.Record != "":
		parts = []string{f.Record, f.RecordLabel}
	case f.Row > 0:
		parts = []string{fmt.Sprint("Row ", f.Row), f.ColumnName}
	case f.Line > 0:
		parts = []string{fmt.Sprint("Line ", f.Line)}
	}
	return strings.Join(slices.DeleteFunc(append([]string{f.Path}, parts...), func(part string) bool { return part == "" }), ", ")
}

// totalsOf counts findings by rule, the gravest first.
func totalsOf(findings []finding.Finding) (totals []check.Total) {
	for _, f := range findings {
		i := slices.IndexFunc(totals, func(t check.Total) bool { return t.Rule == f.Rule })
		if i < 0 {
			i, totals = len(totals), append(totals, check.Total{Rule: f.Rule})
		}
		totals[i].Severity = max(totals[i].Severity, f.Severity)
		totals[i].Findings++
	}
	slices.SortStableFunc(totals, func(a, b check.Total) int { return cmp.Compare(b.Severity, a.Severity) })
	return totals
}

type severityCount struct {
	Severity finding.Severity
	Findings int
}

// String returns "2 blockers" or "3 losses".
func (c severityCount) String() string {
	switch {
	case c.Severity == finding.Advice:
		return describe.Number(c.Findings) + " advice"
	case c.Severity == finding.Loss && c.Findings > 1:
		return describe.Number(c.Findings) + " losses"
	}
	return describe.Count(c.Findings, c.Severity.String())
}

// countBySeverity adds up totals that are in order of severity.
func countBySeverity(totals []check.Total) (counts []severityCount) {
	for _, total := range totals {
		if len(counts) == 0 || counts[len(counts)-1].Severity != total.Severity {
			counts = append(counts, severityCount{Severity: total.Severity})
		}
		counts[len(counts)-1].Findings += total.Findings
	}
	return counts
}
