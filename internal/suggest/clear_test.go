package suggest

import (
	"testing"

	"github.com/aspace-preflight/preflight/model"
)

func TestSame(t *testing.T) {
	const relators = "linked_agent_archival_record_relators"
	for _, c := range []struct{ list, value, want string }{
		{"extent_extent_type", "cubic ft.", "cubic_feet"},
		{"extent_extent_type", "Volume(s)", "volumes"},
		{"extent_extent_type", "cubic feet and 2 reels", ""},
		{"extent_extent_type", "feet", ""},
		{"extent_extent_type", "slides", ""},
		{"container_type", "Boxes", "box"},
		{"container_type", "box-folder", ""},
		{"container_type", "cartoon", ""},
		{"name_source", "lcnaf", "naf"},
		{"name_source", "lcsh", ""},
		{"subject_source", "Library of Congress Subject Headings", "lcsh"},
		{relators, "Lithographer", "ltg"},
		{relators, "Author (aut)", "aut"},
		{relators, "Author (pht)", ""},
		{relators, "arts", ""},
		{relators, "producteur", ""}, // in a French archive, the creator of the records
		{"language_iso639_2", "deu", "ger"},
		{"language_iso639_2", "se", ""},
		{descriptionRules, "Describing Archives: A Content Standard", "dacs"},
		{descriptionRules, "Conforme à la norme ISAD(G).", "isadg"},
		{descriptionRules, "Prepared using DACS and AACR2", ""},
		{descriptionRules, "This finding aid does not follow DACS.", ""},
		{descriptionRules, "", ""},
	} {
		if got := NewGuesser(model.DefaultLists(), c.list).Same(c.value); got != c.want {
			t.Errorf("%s %q: got %q, want %q", c.list, c.value, got, c.want)
		}
	}
}
