package migration

import (
	"os"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

func TestControlledFieldsNameTheToolkitsLists(t *testing.T) {
	stock, err := os.ReadFile(testenv.Shared(t, "reference", "toolkit", "lookupListValues.xml"))
	if err != nil {
		t.Fatal(err)
	}
	for _, field := range controlledFields {
		if !strings.Contains(strings.ToLower(string(stock)), `name="`+strings.ToLower(field.list)+`"`) {
			t.Errorf("the Toolkit has no list named %q", field.list)
		}
	}
}
