package web

import (
	"context"
	"errors"
	"io"
	"net/http"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
	"github.com/aspace-preflight/preflight/site"
)

// What can be verified, beside one job by its name.
const (
	allJobs    = "jobs"
	addedFiles = "added"
)

type verifyView struct {
	Account account
	Jobs    []*folder
}

func viewVerify(_ *http.Request, now *standing) (any, error) {
	return verifyView{Account: now.setup.account, Jobs: now.folders}, nil
}

// imported returns the files that the user says were imported, and what to call them.
func (s *standing) imported(choice string) (inputs *check.Inputs, name string) {
	if choice == addedFiles {
		return s.setup.inputs, "your files"
	}
	inputs, name = &check.Inputs{}, choice
	if choice == allJobs {
		name = "the jobs"
	}
	for _, f := range s.folders {
		if choice == allJobs || choice == f.Name {
			inputs.List = append(inputs.List, f.inputs()...)
		}
	}
	return inputs, name
}

func (s *Server) verifyUpload(ctx context.Context, u *upload, b *backlog) (task, error) {
	now, err := b.standing(ctx)
	if err != nil {
		return task{}, err
	}
	inputs, name := now.imported(u.value("imported", allJobs))
	if len(inputs.List) == 0 {
		return task{}, errors.New("there is no such job to verify: reload the page")
	}
	options := site.VerifyOptions{Name: name, Check: now.setup.options.Check, Ignore: u.values["ignore"]}
	options.Check.Site = nil // the site as it is now takes its place
	client, err := u.signIn(ctx)
	if err != nil {
		return task{}, err
	}
	b.remember(u.account())
	work := func(ctx context.Context, _ func()) (*result, error) {
		defer client.SignOut()
		verification, err := client.Verify(ctx, inputs, options)
		if err != nil {
			return nil, err
		}
		page, err := htmlreport.NewVerification(verification)
		if err != nil {
			return nil, err
		}
		return &result{
			page: page.Write, backlog: b, step: verifyStep,
			toolbar: []action{
				{Label: "Download as CSV", Download: "verification.csv"},
				{Label: "Save this page", Download: "verification.html"},
			},
			downloads: downloads{
				"verification.html": s.saved(page.Write),
				"verification.csv": func(_ context.Context, w io.Writer) error {
					return report.VerifyCSV(w, report.Options{}, verification)
				},
			},
		}, nil
	}
	return task{title: "Comparing with your ArchivesSpace", work: work}, nil
}
