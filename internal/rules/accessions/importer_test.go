package accessions

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/internal/testenv"
	"github.com/aspace-preflight/preflight/model"
)

func readFile(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func rejected(r *Result) bool {
	return slices.ContainsFunc(r.Findings, func(f finding.Finding) bool { return f.Severity == finding.Blocker })
}

func batchJSON(tb testing.TB, batch *model.Batch) []byte {
	tb.Helper()
	var out bytes.Buffer
	if err := batch.WriteJSON(&out); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

// The answers in testdata are the output of ArchivesSpace 4.2.1's converter, with its URIs numbered.
func TestEveryColumnMapsAsInTheImporter(t *testing.T) { matchAnswers(t, "testdata") }

func TestProbesMapAsInTheImporter(t *testing.T) {
	matchAnswers(t, testenv.Root("testdata", "importer", "accessions"))
	matchAnswers(t, testenv.Root("testdata", "importer", "probes-edge"))
}

func matchAnswers(t *testing.T, dir string) {
	paths, _ := filepath.Glob(filepath.Join(dir, "*.csv"))
	if len(paths) == 0 {
		t.Fatal("no sheets in", dir)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			var want struct {
				Verdict    string
				Records    []any
				FirstError struct {
					Message string
					Fields  map[string][]string
				} `json:"first_error"`
			}
			if err := json.Unmarshal(readFile(t, strings.TrimSuffix(path, "csv")+"expected.json"), &want); err != nil {
				t.Fatal(err)
			}
			result := Check(readFile(t, path), target.Target{})
			if rejected(result) != (want.Verdict == "rejected") {
				t.Errorf("want %s, got %+v", want.Verdict, result.Findings)
			}
			var logged []string
			for _, f := range result.Findings {
				for _, e := range f.ImporterErrors {
					logged = append(logged, e.Field+e.Message)
				}
			}
			// The log wraps the database's words in the name of the record and of the column.
			message := want.FirstError.Message
			if message != "" && !slices.ContainsFunc(logged, func(own string) bool {
				return own == message || strings.Contains(message, ": "+own+" for column")
			}) {
				t.Errorf("want the error %q, got %q", message, logged)
			}
			for field, messages := range want.FirstError.Fields {
				if !slices.Contains(logged, field+messages[0]) {
					t.Errorf("want the error %s: %s, got %q", field, messages[0], logged)
				}
			}
			var got []any
			if err := json.Unmarshal(batchJSON(t, result.Batch), &got); err != nil {
				t.Fatal(err)
			}
			noURIs := cmpopts.IgnoreMapEntries(func(key string, _ any) bool { return key == "uri" })
			if diff := cmp.Diff(want.Records, got, noURIs); want.Records != nil && diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestColumnsAreTheTemplates(t *testing.T) {
	template, _, _ := strings.Cut(string(readFile(t, testenv.Shared(t, "reference",
		"aspace_accession_import_template.csv"))), "\n")
	names := accessioncsv.ColumnNames()
	if diff := cmp.Diff(strings.Split(rubytext.Strip(template), ","), names,
		cmpopts.SortSlices(strings.Compare)); diff != "" {
		t.Error(diff)
	}
}

func TestRecordsReadBack(t *testing.T) {
	written := batchJSON(t, Check(readFile(t, "testdata/every-column.csv"), target.Target{}).Batch)
	batch, err := model.ReadJSON(bytes.NewReader(written))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(string(written), strings.ReplaceAll(string(batchJSON(t, batch)), `"publish":false,`,
		"")); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkRead(b *testing.B) {
	var sheet bytes.Buffer
	sheet.WriteString(base + ",extent_number,extent_type,agent_role,agent_type,agent_name_primary_name\n")
	for i := range 10_000 {
		sheet.WriteString(table.ColumnLetters(i) + ",2001-05-04,2,linear_feet,source,agent_family,Doe\n")
	}
	b.SetBytes(int64(sheet.Len()))
	for b.Loop() {
		Check(sheet.Bytes(), target.Target{})
	}
}
