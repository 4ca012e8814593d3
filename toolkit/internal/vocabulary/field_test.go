package vocabulary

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
	for _, field := range Fields {
		if !strings.Contains(strings.ToLower(string(stock)), `name="`+strings.ToLower(field.List)+`"`) {
			t.Errorf("the Toolkit has no list named %q", field.List)
		}
	}
}
