package edit

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Remove takes a node out, and leaves its comments. The element around it stays valid EAD.
func (e *Editor) Remove(n ead2002.Node) { e.Cut(n, e.Comments(n)) }

// Cut is Remove for a node whose comments go with it. It leaves the markup given.
func (e *Editor) Cut(n ead2002.Node, leave string) {
	parent, s := n.Parent(), e.SpanOf(n)
	switch {
	case n.Kind() == ead2002.TextNode:
		e.Replace(e.Trimmed(s), leave)
		return
	case Required(n):
		leave += "<" + n.Name() + "/>"
	case e.isLastContent(n):
		if isWrapper(parent) && !ead.HasSubstance(parent.Child("head")) && !ead.HasLooseText(parent) {
			e.cutWrapper(n, leave)
			return
		}
		if parent.Name() == "index" && parent.Parent().Name() != "index" && !parent.Child("listhead").Exists() {
			e.Rename(parent, "odd") // an index has to have an entry
		}
		leave += filler(parent)
	case countsAsContent(n):
		if e.draft.removed == nil {
			e.draft.removed = map[ead2002.Node]int{}
		}
		e.draft.removed[parent]++
	}
	// In running text, the space before an element may be all that parts two words.
	rest := e.source[s.End:]
	spaceFollows := strings.TrimLeft(rest, Space) != rest
	if leave == "" && (spaceFollows || !grammar.AllowsText(parent.Name())) {
		s.Start = e.SpaceBefore(s.Start)
	}
	e.Replace(s, leave)
}

// cutWrapper removes the element around n, of which n is the last content. It waits a round if another repair has just
// been made inside.
func (e *Editor) cutWrapper(n ead2002.Node, leave string) {
	var others strings.Builder
	for child := range n.Parent().Children() {
		if child.Kind() == ead2002.CommentNode {
			others.WriteString(e.Raw(e.SpanOf(child)))
		}
	}
	around := e.SpanOf(n.Parent())
	e.draft.edits = slices.DeleteFunc(e.draft.edits, func(ed Edit) bool {
		inside := around.Start < ed.Start && ed.End < around.End
		if inside && (ed.Start == ed.End || strings.HasPrefix(ed.Text, "<!--")) && !strings.HasPrefix(ed.Text, " ") {
			others.WriteString(ed.Text) // a comment or a moved element, but not an attribute
		}
		return inside
	})
	e.Cut(n.Parent(), others.String()+leave)
}

// Trimmed returns a span without the white space at its ends.
func (e *Editor) Trimmed(s finding.Span) finding.Span {
	text := strings.TrimLeft(e.Raw(s), Space)
	start := s.End - len(text)
	return finding.Span{Start: start, End: start + len(strings.TrimRight(text, Space))}
}

// Required reports whether EAD demands this very element at its place.
func Required(n ead2002.Node) bool {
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
		return n == ead.FirstElement(n.Parent()) && ead.IsTerm(n)
	}
	return false
}

func countsAsContent(n ead2002.Node) bool {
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
func (e *Editor) isLastContent(n ead2002.Node) bool {
	parent := n.Parent()
	name := parent.Name()
	if !countsAsContent(n) || !grammar.Declared(name) || ead.IsUnit(parent) || name == "ead" ||
		grammar.AllowsText(name) || grammar.Accepts(name) {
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
func isWrapper(n ead2002.Node) bool {
	switch n.Name() {
	case "did", "change", "eadheader", "filedesc", "titlestmt", "indexentry", "chronitem", "defitem", "tbody",
		"tgroup", "eventgrp":
		return false
	}
	if n.Name() == "index" {
		return !ead.HasSubstance(n.Child("p"))
	}
	return n.Name() != "daogrp" || !ead.HasSubstance(n.Child("daodesc"))
}

// filler returns an empty element that completes parent, and that the importer passes over.
func filler(parent ead2002.Node) string {
	if parent.Name() == "index" && (parent.Parent().Name() == "index" || parent.Child("listhead").Exists()) {
		return Element("indexentry", Element("name", Dash))
	}
	for _, name := range []string{"p", "unittitle", "item", "event", "resource"} {
		if grammar.AllowsChild(parent.Name(), name) {
			return "<" + name + "/>"
		}
	}
	return ""
}

// RemoveEmpty removes an element, or the one around it if that holds nothing else.
func (e *Editor) RemoveEmpty(n ead2002.Node) {
	for parent := n.Parent(); isEmptyWrapper(parent); parent = n.Parent() {
		n = parent
	}
	e.Remove(n)
}

func isEmptyWrapper(n ead2002.Node) bool {
	const mostNodes = 200 // a longer one is emptied piece by piece, or the search would take too long
	name := n.Name()
	isWrapper := ead.IsNote(n) || name == "controlaccess" || name == "descgrp" || name == "physdesc" ||
		name == "revisiondesc"
	hasTellingAttr := func(inside ead2002.Node) bool {
		return prose.HasWords(inside.Value("normal") + inside.Value("authfilenumber"))
	}
	return isWrapper && n.Limit()-n.Index() < mostNodes && !ead.HasSubstance(n) && !ead.Holds(n, hasTellingAttr)
}

const (
	// RemovedEmpty is the log's wording for the removal of an empty element.
	RemovedEmpty = "Removed an element with nothing in it."
	// Dash fills a place that has to have text, and says that there is none.
	Dash = "—"
)
