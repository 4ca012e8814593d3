package check

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
)

func findingAid(eadID, identifier, inside string) []byte {
	return fmt.Appendf(nil, `<ead><eadheader><eadid>%s</eadid></eadheader>
<archdesc level="collection"><did><unittitle>T</unittitle><unitdate normal="1900">1900</unitdate>
<unitid>%s</unitid>
<physdesc><extent>2 Linear Feet</extent></physdesc></did>
%s</archdesc></ead>`, eadID, identifier, inside)
}

func newChecker(t *testing.T, options Options) *Checker {
	t.Helper()
	c, err := New(options)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestJobFindsClashesBetweenFiles(t *testing.T) {
	const box = `<dsc><c level="file"><did><unittitle>A</unittitle>` +
		`<container type="box" label="text [31]">%d</container></did></c></dsc>`
	c := newChecker(t, Options{Existing: []string{"ms 3"}})
	job := c.NewJob()
	for i, data := range [][]byte{
		findingAid("a", "Café 1", fmt.Sprintf(box, 1)+
			`<controlaccess><persname authfilenumber="n1">Ames</persname></controlaccess>`),
		findingAid("A", "CAFE 1", fmt.Sprintf(box, 2)+
			`<controlaccess><famname authfilenumber="n1">Ames</famname></controlaccess>`),
		findingAid("c", "MS 3", fmt.Sprintf(box, 1)),
	} {
		file := c.Check(BytesInput(fmt.Sprintf("%d.xml", i+1), data))
		if job.Add(file); file.Verdict != Imports {
			t.Errorf("%s on its own: %+v", file.Path, file.Findings)
		}
	}
	summary := job.Summary()
	var got []string
	for _, f := range summary.Batch {
		got = append(got, fmt.Sprintf("%s:%d %s: %s", f.Path, f.Line, f.Rule, f.Message))
	}
	want := []string{
		`2.xml:5 authority-id-shared: The authority id "n1" is on the family "Ames" here, ` +
			`and on the person "Ames" in 1.xml, at line 5.`,
		`2.xml:3 identifier-repeated: The identifier "CAFE 1" is used in 1.xml too, at line 3. ` +
			`It is written "Café 1" there, which the database takes for the same.`,
		`2.xml:1 identifier-repeated: The EAD id "A" is used in 1.xml too, at line 1. ` +
			`It is written "a" there, which the database takes for the same.`,
		`3.xml:3 identifier-exists: The identifier "MS 3" is in the repository already.`,
		`2.xml:5 barcode-clash: The barcode "31" is on "box 2" here, and on "box 1" in 1.xml, at line 5.`,
		`1.xml:4 new-list-value: "Linear Feet" will be added to the list of extent types (3 uses in 3 files). ` +
			`It most likely means "linear_feet".`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	creates := summary.Creates
	if creates.Resources.Published != 3 || creates.TopContainers != 1 || summary.Gravest() != finding.Blocker {
		t.Errorf("got %+v, gravest %v", creates, summary.Gravest())
	}
}

func TestCountsFollowPublication(t *testing.T) {
	file := newChecker(t, Options{}).Check(BytesInput("a.xml", findingAid("a", "1", `<dsc>
		<c level="series" audience="internal"><did><unittitle>A</unittitle></did>
			<c level="file"><did><unittitle>B</unittitle></did><odd><p>x</p></odd></c></c>
		<c level="file"><did><unittitle>C</unittitle></did><odd><p>y</p></odd></c></dsc>`)))
	if got := file.Creates; got.Components != (Tally{1, 2}) || got.Notes != (Tally{1, 1}) {
		t.Errorf("got %+v", got)
	}
}

func TestOptionsShapeTheListAndNotTheVerdict(t *testing.T) {
	components := strings.Repeat("<c><did><unittitle>A</unittitle></did></c>", 5)
	in := BytesInput("a.xml", findingAid("a", "1", "<dsc><p>Lost.</p>"+components+"</dsc>"))
	few := newChecker(t, Options{PerRule: 2, ListDropped: true}).Check(in)
	if len(few.Findings) != 3 || few.Totals[0].Findings != 5 ||
		!slices.Equal(few.Dropped, []Passage{{5, "/ead/archdesc/dsc/p", "Lost."}}) {
		t.Errorf("got %+v", few)
	}
	file := newChecker(t, Options{Ignore: []string{"Level-Missing"}}).Check(in)
	if file.Verdict != Rejected || len(file.Findings) != 1 {
		t.Errorf("got %+v", file)
	}
	in = BytesInput("a.xml", findingAid("a", "1", ""))
	file = newChecker(t, Options{Profiles: []string{"EHRI", "toolkit"}}).Check(in)
	if file.Verdict != Imports || file.Gravest() != finding.Error {
		t.Errorf("got %+v", file)
	}
	unknown := []Options{{Ignore: []string{"nonesuch"}}, {Profiles: []string{"nonesuch"}}, {Phase: "nonesuch"}}
	for _, options := range unknown {
		if _, err := New(options); err == nil || !strings.Contains(err.Error(), "nonesuch") {
			t.Errorf("%+v: got %v", options, err)
		}
	}
}

func TestFailuresAreNeverReportedAsImporting(t *testing.T) {
	for rule, in := range map[string]Input{
		"internal-error": {Open: func() (io.ReadCloser, error) { panic("a bug") }},
		"unreadable":     {Open: func() (io.ReadCloser, error) { return nil, errors.New("locked") }},
		"over-limit":     BytesInput("deep.xml", []byte(strings.Repeat("<c>", 5000))),
	} {
		file := newChecker(t, Options{Ignore: []string{rule}}).Check(in)
		if file.Verdict != NotChecked || len(file.Findings) != 1 || file.Findings[0].Rule != rule ||
			file.Gravest() != finding.Error {
			t.Errorf("%s: got %+v", rule, file)
		}
	}
}

func TestNestedNotesCannotFillMemory(t *testing.T) {
	notes := strings.Repeat("<odd>", 900) + strings.Repeat("word ", 20_000) + strings.Repeat("</odd>", 900)
	file := newChecker(t, Options{}).Check(BytesInput("a.xml", findingAid("a", "1", notes)))
	if file.Verdict != NotChecked || !strings.Contains(file.Findings[0].Message, "limit of 4 times") {
		t.Errorf("got %s: %.300v", file.Verdict, file.Findings[0])
	}
}

func TestRulesAreDistinctAndExplained(t *testing.T) {
	seen := map[string]bool{}
	for _, group := range Rules() {
		for _, rule := range group.Rules {
			unexplained := rule.Summary == "" || rule.Doc == "" || rule.Remedy == ""
			if seen[rule.Name] || group.Title == "" || unexplained || rule.Severity == 0 {
				t.Errorf("repeated or incomplete in %q: %+v", group.Title, rule)
			}
			seen[rule.Name] = true
		}
	}
}
