// Package htmlreport writes the result of a check, a repair or a comparison as a web page that needs no other file.
//
// All text from a file goes through html/template, and none of it becomes a link.
package htmlreport

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
	"github.com/aspace-preflight/preflight/model"
)

var (
	//go:embed assets/report.css
	style string
	//go:embed assets/search.js
	searchScript string
	//go:embed assets/report.js
	reportScript string
	//go:embed assets/review.js
	reviewScript string
	// script is the same on every page, so that one policy allows it.
	script = searchScript + reportScript + reviewScript
	//go:embed templates
	templateFiles embed.FS
)

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(Funcs()).ParseFS(templateFiles, "templates/*.html"))
})

// Funcs returns the functions that a page's templates have.
func Funcs() template.FuncMap {
	return template.FuncMap{
		"number": describe.Number,
		"count":  describe.Count,
		"field":  describe.Field,
		"place":  fixlog.Place,
	}
}

// Policy returns a content security policy that allows a page its own style and script and nothing else, but for
// those from a further source, if one is given.
func Policy(source string) string {
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return strings.TrimSpace("'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "' " + source)
	}
	return "default-src 'none'; base-uri 'none'; img-src data:; style-src " + hash(style) + "; script-src " + hash(script)
}

// A Frame is what surrounds a page's content. Its zero value suits a file.
type Frame struct {
	Version string // of preflight
	Release string // of ArchivesSpace, if it is not the newest
	// Served says that a server sends the page and its policy. Head and Toolbar are that server's own additions.
	Served        bool
	Head, Toolbar template.HTML
}

// Write writes a page whose content the function writes.
func (f Frame) Write(w io.Writer, title string, content func(io.Writer) error) error {
	view := struct {
		Frame
		Title, Target, Policy string
		Style                 template.CSS
		Script                template.JS
	}{f, title, cmp.Or(f.Release, model.Target), Policy("") + "; form-action 'none'", template.CSS(style),
		template.JS(script)}
	if err := templates().ExecuteTemplate(w, "top", view); err != nil {
		return err
	}
	if err := content(w); err != nil {
		return err
	}
	return templates().ExecuteTemplate(w, "bottom", view)
}

func (f Frame) writeTemplate(w io.Writer, title, name string, view any) error {
	return f.Write(w, title, func(w io.Writer) error { return templates().ExecuteTemplate(w, name, view) })
}

// A page keeps what it is given until it is written, since it opens with the summary.
type page[File, Summary any] interface {
	report.Stream[File, Summary]
	Write(io.Writer, Frame) error
}

// writeAtEnd returns a stream that fills a page, and writes it as a file of its own when it ends.
func writeAtEnd[F, S any](p page[F, S], w io.Writer, options report.Options) report.Stream[F, S] {
	return pageFile[F, S]{p, w, Frame{Version: options.Version, Release: options.Target}}
}

type pageFile[File, Summary any] struct {
	page[File, Summary]
	w     io.Writer
	frame Frame
}

func (p pageFile[File, Summary]) End(summary Summary) error {
	if err := p.page.End(summary); err != nil {
		return err
	}
	return p.Write(p.w, p.frame)
}

// render packs the output of a template.
func render(name string, view any) (*Section, error) {
	var html bytes.Buffer
	if err := templates().ExecuteTemplate(&html, name, view); err != nil {
		return nil, err
	}
	return NewSection(template.HTML(html.String())), nil
}
