package fix

import (
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/accessions"
)

// fixSheet repairs an accession sheet. Its repairs build on one another, so it gets all of them or none.
func (x *Fixer) fixSheet(in check.Input, data []byte) *Result {
	result := x.unchanged(in, data)
	repaired := accessions.Repair(data, x.target)
	result.Before, result.Remaining = judge(repaired.Before)
	result.After = result.Before
	if repaired.Err != nil || len(repaired.Changes) == 0 || len(x.options.Only) > 0 { // Err is among the findings
		return result
	}
	result.After, result.Remaining = judge(repaired.After)
	result.Output = string(repaired.Output)
	if ending := path.Ext(in.Rel); strings.EqualFold(ending, ".xlsx") {
		result.Name = strings.TrimSuffix(in.Rel, ending) + ".csv"
	} else {
		result.input = strings.ToValidUTF8(string(data), "\uFFFD")
	}
	for _, c := range repaired.Changes {
		if c.Column != "" {
			c.Message = c.Column + ": " + c.Message
		}
		result.Changes = append(result.Changes, finding.Change{
			Line: c.Line, Row: c.Row, Certainty: finding.Certain, Rule: c.Rule, Message: c.Message, Before: c.Before,
			After: c.After,
		})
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
