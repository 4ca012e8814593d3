package fix

import (
	"path"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping/accession"
)

// fixSheet repairs an accession sheet. Its repairs build on one another, so it gets all of them or none.
func (x *Fixer) fixSheet(file File) *Result {
	result := unchanged(file, Imports)
	result.Before, result.Remaining = x.judgeSheet(file.Data)
	result.After = result.Before
	cleaned, changes, err := accession.Clean(file.Data)
	if err != nil || len(changes) == 0 || len(x.options.Only) > 0 { // what makes Clean fail is among the findings
		return result
	}
	result.After, result.Remaining = x.judgeSheet(cleaned)
	result.Output = asString(cleaned)
	if ending := path.Ext(file.Name); strings.EqualFold(ending, ".xlsx") {
		result.Name = strings.TrimSuffix(file.Name, ending) + ".csv"
	} else {
		result.input = strings.ToValidUTF8(asString(file.Data), "\uFFFD")
	}
	for _, c := range changes {
		if c.Column != "" {
			c.Message = c.Column + ": " + c.Message
		}
		result.Changes = append(result.Changes, Change{Line: c.Line, Rule: c.Rule, Message: c.Message, Before: c.Before, After: c.After})
	}
	return result
}

func (x *Fixer) judgeSheet(data []byte) (Verdict, []Remainder) {
	site := x.options.Site
	var left remainders
	for _, f := range accession.Read(data, accession.Options{Lists: site.Lists, UTF8MB4: site.UTF8MB4, Today: site.Today}).Findings {
		left.add(f.Rule, f.Severity, f.Fix, func() finding.Finding { return f })
	}
	if slices.ContainsFunc(left, func(r Remainder) bool { return r.Severity == finding.Blocker }) {
		return Rejected, left
	}
	return Imports, left
}
