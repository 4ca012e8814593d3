package web

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"

	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
)

type repairView struct {
	*fix.Summary
	Headline   string
	Unreadable []error
	Rows       []repairedFile
	Review     template.HTML
}

type repairedFile struct {
	*fix.Result
	Class, Label, Link string
	Open               bool
	Left               []fix.Remainder

	rank int
}

func newRepairView(done *repairs) (view repairView, err error) {
	view = repairView{Summary: done.summary, Unreadable: done.unreadable, Headline: repairHeadline(done.summary)}
	for _, result := range done.results {
		row := repairedFile{
			Result: result, Link: copyLink(result), Left: fixlog.Left(result), Open: len(done.results) == 1,
		}
		switch {
		case result.Script:
			row.rank, row.Class, row.Label = 3, "unknown", "SQL script"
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
	view.Review, err = done.changes()
	return view, err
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
