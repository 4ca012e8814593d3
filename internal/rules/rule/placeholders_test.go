package rule

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/prose"
)

func TestInventedIdentifiersFitAndDiffer(t *testing.T) {
	var p Placeholders
	if err := p.Complete(); err != nil {
		t.Fatal(err)
	}
	if got := p.IdentifierFor("ead/R&D.xml"); got != "unspecified-ead/R_D" {
		t.Errorf("got %q", got)
	}
	long := strings.Repeat("é", 60) + ".xml"
	if a, b := p.IdentifierFor("a/"+long), p.IdentifierFor("b/"+long); a == b ||
		prose.ImportedLength(a) != prose.MaxIdentifier {
		t.Errorf("got %q and %q", a, b)
	}
}
