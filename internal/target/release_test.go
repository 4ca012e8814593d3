package target

import (
	"slices"
	"testing"
)

func TestFindRelease(t *testing.T) {
	oldest, newest := releases[0].Release, Release{}
	before411 := Release{SeparateRevisions: true, AnyTitleMarkup: true, UnnamedRefIDError: true}
	from411 := Release{AnyTitleMarkup: true, UnnamedRefIDError: true}
	for name, want := range map[string]struct {
		Release
		name   string
		notice bool
	}{
		"": {newest, "4.2.1", false}, "4.2": {newest, "4.2", false}, "v4.2.9": {newest, "4.2.9", false},
		"3.5": {oldest, "3.5", false}, "v3.5.1": {oldest, "3.5.1", false},
		"4.0": {before411, "4.0", false}, "v4.1.0-RC2": {before411, "4.1.0-RC2", false},
		"4.1": {from411, "4.1", false}, "v4.1.1.b": {from411, "4.1.1.b", false},
		"v2.8.1": {oldest, "3.5", true}, "3.9": {oldest, "3.5", true},
		"v4.10.0": {newest, "4.2", true}, "5.0": {newest, "4.2", true}, "master": {newest, "4.2", true},
	} {
		got, ok := FindRelease(name)
		if got.Release != want.Release || got.Name != "ArchivesSpace "+want.name || (got.Notice != "") != want.notice ||
			ok == (name == "master") {
			t.Errorf("%s: got %+v, %t", name, got, ok)
		}
	}
	if got, want := Series(), []string{"3.5", "4.0", "4.1", "4.2"}; !slices.Equal(got, want) {
		t.Errorf("got the series %v, want %v", got, want)
	}
}
