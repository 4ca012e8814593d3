// Package languages holds the rules of languages.
package languages

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/titles"
	"github.com/aspace-preflight/preflight/model"
)

// Missing reports that the collection has no language, not even an undetermined one.
var Missing = &rule.Rule{
	Rule: rule.Blocker("language-missing", "The collection has no language, not even an undetermined one",
		`The importer supplies the language "undetermined" if the collection's <did> has no <langmaterial>. `+
			`It does not if that element is there but empty, or if there is no <did>.`,
		`Fill in the <langmaterial>, as in <language langcode="eng">English</language>, or remove it.`),
	Point: func(f *rule.Fault) ead2002.Node { return f.Node.Child("langmaterial") },
	Message: func(f *rule.Fault) string {
		if f.Node.Child("langmaterial").Exists() {
			return "The collection has no language, since this <langmaterial> is empty."
		}
		return "The collection has no language, since it has no <did> with anything in it."
	},
	Refusals: append(rule.Missing("lang_materials"), rule.Refused(model.NoLanguage)...),
	Repair:   &rule.Repair{Can: canSupplyLanguage, Mend: supplyLanguage},
}

// canSupplyLanguage is for a collection to which the importer does not give its usual "undetermined".
func canSupplyLanguage(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(ead.UnitOf(f.Node).Exists())
}

func supplyLanguage(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	for n := range ead.Within(archdesc.Child("did"), nil) {
		if n.Name() == "langmaterial" && !ead.HasSubstance(n) {
			m.Remove(n)
			m.Say("Removed an empty <langmaterial>, so that the importer records the language as undetermined.")
			return
		}
	}
	if !m.Invent && titles.CollectionTitle(m.Prediction, archdesc) == "" { // or else the title brings the <did> with it
		m.AddToDid(archdesc, "<unittitle/>")
		m.Say("Gave the collection a <did>, so that the importer records its language as undetermined.")
	}
}
