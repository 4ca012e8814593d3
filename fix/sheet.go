package fix

import (
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/rules/accessions"
)

// fixSheet repairs an accession sheet. Its repairs build on one another, so it gets all of them or none.
func (x *Fixer) fixSheet(in check.Input, data []byte) *Result {
	result := x.unchanged(in, data)
	options := accessions.Options{
		Target: x.target, Infer: x.options.Infer, Values: x.repairs.Values, Asker: result.asker,
		CircaYears: x.options.Settings.Dates.CircaYears,
	}
	if len(x.options.Only) > 0 { // its rules are those of finding aids
		result.Before, result.Remaining = judge(accessions.Check(data, x.target).Findings)
		result.After = result.Before
		return result
	}
	repaired := accessions.Repair(data, options)
	if repaired.Foreign && len(repaired.Changes) == 0 {
		result.Remaining = []Remainder{{input.ForeignTable.Finding(), 1}}
		return result
	}
	result.Before, _ = judge(repaired.Before)
	result.After, result.Remaining = judge(repaired.After)
	if len(repaired.Changes) == 0 {
		return result
	}
	result.Output, result.input = string(repaired.Output), repaired.Text
	if repaired.Text == "" && !strings.EqualFold(path.Ext(in.Rel), ".csv") { // a workbook
		result.Name = csvName(in.Rel)
	}
	for _, c := range repaired.Changes {
		if !strings.Contains(c.Message, c.Column) {
			c.Message = c.Column + ": " + c.Message
		}
		result.Changes = append(result.Changes, c.Change)
	}
	return result
}

// judge returns the verdict that a sheet's findings come to, and its blockers and losses by rule.
func judge(findings []finding.Finding) (Verdict, []Remainder) {
	var left remainders
	for _, f := range findings {
		left.add(f.Rule, f.Severity, f.Fix, func() finding.Finding { return f })
	}
	if len(left) > 0 && left[0].Severity == finding.Blocker {
		return Rejected, left
	}
	return Imports, left
}

func csvName(workbook string) string {
	return strings.TrimSuffix(workbook, path.Ext(workbook)) + ".csv"
}
