// Package house runs house rules: tests of the elements that etree paths select in a finding aid.
// Names are matched without their prefix, so a rule works with or without a namespace.
package house

import (
	"strings"

	"github.com/beevik/etree"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// A Rule is a rule's text together with the tests that enforce it.
type Rule struct {
	finding.Rule
	Source string // if set, a sentence that ends each message and says who asks for this
	Tests  []Test
}

// A Test is a check and the elements that it is made on.
type Test struct {
	paths  string
	checks []Check
}

// A Check looks at one element, and calls [Element.Failf] for each fault.
type Check func(Element)

// Components is the start of a path that selects every <c>, and <c01> to <c12>.
const Components = "//" + anyComponent

const anyComponent = "c*"

// At makes checks on the elements that any of the paths select. Paths are etree's, with spaces between them, and
// start at <ead>. The step after a "//" must be a bare name.
func At(paths string, checks ...Check) Test { return Test{paths, checks} }

// A Profile is a list of rules. It is safe for concurrent use.
type Profile []Rule

// Rules returns the text of the rules.
func (p Profile) Rules() []*finding.Rule {
	rules := make([]*finding.Rule, len(p))
	for i := range p {
		rules[i] = &p[i].Rule
	}
	return rules
}

// Check reports the findings of each finding aid in a document, in no particular order.
func (p Profile) Check(doc *ead2002.Document, report func(*finding.Rule, ead2002.Node, string)) {
	r := &run{report: report, compiled: map[string]etree.Path{}}
	for _, ead := range findingAids(doc.Node(0)) {
		r.seen = map[seenKey]ead2002.Node{}
		for r.section = range sections(ead) {
			for i := range p {
				r.apply(&p[i])
			}
		}
	}
}

// findingAids returns the outermost <ead> elements, of which a wrapper such as OAI-PMH can hold several.
func findingAids(within ead2002.Node) (found []ead2002.Node) {
	for e := range within.Elements() {
		if e.Name() == "ead" {
			found = append(found, e)
		} else {
			found = append(found, findingAids(e)...)
		}
	}
	return found
}

// A run is the state of one profile on one document.
type run struct {
	report   func(*finding.Rule, ead2002.Node, string)
	compiled map[string]etree.Path
	seen     map[seenKey]ead2002.Node // in the current finding aid

	*section
	rule *Rule
}

type seenKey struct {
	rule *Rule
	key  string
}

func (r *run) apply(rule *Rule) {
	r.rule = rule
	for _, test := range rule.Tests {
		for path := range strings.FieldsSeq(test.paths) {
			for _, e := range r.selectAll(path) {
				if r.around[e] {
					continue
				}
				for _, check := range test.checks {
					check(r.element(e))
				}
			}
		}
	}
}

func (r *run) compile(path string) etree.Path {
	compiled, known := r.compiled[path]
	if !known {
		compiled = etree.MustCompilePath(path) // paths are the program's own, never a user's
		r.compiled[path] = compiled
	}
	return compiled
}
