package structure

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Misplaced reports that an element stands where the importer crashes on it.
var Misplaced = &rule.Rule{
	Rule: rule.Blocker("element-misplaced", "An element stands where the importer crashes on it",
		"The importer puts an element into the record or note that it began last, and crashes if there is none or "+
			"that has no place for it. A heading of a chronology inside a bibliography does this, and so do finding "+
			"aids that lack <ead>.",
		"Move the element out of the one named, or put its words in a <p>."),
	Message: func(f *rule.Fault) string {
		if !f.Other.Exists() {
			return fmt.Sprintf("%s stands outside any <ead>, so the importer has no collection to put it in.",
				ead.Tag(f.Node))
		}
		return fmt.Sprintf("The importer crashes on this %s, since the %s of line %d has no place for it.",
			ead.Tag(f.Node), ead.Tag(f.Other), ead.Line(f.Other))
	},
	Advice: func(f *rule.Fault) string {
		if !f.Other.Exists() {
			return "Put the whole finding aid inside <ead> and </ead>, in small letters."
		}
		return ""
	},
	Refusals: rule.Missing("resource"),
	Loses:    rule.ItsNode,
	Find:     rule.OnIncident(mapping.Misplaced),
	Repair:   &rule.Repair{Stage: rule.Structure, Can: canMoveMisplaced, Mend: moveMisplaced},
}

// misplacedPart returns what to take out so that the importer does not crash: the list or note that has no place for
// the element, or else the element itself.
func misplacedPart(f *rule.Fault) ead2002.Node {
	n := f.Node
	isUnitOrDid := func(n ead2002.Node) bool { return ead.IsUnit(n) || n.Name() == "did" }
	if other := f.Other; other.Contains(n) && !isUnitOrDid(other) && other.Name() != "ead" && !ead.IsNote(other) {
		n = other
	}
	canMove := f.Other.Exists() && n.Kind() == ead2002.ElementNode && n.Name() != "eadheader" && ead.HasPlaceForNote(n)
	if !canMove || ead.Holds(n, isUnitOrDid) {
		return ead2002.Node{}
	}
	return n
}

func canMoveMisplaced(p *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(misplacedPart(f).Exists() || capitalEAD(p).Exists())
}

func moveMisplaced(m *rule.Mender, f *rule.Fault) {
	if capitalEAD(m.Prediction).Exists() {
		lowerNames(m, f)
		return
	}
	n := misplacedPart(f)
	m.NoteOn(n, "", m.Paragraphs(n)...)
	m.Remove(n)
	m.Say("Moved words that the importer crashes on into a note, as paragraphs.")
}
