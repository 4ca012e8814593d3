package fix

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// heedsAudience reports whether audience="internal" on the element keeps the importer from publishing it.
func heedsAudience(n node) bool {
	switch n.Name() {
	case "ead", "archdesc", "dao", "daogrp", "daoloc", "daodesc", "abstract", "materialspec", "physloc", "langmaterial", "change":
		return true
	case "bibliography", "index", "list", "chronlist":
		return true
	case "physdesc":
		return !countedExtent(n).Exists()
	}
	return n.IsComponent() || isNote(n) && !n.Ancestor("notestmt").Exists()
}

// isGroup reports whether an element only groups others, each of which can be hidden in its own way.
func isGroup(n node) bool {
	switch n.Name() {
	case "dsc", "did", "descgrp", "controlaccess", "revisiondesc", "notestmt", "profiledesc", "filedesc", "titlestmt", "add", "admininfo":
		return true
	}
	return false
}

// isNeeded reports whether the importer would refuse a record without this element, since no public one does its job.
func isNeeded(n node) bool {
	unit := unitOf(n)
	did := unit.Child("did")
	if !did.Contains(n) {
		return false
	}
	public := func(name string) bool {
		for other := range within(did, predict.Internal) {
			if other.Name() == name && hasWords(other) && (name != "physdesc" || countedExtent(other).Exists()) {
				return true
			}
		}
		return false
	}
	switch name := n.Name(); {
	case unit.IsComponent():
		return (name == "unittitle" || name == "unitdate") && !public("unittitle") && !public("unitdate")
	case name == "extent":
		return countedExtent(n.Parent()) == n
	default:
		return (name == "unittitle" || name == "unitdate" || name == "unitid" || name == "physdesc") && !public(name)
	}
}

func holdsNeeded(n node) bool {
	if n.Name() == "did" {
		return holds(n, isNeeded)
	}
	return !heedsAudience(n) && isNeeded(n)
}

// canHide leaves it to a person where only unpublishing the whole collection would do.
func canHide(_ scene, f *fault) finding.Fix {
	return automaticIf(hasPlaceForNote(f.Node) && (unitOf(f.Node).IsComponent() || !holdsNeeded(f.Node)))
}

func hide(e *editor, f *fault) {
	if holdsNeeded(f.Node) {
		e.setAttr(unitOf(f.Node), "audience", "internal")
		e.say("Marked the component as internal, since it has no title or date that is not.")
		return
	}
	e.say(`Put audience="internal" where the importer heeds it, or moved the words into an internal note.`)
	e.hide(f.Node)
}

func (e *editor) hide(n node) {
	exposed := e.isPublic(n)
	nested := isNote(n) && outermost(n.Parent(), isNote).Exists()
	switch {
	case nested && exposed:
		e.moveOut(n)
		return
	case heedsAudience(n) && n.Value("audience") != "internal":
		if exposed || makesRecord(n) {
			e.setAttr(n, "audience", "internal")
		}
	case heedsAudience(n) && exposed:
		// What is published is a part that the importer stores on its own.
		for child := range n.Elements() {
			if e.hide(child); isList(n) && len(e.draft.edits) == 0 {
				e.moveToNote(n)
				return
			}
		}
		return
	case isGroup(n):
		for child := range n.Elements() {
			e.hide(child)
		}
		return
	case exposed:
		e.hideInNote(n)
		return
	}
	// A digital object is a record of its own, and is published whatever lies around it.
	for object := range within(n, nil) {
		if object != n && isObject(object) && object.Value("audience") != "internal" {
			e.setAttr(object, "audience", "internal")
		}
	}
}

// hideInNote moves an element into an internal note, of the same kind as the one that it stands in.
func (e *editor) hideInNote(n node) {
	if n.Parent().Name() == "change" {
		e.claim(n.Parent(), "items")
	}
	place := e.placeNear(n)
	place.head, place.internal = headFor(n), true
	if around := outermost(n.Parent(), isNote); around.Exists() && around.Name() != "note" {
		place.name, place.head = around.Name(), shorten(plainText(around.Child("head")), maxField)
	}
	blocks := e.paragraphs(n)
	if id := n.Value("authfilenumber"); predict.HasWords(id) {
		blocks = []string{element("p", escapeText(plainText(n)+": "+id))}
	}
	if kind := containerType(n); n.Name() == "container" && kind != "" {
		blocks = []string{element("p", escapeText(kind+" "+plainText(n)))}
	}
	if n.Parent().Name() == "titlepage" {
		if earlier := n.Ancestor("ead").Child("eadheader").Find(n.Name()); hidden(earlier) && hasWords(earlier) {
			e.moveToNote(earlier) // which n overwrites, and which would come to light without it
		}
	}
	e.addNote(place, blocks...)
	e.remove(n)
}
