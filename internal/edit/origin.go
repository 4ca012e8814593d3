package edit

import (
	"fmt"
	"slices"
	"sort"
	"strconv"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
)

// An original is the first well-formed text of a file, with the way back to it from later ones.
type original struct {
	text   string
	rounds [][]shift
	// These go by the offsets at which elements begin in the text, and are made when they are first needed.
	units      map[int]string
	identities map[int]Identity
}

// A shift says that from an offset of the edited text on, the text lies by so many bytes further than before.
type shift struct{ from, by int }

func (o *original) follow(edits []Edit) {
	shifts, by := make([]shift, len(edits)), 0
	for i, ed := range edits {
		by += len(ed.Text) - (ed.End - ed.Start)
		shifts[i] = shift{ed.End + by, by}
	}
	o.rounds = append(slices.Clip(o.rounds), shifts)
}

// offset returns where a byte that no edit has touched stood in the original.
func (o *original) offset(at int) int {
	for _, shifts := range slices.Backward(o.rounds) {
		if after := sort.Search(len(shifts), func(i int) bool { return shifts[i].from > at }); after > 0 {
			at -= shifts[after-1].by
		}
	}
	return at
}

// originalDocument returns the document as it was before any repair but those that made it well-formed.
func (e *Editor) originalDocument() *ead2002.Document {
	if o := &e.revision.original; o.rounds != nil {
		return ead2002.Parse(o.text)
	}
	return e.doc
}

// An Identity is the first identifier and the EAD id of a collection.
type Identity struct{ UnitID, EADID string }

// OriginalIdentity returns what the input said a collection is.
func (e *Editor) OriginalIdentity(archdesc ead2002.Node) Identity {
	o := &e.revision.original
	if o.identities == nil {
		o.identities = map[int]Identity{}
		insideUnit := func(n ead2002.Node) bool { return ead.IsUnit(n.Parent()) }
		for n := range ead.Within(e.originalDocument().Node(0), insideUnit) {
			if n.Name() == "archdesc" {
				o.identities[n.Span().Start] = Identity{
					UnitID: ead.PlainText(n.Child("did").Child("unitid")),
					EADID:  ead.PlainText(ead.FindingAid(n).Child("eadheader").Child("eadid")),
				}
			}
		}
	}
	return o.identities[o.offset(archdesc.Span().Start)]
}

// UnitKey returns a word for the component or collection that n belongs to. It goes by what the component said in the
// input, so it is the same in every round, and after a person has edited other parts of the file.
func (e *Editor) UnitKey(n ead2002.Node) string {
	o, unit := &e.revision.original, ead.UnitOf(n)
	if !unit.IsComponent() && ead.FindingAid(unit) == e.doc.Root() {
		return "" // the one collection of its file
	}
	if o.units == nil {
		o.units = nameUnits(e.originalDocument())
	}
	if name, ok := o.units[o.offset(unit.Span().Start)]; ok && !unit.Borrowed() {
		return name
	}
	return ask.Digest(ownWords(unit), strconv.Itoa(unit.Index()))
}

func ownWords(unit ead2002.Node) string {
	if !unit.IsComponent() {
		return ""
	}
	return "c " + ead.PlainText(unit.Child("head")) + " " + ead.PlainText(unit.Child("did"))
}

// nameUnits names each unit by its own words. Units with the same words are told apart by their ids and the unit above
// them, and those that are still alike by their order and their number, so that no name passes to another unit.
func nameUnits(doc *ead2002.Document) map[int]string {
	var units []ead2002.Node
	words, alike := map[ead2002.Node]string{}, map[string]int{}
	for n := range doc.Node(0).Descendants() {
		if ead.IsUnit(n) {
			units, words[n] = append(units, n), ask.Digest(ownWords(n))
			alike[words[n]]++
		}
	}
	closer, twins := map[ead2002.Node]string{}, map[string]int{}
	for _, n := range units {
		closer[n] = words[n]
		if alike[words[n]] > 1 {
			closer[n] = ask.Digest(words[n], n.Value("id"), closer[ead.Unit(n.Parent())])
		}
		twins[closer[n]]++
	}
	names, passed := make(map[int]string, len(units)), map[string]int{}
	for _, n := range units {
		name := closer[n]
		passed[name]++
		if twins[name] > 1 {
			name = fmt.Sprintf("%s %d of %d", name, passed[name], twins[name])
		}
		names[n.Span().Start] = name
	}
	return names
}
