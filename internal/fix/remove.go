package fix

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/grammar"
)

// remove takes a node out, and leaves its comments. The element around it stays valid EAD.
func (e *editor) remove(n node) { e.cut(n, e.comments(n)) }

// cut is remove for a node whose comments go with it. It leaves the markup given.
func (e *editor) cut(n node, leave string) {
	parent, s := n.Parent(), e.spanOf(n)
	switch {
	case n.Kind() == ead2002.TextNode:
		e.replace(e.trimmed(s), leave)
		return
	case required(n):
		leave += "<" + n.Name() + "/>"
	case e.isLastContent(n):
		if isWrapper(parent) && !hasSubstance(parent.Child("head")) && !hasLooseText(parent) {
			e.cutWrapper(n, leave)
			return
		}
		if parent.Name() == "index" && parent.Parent().Name() != "index" && !parent.Child("listhead").Exists() {
			e.rename(parent, "odd") // an index has to have an entry
		}
		leave += filler(parent)
	case countsAsContent(n):
		if e.draft.removed == nil {
			e.draft.removed = map[node]int{}
		}
		e.draft.removed[parent]++
	}
	// In running text, the space before an element may be all that parts two words.
	if rest := e.source[s.End:]; leave == "" && (!grammar.AllowsText(parent.Name()) || strings.TrimLeft(rest, xmlSpace) != rest) {
		s.Start = e.spaceBefore(s.Start)
	}
	e.replace(s, leave)
}

// cutWrapper removes the element around n, of which n is the last content. It waits a round if another repair has just been made inside.
func (e *editor) cutWrapper(n node, leave string) {
	var others strings.Builder
	for child := range n.Parent().Children() {
		if child.Kind() == ead2002.CommentNode {
			others.WriteString(e.raw(e.spanOf(child)))
		}
	}
	around := e.spanOf(n.Parent())
	e.draft.edits = slices.DeleteFunc(e.draft.edits, func(ed edit) bool {
		inside := around.Start < ed.Start && ed.End < around.End
		if inside && (ed.Start == ed.End || strings.HasPrefix(ed.text, "<!--")) && !strings.HasPrefix(ed.text, " ") {
			others.WriteString(ed.text) // a comment or a moved element, but not an attribute
		}
		return inside
	})
	e.cut(n.Parent(), others.String()+leave)
}

// trimmed returns a span without the white space at its ends.
func (e *editor) trimmed(s span) span {
	text := strings.TrimLeft(e.raw(s), xmlSpace)
	start := s.End - len(text)
	return span{Start: start, End: start + len(strings.TrimRight(text, xmlSpace))}
}

// required reports whether EAD demands this very element at its place.
func required(n node) bool {
	switch name := n.Name(); n.Parent().Name() {
	case "defitem", "row":
		return name == "label" || name == "item" || name == "entry"
	case "chronitem":
		return name == "date" || name == "event"
	case "change":
		return name == "date"
	case "eadheader":
		return name == "eadid"
	case "titlestmt":
		return n == n.Parent().Child("titleproper")
	case "indexentry":
		return n == firstElement(n.Parent()) && isTerm(n)
	}
	return false
}

func countsAsContent(n node) bool {
	switch n.Name() {
	case "", "head", "listhead", "thead", "daodesc":
		return false
	case "p":
		return n.Parent().Name() != "index"
	case "date":
		return n.Parent().Name() != "change"
	}
	return true
}

// isLastContent reports whether an element's parent would be incomplete without it, and without those removed so far.
func (e *editor) isLastContent(n node) bool {
	parent := n.Parent()
	name := parent.Name()
	if !countsAsContent(n) || !grammar.Declared(name) || isUnit(parent) || name == "ead" || grammar.AllowsText(name) || grammar.Accepts(name) {
		return false
	}
	if e.draft.gained == parent {
		return false
	}
	count, known := e.children[parent]
	if !known {
		for child := range parent.Elements() {
			if countsAsContent(child) {
				count++
			}
		}
		if count > 8 {
			e.children[parent] = count
		}
	}
	return count-e.removed[parent]-e.draft.removed[parent] == 1
}

// isWrapper reports whether an element says nothing once its content is gone.
func isWrapper(n node) bool {
	switch n.Name() {
	case "did", "change", "eadheader", "filedesc", "titlestmt", "indexentry", "chronitem", "defitem", "tbody", "tgroup", "eventgrp":
		return false
	}
	if n.Name() == "index" {
		return !hasSubstance(n.Child("p"))
	}
	return n.Name() != "daogrp" || !hasSubstance(n.Child("daodesc"))
}

func hasLooseText(n node) bool {
	for child := range n.Children() {
		if child.Kind() == ead2002.TextNode && !child.Blank() {
			return true
		}
	}
	return false
}

// filler returns an empty element that completes parent, and that the importer passes over.
func filler(parent node) string {
	if parent.Name() == "index" && (parent.Parent().Name() == "index" || parent.Child("listhead").Exists()) {
		return element("indexentry", element("name", dash))
	}
	for _, name := range []string{"p", "unittitle", "item", "event", "resource"} {
		if grammar.AllowsChild(parent.Name(), name) {
			return "<" + name + "/>"
		}
	}
	return ""
}
