package extents

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing reports that the collection has no extent that the importer can read.
var Missing = &rule.Rule{
	Rule: rule.Blocker("extent-missing", "The collection has no extent that the importer can read",
		`A resource needs an extent. The importer makes one only of an <extent> directly inside <physdesc> whose `+
			`text is a number, a space and a unit, as in "2.5 linear feet". `+
			"The number may hold only digits and a decimal point. @unit is not read.",
		"Give the collection's <did> an extent such as <physdesc><extent>2.5 linear feet</extent></physdesc>."),
	Point: unreadExtent,
	Message: func(f *rule.Fault) string {
		switch n := unreadExtent(f); n.Name() {
		case "extent":
			return fmt.Sprintf("The collection's extent %s is not a number in digits, a space and a unit, "+
				"so it does not count as one.", ead.Excerpt(n))
		case "physdesc":
			return fmt.Sprintf("The collection has no extent: %s is not in an <extent> directly inside <physdesc>.",
				ead.Excerpt(n))
		}
		return "The collection has no extent."
	},
	Refusals: rule.Missing("extents"),
	Repair:   &rule.Repair{Can: canSupplyExtent, Mend: supplyExtent, Ask: askForExtent},
}

// unreadExtent returns what was meant as the collection's extent, if anything was.
func unreadExtent(f *rule.Fault) ead2002.Node {
	for physdesc := range f.Node.Elements() {
		if extent := ead.FirstFilled(physdesc, "extent"); physdesc.Name() == "physdesc" && extent.Exists() {
			return extent
		}
	}
	return ead.FirstFilled(f.Node, "physdesc")
}

func canSupplyExtent(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	archdesc := ead.UnitOf(f.Node)
	if archdesc.Name() != "archdesc" {
		return ""
	}
	_, ok := readPassages(passagesOf(archdesc))
	return rule.AutomaticOrPlaceholder(ok)
}

func supplyExtent(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	passages := passagesOf(archdesc)
	s, ok := readPassages(passages)
	if !ok {
		m.AddToDid(archdesc, edit.Element("physdesc", element("extent", m.Placeholders.Extent)))
		m.SayInvented("Invented an extent for the collection.")
		return
	}
	reserve(m, passages)
	first := passages[0]
	switch alone := len(passages) == 1 && len(first.pieces) == 1; {
	case alone, len(s.Amounts) > 1:
		Restate(m, first.pieces[0], s)
	default:
		m.About(first.physdesc)
		insertAmount(m, first.pieces[0], s.Amounts[0])
		m.Say("Wrote the extent as a number and a unit, before the words that give it.")
	}
	sayHowSure(m, s)
}

// reserve keeps other repairs from making further extents of the same words in this round.
func reserve(m *rule.Mender, passages []passage) {
	for _, p := range passages {
		m.Reserve(p.physdesc, "parts")
	}
}
