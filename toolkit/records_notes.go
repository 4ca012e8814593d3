package toolkit

import "cmp"

// The kinds of row in ArchDescriptionRepeatingData.
const (
	plainNote         = "note"
	bibliography      = "bibliography"
	indexNote         = "index"
	chronology        = "chronologyList"
	orderedList       = "listOrdered"
	definitionList    = "listDefinition"
	externalReference = "externalReference"
)

var noteKindNames = map[string]string{
	bibliography: "bibliography", indexNote: "index", chronology: "chronology", orderedList: "ordered list",
	definitionList: "definition list", externalReference: "external document",
}

// sequenced is a row that has a place among its siblings.
type sequenced struct {
	row
	SequenceNumber integer
}

func (s *sequenced) sequence() *sequenced { return s }

// A note is a row of ArchDescriptionRepeatingData: a note, a part of one, or an external document.
type note struct {
	sequenced
	owners
	Kind           string `col:"descriminator"`
	ParentID       int64  `col:"parentNotetId" validate:"refers=ArchDescriptionRepeatingData"`
	NotesEtcTypeID int64
	Title          string `validate:"length=255"`
	NoteContent    string // of a plain note
	Note           string // of the other kinds

	PersistentID, Numeration, Href string
	InternalOnly, MultiPart, Basic flag
}

// holders are the note's owners: the note that it is part of, or else its records.
func (n *note) holders() [4]owner {
	if n.ParentID != 0 {
		return [4]owner{{n.ParentID, noteKind}}
	}
	return n.list()
}

// typeName is the Toolkit's fixed name for the note's type, or "".
func (n *note) typeName(db *Database) string {
	if t := db.noteTypeOf[n.NotesEtcTypeID]; t != nil {
		return t.NotesEtcName
	}
	return ""
}

func (n *note) label(db *Database) string {
	own := func(n *note) string {
		return join(" ", cmp.Or(noteKindNames[n.Kind], n.typeName(db), "note"), quote(n.Title))
	}
	if parent := db.notes.get(n.ParentID); parent != nil {
		return parent.within(db, own(n), "in", own(parent))
	}
	return n.within(db, own(n))
}

func (n *note) check(c checker) {
	switch n.Kind {
	case plainNote:
		n.checkPlain(c)
	case bibliography:
		c.require(!blank(n.Note) || c.db.bibItemsOf.hasID(n.id), "The bibliography has neither text nor items.")
	case indexNote:
		c.require(c.db.indexItemsOf.hasID(n.id), "The index has no items.")
	case chronology:
		c.require(c.db.chronologyItemsOf.hasID(n.id), "The chronology has no items.")
	case orderedList:
		c.require(c.db.orderedItemsOf.hasID(n.id), "The list has no items.")
	case definitionList:
		c.require(c.db.definitionItemsOf.hasID(n.id), "The list has no items.")
	}
}

func (n *note) checkPlain(c checker) {
	if n.Basic == yes {
		if n.ParentID == 0 {
			c.fault(ruleUnlinked, "The text is part of no multi-part note.")
		}
		c.require(!blank(n.NoteContent), "The note content is empty.")
		return
	}
	t := c.db.noteTypeOf[n.NotesEtcTypeID]
	c.require(t != nil && !blank(t.NotesEtcLabel), "The note has no type.")
	c.require(n.MultiPart == yes || !blank(n.NoteContent), "The note content is empty.")
	if n.ResourceID == 0 && n.ResourceComponentID == 0 && n.DigitalObjectID == 0 {
		c.fault(ruleUnlinked, "The note belongs to no resource, component or digital object.")
	}
	if n.MultiPart == yes && blank(n.NoteContent) && len(c.db.notesOf.span(owner{n.id, noteKind})) == 0 {
		c.fault(ruleManual, "The multi-part note has no content and no parts. The Toolkit's manual requires content, but the Toolkit itself does not insist.")
	}
}

type noteType struct {
	row
	NotesEtcName, NotesEtcLabel string
}

func (t *noteType) label(*Database) string { return join(" ", "note type", quote(t.NotesEtcName)) }

// An item is an entry of a structured note.
type item struct {
	sequenced
	ParentID int64 `validate:"refers=ArchDescriptionRepeatingData"`
}

func (i *item) parent() int64 { return i.ParentID }

func (i *item) within(db *Database, text string) string {
	return join(" ", "item", quote(text), "of", db.notes.labelOf(db, i.ParentID))
}

// A listItem is an entry of a bibliography or an ordered list.
type listItem struct {
	item
	ItemValue string `validate:"filled"`
}

func (i *listItem) label(db *Database) string { return i.within(db, i.ItemValue) }

type definitionItem struct {
	listItem
	Label string `validate:"filled"`
}

type indexItem struct {
	listItem
	ItemType      string `validate:"filled"`
	Reference     string
	ReferenceText string `validate:"length=255"`
}

type chronologyItem struct {
	item
	EventDate string `validate:"filled"`
}

func (i *chronologyItem) label(db *Database) string { return i.within(db, i.EventDate) }

func (i *chronologyItem) check(c checker) {
	c.require(c.db.eventsOf.hasID(i.id), "The chronology item has no event.")
}

type chronologyEvent struct {
	sequenced
	ItemID           int64  `col:"archDescStructDataItemId"`
	EventDescription string `validate:"filled"`
}

func (e *chronologyEvent) label(db *Database) string {
	return join(" ", "event", quote(e.EventDescription), "of", db.chronologyItems.labelOf(db, e.ItemID))
}
