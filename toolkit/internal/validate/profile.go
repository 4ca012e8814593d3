package validate

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// Profile applies the rules to the resources and components that were mapped from a finding aid.
func Profile(batch *model.Batch, today time.Time, report func(rule *finding.Rule, message string, at model.Origin)) {
	v := newValidation(records.NewDatabase(), today)
	for _, mapped := range batch.Records {
		var r records.Record
		var d *model.Description
		var subject string
		switch mapped := mapped.(type) {
		case *model.Resource:
			r = resourceOf(mapped)
			d = &mapped.Description
			subject = text.Join(" ", "Resource", text.Quote(mapped.Title))
			v.noteTypes = func(*records.Resource) map[string]bool { return noteTypesOf(d) }
		case *model.Component:
			r = componentOf(mapped)
			d = &mapped.Description
			subject = text.Join(" ", "Component", text.Quote(mapped.Title))
		default:
			continue
		}
		v.faults(r, func(rule *finding.Rule, message string) {
			report(rule, subject+": "+strings.ToLower(message[:1])+message[1:],
				cmp.Or(dateOrigin(d, rule, message), mapped.Identity().Origin))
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
func yearsIn(date *model.Date) (begin, end records.Integer) {
	year := func(text string) records.Integer {
		digits, _, _ := strings.Cut(text, "-")
		if len(digits) == len("yyyymmdd") {
			digits = digits[:4]
		}
		n, err := strconv.ParseInt(digits, 10, 32)
		if err != nil {
			return records.Integer{}
		}
		return records.Integer{N: int32(n), Set: true}
	}
	return year(date.Begin), year(cmp.Or(date.End, date.Begin))
}

func describedOf(title string, d *model.Description) records.Described {
	inclusive, bulk := firstDate(d, false), firstDate(d, true)
	out := records.Described{Title: title, DateExpression: cmp.Or(inclusive.Expression, bulk.Expression)}
	out.DateBegin, out.DateEnd = yearsIn(inclusive)
	out.BulkDateBegin, out.BulkDateEnd = yearsIn(bulk)
	return out
}

func resourceOf(r *model.Resource) *records.Resource {
	out := &records.Resource{
		Described: describedOf(r.Title, &r.Description), RepositoryID: 1, ResourceLevel: r.Level,
		OtherLevel:          r.OtherLevel,
		ResourceIdentifier1: r.ID0, ResourceIdentifier2: r.ID1, ResourceIdentifier3: r.ID2, ResourceIdentifier4: r.ID3,
		EadFaUniqueIdentifier: r.EADID, EadFaLocation: r.EADLocation, FindingAidDate: r.FindingAidDate,
		FindingAidStatus: r.FindingAidStatus,
	}
	if len(r.Extents) > 0 {
		n, err := strconv.ParseFloat(strings.ReplaceAll(r.Extents[0].Number, ",", ""), 64)
		out.ExtentType, out.ExtentNumber = r.Extents[0].ExtentType, records.Number{N: n, Set: err == nil}
	}
	for _, l := range r.LangMaterials {
		// The importer says "undetermined" where the finding aid names no language.
		if l.LanguageAndScript != nil && l.LanguageAndScript.Language != "und" {
			out.LanguageCode = cmp.Or(out.LanguageCode, l.LanguageAndScript.Language)
		}
	}
	return out
}

func componentOf(c *model.Component) *records.Component {
	out := &records.Component{
		Described: describedOf(c.Title, &c.Description), ResourceLevel: c.Level, OtherLevel: c.OtherLevel,
		SubdivisionIdentifier: c.ComponentID,
	}
	if len(c.Extents) > 0 {
		out.ExtentType = c.Extents[0].ExtentType
	}
	return out
}

func noteTypesOf(d *model.Description) map[string]bool {
	types := map[string]bool{"langmaterial": slices.ContainsFunc(d.LangMaterials, func(l *model.LangMaterial) bool {
		return len(l.Notes) > 0
	})}
	for _, n := range d.Notes {
		if n, ok := n.(*model.MultipartNote); ok {
			types[n.NoteType] = true
		}
	}
	return types
}
