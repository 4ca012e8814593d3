package web

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

// Where the review of repairs is cut. The change log has everything.
const (
	maxPerRule      = 20  // changes of one rule in one file
	maxChangeLength = 600 // characters of the source before or after a change
)

type repairView struct {
	*fix.Summary
	Headline   string
	Unreadable []error
	Rows       []repairedFile
}

type repairedFile struct {
	*fix.Result
	Class, Label, Link string
	Open               bool
	Review             *htmlreport.Section

	rank int
}

// A changeGroup is the changes of one rule in one file.
type changeGroup struct {
	Rule  string
	Shown []finding.Change
	Of    int
}

func newRepairView(done *repairs) (repairView, error) {
	view := repairView{Summary: done.summary, Unreadable: done.unreadable, Headline: repairHeadline(done.summary)}
	for _, result := range done.results {
		review, err := fragment("changes", struct {
			Remaining []fix.Remainder
			Groups    []*changeGroup
		}{result.Remaining, groupChanges(result.Changes)})
		if err != nil {
			return view, err
		}
		row := repairedFile{
			Result: result, Link: copyLink(result), Open: len(done.results) == 1, Review: htmlreport.NewSection(review),
		}
		switch {
		case result.After == fix.NotRepaired:
			row.rank, row.Class, row.Label = 3, "unknown", "Only copied"
		case result.After == fix.Rejected:
			row.rank, row.Class, row.Label = 0, "bad", "Still rejected"
		case result.Before == fix.Rejected:
			row.rank, row.Class, row.Label = 1, "good", "Now imports"
		default:
			row.rank, row.Class, row.Label = 2, "good", "Imports"
		}
		view.Rows = append(view.Rows, row)
	}
	slices.SortStableFunc(view.Rows, func(a, b repairedFile) int { return cmp.Compare(a.rank, b.rank) })
	var sections []*htmlreport.Section
	for _, row := range view.Rows {
		sections = append(sections, row.Review)
	}
	htmlreport.KeepFirstPlain(sections)
	return view, nil
}

func repairHeadline(s *fix.Summary) string {
	switch {
	case s.Rejected == 0:
		return describe.Count(s.Changes, "change") + " in " + describe.Count(s.Changed, "file")
	case s.Rejected == 1 && s.Repaired == 1:
		return "The rejected file will now import"
	case s.Rejected == 1:
		return "The rejected file still needs work"
	}
	return fmt.Sprintf("%s of %s rejected files will now import",
		describe.Number(s.Repaired), describe.Number(s.Rejected))
}

func groupChanges(changes []finding.Change) (groups []*changeGroup) {
	byRule := map[string]*changeGroup{}
	for _, change := range changes {
		group := byRule[change.Rule]
		if group == nil {
			group = &changeGroup{Rule: change.Rule}
			groups, byRule[change.Rule] = append(groups, group), group
		}
		if group.Of++; group.Of <= maxPerRule {
			change.Before, change.After = excerpt(change.Before), excerpt(change.After)
			group.Shown = append(group.Shown, change)
		}
	}
	return groups
}

func excerpt(source string) string {
	return describe.Shorten(describe.OneLine(source), maxChangeLength)
}
