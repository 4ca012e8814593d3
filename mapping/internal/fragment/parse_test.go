package fragment

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// A parsedMarkup is what the importer's parser made of a text. testdata/importer/README.md says how it was asked.
type parsedMarkup struct {
	In, XML, Text string
	Names         []string // of the outermost nodes
	Found         int      // how many elements a search for "a" finds
}

func TestBrokenMarkupIsReadAsByTheImportersParser(t *testing.T) {
	answers, err := os.ReadFile(testenv.Root("testdata", "importer", "markup.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(answers)) {
		var want parsedMarkup
		if err := json.Unmarshal([]byte(line), &want); err != nil {
			t.Fatal(err)
		}
		f, _ := Parse(want.In, nil)
		got := parsedMarkup{In: want.In, XML: f.Markup(Style{}), Text: f.InnerText(), Names: []string{}}
		for child := range f.Children() {
			got.Names = append(got.Names, child[0].Name)
		}
		for range f.All("a") {
			got.Found++
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%q (-importer +Parse):\n%s", want.In, diff)
		}
	}
}
