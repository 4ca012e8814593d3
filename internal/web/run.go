package web

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"path"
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
	downloads map[string]func(context.Context, io.Writer) error // by file name
	steps     map[string]task
}

// offer adds a button that starts another task.
func (r *result) offer(step, label string, next task) {
	r.toolbar, r.steps[step] = append(r.toolbar, action{Label: label, Step: step}), next
}

// An action is a button above a result. It has either a step or a download.
type action struct {
	Label, Step, Download string
	Main                  bool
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

// start runs a task, and forgets old runs to make room, but not the one that it is a step from.
func (s *Server) start(t task, from *run) *run {
	ctx, cancel := context.WithCancel(context.Background())
	r := &run{task: t, id: rand.Text(), cancel: cancel, finished: make(chan struct{})}
	go func() {
		defer close(r.finished)
		defer func() {
			if fault := recover(); fault != nil {
				r.err = fmt.Errorf("preflight failed, which is a fault of its own and not of your files (%v)", fault)
			}
		}()
		r.result, r.err = t.work(ctx, func() { r.done.Add(1) })
	}()

	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.runs = append(s.runs, r)
	var size int64
	for i, kept := range slices.Backward(s.runs) {
		if size += kept.size; kept != r && kept != from && (size > 2*s.config.MaxUpload || len(s.runs)-i > maxRuns) {
			kept.cancel()
			s.runs = slices.Delete(s.runs, i, i+1)
		}
	}
	return r
}

func (s *Server) forgetAll() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, r := range s.runs {
		r.cancel()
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
			s.fail(w, http.StatusNotFound, errors.New("this result is gone: preflight keeps only the latest ones, and none once it is closed. Choose the files again"))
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
		var err error
		if frame.Toolbar, err = fragment("toolbar", r.result.toolbar); err != nil {
			return err
		}
		return r.result.page(w, frame)
	})
}

type progress struct {
	Title    string `json:"-"`
	Done     int    `json:"done"`
	Files    int    `json:"files"`
	Finished bool   `json:"finished"`
}

func progressOf(r *run) progress {
	return progress{r.title, min(int(r.done.Load()), r.files), r.files, r.isFinished()}
}

func showProgress(w http.ResponseWriter, _ *http.Request, r *run) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(progressOf(r)) // the browser has gone
}

func (s *Server) stop(w http.ResponseWriter, req *http.Request, r *run) {
	r.cancel()
	http.Redirect(w, req, "/", http.StatusSeeOther)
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

func (s *Server) download(w http.ResponseWriter, req *http.Request, r *run) {
	name := req.PathValue("name")
	write := r.offers().downloads[name]
	if write == nil {
		s.fail(w, http.StatusNotFound, errors.New("this result has no such file"))
		return
	}
	var content bytes.Buffer // so that a failure is a message, and not half a file
	if err := write(req.Context(), &content); err != nil {
		s.fail(w, http.StatusInternalServerError, err)
		return
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": path.Base(name)}))
	_, _ = content.WriteTo(w) // the browser has gone
}
