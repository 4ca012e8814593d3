package profile

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/schematron"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// places lists where findings are and how grave, without their wording.
func places(findings []finding.Finding) (list []string) {
	for _, f := range findings {
		list = append(list, fmt.Sprintf("%d:%d %s %s", f.Line, f.Column, f.XPath, f.Severity))
	}
	slices.Sort(list)
	return list
}

// indianaComparison returns a function that holds rlg to Indiana's Schematron file, and returns the file's findings.
func indianaComparison(t *testing.T) func(name string, doc *ead2002.Document) []finding.Finding {
	t.Helper()
	schema, err := schematron.Load(testenv.Shared(t, "reference", "sources", "indiana-rlg.sch"), "")
	if err != nil {
		t.Fatal(err)
	}
	set := withIndiana(t, "rlg")
	return func(name string, doc *ead2002.Document) []finding.Finding {
		findings := schema.Check(doc)
		if want, got := places(findings), places(set.Check(doc)); !slices.Equal(want, got) {
			t.Errorf("%s (-schematron +rlg):\n%s", name, cmp.Diff(want, got))
		}
		return findings
	}
}

func TestRLGFlagsWhatIndianasSchematronDoesInRealFiles(t *testing.T) {
	compare, files, flagged := indianaComparison(t), 0, 0
	for _, path := range testenv.RealFiles(t) {
		doc := ead2002.Parse(read(t, path))
		if root := doc.Root(); doc.Complete() && root.QName() == "ead" && root.Namespace() == "" {
			files, flagged = files+1, flagged+len(compare(path, doc))
		}
	}
	t.Logf("compared %d findings in %d real files", flagged, files)
	if flagged == 0 {
		t.Error("nothing was compared")
	}
}

// Real files never break some assertions, so a good file is damaged in every small way.
func TestRLGHasEveryAssertionOfIndianasSchematron(t *testing.T) {
	compare, fired := indianaComparison(t), map[string]bool{}
	for _, path := range []string{"testdata/rlg/pass.xml", "testdata/rlg/terms.xml"} {
		source := read(t, path)
		replace := func(span finding.Span, with string) {
			name := fmt.Sprintf("%s with %q for %q", path, with, source[span.Start:span.End])
			for _, f := range compare(name, ead2002.Parse(source[:span.Start]+with+source[span.End:])) {
				fired[f.Rule] = true
			}
		}
		root := ead2002.Parse(source).Root()
		for _, n := range append(slices.Collect(root.Descendants()), root) {
			if n.Kind() == ead2002.TextNode && !n.Blank() {
				replace(n.Span(), " "+n.Text())
				replace(n.Span(), "xxx: yy-")
			} else if n.Kind() == ead2002.ElementNode && n != root {
				replace(n.Span(), "")
			}
			for a := range n.Attrs() {
				replace(a.Span(), "")
				for _, value := range []string{"", a.Value() + "$x", "100", "110", "111", "600", "611", "700", "710"} {
					replace(a.ValueSpan(), value)
				}
			}
		}
	}
	rules := ead2002.Parse(read(t, testenv.Shared(t, "reference", "sources", "indiana-rlg.sch")))
	for n := range rules.Root().Descendants() {
		if n.Name() == "rule" && !fired["schematron-"+n.Value("id")] {
			t.Errorf("nothing broke the rule %s, for %s", n.Value("id"), n.Value("context"))
		}
	}
}

func TestRLGWithoutSettingsTakesAnyValueButWantsOne(t *testing.T) {
	set, err := New([]string{"rlg"}, Settings{})
	if err != nil {
		t.Fatal(err)
	}
	elsewhere := strings.NewReplacer("Indiana", "Harbor", "InU-Ar", "CtY", `"US"`, `"CA"`, "C101", "MS 101",
		`"archives"`, `"repo"`,
		"Information", "Notes", "Indexing", "Search", `label="`, `label="The `).Replace(read(t,
		"testdata/rlg/pass.xml"))
	if findings := set.Check(ead2002.Parse(elsewhere)); len(findings) > 0 {
		t.Errorf("another archive's values: got %v", found(findings))
	}
	lacking := strings.NewReplacer(`countrycode="CA"`, "", "MS 101", "", "Search Terms", "").Replace(elsewhere)
	want := []string{"  3 rlg-eadid-codes", " 33 rlg-unitid", " 45 rlg-head-text"}
	if diff := cmp.Diff(want, found(set.Check(ead2002.Parse(lacking)))); diff != "" {
		t.Errorf("no values (-want +got):\n%s", diff)
	}
}
