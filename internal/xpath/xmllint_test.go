package xpath

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// questions turn each kind of value into text that does not depend on how a program prints nodes or long fractions.
var questions = []string{
	"count({nodes})", "boolean({nodes})", "{boolean}", "{boolean}", "{string}", "round({number} * 100) mod 100000",
	"count(({tree})[1]/preceding::node())", "count(({tree})[last()]/following::node())", "name(({nodes})[2])",
	"string({nodes})",
	"count(//node()[{boolean}])", "count(//*[{nodes}])", "count(//*/{step}/{step})",
	"count(//@*/ancestor::*[{predicate}])", "count(//@*/preceding::*[{predicate}])", "count(//*[{string} = {nodes}])",
}

func TestAgreesWithXmllint(t *testing.T) {
	const batches, batchSize, separator = 100, 100, "¦"
	xmllint, path := testenv.Program(t, "xmllint"), filepath.Join(t.TempDir(), "sample.xml")
	if err := os.WriteFile(path, []byte(sample), 0o600); err != nil {
		t.Fatal(err)
	}
	tree, random := NewTree(ead2002.Parse(sample)), rand.New(rand.NewPCG(1, 2))
	distinct := map[string]bool{}
	for range batches {
		sources := make([]string, batchSize)
		for i := range sources {
			sources[i] = version1Grammar.expand(random, questions[i%len(questions)], 4)
		}
		out, err := exec.Command(xmllint, "--nonet", "--xpath",
			"concat("+strings.Join(sources, ", '"+separator+"', ")+", '"+separator+"')", path).CombinedOutput()
		answers := strings.Split(string(out), separator)
		if err != nil || len(answers) != batchSize+1 {
			t.Fatalf("xmllint: %v\n%s", err, out)
		}
		for i, source := range sources {
			distinct[answers[i]] = true
			if got, err := evaluate(tree, source, &Env{Version1: true}); got != answers[i] || err != nil {
				t.Errorf("%s: got %q, %v; xmllint says %q", source, got, err, answers[i])
			}
		}
	}
	if len(distinct) < 100 {
		t.Errorf("the expressions have only %d different answers", len(distinct))
	}
}

// evaluate returns the text of an expression's value at the document node.
func evaluate(tree *Tree, source string, env *Env) (string, error) {
	compiled, err := Compile(source, env)
	if err != nil {
		return "", err
	}
	return NewRun(tree).Text(compiled, tree.Item(0))
}
