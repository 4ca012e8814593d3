package fix_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
)

func fixBytes(t *testing.T, options fix.Options, name, data string) *fix.Result {
	t.Helper()
	fixer, err := fix.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return fixer.Fix(check.BytesInput(name, []byte(data)))
}

func TestOtherKindsAreNamedAndNotEdited(t *testing.T) {
	for data, what := range map[string]string{
		"%PDF-1.4 <a> R & D \xE9": "PDF",
		`junk <collection xmlns="http://www.loc.gov/MARC21/slim">R & D</collection>`: "MARCXML",
		"location_building;location_floor\nMain;2\n":                                 "locations",
	} {
		result := fixBytes(t, fix.Options{Placeholders: true}, "a.xml", data)
		named := strings.Contains(fmt.Sprint(result.Remaining), what)
		if result.Output != data || result.After != fix.NotRepaired || !named {
			t.Errorf("%s: got %+v", what, result)
		}
	}
}

func TestNoCopyIsMadeFromADoubtfulEncoding(t *testing.T) {
	const polish = "Wa\xB3\xEAsa"
	for name, data := range map[string]string{
		"a.xml": "<ead><archdesc><did><unittitle>" + polish + " & Co.</unittitle></did></archdesc></ead>",
		"a.csv": "accession_number_1;accession_title\n1;" + polish + "\n",
	} {
		result := fixBytes(t, fix.Options{Placeholders: true}, name, data)
		if result.Output != data || !strings.Contains(fmt.Sprint(result.Remaining), "--encoding") {
			t.Errorf("%s: got %+v", name, result)
		}
		result = fixBytes(t, fix.Options{Check: check.Options{Encoding: "windows-1250"}}, name, data)
		if !strings.Contains(result.Output, "Wałęsa") {
			t.Errorf("%s, with its encoding stated: got %q", name, result.Output)
		}
	}
}
