// Package ehri holds finding aids to the rules that the European Holocaust Research Infrastructure sets for the
// archives that send it descriptions (version 0.2).
package ehri

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

// New returns the profile. Its rules are in the order of EHRI's list.
func New() house.Profile {
	return slices.Concat(headerRules(), didRules(), levelRules(), dscRules(), collectionRules(), componentRules())
}

// A demand is how firmly EHRI asks for something, and which of its work packages does.
type demand struct {
	severity finding.Severity
	origin   string
	brief    string // for a message
	full     string // for the rule's text
}

var (
	mustWP19 = demand{finding.Error, "MUST, WP19",
		"This breaks an EHRI requirement", "EHRI cannot import a file that breaks this rule"}
	mustEAD = demand{finding.Error, "MUST, EAD",
		"This breaks an EHRI requirement", "EHRI takes this requirement from the EAD specification"}
	shouldWP17 = demand{finding.Warning, "SHOULD, WP17",
		"This departs from an EHRI recommendation", "EHRI expects this of every description"}
	shouldWP19 = demand{finding.Warning, "SHOULD, WP19",
		"This departs from an EHRI recommendation", "EHRI prefers descriptions that keep this rule"}
	could = demand{finding.Advice, "COULD, WP17",
		"For EHRI, adding one is optional", "EHRI welcomes this, and does not insist on it"}
)

func (d demand) rule(name, summary, why, remedy string, tests ...house.Test) house.Rule {
	origin := " (" + d.origin + ")"
	return house.Rule{
		Rule: finding.Rule{
			Name: "ehri-" + name, Severity: d.severity,
			Summary: summary + origin, Doc: why + " " + d.full + origin + ".", Remedy: remedy,
		},
		Source: d.brief + origin + ".",
		Tests:  tests,
	}
}
