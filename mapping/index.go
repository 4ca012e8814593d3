package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

func (m *mapper) bibliography() { m.openListingNote(&model.BibliographyNote{}) }

func (m *mapper) index() { m.openListingNote(&model.IndexNote{}) }

// openListingNote starts a bibliography or an index. These join their record at their end, after any notes inside them.
func (m *mapper) openListingNote(note model.Note) {
	owner := m.record()
	m.openNote(note, nil)
	if f := m.top(); owner != nil {
		description := owner.description
		f.public, f.holder = f.public && owner.public, owner
		f.attach = func() { description.Notes = append(description.Notes, note) }
	}
}

func (m *mapper) paragraph() {
	if within := m.within(0); within != "bibliography" && within != "index" {
		return
	}
	var content *[]string
	switch note := m.top().part.(type) {
	case *model.BibliographyNote:
		content = &note.Content
	case *model.IndexNote:
		content = &note.Content
	case *model.SinglepartNote:
		content = &note.Content
	case *model.DigitalObjectNote:
		content = &note.Content
	default:
		m.noProperty("content")
		return
	}
	m.push(content, rubytext.StripLines(m.prose()))
	m.keep(m.element, m.top())
}

func (m *mapper) bibref() {
	if m.within(0) != "bibliography" {
		return
	}
	note, ok := m.top().part.(*model.BibliographyNote)
	if !ok {
		m.noProperty("items")
		return
	}
	m.push(&note.Items, rubytext.StripLines(m.inner()))
	m.keep(m.element, m.top())
}

var indexItemTypes = map[string]string{
	"name": "name", "persname": "person", "famname": "family", "corpname": "corporate_entity", "subject": "subject",
	"function": "function", "occupation": "occupation", "genreform": "genre_form", "title": "title",
	"geogname": "geographic_name",
}

// indexentry reads only the terms and <ref>s directly inside it, and runs several together.
func (m *mapper) indexentry() {
	pieces, _ := m.reparse()
	owner := m.enclosing(holds[*model.IndexNote])
	var itemType, value, target strings.Builder
	var reference string
	var refs []fragment.Fragment
	for child := range pieces.Children() {
		if kind := indexItemTypes[child[0].Name]; kind != "" {
			itemType.WriteString(kind)
			value.WriteString(child.Text())
			m.keepPiece(child, owner)
		} else if child[0].Name == "ref" && hasPointer(child) {
			reference, refs = formatProse(child[1:].Markup(fragment.Style{HTML: true})), append(refs[:0], child)
			m.useMarkup(child[0].Source, "")
		} else if child[0].Name == "ref" {
			id, _ := m.pieceAttr(&child[0], "target")
			target.WriteString(id)
			reference, refs = reference+child.Text(), append(refs, child)
		}
	}
	for _, child := range refs {
		m.keepPiece(child, owner)
	}

	item := &model.IndexItem{Origin: m.origin()}
	m.open(item, owner, true)
	m.put(&item.ItemType, itemType.String())
	m.set(&item.Value, value.String())
	m.set(&item.ReferenceText, reference)
	m.set(&item.Reference, target.String())
	if owner != nil {
		index := owner.part.(*model.IndexNote)
		index.Items = append(index.Items, item)
	}
}

func hasPointer(ref fragment.Fragment) bool {
	for child := range ref[1:].Children() {
		if child[0].Matches("ptr") {
			return true
		}
	}
	return false
}
