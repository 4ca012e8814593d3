// Package house runs house rules: tests of the elements that etree paths select in a finding aid.
// Names are matched without their prefix, so a rule works with or without a namespace.
package house

import (
	"slices"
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

// Check returns the findings of each finding aid in a document, in no particular order.
func (p Profile) Check(doc *ead2002.Document) []finding.Finding {
	r := &run{tree: doc.Tree(), compiled: map[string]etree.Path{}}
	for _, ead := range findingAids(&r.tree.Element) {
		r.ead, r.byName = ead, map[string][]*etree.Element{}
		r.index(ead)
		for i := range p {
			r.rule = &p[i]
			for _, test := range r.rule.Tests {
				r.apply(test)
			}
		}
	}
	return r.findings
}

// findingAids returns the outermost <ead> elements, of which a wrapper such as OAI-PMH can hold several.
func findingAids(within *etree.Element) (found []*etree.Element) {
	for e := range within.ChildElementsSeq() {
		if e.Tag == "ead" {
			found = append(found, e)
		} else {
			found = append(found, findingAids(e)...)
		}
	}
	return found
}

// A run is the state of one profile on one document.
type run struct {
	tree     *ead2002.Tree
	compiled map[string]etree.Path
	findings []finding.Finding

	ead    *etree.Element
	byName map[string][]*etree.Element // what ead holds, in document order
	rule   *Rule
	seen   map[string]ead2002.Node // by the current test
}

func (r *run) index(within *etree.Element) {
	for e := range within.ChildElementsSeq() {
		r.byName[e.Tag] = append(r.byName[e.Tag], e)
		if r.tree.Node(e).IsComponent() {
			r.byName[anyComponent] = append(r.byName[anyComponent], e)
		}
		r.index(e)
	}
}

func (r *run) apply(test Test) {
	r.seen = map[string]ead2002.Node{}
	for path := range strings.FieldsSeq(test.paths) {
		for _, e := range r.selectAll(path) {
			for _, check := range test.checks {
				check(r.element(e))
			}
		}
	}
}

// selectAll answers each "//name" of a path from the index. Left to etree, it would visit all the elements below,
// and again for each match of the step before.
func (r *run) selectAll(path string) []*etree.Element {
	at := strings.LastIndex(path, "//")
	if at < 0 {
		return r.ead.FindElementsPath(r.compile(path))
	}
	name, rest, more := strings.Cut(path[at+len("//"):], "/")
	named := r.byName[name]
	if at > 0 {
		named = r.inside(r.selectAll(path[:at]), named)
	}
	if !more {
		return named
	}
	var selected []*etree.Element
	for _, e := range named {
		selected = slices.AppendSeq(selected, e.FindElementsPathSeq(r.compile(rest)))
	}
	return selected
}

// inside returns those of the candidates, which are in document order, that lie inside one of the containers.
func (r *run) inside(containers, candidates []*etree.Element) (kept []*etree.Element) {
	around := make([]ead2002.Node, len(containers))
	for i, e := range containers {
		around[i] = r.tree.Node(e)
	}
	slices.SortFunc(around, func(a, b ead2002.Node) int { return a.Index() - b.Index() })
	limit := 0
	for _, e := range candidates {
		index := r.tree.Node(e).Index()
		for ; len(around) > 0 && around[0].Index() < index; around = around[1:] {
			limit = max(limit, around[0].Limit())
		}
		if index < limit {
			kept = append(kept, e)
		}
	}
	return kept
}

func (r *run) compile(path string) etree.Path {
	compiled, known := r.compiled[path]
	if !known {
		compiled = etree.MustCompilePath(path) // paths are the program's own, never a user's
		r.compiled[path] = compiled
	}
	return compiled
}
