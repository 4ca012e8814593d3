package ead2002

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

func TestRefusesWhatTheImportersParserRefuses(t *testing.T) {
	answers, err := os.ReadFile(testenv.Root("testdata", "importer", "doctypes.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(answers)) {
		var want struct{ In, Error, T string } // T is the value of the root's @t
		if err := json.Unmarshal([]byte(line), &want); err != nil {
			t.Fatal(err)
		}
		doc := Parse(want.In)
		problems := slices.DeleteFunc(slices.Clone(doc.Problems), func(problem Problem) bool {
			return problem.Kind == UndeclaredEntity && problem.InAttribute && doc.Doctype.Incomplete
		})
		if (len(problems) > 0) != (want.Error != "") {
			t.Errorf("%s: the parser says %q; got %+v", want.In, want.Error, problems)
		}
		if got := doc.Root().Value("t"); want.Error == "" && got != want.T {
			t.Errorf("%s: @t is %q, want %q", want.In, got, want.T)
		}
	}
}
