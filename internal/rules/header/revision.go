package header

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/notes"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// RevisionIncomplete reports that a revision lacks its date or its description.
var RevisionIncomplete = &rule.Rule{
	Rule: rule.Blocker("revision-incomplete", "A revision lacks its date or its description",
		"Each <change> in the header becomes a revision statement, "+
			"which needs both a <date> and an <item> with text in them.",
		"Fill in both <date> and <item>, or remove the <change>."),
	Message: func(f *rule.Fault) string {
		parts := map[string]string{"date": "date", "description": "description in its last <item>"}
		return "This <change> has " + notes.Lacking(f, parts) + "."
	},
	Refusals: rule.Missing("date", "description"),
	Repair:   &rule.Repair{Can: rule.IfPlaceForNote, Mend: mendRevision},
}

func mendRevision(m *rule.Mender, f *rule.Fault) {
	change := f.Node
	date, described := change.Child("date"), false
	var blanks []ead2002.Node
	for item := range ead.Named(change, "item") {
		described = described || !item.Blank()
		if item.Blank() {
			blanks = append(blanks, item)
		}
	}
	switch normal := prose.OneLine(date.Value("normal")); {
	case date.Blank() && prose.HasWords(normal):
		m.SetContent(date, edit.EscapeText(normal))
		m.Say("Gave the revision the date of its @normal.")
	case !ead.HasSubstance(change):
		m.RemoveEmpty(change)
		m.Say(edit.RemovedEmpty)
	case described && !date.Blank() && blanks != nil:
		if ead.Sensitive(change) &&
			change.Value("audience") != "internal" { // an item that was overwritten comes to light
			m.SetAttr(change, "audience", "internal")
		}
		for _, item := range blanks {
			m.Remove(item)
		}
		m.Say(edit.RemovedEmpty)
	default:
		m.MoveToNote(change)
		m.Say("Moved a revision that lacks its date or its description into a note.")
	}
}
