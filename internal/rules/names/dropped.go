package names

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Dropped is the rule name-dropped.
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

// agentKind returns the element for a name, where the file's MARC field says whose it is, or "".
func agentKind(n ead2002.Node) string {
	switch field := strings.TrimSpace(n.Value("encodinganalog")); field[:min(len(field), 3)] {
	case "100", "600", "700":
		return "persname"
	case "110", "111", "610", "611", "710", "711":
		return "corpname"
	}
	return ""
}

// keepName marks a name as a person's or a body's if the file says which. Otherwise it goes into a note: a wrong agent
// is harder to mend than a note.
func keepName(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	kind, text := agentKind(n), ead.PlainText(n)
	fits := kind != "" && !ead.Sensitive(n) && prose.ImportedLength(text) <= prose.MaxField &&
		!ead.FirstElement(n).Exists() && !strings.Contains(text, ";")
	m.Say("Marked the name as a person's or a body's, as its @encodinganalog says.")
	switch {
	case fits && n.Name() == "origination" && n.Parent().Name() == "did":
		s := m.Trimmed(n.Content())
		m.Replace(s, edit.Element(kind, m.Raw(s)))
	case fits && n.Name() == "name" && n.Parent().Name() == "controlaccess":
		m.Rename(n, kind)
	case n.Name() == "origination" && m.IsKept(n):
		m.NoteOn(n, edit.HeadFor(n), edit.Element("p", edit.EscapeText(ead.PlainText(n))))
		for part := range n.Children() {
			if ead.HasWords(part) && !m.IsKept(part) {
				m.Replace(m.SpanOf(part), m.Comments(part))
			} else if ead.FirstElement(part).Exists() {
				m.Salvage(part)
			}
		}
		m.Say("Moved the words around a creator's name into a note, with the name.")
	default:
		m.MoveToNote(n)
		m.Say("Moved a name that is not marked as a person's, a family's or a body's into a note.")
	}
}
