package web

import (
	"context"
	"io"
	"net/http"
	"path"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

// A folder is the copies of one job, or those that need work.
type folder struct {
	Name, ImportAs string
	Records        int
	Copies         []placedCopy
}

// A placedCopy is a repaired copy in its folder.
type placedCopy struct {
	*fix.Result
	FileName string
	Reason   string // why it is in no job
}

// sortIntoJobs finds the folder of each copy. A script for a database is no copy, and goes into none.
func (s *standing) sortIntoJobs() {
	s.jobs, s.left = fix.NewJobs(s.setup.inputs, s.setup.jobRecords), &folder{Name: fix.NeedsWork}
	byName := map[string]*folder{fix.NeedsWork: s.left}
	for _, result := range s.results {
		if result.Script {
			s.scripts = append(s.scripts, result)
			continue
		}
		place := s.jobs.Place(result)
		f := byName[place.Folder]
		if f == nil {
			f = &folder{Name: place.Folder, ImportAs: place.ImportAs}
			s.folders, byName[f.Name] = append(s.folders, f), f
		}
		f.Records += place.Records
		f.Copies = append(f.Copies, placedCopy{result, place.Name, place.Reason})
	}
}

// members returns the files of a folder, for an archive in which they lie under dir.
func (f *folder) members(dir string) (files []member) {
	for _, placed := range f.Copies {
		files = append(files, member{path.Join(dir, placed.FileName), text(placed.Output)})
	}
	return files
}

// inputs returns the copies under the names that they have in a download.
func (f *folder) inputs() (inputs []check.Input) {
	for _, placed := range f.Copies {
		in := placed.Copy()
		in.Path = path.Join(f.Name, placed.FileName)
		inputs = append(inputs, in)
	}
	return inputs
}

// A script is the SQL that repairs a Toolkit database.
type script struct {
	*fix.Result
	Link string
}

type jobsView struct {
	stepView
	Summary    *fix.Summary
	Jobs       []*folder
	Left       *folder
	Scripts    []script
	Unreadable []error
}

func viewJobs(_ *http.Request, now *standing) (any, error) {
	view := jobsView{
		stepView: now.stepView(jobsStep), Summary: now.summary,
		Jobs: now.folders, Left: now.left, Unreadable: now.unreadable,
	}
	for _, result := range now.scripts {
		view.Scripts = append(view.Scripts, script{result, link("downloads/" + scriptName(result))})
	}
	return view, nil
}

func scriptName(r *fix.Result) string { return path.Join("database", r.Name) }

// downloadWork sends one of the files that a backlog comes to with the present answers.
func (s *Server) downloadWork(w http.ResponseWriter, req *http.Request, _ *run, b *backlog) {
	now, err := b.standing(req.Context())
	if err != nil {
		s.fail(w, http.StatusUnprocessableEntity, err)
		return
	}
	files := now.jobDownloads()
	files["questions.xlsx"] = b.save
	files["changes.xlsx"] = now.log(fixlog.XLSX)
	files["review.html"] = s.saved(func(w io.Writer, frame htmlreport.Frame) error {
		review, err := now.review()
		if err != nil {
			return err
		}
		return review.Write(w, frame)
	})
	s.sendFile(w, req, files)
}

// jobDownloads returns an archive for each folder, each script, and one archive of everything.
func (s *standing) jobDownloads() downloads {
	files := downloads{"jobs.csv": func(_ context.Context, w io.Writer) error { return s.jobs.WriteList(w) }}
	var all []member
	for _, f := range append(slices.Clone(s.folders), s.left) {
		files[f.Name+".zip"] = zipOf(f.members(""))
		all = append(all, f.members(f.Name)...)
	}
	for _, result := range s.scripts {
		files[scriptName(result)] = text(result.Output)
		all = append(all, member{scriptName(result), text(result.Output)})
	}
	files["jobs.zip"] = zipOf(append(all, s.textLog())) // a check would take jobs.csv for an accession sheet
	return files
}
