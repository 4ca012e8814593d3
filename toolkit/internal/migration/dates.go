package migration

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// dates converts the years on a record itself, and then its date rows.
func (m *migrator) dates(d *records.Described, o records.Owner) []*model.Date {
	var dates []*model.Date
	if date := m.ownDate(d, o.Kind == records.ResourceKind); date != nil {
		dates = append(dates, date)
	}
	if date := m.bulkDate(d); date != nil {
		dates = append(dates, date)
	}
	for _, r := range m.db.DatesOf.Of(o) {
		if o.Kind == records.ObjectKind {
			m.report(r.Row, ruleDropped, "The further dates of a digital object are not copied.")
		} else {
			dates = append(dates, m.rowDate(r))
		}
	}
	return dates
}

func (m *migrator) ownDate(d *records.Described, ofResource bool) *model.Date {
	begin, end := d.DateBegin, d.DateEnd
	switch {
	case !begin.Set && ofResource:
		begin.Set = true
		m.report(d.Row, ruleYearZero, "The date begin is empty, so the resource's dates become 0-%d.", max(end.N, 0))
	case !begin.Set:
		if end.Set {
			m.report(d.Row, ruleDateChanged, "The date end, %v, is dropped, because the date begin is empty.", end)
		}
		if d.DateExpression == "" {
			return nil
		}
		return &model.Date{Origin: d.Origin(), DateType: "single", Label: "creation", Expression: d.DateExpression}
	case begin.N == 0:
		m.report(d.Row, ruleYearZero, "The date begin is 0, which is copied as the year 0.")
	case !end.Set:
		m.report(d.Row, ruleDateChanged, "The date end is empty, and becomes %v, the date begin.", begin)
	}
	if end.Set && end.N < begin.N {
		m.report(d.Row, ruleDateChanged, "The date end, %v, is before the date begin, and becomes %v.", end, begin)
	}
	if !end.Set || end.N < begin.N {
		end = begin
	}
	return &model.Date{
		Origin: d.Origin(), DateType: "inclusive", Label: "creation", Expression: d.DateExpression,
		Begin: begin.String(), End: end.String(),
	}
}

func (m *migrator) bulkDate(d *records.Described) *model.Date {
	begin, end := d.BulkDateBegin, d.BulkDateEnd
	switch {
	case !begin.Set:
		if end.Set {
			m.report(d.Row, ruleDateChanged, "The bulk date end, %v, is dropped, because the bulk date begin is empty.",
				end)
		}
		return nil
	case begin.N == 0:
		m.report(d.Row, ruleYearZero, "The bulk date begin is 0, which is copied as the year 0.")
	case end.Set && end.N < begin.N:
		m.report(d.Row, ruleDateChanged, "The bulk date end, %v, is before the bulk date begin, and becomes %v.",
			end, begin)
	}
	date := &model.Date{Origin: d.Origin(), DateType: "bulk", Label: "creation", Begin: begin.String()}
	if end.Set {
		date.End = records.Integer{N: max(begin.N, end.N)}.String()
	}
	return date
}

func (m *migrator) rowDate(r *records.DateRow) *model.Date {
	if columns := r.NullColumns(); columns != nil {
		m.stop(r.Row, script.FillEmpty(r.Row, columns...), "An ISO date may be empty, but here %s.", areNull(columns))
	}
	date := &model.Date{
		Origin: r.Origin(), DateType: "inclusive", Label: "other", Expression: r.DateExpression,
		Era: m.controlled(r.Row, vocabulary.Eras, r.Era),
	}
	if r.DateType != "" && !strings.Contains(r.DateType, "recordkeeping") {
		date.Label = m.uncopied(r.Row, "date type", "date_label", vocabulary.Code(r.DateType))
	}
	if r.Certainty == records.No {
		date.Certainty = "approximate"
	}
	m.rowRange(r, date)
	m.drop(r.Row, "bulk date",
		text.Join("-", isoOr(r.IsoBulkDateBegin, r.BulkDateBegin), isoOr(r.IsoBulkDateEnd, r.BulkDateEnd)), "")
	if !text.Blank(r.Calendar) {
		m.reportOnce(r.Row, ruleDropped, fmt.Sprintf("The calendar, %s, is not copied.", text.Quote(r.Calendar)))
	}
	return date
}

func (m *migrator) rowRange(r *records.DateRow, date *model.Date) {
	if r.IsoDateBegin == "" && r.IsoDateEnd == "" {
		m.drop(r.Row, "range of years", text.Join("-", isoOr("", r.DateBegin), isoOr("", r.DateEnd)),
			", because the ISO dates are empty")
	}
	givenEnd := text.Trim(r.IsoDateEnd)
	begin, end := m.fullDay(r.Row, "begin", text.Trim(r.IsoDateBegin)), m.fullDay(r.Row, "end", givenEnd)
	switch {
	case begin == "":
		if end != "" {
			m.report(r.Row, ruleDateChanged, "The end, %s, is dropped, because there is no usable begin.", givenEnd)
		}
		if text.Length(text.Trim(r.DateExpression)) < 2 {
			date.Expression = unspecified
			m.report(r.Row, ruleInvented,
				"The date has neither a usable begin nor an expression of two characters or more, and becomes %q.",
				unspecified)
		}
		return
	case end == "":
		end = begin
	case rolledOver(end).Before(rolledOver(begin)):
		m.report(r.Row, ruleDateChanged, "The end, %s, counts as %s, which is before the begin, and becomes %s.",
			givenEnd, end, begin)
		end = begin
	case len(givenEnd) < len("yyyymmdd"):
		m.report(r.Row, ruleDateChanged, "The end, %s, becomes %s, its first day.", givenEnd, end)
	}
	date.Begin, date.End = begin, end
}

func isoOr(iso string, year records.Integer) string {
	if iso == "" && year.Set {
		return year.String()
	}
	return text.Trim(iso)
}

var isoDate = regexp.MustCompile(`^(?:(\d{4})(?:-(\d\d)(?:-(\d\d))?)?|(\d{4})(\d\d)(\d\d))$`)

// fullDay pads a year or a month to its first day. It returns "" for any other form.
func (m *migrator) fullDay(at records.Row, field, value string) string {
	if p := isoDate.FindStringSubmatch(value); p != nil {
		return cmp.Or(p[1], p[4]) + "-" + cmp.Or(p[2], p[5], "01") + "-" + cmp.Or(p[3], p[6], "01")
	}
	if value != "" {
		m.report(at, ruleDateChanged, "The %s, %s, is not written like 1950, 1950-12 or 1950-12-31, and is dropped.",
			field, text.Quote(value))
	}
	return ""
}

// rolledOver reads YYYY-MM-DD as Java does, for which 30 February is a day in March.
func rolledOver(day string) time.Time {
	number := func(from, to int) int {
		n, _ := strconv.Atoi(day[from:to]) // fullDay lets through only digits
		return n
	}
	return time.Date(number(0, 4), time.Month(number(5, 7)), number(8, 10), 0, 0, 0, 0, time.UTC)
}
