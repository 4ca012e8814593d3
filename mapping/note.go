package mapping

import (
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// openNote starts a note of the current element. It returns nil as the frame to keep text for if no record holds it.
func (m *mapper) openNote(note model.Note, owner *frame) *frame {
	header := note.Common()
	header.Origin, header.Publish = m.origin(), m.published()
	f := m.open(note, owner, header.Publish)
	m.setAttr(&header.PersistentID, "id")
	if owner == nil {
		return nil
	}
	if owner.description != nil {
		owner.description.Notes = append(owner.description.Notes, note)
	}
	return f
}

func (m *mapper) openSinglepart(noteType, content string, owner *frame) (*model.SinglepartNote, *frame) {
	note := &model.SinglepartNote{NoteType: noteType}
	f := m.openNote(note, owner)
	m.push(&note.Content, rubytext.StripLines(content))
	return note, f
}

func (m *mapper) openMultipart(noteType, content string, owner *frame) (*model.MultipartNote, *frame) {
	text := &model.TextSubnote{Publish: m.published()}
	note := &model.MultipartNote{NoteType: noteType, Subnotes: model.Subnotes{text}}
	f := m.openNote(note, owner)
	m.top().text = &noteText{}
	m.put(&text.Content, content)
	return note, f
}

func (m *mapper) singlepartNote() {
	content, cut := cutHead(m.inner(), false)
	_, f := m.openSinglepart(m.tag.name, formatProse(content), m.record())
	if m.keep(m.element, f); cut {
		m.except(m.plainHead(), f)
	}
}

func (m *mapper) multipartNote() {
	content, cut := cutHead(m.inner(), true)
	m.proseNote(m.tag.name, content, cut)
}

func (m *mapper) legalstatus() {
	if m.within(0) == "accessrestrict" {
		m.multipartNote()
	}
}

func (m *mapper) note() {
	switch m.within(0) {
	case "archdesc":
		m.proseNote("odd", m.inner(), false)
	case "notestmt":
		m.findingAidNote()
	}
}

func (m *mapper) proseNote(noteType, content string, headCut bool) {
	if outer := m.enclosing(isRecordOrNote); outer != nil && outer.text != nil {
		m.notice(NestedNote, m.element, outer.element)
	}
	_, f := m.openMultipart(noteType, formatProse(content), m.record())
	if f == nil {
		return
	}
	if f.text.whole = true; headCut {
		f.text.head = m.plainHead()
	}
}

// head labels the note, or titles the list, that was made last. So the heading of a table replaces that of its note.
func (m *mapper) head() {
	f := m.top()
	var field *string
	switch part := f.part.(type) {
	case *model.MultipartNote:
		field = &part.Label
	case *model.Chronology:
		field = &part.Title
	}
	switch m.within(0) {
	case "bibliography", "index":
		note, ok := f.part.(model.Note)
		if !ok {
			m.noProperty("label")
			return
		}
		field = &note.Common().Label
	case "list":
		if field = titleOf(f); field == nil {
			m.noProperty("title")
		}
	}
	if field != nil {
		m.set(field, m.prose())
		m.overwrite(&f.heading, f)
	}
}

func titleOf(f *frame) *string {
	switch part := f.part.(type) {
	case *model.OrderedList:
		return &part.Title
	case *model.DefinedList:
		return &part.Title
	case *model.Chronology:
		return &part.Title
	case *model.DigitalObject:
		return &part.Title
	case *model.Resource, *model.Component:
		title, _ := fieldsOf(f)
		return title
	}
	return nil
}
