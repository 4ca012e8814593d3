package sheets

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

const folder = "../../../testdata/spreadsheets/"

func sample(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(folder + name)
	must(tb, err)
	return data
}

// The mapping's own test compares the records. This one holds the findings to what the real importer did.
func TestFindingsAgreeWithTheImporter(t *testing.T) {
	paths, err := filepath.Glob(folder + "*.expected.json")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no answers (%v)", err)
	}
	for _, path := range paths {
		var answer struct {
			Sheet    string
			LoadType string `json:"load_type"`
			Import   struct {
				Message string
				Rows    []struct {
					Row     int
					Created bool
					Errors  []string
				}
			}
		}
		must(t, json.Unmarshal(sample(t, filepath.Base(path)), &answer))
		t.Run(answer.Sheet, func(t *testing.T) {
			data := sample(t, answer.Sheet)
			keepsPromises(t, data)
			if answer.LoadType != "ao" { // those depend on the site's components
				return
			}
			p, gravest := predict(t, data), map[int]finding.Severity{}
			var words string
			for _, f := range p.Findings {
				gravest[f.Row] = max(gravest[f.Row], f.Severity)
				for _, e := range f.ImporterErrors {
					words += e.Message
				}
			}
			if unreadable := strings.Contains(answer.Import.Message, "row 0 [Some system error"); unreadable &&
				(!p.Unread || !strings.Contains(words, answer.Import.Message)) {
				t.Errorf("got %q, want %q", words, answer.Import.Message)
			}
			for _, row := range answer.Import.Rows {
				if got := gravest[row.Row]; row.Created == (got == finding.Blocker) ||
					len(row.Errors) > 0 && got < finding.Warning {
					t.Errorf("row %d: created is %v, with the errors %q, and its gravest finding is: %v",
						row.Row, row.Created, row.Errors, got)
				}
			}
		})
	}
}

// keepsPromises checks that the copy is as check and fix say, and that repairing it again changes nothing.
func keepsPromises(t *testing.T, data []byte) {
	t.Helper()
	type place struct {
		rule, column string
		row          int
	}
	places := func(findings []finding.Finding) map[place]bool {
		found := map[place]bool{}
		for _, f := range findings {
			if f.Severity >= finding.Loss {
				found[place{f.Rule, f.ColumnName, f.Row}] = true
			}
		}
		return found
	}
	result, _ := repaired(t, data, Options{}, nil)
	left := places(predict(t, result.Output).Findings)
	if diff := cmp.Diff(places(result.After), left, cmp.AllowUnexported(place{})); diff != "" {
		t.Errorf("what is left in the copy (-said +found):\n%s", diff)
	}
	for _, f := range predict(t, data).Findings {
		if f.Severity >= finding.Loss && (f.Fix == finding.FixAutomatic) == left[place{f.Rule, f.ColumnName, f.Row}] {
			t.Errorf("fix does not do as check says (%q) with: %s", f.Fix, f.Message)
		}
	}
	if again, _ := repaired(t, result.Output, Options{}, nil); !bytes.Equal(again.Output, result.Output) {
		t.Errorf("a second run changes: %+v", again.Changes)
	}
}

func TestListsLoadWhole(t *testing.T) {
	for name, c := range map[string]struct {
		rows    int
		answers map[string]string
	}{
		"list-college-restrictions.csv": {36,
			map[string]string{"sheet-restriction-without-note": "Closed until 2050."}},
		"list-garden-club-barcodes.csv":    {39, map[string]string{"sheet-barcode-repeated": "39000000000104"}},
		"list-photographs-excel-dates.csv": {45, nil},
		"list-town-clerk-legacy.csv":       {39, map[string]string{"sheet-number-became-date": "9"}},
		"list-writer-papers.csv":           {39, nil},
	} {
		t.Run(name, func(t *testing.T) {
			result, questions := answered(t, sample(t, name), Options{Infer: true}, c.answers)
			p := predict(t, result.Output)
			for _, f := range p.Findings {
				t.Errorf("row %d: %s", f.Row, f.Message)
			}
			whole := slices.DeleteFunc(p.Load.Rows, func(row *spreadsheet.Row) bool {
				return row.Fate != spreadsheet.Created || row.Errors != nil
			})
			if len(whole) != c.rows {
				t.Errorf("%d rows load whole, want %d", len(whole), c.rows)
			}
			if slices.ContainsFunc(questions, func(q finding.Question) bool { return q.Required && q.Open() }) {
				t.Errorf("a required question is open: %+v", questions)
			}
		})
	}
}

// Whatever a question suggests has to do as its answer, and to give what the inference gives.
func TestSuggestionsAreAnswers(t *testing.T) {
	paths, err := filepath.Glob(folder + "*.csv")
	must(t, err)
	tried := 0
	for _, path := range paths {
		data := sample(t, filepath.Base(path))
		inferred, questions := repaired(t, data, Options{Infer: true}, nil)
		answers := map[string]string{}
		for _, q := range questions {
			if q.Suggestion != "" {
				answers[q.Key] = q.Suggestion
			}
		}
		if tried += len(answers); len(answers) == 0 {
			continue
		}
		result, questions := repaired(t, data, Options{Infer: true}, answers)
		for _, q := range questions {
			if q.Problem != "" {
				t.Errorf("%s: %q is no answer to %q: %s", path, q.Answer, q.Text, q.Problem)
			}
		}
		if len(result.After) > len(inferred.After) {
			t.Errorf("%s: the suggestions leave %+v", path, result.After)
		}
	}
	if tried == 0 {
		t.Error("no question has a suggestion")
	}
}

func TestAnswerFollowsItsRow(t *testing.T) {
	const codes = "title,n_accessrestrict,e_accessrestrict"
	_, questions := repaired(t, whole(t, []string{codes, "A,Closed.,2050", "B,Closed.,2050"}), Options{}, nil)
	answers := map[string]string{questions[0].Key: "31 December 2050"}
	result, _ := repaired(t, whole(t, []string{codes, "New", "B,Closed.,2050", "A,Closed.,2050"}), Options{}, answers)
	want := whole(t, []string{codes, "New", "B,Closed.,2050", "A,Closed.,2050-12-31"})
	if diff := cmp.Diff(cellsOf(t, want), cellsOf(t, result.Output)); diff != "" {
		t.Error(diff)
	}
	if got := result.Changes[0].Certainty; got != finding.Answered {
		t.Errorf("the change is %s", got)
	}
}

func BenchmarkPredict(b *testing.B) {
	lines := bytes.SplitAfterN(sample(b, "list-photographs-excel-dates.csv"), []byte("\n"), 3)
	data := slices.Concat(lines[0], lines[1], bytes.Repeat(lines[2], 200))
	for b.Loop() {
		predict(b, data)
	}
}
