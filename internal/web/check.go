package web

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

// Check starts a check of inputs that the user named when starting the server, and returns the address of its page.
func (s *Server) Check(inputs *check.Inputs) string {
	return "http://" + s.listener.Addr().String() + s.start(s.checkTask(inputs, s.config.Options), nil).URL()
}

func (s *Server) checkUpload(u *upload) (task, error) {
	if len(u.files["files"]) == 0 {
		return task{}, errors.New("choose at least one file to check")
	}
	inputs := u.inputs("files")
	if err := inputs.Err(); err != nil {
		return task{}, err
	}
	options := s.config.Options
	options.Profiles, options.SchematronTexts = u.values["profile"], u.files["schematron"]
	if _, err := check.New(options); err != nil { // said at once, while the form is still filled in
		return task{}, err
	}
	return s.checkTask(inputs, options), nil
}

func (s *Server) checkTask(inputs *check.Inputs, options check.Options) task {
	work := func(ctx context.Context, fileDone func()) (*result, error) {
		forPage := options
		htmlreport.Prepare(&forPage, false)
		mended, err := htmlreport.Mender(inputs, fix.Options{Check: options, Settings: s.config.Fix})
		if err != nil {
			return nil, err
		}
		var page *htmlreport.Report
		summary, err := s.report(ctx, inputs, forPage, fileDone, func(o report.Options) report.Writer {
			o.Mended = mended
			page = htmlreport.NewReport(o)
			return page
		})
		if err != nil {
			return nil, err
		}
		r := &result{
			page: page.Write,
			toolbar: []action{
				{Label: "Download the spreadsheet", Download: "findings.xlsx"},
				{Label: "Save this report", Download: "report.html"},
			},
			downloads: map[string]func(context.Context, io.Writer) error{
				"report.html": s.saved(page.Write),
				// The page's findings are cut short, so the spreadsheet needs a check of its own.
				"findings.xlsx": func(ctx context.Context, w io.Writer) error {
					_, err := s.report(ctx, inputs, options, func() {

					}, func(o report.Options) report.Writer { return report.XLSX(w, o) })
					return err
				},
			},
		}
		if slices.ContainsFunc(summary.Rules, func(r check.RuleSummary) bool { return r.Automatic+r.Placeholder > 0 }) {
			r.toolbar = slices.Insert(r.toolbar, 0, action{
				Label: "Repair what can be repaired", Step: "repair", Main: true,
			})
			r.steps = map[string]task{"repair": s.repairTask(inputs, options, false)}
		}
		return r, nil
	}
	return task{title: "Checking " + describe.Count(len(inputs.List), "file"), files: len(inputs.List), work: work}
}

// report checks the inputs into a report of any format.
func (s *Server) report(ctx context.Context, inputs *check.Inputs, options check.Options, fileDone func(), start func(report.Options) report.Writer) (*check.Summary, error) {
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
