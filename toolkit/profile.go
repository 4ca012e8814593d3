package toolkit

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// Profile holds the resources and components that were mapped from a finding aid to the Toolkit's rules, and calls
// report for each fault with one of [Rules]. A date after today is in the future.
func Profile(batch *model.Batch, today time.Time, report func(rule *finding.Rule, message string, at model.Origin)) {
	v := newValidation(newDatabase(), today)
	for _, mapped := range batch.Records {
		var r record
		var d *model.Description
		var subject string
		switch mapped := mapped.(type) {
		case *model.Resource:
			r, d, subject = resourceOf(mapped), &mapped.Description, join(" ", "Resource", quote(mapped.Title))
			v.noteTypes = func(*resource) map[string]bool { return noteTypesOf(d) }
		case *model.Component:
			r, d, subject = componentOf(mapped), &mapped.Description, join(" ", "Component", quote(mapped.Title))
		default:
			continue
		}
		v.faults(r, func(rule *finding.Rule, message string) {
			report(rule, subject+": "+strings.ToLower(message[:1])+message[1:], cmp.Or(dateOrigin(d, rule, message), mapped.Identity().Origin))
		})
	}
}

// dateOrigin is the date that a fault is about, or zero.
func dateOrigin(d *model.Description, rule *finding.Rule, message string) model.Origin {
	if !slices.Contains([]*finding.Rule{ruleRangeReversed, ruleRangeIncomplete, ruleBulkDates, ruleFuture}, rule) {
		return 0
	}
	return firstDate(d, strings.Contains(message, "bulk")).Origin
}

// firstDate is the one that would fill the Toolkit's inclusive or bulk fields. It is empty if there is none.
func firstDate(d *model.Description, bulk bool) *model.Date {
	for _, date := range d.Dates {
		if (date.DateType == "bulk") == bulk {
			return date
		}
	}
	return &model.Date{}
}

// yearsIn takes a date that has only a beginning for a range of one year.
func yearsIn(date *model.Date) (begin, end integer) {
	year := func(text string) integer {
		digits, _, _ := strings.Cut(text, "-")
		if len(digits) == len("yyyymmdd") {
			digits = digits[:4]
		}
		n, err := strconv.ParseInt(digits, 10, 32)
		if err != nil {
			return integer{}
		}
		return integer{int32(n), true}
	}
	return year(date.Begin), year(cmp.Or(date.End, date.Begin))
}

func describedOf(title string, d *model.Description) described {
	inclusive, bulk := firstDate(d, false), firstDate(d, true)
	out := described{Title: title, DateExpression: cmp.Or(inclusive.Expression, bulk.Expression)}
	out.DateBegin, out.DateEnd = yearsIn(inclusive)
	out.BulkDateBegin, out.BulkDateEnd = yearsIn(bulk)
	return out
}

func resourceOf(r *model.Resource) *resource {
	out := &resource{
		described: describedOf(r.Title, &r.Description), RepositoryID: 1, ResourceLevel: r.Level, OtherLevel: r.OtherLevel,
		ResourceIdentifier1: r.ID0, ResourceIdentifier2: r.ID1, ResourceIdentifier3: r.ID2, ResourceIdentifier4: r.ID3,
		EadFaUniqueIdentifier: r.EADID, EadFaLocation: r.EADLocation, FindingAidDate: r.FindingAidDate, FindingAidStatus: r.FindingAidStatus,
	}
	if len(r.Extents) > 0 {
		n, err := strconv.ParseFloat(strings.ReplaceAll(r.Extents[0].Number, ",", ""), 64)
		out.ExtentType, out.ExtentNumber = r.Extents[0].ExtentType, number{n, err == nil}
	}
	for _, l := range r.LangMaterials {
		// The importer says "undetermined" where the finding aid names no language.
		if l.LanguageAndScript != nil && l.LanguageAndScript.Language != undetermined {
			out.LanguageCode = cmp.Or(out.LanguageCode, l.LanguageAndScript.Language)
		}
	}
	return out
}

func componentOf(c *model.Component) *component {
	out := &component{
		described: describedOf(c.Title, &c.Description), ResourceLevel: c.Level, OtherLevel: c.OtherLevel, SubdivisionIdentifier: c.ComponentID,
	}
	if len(c.Extents) > 0 {
		out.ExtentType = c.Extents[0].ExtentType
	}
	return out
}

func noteTypesOf(d *model.Description) map[string]bool {
	types := map[string]bool{"langmaterial": slices.ContainsFunc(d.LangMaterials, func(l *model.LangMaterial) bool { return len(l.Notes) > 0 })}
	for _, n := range d.Notes {
		if n, ok := n.(*model.MultipartNote); ok {
			types[n.NoteType] = true
		}
	}
	return types
}
