package web

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strconv"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

// A step is one page on the path from a folder to a finished import.
type step struct {
	Name string
	Link string // from the page of the verdict
}

var (
	filesStep     = step{"Files", "again"}
	verdictStep   = step{"Verdict", ""}
	questionsStep = step{"Questions", "questions"}
	reviewStep    = step{"Review", "review"}
	jobsStep      = step{"Jobs", "jobs"}
	verifyStep    = step{"Verify", "verify"}

	allSteps = []step{filesStep, verdictStep, questionsStep, reviewStep, jobsStep, verifyStep}
)

// stepsView is the list of steps above a page. Base is empty while there are no files yet.
type stepsView struct {
	Base    string
	Steps   []step
	Current step
	Unsaved bool
	Notices []string
}

// withBacklog finds the backlog that a run has checked or verified.
func (s *Server) withBacklog(handle func(http.ResponseWriter, *http.Request, *run, *backlog)) http.HandlerFunc {
	return s.withRun(func(w http.ResponseWriter, req *http.Request, r *run) {
		if b := r.offers().backlog; b != nil {
			handle(w, req, r, b)
		} else {
			s.fail(w, http.StatusNotFound, errors.New("this result has no such step"))
		}
	})
}

// verdictOn returns the latest check of a run's backlog, or else the run itself.
func (s *Server) verdictOn(r *run) *run {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, later := range slices.Backward(s.runs) {
		if offers := later.offers(); offers.backlog == r.result.backlog && offers.step == verdictStep {
			return later
		}
	}
	return r
}

// stepFrame returns the frame for a page about a run's backlog.
func (s *Server) stepFrame(r *run, current step) (frame htmlreport.Frame, err error) {
	chosen, unsaved := r.result.backlog.state()
	verdict := s.verdictOn(r)
	view := stepsView{Base: verdict.URL(), Steps: allSteps, Current: current, Unsaved: unsaved}
	if current == filesStep || current == verdictStep {
		view.Notices = siteNotices(chosen.options.Check)
		for _, name := range chosen.workbooks {
			view.Notices = append(view.Notices, "The answers in "+name+" are loaded: see step 3.")
		}
	}
	frame = s.frame()
	frame.Release = verdict.result.release
	frame.Toolbar, err = fragment("steps", view)
	return frame, err
}

func siteNotices(options check.Options) (notices []string) {
	if held := options.Site; held != nil {
		notices = append(notices, fmt.Sprintf("Using the repository %s of %s as it was on %s.",
			held.Repository, held.Address, held.ReadAt.Local().Format("2 January 2006")))
	}
	if notice := options.ReleaseNotice(); notice != "" {
		notices = append(notices, notice)
	}
	return notices
}

// showStep sends a step's page, whose content is a template.
func (s *Server) showStep(w http.ResponseWriter, r *run, current step, template string, view any) {
	s.send(w, http.StatusOK, func(w io.Writer) error {
		frame, err := s.stepFrame(r, current)
		if err != nil {
			return err
		}
		return templatePage(current.Name, template, view)(w, frame)
	})
}

// repairedStep returns the handler of a step that shows the repairs. While those are made it shows the progress.
func (s *Server) repairedStep(current step, view func(*http.Request, *standing) (any, error)) http.HandlerFunc {
	return s.withBacklog(func(w http.ResponseWriter, req *http.Request, r *run, b *backlog) {
		ctx, cancel := context.WithTimeout(req.Context(), quickRun)
		defer cancel()
		now, err := b.standing(ctx)
		if errors.Is(err, context.DeadlineExceeded) {
			waiting := progressOf(b.attempt().run)
			waiting.Link = "repairing"
			s.show(w, http.StatusOK, waiting.Title, "progress", waiting)
			return
		}
		var content any
		if err == nil {
			content, err = view(req, now)
		}
		if err != nil {
			s.fail(w, http.StatusUnprocessableEntity, err)
			return
		}
		s.showStep(w, r, current, current.Link, content)
	})
}

func showRepairing(w http.ResponseWriter, req *http.Request, _ *run, b *backlog) {
	showProgress(w, req, b.attempt().run)
}

// A stepView is what the steps that show repairs have in common.
type stepView struct {
	Tally        tally
	Here, Next   step
	Infer        bool
	Placeholders bool
	JobRecords   int
}

func (s *standing) stepView(here step) stepView {
	return stepView{
		Tally: s.tally(), Here: here, Next: allSteps[slices.Index(allSteps, here)+1],
		Infer: s.setup.options.Infer, Placeholders: s.setup.options.Placeholders, JobRecords: s.setup.jobRecords,
	}
}

// chooseRepairs takes the form that says how to repair, and leads back to the step that it came from.
func (s *Server) chooseRepairs(w http.ResponseWriter, req *http.Request, r *run, b *backlog) {
	records, err := strconv.Atoi(req.PostFormValue("job-records"))
	if err != nil || records < 1 {
		s.fail(w, http.StatusBadRequest, errors.New("the most records in one job has to be a number, 1 or more"))
		return
	}
	b.change(func(chosen *setup) {
		chosen.options.Infer = req.PostFormValue("infer") != ""
		chosen.options.Placeholders = req.PostFormValue("placeholders") != ""
		chosen.jobRecords = records
	})
	back := questionsStep
	if i := slices.IndexFunc(allSteps, func(s step) bool { return s.Link == req.PostFormValue("step") }); i >= 0 {
		back = allSteps[i]
	}
	http.Redirect(w, req, r.URL()+back.Link, http.StatusSeeOther)
}
