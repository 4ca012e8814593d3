package notes

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Nested reports that a note inside a note is stored twice.
var Nested = &rule.Rule{
	Rule: rule.Loss("note-nested", "A note inside a note is stored twice",
		"The importer stores the outer note with all that is in it, tags too, "+
			"and then makes a second note of the inner one.",
		"Move the inner note out, after the outer one, or take off its tags and keep its paragraphs."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("This %s will be stored twice: on its own, and inside the %s of line %d.",
			ead.Tag(f.Node), ead.Tag(f.Other), ead.Line(f.Other))
	},
	Find:   findNested,
	Repair: &rule.Repair{Can: canUnnestNote, Mend: unnestNote},
}

// canUnnestNote leaves <legalstatus> alone: EAD allows it nowhere else, and without it there is no note of that type.
func canUnnestNote(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(ead.IsNote(f.Node) && ead.Outermost(f.Node.Parent(), ead.IsNote).Exists() &&
		ead.HasPlaceForNote(f.Node))
}

// unnestNote merges a note into the one around it if both are of one kind, and otherwise moves it out.
func unnestNote(m *rule.Mender, f *rule.Fault) {
	inner, outer := f.Node, f.Node.Parent()
	sameKind := inner.Name() == outer.Name() || inner.Name() == "note" && ead.IsNote(outer)
	switch {
	case !ead.HasSubstance(inner):
		m.RemoveEmpty(inner)
		m.Say(edit.RemovedEmpty)
	case ead.Internal(inner) && !ead.Hidden(outer) || m.IsTarget(inner):
		m.MoveOut(inner)
	case sameKind:
		merge(m, inner)
	case inner.Name() == "note" && grammar.AllowsText(outer.Name()) && holdsOnlyParagraphs(inner):
		bracket(m, inner)
	default:
		m.MoveOut(inner)
	}
}

// merge takes a note's tags off. Its heading becomes that of the outer note if it is all there is, or else a line in
// bold.
func merge(m *rule.Mender, inner ead2002.Node) {
	outer, head := inner.Parent(), inner.Child("head")
	m.DropTag(m.StartTag(inner))
	m.DropTag(m.EndTag(inner))
	m.Say("Merged a note into the one of the same kind around it.")
	alone := ead.FirstElement(outer) == inner && !ead.ElementBeside(inner, ead2002.Node.Next).Exists() &&
		!ead.IsNote(outer.Parent()) && outer.Name() != "note"
	switch {
	case !head.Exists() || alone:
	case !ead.HasSubstance(head):
		m.Replace(m.SpanOf(head), m.Comments(head))
	default:
		m.Unwrap(head, "<p"+m.AttrsFor(head, "p", "")+`><emph render="bold">`, "</emph></p>")
	}
}

func holdsOnlyParagraphs(n ead2002.Node) bool {
	for child := range n.Children() {
		if child.Kind() == ead2002.ElementNode && (child.Name() != "p" || ead.Internal(child)) {
			return false
		}
		for inner := range child.Elements() {
			if !grammar.AllowsChild(n.Parent().Name(), inner.Name()) {
				return false
			}
		}
	}
	return true
}

// bracket leaves a footnote where it stands, in square brackets.
func bracket(m *rule.Mender, footnote ead2002.Node) {
	var parts []string
	for child := range footnote.Children() {
		s := m.SpanOf(child)
		if child.Name() == "p" {
			s = child.Content()
		}
		if text := strings.Trim(m.Raw(s), edit.Space); text != "" {
			parts = append(parts, text)
		}
	}
	s, gap := m.SpanOf(footnote), ""
	if m.SpaceBefore(s.Start) == s.Start && footnote.Previous().Exists() {
		gap = " "
	}
	m.Replace(s, gap+"["+strings.Join(parts, " ")+"]")
	m.Say("Kept a note that stands in running text there, in square brackets.")
}

func findNested(p *rule.Prediction) []rule.Fault {
	return slices.DeleteFunc(p.Incidents(mapping.NestedNote), func(f rule.Fault) bool {
		return f.Other.Name() == "physdesc"
	})
}
