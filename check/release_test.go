package check

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// A releaseAnswer holds the parts of an importer's answer in which the releases differ.
type releaseAnswer struct {
	Verdict   Verdict
	AllErrors []struct {
		RecordType string `json:"record_type"`
		Field      string
	} `json:"all_errors"`
	Records []releaseRecord
}

type releaseRecord struct {
	Type         string `json:"jsonmodel_type"`
	Title        string
	RefID        string `json:"ref_id"`
	FileVersions []struct {
		URI string `json:"file_uri"`
	} `json:"file_versions"`
}

func sortedRecords(records []releaseRecord) []releaseRecord {
	records = slices.DeleteFunc(records, func(r releaseRecord) bool { return r.Type == "revision_statement" })
	slices.SortFunc(records, func(a, b releaseRecord) int { return strings.Compare(a.Type+a.Title, b.Type+b.Title) })
	return records
}

func TestOlderReleases(t *testing.T) {
	answers, _ := filepath.Glob(testenv.Root("testdata", "releases", "*", "*.expected.json"))
	if len(answers) == 0 {
		t.Fatal("found no answers")
	}
	for _, path := range answers {
		release := filepath.Base(filepath.Dir(path))
		inputs, _ := filepath.Glob(strings.TrimSuffix(path, "expected.json") + "???")
		t.Run(release+"/"+filepath.Base(inputs[0]), func(t *testing.T) {
			var want releaseAnswer
			if data, err := os.ReadFile(path); err != nil || json.Unmarshal(data, &want) != nil {
				t.Fatal("cannot read the answer: ", err)
			}
			checker, err := New(Options{Release: release[:3], KeepRecords: true})
			if err != nil {
				t.Fatal(err)
			}
			compareWithRelease(t, checker.Check(Collect(inputs, nil).List[0]), want)
		})
	}
}

func compareWithRelease(t *testing.T, file *File, want releaseAnswer) {
	if file.Verdict != want.Verdict {
		t.Fatalf("the verdict is %s, and the importer's %s: %v", file.Verdict, want.Verdict, file.Findings)
	}
	var logged []string
	for _, f := range file.Findings {
		for _, e := range f.ImporterErrors {
			logged = append(logged, e.RecordType+" "+e.Field)
		}
	}
	for _, e := range want.AllErrors {
		if !slices.Contains(logged, e.RecordType+" "+e.Field) {
			t.Errorf("the error %v is not among %q", e, logged)
		}
	}
	if want.Records == nil {
		return
	}
	var mapped bytes.Buffer
	var got []releaseRecord
	if err := file.Records.WriteJSON(&mapped); err != nil || json.Unmarshal(mapped.Bytes(), &got) != nil {
		t.Fatal("cannot read the records: ", err)
	}
	if diff := cmp.Diff(sortedRecords(want.Records), sortedRecords(got)); diff != "" {
		t.Errorf("the records differ from the importer's:\n%s", diff)
	}
}

func TestReleaseOfASite(t *testing.T) {
	for _, c := range []struct{ site, asked, want, notice string }{
		{"v3.5.1", "", "ArchivesSpace 3.5.1", ""},
		{"v3.5.1", "4.2", "ArchivesSpace 4.2", "The site runs ArchivesSpace 3.5.1"},
		{"v4.2.1", "4.2", "ArchivesSpace 4.2", ""},
		{"v5.0.0", "", "ArchivesSpace 4.2", "not one that preflight knows"},
		{"NO VERSION", "", "ArchivesSpace 4.2", "not one that preflight knows"},
	} {
		options := Options{Site: &Site{Version: c.site}, Release: c.asked}
		checker, err := New(options)
		if err != nil {
			t.Fatal(err)
		}
		got, notice := checker.Target().Name, options.ReleaseNotice()
		if got != c.want || !strings.Contains(notice, c.notice) || c.notice == "" && notice != "" {
			t.Errorf("%+v: got %s, with the notice %q", c, got, notice)
		}
	}
	if _, err := New(Options{Release: "newest"}); err == nil || !strings.Contains(err.Error(), "3.5, 4.0, 4.1, 4.2") {
		t.Errorf("got the error %v", err)
	}
}
