package apitest

import (
	"encoding/json"
	"fmt"
	"path"
	"strings"
	"testing"
)

// Import stores the output of "preflight map", with the ids and positions that saving adds. It merges nothing.
// Records of a type are numbered from 1, so it can be called once.
func (b *Backend) Import(tb testing.TB, batch string) {
	tb.Helper()
	var records []Record
	batch = strings.NewReplacer("/repositories/import", Repository, "/import_", "/").Replace(batch)
	if err := json.Unmarshal([]byte(batch), &records); err != nil {
		tb.Fatal(err)
	}
	events := map[string][]Record{}
	for i, record := range records {
		uri := record["uri"].(string)
		b.Lists[path.Dir(uri)] = append(b.Lists[path.Dir(uri)], record)
		drawn := fmt.Sprintf("%032x", i)
		switch record["jsonmodel_type"] {
		case "archival_object":
			record["position"], record["display_string"] = i, record["title"]
			if record["ref_id"] == nil {
				record["ref_id"] = drawn
			}
		case "digital_object":
			record["digital_object_id"] = drawn
		case "event":
			accession := ref(record["linked_records"].([]any)[0])
			events[accession] = append(events[accession], Record{"ref": uri})
		}
	}
	for _, accession := range b.Lists[Repository+"/accessions"] {
		accession["linked_events"] = events[accession["uri"].(string)]
	}
}

// Find returns the record of a list in whose JSON some text occurs first.
func (b *Backend) Find(tb testing.TB, list, text string) Record {
	tb.Helper()
	for _, record := range b.Lists[list] {
		if data, _ := json.Marshal(record); strings.Contains(string(data), text) {
			return record
		}
	}
	tb.Fatalf("no record of %s holds %q", list, text)
	return nil
}
