package profile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// The house rules take a large finding aid a section at a time. No element may be missed or tested twice.
func TestLargeFindingAid(t *testing.T) {
	const folders = 2500
	var source strings.Builder
	source.WriteString("<ead><archdesc><dsc><c01><did><unitid>0</unitid></did>\n")
	for i := range folders {
		fmt.Fprintf(&source, "<c02><did><unitid>%d</unitid><unitdate>1900</unitdate></did></c02>\n", folders-1-i)
	}
	source.WriteString("</c01></dsc></archdesc></ead>")
	set, doc := withIndiana(t, "ehri", "rlg"), ead2002.Parse(source.String())

	const perRule = 3
	counts := map[string]int{}
	var first []finding.Finding
	for _, f := range set.Check(doc) {
		if counts[f.Rule]++; counts[f.Rule] <= perRule {
			first = append(first, f)
		}
	}
	for rule, want := range map[string]int{
		"rlg-component-level": 1 + folders, "rlg-date-normal": folders, "rlg-root-attributes": 1,
		"ehri-c01-level": 1, "ehri-dsc-type": 1, "ehri-unitid-repeated": 1,
	} {
		if counts[rule] != want {
			t.Errorf("%s: %d findings, want %d", rule, counts[rule], want)
		}
	}

	listed, unlisted := set.CheckFirst(doc, perRule)
	if diff := cmp.Diff(first, listed); diff != "" {
		t.Errorf("these are not the first findings of each rule:\n%s", diff)
	}
	for _, rule := range append(set.chosen[0].Rules(), set.chosen[1].Rules()...) {
		if want := max(counts[rule.Name]-perRule, 0); unlisted[rule] != want {
			t.Errorf("%s: %d findings are only counted, want %d", rule.Name, unlisted[rule], want)
		}
	}
}
