package predict

import (
	"iter"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// Dropped yields each text of the document that has words and reaches no record.
func (p *Prediction) Dropped() iter.Seq[ead2002.Node] {
	return func(yield func(ead2002.Node) bool) {
		if p.Mapped == nil {
			return
		}
		for i := range p.Doc.Len() {
			n := p.Doc.Node(i)
			if n.Kind() == ead2002.TextNode && !p.Mapped.Kept(n) && !n.Blank() && HasWords(n.Text()) && !yield(n) {
				return
			}
		}
	}
}

func (p *Prediction) findDropped() {
	explained := map[ead2002.Node]bool{}
	for _, f := range p.Faults {
		switch f.Rule {
		case ContainerDropped, ContainerParentFirst, BarcodeReused, ARKLink, LiteralMarkup, ElementMisplaced:
			explained[f.Node] = true
		case ClosedEarly:
			explained[f.Other] = true
		}
	}
	routine := Fault{Rule: AlwaysDropped}
	var kinds []string
	var last Fault
	var lists listFinder
	for text := range p.Dropped() {
		rule, node, kind := classify(text, &lists)
		if rule == HeaderDropped && p.repeated(node) {
			rule, kind = AlwaysDropped, "repeats in the header"
		}
		switch {
		case explained[node] || explained[text] || explained[text.Parent()] && !text.Parent().IsComponent() || explained[node.Parent()] && !node.Parent().IsComponent():
		case rule == AlwaysDropped:
			if kinds == nil {
				routine.Node = node
			}
			if !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		case rule != last.Rule || node != last.Node:
			last = Fault{Rule: rule, Node: node, Other: text}
			p.add(last)
		}
	}
	if routine.Value = strings.Join(kinds, ", "); kinds != nil {
		p.add(routine)
	}
}

// repeated reports whether an overwritten element of the header says nothing that a kept one does not.
func (p *Prediction) repeated(element ead2002.Node) bool {
	const reach = 2000 // nodes: the header and the title page
	words := element.Text()
	for i := element.Limit(); i < min(element.Limit()+reach, p.Doc.Len()); i++ {
		if later := p.Doc.Node(i); later.Name() == element.Name() && p.keptAny(later) && containsWords(later.Text(), words) {
			return true
		}
	}
	return false
}

func (p *Prediction) keptAny(element ead2002.Node) bool {
	for n := range element.Descendants() {
		if n.Kind() == ead2002.TextNode && p.Mapped.Kept(n) {
			return true
		}
	}
	return false
}

// isFrame reports whether an element only groups others, so that the importer judges each of those on its own.
func isFrame(n ead2002.Node) bool {
	switch n.Name() {
	case "ead", "archdesc", "did", "dsc", "descgrp", "controlaccess", "add", "admininfo",
		"eadheader", "filedesc", "titlestmt", "publicationstmt", "notestmt", "profiledesc", "revisiondesc", "change", "frontmatter", "div":
		return true
	}
	return n.IsComponent()
}

// passedOver returns the outermost node around a text that is no mere frame, or the text itself.
// It returns the zero Node for a text outside any <ead>.
func passedOver(text ead2002.Node) ead2002.Node {
	outermost := text
	for n := text.Parent(); n.Exists(); n = n.Parent() {
		if n.IsComponent() || n.Name() == "ead" || n.Name() == "archdesc" {
			return outermost
		}
		if !isFrame(n) {
			outermost = n
		}
	}
	return ead2002.Node{}
}

// classify says why a text is lost, and which node to blame. For what always goes, it also says what kind of text it is.
func classify(text ead2002.Node, lists *listFinder) (rule *Rule, node ead2002.Node, kind string) {
	node = passedOver(text)
	if !node.Exists() {
		return AlwaysDropped, text, "the wrapper around <ead>"
	}
	parent := node.Parent()
	if kind = routineKind(node, text); kind != "" {
		return AlwaysDropped, node, kind
	}
	switch node.Name() {
	case "unittitle":
		return TitleDropped, node, ""
	case "unitid":
		return UnitIDDropped, node, ""
	case "origination", "name", "persname", "famname", "corpname":
		return NameDropped, node, ""
	case "physdesc":
		return PhysdescTextDropped, node, ""
	case "container":
		return ContainerDropped, node, ""
	case "head":
		return HeadingDropped, node, ""
	case "titleproper", "subtitle", "author", "sponsor", "eadid", "descrules", "editionstmt", "seriesstmt", "date", "item":
		if !Unit(node).Exists() {
			return HeaderDropped, node, ""
		}
	case "p", "table", "blockquote", "note", "address":
		if parent.Name() != "did" && !parent.IsComponent() && parent.Name() != "archdesc" && !lists.in(node).Exists() {
			return ProseDropped, node, ""
		}
	}
	return classifyInNote(text, node, lists.in(node))
}

func routineKind(node, text ead2002.Node) string {
	switch name, parent := node.Name(), node.Parent(); {
	case name == "titlepage":
		return "the title page"
	case parent.Name() == "publicationstmt" && name != "date":
		return "the publisher and its address"
	case name == "creation":
		return "who encoded the file"
	case name == "repository":
		return "the name of the repository"
	case name == "runner", name == "thead", text.Ancestor("listhead").Exists(),
		name == "head" && !parent.IsComponent() && (parent.Name() != "did" || !parent.Parent().IsComponent()):
		return "stock headings"
	}
	return ""
}

func classifyInNote(text, note, firstList ead2002.Node) (rule *Rule, node ead2002.Node, kind string) {
	var list ead2002.Node
	for n := text; note.Contains(n); n = n.Parent() {
		switch name := n.Name(); {
		case n.Parent().Name() == "indexentry" && n.Kind() == ead2002.ElementNode:
			return IndexPartDropped, n, ""
		case name == "head" && n.Parent().Name() != "list" && n.Parent().Name() != "chronlist":
			return HeadingDropped, n, ""
		case name == "list" || name == "chronlist":
			list = n
		}
	}
	if list.Exists() {
		return ListDropped, list, ""
	}
	if firstList.Exists() && firstList.Index() < text.Index() {
		return ListDropped, note, ""
	}
	return TextDropped, note, ""
}

// A listFinder finds the first list inside an element. It remembers the last answer, since a table may have
// thousands of texts that ask.
type listFinder struct{ element, list ead2002.Node }

func (l *listFinder) in(element ead2002.Node) ead2002.Node {
	if element != l.element {
		l.element, l.list = element, ead2002.Node{}
		for n := range element.Descendants() {
			if name := n.Name(); name == "list" || name == "chronlist" {
				l.list = n
				break
			}
		}
	}
	return l.list
}
