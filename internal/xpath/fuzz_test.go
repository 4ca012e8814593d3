package xpath

import (
	"math/rand/v2"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
)

// FuzzEvaluate wants an answer or an error from any expression, never a panic. The short way of testing one must
// agree with its whole value.
func FuzzEvaluate(f *testing.F) {
	eachCase(version2Cases+refusedCases, func(source, _ string) { f.Add(source, false) })
	random := rand.New(rand.NewPCG(5, 6))
	for _, question := range questions {
		f.Add(version1Grammar.expand(random, question, 3), true)
	}
	tree, env := NewTree(ead2002.Parse(sample)), testEnv()
	f.Fuzz(func(t *testing.T, source string, version1 bool) {
		env.Version1 = version1
		run := NewRun(tree)
		run.maxSteps = 100_000
		nodes := []Item{tree.Item(0), tree.Item(3), tree.Item(3).Attribute(1), tree.Item(4)}
		if pattern, err := CompilePattern(source, env); err == nil {
			for _, n := range nodes {
				_, _ = run.Matches(pattern, n)
			}
		}
		compiled, err := Compile(source, env)
		if err != nil {
			return
		}
		for _, n := range nodes {
			var whole bool
			short, shortErr := run.Test(compiled, n)
			err := attempt(func() { whole = truth(run.eval(compiled.term, run.start(n, version1))) })
			if err == nil && shortErr == nil && short != whole {
				t.Errorf("%s is %t, but tests as %t", source, whole, short)
			}
			_, _ = run.Text(compiled, n)
		}
	})
}
