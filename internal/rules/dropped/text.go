package dropped

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/titles"
)

// Rules of lost text. A fault's Node is the element that the importer passes over, and its Other the first text that is
// lost.
var (
	Prose = &rule.Rule{
		Rule: rule.Loss("prose-dropped", "Prose outside a note is dropped",
			"The importer keeps paragraphs and tables only inside notes. "+
				"Directly in <dsc>, <descgrp>, <controlaccess> or the front matter, they are dropped.",
			"Move it into a note, such as <odd> or <arrangement>."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s is dropped, as it stands in %s and not in a note.",
				ead.Excerpt(f.Other), ead.Tag(f.Node.Parent()))
		},
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: keepProse},
	}

	Heading = &rule.Rule{
		Rule: rule.Loss("heading-dropped", "The heading of a component or a note is dropped",
			"The importer does not read the <head> of a component. "+
				"A note has one label, so the heading of a table inside it replaces its own.",
			"Put the words in the title, or in a paragraph of a note."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The heading %s in %s is dropped.", ead.Excerpt(f.Node), ead.UnitName(f.Node))
		},
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: keepHeading},
	}

	Text = &rule.Rule{
		Rule: rule.Loss("text-dropped", "Other text is dropped",
			"The importer has no use for this element in this place, "+
				"or for text that stands outside any element that it reads.",
			"Move the words into a note, such as <odd>."),
		Message: func(f *rule.Fault) string {
			holder := f.Node
			if holder.Kind() == ead2002.TextNode {
				holder = holder.Parent()
			}
			return fmt.Sprintf("%s in %s of %s is dropped.",
				ead.Excerpt(f.Other), ead.Tag(holder), ead.UnitName(f.Node))
		},
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: keepText},
	}
)

func keepText(m *rule.Mender, f *rule.Fault) {
	if f.Node.Name() != "bibliography" {
		m.Salvage(f.Node)
		return
	}
	for n := range ead.Within(f.Node, func(n ead2002.Node) bool {
		return n != f.Node && n.Parent().Name() != "bibliography"
	}) {
		switch {
		case n.Name() == "bibliography" || !ead.HasWords(n):
		case !m.IsKept(n) && n.Name() != "bibref" && grammar.AllowsChild("bibref", n.Name()) && !ead.Sensitive(n):
			m.Replace(m.SpanOf(n), edit.Element("bibref", m.Raw(m.SpanOf(n))))
			m.Say("Put a reference into a <bibref>, which is what the importer keeps of a bibliography.")
		case ead.Holds(n, func(text ead2002.Node) bool { return ead.IsWorded(text) && !m.Mapped.Kept(text) }):
			m.Salvage(n)
		}
	}
}

// keepProse moves a block as it is into a note, under the heading of the element that it stood in.
func keepProse(m *rule.Mender, f *rule.Fault) {
	n, parent := f.Node, f.Node.Parent()
	if !grammar.AllowsChild(parent.Name(), "p") || parent.Name() == "publicationstmt" {
		m.Salvage(n)
		return
	}
	head := parent.Child("head")
	if !ead.VisibleFrom(head, n) {
		head = ead2002.Node{}
	}
	blocks, terms := []string{m.Raw(m.SpanOf(n))}, ""
	switch {
	case parent.Name() == "controlaccess" && m.IsKept(n):
		// The importer links the names and subjects in such a paragraph to the record, so they stay behind.
		blocks = []string{edit.Element("p", edit.EscapeText(ead.PlainText(n)))}
		for term := range ead.Within(n, func(inside ead2002.Node) bool { return ead.IsTerm(inside.Parent()) }) {
			if ead.IsTerm(term) {
				terms += m.Raw(m.SpanOf(term))
			}
		}
	case m.IsKept(n) || ead.Holds(n, ead.MakesRecord):
		m.Salvage(n)
		return
	case n.Name() == "note":
		blocks, terms = m.Paragraphs(n), m.Comments(n)
	}
	m.NoteOn(n, prose.CutToFit(ead.PublicText(head), prose.MaxField), blocks...)
	if parent.Name() == "controlaccess" && m.IsKept(n) {
		m.Replace(m.SpanOf(n), terms)
	} else {
		m.Cut(n, terms)
	}
	m.Say("Moved prose that stands outside any note into one.")
}

func keepHeading(m *rule.Mender, f *rule.Fault) {
	head, parent := f.Node, f.Node.Parent()
	title := parent.Child("did").Child("unittitle")
	switch {
	case m.Reserved(parent, "title") || m.Reserved(parent.Parent(), "title") || titles.AwaitsHeading(m, head):
		// It may be about to become the title.
	case ead.IsUnit(parent) && !ead.Sensitive(title) && m.IsKept(title) &&
		prose.Says(ead.PlainText(title), ead.PlainText(head)):
		m.Remove(head)
		m.Say("Removed a heading that the title repeats.")
	case ead.Sensitive(head) || ead.IsUnit(parent) || parent.Name() == "did":
		m.Salvage(head)
	case ead.IsNote(parent):
		m.Rename(head, "p")
		m.Say("Kept a heading that another would overwrite as a paragraph.")
	case grammar.AllowsText(parent.Name()):
		m.Unwrap(head, "", " ")
		m.Say("Kept the heading as text.")
	default:
		m.Salvage(head)
	}
}
