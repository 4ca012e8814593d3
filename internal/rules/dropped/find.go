// Package dropped holds the rules of text that reaches no record, and finds such text for the other topics.
package dropped

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/containers"
	"github.com/aspace-preflight/preflight/internal/rules/extents"
	"github.com/aspace-preflight/preflight/internal/rules/header"
	"github.com/aspace-preflight/preflight/internal/rules/identifiers"
	"github.com/aspace-preflight/preflight/internal/rules/names"
	"github.com/aspace-preflight/preflight/internal/rules/notes"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/titles"
)

// isFrame reports whether an element only groups others, so that the importer judges each of those on its own.
func isFrame(n ead2002.Node) bool {
	switch n.Name() {
	case "ead", "archdesc", "did", "dsc", "descgrp", "controlaccess", "add", "admininfo",
		"eadheader", "filedesc", "titlestmt", "publicationstmt", "notestmt", "profiledesc", "revisiondesc", "change",
		"frontmatter", "div":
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

// classify says why a text is lost, and which node to blame. For what always goes, it also says what kind of text it
// is.
func classify(text ead2002.Node, lists *listFinder) (broken *rule.Rule, node ead2002.Node, kind string) {
	node = passedOver(text)
	if !node.Exists() {
		return Always, text, "the wrapper around <ead>"
	}
	parent := node.Parent()
	kind = routineKind(node, text)
	if kind != "" {
		return Always, node, kind
	}
	switch node.Name() {
	case "unittitle":
		return titles.Dropped, node, ""
	case "unitid":
		return identifiers.Dropped, node, ""
	case "origination", "name", "persname", "famname", "corpname":
		return names.Dropped, node, ""
	case "physdesc":
		return extents.TextDropped, node, ""
	case "container":
		return containers.Dropped, node, ""
	case "head":
		return Heading, node, ""
	case "titleproper", "subtitle", "author", "sponsor", "eadid", "descrules", "editionstmt", "seriesstmt", "date",
		"item":
		if !ead.Unit(node).Exists() {
			return header.Dropped, node, ""
		}
	case "p", "table", "blockquote", "note", "address":
		if parent.Name() != "did" && !parent.IsComponent() && parent.Name() != "archdesc" && !lists.in(node).Exists() {
			return Prose, node, ""
		}
	}
	return classifyInNote(text, node, lists.in(node))
}

func classifyInNote(text, note, firstList ead2002.Node) (broken *rule.Rule, node ead2002.Node, kind string) {
	var list ead2002.Node
	for n := text; note.Contains(n); n = n.Parent() {
		switch name := n.Name(); {
		case n.Parent().Name() == "indexentry" && n.Kind() == ead2002.ElementNode:
			return notes.IndexPartDropped, n, ""
		case name == "head" && n.Parent().Name() != "list" && n.Parent().Name() != "chronlist":
			return Heading, n, ""
		case name == "list" || name == "chronlist":
			list = n
		}
	}
	if list.Exists() {
		return notes.ListDropped, list, ""
	}
	if firstList.Exists() && firstList.Index() < text.Index() {
		return notes.ListDropped, note, ""
	}
	return Text, note, ""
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

// Find gives each lost text that no fault explains to the rule of its place, and sums up what every import drops.
func Find(p *rule.Prediction) (faults []rule.Fault) {
	if !p.MakesCollection() {
		return nil
	}
	explained := explainedBy(p.Faults)
	routine := rule.Fault{Rule: Always}
	var kinds []string
	var last rule.Fault
	var lists listFinder
	for text := range p.Dropped() {
		broken, node, kind := classify(text, &lists)
		if broken == header.Dropped && repeated(p, node) {
			broken, kind = Always, "repeats in the header"
		}
		if kind == titlePage && p.IsKept(node) {
			kind = "a part of " + titlePage
		}
		switch {
		case explained(node) || explained(text):
		case broken == Always:
			routine.Node = cmp.Or(routine.Node, node)
			if !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		case broken != last.Rule || node != last.Node:
			last = rule.Fault{Rule: broken, Node: node, Other: text}
			faults = append(faults, last)
		}
	}
	if kinds != nil {
		routine.Value = strings.Join(kinds, ", ")
		faults = append(faults, routine)
	}
	return faults
}

// explainedBy returns a test of whether one of the faults says already why a node is lost.
func explainedBy(faults []rule.Fault) func(ead2002.Node) bool {
	nodes := map[ead2002.Node]bool{}
	for i := range faults {
		if lost := faults[i].Rule.Loses; lost != nil {
			nodes[lost(&faults[i])] = true
		}
	}
	return func(n ead2002.Node) bool { return nodes[n] || nodes[n.Parent()] && !n.Parent().IsComponent() }
}
