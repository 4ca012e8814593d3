package xpath

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
)

// A pattern matches the nodes that it selects from anywhere in the document, and its targets cover them.
func TestPatternsMatchWhatTheySelect(t *testing.T) {
	g := maps.Clone(version1Grammar)
	g["down"] = []string{
		"{test}", "{test}", "|", "{test}[{predicate}]", "{test}[{predicate}][{predicate}]",
		"descendant::{test}[{predicate}]", "self::*", "(b|c)",
	}
	g["steps"] = []string{"{down}", "|", "{down}/{steps}", "{down}//{steps}"}
	g["pattern"] = []string{
		"{steps}", "{steps}", "/a/{steps}", "//{steps}", "{steps}/@n", "{steps}//@*[{predicate}]", "@*", "/",
		"id('b1')//{steps}", "|", "{pattern} | {pattern}", "{nodes}",
	}

	tree, env, random := NewTree(ead2002.Parse(sample)), &Env{Version1: true}, rand.New(rand.NewPCG(3, 4))
	nodes := func(source string) sequence {
		run := NewRun(tree)
		return run.eval(mustCompile(t, source, env).term, run.start(tree.Item(0), true))
	}
	all, matched := nodes("/ | //node() | //@*"), 0
	for range 3000 {
		source := g.expand(random, "{pattern}", 3)
		pattern, err := CompilePattern(source, env)
		if err != nil {
			t.Fatal(source, err)
		}
		run, selected := NewRun(tree), nodes("//("+source+")")
		for _, n := range all {
			matches, err := run.Matches(pattern, n)
			targeted := slices.ContainsFunc(pattern.Targets(), func(name Name) bool { return name.matches(n) })
			if err != nil || matches != selected.holds(n) || matches && !targeted {
				t.Errorf("%s at node %d.%d: matches is %t, targeted %t, %v",
					source, n.index, n.slot, matches, targeted, err)
				break
			}
		}
		matched += min(len(selected), 1)
	}
	if matched < 1000 {
		t.Errorf("only %d patterns match anything", matched)
	}
}
