// Package web is the page of "preflight serve": it takes files that a browser on the same computer uploads
// through the steps from a check to a verified import, and it compares files.
//
// Uploads and results are held in memory only, and no request can name a file on disk.
package web

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
)

//go:embed assets
var assets embed.FS

// Config is what the user who starts a server has chosen.
type Config struct {
	// Options is the base of every check. Its profiles start ticked on the page.
	Options   check.Options
	Fix       fix.Settings
	MaxUpload int64  // bytes in one upload
	Version   string // of preflight
}

// A Server serves the page on a loopback address.
type Server struct {
	config   Config
	listener net.Listener

	mutex sync.Mutex
	runs  []*run // the oldest first
}

// Listen opens a port on 127.0.0.1. Port zero is any free one.
func Listen(port int, config Config) (*Server, error) {
	if _, err := check.New(config.Options); err != nil {
		return nil, err
	}
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return nil, fmt.Errorf("cannot use port %d; leave out --port to take a free one: %w", port, err)
	}
	return &Server{config: config, listener: listener}, nil
}

// URL returns the address of the first page.
func (s *Server) URL() string { return "http://" + s.listener.Addr().String() + "/" }

// Serve answers requests until the context ends. It then stops all work and forgets all uploads.
func (s *Server) Serve(ctx context.Context) error {
	defer s.forgetAll()
	server := &http.Server{
		Handler: s.handler(), ReadHeaderTimeout: 10 * time.Second,
		BaseContext: func(net.Listener) context.Context { return ctx },
	}
	defer server.Close()
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(s.listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	// A large spreadsheet that is being written has temporary files to remove.
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	_ = server.Shutdown(grace) // Close ends what is left
	return nil
}

func (s *Server) handler() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", s.showStart)
	mux.Handle("GET /assets/{name}", http.FileServerFS(assets))
	mux.Handle("POST /check", s.withUpload(s.checkUpload))
	mux.Handle("POST /compare", s.withUpload(s.compareUpload))
	mux.Handle("GET /runs/{id}/{$}", s.withRun(s.showRun))
	mux.Handle("GET /runs/{id}/progress", s.withRun(showProgress))
	mux.Handle("GET /runs/{id}/files/{name...}", s.withRun(s.download))
	mux.Handle("POST /runs/{id}/stop", s.withRun(s.stop))
	mux.Handle("POST /runs/{id}/{step}", s.withRun(s.takeStep))

	mux.Handle("GET /runs/{id}/again", s.withBacklog(s.showFiles))
	mux.Handle("POST /runs/{id}/again", s.withBacklogUpload(s.checkAgain))
	mux.Handle("GET /runs/{id}/questions", s.repairedStep(questionsStep, viewQuestions))
	mux.Handle("GET /runs/{id}/review", s.repairedStep(reviewStep, viewReview))
	mux.Handle("GET /runs/{id}/jobs", s.repairedStep(jobsStep, viewJobs))
	mux.Handle("GET /runs/{id}/verify", s.repairedStep(verifyStep, viewVerify))
	mux.Handle("POST /runs/{id}/verify", s.withBacklogUpload(s.verifyUpload))
	mux.Handle("GET /runs/{id}/repairing", s.withBacklog(showRepairing))
	mux.Handle("GET /runs/{id}/standing", s.withBacklog(showStanding))
	mux.Handle("POST /runs/{id}/answers", s.withBacklog(takeAnswers))
	mux.Handle("POST /runs/{id}/workbook", s.withBacklog(s.loadAnswers))
	mux.Handle("POST /runs/{id}/settings", s.withBacklog(s.chooseRepairs))
	mux.Handle("GET /runs/{id}/downloads/{name...}", s.withBacklog(s.downloadWork))

	mux.HandleFunc("GET /", func(w http.ResponseWriter, _ *http.Request) {
		s.fail(w, http.StatusNotFound, errors.New("there is no such page"))
	})
	return guard(s.listener.Addr().(*net.TCPAddr).Port, mux)
}
