package report

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// findingColumns are those of the table of findings, in the order of [findingRow].
var findingColumns = []table.Column{
	{Name: "path", Width: 36}, {Name: "verdict", Width: 11}, {Name: "severity", Width: 11},
	{Name: "rule", Width: 26},
	{Name: "line", Width: 8, Numeric: true}, {Name: "column", Width: 10, Numeric: true},
	{Name: "message", Width: 80}, {Name: "remedy", Width: 60}, {Name: "fix", Width: 12},
	{Name: "xpath", Width: 40}, {Name: "row", Width: 8, Numeric: true}, {Name: "column_name", Width: 20},
	{Name: "record", Width: 20}, {Name: "record_label", Width: 30},
	{Name: "importer_errors", Width: 50}, {Name: "source", Width: 60}, {Name: "files", Width: 60},
}

// wholeJob stands in the verdict column for a finding that is not one file's alone.
const wholeJob check.Verdict = "whole job"

func findingRow(path string, verdict check.Verdict, f *finding.Finding) []string {
	severity := ""
	if f.Severity != 0 {
		severity = f.Severity.String()
	}
	row := []string{
		cmp.Or(f.Path, path), string(verdict), severity, f.Rule,
		blankIfZero(f.Line), blankIfZero(f.Column),
		f.Message, f.Remedy, string(f.Fix),
		f.XPath, blankIfZero(f.Row), f.ColumnName,
		f.Record, f.RecordLabel,
		ImporterWords(f), strings.TrimSpace(f.Source.Text), strings.Join(f.Files, "; "),
	}
	for i, cell := range row {
		row[i] = terminal.Safe(cell)
	}
	return row
}

func blankIfZero(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}
