package report

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"flag"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

var update = flag.Bool("update", false, "rewrite the golden files")

var formats = map[string]func(io.Writer, Options) Writer{"txt": Text, "json": JSON, "csv": CSV, "sarif": SARIF,
	"xlsx": XLSX}

func sampleJob() ([]*check.File, *check.Summary) {
	reversed := finding.Finding{
		Rule: "reversed", Severity: finding.Blocker, Line: 41, Column: 9, XPath: "/ead/archdesc/did/unitdate",
		Fix:     finding.FixAutomatic,
		Message: `The date range 1950/1900 of "Letters" ends before it begins.`,
		Remedy:  "Put the earlier date first in @normal.",
		ImporterErrors: []finding.ImporterError{{RecordType: "resource", Field: "dates/0/end",
			Message: "must not be before begin"}},
		Source: finding.Excerpt{
			Text:  "\t<title>東京</title><unitdate normal=\"1950/1900\">about 1900 to 1950, undated</unitdate>",
			Start: 22, End: 51,
		},
	}
	totals := []check.Total{
		{Rule: "reversed", Severity: finding.Blocker, Findings: 1204, Automatic: 1200, Placeholder: 1},
		{Rule: "reused", Severity: finding.Blocker, Findings: 1},
		{Rule: "required", Severity: finding.Error, Findings: 1},
		{Rule: "dropped", Severity: finding.Loss, Findings: 1},
		{Rule: "formula", Severity: finding.Warning, Findings: 1},
		{Rule: "escape", Severity: finding.Advice, Findings: 1},
	}
	files := []*check.File{
		{Path: "Série 1/ms101.xml", Kind: check.KindEAD, Verdict: check.Rejected,
			Totals:  []check.Total{totals[0], totals[3], totals[5]},
			Dropped: []check.Passage{{Line: 7, XPath: "/ead/archdesc/dsc/p", Text: "Ask staff first."}},
			Findings: []finding.Finding{
				{Rule: "escape", Severity: finding.Advice, Line: 2, Message: "It says \x1b[2J.",
					Source: finding.Excerpt{Text: "\x1b[2J", End: 99}},
				{Rule: "dropped", Severity: finding.Loss, Line: 7, Message: "A paragraph is dropped."},
				reversed, reversed, reversed, reversed,
			}},
		{Path: "clean.xml", Kind: check.KindEAD, Verdict: check.Imports},
		{Path: "gifts.csv", Kind: check.KindAccessions, Verdict: check.Imports, Totals: totals[4:5],
			Findings: []finding.Finding{
				{Rule: "formula", Severity: finding.Warning, Row: 4, ColumnName: "@title", Message: "=1+1"},
			}},
		{Path: "dump.sql", Kind: check.KindToolkit, Verdict: check.Invalid, Totals: totals[2:3], Findings: []finding.Finding{
			{Rule: "required", Severity: finding.Error, Record: "Resources/12", RecordLabel: "MS 12",
				Message: "The title is empty."},
		}},
	}
	summary := &check.Summary{
		Batch: []finding.Finding{{Rule: "reused", Severity: finding.Blocker, Path: "clean.xml", Line: 3,
			Message: `"MS 1" is used in a.xml too.`, Files: []string{"clean.xml", "a.xml", "b.xml", "c.xml", "d.xml", "e.xml"}}},
		Files: 4, PassedOver: 1, Verdicts: map[check.Verdict]int{check.Rejected: 1, check.Imports: 2, check.Invalid: 1},
		Creates: check.Counts{Resources: check.Tally{Published: 2},
			Components: check.Tally{Published: 1200, Unpublished: 4}, Agents: 1},
	}
	for _, total := range totals {
		summary.Rules = append(summary.Rules, check.RuleSummary{Total: total, Files: 1, Summary: "Summary of " + total.Rule})
	}
	return files, summary
}

func writeSample(writer Writer) error {
	files, summary := sampleJob()
	for _, file := range files {
		if err := writer.File(file); err != nil {
			return err
		}
	}
	return writer.End(summary)
}

func sample(t *testing.T, format string, options Options) string {
	t.Helper()
	options.Version = "v1"
	options.Rule = func(name string) *finding.Rule {
		return &finding.Rule{Doc: "Doc of " + name + ".", Remedy: "Remedy for " + name + "."}
	}
	var out strings.Builder
	if err := writeSample(formats[format](&out, options)); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestGolden(t *testing.T) {
	for name, options := range map[string]Options{
		"job.txt": {}, "narrow.txt": {Width: 60, All: true}, "summary.txt": {SummaryOnly: true}, "job.json": {},
		"job.csv": {}, "job.sarif": {},
	} {
		format := filepath.Ext(name)[1:]
		got, path := sample(t, format, options), filepath.Join("testdata", name)
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		want, err := os.ReadFile(path)
		if diff := cmp.Diff(string(want), got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
		if strings.Contains(got, "\x1b") {
			t.Errorf("%s has a raw escape character", name)
		}
		if (format == "json" || format == "sarif") && !json.Valid([]byte(got)) {
			t.Errorf("%s is not JSON", name)
		}
	}
}

func TestColourOnlyAddsCodes(t *testing.T) {
	coloured := sample(t, "txt", Options{Colour: true})
	stripped := coloured
	for _, style := range []terminal.Style{"0", terminal.Bold, terminal.Faint, terminal.Red, terminal.Green,
		terminal.Yellow, terminal.Magenta, terminal.Cyan} {
		stripped = strings.ReplaceAll(stripped, "\x1b["+string(style)+"m", "")
	}
	if diff := cmp.Diff(sample(t, "txt", Options{}), stripped); diff != "" || stripped == coloured {
		t.Errorf("no colour, or other text:\n%s", diff)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteErrorsAreReturned(t *testing.T) {
	for name, start := range formats {
		if err := writeSample(start(fullDisk{}, Options{})); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestCSVKeepsFormulasAsText(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(sample(t, "csv", Options{}))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	if row := rows[8]; row[6] != "'=1+1" || row[11] != "'@title" {
		t.Errorf("got %q", row)
	}
}

func TestWorkbook(t *testing.T) {
	var out bytes.Buffer
	writer := XLSX(&out, Options{})
	writer.(*xlsxWriter).MaxRows = 8
	if err := writeSample(writer); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	if diff := cmp.Diff([]string{"Summary", "Findings", "Files", "Findings 2"}, book.GetSheetList()); diff != "" {
		t.Error(diff)
	}
	for at, want := range map[[2]string]string{
		{"Summary", "A4"}: "rejected", {"Summary", "D10"}: "1204", {"Files", "D2"}: "1204", {"Files", "C3"}: "imports",
		{"Findings", "E4"}: "41", {"Findings", "G8"}: "=1+1", {"Findings 2", "A1"}: "path", {"Findings 2", "B3"}: "whole job",
	} {
		if got, err := book.GetCellValue(at[0], at[1]); got != want {
			t.Errorf("%v is %q, want %q (%v)", at, got, want, err)
		}
	}
	if formula, _ := book.GetCellFormula("Findings", "G8"); formula != "" {
		t.Errorf("text became the formula %q", formula)
	}
	if filters := book.GetDefinedName(); len(filters) != 3 || filters[0].RefersTo != "'Findings'!$A$1:$Q$8" {
		t.Errorf("the filters are %+v", filters)
	}
}
