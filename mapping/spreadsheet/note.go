package spreadsheet

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// plainTag finds a tag of letters alone. The importer parses only a note that has one.
var plainTag = regexp.MustCompile(`</?[a-zA-Z]+>`)

// NoteProblem returns what the importer's XML parser has against the text of a note, or nil.
func NoteProblem(text string) *ead2002.Problem {
	if !plainTag.MatchString(text) {
		return nil
	}
	doc := ead2002.Parse("<root xmlns:xlink='https://www.w3.org/1999/xlink'>" + text + "</root>")
	if len(doc.Problems) == 0 {
		return nil
	}
	return &doc.Problems[0]
}

// checkMarkup reports whether the importer accepts the markup of a note.
func (d *draft) checkMarkup(code, noteType string, lost Part) bool {
	problem := NoteProblem(d.Cell(code))
	if problem != nil {
		message := fmt.Sprintf("%s note is not well-formed: %s", noteType, cmp.Or(problem.ParserError, problem.Message))
		d.refuse(Fault{Cause: BadMarkup, Code: code, Lost: lost, Message: message})
	}
	return problem == nil
}

func (d *draft) refuseNoteType(code, noteType string, lost Part) {
	d.refuse(Fault{
		Cause: BadNoteType, Code: code, Lost: lost, Message: fmt.Sprintf("Note Type '%s' is not supported", noteType),
	})
}

// content returns a cell as the content of a note.
func (d *draft) content(code string) []string {
	content := make([]string, 1)
	d.set(&content[0], code)
	return content
}

// componentNotes makes a note of each column whose code is "n_" and a type of note, in the order of the columns.
func (d *draft) componentNotes(publish bool) (notes model.Notes) {
	for i, code := range d.loader.Codes {
		noteType, isNote := strings.CutPrefix(code, "n_")
		if !isNote || i >= len(d.Cells) || d.Cell(code) == "" || d.used[i] || d.columns[code] != i {
			continue
		}
		d.part(func() {
			note := d.componentNote(noteType, d.flag("p_"+noteType, publish))
			if note == nil {
				d.take(code)
				d.take("l_" + noteType)
				d.refuseNoteType(code, noteType, Note)
				return
			}
			d.set(&note.Common().Label, "l_"+noteType)
			if !d.checkMarkup(code, noteType, Note) {
				return
			}
			if noteType == "accessrestrict" {
				d.addIfNew("restriction_type", "t_accessrestrict")
			}
			notes = append(notes, note)
		})
	}
	return notes
}

// componentNote returns nil if a component has no such type of note.
func (d *draft) componentNote(noteType string, publish bool) model.Note {
	code, header := "n_"+noteType, model.NoteHeader{Origin: d.origin(), Publish: publish}
	switch lists := d.store.site; {
	case lists.Has("note_multipart_type", noteType):
		text := &model.TextSubnote{Publish: publish}
		d.set(&text.Content, code)
		note := &model.MultipartNote{NoteHeader: header, NoteType: noteType, Subnotes: model.Subnotes{text}}
		if noteType == "accessrestrict" {
			note.Restriction = d.restriction()
		}
		return note
	case lists.Has("note_singlepart_type", noteType):
		return &model.SinglepartNote{NoteHeader: header, NoteType: noteType, Content: d.content(code)}
	case noteType == "bibliography":
		return &model.BibliographyNote{NoteHeader: header, NoteType: noteType, Content: d.content(code)}
	}
	return nil
}

func (d *draft) restriction() *model.RightsRestriction {
	if !d.hasAny("_accessrestrict", "b", "e", "t") {
		return nil
	}
	r := &model.RightsRestriction{}
	d.set(&r.Begin, "b_accessrestrict")
	d.set(&r.End, "e_accessrestrict")
	if d.Cell("t_accessrestrict") != "" {
		r.Types = d.content("t_accessrestrict")
	}
	return r
}

// objectNotes maps the numbered note columns of the digital object template. One bad note loses the whole row.
func (d *draft) objectNotes() (notes model.Notes) {
	d.eachGroup([]string{"note_type", "note_label", "note_publish"}, func(_ int, suffix string) {
		code, noteType := "note_content"+suffix, d.take("note_type"+suffix)
		header := model.NoteHeader{Origin: d.origin(), Publish: d.flag("note_publish"+suffix, false)}
		var note model.Note = &model.DigitalObjectNote{NoteHeader: header, NoteType: noteType, Content: d.content(code)}
		if noteType == "bibliography" {
			note = &model.BibliographyNote{NoteHeader: header, NoteType: noteType, Content: d.content(code)}
		}
		d.set(&note.Common().Label, "note_label"+suffix)
		switch {
		case noteType != "bibliography" && !d.store.site.Has("note_digital_object_type", noteType):
			d.refuseNoteType("note_type"+suffix, noteType, WholeRow)
		case d.Cell(code) == "":
			message := noteType + " note is not well-formed: undefined method `match' for nil:NilClass"
			d.refuse(Fault{Cause: EmptyCell, Code: code, Lost: WholeRow, Message: message})
		case d.checkMarkup(code, noteType, WholeRow):
			faults := d.violations(&model.DigitalObject{Title: "-", Notes: model.Notes{note}})
			if faults == nil {
				notes = append(notes, note)
				return
			}
			d.refuseAll(faults, WholeRow, exception(faults, "notes/0/"))
		}
		d.giveUp(Rejected)
	})
	return notes
}
