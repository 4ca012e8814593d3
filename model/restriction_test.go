package model

import (
	"slices"
	"testing"
)

func TestTheDatesOfARestriction(t *testing.T) {
	for _, c := range []struct {
		begin, end string
		want       []string
	}{
		{"2001-05-04", "2030-12-31", nil},
		{"", "2030-12-31", nil},
		{"2001", "2030-12", []string{"Begin " + string(InvalidDate), "End " + string(InvalidDate)}},
		{"2030-12-31", "2001-05-04", []string{"End " + string(ReversedDate)}},
	} {
		var got []string
		restriction := RightsRestriction{Begin: c.begin, End: c.end}
		restriction.crossCheck(func(field string, kind ViolationKind, _ string) {
			got = append(got, field+" "+string(kind))
		})
		if !slices.Equal(got, c.want) {
			t.Errorf("%q to %q: got %q, want %q", c.begin, c.end, got, c.want)
		}
	}
}
