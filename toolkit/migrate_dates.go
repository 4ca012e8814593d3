package toolkit

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// dates converts the years on a record itself, and then its date rows.
func (m *migrator) dates(d *described, o owner) []*model.Date {
	var dates []*model.Date
	if date := m.ownDate(d, o.kind == resourceKind); date != nil {
		dates = append(dates, date)
	}
	if date := m.bulkDate(d); date != nil {
		dates = append(dates, date)
	}
	for _, r := range m.db.datesOf.of(o) {
		if o.kind == objectKind {
			m.report(r.row, ruleDropped, "The further dates of a digital object are not copied.")
		} else {
			dates = append(dates, m.rowDate(r))
		}
	}
	return dates
}

func (m *migrator) ownDate(d *described, ofResource bool) *model.Date {
	begin, end := d.DateBegin, d.DateEnd
	switch {
	case !begin.set && ofResource:
		begin.set = true
		m.report(d.row, ruleYearZero, "The date begin is empty, so the resource's dates become 0-%d.", max(end.n, 0))
	case !begin.set:
		if end.set {
			m.report(d.row, ruleDateChanged, "The date end, %v, is dropped, because the date begin is empty.", end)
		}
		if d.DateExpression == "" {
			return nil
		}
		return &model.Date{Origin: d.origin(), DateType: "single", Label: "creation", Expression: d.DateExpression}
	case begin.n == 0:
		m.report(d.row, ruleYearZero, "The date begin is 0, which is copied as the year 0.")
	case !end.set:
		m.report(d.row, ruleDateChanged, "The date end is empty, and becomes %v, the date begin.", begin)
	}
	if end.set && end.n < begin.n {
		m.report(d.row, ruleDateChanged, "The date end, %v, is before the date begin, and becomes %v.", end, begin)
	}
	if !end.set || end.n < begin.n {
		end = begin
	}
	return &model.Date{Origin: d.origin(), DateType: "inclusive", Label: "creation", Expression: d.DateExpression, Begin: begin.String(), End: end.String()}
}

func (m *migrator) bulkDate(d *described) *model.Date {
	begin, end := d.BulkDateBegin, d.BulkDateEnd
	switch {
	case !begin.set:
		if end.set {
			m.report(d.row, ruleDateChanged, "The bulk date end, %v, is dropped, because the bulk date begin is empty.", end)
		}
		return nil
	case begin.n == 0:
		m.report(d.row, ruleYearZero, "The bulk date begin is 0, which is copied as the year 0.")
	case end.set && end.n < begin.n:
		m.report(d.row, ruleDateChanged, "The bulk date end, %v, is before the bulk date begin, and becomes %v.", end, begin)
	}
	date := &model.Date{Origin: d.origin(), DateType: "bulk", Label: "creation", Begin: begin.String()}
	if end.set {
		date.End = integer{n: max(begin.n, end.n)}.String()
	}
	return date
}

func (m *migrator) rowDate(r *dateRow) *model.Date {
	date := &model.Date{
		Origin: r.origin(), DateType: "inclusive", Label: "other", Expression: r.DateExpression,
		Era: m.uncopied(r.row, "era", "date_era", code(r.Era)),
	}
	if !blank(r.DateType) && !strings.Contains(r.DateType, "recordkeeping") {
		date.Label = m.uncopied(r.row, "date type", "date_label", code(r.DateType))
	}
	if r.Certainty == no {
		date.Certainty = "approximate"
	}
	m.rowRange(r, date)
	m.drop(r.row, "bulk date", join("-", isoOr(r.IsoBulkDateBegin, r.BulkDateBegin), isoOr(r.IsoBulkDateEnd, r.BulkDateEnd)), "")
	if !blank(r.Calendar) {
		m.reportOnce(r.row, ruleDropped, fmt.Sprintf("The calendar, %s, is not copied.", quote(r.Calendar)))
	}
	return date
}

func (m *migrator) rowRange(r *dateRow, date *model.Date) {
	givenEnd := isoOr(r.IsoDateEnd, r.DateEnd)
	begin, end := m.fullDay(r.row, "begin", isoOr(r.IsoDateBegin, r.DateBegin)), m.fullDay(r.row, "end", givenEnd)
	switch {
	case begin == "":
		if end != "" {
			m.report(r.row, ruleDateChanged, "The end, %s, is dropped, because there is no usable begin.", givenEnd)
		}
		if length(trim(r.DateExpression)) < 2 {
			date.Expression = unspecified
			m.report(r.row, ruleInvented, "The date has neither a usable begin nor an expression of two characters or more, and becomes %q.", unspecified)
		}
		return
	case end != "" && end < begin:
		m.report(r.row, ruleDateChanged, "The end, %s, counts as %s, which is before the begin, and becomes %s.", givenEnd, end, begin)
	case end != "" && len(givenEnd) < len("yyyymmdd"):
		m.report(r.row, ruleDateChanged, "The end, %s, becomes %s, its first day.", givenEnd, end)
	}
	date.Begin, date.End = begin, max(begin, end)
}

func isoOr(iso string, year integer) string {
	if iso == "" && year.set {
		return year.String()
	}
	return trim(iso)
}

var isoDate = regexp.MustCompile(`^(?:(\d{4})(?:-(\d\d)(?:-(\d\d))?)?|(\d{4})(\d\d)(\d\d))$`)

// fullDay pads a year or a month to its first day. It returns "" for any other form.
func (m *migrator) fullDay(at row, field, text string) string {
	if p := isoDate.FindStringSubmatch(text); p != nil {
		return cmp.Or(p[1], p[4]) + "-" + cmp.Or(p[2], p[5], "01") + "-" + cmp.Or(p[3], p[6], "01")
	}
	if text != "" {
		m.report(at, ruleDateChanged, "The %s, %s, is not written like 1950, 1950-12 or 1950-12-31, and is dropped.", field, quote(text))
	}
	return ""
}
