package htmlreport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/report"
)

// A group is the findings of one rule and severity in one file.
type group struct {
	check.Total
	About  finding.Rule
	Mend   string
	Remedy string
	Items  []findingView

	lastRemedy string
}

// Paragraphs returns the rule's explanation.
func (g *group) Paragraphs() []string { return strings.Split(g.About.Doc, "\n\n") }

type findingView struct {
	Place, Message, Remedy, XPath, Importer string
	Files                                   shortened[string] // that a finding about the whole job concerns
	Before, Fault, After                    string            // the source line
}

func (r *Report) groups(findings []finding.Finding, totals []check.Total) []*group {
	groups := make([]*group, len(totals))
	for i, total := range totals {
		groups[i] = &group{Total: total, Mend: mendable(total), About: finding.Rule{Summary: total.Rule}}
		if r.options.Rule != nil {
			if rule := r.options.Rule(total.Rule); rule != nil {
				groups[i].About = *rule
			}
		}
	}
	for _, f := range findings {
		i := slices.IndexFunc(totals, func(t check.Total) bool { return t.Rule == f.Rule && t.Severity == f.Severity })
		if i >= 0 && (len(groups[i].Items) < maxPerRule || r.options.All) {
			groups[i].add(&f)
		}
	}
	return groups
}

// add gives the group the first finding's remedy. A later finding shows its own only if that is a new one.
func (g *group) add(f *finding.Finding) {
	view := newFindingView(f)
	remedy := cmp.Or(f.Remedy, g.About.Remedy)
	if len(g.Items) == 0 {
		g.Remedy = remedy
	} else if remedy != g.Remedy && remedy != g.lastRemedy {
		view.Remedy = remedy
	}
	g.Items, g.lastRemedy = append(g.Items, view), remedy
}

func newFindingView(f *finding.Finding) findingView {
	view := findingView{Place: place(f), Message: f.Message, XPath: f.XPath}
	if len(f.Files) > 1 {
		view.Files = shorten(f.Files, maxFilesNamed, false)
	}
	view.Before, view.Fault, view.After = report.SplitExcerpt(f.Source)
	view.Importer = report.ImporterWords(f)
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
	parts = append([]string{f.Path}, parts...)
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// totalsOf counts findings by rule, the gravest first.
func totalsOf(findings []finding.Finding) (totals []check.Total) {
	for _, f := range findings {
		i := slices.IndexFunc(totals, func(t check.Total) bool { return t.Rule == f.Rule && t.Severity == f.Severity })
		if i < 0 {
			i, totals = len(totals), append(totals, check.Total{Rule: f.Rule, Severity: f.Severity})
		}
		totals[i].Findings++
	}
	slices.SortStableFunc(totals, func(a, b check.Total) int { return cmp.Compare(b.Severity, a.Severity) })
	return totals
}
