package fixlog

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
)

var (
	level  = finding.Change{Line: 9, Rule: "level", Certainty: finding.Inferred, Message: "Gave a level.", After: "file"}
	extent = finding.Change{
		Line: 4, Rule: "extent", Certainty: finding.Inferred, Message: "Read the extent.", Component: `"Films"`,
		Before: "=three reels", After: "3 reels",
	}
	box = finding.Change{Line: 5, Rule: "value", Certainty: finding.Certain, Message: "Wrote box.", Before: "Box"}
)

func TestReviewListIsShortAndHasTheRareChanges(t *testing.T) {
	var results []*fix.Result
	for i := range 200 {
		results = append(results, &fix.Result{Path: fmt.Sprint(i, ".xml"),
			Changes: slices.Repeat([]finding.Change{level}, 50)})
	}
	results = append(results, &fix.Result{Path: "z.xml", Title: "Lee papers", Changes: []finding.Change{box, extent}})
	var out strings.Builder
	if err := Write(Text(&out, false), results, &fix.Summary{}); err != nil {
		t.Fatal(err)
	}
	_, kinds, _ := strings.Cut(out.String(), "Changes by kind")
	kinds, review, _ := strings.Cut(kinds, "To review: 10,001 inferred changes")
	if want := "inferred      10,000     200  Gave a level. [level]"; !strings.Contains(kinds, want) {
		t.Errorf("%q is not in %s", want, kinds)
	}
	want := "Lee papers (z.xml)\n  line 4: \"Films\": Read the extent. [extent]\n      - =three reels\n      + 3 reels\n"
	if !strings.Contains(review, want) || strings.Contains(review, "box") ||
		strings.Count(review, "  line ") > reviewTotal {
		t.Errorf("the list is:%s", review)
	}
}

func TestExcerptsKeepTheDifferenceInView(t *testing.T) {
	same := strings.Repeat("é", 100)
	before, after := Excerpts(finding.Change{Before: same + "\n Box", After: same + " box"}, 12)
	if before != "…ééé Box" || after != "…ééé box" {
		t.Errorf("got %q and %q", before, after)
	}
}

func TestWorkbook(t *testing.T) {
	clash := finding.Finding{Rule: "repeated", Severity: finding.Blocker, Line: 2, Message: "Used twice.",
		Remedy: "Change it."}
	result := &fix.Result{
		Path: "a.xml", Title: "Lee papers", Identifier: "MS 1",
		Changes: []finding.Change{extent, box}, Clashes: []finding.Finding{clash},
	}
	var out bytes.Buffer
	if err := Write(XLSX(&out), []*fix.Result{result}, &fix.Summary{}); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	const collection = "Lee papers|MS 1|a.xml|"
	inferred := collection + `4|"Films"|extent|Read the extent.|=three reels|3 reels|inferred`
	for sheet, want := range map[string][]string{
		"To review": {inferred},
		"Changes":   {inferred, collection + "5||value|Wrote box.|Box||certain"},
		"Left":      {collection + "2|repeated|blocker|1|Used twice.|Change it."},
	} {
		rows, err := book.GetRows(sheet)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, row := range rows[1:] {
			got = append(got, strings.Join(row, "|"))
		}
		if d := cmp.Diff(want, got); d != "" {
			t.Errorf("%s (-want +got):\n%s", sheet, d)
		}
	}
}
