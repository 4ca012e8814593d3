package profile_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// A tacRow is a row of the table in docs/tac.md.
type tacRow struct {
	rule, verdict, input string
	observed             bool // whether the real importer was run on the input
}

func tacRows(t *testing.T) (rows []tacRow) {
	t.Helper()
	page, err := os.ReadFile(testenv.Root("docs", "tac.md"))
	if err != nil {
		t.Fatal(err)
	}
	verdicts := map[string]string{"Imports": "imports", "Rejects": "rejected"}
	row := regexp.MustCompile("\\| `(tac-[a-z-]+)` \\| (Imports|Rejects)[^|]*\\| `([a-z0-9-]+)`( †)? \\|")
	for _, cells := range row.FindAllStringSubmatch(string(page), -1) {
		rows = append(rows, tacRow{cells[1], verdicts[cells[2]], cells[3], cells[4] == ""})
	}
	rules := profile.Rules("tac")
	if len(rows) != len(rules) {
		t.Fatalf("the table has %d rows, and the profile %d rules", len(rows), len(rules))
	}
	for i, rule := range rules {
		if rows[i].rule != rule.Name {
			t.Errorf("row %d is for %s, want %s", i+1, rows[i].rule, rule.Name)
		}
	}
	return rows
}

func TestTACTableSaysWhatTheImporterDid(t *testing.T) {
	for _, row := range tacRows(t) {
		if !row.observed {
			continue
		}
		data, err := os.ReadFile(testenv.Shared(t, "conformance", "probes", row.input+".expected.json"))
		if err != nil {
			t.Fatal(err)
		}
		var answer struct{ Verdict string }
		if err := json.Unmarshal(data, &answer); err != nil || answer.Verdict != row.verdict {
			t.Errorf("%s: the importer's verdict is %q, and the table's %q (%v)",
				row.rule, answer.Verdict, row.verdict, err)
		}
	}
}

func TestTACItemsAreErrorsOnlyOnRequestAndLeaveTheVerdict(t *testing.T) {
	rows := tacRows(t)
	for _, profiles := range [][]string{nil, {"tac"}} {
		checker, err := check.New(check.Options{Profiles: profiles})
		if err != nil {
			t.Fatal(err)
		}
		for _, row := range rows {
			data, err := os.ReadFile(filepath.Join("testdata", "probes", row.input+".xml"))
			if err != nil {
				t.Fatal(err)
			}
			file := checker.Check(check.BytesInput(row.input+".xml", data))
			if string(file.Verdict) != row.verdict {
				t.Errorf("%s with profiles %v: the verdict is %q, and the table's %q",
					row.input, profiles, file.Verdict, row.verdict)
			}
			fired := slices.ContainsFunc(file.Findings, func(f finding.Finding) bool {
				return f.Rule == row.rule && f.Severity == finding.Error
			})
			if fired != (profiles != nil) {
				t.Errorf("%s with profiles %v: %s fired: %t", row.input, profiles, row.rule, fired)
			}
		}
	}
}
