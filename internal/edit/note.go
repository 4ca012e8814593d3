package edit

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// NoteRoom is how much source goes into one note. It leaves room, below the importer's 65,000 characters, for escapes.
const NoteRoom = 30_000

// A note is a new note, for words that the importer would not keep where they stand.
type note struct {
	NotePlace
	blocks []string
	size   int
}

// A NotePlace says where a new note goes, and what kind it is. Notes with the same one are made into one.
type NotePlace struct {
	at         int
	beside     ead2002.Node // whose indentation it takes
	Name, Head string
	Internal   bool
}

func (n *note) markup(lead, step string) string {
	var b strings.Builder
	b.WriteString(lead + "<" + n.Name)
	if n.Internal {
		b.WriteString(Attribute("audience", "internal"))
	}
	b.WriteString(">")
	if n.Head != "" {
		b.WriteString(lead + step + Element("head", EscapeText(n.Head)))
	}
	for _, block := range n.blocks {
		b.WriteString(lead + step + block)
	}
	b.WriteString(lead + "</" + n.Name + ">")
	return b.String()
}

// A newNotes holds the new notes of a round.
type newNotes struct {
	notes  []note // that may yet be added to
	latest map[NotePlace]int
}

func (e *Editor) acceptNote(n note) {
	b := &e.notes
	if i, ok := b.latest[n.NotePlace]; ok && b.notes[i].size+n.size <= NoteRoom {
		b.notes[i].blocks, b.notes[i].size = append(b.notes[i].blocks, n.blocks...), b.notes[i].size+n.size
		return
	}
	if len(b.notes) > 1000 || b.latest == nil { // places come in the order of the source, so old ones do not return
		e.writeNotes()
	}
	b.latest[n.NotePlace] = len(b.notes)
	b.notes = append(b.notes, n)
}

// writeNotes turns the notes so far into edits.
func (e *Editor) writeNotes() {
	for _, n := range e.notes.notes {
		e.edits = append(e.edits,
			Edit{finding.Span{Start: n.at, End: n.at}, n.markup(e.Indent(n.beside), e.indentStep(n.beside))})
	}
	e.notes = newNotes{e.notes.notes[:0], map[NotePlace]int{}}
}

// PlaceNear returns the place for a general note in the record of n: after the part of the record that n is in.
func (e *Editor) PlaceNear(n ead2002.Node) NotePlace {
	unit := ead.UnitOf(n)
	part := n
	for part.Exists() && part.Parent() != unit {
		part = part.Parent()
	}
	if did := unit.Child("did"); part.Kind() != ead2002.ElementNode || part.Index() < did.Index() {
		part = cmp.Or(did, ead.FirstElement(unit))
	}
	place := NotePlace{at: e.SpanOf(part).End, beside: part, Name: "odd", Internal: ead.Sensitive(n)}
	if part.Name() == "dsc" || part.IsComponent() {
		place.at = e.SpaceBefore(e.SpanOf(part).Start)
	}
	return place
}

// AddNote drafts a new note of some blocks, if there are any.
func (e *Editor) AddNote(place NotePlace, blocks ...string) {
	n := note{NotePlace: place, blocks: blocks}
	for _, block := range blocks {
		n.size += len(block)
	}
	if len(blocks) > 0 {
		e.draft.notes = append(e.draft.notes, n)
	}
}

// NoteOn puts blocks into a general note of the record that n belongs to. The note is internal if any part of n is.
func (e *Editor) NoteOn(n ead2002.Node, head string, blocks ...string) {
	place := e.PlaceNear(n)
	place.Head = head
	e.AddNote(place, blocks...)
}

// StaffNoteOn is NoteOn for a line of text that the public did not see before.
func (e *Editor) StaffNoteOn(n ead2002.Node, head, text string) {
	place := e.PlaceNear(n)
	place.Head, place.Internal = head, true
	e.AddNote(place, Element("p", EscapeText(text)))
}

// KeepInNote copies a node's words into a note. Those of the header go to the finding aid's own note, unless they are
// internal.
func (e *Editor) KeepInNote(n ead2002.Node) {
	if !n.Ancestor("eadheader").Exists() && !n.Ancestor("titlepage").Exists() || ead.Sensitive(n) ||
		!e.findingAidNote(n) {
		e.NoteOn(n, HeadFor(n), e.Paragraphs(n)...)
	}
}

// MoveToNote takes a node out, and keeps its words in a note.
func (e *Editor) MoveToNote(n ead2002.Node) {
	e.KeepInNote(n)
	e.Remove(n)
}

// findingAidNote adds the words of n to the header's <notestmt>, and reports whether it could.
func (e *Editor) findingAidNote(n ead2002.Node) bool {
	filedesc := n.Ancestor("ead").Child("eadheader").Child("filedesc")
	statement, text := filedesc.Child("notestmt"), strings.TrimSpace(e.Phrases(n))
	if !filedesc.Exists() || ead.Sensitive(statement) || statement.Contains(n) ||
		len(e.draft.header.paragraphs)+len(text)+len(e.Raw(e.SpanOf(statement))) > NoteRoom {
		return false
	}
	if head := HeadFor(n); head != "" {
		text = EscapeText(head) + ": " + text
	}
	e.draft.header = headerNote{filedesc, e.draft.header.paragraphs + Element("p", text)}
	return true
}

// A headerNote is what a draft adds to the note of the finding aid.
type headerNote struct {
	filedesc   ead2002.Node
	paragraphs string
}

// draftHeaderNote adds to the last <note>, since the importer joins separate ones with nothing between them.
func (e *Editor) draftHeaderNote() {
	filedesc, paragraph := e.draft.header.filedesc, e.draft.header.paragraphs
	if paragraph == "" {
		return
	}
	statement := filedesc.Child("notestmt")
	switch last := ead.LastOf(ead.Named(statement, "note")); {
	case last.Exists():
		e.AppendChild(last, paragraph)
	case statement.Exists():
		e.Reserve(statement, "note")
		e.AppendChild(statement, Element("note", paragraph))
	default:
		e.Reserve(filedesc, "notestmt")
		e.AppendChild(filedesc, Element("notestmt", Element("note", paragraph)))
	}
}

// Heads says what an element was, once its words stand in a note.
var Heads = map[string]string{
	"unittitle": "Other title", "unitid": "Identifier", "unitdate": "Date", "origination": "Creator",
	"container": "Container",
	"physdesc":  "Physical description", "extent": "Extent", "langmaterial": "Language", "controlaccess": "Index terms",
	"dao": "Digital object", "daogrp": "Digital object", "daoloc": "Digital object", "abstract": "Abstract",
	"physloc":     "Location",
	"titleproper": "Finding aid title", "subtitle": "Finding aid subtitle", "author": "Finding aid author",
	"sponsor": "Sponsor",
	"eadid":   "EAD ID", "descrules": "Description rules", "langusage": "Language of description", "change": "Revision",
	"editionstmt": "Edition", "seriesstmt": "Series", "publicationstmt": "Publication", "notestmt": "Finding aid note",
}

// HeadFor returns the label that the file gives to n or to the element around it, or else a word for its kind.
func HeadFor(n ead2002.Node) string {
	for ; n.Exists() && !ead.IsUnit(n); n = n.Parent() {
		if head := Heads[n.Name()]; head != "" {
			label := strings.TrimRight(prose.OneLine(n.Value("label")), ": ")
			if label != "" && n.Name() != "container" && n.Name() != "daoloc" {
				return prose.CutToFit(label, prose.MaxField)
			}
			return head
		}
	}
	return ""
}

// Paragraphs returns the words and links of a node as paragraphs that can stand in any note.
func (e *Editor) Paragraphs(n ead2002.Node) (blocks []string) {
	if !ead.HasSubstance(n) {
		return nil
	}
	name := n.Name()
	isEntry := name == "row" || name == "defitem" || name == "chronitem" || name == "change"
	if isEntry || ead.IsText(n) || ead.HasLooseText(n) || grammar.AllowsText(name) || !ead.FirstElement(n).Exists() {
		var b strings.Builder
		if grammar.AllowsChild("extent", name) {
			e.writePhrase(&b, n)
		} else {
			b.WriteString(e.Phrases(n))
		}
		return []string{"<p" + e.targetID(n, b.String()) + ">" + strings.TrimSpace(b.String()) + "</p>"}
	}
	for child := range n.Children() {
		blocks = append(blocks, e.Paragraphs(child)...)
	}
	return blocks
}

// Phrases returns the source inside a node with only the markup that does no harm anywhere: emphasis, titles and links.
func (e *Editor) Phrases(n ead2002.Node) string {
	if ead.IsText(n) {
		return e.Raw(e.SpanOf(n))
	}
	var b strings.Builder
	for child := range n.Children() {
		e.writePhrase(&b, child)
	}
	return b.String()
}

func (e *Editor) writePhrase(b *strings.Builder, n ead2002.Node) {
	keepTags := grammar.AllowsChild("extent", n.Name()) && n.Name() != "linkgrp" && n.Name() != "archref" &&
		n.Name() != "bibref"
	switch {
	case ead.IsText(n):
		b.WriteString(e.Raw(e.SpanOf(n)))
	case n.Kind() != ead2002.ElementNode:
	case keepTags && !ead.Holds(n, func(inside ead2002.Node) bool {
		return inside != n && inside.Kind() != ead2002.TextNode && inside.Name() != "emph" && inside.Name() != "lb"
	}):
		b.WriteString(e.Raw(e.SpanOf(n)))
	default:
		if b.Len() > 0 && ead.StartsApart(n) && strings.TrimRight(b.String(), Space) == b.String() {
			b.WriteByte(' ')
		}
		for child := range n.Children() {
			e.writePhrase(b, child)
		}
		if address := ead.LinkValue(n, "href"); prose.HasWords(address) {
			b.WriteString(" (" + EscapeText(address) + ")")
		}
		if next := n.Next(); ead.IsList(n) && ead.IsText(next) && strings.TrimLeft(next.Text(), Space) == next.Text() {
			b.WriteByte(' ') // the end of the list was all that parted two words
		}
	}
}

// MoveOut puts a note after the outermost one around it.
func (e *Editor) MoveOut(inner ead2002.Node) {
	outer := ead.Outermost(inner.Parent(), ead.IsNote)
	if !grammar.AllowsChild(outer.Parent().Name(), inner.Name()) {
		outer = e.PlaceNear(inner).beside
	}
	markup := e.Raw(e.SpanOf(inner))
	if ead.Hidden(inner) && inner.Value("audience") != "internal" {
		startTag := "<" + inner.Name() + e.AttrsFor(inner, inner.Name(), "audience") + InternalIf(true) + ">"
		markup = startTag + markup[len(e.Raw(e.StartTag(inner))):]
	}
	if from, to := e.Indent(inner), e.Indent(outer); from != "" && to != "" {
		markup = strings.ReplaceAll(markup, from, to)
	}
	if outer.Name() == "dsc" {
		e.InsertBefore(outer, markup)
	} else {
		e.InsertAfter(outer, markup)
	}
	e.Cut(inner, "")
	e.Say("Moved a note out of the one around it.")
}
