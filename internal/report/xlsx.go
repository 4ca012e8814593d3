package report

import (
	"io"
	"strconv"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

var fileColumns = []table.Column{
	{Name: "path", Width: 50}, {Name: "kind", Width: 12}, {Name: "verdict", Width: 12},
	{Name: "blockers", Width: 11, Numeric: true}, {Name: "errors", Width: 11, Numeric: true},
	{Name: "losses", Width: 11, Numeric: true},
	{Name: "warnings", Width: 11, Numeric: true}, {Name: "advice", Width: 11, Numeric: true},
}

type xlsxWriter struct {
	*table.Workbook
	options         Options
	w               io.Writer
	overview        *table.Page
	files, findings *table.Table
}

// XLSX starts an Excel workbook with three sheets: the summary, and filterable tables of the findings and the files.
// Nothing reaches w before the end.
func XLSX(w io.Writer, options Options) Writer {
	book := table.NewWorkbook()
	return &xlsxWriter{
		Workbook: book, options: options, w: w,
		overview: book.NewPage("Summary", 30, 11, 11, 13, 11, 19, 60, 80),
		findings: book.NewTable("Findings", findingColumns),
		files:    book.NewTable("Files", fileColumns),
	}
}

func (x *xlsxWriter) File(f *check.File) error {
	var counts [finding.Blocker + 1]int
	for _, total := range f.Totals {
		counts[total.Severity] += total.Findings
	}
	row := []string{terminal.Safe(f.Path), string(f.Kind), string(f.Verdict)}
	for severity := finding.Blocker; severity >= finding.Advice; severity-- {
		row = append(row, strconv.Itoa(counts[severity]))
	}
	x.files.Add(row...)
	for i := range f.Findings {
		x.findings.Add(findingRow(f.Path, f.Verdict, &f.Findings[i])...)
	}
	return nil
}

func (x *xlsxWriter) End(s *check.Summary) error {
	for i := range s.Batch {
		x.findings.Add(findingRow("", wholeJob, &s.Batch[i])...)
	}
	x.summary(s)
	return x.Write(x.w)
}

func (x *xlsxWriter) summary(s *check.Summary) {
	sheet := x.overview
	sheet.Heading("Checked for " + x.options.target() + " by preflight " + x.options.Version)
	sheet.Add()
	sheet.Heading("verdict", "files")
	for _, verdict := range verdictOrder {
		if s.Verdicts[verdict] > 0 {
			sheet.Add(string(verdict), s.Verdicts[verdict])
		}
		if verdict == check.Imports && s.Losing > 0 {
			sheet.Add("    of which with a loss", s.Losing)
		}
	}
	if s.PassedOver > 0 {
		sheet.Add("passed over (other kinds)", s.PassedOver)
	}

	sheet.Add()
	sheet.Heading("rule (mend from the top)", "severity", "files", "findings", "fix mends", "with placeholders",
		"what is wrong", "remedy")
	for _, rule := range s.Rules {
		remedy := ""
		if r := x.options.rule(rule.Rule); r != nil {
			remedy = r.Remedy
		}
		sheet.Add(terminal.Safe(rule.Rule), rule.Severity.String(), rule.Files, rule.Findings,
			rule.Automatic, rule.Placeholder, terminal.Safe(rule.Summary), terminal.Safe(remedy))
	}

	if list := Creations(&s.Creates); len(list) > 0 {
		sheet.Add()
		sheet.Heading("created, once no file is rejected", "records", "published", "unpublished")
		for _, c := range list {
			if c.Tally == nil {
				sheet.Add(c.Noun+"s", c.Count)
			} else {
				sheet.Add(c.Noun+"s", c.Count, c.Tally.Published, c.Tally.Unpublished)
			}
		}
	}
}
