package rules

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/dates"
	"github.com/aspace-preflight/preflight/internal/rules/structure"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

var testSite = target.Target{Today: time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)}

func findings(source string, site target.Target) (out []finding.Finding) {
	p := Predict(ead2002.Parse(source), site, nil)
	for i := range p.Faults {
		// Samples of other topics need not give each date a @normal.
		if p.Faults[i].Rule != dates.NormalMissing || strings.Contains(source, dates.NormalMissing.Name) {
			out = append(out, p.Finding(&p.Faults[i]))
		}
	}
	return out
}

func samples(tb testing.TB) map[string]string {
	paths, _ := filepath.Glob(filepath.Join("*", "testdata", "*.xml"))
	sources := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		sources[path] = string(data)
	}
	return sources
}

var wantComment = regexp.MustCompile(`<!-- want ([a-z0-9 -]+) -->`)

// Each line of a sample names the findings that it is to have. A missing one and a surplus one both fail.
func TestRules(t *testing.T) {
	// for whatever no other rule explains, and so has no sample
	shown := map[string]bool{structure.RecordInvalid.Name: true}
	for name, source := range samples(t) {
		var want, got []string
		for i, line := range strings.Split(source, "\n") {
			if match := wantComment.FindStringSubmatch(line); match != nil {
				for _, rule := range strings.Fields(match[1]) {
					want, shown[rule] = append(want, fmt.Sprintf("%03d %s", i+1, rule)), true
				}
			}
		}
		all := findings(source, testSite)
		for _, f := range all {
			got = append(got, fmt.Sprintf("%03d %s", f.Line, f.Rule))
			if !strings.HasSuffix(f.Message, ".") || strings.Contains(f.Message, "%!") ||
				strings.Contains(f.Message, "<>") {
				t.Errorf("%s:%d: ill-formed message %q", name, f.Line, f.Message)
			}
		}
		if !slices.IsSortedFunc(all, func(a, b finding.Finding) int { return a.Line - b.Line }) {
			t.Errorf("%s: findings are not in the order of the source", name)
		}
		slices.Sort(want)
		slices.Sort(got)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
	for _, rule := range OfFile() {
		if !shown[rule.Name] {
			t.Errorf("no sample shows %s", rule.Name)
		}
		delete(shown, rule.Name)
	}
	for name := range shown {
		t.Errorf("%s is not in the list of rules", name)
	}
}

func inComponent(inside string) string {
	return `<ead><archdesc level="collection"><did><unittitle>T</unittitle><unitid>1</unitid>` +
		`<unitdate>1900</unitdate>` +
		`<physdesc><extent>2 volumes</extent></physdesc></did>` + "\n" + `<dsc><c level="file"><did>` + inside +
		`</did></c></dsc></archdesc></ead>`
}

func TestFindingIsWordedAndPlaced(t *testing.T) {
	got := findings(inComponent(`<unittitle>Letters</unittitle><unitdate normal="1950/1900">x</unitdate>`), testSite)
	want := []finding.Finding{{
		Rule: "date-reversed", Severity: finding.Blocker, Line: 2, Column: 57,
		XPath:   "/ead/archdesc/dsc/c/did/unitdate",
		Message: `The date range 1950/1900 of "Letters" ends before it begins.`,
		Remedy:  "Put the earlier date first in @normal.",
		ImporterErrors: []finding.ImporterError{{RecordType: "archival_object", Field: "dates/0/end",
			Message: "must not be before begin"}},
	}}
	if len(got) > 0 {
		if s := got[0].Source; s.Text[s.Start:s.End] != `<unitdate normal="1950/1900">` {
			t.Errorf("the excerpt marks %q", s.Text[s.Start:s.End])
		}
		got[0].Source = finding.Excerpt{}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestOneFaultIsOneFinding(t *testing.T) {
	got := findings(inComponent(`<unittitle>Letters</unittitle><unitdate type="single"/>`), testSite)
	if len(got) != 1 || len(got[0].ImporterErrors) != 3 {
		t.Errorf("want one finding with the importer's three errors, got %+v", got)
	}
}

func TestUTF8MB4(t *testing.T) {
	if got := findings(inComponent(`<unittitle>🗺</unittitle>`), target.Target{UTF8MB4: true}); len(got) != 0 {
		t.Errorf("got %+v", got)
	}
}

func TestSiteLists(t *testing.T) {
	lists, err := model.ReadLists(strings.NewReader(`[{"name":"date_type","values":["single","exact"]},
		{"name":"extent_extent_type","values":["crates"]}]`))
	if err != nil {
		t.Fatal(err)
	}
	p := Predict(ead2002.Parse(inComponent(`<unitdate type="exact">1900</unitdate><physdesc>`+
		`<extent>2 crates</extent></physdesc>`)), target.Target{Lists: lists}, nil)
	if p.Rejected() || len(p.NewValues) != 1 || p.NewValues[0].Value != "volumes" ||
		p.NewValues[0].Node.Name() != "extent" {
		t.Errorf("rejected: %v, new values: %+v", p.Rejected(), p.NewValues)
	}
}

// FuzzEAD runs the reader, the mapper and every rule. All that they find must lie inside the file, in order.
func FuzzEAD(f *testing.F) {
	for _, source := range samples(f) {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		p := Predict(ead2002.Parse(source), testSite, nil)
		last := 0
		for i := range p.Faults {
			got := p.Finding(&p.Faults[i])
			if s := got.Source; got.Line < max(last, 1) || s.Start > s.End || s.End > len(s.Text) || got.Message == "" {
				t.Fatalf("after line %d: %+v", last, got)
			}
			last = got.Line
		}
		if p.Mapped == nil {
			return
		}
		var out strings.Builder
		if err := p.Mapped.WriteJSON(&out); err != nil {
			t.Fatal(err)
		}
		if _, err := model.ReadJSON(strings.NewReader(out.String())); err != nil {
			t.Fatalf("the records cannot be read back: %v", err)
		}
	})
}
