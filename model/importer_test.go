package model

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

// The records that the real importer made must pass exactly when it imported them, and must be written as they were.
func TestImportersOwnRecords(t *testing.T) {
	paths, err := filepath.Glob(testenv.Root("testdata", "importer", "*", "*.expected.json"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no answers: %v", err)
	}
	for _, path := range paths {
		var answer struct {
			Verdict    string
			FirstError struct {
				Message string
				Fields  map[string][]string
			} `json:"first_error"`
			Records json.RawMessage
		}
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(data, &answer); err != nil {
			t.Fatal(err)
		}
		if answer.Records == nil || answer.FirstError.Message != "" {
			continue // a crash, which no record shows
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			batch, err := ReadJSON(bytes.NewReader(answer.Records))
			if err != nil {
				t.Fatal(err)
			}
			violations := batch.Clashes(DefaultLists())
			for _, record := range batch.Records {
				violations = append(violations, Validate(record)...)
			}
			// The date of an accession is left to the importer of sheets, which knows the forms that it takes.
			badDay := answer.FirstError.Fields["accession_date"] != nil
			if (len(violations) > 0 || badDay) != (answer.Verdict == "rejected") {
				t.Errorf("the importer's verdict is %q; got %+v", answer.Verdict, violations)
			}
			if answer.Verdict == "imports" {
				compareWritten(t, answer.Records, batch)
			}
		})
	}
}

func compareWritten(t *testing.T, read []byte, batch *Batch) {
	t.Helper()
	var written bytes.Buffer
	if err := batch.WriteJSON(&written); err != nil {
		t.Fatal(err)
	}
	var want, got []any
	if err := json.Unmarshal(read, &want); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(written.Bytes(), &got); err != nil {
		t.Fatal(err)
	}
	// A default that the importer leaves out of some parts is written in all. URIs are numbered anew.
	defaults := cmpopts.IgnoreMapEntries(func(key string, value any) bool {
		return key == "uri" || key == "ref" || value == false || key == "jsonmodel_type" && value == "instance"
	})
	if diff := cmp.Diff(want, got, defaults); diff != "" {
		t.Error(diff)
	}
}
