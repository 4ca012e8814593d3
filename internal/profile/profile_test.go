package profile

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

var (
	wantComment = regexp.MustCompile(`<!-- want (.*) -->`)
	rootTag     = regexp.MustCompile(`^<[a-z-]+`)
	tagStart    = regexp.MustCompile(`(</?)([a-z])`)
)

// wanted lists the findings that an input asks for: "<!-- want a b -->" on a line is one of each of those rules.
func wanted(profile, source string) (list []string) {
	for i, line := range strings.Split(source, "\n") {
		if comment := wantComment.FindStringSubmatch(line); comment != nil {
			for name := range strings.FieldsSeq(comment[1]) {
				list = append(list, fmt.Sprintf("%3d %s-%s", i+1, profile, name))
			}
		}
	}
	slices.Sort(list)
	return list
}

func found(findings []finding.Finding) (list []string) {
	for _, f := range findings {
		list = append(list, fmt.Sprintf("%3d %s", f.Line, f.Rule))
	}
	slices.Sort(list)
	return list
}

// forms returns an input as it is, and in the other forms that must give the same findings.
func forms(profile, source string) map[string]string {
	if profile == "ead2002" {
		return map[string]string{"plain": source} // the two forms of the grammar differ
	}
	namespace := `="` + ead2002.Namespace + `"`
	if strings.HasPrefix(source, "<eac") {
		namespace = `="https://archivists.org/ns/eac/v2"`
	}
	return map[string]string{
		"plain":     source,
		"namespace": rootTag.ReplaceAllString(source, "$0 xmlns"+namespace),
		"prefix":    tagStart.ReplaceAllString(rootTag.ReplaceAllString(source, "$0 xmlns:e"+namespace), "${1}e:$2"),
		"wrapped":   "<record><metadata>" + source + "</metadata></record>",
	}
}

// Each profile has a pass.xml that keeps all its rules, and other inputs that between them break each.
func TestEachRulePassesAndFails(t *testing.T) {
	for _, profile := range Names() {
		t.Run(profile, func(t *testing.T) {
			set, broken := withIndiana(t, profile), map[string]bool{}
			if source := read(t, filepath.Join("testdata", profile, "pass.xml")); wantComment.MatchString(source) {
				t.Error("pass.xml expects findings")
			}
			paths, _ := filepath.Glob(filepath.Join("testdata", profile, "*.xml"))
			for _, path := range paths {
				for form, source := range forms(profile, read(t, path)) {
					doc := ead2002.Parse(source)
					if len(doc.Problems) > 0 {
						t.Fatalf("%s, %s: %s", path, form, doc.Problems[0].Message)
					}
					findings := set.Check(doc)
					if diff := cmp.Diff(wanted(profile, source), found(findings)); diff != "" {
						t.Errorf("%s, %s (-want +got):\n%s", path, form, diff)
					}
					for _, f := range findings {
						broken[f.Rule] = true
					}
				}
			}
			for _, rule := range Rules(profile) {
				if !broken[rule.Name] {
					t.Errorf("no input breaks %s", rule.Name)
				}
				delete(broken, rule.Name)
			}
			if len(broken) > 0 {
				t.Errorf("Rules does not list %v", broken)
			}
		})
	}
}

func TestRulesAreCompleteAndNeverBlock(t *testing.T) {
	name, taken := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)+$`), map[string]bool{}
	for _, profile := range Names() {
		for _, rule := range Rules(profile) {
			if !name.MatchString(rule.Name) || !strings.HasPrefix(rule.Name, profile+"-") || taken[rule.Name] {
				t.Errorf("%s: the name is malformed or taken", rule.Name)
			}
			taken[rule.Name] = true
			if rule.Summary == "" || strings.HasSuffix(rule.Summary, ".") || !strings.HasSuffix(rule.Doc, ".") ||
				!strings.HasSuffix(rule.Remedy, ".") {
				t.Errorf("%s: the text is incomplete: %+v", rule.Name, rule)
			}
			if rule.Severity == finding.Blocker || rule.Severity == finding.Loss ||
				profile == "tac" && rule.Severity != finding.Error {
				t.Errorf("%s is of severity %s", rule.Name, rule.Severity)
			}
		}
	}
	if ehri, tac := len(Rules("ehri")), len(Rules("tac")); ehri != 53 || tac != 37 {
		t.Errorf("ehri has %d rules and tac %d, want 53 and 37", ehri, tac)
	}
}

func TestProfilesCombineInSourceOrder(t *testing.T) {
	doc := ead2002.Parse(read(t, "testdata/ehri/bare.xml"))
	both := withIndiana(t, "RLG", " ehri", "rlg").Check(doc)
	want := found(append(withIndiana(t, "ehri").Check(doc), withIndiana(t, "rlg").Check(doc)...))
	if diff := cmp.Diff(want, found(both)); diff != "" {
		t.Errorf("(-apart +together):\n%s", diff)
	}
	if !slices.IsSortedFunc(both, func(a, b finding.Finding) int { return a.Line - b.Line }) {
		t.Error("the findings are out of order")
	}
}

func TestWhatAProfileAppliesTo(t *testing.T) {
	const ead = `<ead><archdesc id="a"><did><unitid>1</unitid></did></archdesc></ead>`
	for _, test := range []struct {
		name, source, rule string
		profiles           []string
		count              int
	}{
		{"no profile", ead, "", nil, 0},
		{"EAC-CPF by default", `<eac era="AD"/>`, "eas-era", nil, 1},
		{"EAC-CPF under other profiles", `<eac era="AD"/>`, "", Names(), 1},
		{"EAD3", `<ead><control/></ead>`, "", Names(), 0},
		{"a truncated file", `<ead><archdesc>`, "", Names(), 0},
		{"each finding aid of a harvest", "<list>" + ead + ead + "</list>", "ehri-archdesc-level", Names(), 2},
		{"identifiers in each finding aid apart", "<list>" + ead + ead + "</list>", "ehri-unitid-repeated", Names(), 0},
		{"ids in each finding aid apart", "<list>" + ead + ead + "</list>", "eas-id-repeated", Names(), 0},
	} {
		findings := slices.DeleteFunc(withIndiana(t, test.profiles...).Check(ead2002.Parse(test.source)),
			func(f finding.Finding) bool {
				return !strings.HasPrefix(f.Rule, test.rule)
			})
		if len(findings) != test.count {
			t.Errorf("%s: got %v, want %d", test.name, found(findings), test.count)
		}
	}
}

func TestUnknownProfile(t *testing.T) {
	if _, err := New([]string{"dacs"}, Settings{}); err == nil ||
		!strings.Contains(err.Error(), `"dacs": choose from ead2002, eas, ehri, rlg, tac`) {
		t.Errorf("got %v", err)
	}
	if rules := Rules("dacs"); rules != nil {
		t.Errorf("got %v", rules)
	}
}

func FuzzCheck(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*/*.xml")
	for _, path := range paths {
		f.Add(read(f, path))
	}
	set := withIndiana(f, Names()...)
	f.Fuzz(func(t *testing.T, source string) {
		for _, found := range set.Check(ead2002.Parse(source)) {
			if found.Line == 0 || found.XPath == "" || found.Message == "" {
				t.Errorf("incomplete: %+v", found)
			}
		}
	})
}
