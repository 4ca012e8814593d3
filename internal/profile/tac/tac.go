// Package tac enforces the list of import pitfalls that the ArchivesSpace Technical Advisory Council keeps, as it is
// written. Many of them no longer stop ArchivesSpace 4.2.1; each rule says what that version does.
package tac

import (
	"slices"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

// New returns the profile. Its rules are in the order of the list.
func New() house.Profile {
	return slices.Concat(resourceRules(), extentRules(), containerRules(), daoRules(), componentRules(), otherRules())
}

// item makes a rule. today is what ArchivesSpace 4.2.1 does, as the rest of a sentence that begins with its name.
func item(name, summary, today, remedy string, tests ...house.Test) house.Rule {
	return house.Rule{
		Rule: finding.Rule{
			Name: "tac-" + name, Severity: finding.Error, Summary: summary, Remedy: remedy,
			Doc: "This is on the Technical Advisory Council's list of import pitfalls. ArchivesSpace 4.2.1 " +
				today + ".",
		},
		Tests: tests,
	}
}

// atMost limits the characters of an element's text.
func atMost(limit int) house.Check {
	return func(e house.Element) {
		words := e.Words()
		if length := utf8.RuneCountInString(words); length > limit {
			e.Failf("<%s> %s has %d characters: the limit is %d.", e.Name(), finding.Quote(words), length, limit)
		}
	}
}

// without forbids the named elements, at any depth.
func without(names ...string) house.Check {
	return func(e house.Element) {
		quoted := ""
		for n := range e.Descendants() {
			// One that is inside a nested element of the same name is left to that element.
			if slices.Contains(names, n.Name()) && n.Ancestor(e.Name()) == e.Node {
				if quoted == "" {
					quoted = finding.Quote(e.Text())
				}
				e.FailAtf(n, "<%s> %s has <%s> in it.", e.Name(), quoted, n.Name())
			}
		}
	}
}

// dated reports whether a <did> has a date with text or a standard form, on its own or in its title.
func dated(did house.Element) bool {
	return slices.ContainsFunc(did.All("unitdate unittitle/unitdate"), func(date house.Element) bool {
		return !date.Blank() || date.Trimmed("normal") != ""
	})
}
