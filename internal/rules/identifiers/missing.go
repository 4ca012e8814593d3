// Package identifiers holds the rules of identifiers and ids.
package identifiers

import (
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing reports that the collection has no identifier.
var Missing = &rule.Rule{
	Rule: rule.Blocker("identifier-missing", "The collection has no identifier",
		`The identifier of a resource comes from the first <unitid> in the <did> of <archdesc>. `+
			`Neither <eadid> nor a <unitid type="ark"> counts.`,
		"Give the collection's <did> a <unitid> with its call number."),
	Message:  func(*rule.Fault) string { return "The collection has no identifier." },
	Refusals: rule.Missing("id_0"),
	Repair:   &rule.Repair{Ask: askForIdentifier, Can: rule.FromFile(collectionIdentifier), Mend: supplyIdentifier},
}

func supplyIdentifier(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	id := collectionIdentifier(m.Prediction, archdesc)
	m.SayInferred("Gave the collection the call number that its header or title page states.")
	if id == "" {
		id = m.Placeholders.IdentifierFor(m.FileName)
		m.SayInvented("Invented an identifier for the collection.")
	}
	m.FillIn(archdesc, "unitid", id)
}
