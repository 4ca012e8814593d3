package toolkit

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// inSequence sorts rows by sequence number, the oldest first among equals.
func inSequence[T interface{ sequence() *sequenced }](rows []T) []T {
	slices.SortStableFunc(rows, func(a, b T) int { return cmp.Compare(a.sequence().SequenceNumber.n, b.sequence().SequenceNumber.n) })
	return rows
}

// collapse keeps one row for each sequence number, as the migrator's sorted sets do.
func collapse[T interface{ sequence() *sequenced }](m *migrator, rows []T) []T {
	kept := rows[:0]
	for _, r := range inSequence(rows) {
		this := r.sequence()
		if len(kept) > 0 {
			if last := kept[len(kept)-1].sequence(); last.SequenceNumber.n == this.SequenceNumber.n {
				m.report(this.row, ruleCollapsed, "This is not copied, because it has the same sequence number, %v, as %s.", this.SequenceNumber, m.db.mention(last.row))
				continue
			}
		}
		kept = append(kept, r)
	}
	return kept
}

// notes converts the notes of a resource, component or digital object.
func (m *migrator) notes(o owner) model.Notes {
	var plain, structured []*note
	for _, n := range m.db.notesOf.of(o) {
		switch n.Kind {
		case plainNote:
			plain = append(plain, n)
		case externalReference:
			m.stop(n.row, "It can copy an external document only from an accession. Delete this row, or move its address to a note.")
		default:
			structured = append(structured, n)
		}
	}
	var notes model.Notes
	for _, n := range collapse(m, plain) {
		notes = append(notes, m.plainNote(n, o.kind == objectKind))
	}
	for _, n := range collapse(m, structured) {
		if converted := m.structuredNote(n); converted != nil {
			notes = append(notes, converted)
		}
	}
	return notes
}

func (n *note) header() model.NoteHeader {
	return model.NoteHeader{Origin: n.origin(), Label: n.Title, Publish: n.InternalOnly != yes}
}

func (m *migrator) plainNote(n *note, ofObject bool) model.Note {
	if n.InternalOnly == null {
		m.stop(n.row, "The note's Internal Only box is neither ticked nor clear: column internalOnly is NULL.")
	}
	m.reviewMarkup(n.row, n.NoteContent)
	typeName := n.typeName(m.db)
	codes, known := m.noteCodes[n.NotesEtcTypeID]
	if !known {
		codes = noteCodes(typeName)
		m.noteCodes[n.NotesEtcTypeID] = codes
	}
	noteType := func(found, general string) string {
		if strings.EqualFold(typeName, "General note") {
			return general
		}
		if found == general {
			found = ""
		}
		return m.matched(n.row, "note type", typeName, found, general)
	}
	if !ofObject && (n.MultiPart == yes || codes.single == "") {
		return &model.MultipartNote{NoteHeader: n.header(), NoteType: noteType(codes.multi, "odd"), Subnotes: m.subnotes(n)}
	}
	for _, part := range m.db.notesOf.of(owner{n.id, noteKind}) {
		m.report(part.row, ruleDropped, "This part is not copied, because its note becomes one that holds only its own text.")
	}
	content := []string{m.invent(n.row, "note content", n.NoteContent, "no content")}
	if ofObject {
		return &model.DigitalObjectNote{NoteHeader: n.header(), NoteType: noteType(codes.object, "note"), Content: content}
	}
	return &model.SinglepartNote{NoteHeader: n.header(), NoteType: codes.single, Content: content}
}

func (m *migrator) subnotes(n *note) model.Subnotes {
	publish := n.InternalOnly != yes
	var parts model.Subnotes
	if n.NoteContent != "" {
		parts = append(parts, &model.TextSubnote{Publish: publish, Content: n.NoteContent})
	}
	for _, child := range inSequence(m.db.notesOf.of(owner{n.id, noteKind})) {
		if part := m.subnote(child, publish); part != nil {
			parts = append(parts, part)
			if publish && child.InternalOnly == yes {
				m.report(child.row, rulePublished, "This part of a note is marked internal only, but will be published with the rest of its note.")
			}
		}
	}
	if parts == nil {
		parts = append(parts, &model.TextSubnote{Publish: publish, Content: m.invent(n.row, "note content", "", "No Subnote Content")})
	}
	return parts
}

// subnote returns nil for a part that does not arrive.
func (m *migrator) subnote(n *note, publish bool) model.Subnote {
	title := func() string { return m.invent(n.row, "title", n.Title, "Missing Title") }
	switch n.Kind {
	case orderedList:
		return &model.OrderedList{
			Origin: n.origin(), Publish: publish, Title: title(), Enumeration: m.invent(n.row, "numeration", n.Numeration, "null"),
			Items: m.itemValues(m.db.orderedItemsOf.ofID(n.id)),
		}
	case definitionList:
		list := &model.DefinedList{Origin: n.origin(), Publish: publish, Title: title()}
		for _, i := range collapse(m, m.db.definitionItemsOf.ofID(n.id)) {
			m.reviewMarkup(i.row, i.ItemValue)
			list.Items = append(list.Items, &model.DefinedItem{Origin: i.origin(), Label: i.Label, Value: i.ItemValue})
		}
		m.drop(n.row, "text of the list", n.Note, "")
		return list
	case chronology:
		return &model.Chronology{Origin: n.origin(), Publish: publish, Title: title(), Items: m.chronologyItems(n)}
	case bibliography, indexNote:
		m.reject(n.row, "ArchivesSpace is likely to reject a note that has this %s as one of its parts.", noteKindNames[n.Kind])
		return nil
	}
	if n.NoteContent == "" {
		m.report(n.row, ruleDropped, "This part of a note has no text, and is not copied.")
		return nil
	}
	m.reviewMarkup(n.row, n.NoteContent)
	return &model.TextSubnote{Publish: publish, Content: n.NoteContent}
}

func (m *migrator) itemValues(items []*listItem) []string {
	var values []string
	for _, i := range collapse(m, items) {
		m.reviewMarkup(i.row, i.ItemValue)
		values = append(values, i.ItemValue)
	}
	return values
}

func (m *migrator) chronologyItems(n *note) []*model.ChronologyItem {
	var items []*model.ChronologyItem
	for _, i := range collapse(m, m.db.chronologyItemsOf.ofID(n.id)) {
		item := &model.ChronologyItem{Origin: i.origin(), EventDate: i.EventDate}
		for _, e := range collapse(m, m.db.eventsOf.ofID(i.id)) {
			item.Events = append(item.Events, e.EventDescription)
		}
		items = append(items, item)
	}
	return items
}

// structuredNote returns nil for a kind that ArchivesSpace has only as part of another note.
func (m *migrator) structuredNote(n *note) model.Note {
	var content []string
	if n.Note != "" {
		m.reviewMarkup(n.row, n.Note)
		content = []string{n.Note}
	}
	switch n.Kind {
	case bibliography:
		return &model.BibliographyNote{NoteHeader: n.header(), Content: content, Items: m.itemValues(m.db.bibItemsOf.ofID(n.id))}
	case indexNote:
		return &model.IndexNote{NoteHeader: n.header(), Content: content, Items: m.indexItems(n)}
	}
	m.reject(n.row, "This %s is not inside a multi-part note, so it is sent without a note type, and ArchivesSpace is likely to reject its record.", cmp.Or(noteKindNames[n.Kind], "row"))
	return nil
}

func (m *migrator) indexItems(n *note) []*model.IndexItem {
	var items []*model.IndexItem
	references := 0
	for _, i := range collapse(m, m.db.indexItemsOf.ofID(n.id)) {
		found := cmp.Or(indexPhrases.find(i.ItemType), indexTypes.match(i.ItemType))
		items = append(items, &model.IndexItem{
			Origin: i.origin(), ItemType: m.matched(i.row, "item type", i.ItemType, found, "title"),
			Value: i.ItemValue, Reference: i.Reference, ReferenceText: i.ReferenceText,
		})
		if !blank(i.Reference) {
			references++
		}
	}
	if references > 0 {
		m.report(n.row, ruleCrossReference, "The index has %s to persistent IDs, which the migrator changes or drops.", count(references, "reference"))
	}
	return items
}

var referenceTarget = regexp.MustCompile(`<(?:ref|ptr)\b[^>]*\starget\s*=\s*["']([^"']+)`)

func (m *migrator) reviewMarkup(at row, text string) {
	if !strings.Contains(text, "<") {
		return
	}
	if match := referenceTarget.FindStringSubmatch(text); match != nil {
		m.report(at, ruleCrossReference, "The text refers to the persistent ID %s, which the migrator changes or drops.", quote(match[1]))
	}
	if strings.Contains(text, " ns2:") {
		m.reportOnce(at, ruleMarkup, "A link in the text has attributes that begin with ns2:.")
	}
}
