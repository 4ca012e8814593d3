// Package identifiers holds the rules of identifiers and ids.
package identifiers

import (
	"regexp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing is the rule identifier-missing.
var Missing = &rule.Rule{
	Rule: rule.Blocker("identifier-missing", "The collection has no identifier",
		`The identifier of a resource comes from the first <unitid> in the <did> of <archdesc>. `+
			`Neither <eadid> nor a <unitid type="ark"> counts.`,
		"Give the collection's <did> a <unitid> with its call number."),
	Message:  func(*rule.Fault) string { return "The collection has no identifier." },
	Refusals: rule.Missing("id_0"),
	Repair:   &rule.Repair{Can: rule.FromFile(collectionIdentifier), Mend: supplyIdentifier},
}

// publicIdentifier is the form of <eadid> that names the repository, the call number and the title.
var publicIdentifier = regexp.MustCompile(`//TEXT\s*\([^:()]*::[^:()]*::([^:()]+)::`)

func collectionIdentifier(p *rule.Prediction, archdesc ead2002.Node) string {
	eadid := archdesc.Ancestor("ead").Child("eadheader").Child("eadid")
	if !p.MayReuse(eadid, archdesc) {
		return ""
	}
	candidates := []string{ead.PlainText(eadid)}
	if match := publicIdentifier.FindStringSubmatch(candidates[0] + eadid.Value("publicid")); match != nil {
		candidates = append(candidates, match[1])
	}
	for _, text := range append(candidates, eadid.Value("identifier"), eadid.Value("urn")) {
		if text = prose.OneLine(text); prose.HasWords(text) && prose.ImportedLength(text) <= prose.MaxIdentifier {
			return text
		}
	}
	return ""
}

func supplyIdentifier(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	id := collectionIdentifier(m.Prediction, archdesc)
	m.Say("Gave the collection its EAD id as its identifier.")
	if id == "" {
		id = m.Placeholders.IdentifierFor(m.FileName)
		m.SayInvented("Invented an identifier for the collection.")
	}
	m.FillIn(archdesc, "unitid", id)
}
