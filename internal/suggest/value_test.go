package suggest

import (
	"testing"

	"github.com/aspace-preflight/preflight/model"
)

func TestLikely(t *testing.T) {
	for _, c := range [][3]string{
		{"extent_extent_type", "Linear Feet", "linear_feet"}, {"extent_extent_type", "linear ft.", "linear_feet"},
		{"extent_extent_type", "cu. ft. (3 boxes)", "cubic_feet"}, {"extent_extent_type", "volume", "volumes"},
		{"extent_extent_type", "linaer feet", "linear_feet"}, {"extent_extent_type", "barrels", ""},
		{"language_iso639_2", "fra", "fre"}, {"language_iso639_2", "en", "eng"}, {"container_type", "Boxes", "box"},
		{"linked_agent_archival_record_relators", "Photographer", "pht"},
	} {
		if got := NewGuesser(model.DefaultLists(), c[0]).Likely(c[1]); got != c[2] {
			t.Errorf("%q: got %q, want %q", c[1], got, c[2])
		}
	}
}
