package web

import (
	"bytes"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"html/template"
	"io"
	"net/http"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
)

//go:embed templates
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(htmlreport.Funcs()).ParseFS(templateFiles, "templates/*.html"))
})

func fragment(name string, view any) (template.HTML, error) {
	var html strings.Builder
	err := templates().ExecuteTemplate(&html, name, view)
	return template.HTML(html.String()), err
}

func (s *Server) frame() htmlreport.Frame {
	return htmlreport.Frame{
		Version: s.config.Version, Served: true,
		Head: `<link rel="stylesheet" href="/assets/app.css"><link rel="stylesheet" href="/assets/steps.css">` +
			`<script type="module" src="/assets/app.js"></script>`,
	}
}

// templatePage returns a page that has one of this package's templates as its content.
func templatePage(title, name string, view any) func(io.Writer, htmlreport.Frame) error {
	return func(w io.Writer, frame htmlreport.Frame) error {
		return frame.Write(w, title, func(w io.Writer) error { return templates().ExecuteTemplate(w, name, view) })
	}
}

// saved returns a page as a file to download.
func (s *Server) saved(page func(io.Writer, htmlreport.Frame) error) content {
	return func(_ context.Context, w io.Writer) error {
		return page(w, htmlreport.Frame{Version: s.config.Version})
	}
}

func (s *Server) send(w http.ResponseWriter, status int, page func(io.Writer) error) {
	var html bytes.Buffer
	if err := page(&html); err != nil {
		http.Error(w, "preflight could not make this page: "+err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = html.WriteTo(w) // the browser has gone
}

func (s *Server) show(w http.ResponseWriter, status int, title, name string, view any) {
	s.send(w, status, func(w io.Writer) error { return templatePage(title, name, view)(w, s.frame()) })
}

func (s *Server) fail(w http.ResponseWriter, status int, err error) {
	if errors.Is(err, context.Canceled) {
		err = errors.New("the work was stopped")
	}
	s.show(w, status, "That did not work", "failure", sentence(err))
}

// sentence ends an error's text with a full stop. The style sheet gives it its capital.
func sentence(err error) string { return strings.TrimSuffix(err.Error(), ".") + "." }

func sendJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value) // the browser has gone
}
