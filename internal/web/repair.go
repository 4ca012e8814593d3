package web

import (
	"context"
	"fmt"
	"html/template"
	"io"
	"path"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

// repairs is the repaired copies of some inputs.
type repairs struct {
	results    []*fix.Result
	summary    *fix.Summary
	unreadable []error
	review     func() (*htmlreport.Review, error) // makes it when it is first wanted
}

func (s *Server) repairTask(inputs *check.Inputs, options check.Options, invent bool) task {
	t := task{title: "Repairing " + describe.Count(len(inputs.List), "file"), files: len(inputs.List)}
	t.work = func(ctx context.Context, fileDone func()) (*result, error) {
		fixer, err := fix.New(fix.Options{Check: options, Placeholders: invent, Settings: s.config.Fix})
		if err != nil {
			return nil, err
		}
		done, err := gatherRepairs(fileDone, func(each func(*fix.Result) error) (*fix.Summary, error) {
			return fixer.Run(ctx, inputs, each)
		})
		if err != nil {
			return nil, err
		}
		taken := fileNames{}
		for _, repaired := range done.results {
			repaired.Name = taken.free(repaired.Name)
		}
		view, err := newRepairView(done)
		if err != nil {
			return nil, err
		}
		r := &result{
			page: templatePage("Repairs", "repairs", view), downloads: done.downloads(), steps: map[string]task{},
		}
		r.toolbar = []action{
			{Label: "Download the repaired files", Download: "repaired.zip", Main: true},
			{Label: "Download the change log", Download: "change-log.csv"},
		}
		if !invent && done.summary.NeedPlaceholders > 0 {
			r.offer("placeholders", "Repair again with placeholders", s.repairTask(inputs, options, true))
		}
		if copies := done.inputs(); len(copies.List) > 0 {
			r.offer("check", "Check the repaired files", s.checkTask(copies, options))
			r.offer("compare", "Compare the records", s.compareTask(
				diff.Side{Name: "your files", Inputs: inputs.List},
				diff.Side{Name: "the repaired files", Inputs: copies.List}, nil))
		}
		return r, nil
	}
	return t
}

// gatherRepairs keeps the results of a fixer's run.
func gatherRepairs(fileDone func(), run func(each func(*fix.Result) error) (*fix.Summary, error)) (*repairs, error) {
	done, size := &repairs{}, 0
	summary, err := run(func(f *fix.Result) error {
		fileDone()
		if f.Err != nil {
			done.unreadable = append(done.unreadable, f.Err)
			return nil //nolint:nilerr // the page lists it, and the other files are still repaired
		}
		if size += len(f.Output); size > maxRepaired {
			return fmt.Errorf(`the repaired files come to more than %d MB, which is too much to hold for this page. `+
				`Choose fewer at a time, or use "preflight fix"`, maxRepaired>>20)
		}
		done.results = append(done.results, f)
		return nil
	})
	done.summary = summary
	done.review = sync.OnceValues(func() (*htmlreport.Review, error) {
		review := htmlreport.NewReview()
		return review, fixlog.Write(review, done.results, done.summary)
	})
	return done, err
}

// maxRepaired bounds the copies of one run. A zip archive can unpack to much more than an upload may be.
const maxRepaired = 1 << 30

// copyName is where a repaired copy lies in the archive, and among the downloads.
func copyName(r *fix.Result) string { return path.Join("repaired", r.Name) }

// copyLink leads from a run's page to a repaired copy.
func copyLink(r *fix.Result) string { return link("files/" + copyName(r)) }

func (r *repairs) inputs() *check.Inputs {
	inputs := &check.Inputs{}
	for _, result := range r.results {
		if !result.Script {
			in := result.Copy()
			in.Path = copyName(result)
			inputs.List = append(inputs.List, in)
		}
	}
	return inputs
}

// changes returns the list of changes with its search and filters, as part of a page.
func (r *repairs) changes() (template.HTML, error) {
	review, err := r.review()
	if err != nil {
		return "", err
	}
	var html strings.Builder
	err = review.WriteChanges(&html)
	return template.HTML(html.String()), err
}

// log returns the change log in one format.
func (r *repairs) log(format func(io.Writer) fixlog.Log) content {
	return func(_ context.Context, w io.Writer) error { return fixlog.Write(format(w), r.results, r.summary) }
}

// textLog is the log for an archive. A check of the archive would take a .csv file for an accession sheet.
func (r *repairs) textLog() member {
	return member{"change-log.txt", r.log(func(w io.Writer) fixlog.Log { return fixlog.Text(w, true) })}
}

func (r *repairs) downloads() downloads {
	files := downloads{"change-log.csv": r.log(fixlog.CSV)}
	var copies []member
	for _, result := range r.results {
		files[copyName(result)] = text(result.Output)
		copies = append(copies, member{copyName(result), text(result.Output)})
	}
	files["repaired.zip"] = zipOf(append(copies, r.textLog()))
	return files
}
