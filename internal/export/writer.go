package export

import (
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

type writer struct {
	Document
	origin     model.Origin // of what is being written
	children   func(model.Record) []*model.Component
	containers int // so far, to give each an id
}

// attributes holds an element's, of which the empty ones are not written.
type attributes map[string]string

// from notes the origin of what is written next, if it has one, until the returned function is called.
func (w *writer) from(origin model.Origin) (restore func()) {
	outer := w.origin
	if origin != 0 {
		w.origin = origin
	}
	return func() { w.origin = outer }
}

// element breaks the line inside the start tag, so that each element has a line of its own and no text is added.
func (w *writer) element(name string, own attributes, content func()) {
	w.raw("<" + name)
	for _, key := range slices.Sorted(maps.Keys(own)) {
		if own[key] != "" {
			w.raw(" " + key + `="` + attributeEscapes.Replace(own[key]) + `"`)
		}
	}
	w.raw("\n>")
	if content != nil {
		content()
	}
	w.raw("</" + name + ">")
}

func (w *writer) raw(markup string) {
	w.XML = append(w.XML, markup...)
	for range strings.Count(markup, "\n") {
		w.origins = append(w.origins, w.origin)
	}
}

func (w *writer) text(text string) { w.raw(textEscapes.Replace(text)) }

// phrase writes an element that takes no paragraphs, unless it would be empty.
func (w *writer) phrase(name string, own attributes, content string) {
	if content != "" {
		w.element(name, own, func() { w.inline(content) })
	}
}

// prose is phrase for an element that takes paragraphs.
func (w *writer) prose(name, content string) {
	if content != "" {
		w.element(name, nil, func() { w.paragraphs(content) })
	}
}

var (
	textEscapes      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	attributeEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\n", "&#10;")
	tidying          = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'", "<br>", "<br/>", "</br>", "")
	paragraphTags    = strings.NewReplacer("<p>", "", "</p>", "", "<p/>", "")

	anyTag         = regexp.MustCompile(`<[^>]+>`)
	firstParagraph = regexp.MustCompile(`(?m)^<p[\s/>]`)
	ampersand      = regexp.MustCompile(`&(\w+;|#\d{3})?`)
	linkAttribute  = regexp.MustCompile(` (actuate|arcrole|from|href|role|show|title|to)=`)
	linkElement    = regexp.MustCompile(
		`<(arc|archref|bibref|extptr|extptrloc|extref|extrefloc|linkgrp|ptr|ptrloc|ref|refloc|resource|title)\s`)
)

func (w *writer) inline(content string) {
	w.mixed(paragraphTags.Replace(escapeLooseAmpersands(tidying.Replace(content))))
}

// paragraphs makes a <p> of each run between blank lines, unless there are some already or the tags would not nest.
func (w *writer) paragraphs(content string) {
	content = strings.ReplaceAll(tidying.Replace(content), "\n\t", "\n\n")
	var wrapped strings.Builder
	for block := range strings.SplitSeq(content, "\n\n") {
		if strings.TrimSpace(block) != "" {
			wrapped.WriteString("<p>" + escapeLooseAmpersands(block) + "</p>")
		}
	}
	if !firstParagraph.MatchString(strings.TrimSpace(content)) && isWellFormed(wrapped.String()) {
		content = wrapped.String()
	}
	w.mixed(content)
}

// mixed writes content with tags as it is. In other content the exporter escapes all entities but &amp; a second time.
func (w *writer) mixed(content string) {
	switch {
	case !anyTag.MatchString(content):
		w.text(strings.ReplaceAll(content, "&amp;", "&"))
	case linkElement.MatchString(content):
		w.raw(linkAttribute.ReplaceAllString(content, " xlink:$1="))
	default:
		w.raw(content)
	}
}

func escapeLooseAmpersands(content string) string {
	return ampersand.ReplaceAllStringFunc(content, func(match string) string {
		if match == "&" {
			return "&amp;"
		}
		return match
	})
}

func isWellFormed(content string) bool {
	decoder := xml.NewDecoder(strings.NewReader(content))
	for {
		if _, err := decoder.Token(); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

func audience(published bool) string {
	if published {
		return ""
	}
	return "internal"
}

func id(own string) string {
	if own == "" || strings.HasPrefix(own, IDPrefix) {
		return own
	}
	return IDPrefix + own
}
