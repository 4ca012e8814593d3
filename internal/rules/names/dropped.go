package names

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Dropped reports that a creator or name that is not marked as a person, family or body is dropped.
var Dropped = &rule.Rule{
	Rule: rule.Loss("name-dropped", "A creator or name that is not marked as a person, family or body is dropped",
		"The importer makes agents only of <persname>, <famname> and <corpname>, "+
			"and only inside <origination> or <controlaccess>. Plain text and <name> are dropped.",
		"Mark the name as <persname>, <famname> or <corpname>, or put the words in a note."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("%s in the %s of %s is dropped.",
			ead.Excerpt(f.Other), ead.Tag(f.Node), ead.UnitName(f.Node))
	},
	Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: keepName},
}

// keepName marks a name as a person's or a body's if the file says which. Otherwise it goes into a note: a wrong agent
// is harder to mend than a note.
func keepName(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	if element, relator := asAgent(n); element != "" {
		markAgent(m, n, element, relator)
		return
	}
	switch {
	case n.Name() == "origination" && m.IsKept(n):
		m.NoteOn(n, headForName(n), edit.Element("p", edit.EscapeText(ead.PlainText(n))))
		for part := range n.Children() {
			if ead.HasWords(part) && !m.IsKept(part) {
				m.Replace(m.SpanOf(part), m.Comments(part))
			} else if ead.FirstElement(part).Exists() {
				m.Salvage(part)
			}
		}
		m.Say("Moved the words around a creator's name into a note, with the name.")
	default:
		m.NoteOn(n, headForName(n), m.Paragraphs(n)...)
		m.Remove(n)
		m.Say("Moved a name that is not marked as a person's, a family's or a body's into a note.")
	}
}

func markAgent(m *rule.Mender, n ead2002.Node, element, relator string) {
	m.SayInferred("Marked the name as a person's, a family's or a body's, as its @encodinganalog says.")
	if n.Name() == "name" {
		m.Rename(n, element)
		return
	}
	var role string
	if relator != "" {
		role = edit.Attribute("role", relator)
	}
	words := m.Trimmed(n.Content())
	m.Replace(words, "<"+element+role+">"+m.Raw(words)+"</"+element+">")
}
