package web

import (
	"context"
	"io"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

func (s *Server) checkTask(inputs *check.Inputs, options check.Options) task {
	work := func(ctx context.Context, fileDone func()) (*result, error) {
		forPage := options
		htmlreport.Prepare(&forPage, false)
		mended, err := htmlreport.Mender(inputs, fix.Options{Check: options, Settings: s.config.Fix})
		if err != nil {
			return nil, err
		}
		var page *htmlreport.Report
		var release string
		summary, err := s.report(ctx, inputs, forPage, fileDone, func(o report.Options) report.Writer {
			o.Mended, release = mended, o.Target
			page = htmlreport.NewReport(o)
			return page
		})
		if err != nil {
			return nil, err
		}
		r := &result{
			page: page.Write, release: release, steps: map[string]task{},
			toolbar: []action{
				{Label: "Download the spreadsheet", Download: "findings.xlsx"},
				{Label: "Save this report", Download: "report.html"},
			},
			downloads: downloads{
				"report.html": s.saved(func(w io.Writer, frame htmlreport.Frame) error {
					frame.Release = release
					return page.Write(w, frame)
				}),
				// The page's findings are cut short, so the spreadsheet needs a check of its own.
				"findings.xlsx": func(ctx context.Context, w io.Writer) error {
					workbook := func(o report.Options) report.Writer { return report.XLSX(w, o) }
					_, err := s.report(ctx, inputs, options, func() {}, workbook)
					return err
				},
			},
		}
		if slices.ContainsFunc(summary.Rules, func(r check.RuleSummary) bool { return r.Automatic+r.Placeholder > 0 }) {
			r.offer("repair", "Repair what can be repaired, without questions", s.repairTask(inputs, options, false))
		}
		return r, nil
	}
	return task{title: "Checking " + describe.Count(len(inputs.List), "file"), files: len(inputs.List), work: work}
}

// report checks the inputs into a report of any format.
func (s *Server) report(
	ctx context.Context, inputs *check.Inputs, options check.Options, fileDone func(),
	start func(report.Options) report.Writer,
) (*check.Summary, error) {
	checker, err := check.New(options)
	if err != nil {
		return nil, err
	}
	writer := start(report.Options{Version: s.config.Version, Target: checker.Target().Name, Rule: checker.Rule})
	summary, err := checker.Run(ctx, inputs, func(f *check.File) error {
		fileDone()
		return writer.File(f)
	})
	if err != nil {
		return nil, err
	}
	return summary, writer.End(summary)
}
