package mapping

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/testenv"
	"github.com/aspace-preflight/preflight/model"
)

// An answer is what ArchivesSpace did with a probe. testdata/importer/README.md explains the keys.
type answer struct {
	Verdict    string
	FirstError struct{ Message string } `json:"first_error"`
	AllErrors  []struct {
		RecordType string `json:"record_type"`
		Field      string
		Messages   []string
	} `json:"all_errors"`
	Records  json.RawMessage
	Passages struct{ Kept, Lost []int }
}

func TestProbesMapAsInTheImporter(t *testing.T) {
	paths, err := filepath.Glob(testenv.Root("testdata", "importer", "probes*", "*.xml"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no probes: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(filepath.Dir(path))+"/"+filepath.Base(path), func(t *testing.T) {
			var want answer
			decode(t, readFile(t, strings.TrimSuffix(path, "xml")+"expected.json"), &want)
			doc := ead2002.Parse(string(readFile(t, path)))
			result := EAD(doc, Options{})
			compareVerdict(t, want, doc, result)
			if want.Records != nil {
				compareRecords(t, want, result)
				compareErrors(t, want, result)
				comparePassages(t, want, doc, result)
			}
		})
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func decode(t *testing.T, data []byte, into any) {
	t.Helper()
	if err := json.Unmarshal(data, into); err != nil {
		t.Fatal(err)
	}
}

func compareVerdict(t *testing.T, want answer, doc *ead2002.Document, result *Result) {
	t.Helper()
	var stops []string
	for _, problem := range doc.Problems {
		passedOver := problem.Kind == ead2002.UndeclaredEntity && problem.InAttribute && doc.Doctype.Incomplete
		if problem.Kind != ead2002.ExternalEntity && !passedOver {
			stops = append(stops, problem.Message)
		}
	}
	for _, incident := range result.Incidents {
		if incident.Crash != "" {
			stops = append(stops, incident.Crash)
		}
	}
	for _, inspection := range result.Inspections {
		for _, violation := range inspection.Violations {
			stops = append(stops, violation.Message)
		}
	}
	if rejected := len(stops) > 0 || !doc.Complete(); rejected != (want.Verdict == "rejected") {
		t.Errorf("the importer's verdict is %q (%s); here it stops at %q", want.Verdict, want.FirstError.Message, stops)
	}
}

// compareRecords compares the JSON, since that has the empty values of a rejected record too.
func compareRecords(t *testing.T, want answer, result *Result) {
	t.Helper()
	var written bytes.Buffer
	if err := result.WriteJSON(&written); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(renumbered(t, want.Records), renumbered(t, written.Bytes())); diff != "" {
		t.Errorf("records (-importer +mapper):\n%s", diff)
	}
	if _, err := model.ReadJSON(&written); err != nil {
		t.Errorf("the records cannot be read back: %v", err)
	}
}

// renumbered decodes records with their positions in place of their URIs, which the importer draws at random.
func renumbered(t *testing.T, data []byte) (records []any) {
	t.Helper()
	var headers []model.Header
	decode(t, data, &headers)
	var pairs []string
	for i, header := range headers {
		pairs = append(pairs, strconv.Quote(header.URI), strconv.Itoa(i))
	}
	decode(t, []byte(strings.NewReplacer(pairs...).Replace(string(data))), &records)
	return records
}

// compareErrors compares the validation errors that the importer meets before it saves anything.
func compareErrors(t *testing.T, want answer, result *Result) {
	t.Helper()
	var wantErrors, gotErrors []string
	for _, e := range want.AllErrors {
		wantErrors = append(wantErrors, e.RecordType+" "+e.Field+": "+e.Messages[0])
	}
	for _, incident := range result.Incidents {
		if incident.Kind == BadDateType {
			gotErrors = append(gotErrors, "date date_type: "+incident.Crash)
		}
	}
	for _, inspection := range result.Inspections {
		for _, v := range inspection.Violations {
			if e := v.ImporterError(); stopsConversion(v) && !v.Masked {
				gotErrors = append(gotErrors, e.RecordType+" "+e.Field+": "+e.Message)
			}
		}
	}
	if diff := cmp.Diff(wantErrors, gotErrors, cmpopts.SortSlices(strings.Compare)); diff != "" {
		t.Errorf("errors (-importer +mapper):\n%s", diff)
	}
}

func comparePassages(t *testing.T, want answer, doc *ead2002.Document, result *Result) {
	t.Helper()
	texts := slices.DeleteFunc(slices.Collect(doc.Root().Descendants()), func(n ead2002.Node) bool {
		return n.Kind() != ead2002.TextNode || strings.TrimSpace(n.Text()) == ""
	})
	for _, i := range want.Passages.Kept {
		if !result.Kept(texts[i]) {
			t.Errorf("the importer keeps %q", texts[i].Text())
		}
	}
	for _, i := range want.Passages.Lost {
		if result.Kept(texts[i]) {
			t.Errorf("the importer loses %q", texts[i].Text())
		}
	}
}
