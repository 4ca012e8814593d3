package htmlreport

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/model"
)

const hostile = `</script><a href="javascript:alert(1)"><img src=x>`

func checkPage(t *testing.T, options report.Options, summary *check.Summary, files ...*check.File) string {
	t.Helper()
	var out strings.Builder
	w := Check(&out, options)
	for _, f := range files {
		if err := w.File(f); err != nil {
			t.Fatal(err)
		}
	}
	summary.Files = len(files)
	if err := w.End(summary); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func mustHave(t *testing.T, page string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(page, text) {
			t.Errorf("the page lacks %q", text)
		}
	}
}

func mustBeInert(t *testing.T, page string) {
	t.Helper()
	mustHave(t, page, html.EscapeString(hostile))
	if strings.Contains(page, "<img") || strings.Contains(page, `href="javascript`) ||
		strings.Count(page, "</script>") != 1 {
		t.Error("text from a file has become markup")
	}
}

func resourceWith(components int, title string) *check.Records {
	resource := &model.Resource{Title: title}
	records := []model.Record{resource}
	for range components {
		records = append(records, &model.Component{Title: title, Resource: model.Ref[model.Resource]{To: resource}})
	}
	return &check.Records{Batch: &model.Batch{Records: records}}
}

func TestOpensWithTheAnswer(t *testing.T) {
	blocker := check.Total{Rule: "b", Severity: finding.Blocker, Findings: 2, Automatic: 2}
	loss := check.Total{Rule: "l", Severity: finding.Loss, Findings: 3}
	got := checkPage(t, report.Options{}, &check.Summary{Rules: []check.RuleSummary{{Total: blocker, Files: 1},
		{Total: loss, Files: 2}}},
		&check.File{Path: "good.xml", Verdict: check.Imports},
		&check.File{Path: "lossy.xml", Verdict: check.Imports, Totals: []check.Total{loss}},
		&check.File{Path: "bad.xml", Verdict: check.Rejected, Totals: []check.Total{blocker, loss}})
	mustHave(t, got, "<h1>2 of 3 files will import</h1>", "<strong>1</strong> will be rejected",
		"<strong>1</strong> will import, but lose",
		`width="50.0%"`, `width="100.0%"`, "Repairable", "2 blockers, 3 losses")
	if strings.Index(got, "bad.xml") > strings.Index(got, "good.xml") {
		t.Error("the rejected file is not listed first")
	}
}

func TestTextStaysText(t *testing.T) {
	f := finding.Finding{
		Rule: hostile, Severity: finding.Blocker, Message: hostile, Remedy: hostile, XPath: hostile, Record: hostile,
		Source: finding.Excerpt{Text: hostile, Start: 3, End: 999},
	}
	totals := totalsOf([]finding.Finding{f})
	mustBeInert(t, checkPage(t, report.Options{}, &check.Summary{Batch: []finding.Finding{f},
		Rules: []check.RuleSummary{{Total: totals[0]}}}, &check.File{
		Path: hostile, Verdict: check.Rejected, Findings: []finding.Finding{f}, Totals: totals,
		Dropped: []check.Passage{{Text: hostile}}, Records: resourceWith(1, html.EscapeString(hostile)),
	}))

	field := diff.FieldChange{Kind: diff.Changed, Old: "to mother", New: "to " + hostile}
	result := &diff.Result{Old: hostile, Unpaired: []diff.Unpaired{{Name: hostile}}, Comparisons: []diff.Comparison{{
		Changes: []diff.Change{{Breadcrumb: hostile, Fields: []diff.FieldChange{field}}},
	}}}
	var out strings.Builder
	if err := report.WriteDiff(Diff(&out, report.Options{}), result); err != nil {
		t.Fatal(err)
	}
	mustBeInert(t, out.String())
	mustHave(t, out.String(), "<td>to <del>mother</del></td>")
}

func TestShortenedListsSaySo(t *testing.T) {
	file := &check.File{Verdict: check.Imports, Dropped: make([]check.Passage, 501),
		Records: resourceWith(2500, "Letters")}
	for range 150 {
		file.Findings = append(file.Findings, finding.Finding{Rule: "r", Severity: finding.Loss})
	}
	file.Totals = totalsOf(file.Findings)
	mustHave(t, checkPage(t, report.Options{}, &check.Summary{}, file),
		"first 100 of 150 places", "first 500 of 501 passages", "2,000 of 2,501 records", "Not shown here: 501 components")
	if all := checkPage(t, report.Options{All: true}, &check.Summary{}, file); strings.Contains(all, `<p class="cut">`) {
		t.Error("a list is shortened although all was asked for")
	}
}

func TestPolicyAllowsThePagesOwnStyleAndScript(t *testing.T) {
	got := checkPage(t, report.Options{}, &check.Summary{}, &check.File{})
	for _, element := range []string{`<style>(.*?)</style>`, `<script type="module">(.*?)</script>`} {
		sum := sha256.Sum256([]byte(regexp.MustCompile("(?s)" + element).FindStringSubmatch(got)[1]))
		mustHave(t, html.UnescapeString(got), "'sha256-"+base64.StdEncoding.EncodeToString(sum[:])+"'")
	}
	if strings.Contains(style+script, "\r") {
		t.Error("an asset has carriage returns, which a browser drops before it takes the hash")
	}
}

// luminance is WCAG's relative luminance of #rrggbb.
func luminance(colour string) (sum float64) {
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		value, _ := strconv.ParseUint(colour[1+2*i:3+2*i], 16, 8)
		c := float64(value) / 255
		if c <= 0.04045 {
			sum += weight * c / 12.92
		} else {
			sum += weight * math.Pow((c+0.055)/1.055, 2.4)
		}
	}
	return sum
}

func TestContrastOfThePalette(t *testing.T) {
	const colour = `(#[0-9a-f]{6})`
	pairs := regexp.MustCompile(fmt.Sprintf(`(?:--tone|\bcolor): %s; (?:--tint|background): %[1]s`,
		colour)).FindAllStringSubmatch(style, -1)
	for _, text := range regexp.MustCompile(`--(?:ink|faint|accent|tone): `+colour).FindAllStringSubmatch(style, -1) {
		pairs = append(pairs, []string{"", text[1], "#f1f2f4"}) // the darkest ground
	}
	if len(pairs) < 15 {
		t.Fatalf("found only %d pairs of colours", len(pairs))
	}
	for _, pair := range pairs {
		a, b := luminance(pair[1])+0.05, luminance(pair[2])+0.05
		if ratio := max(a/b, b/a); ratio < 4.5 {
			t.Errorf("%s on %s has a contrast of %.1f", pair[1], pair[2], ratio)
		}
	}
}

func TestHeadlineOfAJobThatClashes(t *testing.T) {
	clash := &check.Summary{Batch: []finding.Finding{{Rule: "identifier-repeated", Severity: finding.Blocker}}}
	a, b := &check.File{Path: "a.xml", Verdict: check.Imports}, &check.File{Path: "b.xml", Verdict: check.Imports}
	mustHave(t, checkPage(t, report.Options{}, clash, a, b), "<h1>The job of 2 files will fail")
	mustHave(t, checkPage(t, report.Options{}, clash, a), "<h1>a.xml clashes")
}

func TestARemedyIsGivenOnce(t *testing.T) {
	file := &check.File{Verdict: check.Imports}
	for _, remedy := range []string{"Move it.", "Move it.", "Cut it.", "Cut it.", "Move it."} {
		file.Findings = append(file.Findings, finding.Finding{Rule: "r", Severity: finding.Loss, Remedy: remedy})
	}
	file.Totals = totalsOf(file.Findings)
	got := checkPage(t, report.Options{}, &check.Summary{}, file)
	if move, cut := strings.Count(got, "Move it."), strings.Count(got, "Cut it."); move != 1 || cut != 1 {
		t.Errorf("the remedies are given %d and %d times", move, cut)
	}
}
