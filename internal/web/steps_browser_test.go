package web

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/api/apitest"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// warnsOnClosing reports whether the page would ask before it is closed.
func (t tab) warnsOnClosing() bool {
	return t.text(`String(!dispatchEvent(new Event("beforeunload", {cancelable: true})))`) == "true"
}

// importedAsOneJob checks an archive, and returns the text of its files and a site that holds their records.
func importedAsOneJob(t *testing.T, archive string) (string, *apitest.Backend) {
	t.Helper()
	inputs := check.Collect([]string{archive}, nil)
	defer inputs.Close()
	checker, err := check.New(check.Options{KeepRecords: true})
	if err != nil {
		t.Fatal(err)
	}
	var first strings.Builder
	summary, err := checker.Run(t.Context(), inputs, func(f *check.File) error {
		if first.Len() > 0 {
			return nil
		}
		return f.Records.WriteJSON(&first)
	})
	if err != nil || summary.Verdicts[check.Imports] != 3 || summary.Gravest().String() == "blocker" {
		t.Fatalf("the check of the job came to %+v (%v)", summary, err)
	}
	members, err := zip.OpenReader(archive)
	if err != nil {
		t.Fatal(err)
	}
	defer members.Close()
	var all strings.Builder
	for _, file := range members.File {
		data, err := fs.ReadFile(members, file.Name)
		if err != nil {
			t.Fatal(err)
		}
		all.Write(data)
	}
	backend := apitest.Start(t)
	backend.Import(t, first.String())
	return all.String(), backend
}

func TestFromAFolderToAVerifiedImport(t *testing.T) {
	url, page := startServer(t).URL(), openTab(t)
	page.do(chromedp.Navigate(url))
	page.drop(testenv.Root("examples", "backlog"))
	page.see("3 files: backlog")
	page.click("#site summary")
	page.look("1-files")
	page.press("#check [type=submit]")
	page.see("of 3 files will import")
	page.look("2-verdict")

	page.press(".toolbar .main")
	page.see("1 of 3 files ready", "2 required questions", "Lighthouse Board minutes")
	if page.warnsOnClosing() {
		t.Error("the page warns although nothing is answered")
	}
	page.focus(".question [type=text]")
	page.keys("lots" + kb.Enter)
	page.see("Not used:")
	page.focus(".question [type=text]")
	page.keys(kb.End + strings.Repeat(kb.Backspace, len("lots")) + "3 volumes" + kb.Enter)
	page.see("2 of 3 files ready", "1 required question to")
	page.look("3-questions")
	page.keys("MS 103" + kb.Tab) // Enter has led to this question
	page.see("All 3 files are ready", "No required question is left")

	page.press(`.tabs a[href*=values]`)
	page.see("“snapshots”", "Extent types")
	page.focus(".question:nth-of-type(2) select")
	page.keys("photographic_p")
	page.waitUntil("the answer", func() bool {
		return page.text(`document.querySelector("#tally:not([aria-busy]) ~ * .good select").value`) ==
			"photographic_prints"
	})
	page.look("3-values")

	page.press("#next")
	page.see("Refuse this change")
	page.do(chromedp.SendKeys(chromedp.CSS("#review [type=search]"), "1950-03"))
	page.see("changes, in 1 file")
	page.press("#review .refusal button")
	page.see("Allow this change")
	page.press(`.steps [aria-current]`) // the page anew
	page.see("Refused: 1 change", "March 1950", "Refuse this change")
	page.look("4-review")
	page.waitUntil("the warning", page.warnsOnClosing)
	page.download("questions.xlsx")
	page.waitUntil("the end of the warning", func() bool { return !page.warnsOnClosing() })

	page.press("#next")
	page.see("job-001", "EAD · 3 files")
	page.look("5-jobs")
	copies, backend := importedAsOneJob(t, page.download("jobs.zip"))
	for _, want := range []string{"3 volumes", ">MS 103<", "140 photographic_prints", `level="series"`,
		"<unitdate>March 1950", `normal="1900/1912"`} {
		if !strings.Contains(copies, want) {
			t.Errorf("the job lacks %q", want)
		}
	}
	if strings.Contains(copies, "unspecified") {
		t.Errorf("the job has a placeholder:\n%s", copies)
	}

	page.press("#next")
	page.see("Did everything arrive?")
	page.focus("[name=site]")
	page.keys(strings.Join([]string{backend.URL, "sc", apitest.User, apitest.Password}, kb.Tab))
	page.look("6-verify")
	page.keys(kb.Enter)
	page.see("Harbor Survey records", "rrived whole", "ot found")
	page.look("6-verified")
}

func TestClustersAndAlikeQuestions(t *testing.T) {
	var files []formPart
	for i, unit := range []string{"snapshots", "Snapshot", "snap shot", "", ""} {
		extent := ""
		if unit != "" {
			extent = "<physdesc><extent>2 " + unit + "</extent></physdesc>"
		}
		files = append(files, formPart{"files", fmt.Sprintf("ms%d.xml", i), findingAid(fmt.Sprint("MS ", i), extent)})
	}
	run, page := post(t, startServer(t).URL()+"check", files...).url, openTab(t)
	page.do(chromedp.Navigate(run + "questions"))
	page.see("3 of 5 files ready")
	page.focus(".question [type=text]")
	page.keys("1 volume" + kb.Tab)
	page.see("4 of 5 files ready")
	page.press(".alike")
	page.see("All 5 files are ready", "Given to 1 other")
	page.press(".alike")
	page.see("4 of 5 files ready", "The same for 1 other")

	page.press(`.tabs a[href*=values]`)
	page.see("3 values like")
	page.click(".members li:last-child input")
	page.focus(".question select")
	page.keys(kb.ArrowDown)
	page.see("✓\u00a0add it as snapshots")
	page.look("3-clusters")
	job := unzip(t, do(t, http.MethodGet, run+"downloads/job-001.zip", nil))
	for name, want := range map[string]string{"ms0.xml": "snapshots", "ms1.xml": "snapshots", "ms2.xml": "snap shot"} {
		if !strings.Contains(job[name], ">2 "+want+"<") {
			t.Errorf("%s should have 2 %s, and is %s", name, want, job[name])
		}
	}

	workbook := page.download("questions.xlsx")
	page.waitUntil("the end of the warning", func() bool { return !page.warnsOnClosing() })
	page.do(chromedp.Navigate(post(t, strings.Split(run, "runs/")[0]+"check", files...).url + "questions"))
	page.see("3 of 5 files ready")
	page.choose("[name=answers]", workbook)
	page.see("4 of 5 files ready", "All your answers")
}
