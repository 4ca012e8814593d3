package web

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/api/apitest"
	"github.com/aspace-preflight/preflight/internal/testenv"
	"github.com/aspace-preflight/preflight/site"
)

const oneVolume = "<physdesc><extent>1 volumes</extent></physdesc>"

func findingAid(identifier, extent string) string {
	return `<ead><eadheader><eadid/></eadheader><archdesc level="collection"><did><unittitle>Papers</unittitle>` +
		`<unitid>` + identifier + `</unitid><unitdate normal="1900">1900</unitdate>` + extent +
		`</did></archdesc></ead>`
}

func fromDisk(t *testing.T, name string, path ...string) formPart {
	t.Helper()
	data, err := os.ReadFile(testenv.Root(path...))
	if err != nil {
		t.Fatal(err)
	}
	return formPart{"files", name, string(data)}
}

func get(t *testing.T, url string, texts ...string) reply {
	t.Helper()
	return do(t, http.MethodGet, url, nil).must(t, http.StatusOK, texts...)
}

// postFromPage sends a form as the page itself does.
func postFromPage(t *testing.T, url string, parts ...formPart) reply {
	t.Helper()
	body, contentType := form(parts...)
	origin := strings.Join(strings.Split(url, "/")[:3], "/")
	return do(t, http.MethodPost, url, body, "Content-Type", contentType, "Origin", origin)
}

func unzip(t *testing.T, r reply) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(r.body), int64(len(r.body)))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, file := range archive.File {
		data, err := fs.ReadFile(archive, file.Name)
		if err != nil {
			t.Fatal(err)
		}
		files[file.Name] = string(data)
	}
	return files
}

var keyOnPage = regexp.MustCompile(`data-key="([^"]*)"`)

// answerAll gives one answer to all the questions of a page.
func answerAll(t *testing.T, run, query, answer string) {
	t.Helper()
	posted := postedAnswers{Answers: map[string]string{}}
	for _, match := range keyOnPage.FindAllStringSubmatch(get(t, run+"questions"+query).body, -1) {
		posted.Answers[html.UnescapeString(match[1])] = answer
	}
	body, _ := json.Marshal(posted)
	do(t, http.MethodPost, run+"answers", bytes.NewReader(body)).must(t, http.StatusOK)
}

func TestClustersSettleFindingAidsAndSheets(t *testing.T) {
	const components = "ArchivesSpace field code,ead,title,hierarchy,level,cont_instance_type,type_1,indicator_1\n" +
		",ms1,Letters,1,File,Text,hamper,1\n,ms1,Bills,1,File,Text,Hampers,2\n"
	const accessions = "accession_number_1,accession_accession_date,extent_portion,extent_number,extent_type\n" +
		"2020.1,2020-01-02,whole,2,album\n"
	run := post(t, startServer(t).URL()+"check",
		formPart{"files", "a.xml", findingAid("MS 1", "<physdesc><extent>2 albums</extent></physdesc>")},
		formPart{"files", "gifts.csv", accessions}, formPart{"files", "list.csv", components},
	).url
	for list, value := range map[string]string{"extent_extent_type": "albums", "container_type": "hamper"} {
		get(t, run+"questions?part=values&facet="+list, "2 values like")
		answerAll(t, run, "?part=values&facet="+list, "add it as "+value)
	}
	get(t, run+"jobs", "All 3 files are ready", "Load via Spreadsheet ·")
	files := unzip(t, get(t, run+"downloads/jobs.zip"))
	for name, want := range map[string]string{
		"job-001/gifts.csv": "2,albums", "job-002/list.csv": "hamper,2", "job-003/a.xml": ">2 albums<",
	} {
		if !strings.Contains(files[name], want) {
			t.Errorf("%s lacks %q:\n%s", name, want, files[name])
		}
	}
}

func TestARefusedLevelIsAskedFor(t *testing.T) {
	work := newBacklog(fix.Settings{})
	work.setup.inputs = check.Collect([]string{testenv.Root("examples", "backlog", "ms101.xml")}, nil)
	after := func(answers map[string]string) *standing {
		t.Helper()
		err := work.answer(answers)
		now, failure := work.standing(t.Context())
		if err := errors.Join(err, failure); err != nil {
			t.Fatal(err)
		}
		return now
	}
	changes := after(nil).results[0].Changes
	key := changes[slices.IndexFunc(changes, func(c finding.Change) bool { return c.Rule == "level-missing" })].Key
	refused := after(map[string]string{key: "no"})
	view, _ := viewReview(nil, refused)
	listed := view.(reviewView).Refused
	if refused.tally().Ready != 0 || len(refused.openKeys()) != 1 || len(listed) != 1 {
		t.Errorf("after the refusal: %+v, and the review lists %+v", refused.tally(), listed)
	}
	if allowed := after(map[string]string{key: ""}).tally(); allowed.Ready != 1 {
		t.Errorf("once it is allowed again: %+v", allowed)
	}
}

func TestTheWorkbookServesAnotherDayAndTheCommandLine(t *testing.T) {
	url, aid := startServer(t).URL(), fromDisk(t, "backlog/ms102.xml", "examples", "backlog", "ms102.xml")
	run := post(t, url+"check", aid).url
	answerAll(t, run, "", "3 volumes")
	get(t, run+"questions", "The file is ready", `value="3 volumes"`, "backlog/ms102.xml", " data-unsaved>")

	workbook := formPart{"files", "questions.xlsx", get(t, run+"downloads/questions.xlsx").body}
	anotherDay := post(t, url+"check", aid, workbook).must(t, http.StatusOK, "answers in questions.xlsx").url
	get(t, anotherDay+"questions", "The file is ready")
	post(t, url+"check", workbook).must(t, http.StatusBadRequest, "the files that they are about")

	var list fix.Questionnaire
	if err := list.ReadAnswers([]byte(workbook[2])); err != nil {
		t.Fatal(err)
	}
	fixer, err := fix.New(fix.Options{Answers: list.Answers()})
	if err != nil {
		t.Fatal(err)
	}
	inputs := check.Collect([]string{testenv.Root("examples", "backlog")}, nil)
	defer inputs.Close()
	if result := fixer.Fix(inputs.List[1]); !strings.Contains(result.Output, "3 volumes") {
		t.Errorf("the answers %q were not applied", list.Answers())
	}
}

func TestAnswersAreNotLost(t *testing.T) {
	url := startServer(t).URL()
	lacking := formPart{"files", "a.xml", findingAid("MS 1", "")}
	other := formPart{"files", "b.xml", findingAid("MS 2", "")}
	run := post(t, url+"check", lacking).url
	empty := get(t, run+"downloads/questions.xlsx").body
	answerAll(t, run, "", "3 volumes")

	post(t, run+"workbook", formPart{"answers", "notes.txt", "notes"}).must(t, http.StatusBadRequest, "notes.txt")
	post(t, run+"workbook", formPart{"answers", "old.xlsx", empty}).must(t, http.StatusOK, `value="3 volumes"`)
	do(t, http.MethodPost, run+"answers", strings.NewReader(`{"answers": {"none": "x"}}`)).
		must(t, http.StatusConflict, "no longer asked")
	for range 3 { // which would push the run out
		post(t, url+"check", formPart{"files", "c.xml", lacking[2] + strings.Repeat(" ", 900_000)})
	}
	get(t, post(t, run+"again", lacking, other).url+"questions", "1 of 2 files ready", `value="3 volumes"`)
}

func TestEveryKindOfFileTakesThePath(t *testing.T) {
	run := post(t, startServer(t).URL()+"check",
		formPart{"files", "a.xml", findingAid("MS 1", oneVolume)}, formPart{"files", "b.xml", findingAid("MS 2", "")},
		fromDisk(t, "gifts.csv", "site", "testdata", "gifts.csv"),
		fromDisk(t, "at.sql", "toolkit", "testdata", "sample.sql"),
	).url
	get(t, run+"jobs", "2 of 3 files ready", "Accession CSV", "Download the script", "Not ready")
	got := slices.Sorted(maps.Keys(unzip(t, get(t, run+"downloads/jobs.zip"))))
	want := []string{
		"change-log.txt", "database/at.repairs.sql", "job-001/gifts.csv", "job-002/a.xml", "needs-work/b.xml",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the archive holds %q, want %q", got, want)
	}
	get(t, run+"downloads/jobs.csv", "job-002,a.xml,EAD")
	get(t, run+"downloads/review.html", "Review the changes")

	choose := func(fields string) reply {
		return do(t, http.MethodPost, run+"settings", strings.NewReader(fields),
			"Content-Type", "application/x-www-form-urlencoded")
	}
	choose("job-records=none").must(t, http.StatusBadRequest, "1 or more")
	choose("step=jobs&placeholders=yes&job-records=1").must(t, http.StatusOK, "All 3 files", "1 placeholder", "job-003")
}

func TestASiteIsReadOnceAndItsPasswordNotKept(t *testing.T) {
	aid := formPart{"files", "a.xml", findingAid("MS 1", oneVolume)}
	checker, _ := check.New(check.Options{KeepRecords: true})
	var batch strings.Builder
	if err := checker.Check(check.BytesInput("a.xml", []byte(aid[2]))).Records.WriteJSON(&batch); err != nil {
		t.Fatal(err)
	}
	backend, url := apitest.Start(t), startServer(t).URL()
	backend.Import(t, batch.String())
	login := func(password string) []formPart {
		return []formPart{
			aid, {"site", "", backend.URL}, {"repository", "", "sc"}, {"user", "", apitest.User},
			{"password", "", password},
		}
	}
	post(t, url+"check", login(apitest.Password)...).must(t, http.StatusBadRequest, "own page")
	postFromPage(t, url+"check", login("")...).must(t, http.StatusBadRequest, "type your password")
	if requests := backend.Requests(); len(requests) > 0 {
		t.Errorf("the site was asked %q", requests)
	}
	wrong := postFromPage(t, url+"check", login("sesame seed")...).must(t, http.StatusBadRequest, "password")
	verdict := postFromPage(t, url+"check", login(apitest.Password)...).
		must(t, http.StatusOK, "identifier-exists", "Using the repository sc")
	run := verdict.url
	verified := postFromPage(t, run+"verify", append(login(apitest.Password), formPart{"imported", "", "added"})...)
	for _, r := range []reply{
		wrong, verdict, verified.must(t, http.StatusOK, "rrived whole"),
		get(t, run+"questions", "not ready yet", "MS 1"), get(t, run+"again"), get(t, run+"verify", backend.URL),
	} {
		if strings.Contains(r.body, "sesame") {
			t.Errorf("%s shows the password", r.url)
		}
	}
	if open := backend.EndSessions(); open > 0 {
		t.Errorf("%d sessions were left open", open)
	}
}

func TestASavedSiteAndTheOtherSettings(t *testing.T) {
	backend, url := apitest.Start(t), startServer(t).URL()
	client, err := site.SignIn(t.Context(), site.Login{
		Address: backend.URL, Repository: "sc", User: apitest.User, Password: apitest.Password,
	})
	if err != nil {
		t.Fatal(err)
	}
	held, err := readSite(t.Context(), client, &check.Inputs{}, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var saved strings.Builder
	if err := site.WriteFile(&saved, held); err != nil {
		t.Fatal(err)
	}
	aid, oldest := formPart{"files", "a.xml", findingAid("MS 1", oneVolume)}, check.Releases()[0]
	run := post(t, url+"check", aid, formPart{"site-file", "site.json", saved.String()},
		formPart{"existing", "taken.txt", "MS 1\n"}, formPart{"release", "", oldest},
	).must(t, http.StatusOK, "Using the repository sc", "identifier-exists", "for ArchivesSpace "+oldest).url
	if strings.Contains(get(t, run+"verify").body, backend.URL) {
		t.Error("a file has said where the password is to go")
	}
	for _, field := range []string{"site-file", "lists"} {
		post(t, url+"check", aid, formPart{field, "wrong.json", "<"}).must(t, http.StatusBadRequest, "wrong.json")
	}
	post(t, url+"check", aid, formPart{"encoding", "", "morse"}).must(t, http.StatusBadRequest, "morse")
}

func TestClusters(t *testing.T) {
	var values []finding.Question
	const found = "box-folder|Folder, Box|diaries|Diary|glass|glasses|pièce|piece(s)|piano"
	for value := range strings.SplitSeq(found, "|") {
		values = append(values, finding.Question{List: "container_type", Value: value})
	}
	values = append(values, finding.Question{List: "extent_extent_type", Value: "diary"})
	var got []string
	for _, c := range clusters(values) {
		var members []string
		for _, q := range c.Members {
			members = append(members, q.Value)
		}
		got = append(got, strings.Join(members, "|"))
	}
	want := []string{"box-folder|Folder, Box", "diaries|Diary", "glass|glasses", "pièce|piece(s)", "piano", "diary"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPagesSkipNoQuestionThatIsOpen(t *testing.T) {
	questions := make([]finding.Question, 2*cardsAtATime)
	first := questionsView{questionFilter: questionFilter{Part: requiredPart, OnlyOpen: true}}
	first.addPage(singleCards(questions))
	for i := range questions[:cardsAtATime] {
		questions[i].Answer = "answered since"
	}
	req, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, first.More, nil)
	second := questionsView{questionFilter: readFilter(req.URL.Query())}
	if second.addPage(singleCards(questions)); len(second.Cards) != cardsAtATime || second.More != "" {
		t.Errorf("the second page has %d questions, and leads to %q", len(second.Cards), second.More)
	}
}

// BenchmarkAnswer measures the time from one answer to the new count of ready files, with all real files.
func BenchmarkAnswer(b *testing.B) {
	work := newBacklog(fix.Settings{})
	work.setup.inputs = check.Collect([]string{testenv.Shared(b, "conformance", "real")}, nil)
	now, err := work.standing(b.Context())
	if err != nil {
		b.Fatal(err)
	}
	open := now.openKeys()
	for i := 0; b.Loop(); i++ {
		if err := work.answer(map[string]string{open[i%len(open)]: fmt.Sprint(i+2, " volumes")}); err != nil {
			b.Fatal(err)
		}
		if _, err := work.standing(b.Context()); err != nil {
			b.Fatal(err)
		}
	}
}
