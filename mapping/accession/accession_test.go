package accession

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestReadAndClean(t *testing.T) {
	data := []byte("Gifts\naccession_number_1;accession_accession_date;shelf_mark\n1;2001-05-04;A4\n")
	result := Read(data, Options{})
	if diff := cmp.Diff([]Cell{{Line: 3, Row: 3, Column: "shelf_mark", Text: "A4"}}, result.Dropped); diff != "" {
		t.Error(diff)
	}
	if line := result.Line(result.Batch.Records[0].Identity().Origin); line != 3 || !Sniff(data) {
		t.Errorf("the accession is on line %d, and Sniff says %v", line, Sniff(data))
	}
	output, changes, err := Clean(data)
	const want = "accession_number_1,accession_accession_date,shelf_mark\n1,2001-05-04,A4\n"
	if string(output) != want || len(changes) != 2 || err != nil {
		t.Errorf("got %q, %v, %v", output, changes, err)
	}
	if _, _, err := Clean([]byte("Name,Age\n")); err == nil {
		t.Error("a sheet with no known column was cleaned")
	}
}

func TestSniffPassesOverOtherFiles(t *testing.T) {
	for _, data := range []string{"", "<ead>\naccession title\n</ead>", "name,age\nJo,4\n", "PK\x03\x04"} {
		if Sniff([]byte(data)) {
			t.Errorf("%q is taken for a sheet", data)
		}
	}
}
