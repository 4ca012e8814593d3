package fix

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// isKept reports whether any words of a node reach a record.
func (s scene) isKept(n node) bool {
	return holds(n, func(inside node) bool { return isText(inside) && s.p.Mapped.Kept(inside) && isWorded(inside) })
}

// isPublic reports whether any words of a node are published.
func (s scene) isPublic(n node) bool {
	return holds(n, func(inside node) bool { return isText(inside) && s.p.Mapped.Public(inside) && isWorded(inside) })
}

// makesRecord reports whether the importer makes something of an element, even with no text in it.
func makesRecord(n node) bool { return isUnit(n) || isObject(n) || n.Name() == "daoloc" }

// salvage moves into notes the largest parts of a node of which the importer keeps nothing. It serves where no repair fits better.
func (e *editor) salvage(n node) {
	e.say("Moved words that the importer passes over into a note.")
	switch {
	case !hasWords(n) || n.Name() == "listhead":
	case isText(n) && !e.isKept(n) && !grammar.AllowsText(n.Parent().Name()) && grammar.Declared(n.Parent().Name()) && !isNote(n.Parent()) && !isList(n.Parent()):
		// Text that stands between elements is as often a scrap of markup as it is description.
		e.staffNoteOn(n, "Stray text", plainText(n))
		e.remove(n)
		e.say("Moved text that stands outside any element for it into an internal note.")
	case (!e.isKept(n) || n.Name() == "table" || isList(n)) && !holds(n, makesRecord):
		e.moveToNote(n)
	default:
		for child := range n.Children() {
			if !isUnit(child) {
				e.salvage(child)
			}
		}
	}
}

// inPlace guards a repair that has the importer keep words where they stand. Internal words go into an internal note instead.
func inPlace(mend func(*editor, *fault)) func(*editor, *fault) {
	return func(e *editor, f *fault) {
		if sensitive(f.Node) {
			e.salvage(f.Node)
		} else {
			mend(e, f)
		}
	}
}

func keepText(e *editor, f *fault) {
	if f.Node.Name() != "bibliography" {
		e.salvage(f.Node)
		return
	}
	for n := range within(f.Node, func(n node) bool { return n != f.Node && n.Parent().Name() != "bibliography" }) {
		switch {
		case n.Name() == "bibliography" || !hasWords(n):
		case !e.isKept(n) && n.Name() != "bibref" && grammar.AllowsChild("bibref", n.Name()) && !sensitive(n):
			e.replace(e.spanOf(n), element("bibref", e.raw(e.spanOf(n))))
			e.say("Put a reference into a <bibref>, which is what the importer keeps of a bibliography.")
		case holds(n, func(text node) bool { return isWorded(text) && !e.p.Mapped.Kept(text) }):
			e.salvage(n)
		}
	}
}

// keepProse moves a block as it is into a note, under the heading of the element that it stood in.
func keepProse(e *editor, f *fault) {
	n, parent := f.Node, f.Node.Parent()
	if !grammar.AllowsChild(parent.Name(), "p") || parent.Name() == "publicationstmt" {
		e.salvage(n)
		return
	}
	head := parent.Child("head")
	if !visibleFrom(head, n) {
		head = node{}
	}
	blocks, terms := []string{e.raw(e.spanOf(n))}, ""
	switch {
	case parent.Name() == "controlaccess" && e.isKept(n):
		// The importer links the names and subjects in such a paragraph to the record, so they stay behind.
		blocks = []string{element("p", escapeText(plainText(n)))}
		for term := range within(n, func(inside node) bool { return isTerm(inside.Parent()) }) {
			if isTerm(term) {
				terms += e.raw(e.spanOf(term))
			}
		}
	case e.isKept(n) || holds(n, makesRecord):
		e.salvage(n)
		return
	case n.Name() == "note":
		blocks, terms = e.paragraphs(n), e.comments(n)
	}
	e.noteOn(n, shorten(publicText(head), maxField), blocks...)
	if parent.Name() == "controlaccess" && e.isKept(n) {
		e.replace(e.spanOf(n), terms)
	} else {
		e.cut(n, terms)
	}
	e.say("Moved prose that stands outside any note into one.")
}

func keepHeading(e *editor, f *fault) {
	head, parent := f.Node, f.Node.Parent()
	switch {
	case e.claims[claim{parent, "title"}] || e.claims[claim{parent.Parent(), "title"}]: // it may be about to become the title
	case sensitive(head) || isUnit(parent) || parent.Name() == "did":
		e.salvage(head)
	case isNote(parent):
		e.rename(head, "p")
		e.say("Kept a heading that another would overwrite as a paragraph.")
	case grammar.AllowsText(parent.Name()):
		e.unwrap(head, "", " ")
		e.say("Kept the heading as text.")
	default:
		e.salvage(head)
	}
}

// canDetachReference leaves alone a date or an extent without which the importer would refuse the record.
func canDetachReference(_ scene, f *fault) finding.Fix {
	unit := unitOf(f.Node)
	did := unit.Child("did")
	switch f.Node.Name() {
	case "unitdate":
		return automaticIf(hasWords(did.Find("unitdate")) && !did.Find("unitdate").Contains(f.Node) || unit.IsComponent() && hasWords(did.Child("unittitle")))
	case "extent", "physdesc":
		own := unit.IsComponent()
		for physdesc := range named(did, "physdesc") {
			own = own || countedExtent(physdesc).Exists()
		}
		return automaticIf(own)
	}
	return finding.FixAutomatic
}

func detachReference(e *editor, f *fault) {
	n := f.Node
	if around := n.Ancestor("origination"); isTerm(n) && around.Exists() {
		n = around
	} else if n.Name() == "extent" {
		n = n.Parent()
	}
	e.say("Took off the tags by which the importer would attach this to the record, and kept the words.")
	switch {
	case n.Name() == "unitdate" && grammar.AllowsChild(n.Parent().Name(), "date") && !firstElement(n).Exists():
		e.rename(n, "date")
	case holds(n, predict.Internal):
		e.moveToNote(n)
	default:
		var gap string
		if n.Previous().Kind() == ead2002.ElementNode {
			gap = " "
		}
		e.replace(e.spanOf(n), gap+e.phrases(n)+e.comments(n))
	}
}
