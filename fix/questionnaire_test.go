package fix

import (
	"bytes"
	"encoding/csv"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// repairJob repairs files as one job, and returns the results by name.
func repairJob(
	t *testing.T, files map[string]string, options Options, q *Questionnaire,
) (map[string]*Result, *Summary) {
	t.Helper()
	data := map[string][]byte{}
	for name, text := range files {
		data[name] = []byte(text)
	}
	var inputs check.Inputs
	inputs.AddFiles(data)
	options.Answers = q.Answers()
	fixer, err := New(options)
	if err != nil {
		t.Fatal(err)
	}
	q.Reset()
	results := map[string]*Result{}
	summary, err := fixer.Run(t.Context(), &inputs, func(r *Result) error {
		q.Add(r)
		results[r.Path] = r
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return results, summary
}

func aid(id, did, dsc string) string {
	return `<ead><eadheader><eadid>` + id + `</eadid></eadheader><archdesc level="collection"><did>` +
		`<unittitle>Survey</unittitle><physdesc><extent>2 reels</extent></physdesc>` + did + "</did>\n<dsc>" + dsc +
		`</dsc></archdesc></ead>`
}

const (
	dated    = `<unitdate normal="1900">1900</unitdate>`
	complete = dated + `<unitid>MS 1</unitid>`
)

func untitled(box string) string {
	return `<c level="file"><did><container type="box">` + box + "</container></did></c>\n"
}

func find(t *testing.T, q *Questionnaire, rule, context string) finding.Question {
	t.Helper()
	for _, question := range q.Questions() {
		if question.Rule == rule && strings.Contains(question.Text+question.Context, context) {
			return question
		}
	}
	t.Fatalf("no question of %s with %q among %+v", rule, context, q.Questions())
	return finding.Question{}
}

func answer(t *testing.T, q *Questionnaire, rule, context, text string) {
	t.Helper()
	question := find(t, q, rule, context)
	question.Answer = text
	q.Answer(question)
}

func TestAClashIsAskedAboutUntilItIsGone(t *testing.T) {
	files := map[string]string{
		"a.xml": aid("one", complete, ""), "b.xml": aid("one", complete, ""),
		"c.xml": aid("three", dated+`<unitid>MS 0</unitid>`, ""),
	}
	options, q := Options{Check: check.Options{Existing: []string{"MS 9"}}}, &Questionnaire{}
	results, summary := repairJob(t, files, options, q)
	if summary.Ready != 2 || len(results["b.xml"].Clashes) != 2 || summary.Questions != 2 {
		t.Fatalf("%+v", summary)
	}
	answer(t, q, "identifier-repeated", "Which EAD id", "two")
	answer(t, q, "identifier-repeated", "Which identifier", "MS 9")
	repairJob(t, files, options, q)
	if again := find(t, q, "identifier-repeated", "Which identifier"); !again.Required ||
		!strings.Contains(again.Problem, "in the repository already") {
		t.Errorf("an answer that clashes: %+v", again)
	}
	answer(t, q, "identifier-repeated", "Which identifier", "MS 2")
	results, summary = repairJob(t, files, options, q)
	b := results["b.xml"]
	if summary.Ready != 3 || b.Identifier != "MS 2" || !strings.Contains(b.Output, "<p>MS 1</p>") ||
		!strings.Contains(b.Output, "<eadid>two</eadid>") || len(results["a.xml"].Changes) > 0 {
		t.Errorf("%+v\n%s", summary, b.Output)
	}
	for _, c := range b.Changes {
		if c.Certainty != finding.Answered {
			t.Errorf("%+v", c)
		}
	}

	files["b.xml"] = aid("one", dated+`<unitid>MS 7</unitid>`, "")
	if results, _ = repairJob(t, files, options, q); results["b.xml"].Identifier != "MS 7" {
		t.Errorf("an answer replaced what a person has written since:\n%s", results["b.xml"].Output)
	}
}

func TestAnAuthorityIDOfTwoKindsOfName(t *testing.T) {
	named := func(element string) string {
		return `<origination><` + element + ` source="naf" authfilenumber="n1">Ward</` + element + `></origination>`
	}
	files := map[string]string{
		"a.xml": aid("one", complete+named("persname"), ""),
		"b.xml": aid("two", dated+`<unitid>MS 2</unitid>`+named("corpname"), ""),
	}
	q := &Questionnaire{}
	repairJob(t, files, Options{}, q)
	answer(t, q, "authority-id-shared", "", "take it off")
	if results, summary := repairJob(t, files, Options{}, q); summary.Ready != 2 ||
		!strings.Contains(results["b.xml"].Output, "Ward: n1") {
		t.Errorf("%+v\n%s", summary, results["b.xml"].Output)
	}
}

func TestAnAnswerStaysWithItsPlace(t *testing.T) {
	for name, c := range map[string]struct{ before, after, want string }{
		"another is added": {untitled("7"), untitled("6") + untitled("7"), ">7</container><unittitle>Maps<"},
		"it is removed":    {untitled("7") + untitled("8"), untitled("8"), ""},
		"it is changed":    {untitled("7"), untitled("70"), ""},
		"one twin is left": {untitled("7") + untitled("7"), untitled("7"), ""},
	} {
		q := &Questionnaire{}
		repairJob(t, map[string]string{"a.xml": aid("one", complete, c.before)}, Options{}, q)
		answer(t, q, "component-untitled", "its title?box 7", "Maps")
		var written bytes.Buffer
		var read Questionnaire
		if err := errors.Join(q.WriteCSV(&written), read.ReadAnswers(written.Bytes())); err != nil {
			t.Fatal(err)
		}
		// The note is moved by a repair, and all that follows it with it.
		edited := aid("one", complete+"Stray words", "<p>Ask staff.</p>"+c.after)
		results, _ := repairJob(t, map[string]string{"a.xml": edited}, Options{}, &read)
		output, unused := results["a.xml"].Output, read.Unused()
		if c.want != "" && (!strings.Contains(output, c.want) || strings.Count(output, "Maps") != 1 || unused != nil) ||
			c.want == "" && (strings.Contains(output, "Maps") || len(unused) != 1 || !unused[0].Gone) {
			t.Errorf("%s: unused %+v\n%s", name, unused, output)
		}
	}
}

func TestAnInferredChangeCanBeOverruled(t *testing.T) {
	files := map[string]string{"a.xml": aid("one", `<unitid>MS 1</unitid><unitdate>1900-1950</unitdate>`,
		`<c level="file"><did><unitdate>May 1910</unitdate></did></c>`)}
	q := &Questionnaire{}
	repairJob(t, files, Options{Infer: true}, q)
	if row := find(t, q, "normal-missing", "May 1910"); !row.Review ||
		row.Context != "May 1910 → searchable as: 1910-05" {
		t.Errorf("%+v", row)
	}
	answer(t, q, "normal-missing", "May 1910", "No")
	results, _ := repairJob(t, files, Options{Infer: true}, q)
	if output := results["a.xml"].Output; strings.Contains(output, "1910-05") ||
		!strings.Contains(output, "1900/1950") {
		t.Error(output)
	}
	if row := find(t, q, "normal-missing", "May 1910"); row.Answer != "No" || row.Problem != "" {
		t.Errorf("asking again: %+v", row)
	}
}

// The workbook is sorted, gets a column, and has an answer turned into a date, as happens in Excel.
func TestTheWorkbookSurvivesASpreadsheetProgram(t *testing.T) {
	files := map[string]string{
		"a.xml": aid("", `<unitid>=MS 1</unitid>`, ""), "b.xml": aid("", dated, ""), "c.xml": aid("", dated, ""),
	}
	q := &Questionnaire{}
	repairJob(t, files, Options{}, q)
	var written bytes.Buffer
	if err := q.WriteWorkbook(&written); err != nil {
		t.Fatal(err)
	}
	ours, err := excelize.OpenReader(&written)
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := ours.GetRows("Questions")
	slices.Reverse(rows[1:])
	book := excelize.NewFile()
	monthStyle, _ := book.NewStyle(&excelize.Style{NumFmt: 17})
	answers := map[string]any{
		"file": "answer", "a.xml": time.Date(1950, 3, 1, 0, 0, 0, 0, time.UTC), "b.xml": "MS 2", "c.xml": "<b>",
	}
	for i, row := range rows {
		cells := []any{"note " + row[9]}
		for _, cell := range row {
			cells = append(cells, cell)
		}
		cells[7] = answers[row[9]]
		err = errors.Join(err, book.SetSheetRow("Sheet1", "A"+strconv.Itoa(i+1), &cells))
	}
	written.Reset()
	read := &Questionnaire{}
	err = errors.Join(err, book.SetCellStyle("Sheet1", "H4", "H4", monthStyle), book.Write(&written),
		read.ReadAnswers(written.Bytes()))
	if err != nil {
		t.Fatal(err)
	}
	results, summary := repairJob(t, files, Options{}, read)
	if !strings.Contains(results["a.xml"].Output, `normal="1950-03"`) || results["b.xml"].Identifier != "MS 2" ||
		summary.Ready != 2 {
		t.Errorf("%+v\n%s", summary, results["a.xml"].Output)
	}
	if unused := read.Unused(); len(unused) != 1 || unused[0].Cell != "H2" || unused[0].Gone {
		t.Errorf("unused: %+v", unused)
	}

	written.Reset()
	if err := read.WriteCSV(&written); err != nil {
		t.Fatal(err)
	}
	again, _ := csv.NewReader(strings.NewReader(strings.TrimPrefix(written.String(), "\uFEFF"))).ReadAll()
	var got []string
	for _, row := range again {
		got = append(got, row[6]+"/"+row[len(row)-1])
	}
	want := []string{"answer/note file", "1950-03/note a.xml", "MS 2/note b.xml", "<b>/note c.xml"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("asking again: %s", diff)
	}
}

func TestAnswersThatCannotBeRead(t *testing.T) {
	for text, want := range map[string]string{
		"name,size\n1,2\n":                          `no columns named "key" and "answer"`,
		"key,answer,format version\ntitle|a|,x,2\n": "from a later preflight",
	} {
		if err := new(Questionnaire).ReadAnswers([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
	var q Questionnaire
	text := "Key;Answer\ntitle|a|1;Mar-50\ntitle|a|2;x\ntitle|a|2;y\n;lost\ntitle|a|3;'=1\n"
	if err := q.ReadAnswers([]byte(text)); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(map[string]string{"title|a|3": "=1"}, q.Answers()); diff != "" || len(q.Unused()) != 5 {
		t.Errorf("%s, unused: %+v", diff, q.Unused())
	}
}

func TestJobs(t *testing.T) {
	numbered := func(n, dsc string) string { return aid("ead "+n, dated+"<unitid>MS "+n+"</unitid>", dsc) }
	files := map[string]string{
		"1.xml": numbered("1", ""), "2.xml": numbered("1", ""), "3.xml": numbered("3", untitled("1")),
		"4.csv": "accession_number_1,accession_title\n2001.1,Gift\n", "a/1.xml": numbered("4", ""),
		"b.xml": numbered("5", ""),
	}
	results, _ := repairJob(t, files, Options{}, &Questionnaire{})
	jobs := NewJobs(&check.Inputs{List: []check.Input{{Rel: "1.xml"}, {Rel: "a/1.xml"}}}, 2)
	var got []string
	for _, name := range slices.Sorted(maps.Keys(files)) {
		got = append(got, jobs.Add(results[name]))
	}
	want := []string{
		"job-001/1.xml", "needs-work/2.xml", "needs-work/3.xml", "job-002/4.csv", "job-001/a - 1.xml", "job-003/b.xml",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
