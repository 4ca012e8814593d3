package mapping

import (
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// list makes a defined list only of @type="deflist". Without it, the pairs in the list are dropped.
func (m *mapper) list() {
	if m.attrOr("type", "") == "deflist" {
		m.openList(&model.DefinedList{Origin: m.origin(), Publish: m.published()}, "odd")
		return
	}
	list := &model.OrderedList{Origin: m.origin(), Publish: m.published()}
	m.openList(list, "odd")
	m.putAttr(&list.Enumeration, "numeration")
}

func (m *mapper) chronlist() {
	m.openList(&model.Chronology{Origin: m.origin(), Publish: m.published()}, "chronlist")
}

// openList adds a list to the multipart note around it, or else to a new one of the given type.
func (m *mapper) openList(list model.Subnote, noteType string) {
	var rest *model.TextSubnote
	f := m.enclosing(holds[*model.MultipartNote])
	usage := &listUsage{}
	if f != nil {
		rest = m.split(f, m.tag.name)
	} else {
		usage.dropped = m.openNote(&model.MultipartNote{NoteType: noteType}, m.record()) == nil
		f = m.top()
		f.text = &noteText{}
	}
	m.open(list, f, m.published()).list = usage
	f.text.lastList = usage
	note := f.part.(*model.MultipartNote)
	if note.Subnotes = append(note.Subnotes, list); rest != nil {
		note.Subnotes = append(note.Subnotes, rest)
	}
}

// newItem adds an empty item for a <defitem> or a <chronitem>.
func (m *mapper) newItem() {
	f := m.top()
	f.term, f.value = textUse{}, textUse{}
	holder := m.holder()
	holder.blankItems = true
	switch list := f.part.(type) {
	case *model.DefinedList:
		list.Items = append(list.Items, &model.DefinedItem{Origin: m.origin()})
	case *model.Chronology:
		list.Items = append(list.Items, &model.ChronologyItem{Origin: m.origin()})
	case *model.OrderedList:
		holder.blanks = append(holder.blanks, blank{list: &list.Items, index: len(list.Items)})
		list.Items = append(list.Items, "")
	case *model.BibliographyNote, *model.IndexNote:
	case nil:
		m.misplaced(nilError("items"))
	default:
		m.misplaced("undefined method `items' for #<JSONModel(:" + f.part.RecordType() + ")>")
	}
}

func (m *mapper) item() {
	f := m.top()
	if revision := m.revision("description"); revision != nil {
		m.set(&revision.Description, m.prose())
		m.overwrite(&f.value, f)
	} else if item := m.definedItem(); item != nil {
		m.put(&item.Value, m.prose())
		m.overwrite(&f.value, f)
	} else if list, ok := f.part.(*model.OrderedList); ok && m.within(0) == "list" {
		m.push(&list.Items, rubytext.StripLines(m.inner()))
		m.keep(m.element, f)
	}
}

func (m *mapper) label() {
	if item := m.definedItem(); item != nil {
		m.put(&item.Label, m.prose())
		m.overwrite(&m.top().term, m.top())
	}
}

func (m *mapper) definedItem() *model.DefinedItem {
	if list, ok := m.top().part.(*model.DefinedList); ok && m.within(0) == "defitem" && len(list.Items) > 0 {
		return list.Items[len(list.Items)-1]
	}
	return nil
}

func (m *mapper) event() {
	if within := m.within(0); within != "eventgrp" && within != "chronitem" {
		return
	}
	list, ok := m.top().part.(*model.Chronology)
	if !ok || len(list.Items) == 0 {
		m.misplaced(nilError("[]"))
		return
	}
	m.push(&list.Items[len(list.Items)-1].Events, m.prose())
	m.keep(m.element, m.top())
}

// date serves the header, a revision and a chronology. There, a <date> inside an event replaces the item's own.
func (m *mapper) date() {
	f := m.top()
	if revision := m.revision("date"); revision != nil {
		m.set(&revision.Date, m.prose())
		m.overwrite(&f.term, f)
	}
	switch part := f.part.(type) {
	case *model.Resource:
		if m.within(0) == "publicationstmt" {
			m.fill(&part.FindingAidDate, rubytext.StripLines(m.inner()))
		}
	case *model.Chronology:
		if len(part.Items) == 0 {
			m.misplaced(nilError("[]="))
			return
		}
		m.put(&part.Items[len(part.Items)-1].EventDate, m.inner())
		m.overwrite(&f.term, f)
	}
}
