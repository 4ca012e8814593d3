package accessions

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

var numberGap = &rule{findNumberGap, finding.Rule{
	Name: "accession-number-gap", Severity: finding.Blocker,
	Summary: "An accession number has an empty part before a filled one",
	Doc:     "The four parts must be filled from the first on.",
	Remedy:  "Move the later parts to the left.",
}}

func findNumberGap(c *checker) {
	for _, i := range c.violations(model.IdentifierGap) {
		c.explain(i, "%s is empty, but a later part of the accession number is filled in.", i.Column.Name)
	}
}

var numberRepeated = &rule{findNumberRepeated, finding.Rule{
	Name: "accession-number-repeated", Severity: finding.Blocker,
	Summary: "Two rows have the same accession number",
	Doc: "An accession number must be unique in its repository. Letter case and accents make no difference. The " +
		"whole import is undone.",
	Remedy: "Change one of the numbers, or merge the rows.",
}}

func findNumberRepeated(c *checker) {
	for _, i := range c.violations(model.RepeatedIdentifier) {
		a := i.Violation.Record.(*model.Accession)
		number := strings.TrimRight(strings.Join([]string{a.ID0, a.ID1, a.ID2, a.ID3}, "-"), "-")
		c.explain(i, "The accession number %s is also that of row %d.", finding.Quote(number), i.Violation.Other)
	}
}
