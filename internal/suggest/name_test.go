package suggest

import "testing"

func TestName(t *testing.T) {
	names := []string{"dates", "date_1_begin", "accession_provenance", "accession_general_note", "title"}
	for name, want := range map[string]string{
		"datess": "dates", "tilte": "title", "Date 1 Begins": "date_1_begin", "provenance": "accession_provenance",
		"note, general": "accession_general_note", "shelf": "", "dat": "", "": "",
	} {
		if got := Name(name, names); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}
