package mapping

import (
	"regexp"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
)

// The importer's rules for text are patterns. The scanners here are much quicker, and must agree with them.
var (
	spaceRun      = regexp.MustCompile(`[ \t-\r]{2,}`)
	extentPattern = regexp.MustCompile(`(?m)^([0-9.]+)[ \t-\r]+(.*)$`)
)

func FuzzSpacesAndExtents(f *testing.F) {
	for _, seed := range []string{"2.5  linear feet", "ca. 3\n4 boxes\nmore", "12", ". x", "a \n\t b  "} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got, want := collapseSpace(text), spaceRun.ReplaceAllString(text, " "); got != want {
			t.Errorf("collapsed to %q, want %q", got, want)
		}
		want := extentPattern.FindStringSubmatch(rubytext.Strip(text))
		if number, unit, ok := SplitExtent(text); ok != (want != nil) || ok && (number != want[1] || unit != want[2]) {
			t.Errorf("split into %q and %q, want %q", number, unit, want)
		}
	})
}

// A note with many lists is not parsed again for each, which is right only if that would change nothing.
func FuzzReparsingIsStable(f *testing.F) {
	for _, seed := range []string{`a <b x="1" x='"'>c`, "a < b ]]> <!c", "<a></b>c", "<a b>c", "&amp; &lt;"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, markup string) {
		m := &mapper{}
		first, _ := m.parse(markup)
		once := first.Markup(fragment.Style{})
		second, sound := m.parse(once)
		if twice := second.Markup(fragment.Style{}); !strings.Contains(markup, "&#") && (!sound || twice != once) {
			t.Errorf("%q became %q, then %q (well-formed: %v)", markup, once, twice, sound)
		}
	})
}
