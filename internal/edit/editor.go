package edit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
)

// An Edit puts text in the place of a span of the source.
type Edit struct {
	finding.Span
	Text string
}

func bySource(a, b Edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) }

// A reservation is a repair's sole right, for one round, to do something to a node. It keeps apart repairs that are at
// odds although their edits do not overlap.
type reservation struct {
	node    ead2002.Node
	purpose string
}

// An Editor gathers the edits of one round. A repair drafts its edits, and they are accepted together or not at all.
// One that is refused gets its turn in the next round, if its fault is still there.
type Editor struct {
	revision  *Revision
	doc       *ead2002.Document
	source    string
	asciiOnly bool // the file declares another encoding than UTF-8, which does no harm while it is all ASCII

	draft draft
	edits []Edit
	notes newNotes
	// Bit 2i of these stands for the place before byte i, and bit 2i+1 for the byte.
	replaced, insertedAt bitset
	reserved, refused    map[reservation]bool
	removed              map[ead2002.Node]int // how many children of an element are gone
	children             map[ead2002.Node]int // and how many it had
	links                *linkIndex
	entities             map[string]Entity
	metEntity            string // the rule of a repair that was refused since its element comes from an entity
}

// A draft is the edits of one repair, until it is committed.
type draft struct {
	edits        []Edit
	notes        []note
	reservations []reservation
	removed      map[ead2002.Node]int
	gained       ead2002.Node // the last element to get a new child
	header       headerNote
	about        ead2002.Node
	message      string
	certainty    finding.Certainty
	key          string
	borrowed     bool // it touches text that comes from an entity
}

// Begin starts a round. The document is the revision's text, parsed.
func (r *Revision) Begin(doc *ead2002.Document) *Editor {
	if r.original.text == "" && doc.Complete() {
		r.original = original{text: doc.Source}
	}
	declaresOther := doc.Encoding.Declared != "" && !strings.EqualFold(doc.Encoding.Declared, "UTF-8")
	return &Editor{
		revision: r, doc: doc, source: doc.Source,
		asciiOnly: declaresOther && doc.Encoding.Actual == "UTF-8" && doc.Misread() == nil,
		reserved:  map[reservation]bool{}, refused: map[reservation]bool{},
		removed: map[ead2002.Node]int{}, children: map[ead2002.Node]int{},
	}
}

// About names the element that the draft is about. The log shows it whole if it is short.
func (e *Editor) About(n ead2002.Node) { e.draft.about = n }

// Say gives the words for the log.
func (e *Editor) Say(message string) { e.draft.message = message }

// SayInferred is Say for a draft that rests on a reading of the file, which a person may want to check.
func (e *Editor) SayInferred(message string) {
	e.Say(message)
	e.Grade(finding.Inferred)
}

// SayInvented is Say for a draft that puts in a placeholder.
func (e *Editor) SayInvented(message string) {
	e.Say(message)
	e.Grade(finding.Invented)
}

// Grade says how sure the draft is. It is certain unless it is graded otherwise.
func (e *Editor) Grade(certainty finding.Certainty) { e.draft.certainty = certainty }

// SetKey gives the key under which a person can overrule the draft.
func (e *Editor) SetKey(key string) { e.draft.key = key }

// Draft returns how sure the draft is, and the element that it is about.
func (e *Editor) Draft() (finding.Certainty, ead2002.Node) {
	return cmp.Or(e.draft.certainty, finding.Certain), e.draft.about
}

// Discard forgets the whole draft.
func (e *Editor) Discard() { e.draft = draft{} }

// InputLine returns the line of the input that an offset belongs to.
func (e *Editor) InputLine(offset int) int { return e.revision.Line(offset) }

// Replace drafts an edit.
func (e *Editor) Replace(s finding.Span, text string) {
	if s.Start < s.End || text != "" {
		e.draft.edits = append(e.draft.edits, Edit{s, text})
	}
}

// Insert drafts an edit that takes nothing out.
func (e *Editor) Insert(at int, text string) { e.Replace(finding.Span{Start: at, End: at}, text) }

// Touch makes the draft count as a change, although it may have no edit.
func (e *Editor) Touch() { e.draft.edits = append(e.draft.edits, Edit{}) }

// Drafted returns the edits of the draft so far.
func (e *Editor) Drafted() []Edit { return e.draft.edits }

// DraftedNote reports whether the draft makes a new note.
func (e *Editor) DraftedNote() bool { return len(e.draft.notes) > 0 }

// StartOver forgets the draft's edits and notes.
func (e *Editor) StartOver() { e.draft.edits, e.draft.notes = nil, nil }

// WaitForEntities puts the draft off until the file's entities have been written out.
func (e *Editor) WaitForEntities() { e.draft.borrowed = true }

// Gone reports whether an accepted edit has replaced the start of a node.
func (e *Editor) Gone(n ead2002.Node) bool { return e.replaced.has(2*n.Span().Start + 1) }

// Reserve reports whether no other repair of this round has reserved the node for the same purpose. If one has, the
// draft will be refused.
func (e *Editor) Reserve(n ead2002.Node, purpose string) bool {
	r := reservation{n, purpose}
	e.draft.reservations = append(e.draft.reservations, r)
	return !e.reserved[r] && !e.refused[r]
}

// Reserved reports whether an accepted repair has reserved the node for a purpose.
func (e *Editor) Reserved(n ead2002.Node, purpose string) bool {
	return e.reserved[reservation{n, purpose}]
}

// DeclaresUTF8 is the purpose for which a repair reserves the zero node when it has the file declare UTF-8.
const DeclaresUTF8 = "encoding"

// Commit accepts the draft and logs it at an offset, unless it clashes with what has been accepted. It reports whether
// it did.
func (e *Editor) Commit(rule string, at int) bool {
	d := &e.draft
	defer e.Discard()
	e.draftHeaderNote()
	slices.SortStableFunc(d.edits, bySource)
	if d.borrowed {
		e.metEntity = rule
	}
	if len(d.edits)+len(d.notes) == 0 {
		return false
	}
	if d.borrowed || e.clashes() {
		for _, r := range d.reservations {
			e.refused[r] = true // or each further fault of a large element would draft the same again
		}
		return false
	}
	before, after := e.describe()
	e.accept()
	e.noteTargets(rule)
	certainty, about := e.Draft()
	component := ""
	if certainty != finding.Certain && ead.Unit(about).IsComponent() {
		component = strings.Clone(ead.UnitName(about))
	}
	e.revision.Changes = append(e.revision.Changes, finding.Change{
		Line: e.revision.Line(at), Rule: rule, Message: d.message, Component: component,
		Invented: certainty == finding.Invented, Certainty: certainty, Key: d.key,
		Before: strings.Clone(before), After: strings.Clone(after), // or the log would keep each round's whole text
	})
	return true
}

func (e *Editor) clashes() bool {
	d, end := &e.draft, 0
	for _, ed := range d.edits {
		if ed.Start < end || ed.End > len(e.source) || ed.Start == ed.End && e.replaced.has(2*ed.Start) ||
			e.replaced.any(2*ed.Start+1, 2*ed.End) || e.insertedAt.any(2*ed.Start+1, 2*ed.End) {
			return true
		}
		end = ed.End
	}
	for _, n := range d.notes {
		if e.replaced.has(2*n.at) || slices.ContainsFunc(d.edits, func(ed Edit) bool {
			return ed.Start < n.at && n.at < ed.End
		}) {
			return true
		}
	}
	return slices.ContainsFunc(d.reservations, func(r reservation) bool { return e.reserved[r] })
}

func (e *Editor) accept() {
	d := &e.draft
	if e.replaced == nil {
		e.replaced, e.insertedAt = newBitset(2*len(e.source)+2), newBitset(2*len(e.source)+2)
	}
	for _, ed := range d.edits {
		if ed.Start == ed.End {
			e.insertedAt.set(2*ed.Start, 2*ed.Start+1)
		}
		e.replaced.set(2*ed.Start+1, 2*ed.End)
	}
	e.edits = append(e.edits, d.edits...)
	for _, n := range d.notes {
		e.insertedAt.set(2*n.at, 2*n.at+1)
		e.acceptNote(n)
	}
	for _, r := range d.reservations {
		e.reserved[r] = true
	}
	for parent, count := range d.removed {
		e.removed[parent] += count
	}
}

// Changed reports whether any draft of this round has been accepted.
func (e *Editor) Changed() bool { return e.replaced != nil }

// Finish ends the round, and applies the accepted edits to the revision.
func (e *Editor) Finish() {
	e.writeNotes()
	slices.SortStableFunc(e.edits, bySource)
	if e.asciiOnly && !e.Reserved(ead2002.Node{}, DeclaresUTF8) {
		for i := range e.edits {
			e.edits[i].Text = asASCII(e.edits[i].Text)
		}
	}
	e.revision.lines.shift(e.edits)
	e.revision.original.follow(e.edits)
	e.revision.Text = Apply(e.source, 0, e.edits)
}

func asASCII(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "&#x%X;", r)
		}
	}
	return b.String()
}
