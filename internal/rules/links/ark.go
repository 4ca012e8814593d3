// Package links holds the rules of digital objects and other links.
package links

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// ARK reports that the link in an ARK has no address that the importer can read.
var ARK = &rule.Rule{
	Rule: rule.Blocker("ark-link", "The link in an ARK has no address that the importer can read",
		`In a <unitid type="ark"> the importer reads @xlink:href of an <extref> and @href of a <ref>, `+
			`and crashes if that attribute is absent.`,
		"Write the ARK as the plain text of the <unitid>."),
	Message: func(f *rule.Fault) string {
		return "The importer crashes on the link in the ARK of " + ead.UnitName(f.Node) + "."
	},
	Loses:  rule.ItsNode,
	Find:   rule.OnIncident(mapping.ARKWithoutLink),
	Repair: &rule.Repair{Mend: spellOutARK},
}

// spellOutARK writes an ARK as plain text. Any other words of its link go into a note.
func spellOutARK(m *rule.Mender, f *rule.Fault) {
	text := ead.PlainText(f.Node)
	ark := cmp.Or(ead.LinkValue(ead.FirstElement(f.Node), "href"), text)
	if !strings.Contains(ark, text) {
		m.NoteOn(f.Node, "ARK", edit.Element("p", edit.EscapeText(text)))
	}
	m.SetContent(f.Node, edit.EscapeText(ark))
	m.Say("Wrote the ARK as plain text.")
}
