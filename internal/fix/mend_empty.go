package fix

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

const (
	removedEmpty = "Removed an element with nothing in it."
	// dash fills a place that has to have text, and says that there is none.
	dash = "—"
)

func mendEmpty(e *editor, f *fault) {
	n := f.Node
	normal, head := oneLine(n.Value("normal")), n.Child("head")
	e.say(removedEmpty)
	switch {
	case n.Name() == "unitdate" && !hasSubstance(n) && !repeatsNormal("", normal):
		mendNormal(e, f)
	case isTerm(n) && !hasSubstance(n) && predict.HasWords(normal+n.Value("authfilenumber")):
		e.setContent(n, escapeText(cmp.Or(normal, n.Value("authfilenumber"))))
		e.say("Gave an empty term the words of its attribute.")
	case !hasSubstance(n):
		e.removeEmpty(n)
	case n.Name() == "physdesc":
		for part := range n.Elements() {
			if part.Blank() && part.Name() != "lb" {
				e.moveToNote(part)
			}
		}
	case hasSubstance(head) && grammar.AllowsChild(n.Name(), "p"):
		e.rename(head, "p")
		for p := range named(n, "p") {
			if !hasSubstance(p) {
				e.dropTag(e.spanOf(p))
				e.insert(e.spanOf(p).End, e.comments(p))
			}
		}
		e.say("Kept the heading of a note that has nothing else as its text.")
	case hasSubstance(head):
		e.unwrap(head, "", "")
		e.say("Kept the heading of a note that has nothing else as its text.")
	default:
		e.moveToNote(n)
		e.say("Moved words in which the importer finds no text into a note.")
	}
}

// removeEmpty removes an element, or the one around it if that holds nothing else.
func (e *editor) removeEmpty(n node) {
	for parent := n.Parent(); isEmptyWrapper(parent); parent = n.Parent() {
		n = parent
	}
	e.remove(n)
}

func isEmptyWrapper(n node) bool {
	name := n.Name()
	return (isNote(n) || name == "controlaccess" || name == "descgrp" || name == "physdesc" || name == "revisiondesc") &&
		n.Limit()-n.Index() < 200 && !hasSubstance(n) && // a long one is emptied piece by piece, or the search would take too long
		!holds(n, func(inside node) bool {
			return predict.HasWords(inside.Value("normal") + inside.Value("authfilenumber"))
		})
}

// dropBlank mends an element that holds only white space. Where it has to stay, it is left with nothing at all in it.
func dropBlank(e *editor, f *fault) {
	e.remove(f.Node)
	e.say("Removed a blank element, at which the importer would end the record or note around it.")
}

func canDropLeftOpen(_ scene, f *fault) finding.Fix { return automaticIf(!hasSubstance(f.Node)) }

func dropLeftOpen(e *editor, f *fault) {
	e.remove(f.Node)
	e.say(removedEmpty)
}

func dropEmptyAttribute(e *editor, f *fault) {
	e.removeAttr(f.Node, f.Attr)
	e.say("Took off an empty attribute.")
}

func mendRevision(e *editor, f *fault) {
	change := f.Node
	date, described := change.Child("date"), false
	var blanks []node
	for item := range named(change, "item") {
		if described = described || !item.Blank(); item.Blank() {
			blanks = append(blanks, item)
		}
	}
	switch normal := oneLine(date.Value("normal")); {
	case date.Blank() && predict.HasWords(normal):
		e.setContent(date, escapeText(normal))
		e.say("Gave the revision the date of its @normal.")
	case !hasSubstance(change):
		e.removeEmpty(change)
		e.say(removedEmpty)
	case described && !date.Blank() && blanks != nil:
		if sensitive(change) && change.Value("audience") != "internal" { // an item that was overwritten comes to light
			e.setAttr(change, "audience", "internal")
		}
		for _, item := range blanks {
			e.remove(item)
		}
		e.say(removedEmpty)
	default:
		e.moveToNote(change)
		e.say("Moved a revision that lacks its date or its description into a note.")
	}
}

// completePair fills the empty half of a pair.
func completePair(e *editor, f *fault) {
	label, item := f.Node.Child("label"), f.Node.Child("item")
	switch {
	case !label.Exists():
		e.insert(e.startTag(f.Node).End, element("label", dash))
	case !item.Exists():
		e.insertAfter(label, element("item", dash))
	}
	for half := range f.Node.Elements() {
		if half.Blank() && !hasSubstance(half) {
			e.setContent(half, dash)
		}
	}
	e.say("Put a dash in the empty half of the pair.")
}

// misplacedPart returns what to take out so that the importer does not crash: the list or note that has no place for
// the element, or else the element itself.
func misplacedPart(f *fault) node {
	n := f.Node
	if other := f.Other; other.Contains(n) && !isUnit(other) && other.Name() != "ead" && other.Name() != "did" && !isNote(other) {
		n = other
	}
	if !f.Other.Exists() || !hasPlaceForNote(n) || n.Name() == "eadheader" ||
		holds(n, func(inside node) bool { return isUnit(inside) || inside.Name() == "did" }) || n.Kind() != ead2002.ElementNode {
		return node{}
	}
	return n
}

func canMoveMisplaced(s scene, f *fault) finding.Fix {
	return automaticIf(misplacedPart(f).Exists() || s.capitalEAD().Exists())
}

func moveMisplaced(e *editor, f *fault) {
	if e.capitalEAD().Exists() {
		lowerNames(e, f)
		return
	}
	n := misplacedPart(f)
	e.noteOn(n, "", e.paragraphs(n)...)
	e.remove(n)
	e.say("Moved words that the importer crashes on into a note, as paragraphs.")
}

// trimValue mends a value that differs from another only by the space around it.
func trimValue(e *editor, f *fault) {
	if !e.claim(node{}, "padded "+f.Attr) {
		return
	}
	for n := range e.p.Doc.Node(0).Descendants() {
		if a, ok := written(n, f.Attr); ok && a.Value() != strings.TrimSpace(a.Value()) {
			e.replaceAttr(a, f.Attr, strings.TrimSpace(a.Value()))
		}
	}
	e.say("Removed the space around the value of this attribute, wherever it has any.")
}
