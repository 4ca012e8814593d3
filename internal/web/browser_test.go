package web

import (
	"archive/zip"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func TestCheckRepairAndCheckAgain(t *testing.T) {
	url, page := startServer(t).URL(), openTab(t)
	page.do(chromedp.Navigate(url))
	page.click("#check [type=submit]")
	page.see("hoose at least one file")

	rejected := testenv.Root("internal", "web", "testdata", "rejected.xml")
	page.choose("#check input", rejected)
	page.do(chromedp.Focus(chromedp.CSS("#check [type=submit]")), chromedp.KeyEvent(kb.Enter))
	page.see("rejected.xml will be rejected", `"Two boxes"`, "To mend it:")

	page.click(".part > summary")
	page.see(`Lee papers <script>document.title = "owned"</script> MS 7`, "box 1")
	page.see("javascript:alert(1)")
	got := page.text(`[document.title, document.querySelectorAll("main script, [href^=javascript]").length].join()`)
	if got != "Check of rejected.xml – preflight,0" {
		t.Errorf("text from the file has become active: %s", got)
	}

	page.click("#repair")
	page.see("The rejected file will now import", "<extent>2 boxes</extent>")
	archive := page.download("repaired.zip")
	members, err := zip.OpenReader(archive)
	if err != nil {
		t.Fatal(err)
	}
	defer members.Close()
	if log, err := fs.ReadFile(members, "change-log.txt"); !strings.Contains(string(log), "extent-missing") {
		t.Errorf("the change log is %q (%v)", log, err)
	}
	repaired := page.download("rejected.xml")

	page.do(chromedp.Navigate(url))
	page.choose("#check input", archive)
	page.click("#check [type=submit]")
	page.see("rejected.xml will import")

	page.do(chromedp.Navigate(url))
	page.choose("[name=old]", rejected)
	page.choose("[name=new]", repaired)
	page.click("#compare [type=submit]")
	page.see("The records differ", "2 boxes")
}

func TestDropAFolderAndFilterItsReport(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "aids")
	aid := rejectedFile(t)
	for name, content := range map[string]string{
		"a.xml": aid, "inner/b.xml": strings.Replace(aid, "Ask staff first.", "Mind the zebra.", 1),
		"scan.tif": strings.Repeat("x", 2<<20),
	} {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	url, page := startServer(t).URL(), openTab(t)
	page.do(chromedp.Navigate(url))
	page.drop(folder)
	page.see("3 files: aids")
	page.click("#check [type=submit]")
	page.see("0 of 2 files will import", "aids/inner/b.xml", "passed over: 1")

	page.do(chromedp.Navigate("file:///" + filepath.ToSlash(page.download("report.html"))))
	page.do(chromedp.SendKeys(chromedp.CSS("[type=search]"), "ZEBRA"))
	page.see("in 1 of 2 files", `"Mind the zebra."`)
	page.seeNo("aids/a.xml")
	page.seeNo(`"Two boxes"`)
	page.click("[name=severity][value=loss]")
	page.see("Nothing on this page matches")
	page.click(`a[data-rule="extent-missing"]`)
	page.see("in 2 of 2 files", `"Two boxes"`)
	page.seeNo("zebra")
}

func writeReport(tb testing.TB, inputs *check.Inputs) (url string, size int64) {
	tb.Helper()
	var options check.Options
	htmlreport.Prepare(&options, false)
	file, err := os.Create(filepath.Join(tb.TempDir(), "report.html"))
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	page := func(o report.Options) report.Writer { return htmlreport.Check(file, o) }
	if _, err := new(Server).report(tb.Context(), inputs, options, func() {}, page); err != nil {
		tb.Fatal(err)
	}
	size, _ = file.Seek(0, io.SeekCurrent)
	return "file:///" + filepath.ToSlash(file.Name()), size
}

func TestPackedSectionsOpenAndAreSearched(t *testing.T) {
	inputs, aid := &check.Inputs{}, rejectedFile(t)
	for i := range 60 {
		prose := strings.Repeat(fmt.Sprintf("<p>Wörter%d.</p>\n", i), 100)
		inputs.AddBytes(fmt.Sprintf("ms%d.xml", i), []byte(strings.Replace(aid, "<p>Ask staff first.</p>", prose, 1)))
	}
	url, _ := writeReport(t, inputs)
	page := openTab(t)
	page.do(chromedp.Navigate(url))
	if page.text(`String(document.querySelectorAll(".file:last-child > [data-packed]").length)`) != "1" {
		t.Fatal("the last file is not packed, so this test shows nothing")
	}
	page.do(chromedp.SendKeys(chromedp.CSS("[type=search]"), "worter59."))
	page.see("in 1 of 60 files", `"Wörter59."`)
	page.click(".file:last-child .part > summary")
	page.see("box 1")
}

func TestReportIsSearchedByTitleAndSorted(t *testing.T) {
	inputs := &check.Inputs{}
	for name, title := range map[string]string{"a.xml": "Porter letters", "b.xml": "Helsby papers"} {
		inputs.AddBytes(name, []byte(strings.Replace(rejectedFile(t), "Lee papers", title, 1)))
	}
	url, _ := writeReport(t, inputs)
	page := openTab(t)
	page.do(chromedp.Navigate(url), chromedp.SendKeys(chromedp.CSS("[name=order]"), "Title"))
	page.waitUntil("the order of titles", func() bool {
		return strings.Index(page.visible(), "Helsby") < strings.Index(page.visible(), "Porter")
	})
	page.do(chromedp.SendKeys(chromedp.CSS("[type=search]"), "porter")) // both have findings on the importer
	page.see("in 1 of 2 files", "a.xml")
	page.seeNo("Helsby")
}

// BenchmarkReportOpens loads the report on all real files from disk.
func BenchmarkReportOpens(b *testing.B) {
	url, size := writeReport(b, check.Collect([]string{testenv.Shared(b, "conformance", "real")}, nil))
	page := openTab(b)
	slowest := 0.0
	for b.Loop() {
		page.do(chromedp.Navigate("about:blank"), chromedp.Navigate(url))
		page.waitUntil("the first paint", func() bool {
			const script = `String(performance.getEntriesByName("first-contentful-paint")[0]?.startTime)`
			paint, err := strconv.ParseFloat(page.text(script), 64)
			slowest = max(slowest, paint)
			return err == nil
		})
	}
	b.ReportMetric(slowest, "ms-to-first-paint-at-most")
	b.ReportMetric(float64(size)/(1<<20), "MB")
}
