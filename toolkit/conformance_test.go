package toolkit

import (
	"encoding/xml"
	"fmt"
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
			assertVerdicts(t, dumpOf(t, fileText(t, testenv.Shared(t, "conformance", "toolkit", name))).Check(),
				expected)
		})
	}
}

func TestStockListsNeedNoTidying(t *testing.T) {
	var stock struct {
		Lists []struct {
			Name   string   `xml:"name,attr"`
			Values []string `xml:"value"`
			Pairs  []struct {
				Value string `xml:"value"`
				Code  string `xml:"code"`
			} `xml:"pair"`
		} `xml:"list"`
	}
	if err := xml.Unmarshal([]byte(fileText(t, testenv.Shared(t, "reference", "toolkit", "lookupListValues.xml"))),
		&stock); err != nil {
		t.Fatal(err)
	}
	rows := list("Names/1", "NameLink/1 role='Author (aut)'", "Resources/1 languageCode='German'")
	for i, l := range stock.Lists {
		add := func(value, code string) {
			rows = append(rows, fmt.Sprintf("LookupListItems/%d lookupListId=%d listItem='%s' code='%s'",
				len(rows), i+1, strings.ReplaceAll(value, "'", ""), code))
		}
		rows = append(rows, fmt.Sprintf("LookupList/%d listName='%s'", i+1, l.Name))
		for _, value := range l.Values {
			add(value, "")
		}
		for _, pair := range l.Pairs {
			add(pair.Value, pair.Code)
		}
	}
	runScenarios(t, "migration-", atLeast(finding.Advice), []scenario{{"no findings", rows, nil}})
	db := dumpOf(t, sqlOf(rows...))
	if records := mapped(t, db); !strings.Contains(records, `"language":"ger"`) ||
		!strings.Contains(records, `"relator":"aut"`) {
		t.Errorf("the lists' codes are not used:\n%s", records)
	}
}
