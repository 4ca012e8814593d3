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

func TestAnAccessionNumberThatClashesWithAnotherSheetIsAsked(t *testing.T) {
	const header = "accession_number_1,accession_number_2,accession_title,accession_accession_date\n"
	run := func(answers map[string]string) (last *fix.Result) {
		var inputs check.Inputs
		inputs.AddBytes("a.csv", []byte(header+"2001,1,A,2001-05-04\n"))
		inputs.AddBytes("b.csv", []byte(header+"2001,2,\"Two\nlines\",2001-05-04\n2001,1,B,2001-05-04\n"))
		fixer, err := fix.New(fix.Options{Answers: answers})
		if err == nil {
			_, err = fixer.Run(t.Context(), &inputs, func(r *fix.Result) error {
				last = r
				return nil
			})
		}
		if err != nil {
			t.Fatal(err)
		}
		return last
	}
	first := run(nil)
	if len(first.Questions) != 1 || !first.Questions[0].Required || first.Clashes[0].Row != 3 {
		t.Fatalf("got %+v, %+v", first.Questions, first.Clashes)
	}
	second := run(map[string]string{first.Questions[0].Key: "2001.3"})
	if !second.Ready() || !strings.HasSuffix(second.Output, "\n2001,3,B,2001-05-04\n") {
		t.Errorf("got %q, %+v", second.Output, second.Questions)
	}
}
