package attributes

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/grammar"
)

func TestEveryAttributeOfEADIsClassed(t *testing.T) {
	declared := map[string]bool{"langmaterial": true, "legalstatus": true, "otherlegalstatus": true} // in EAD 1.0
	for element, attribute := range grammar.Attributes() {
		name := strings.TrimPrefix(attribute, "xlink:")
		declared[name] = true
		if classOf(element, name) == nil {
			t.Errorf("@%s of <%s> has no class", attribute, element)
		}
	}
	for name := range classesByName {
		if !declared[name] {
			t.Errorf("EAD has no @%s", name)
		}
	}
}
