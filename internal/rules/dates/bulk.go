// Package dates holds the rules of dates.
package dates

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of bulk dates.
var (
	BulkOutsideInclusive = &rule.Rule{
		Rule: rule.Warning("bulk-outside-inclusive", "Bulk dates lie outside the inclusive dates",
			"The bulk of the material cannot be earlier or later than all of it. ArchivesSpace does not check this.",
			"Widen the inclusive dates, or correct the bulk dates."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The bulk dates %s of %s are not within its other dates, %s.",
				finding.Quote(f.Node.Value("normal")), ead.UnitName(f.Node), f.Value)
		},
		Find: findBulkOutside,
	}

	BulkWithoutInclusive = &rule.Rule{
		Rule: rule.Warning("bulk-without-inclusive", "There are bulk dates but no inclusive dates",
			"Bulk dates qualify inclusive ones, and mislead on their own.",
			"Add the inclusive dates, or change this date's @type."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s has the bulk dates %s and no other date.",
				ead.SubjectName(f.Node), ead.Excerpt(f.Node))
		},
		Find: findBulkAlone,
	}
)

func isBulk(d *model.Date) bool { return d.DateType == "bulk" }

func findBulkAlone(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		if slices.ContainsFunc(description.Dates, func(d *model.Date) bool { return !isBulk(d) }) {
			continue
		}
		for _, d := range description.Dates {
			faults = append(faults, rule.Fault{Node: p.Node(d.Origin)})
		}
	}
	return faults
}

func findBulkOutside(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		first, last := inclusiveSpan(description.Dates)
		for _, d := range description.Dates {
			if !isBulk(d) || first == "" || d.Begin == "" {
				continue
			}
			if before(d.Begin, first) || before(last, cmp.Or(d.End, d.Begin)) {
				faults = append(faults, rule.Fault{
					Node: p.Node(d.Origin), Attr: "normal", Value: first + " to " + last,
				})
			}
		}
	}
	return faults
}

// inclusiveSpan returns the first and the last of the dates that are not bulk.
func inclusiveSpan(dates []*model.Date) (first, last string) {
	for _, d := range dates {
		if begin := cmp.Or(d.Begin, d.End); begin != "" && !isBulk(d) {
			first, last = min(cmp.Or(first, begin), begin), max(last, cmp.Or(d.End, d.Begin))
		}
	}
	return first, last
}
