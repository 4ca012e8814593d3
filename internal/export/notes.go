package export

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/model"
)

var didNoteTypes = []string{
	"abstract", "dimensions", "physdesc", "langmaterial", "physloc", "materialspec", "physfacet",
}

var indexElements = map[string]string{
	"corporate_entity": "corpname", "genre_form": "genreform", "name": "name", "occupation": "occupation",
	"person": "persname", "subject": "subject", "family": "famname", "function": "function",
	"geographic_name": "geogname", "title": "title",
}

func noteAttributes(note model.Note) attributes {
	return attributes{"id": id(note.Common().PersistentID), "audience": audience(note.Common().Publish)}
}

// didNote writes a note if it belongs in <did>. Of a note with parts, only the texts are written.
func (w *writer) didNote(note model.Note) {
	noteType := describe.NoteType(note)
	if !slices.Contains(didNoteTypes, noteType) {
		return
	}
	defer w.from(note.Common().Origin)()
	var texts []string
	switch n := note.(type) {
	case *model.SinglepartNote:
		texts = n.Content
	case *model.LangMaterialNote:
		texts = n.Content
	case *model.MultipartNote:
		for _, subnote := range n.Subnotes {
			if text, ok := subnote.(*model.TextSubnote); ok {
				texts = append(texts, text.Content)
			}
		}
	}
	own := noteAttributes(note)
	if noteType != "langmaterial" && noteType != "materialspec" {
		own["label"] = note.Common().Label
	}
	write := func() { w.element(noteType, own, func() { w.inline(joinTexts(texts)) }) }
	if noteType == "dimensions" || noteType == "physfacet" {
		outer := attributes{"audience": own["audience"]}
		delete(own, "audience")
		w.element("physdesc", outer, write)
	} else {
		write()
	}
}

func joinTexts(texts []string) string { return strings.TrimSpace(strings.Join(texts, " ")) }

// notes writes those that stand after <did>, with bibliographies and then indexes at the end.
func (w *writer) notes(notes model.Notes) {
	eachNote(w, notes, w.multipartNote)
	eachNote(w, notes, w.bibliography)
	eachNote(w, notes, w.index)
}

func eachNote[T model.Note](w *writer, notes model.Notes, write func(T)) {
	for _, note := range notes {
		if n, ok := note.(T); ok {
			restore := w.from(note.Common().Origin)
			write(n)
			restore()
		}
	}
}

func (w *writer) multipartNote(note *model.MultipartNote) {
	switch {
	case slices.Contains(didNoteTypes, note.NoteType):
	case note.NoteType == "legalstatus":
		w.element("accessrestrict", attributes{"audience": audience(note.Publish)}, func() {
			w.element(note.NoteType, noteAttributes(note), func() { w.subnotes(note.Subnotes, w.inline) })
		})
	default:
		w.element(note.NoteType, noteAttributes(note), func() {
			w.phrase("head", nil, cmp.Or(note.Label, labels.Of("note_multipart_type", note.NoteType)))
			w.subnotes(note.Subnotes, w.paragraphs)
		})
	}
}

func (w *writer) subnotes(subnotes model.Subnotes, text func(string)) {
	for _, subnote := range subnotes {
		switch s := subnote.(type) {
		case *model.TextSubnote:
			text(s.Content)
		case *model.Chronology:
			w.chronology(s)
		case *model.OrderedList:
			own := attributes{"type": "ordered", "numeration": s.Enumeration, "audience": audience(s.Publish)}
			w.element("list", own, func() {
				w.phrase("head", nil, s.Title)
				w.phrases("item", s.Items)
			})
		case *model.DefinedList:
			w.element("list", attributes{"type": "deflist", "audience": audience(s.Publish)}, func() {
				w.phrase("head", nil, s.Title)
				for _, item := range s.Items {
					w.element("defitem", nil, func() {
						w.phrase("label", nil, item.Label)
						w.phrase("item", nil, item.Value)
					})
				}
			})
		}
	}
}

func (w *writer) phrases(name string, contents []string) {
	for _, content := range contents {
		w.phrase(name, nil, content)
	}
}

func (w *writer) chronology(c *model.Chronology) {
	defer w.from(c.Origin)()
	w.element("chronlist", attributes{"audience": audience(c.Publish)}, func() {
		w.phrase("head", nil, c.Title)
		for _, item := range c.Items {
			w.element("chronitem", nil, func() {
				w.phrase("date", nil, item.EventDate)
				if len(item.Events) > 0 {
					w.element("eventgrp", nil, func() { w.phrases("event", item.Events) })
				}
			})
		}
	})
}

func (w *writer) bibliography(note *model.BibliographyNote) {
	w.element("bibliography", noteAttributes(note), func() {
		w.phrase("head", nil, cmp.Or(note.Label, "Bibliography"))
		w.paragraphs(joinTexts(note.Content))
		w.phrases("bibref", note.Items)
	})
}

var headElement = regexp.MustCompile(`<head(?: [^<>]+)?>(.+?)</head>`)

func (w *writer) index(note *model.IndexNote) {
	content, head := joinTexts(note.Content), note.Label
	if match := headElement.FindStringSubmatch(content); match != nil {
		content, head = strings.ReplaceAll(content, match[0], ""), match[1]
	}
	w.element("index", noteAttributes(note), func() {
		w.phrase("head", nil, head)
		w.paragraphs(content)
		for _, item := range note.Items {
			if name := indexElements[item.ItemType]; name != "" {
				w.element("indexentry", nil, func() {
					w.phrase(name, nil, item.Value)
					w.phrase("ref", attributes{"target": id(item.Reference)}, item.ReferenceText)
				})
			}
		}
	})
}
