package toolkit

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func fileText(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func dumpOf(tb testing.TB, text string) *Database {
	tb.Helper()
	db, err := ReadDump(strings.NewReader(text))
	if err != nil {
		tb.Fatal(err)
	}
	return db
}

// assertVerdicts holds the records that have an error to the verdicts of the Toolkit's own validators.
func assertVerdicts(t *testing.T, findings []finding.Finding, expectedPath string) {
	t.Helper()
	want, got := map[string]bool{}, map[string]bool{}
	for line := range strings.Lines(fileText(t, expectedPath)) {
		if fields := strings.Split(line, "\t"); fields[1] == "invalid" {
			want[fields[0]] = true
		}
	}
	for _, f := range findings {
		if f.Severity == finding.Error {
			got[f.Record] = true
		}
	}
	if diff := cmp.Diff(want, got); diff != "" || len(want) == 0 {
		t.Errorf("records with an error (-toolkit +ours):\n%s", diff)
	}
}

func TestSampleHasTheToolkitsVerdicts(t *testing.T) {
	assertVerdicts(t, dumpOf(t, fileText(t, "testdata/sample.sql")).Check(), "testdata/expected.tsv")
}

func TestSharedDumpsHaveTheToolkitsVerdicts(t *testing.T) {
	expected := testenv.Shared(t, "conformance", "toolkit", "expected.tsv")
	for _, name := range []string{"sample.sql", "sample-row-per-line.sql"} {
		t.Run(name, func(t *testing.T) {
			assertVerdicts(t, dumpOf(t, fileText(t, testenv.Shared(t, "conformance", "toolkit", name))).Check(), expected)
		})
	}
}
