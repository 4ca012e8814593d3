package web

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/report/htmlreport"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func writeReview(tb testing.TB, inputs *check.Inputs) (url string) {
	tb.Helper()
	fixer, err := fix.New(fix.Options{Infer: true})
	if err != nil {
		tb.Fatal(err)
	}
	file, err := os.Create(filepath.Join(tb.TempDir(), "review.html"))
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	log := htmlreport.Repairs(file, report.Options{})
	summary, err := fixer.Run(tb.Context(), inputs, log.File)
	if err == nil {
		err = log.End(summary)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return "file:///" + filepath.ToSlash(file.Name())
}

func TestReviewIsSearchedAndFilteredByKeyboard(t *testing.T) {
	inputs := &check.Inputs{}
	for _, name := range []string{"Helsby", "Porter"} {
		var components strings.Builder
		for year := 1901; year <= 1905; year++ {
			fmt.Fprintf(&components, `<c level="file"><did><unittitle>&lt;img src=x> Diary</unittitle>`+
				`<unitdate>%d</unitdate></did></c>`, year)
		}
		inputs.AddBytes(name[:1]+".xml", fmt.Appendf(nil, `<ead><archdesc level="collection"><did>
			<unittitle>%s papers</unittitle><unitid>%[1]s</unitid><unitdate normal="1900">1900</unitdate>
			<physdesc><extent>2 linear_feet</extent></physdesc><container type="Box">1</container>
			</did><dsc>%s</dsc></archdesc></ead>`, name, &components))
	}
	page := openTab(t)
	page.do(chromedp.Navigate(writeReview(t, inputs)))
	page.see("22 of 22 changes, in 2 files", "Helsby papers", `normal="1903"`, `type="box"`, "<img src=x> Diary")
	page.seeNo("1904")

	page.do(chromedp.SendKeys(chromedp.CSS("[type=search]"), "porter"))
	page.see("11 of 22 changes, in 1 file.")
	page.do(chromedp.KeyEvent(kb.Tab + kb.Tab + kb.Tab + " ")) // past the rule and "inferred", to "certain"
	page.see("5 of 22 changes")
	page.seeNo(`type="box"`)

	page.text(`addEventListener("review:change", (e) => e.target.append(e.detail.change.key && "has a key")), ""`)
	page.do(chromedp.KeyEvent(kb.Tab + kb.Tab + kb.Enter)) // past "Clear", to the button for the other changes
	page.see(`normal="1905"`, "has a key")
	if focused := page.text(`document.activeElement.innerText`); !strings.Contains(focused, "1904") {
		t.Errorf("the focus is on %q, and not on the first new change", focused)
	}
}

// BenchmarkReviewOpens loads the review of all real files from disk, until its first changes are drawn.
func BenchmarkReviewOpens(b *testing.B) {
	url := writeReview(b, check.Collect([]string{testenv.Shared(b, "conformance", "real")}, nil))
	page := openTab(b)
	for b.Loop() {
		page.do(chromedp.Navigate("about:blank"), chromedp.Navigate(url))
		page.see("changes, in")
	}
}
