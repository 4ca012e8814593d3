package accessions

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/target"
)

const (
	extentColumns = "extent_number,extent_type"
	rangeColumns  = "date_1_expression,date_1_begin,date_1_end,date_1_type"
)

// Nothing here is changed without inferences. An empty want means that nothing is with them either.
func TestInferences(t *testing.T) {
	for _, c := range []struct{ sheet, want string }{
		{with(rangeColumns, "1900-1950,,,", "May 1950,,,", "bulk 1920s,,,", "undated,,,"),
			with(rangeColumns, "1900-1950,1900,1950,", "May 1950,1950-05,,single", "bulk 1920s,1920,1929,bulk",
				"undated,,,")},
		{with(rangeColumns, ",ca. 1920,1930,", ",1930s,,"),
			with(rangeColumns, "ca. 1920 - 1930,1920,1930,", ",1930,1939,")},
		{with(rangeColumns, "Spring,ca. 1920,,", ",5/4/1920,,", ",before 1920,,"), ""},
		{dated("25/4/2001") + "2,5/4/2001\n3,5/4/98\n", dated("2001-04-25") + "2,2001-04-05\n3,1998-04-05\n"},
		{dated("5/4/2001") + "2,25/4/01\n", ""},
		{dated("25/4/2001") + "2,4/25/2001\n3,5/4/2001\n", ""},
		{dated("37015") + "2,4 février 2001\n3,4-May-55\n", dated("2001-05-04") + "2,2001-02-04\n3,1955-05-04\n"},
		{dated("May 2001") + "2,ca. 4 May 2001\n3,5/4/199\n", ""},
		{with(extentColumns, "2.5 lin. ft.,", "two,reels", "3,cu. ft."),
			with(extentColumns, "2.5,linear_feet", "2,reels", "3,cubic_feet")},
		{with(extentColumns+",extent_container_summary", "2 lin. ft. (4 boxes),,", "ca. 3,reels,Damp"),
			with(extentColumns+",extent_container_summary", "2,linear_feet,2 lin. ft. (4 boxes)",
				"3,reels,ca. 3 reels; Damp")},
		{with(extentColumns, "1 box and 2 reels,", "16mm film,", "3 boxes,linear_feet", "4,"), ""},
		{with("lang_material_language,accession_acquisition_type", "French,gfit"),
			with("lang_material_language,accession_acquisition_type", "fre,gfit")},
		{with("accession_title,user_defined_real_1", `CafÃ©,"1,5"`, `,"1,500"`),
			with("accession_title,user_defined_real_1", "Café,1.5", `,"1,500"`)},
		{with(family, "source,,Frank Church"), ""},
		{"Acc. No.,Date received,Donor\n1,2001-05-04,Lee family\n",
			base + ",agent_type,agent_name_primary_name,agent_role\n1,2001-05-04,agent_family,Lee family,source\n"},
		{"Number,ID,Title\n1,2,Harbor\n", ""},
	} {
		if plain, _ := repairWith([]byte(c.sheet), false, nil); plain.Changes != nil {
			t.Errorf("%q: changed with no inferences allowed: %+v", c.sheet, plain.Changes)
		}
		r, _ := repairWith([]byte(c.sheet), true, nil)
		if want := cmp.Or(c.want, c.sheet); string(r.Output) != want {
			t.Errorf("got  %q\nwant %q", r.Output, want)
		}
		if c.want != "" && r.Changes[0].Certainty != finding.Inferred {
			t.Errorf("%q: %+v", c.sheet, r.Changes[0])
		}
	}
}

// answered gives the answers to a sheet's questions, in their order.
func answered(t *testing.T, sheet string, texts ...string) map[string]string {
	t.Helper()
	_, questions := repairWith([]byte(sheet), false, nil)
	if len(questions) != len(texts) {
		t.Fatalf("%q has the questions %+v", sheet, questions)
	}
	answers := map[string]string{}
	for i, q := range questions {
		answers[q.Key] = texts[i]
	}
	return answers
}

func TestAnswers(t *testing.T) {
	const numbers = "accession_number_1,accession_number_2,accession_accession_date\n"
	for _, c := range []struct{ sheet, answers, want, problem string }{
		{numbers + "2001,1,2001-05-04\n2001,1,2001-05-05\n,,2001-05-06\n", "2001.2|2002-1",
			numbers + "2001,1,2001-05-04\n2001,2,2001-05-05\n2002,1,2001-05-06\n", ""},
		{dated("2001-05-04") + "2,2001-05-05\n2,2001-05-06\n", "1", "", "row 2 has that number"},
		{dated("5/4/2001") + "2,6/7/98\n", "Day First", dated("2001-04-05") + "2,1998-07-06\n", ""},
		{dated(""), "4 May 2001", dated("2001-05-04"), ""},
		{dated("2001"), "5/4/2001", "", "only one way"},
		{with(rangeColumns, ",1950,1900,"), "1900-1950", with(rangeColumns, ",1900,1950,"), ""},
		{with(extentColumns, "lots,"), "2.5 linear " +
			"feet", base + "," + extentColumns + ",extent_container_summary\n1,2001-05-04,2.5,linear_feet,lots\n", ""},
		{with("extent_number", "2", "3"), "cubic feet", with(extentColumns, "2,cubic_feet", "3,cubic_feet"), ""},
		{with(extentColumns, "2,"), "big", "", "one number and its unit"},
		{with("accession_acquisition_type", "bequest", "loan", "bequest"), "Gift|add it",
			with("accession_acquisition_type", "gift", "loan", "gift"), ""},
		{with("accession_use_restrictions", "Ask first", "open"), "yes|no",
			with("accession_use_restrictions", "1", "0"), ""},
		{with("shelf_mark,old_box", "A4,2"), "user_defined_string_1|leave it out",
			with("user_defined_string_1,old_box", "A4,2"), ""},
		{with("shelf_mark", "A4"), "acession_title", "", "did you mean accession_title?"},
		{"Signatur,accession_accession_date\n1,2001-05-04\n", "signatur|", dated("2001-05-04"), ""},
	} {
		r, questions := repairWith([]byte(c.sheet), false, answered(t, c.sheet, strings.Split(c.answers, "|")...))
		if want := cmp.Or(c.want, c.sheet); string(r.Output) != want {
			t.Errorf("got  %q\nwant %q\n%+v", r.Output, want, questions)
		}
		if problem := questions[0].Problem; !strings.Contains(problem, c.problem) || c.problem == "" && problem != "" {
			t.Errorf("%q: the problem is %q, want %q", c.sheet, problem, c.problem)
		}
		if slices.ContainsFunc(r.Changes, func(c Change) bool { return c.Certainty != finding.Answered }) {
			t.Errorf("%q: %+v", c.sheet, r.Changes)
		}
	}
}

func TestAnswersFollowTheirRows(t *testing.T) {
	answers := answered(t, base+"\nA,\nB,\n", "2001-01-01", "2002-02-02")
	r, _ := repairWith([]byte(base+"\nC,\nB,\nA,\n"), false, answers)
	if want := base + "\nC,\nB,2002-02-02\nA,2001-01-01\n"; string(r.Output) != want {
		t.Errorf("got %q, want %q", r.Output, want)
	}
}

func TestAnInferenceCanBeOverruled(t *testing.T) {
	sheet := []byte(with("accession_title,lang_material_language", "CafÃ©,French"))
	first, questions := repairWith(sheet, true, nil)
	r, _ := repairWith(sheet, true, map[string]string{first.Changes[0].Key: "no", questions[0].Key: "no"})
	if len(first.Changes) != 2 || r.Changes != nil {
		t.Errorf("got %+v, and then %+v", first.Changes, r.Changes)
	}
}

func TestOwnColumns(t *testing.T) {
	data := readFile(t, "testdata/cases/own-columns.csv")
	got, text := outline(Check(data, target.Target{}).Findings)
	if strings.Contains(got, "fix") || !strings.Contains(text, "accession_accession_date") {
		t.Errorf("a repair is promised, or no column suggested: %s\n%s", got, text)
	}
	site := target.Target{Columns: map[string]string{
		"accession no": numberName, "Title": "accession_title", "Date received": "accession_accession_date",
		"Donor": "accession_provenance",
	}}
	const want = "accession_number_1,accession_title,accession_accession_date,accession_provenance\n" +
		"2001.1,Harbor,2001-05-04,Lee\n"
	if r := Repair(data, Options{Target: site}); string(r.Output) != want || len(r.After) > 0 {
		t.Errorf("got %q, with %+v", r.Output, r.After)
	}

	answers := answered(t, string(data), "yes", "yes", "yes", "yes")
	_, questions := repairWith(data, false, answers)
	open := slices.IndexFunc(questions, func(q finding.Question) bool { return q.Required && q.Open() })
	answers[questions[open].Key] = "person"
	r, _ := repairWith(data, false, answers)
	json := string(batchJSON(t, Check(r.Output, target.Target{}).Batch))
	if len(r.After) > 0 || !strings.Contains(json, `"role":"source"`) || !strings.Contains(json,
		`"primary_name":"Lee"`) {
		t.Errorf("got %q, with %+v", r.Output, r.After)
	}
	for own, name := range map[string]string{"Donor": "donor", "accession_title": "accession_inventory"} {
		if accessioncsv.CheckOwnNames(map[string]string{own: name}) == nil {
			t.Errorf("%s = %s is accepted", own, name)
		}
	}
}

// Each case has a finding that it must have, or a text that its copy must.
func TestCases(t *testing.T) {
	for name, want := range map[string]string{
		"hidden-sheet-chosen.xlsx":       `hidden sheet "Old"`,
		"number-format-loses-zeros.xlsx": "\n2001.010,",
		"date-expression.xlsx":           "\n2001.100,A,2001-05-04,1950-05,May 1950,single",
		"number-formats.xlsx":            "fmt 34,2001-05-04,2001-05-04",
		"formula-without-result.xlsx":    "formula 2 accession_title",
		"shift-jis.csv":                  "--encoding",
		"date-no-break-space.csv":        "no-break space beside it, the importer takes the first number for the day",
		"date-three-digit-year.csv":      "date-altered 2 accession_accession_date",
		"donor-second-telephone.csv":     "contact-dropped 3 agent_contact_telephone",
	} {
		r := Repair(readFile(t, "testdata/cases/"+name), Options{})
		found, text := outline(r.Before)
		if got := found + "\n" + text + string(r.Output); !strings.Contains(got, want) {
			t.Errorf("%s: want %q in\n%s", name, want, got)
		}
	}
}
