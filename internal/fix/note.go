package fix

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// noteRoom is how much source goes into one note. It leaves room, below the importer's 65,000 characters, for escapes.
const noteRoom = 30_000

// A note is a new note, for words that the importer would not keep where they stand.
type note struct {
	notePlace
	blocks []string
	size   int
}

// Notes with the same notePlace are made into one.
type notePlace struct {
	at         int
	beside     node // whose indentation it takes
	name, head string
	internal   bool
}

func (n *note) markup(lead, step string) string {
	var b strings.Builder
	b.WriteString(lead + "<" + n.name)
	if n.internal {
		b.WriteString(attribute("audience", "internal"))
	}
	b.WriteString(">")
	if n.head != "" {
		b.WriteString(lead + step + element("head", escapeText(n.head)))
	}
	for _, block := range n.blocks {
		b.WriteString(lead + step + block)
	}
	b.WriteString(lead + "</" + n.name + ">")
	return b.String()
}

// A noteBook holds the new notes of a round.
type noteBook struct {
	notes  []note // that may yet be added to
	latest map[notePlace]int
}

func (e *editor) bookNote(n note) {
	b := &e.notes
	if i, ok := b.latest[n.notePlace]; ok && b.notes[i].size+n.size <= noteRoom {
		b.notes[i].blocks, b.notes[i].size = append(b.notes[i].blocks, n.blocks...), b.notes[i].size+n.size
		return
	}
	if len(b.notes) > 1000 || b.latest == nil { // places come in the order of the source, so old ones do not return
		e.writeNotes()
	}
	b.latest[n.notePlace] = len(b.notes)
	b.notes = append(b.notes, n)
}

// writeNotes turns the notes so far into edits.
func (e *editor) writeNotes() {
	for _, n := range e.notes.notes {
		e.edits = append(e.edits, edit{span{Start: n.at, End: n.at}, n.markup(e.lead(n.beside), e.step(n.beside))})
	}
	e.notes = noteBook{e.notes.notes[:0], map[notePlace]int{}}
}

// hasPlaceForNote reports whether n belongs to a collection that a note can be added to.
func hasPlaceForNote(n node) bool { return firstElement(unitOf(n)).Exists() }

// placeNear returns the place for a general note in the record of n: after the part of the record that n is in.
func (e *editor) placeNear(n node) notePlace {
	unit := unitOf(n)
	part := n
	for part.Exists() && part.Parent() != unit {
		part = part.Parent()
	}
	if did := unit.Child("did"); part.Kind() != ead2002.ElementNode || part.Index() < did.Index() {
		part = cmp.Or(did, firstElement(unit))
	}
	place := notePlace{at: e.spanOf(part).End, beside: part, name: "odd", internal: sensitive(n)}
	if part.Name() == "dsc" || part.IsComponent() {
		place.at = e.spaceBefore(e.spanOf(part).Start)
	}
	return place
}

func (e *editor) addNote(place notePlace, blocks ...string) {
	n := note{notePlace: place, blocks: blocks}
	for _, block := range blocks {
		n.size += len(block)
	}
	if len(blocks) > 0 {
		e.draft.notes = append(e.draft.notes, n)
	}
}

// noteOn puts blocks into a general note of the record that n belongs to. The note is internal if any part of n is.
func (e *editor) noteOn(n node, head string, blocks ...string) {
	place := e.placeNear(n)
	place.head = head
	e.addNote(place, blocks...)
}

// staffNoteOn is noteOn for a line of text that the public did not see before.
func (e *editor) staffNoteOn(n node, head, text string) {
	place := e.placeNear(n)
	place.head, place.internal = head, true
	e.addNote(place, element("p", escapeText(text)))
}

// keepInNote copies a node's words into a note. Those of the header go to the finding aid's own note, unless they are internal.
func (e *editor) keepInNote(n node) {
	if !n.Ancestor("eadheader").Exists() && !n.Ancestor("titlepage").Exists() || sensitive(n) || !e.findingAidNote(n) {
		e.noteOn(n, headFor(n), e.paragraphs(n)...)
	}
}

// moveToNote takes a node out, and keeps its words in a note.
func (e *editor) moveToNote(n node) {
	e.keepInNote(n)
	e.remove(n)
}

// findingAidNote adds the words of n to the header's <notestmt>, and reports whether it could.
func (e *editor) findingAidNote(n node) bool {
	filedesc := n.Ancestor("ead").Child("eadheader").Child("filedesc")
	statement, text := filedesc.Child("notestmt"), strings.TrimSpace(e.phrases(n))
	if !filedesc.Exists() || sensitive(statement) || statement.Contains(n) || len(e.draft.header.paragraphs)+len(text)+len(e.raw(e.spanOf(statement))) > noteRoom {
		return false
	}
	if head := headFor(n); head != "" {
		text = escapeText(head) + ": " + text
	}
	e.draft.header = headerNote{filedesc, e.draft.header.paragraphs + element("p", text)}
	return true
}

// A headerNote is what a draft adds to the note of the finding aid.
type headerNote struct {
	filedesc   node
	paragraphs string
}

// draftHeaderNote adds to the last <note>, since the importer joins separate ones with nothing between them.
func (e *editor) draftHeaderNote() {
	filedesc, paragraph := e.draft.header.filedesc, e.draft.header.paragraphs
	if paragraph == "" {
		return
	}
	statement := filedesc.Child("notestmt")
	switch last := lastOf(named(statement, "note")); {
	case last.Exists():
		e.appendChild(last, paragraph)
	case statement.Exists():
		e.claim(statement, "note")
		e.appendChild(statement, element("note", paragraph))
	default:
		e.claim(filedesc, "notestmt")
		e.appendChild(filedesc, element("notestmt", element("note", paragraph)))
	}
}

// heads says what an element was, once its words stand in a note.
var heads = map[string]string{
	"unittitle": "Other title", "unitid": "Identifier", "unitdate": "Date", "origination": "Creator", "container": "Container",
	"physdesc": "Physical description", "extent": "Extent", "langmaterial": "Language", "controlaccess": "Index terms",
	"dao": "Digital object", "daogrp": "Digital object", "daoloc": "Digital object", "abstract": "Abstract", "physloc": "Location",
	"titleproper": "Finding aid title", "subtitle": "Finding aid subtitle", "author": "Finding aid author", "sponsor": "Sponsor",
	"eadid": "EAD ID", "descrules": "Description rules", "langusage": "Language of description", "change": "Revision",
	"editionstmt": "Edition", "seriesstmt": "Series", "publicationstmt": "Publication", "notestmt": "Finding aid note",
}

// headFor returns the label that the file gives to n or to the element around it, or else a word for its kind.
func headFor(n node) string {
	for ; n.Exists() && !isUnit(n); n = n.Parent() {
		if head := heads[n.Name()]; head != "" {
			if label := strings.TrimRight(oneLine(n.Value("label")), ": "); label != "" && n.Name() != "container" && n.Name() != "daoloc" {
				return shorten(label, maxField)
			}
			return head
		}
	}
	return ""
}

// paragraphs returns the words and links of a node as paragraphs that can stand in any note.
func (e *editor) paragraphs(n node) (blocks []string) {
	if !hasSubstance(n) {
		return nil
	}
	if name := n.Name(); isText(n) || hasLooseText(n) || grammar.AllowsText(name) || name == "row" || name == "defitem" || name == "chronitem" || name == "change" || !firstElement(n).Exists() {
		var b strings.Builder
		if grammar.AllowsChild("extent", name) {
			e.writePhrase(&b, n)
		} else {
			b.WriteString(e.phrases(n))
		}
		return []string{"<p" + e.targetID(n, b.String()) + ">" + strings.TrimSpace(b.String()) + "</p>"}
	}
	for child := range n.Children() {
		blocks = append(blocks, e.paragraphs(child)...)
	}
	return blocks
}

// phrases returns the source inside a node with only the markup that does no harm anywhere: emphasis, titles and links.
func (e *editor) phrases(n node) string {
	if isText(n) {
		return e.raw(e.spanOf(n))
	}
	var b strings.Builder
	for child := range n.Children() {
		e.writePhrase(&b, child)
	}
	return b.String()
}

func (e *editor) writePhrase(b *strings.Builder, n node) {
	keepTags := grammar.AllowsChild("extent", n.Name()) && n.Name() != "linkgrp" && n.Name() != "archref" && n.Name() != "bibref"
	switch {
	case isText(n):
		b.WriteString(e.raw(e.spanOf(n)))
	case n.Kind() != ead2002.ElementNode:
	case keepTags && !holds(n, func(inside node) bool {
		return inside != n && inside.Kind() != ead2002.TextNode && inside.Name() != "emph" && inside.Name() != "lb"
	}):
		b.WriteString(e.raw(e.spanOf(n)))
	default:
		if b.Len() > 0 && startsApart(n) && strings.TrimRight(b.String(), xmlSpace) == b.String() {
			b.WriteByte(' ')
		}
		for child := range n.Children() {
			e.writePhrase(b, child)
		}
		if address := linkValue(n, "href"); predict.HasWords(address) {
			b.WriteString(" (" + escapeText(address) + ")")
		}
	}
}
