package report

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// A column is one of a table's.
type column struct {
	name    string
	width   float64 // in a workbook, in characters
	numeric bool
}

// findingColumns are those of the table of findings, in the order of [findingRow].
var findingColumns = []column{
	{name: "path", width: 36}, {name: "verdict", width: 11}, {name: "severity", width: 11}, {name: "rule", width: 26},
	{name: "line", width: 8, numeric: true}, {name: "column", width: 10, numeric: true},
	{name: "message", width: 80}, {name: "remedy", width: 60}, {name: "fix", width: 12},
	{name: "xpath", width: 40}, {name: "row", width: 8, numeric: true}, {name: "column_name", width: 20},
	{name: "record", width: 20}, {name: "record_label", width: 30},
	{name: "importer_errors", width: 50}, {name: "source", width: 60}, {name: "files", width: 60},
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
		importerWords(f), strings.TrimSpace(f.Source.Text), strings.Join(f.Files, "; "),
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

// looksLikeFormula reports whether a spreadsheet program would compute a cell with this text.
func looksLikeFormula(text string) bool {
	text = strings.TrimLeft(text, " ")
	return text != "" && strings.ContainsRune("=+-@", rune(text[0]))
}
