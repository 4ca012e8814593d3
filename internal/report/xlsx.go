package report

import (
	"io"
	"strconv"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/terminal"
	"github.com/aspace-preflight/preflight/internal/xlsx"
	"github.com/aspace-preflight/preflight/model"
)

var fileColumns = []column{
	{name: "path", width: 50}, {name: "kind", width: 12}, {name: "verdict", width: 12},
	{name: "blockers", width: 11, numeric: true}, {name: "errors", width: 11, numeric: true}, {name: "losses", width: 11, numeric: true},
	{name: "warnings", width: 11, numeric: true}, {name: "advice", width: 11, numeric: true},
}

var summaryColumns = []column{{width: 30}, {width: 11}, {width: 11}, {width: 13}, {width: 11}, {width: 19}, {width: 60}, {width: 80}}

type xlsxWriter struct {
	*workbook
	options         Options
	w               io.Writer
	overview        sheet
	files, findings *tableSheet
}

// XLSX starts an Excel workbook with three sheets: the summary, and filterable tables of the findings and the files.
// Nothing reaches w before the end.
func XLSX(w io.Writer, options Options) Writer {
	book := &workbook{maxRows: xlsx.MaxRows}
	return &xlsxWriter{
		workbook: book, options: options, w: w,
		overview: book.newSheet("Summary", summaryColumns, false),
		findings: book.newTable("Findings", findingColumns),
		files:    book.newTable("Files", fileColumns),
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
	x.files.add(row)
	for i := range f.Findings {
		x.findings.add(findingRow(f.Path, f.Verdict, &f.Findings[i]))
	}
	return nil
}

func (x *xlsxWriter) End(s *check.Summary) error {
	for i := range s.Batch {
		x.findings.add(findingRow("", wholeJob, &s.Batch[i]))
	}
	x.summary(s)
	return x.Write(x.w)
}

func (x *xlsxWriter) summary(s *check.Summary) {
	sheet := x.overview
	sheet.heading("Checked for " + model.Target + " by preflight " + x.options.Version)
	sheet.row()
	sheet.heading("verdict", "files")
	for _, verdict := range verdictOrder {
		if s.Verdicts[verdict] > 0 {
			sheet.row(string(verdict), s.Verdicts[verdict])
		}
		if verdict == check.Imports && s.Losing > 0 {
			sheet.row("    of which with a loss", s.Losing)
		}
	}
	if s.PassedOver > 0 {
		sheet.row("passed over (other kinds)", s.PassedOver)
	}

	sheet.row()
	sheet.heading("rule (mend from the top)", "severity", "files", "findings", "fix mends", "with placeholders", "what is wrong", "remedy")
	for _, rule := range s.Rules {
		remedy := ""
		if r := x.options.rule(rule.Rule); r != nil {
			remedy = r.Remedy
		}
		sheet.row(terminal.Safe(rule.Rule), rule.Severity.String(), rule.Files, rule.Findings, rule.Automatic, rule.Placeholder,
			terminal.Safe(rule.Summary), terminal.Safe(remedy))
	}

	if list := creations(&s.Creates); len(list) > 0 {
		sheet.row()
		sheet.heading("created, once no file is rejected", "records", "published", "unpublished")
		for _, c := range list {
			if c.tally == nil {
				sheet.row(c.noun+"s", c.count)
			} else {
				sheet.row(c.noun+"s", c.count, c.tally.Published, c.tally.Unpublished)
			}
		}
	}
}
