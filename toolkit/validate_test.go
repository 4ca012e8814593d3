package toolkit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// These are the rules that the sample database does not exercise.
func TestToolkitErrors(t *testing.T) {
	identifier := func(text string) string { return "Resources/1 resourceIdentifier1='" + text + "'" }
	isError := func(f finding.Finding) bool { return f.Severity == finding.Error }
	runScenarios(t, "toolkit-", isError, []scenario{
		{"at the limit once trimmed", list(identifier(" " + strings.Repeat("é", 20) + " ")), nil},
		{"over the limit", list(identifier(strings.Repeat("x", 21))), list("too-long Resources/1: 21 characters")},
		{
			"length is in UTF-16 units", list(identifier(strings.Repeat("𝔁", 11))),
			list("too-long Resources/1: 22 characters"),
		},
		{"a site's own limit", list(identifier(strings.Repeat("x", 21)), "DatabaseTables/1 tableName='Resources'",
			"DatabaseFields/1 tableId=1 fieldName='resourceIdentifier1' stringLengthLimit=40"), nil},
		{"same identifier", list("Resources/2 resourceIdentifier1='ms1'"), list("duplicate Resources/2: Resources/1")},
		{
			"same accession number", list("Accessions/1", "Accessions/2 accessionNumber2='1'"),
			list("duplicate Accessions/2"),
		},
		{
			"same object ID", list("Object/1", "Object/2 metsIdentifier='do1'"),
			list("duplicate Object/1", "duplicate Object/2"),
		},
		{"same subject", list("Subjects/1", "Subjects/2 subjectTerm='Hárbors 1'"), list("duplicate Subjects/2")},
		{
			"same name", list("Names/1", "Names/2 sortName='Doe 1' personalPrimaryName='Doe 1'"),
			list("duplicate Names/2"),
		},
		{"same location", list("Location/1", "Location/2 coordinate1NumericIndicator=1"), list("duplicate Location/2")},
		{"no superuser", list("Users/1 accessClass=4"), list("no-superuser ")},
		{"index without items", list("Note/1 descriminator='index'"), list("required Note/1: no items")},
		{
			"chronology item without events", list("Note/1 descriminator='chronologyList'",
				"ChronologyItems/1 parentId=1 eventDate='1900'"), list("required ChronologyItems/1"),
		},
		{
			"physical description of nothing", list("Physical/1 extentNumber=0"),
			list("required Physical/1: extent number"),
		},
		{"future deaccession", list("Deaccessions/1 deaccessionDate='2999-01-01'"), list("future-date Deaccessions/1")},
	})
}

func TestWhatOnlyTheManualDemandsIsAWarning(t *testing.T) {
	runScenarios(t, "toolkit-", atLeast(finding.Advice),
		[]scenario{{"three rules", list("Location/1 area=''", "Object/1 objectType=NULL", "Note/1"), list(
			"manual Location/1: area", "manual Object/1: object type",
			`manual Resources/1: "Conditions Governing Access", "Language of Materials".`,
		)}})
}

func TestFindingsNameTheRecordAsStaffKnowIt(t *testing.T) {
	findings := dumpOf(t, sqlOf("Component/1 persistentId='ref7'",
		"Note/1 resourceId=NULL resourceComponentId=1 noteContent=''")).Check()
	const want = `Scope and Contents note of component "File 1" (ref7) of resource MS1 "Papers 1"`
	if got := findings[len(findings)-1].RecordLabel; got != want {
		t.Errorf("label = %s, want %s", got, want)
	}
}

func TestRulesAreWellFormedAndListed(t *testing.T) {
	name, seen := regexp.MustCompile(`^(toolkit|migration)(-[a-z]+)+$`), map[string]bool{}
	for _, r := range Rules() {
		if !name.MatchString(r.Name) || seen[r.Name] || r.Severity == 0 || r.Summary == "" || r.Doc == "" ||
			r.Remedy == "" {
			t.Errorf("rule %+v is misnamed, repeated or incomplete", r)
		}
		seen[r.Name] = true
	}
	for _, f := range dumpOf(t, fileText(t, "testdata/sample.sql")).Check() {
		if !seen[f.Rule] || f.Record == "" || f.RecordLabel == "" || strings.Contains(f.Message, "%!") {
			t.Errorf("finding %+v has an unlisted rule, no record or a broken message", f)
		}
	}
}

func TestProfile(t *testing.T) {
	r := model.NewResource(1)
	r.Title, r.ID0, r.Level = "Papers", strings.Repeat("x", 21), "collection"
	r.Extents = []*model.Extent{{Number: "1,200", ExtentType: "leaves"}}
	r.LangMaterials = []*model.LangMaterial{{
		LanguageAndScript: &model.LanguageAndScript{Language: "eng"}, Notes: []*model.LangMaterialNote{{}},
	}}
	r.Notes = model.Notes{&model.MultipartNote{NoteType: "scopecontent"}}
	r.Dates = []*model.Date{
		{Origin: 2, DateType: "bulk", Begin: "1890", End: "1920"}, {Origin: 3, Begin: "1900-05-04", End: "2031"},
	}
	single, bare := model.NewComponent(4), model.NewComponent(5)
	single.Level, single.Dates = "item", []*model.Date{{Begin: "1950"}}
	bare.Level = "file"

	var got []string
	today := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	Profile(&model.Batch{Records: []model.Record{r, single, bare, model.NewSubject(6)}}, today,
		func(rule *finding.Rule, message string, at model.Origin) {
			got = append(got, strconv.Itoa(int(at))+" "+rule.Name+": "+message)
		})
	slices.Sort(got)
	assertLines(t, got, list(`1 toolkit-manual: lacks: "Conditions Governing Access".`,
		`1 toolkit-too-long: Resource "Papers"`,
		"2 toolkit-bulk-dates: 1890-1920", "3 toolkit-future-date: 2031",
		"5 toolkit-required: neither a title nor a date"))
}
