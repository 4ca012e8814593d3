// Package rlg holds finding aids to the RLG Best Practice Guidelines for EAD, as Indiana University applies them.
//
// Assertions of one kind and level share a rule. They are as exact as Indiana's Schematron file, down to spaces in
// values, so that both flag the same elements.
package rlg

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

// New returns the profile for an archive.
func New(s Settings) house.Profile {
	return slices.Concat(headerRules(s), collectionRules(s), []house.Rule{analogRule()}, noteRules(s), termRules(),
		componentRules())
}

func rule(name string, severity finding.Severity, summary, doc, remedy string, tests ...house.Test) house.Rule {
	return house.Rule{
		Rule:  finding.Rule{Name: "rlg-" + name, Severity: severity, Summary: summary, Doc: doc, Remedy: remedy},
		Tests: tests,
	}
}

// under returns the paths of the named children of parent, each followed by suffix.
func under(parent, names, suffix string) string {
	return parent + strings.ReplaceAll(names, " ", suffix+" "+parent) + suffix
}

// attrIs wants an attribute to have the archive's own value.
func attrIs(name, setting string) house.Check {
	if setting == "" {
		return house.NeedsValue(name)
	}
	return house.OneOf(name, setting)
}

// textIs wants an element's words to be the archive's own.
func textIs(setting string) house.Check {
	if setting == "" {
		return house.NotEmpty
	}
	return func(e house.Element) {
		if words := e.Words(); words != setting {
			e.Failf(`<%s> reads %s: it should read "%s".`, e.Name(), house.Exactly(words), setting)
		}
	}
}

func attrStarts(name string, prefixes ...string) house.Check {
	return func(e house.Element) {
		begins := func(prefix string) bool { return strings.HasPrefix(e.Value(name), prefix) }
		if !slices.ContainsFunc(prefixes, begins) {
			e.Failf("%s has %s: it should begin with %s.", e.Label(), e.Describe(name), house.Alternatives(prefixes))
		}
	}
}
