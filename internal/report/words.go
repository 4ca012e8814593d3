package report

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// severityCount writes "2 blockers", "2 losses" or "2 advice".
func severityCount(n int, severity finding.Severity) string {
	switch {
	case severity == finding.Advice:
		return describe.Number(n) + " advice"
	case severity == finding.Loss && n != 1:
		return describe.Number(n) + " losses"
	}
	return describe.Count(n, severity.String())
}

// CountBySeverity writes "2 blockers, 1 loss" for totals that are in order of severity.
func CountBySeverity(totals []check.Total) string {
	var parts []string
	count := 0
	for i, total := range totals {
		count += total.Findings
		if i == len(totals)-1 || totals[i+1].Severity != total.Severity {
			parts = append(parts, severityCount(count, total.Severity))
			count = 0
		}
	}
	return strings.Join(parts, ", ")
}

// place says where a finding is, in the terms of its kind of input. A line of XML has the form that editors open.
func place(path string, f *finding.Finding) string {
	switch {
	case f.Record != "" && f.RecordLabel != "":
		return fmt.Sprintf("%s, %s (%s)", path, f.Record, f.RecordLabel)
	case f.Record != "":
		return path + ", " + f.Record
	case f.Row > 0 && f.ColumnName != "":
		return fmt.Sprintf("%s, row %d, column %s", path, f.Row, f.ColumnName)
	case f.Row > 0:
		return fmt.Sprintf("%s, row %d", path, f.Row)
	case f.Line > 0 && f.Column > 0:
		return fmt.Sprintf("%s:%d:%d", path, f.Line, f.Column)
	case f.Line > 0:
		return fmt.Sprintf("%s:%d", path, f.Line)
	}
	return path
}

// ImporterWords gives a finding's errors as a user would search a job's log for them.
func ImporterWords(f *finding.Finding) string {
	parts := make([]string, len(f.ImporterErrors))
	for i, e := range f.ImporterErrors {
		parts[i] = e.Message
		if e.Field != "" {
			parts[i] = e.Field + ": " + e.Message
		}
	}
	return strings.Join(parts, "; ")
}

// verdictOrder is the order in which verdicts are counted off.
var verdictOrder = []check.Verdict{check.Rejected, check.Imports, check.Invalid, check.Valid, check.NotChecked}

// Verdicts sums a job up in a sentence: "3 files: 1 would be rejected, 2 would import (1 with a loss)."
func Verdicts(s *check.Summary) string {
	var parts []string
	for _, verdict := range verdictOrder {
		count := s.Verdicts[verdict]
		if count == 0 {
			continue
		}
		words := string(verdict)
		switch {
		case verdict == check.Rejected:
			words = "would be rejected"
		case verdict == check.Imports && s.Losing > 0:
			words = "would import (" + describe.Number(s.Losing) + " with a loss)"
		case verdict == check.Imports:
			words = "would import"
		}
		parts = append(parts, describe.Number(count)+" "+words)
	}
	return describe.Count(s.Files, "file") + ": " + strings.Join(parts, ", ") + "."
}

// A Creation is the records of one type that a job creates.
type Creation struct {
	Noun  string
	Count int
	Tally *check.Tally // nil for a type that is not published on its own
}

// Creations lists the types of which there are any.
func Creations(c *check.Counts) []Creation {
	var list []Creation
	for _, one := range []Creation{
		{Noun: "resource", Tally: &c.Resources},
		{Noun: "component", Tally: &c.Components},
		{Noun: "accession", Tally: &c.Accessions},
		{Noun: "digital object", Tally: &c.DigitalObjects},
		{Noun: "note", Tally: &c.Notes},
		{Noun: "top container", Count: c.TopContainers},
		{Noun: "agent", Count: c.Agents},
		{Noun: "subject", Count: c.Subjects},
	} {
		if one.Tally != nil {
			one.Count = one.Tally.Sum()
		}
		if one.Count > 0 {
			list = append(list, one)
		}
	}
	return list
}
