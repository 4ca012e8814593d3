package records

import (
	"cmp"

	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// The kinds of row in ArchDescriptionRepeatingData.
const (
	PlainNote         = "note"
	Bibliography      = "bibliography"
	IndexNote         = "index"
	Chronology        = "chronologyList"
	OrderedList       = "listOrdered"
	DefinitionList    = "listDefinition"
	ExternalReference = "externalReference"
)

// NoteKindNames puts the kinds of note in words.
var NoteKindNames = map[string]string{
	Bibliography: "bibliography", IndexNote: "index", Chronology: "chronology", OrderedList: "ordered list",
	DefinitionList: "definition list", ExternalReference: "external document",
}

// Sequenced is a row that has a place among its siblings.
type Sequenced struct {
	Row
	SequenceNumber Integer
}

// Sequence returns the part that all such rows share.
func (s *Sequenced) Sequence() *Sequenced { return s }

// A Note is a row of ArchDescriptionRepeatingData: a note, a part of one, or an external document.
type Note struct {
	Sequenced
	Owners
	Kind           string `col:"descriminator"`
	ParentID       int64  `col:"parentNotetId" validate:"refers=ArchDescriptionRepeatingData"`
	NotesEtcTypeID int64  `validate:"refers=NotesEtcTypes"`
	Title          string `validate:"length=255"`
	NoteContent    string // of a plain note
	Note           string // of the other kinds

	PersistentID, Numeration, Href string
	InternalOnly, MultiPart, Basic Flag
}

// holders are the note's owners: the note that it is part of, or else its records.
func (n *Note) holders() [4]Owner {
	if n.ParentID != 0 {
		return [4]Owner{{n.ParentID, NoteKind}}
	}
	return n.list()
}

// TypeName is the Toolkit's fixed name for the note's type, or "".
func (n *Note) TypeName(db *Database) string {
	if t := db.NoteTypeOf[n.NotesEtcTypeID]; t != nil {
		return t.NotesEtcName
	}
	return ""
}

func (n *Note) label(db *Database) string {
	own := func(n *Note) string {
		return text.Join(" ", cmp.Or(NoteKindNames[n.Kind], n.TypeName(db), "note"), text.Quote(n.Title))
	}
	if parent := db.Notes.Get(n.ParentID); parent != nil {
		return parent.within(db, own(n), "in", own(parent))
	}
	return n.within(db, own(n))
}

type noteType struct {
	Row
	NotesEtcName, NotesEtcLabel string
}

func (t *noteType) label(*Database) string {
	return text.Join(" ", "note type", text.Quote(t.NotesEtcName))
}

// A noteDefault is the title and text that a repository's new notes of one type begin with.
type noteDefault struct {
	Row
	RepositoryID   int64 `validate:"refers=Repositories"`
	NotesEtcTypeID int64 `validate:"refers=NotesEtcTypes"`
}

func (d *noteDefault) label(db *Database) string {
	return "default text for a type of note, of " + db.Repositories.labelOf(db, d.RepositoryID)
}

// An item is an entry of a structured note.
type item struct {
	Sequenced
	ParentID int64 `validate:"refers=ArchDescriptionRepeatingData"`
}

func (i *item) parent() int64 { return i.ParentID }

func (i *item) within(db *Database, value string) string {
	return text.Join(" ", "item", text.Quote(value), "of", db.Notes.labelOf(db, i.ParentID))
}

// A ListItem is an entry of a bibliography or an ordered list.
type ListItem struct {
	item
	ItemValue string `validate:"filled"`
}

func (i *ListItem) label(db *Database) string { return i.within(db, i.ItemValue) }

type definitionItem struct {
	ListItem
	Label string `validate:"filled"`
}

type indexItem struct {
	ListItem
	ItemType      string `validate:"filled"`
	Reference     string
	ReferenceText string `validate:"length=255"`
}

// A ChronologyItem is one date of a chronology.
type ChronologyItem struct {
	item
	EventDate string `validate:"filled"`
}

func (i *ChronologyItem) label(db *Database) string { return i.within(db, i.EventDate) }

type chronologyEvent struct {
	Sequenced
	ItemID           int64  `col:"archDescStructDataItemId"`
	EventDescription string `validate:"filled"`
}

func (e *chronologyEvent) label(db *Database) string {
	return text.Join(" ", "event", text.Quote(e.EventDescription), "of", db.chronologyItems.labelOf(db, e.ItemID))
}
