package web

import (
	"archive/zip"
	"cmp"
	"context"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
)

// repairs is the repaired copies of some inputs.
type repairs struct {
	results    []*fix.Result // no two have the same name
	summary    *fix.Summary
	unreadable []error
}

func (s *Server) repairTask(inputs *check.Inputs, options check.Options, invent bool) task {
	t := task{title: "Repairing " + describe.Count(len(inputs.List), "file"), files: len(inputs.List)}
	t.work = func(ctx context.Context, fileDone func()) (*result, error) {
		fixer, err := fix.New(fix.Options{Check: options, Placeholders: invent, Settings: s.config.Fix})
		if err != nil {
			return nil, err
		}
		done, err := repairAll(ctx, fixer, inputs, fileDone)
		if err != nil {
			return nil, err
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

func repairAll(ctx context.Context, fixer *fix.Fixer, inputs *check.Inputs, fileDone func()) (*repairs, error) {
	done, taken, size := &repairs{}, map[string]bool{}, 0
	summary, err := fixer.Run(ctx, inputs, func(f *fix.Result) error {
		fileDone()
		if f.Err != nil {
			done.unreadable = append(done.unreadable, f.Err)
			return nil //nolint:nilerr // the page lists it, and the other files are still repaired
		}
		if size += len(f.Output); size > maxRepaired {
			return fmt.Errorf(`the repaired files come to more than %d MB, which is too much to hold for this page. `+
				`Choose fewer at a time, or use "preflight fix"`, maxRepaired>>20)
		}
		// Names that differ only in letter case are one file on Windows and macOS.
		f.Name = freeName(f.Name, func(name string) bool { return taken[strings.ToLower(name)] })
		taken[strings.ToLower(f.Name)] = true
		done.results = append(done.results, f)
		return nil
	})
	done.summary = summary
	return done, err
}

// maxRepaired bounds the copies of one run. A zip archive can unpack to much more than an upload may be.
const maxRepaired = 1 << 30

// copyName is where a repaired copy lies in the archive, and among the downloads.
func copyName(r *fix.Result) string { return path.Join("repaired", r.Name) }

// copyLink leads from a run's page to a repaired copy.
func copyLink(r *fix.Result) string { return (&url.URL{Path: "files/" + copyName(r)}).EscapedPath() }

func (r *repairs) inputs() *check.Inputs {
	inputs := &check.Inputs{}
	for _, result := range r.results {
		inputs.List = append(inputs.List, check.Input{
			Path: copyName(result), Rel: result.Name, Size: int64(len(result.Output)),
			Open: func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(result.Output)), nil },
		})
	}
	return inputs
}

func (r *repairs) downloads() map[string]func(context.Context, io.Writer) error {
	files := map[string]func(context.Context, io.Writer) error{
		"repaired.zip": r.writeZip,
		"change-log.csv": func(_ context.Context, w io.Writer) error {
			return fixlog.Write(fixlog.CSV(w), r.results, r.summary)
		},
	}
	for _, result := range r.results {
		files[copyName(result)] = func(_ context.Context, w io.Writer) error {
			_, err := io.WriteString(w, result.Output)
			return err
		}
	}
	return files
}

func (r *repairs) writeZip(ctx context.Context, w io.Writer) error {
	archive := zip.NewWriter(w)
	add := func(name string, write func(io.Writer) error) error {
		member, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return err
		}
		return cmp.Or(write(member), ctx.Err())
	}
	for _, result := range r.results {
		err := add(copyName(result), func(w io.Writer) error {
			_, err := io.WriteString(w, result.Output)
			return err
		})
		if err != nil {
			return err
		}
	}
	// The log is not a .csv file, which a check of the archive would take for an accession sheet.
	err := add("change-log.txt", func(w io.Writer) error {
		return fixlog.Write(fixlog.Text(w, true), r.results, r.summary)
	})
	return cmp.Or(err, archive.Close())
}
