package target

import (
	"slices"
	"strings"
	"testing"
)

func TestFindRelease(t *testing.T) {
	oldest, newest := releases[0].Release, Release{}
	before411 := Release{SeparateRevisions: true, AnyTitleMarkup: true, UnnamedRefIDError: true}
	from411 := Release{AnyTitleMarkup: true, UnnamedRefIDError: true}
	for name, want := range map[string]struct {
		Release
		notice string
	}{
		"3.5": {oldest, ""}, "v3.5.1": {oldest, ""}, "v2.8.1": {oldest, "older"},
		"4.0": {before411, ""}, "v4.1.0-RC2": {before411, ""}, "4.1": {from411, ""}, "v4.1.1.b": {from411, ""},
		"4.2": {newest, ""}, "v4.2.9": {newest, ""}, "v4.10.0": {newest, "newer"}, "5.0": {newest, "newer"},
		"master-20260820": {newest, "no release number"}, "4": {newest, "no release number"},
	} {
		got, notice, ok := FindRelease(name)
		if got != want.Release || !strings.Contains(notice, want.notice) || (notice == "") != (want.notice == "") ||
			ok == (want.notice == "no release number") {
			t.Errorf("%s: got %+v, %q, %t", name, got, notice, ok)
		}
	}
	if got, want := Series(), []string{"3.5", "4.0", "4.1", "4.2"}; !slices.Equal(got, want) {
		t.Errorf("got the series %v, want %v", got, want)
	}
}
