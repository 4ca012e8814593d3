package migration

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// notes converts the notes of a resource, component or digital object.
func (m *migrator) notes(o records.Owner) model.Notes {
	var plain, structured []*records.Note
	for _, n := range m.db.NotesOf.Of(o) {
		switch n.Kind {
		case records.PlainNote:
			plain = append(plain, n)
		case records.ExternalReference:
			m.stop(n.Row, nil,
				"It can copy an external document only from an accession. Delete this row, or move its address to a "+
					"note.")
		case records.Bibliography, records.IndexNote, records.Chronology, records.OrderedList, records.DefinitionList:
			structured = append(structured, n)
		default:
			m.stop(n.Row, nil, "Column descriminator is %q, which is no kind of note.", n.Kind)
		}
	}
	var notes model.Notes
	for _, n := range onePerSequence(m, plain) {
		notes = append(notes, m.plainNote(n, o.Kind == records.ObjectKind))
	}
	for _, n := range onePerSequence(m, structured) {
		if n.Kind == records.IndexNote && o.Kind == records.ObjectKind {
			m.reject(n.Row, "ArchivesSpace rejects a digital object that has an index.")
		}
		if converted := m.structuredNote(n); converted != nil {
			notes = append(notes, converted)
		}
	}
	return notes
}

func noteHeader(n *records.Note) model.NoteHeader {
	return model.NoteHeader{Origin: n.Origin(), Label: n.Title, Publish: n.InternalOnly != records.Yes}
}

func (m *migrator) plainNote(n *records.Note, ofObject bool) model.Note {
	if n.InternalOnly == records.Null {
		m.stopAtNullPrivacy(n.Row, "note")
	}
	m.reviewMarkup(n.Row, n.NoteContent)
	typeName := n.TypeName(m.db)
	codes, known := m.noteCodes[n.NotesEtcTypeID]
	if !known {
		codes = vocabulary.NoteCodes(typeName)
		m.noteCodes[n.NotesEtcTypeID] = codes
	}
	noteType := func(found, general string) string {
		if strings.EqualFold(typeName, "General note") {
			return general
		}
		if strings.EqualFold(typeName, "Language of Materials note") {
			m.reportOnce(n.Row, ruleValueChanged,
				"ArchivesSpace 2.7 has no note on the language of the materials, so this becomes a general note.")
			return general
		}
		if found == general {
			found = ""
		}
		return m.matched(n.Row, "note type", typeName, found, general)
	}
	if !ofObject && (n.MultiPart == records.Yes || codes.Single == "") {
		return &model.MultipartNote{
			NoteHeader: noteHeader(n), NoteType: noteType(codes.Multi, "odd"), Subnotes: m.subnotes(n),
		}
	}
	for _, part := range m.db.NotesOf.Of(n.AsOwner()) {
		m.report(part.Row, ruleDropped,
			"This part is not copied, because its note becomes one that holds only its own text.")
	}
	content := []string{m.invent(n.Row, "note content", n.NoteContent, "no content")}
	if ofObject {
		return &model.DigitalObjectNote{
			NoteHeader: noteHeader(n), NoteType: noteType(codes.Object, "note"), Content: content,
		}
	}
	return &model.SinglepartNote{NoteHeader: noteHeader(n), NoteType: codes.Single, Content: content}
}

func (m *migrator) subnotes(n *records.Note) model.Subnotes {
	publish := n.InternalOnly != records.Yes
	var parts model.Subnotes
	if n.NoteContent != "" {
		parts = append(parts, &model.TextSubnote{Publish: publish, Content: n.NoteContent})
	}
	for _, child := range inSequence(m.db.NotesOf.Of(n.AsOwner())) {
		if part := m.subnote(child, publish); part != nil {
			parts = append(parts, part)
			if publish && child.InternalOnly == records.Yes {
				m.report(child.Row, rulePublished,
					"This part of a note is marked internal only, but will be published with the rest of its note.")
			}
		}
	}
	if parts == nil {
		parts = append(parts,
			&model.TextSubnote{Publish: publish, Content: m.invent(n.Row, "note content", "", "No Subnote Content")})
	}
	return parts
}

// subnote returns nil for a part that does not arrive.
func (m *migrator) subnote(n *records.Note, publish bool) model.Subnote {
	title := func() string { return m.invent(n.Row, "title", n.Title, "Missing Title") }
	switch n.Kind {
	case records.OrderedList:
		return &model.OrderedList{
			Origin: n.Origin(), Publish: publish, Title: title(),
			Enumeration: m.inventIfEmpty(n.Row, "numeration", n.Numeration, "null"),
			Items:       m.itemValues(m.db.OrderedItemsOf.OfID(n.ID)),
		}
	case records.DefinitionList:
		list := &model.DefinedList{Origin: n.Origin(), Publish: publish, Title: title()}
		for _, i := range onePerSequence(m, m.db.DefinitionItemsOf.OfID(n.ID)) {
			m.reviewMarkup(i.Row, i.ItemValue)
			if m.batch == nil && i.Label == "" && i.ItemValue == "" { // ArchivesSpace passes over what is wholly empty
				continue
			}
			list.Items = append(list.Items, &model.DefinedItem{Origin: i.Origin(), Label: i.Label, Value: i.ItemValue})
		}
		m.drop(n.Row, "text of the list", n.Note, "")
		return list
	case records.Chronology:
		return &model.Chronology{Origin: n.Origin(), Publish: publish, Title: title(), Items: m.chronologyItems(n)}
	case records.Bibliography, records.IndexNote:
		m.reject(n.Row, "ArchivesSpace rejects a note that has this %s as one of its parts.",
			records.NoteKindNames[n.Kind])
		return nil
	}
	if n.NoteContent == "" {
		m.report(n.Row, ruleDropped, "This part of a note has no text, and is not copied.")
		return nil
	}
	m.reviewMarkup(n.Row, n.NoteContent)
	return &model.TextSubnote{Publish: publish, Content: n.NoteContent}
}

func (m *migrator) itemValues(items []*records.ListItem) []string {
	var values []string
	for _, i := range onePerSequence(m, items) {
		m.reviewMarkup(i.Row, i.ItemValue)
		values = append(values, i.ItemValue)
	}
	return values
}

func (m *migrator) chronologyItems(n *records.Note) []*model.ChronologyItem {
	var items []*model.ChronologyItem
	for _, i := range onePerSequence(m, m.db.ChronologyItemsOf.OfID(n.ID)) {
		item := &model.ChronologyItem{Origin: i.Origin(), EventDate: i.EventDate}
		for _, e := range ignoringSequence(m, i.Row, "events", m.db.EventsOf.OfID(i.ID)) {
			item.Events = append(item.Events, e.EventDescription)
		}
		items = append(items, item)
	}
	return items
}

// structuredNote returns nil for a kind that ArchivesSpace has only as part of another note.
func (m *migrator) structuredNote(n *records.Note) model.Note {
	var content []string
	if n.Note != "" {
		m.reviewMarkup(n.Row, n.Note)
		content = []string{n.Note}
	}
	switch n.Kind {
	case records.Bibliography:
		return &model.BibliographyNote{
			NoteHeader: noteHeader(n), Content: content, Items: m.itemValues(m.db.BibItemsOf.OfID(n.ID)),
		}
	case records.IndexNote:
		return &model.IndexNote{NoteHeader: noteHeader(n), Content: content, Items: m.indexItems(n)}
	}
	m.reject(n.Row,
		"This %s is not inside a multi-part note, so it is sent without a note type, and ArchivesSpace "+
			"rejects its record.", records.NoteKindNames[n.Kind])
	return nil
}

func (m *migrator) indexItems(n *records.Note) []*model.IndexItem {
	var items []*model.IndexItem
	references := 0
	for _, i := range onePerSequence(m, m.db.IndexItemsOf.OfID(n.ID)) {
		found := cmp.Or(vocabulary.IndexPhrases.Find(i.ItemType), vocabulary.IndexTypes.Match(i.ItemType))
		items = append(items, &model.IndexItem{
			Origin: i.Origin(), ItemType: m.matched(i.Row, "item type", i.ItemType, found, "title"),
			Value: i.ItemValue, Reference: i.Reference, ReferenceText: i.ReferenceText,
		})
		if !text.Blank(i.Reference) {
			references++
		}
	}
	if references > 0 {
		m.report(n.Row, ruleCrossReference, "The index has %s to persistent IDs, which the migrator changes or drops.",
			describe.Count(references, "reference"))
	}
	return items
}

var referenceTarget = regexp.MustCompile(`<(?:ref|ptr)\b[^>]*\starget\s*=\s*["']([^"']+)`)

func (m *migrator) reviewMarkup(at records.Row, content string) {
	if !strings.Contains(content, "<") {
		return
	}
	if match := referenceTarget.FindStringSubmatch(content); match != nil {
		m.report(at, ruleCrossReference,
			"The text refers to the persistent ID %s, which the migrator changes or drops.", text.Quote(match[1]))
	}
	if strings.Contains(content, " ns2:") {
		m.reportOnce(at, ruleMarkup, "A link in the text has attributes that begin with ns2:.")
	}
}
