package web

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"sync/atomic"
	"time"

	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

const (
	// maxRuns is how many results are kept. Older ones also go when the uploads add up to twice the limit for one.
	maxRuns = 30
	// quickRun is how long a page waits for a result before it shows the progress instead.
	quickRun = 400 * time.Millisecond
)

// A task is work that a user has asked for.
type task struct {
	title string
	files int   // that work will count off
	size  int64 // the bytes of upload that it keeps in memory
	work  func(ctx context.Context, fileDone func()) (*result, error)
}

// A result is a page, and what can be done from it.
type result struct {
	page      func(io.Writer, htmlreport.Frame) error
	toolbar   []action
	downloads downloads
	steps     map[string]task
	release   string // of ArchivesSpace, that the page is for

	// backlog is set if the page is one of the steps with it.
	backlog *backlog
	step    step
}

// offer adds a button that starts another task.
func (r *result) offer(step, label string, next task) {
	r.toolbar, r.steps[step] = append(r.toolbar, action{Label: label, Step: step}), next
}

// An action is a button above a result. It has one of a step, a download and a link.
type action struct {
	Label, Step, Download, Link string
	Main                        bool
}

// A run is a task that has been started. Its id cannot be guessed, so other users of the computer cannot read it.
type run struct {
	task
	id     string
	cancel context.CancelFunc
	done   atomic.Int64

	finished chan struct{} // is closed once result and err are set
	result   *result
	err      error
}

// URL returns the path of the run's page. It ends in a slash, so that the page's links can be relative.
func (r *run) URL() string { return "/runs/" + r.id + "/" }

func (r *run) isFinished() bool {
	select {
	case <-r.finished:
		return true
	default:
		return false
	}
}

// end stops the run's work, and that on its backlog.
func (r *run) end() {
	r.cancel()
	if b := r.offers().backlog; b != nil {
		b.interrupt()
	}
}

func (r *run) hasUnsavedAnswers() (unsaved bool) {
	if b := r.offers().backlog; b != nil {
		_, unsaved = b.state()
	}
	return unsaved
}

// launch runs a task in the background.
func launch(t task) *run {
	ctx, cancel := context.WithCancel(context.Background())
	r := &run{task: t, id: rand.Text(), cancel: cancel, finished: make(chan struct{})}
	r.work = nil // it may hold a site's client, whose password must not outlast the work
	go func() {
		defer close(r.finished)
		defer func() {
			if fault := recover(); fault != nil {
				r.err = fmt.Errorf("preflight failed, which is a fault of its own and not of your files (%v)", fault)
			}
		}()
		r.result, r.err = t.work(ctx, func() { r.done.Add(1) })
	}()
	return r
}

// start launches a task that has a page. It forgets old runs to make room, but not the one that it is a step from, nor
// one with answers that have not been saved.
func (s *Server) start(t task, from *run) *run {
	r := launch(t)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.runs = append(s.runs, r)
	var size int64
	for i, kept := range slices.Backward(s.runs) {
		size += kept.size
		tooOld := size > 2*s.config.MaxUpload || len(s.runs)-i > maxRuns
		if tooOld && kept != r && kept != from && !kept.hasUnsavedAnswers() {
			kept.end()
			s.runs = slices.Delete(s.runs, i, i+1)
		}
	}
	return r
}

func (s *Server) forgetAll() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, r := range s.runs {
		r.end()
	}
	s.runs = nil
}

func (s *Server) withRun(handle func(http.ResponseWriter, *http.Request, *run)) http.HandlerFunc {
	return func(w http.ResponseWriter, req *http.Request) {
		s.mutex.Lock()
		runs := slices.Clone(s.runs)
		s.mutex.Unlock()
		i := slices.IndexFunc(runs, func(r *run) bool { return r.id == req.PathValue("id") })
		if i < 0 {
			s.fail(w, http.StatusNotFound, errors.New("this result is gone: preflight keeps only the latest ones, "+
				"and none once it is closed. Choose the files again"))
			return
		}
		handle(w, req, runs[i])
	}
}

func (s *Server) showRun(w http.ResponseWriter, _ *http.Request, r *run) {
	select {
	case <-r.finished:
	case <-time.After(quickRun):
		s.show(w, http.StatusOK, r.title, "progress", progressOf(r))
		return
	}
	if r.err != nil {
		s.fail(w, http.StatusUnprocessableEntity, r.err)
		return
	}
	s.send(w, http.StatusOK, func(w io.Writer) error {
		frame := s.frame()
		toolbar, err := fragment("toolbar", r.result.toolbar)
		if err == nil && r.result.backlog != nil {
			frame, err = s.stepFrame(r, r.result.step)
		}
		if err != nil {
			return err
		}
		frame.Toolbar += toolbar
		frame.Release = cmp.Or(r.result.release, frame.Release)
		return r.result.page(w, frame)
	})
}

type progress struct {
	Title    string `json:"-"`
	Link     string `json:"-"` // where the page's script finds this again
	Done     int    `json:"done"`
	Files    int    `json:"files"`
	Finished bool   `json:"finished"`
}

func progressOf(r *run) progress {
	return progress{r.title, "progress", min(int(r.done.Load()), r.files), r.files, r.isFinished()}
}

func showProgress(w http.ResponseWriter, _ *http.Request, r *run) {
	sendJSON(w, progressOf(r))
}

func (s *Server) stop(w http.ResponseWriter, req *http.Request, r *run) {
	r.end()
	back := "/"
	if r.offers().backlog != nil { // only its repair was stopped
		back = r.URL()
	}
	http.Redirect(w, req, back, http.StatusSeeOther)
}

func (r *run) offers() result {
	if !r.isFinished() || r.err != nil {
		return result{}
	}
	return *r.result
}

func (s *Server) takeStep(w http.ResponseWriter, req *http.Request, r *run) {
	next, ok := r.offers().steps[req.PathValue("step")]
	if !ok {
		s.fail(w, http.StatusNotFound, errors.New("this result has no such step"))
		return
	}
	next.size = r.size // which it keeps alive, or has copies of
	http.Redirect(w, req, s.start(next, r).URL(), http.StatusSeeOther)
}
