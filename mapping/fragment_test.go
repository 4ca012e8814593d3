package mapping

import (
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
	for line := range strings.Lines(string(readFile(t, testenv.Root("testdata", "importer", "markup.jsonl")))) {
		var want parsedMarkup
		decode(t, []byte(line), &want)
		f, _ := new(mapper).parse(want.In)
		got := parsedMarkup{In: want.In, XML: f.markup(style{}), Text: f.innerText(), Names: []string{}}
		for child := range f.children() {
			got.Names = append(got.Names, child[0].name)
		}
		for range f.all("a") {
			got.Found++
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%q (-importer +mapper):\n%s", want.In, diff)
		}
	}
}
