package web

import (
	"context"
	"fmt"
	"io"

	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

func (s *Server) compareUpload(_ context.Context, u *upload) (task, error) {
	var sides [2]diff.Side
	for i, field := range [...]string{"old", "new"} {
		if len(u.files[field]) == 0 {
			return task{}, fmt.Errorf("choose the %s version too", field)
		}
		inputs := u.inputs(field)
		if err := inputs.Err(); err != nil {
			return task{}, fmt.Errorf("in the %s version, preflight %w", field, err)
		}
		sides[i] = diff.Side{Name: u.name(field), Inputs: inputs.List}
	}
	return s.compareTask(sides[0], sides[1], u.values["ignore"]), nil
}

func (s *Server) compareTask(before, after diff.Side, ignore []string) task {
	work := func(ctx context.Context, fileDone func()) (*result, error) {
		options := diff.Options{Site: s.config.Options, Ignore: ignore, FileRead: fileDone}
		differences, err := diff.Compare(ctx, before, after, options)
		if err != nil {
			return nil, err
		}
		page := new(htmlreport.Comparison)
		if err := report.WriteDiff(page, differences); err != nil {
			return nil, err
		}
		return &result{
			page: page.Write,
			toolbar: []action{
				{Label: "Download as CSV", Download: "comparison.csv"},
				{Label: "Save this comparison", Download: "comparison.html"},
			},
			downloads: downloads{
				"comparison.html": s.saved(page.Write),
				"comparison.csv": func(_ context.Context, w io.Writer) error {
					return report.WriteDiff(report.DiffCSV(w, report.Options{}), differences)
				},
			},
		}, nil
	}
	return task{title: "Comparing", files: len(before.Inputs) + len(after.Inputs), work: work}
}
