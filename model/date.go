package model

import (
	"cmp"
	"strconv"
	"strings"
	"time"
)

// A Date is a date or a range, in words, in standard form, or both.
type Date struct {
	Type       TypeName[*Date] `json:"jsonmodel_type" validate:"-"`
	Origin     Origin          `json:"-" validate:"-"`
	DateType   string          `json:"date_type,omitempty" validate:"required,list=date_type"`
	Label      string          `json:"label,omitempty" validate:"required,list=date_label"`
	Expression string          `json:"expression,omitempty" validate:"omitempty,varchar"`
	Begin      string          `json:"begin,omitempty" validate:"omitempty,max=255"`
	End        string          `json:"end,omitempty" validate:"omitempty,max=255"`
	Certainty  string          `json:"certainty,omitempty" validate:"omitempty,list=date_certainty"`
	Era        string          `json:"era,omitempty" validate:"omitempty,list=date_era"`
	Calendar   string          `json:"calendar,omitempty" validate:"omitempty,list=date_calendar"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Date) RecordType() string { return "date" }

// String returns the date as ArchivesSpace shows it after a title.
func (d *Date) String() string {
	text := cmp.Or(d.Expression, d.Begin)
	if d.Expression == "" && d.Begin != "" && d.End != "" {
		text = d.Begin + " - " + d.End
	}
	if d.DateType == "bulk" {
		return "bulk: " + text
	}
	return text
}

// A day is a date as one number, YYYYMMDD, so that days can be compared.
type day int

// parseDay reads YYYY, YYYY-MM or YYYY-MM-DD as ArchivesSpace does: a missing part counts as 1, and anything after
// the day, such as a time, is ignored.
func parseDay(text string) (day, bool) {
	text, negative := strings.CutPrefix(text, "-")
	text = strings.TrimRight(text, "-")
	parts := [3]int{0, 1, 1}
	for i, more := 0, true; more && i < len(parts); i++ {
		var part string
		part, text, more = strings.Cut(text, "-")
		if i == len(parts)-1 {
			part = leadingDay(part)
		}
		number, err := strconv.ParseUint(part, 10, 31)
		if err != nil || i > 0 && len(part) > 2 {
			return 0, false
		}
		parts[i] = int(number)
	}
	year, month, dayOfMonth := parts[0], parts[1], parts[2]
	if negative {
		year = -year
	}
	d := day(year*10000 + month*100 + dayOfMonth)
	return d, month >= 1 && month <= 12 && dayOfMonth >= 1 && dayOfMonth <= daysIn(year, month) && !inCalendarGap(d)
}

// leadingDay returns the one or two digits that a text starts with.
func leadingDay(text string) string {
	digits := len(text) - len(strings.TrimLeft(text, "0123456789"))
	return text[:min(digits, 2)]
}

// ArchivesSpace counts by the Julian calendar until October 1582, and so has no 5 to 14 October in that year.
func inCalendarGap(d day) bool { return d >= 15821005 && d <= 15821014 }

func daysIn(year, month int) int {
	switch month {
	case 4, 6, 9, 11:
		return 30
	case 2:
		if year%4 == 0 && (year < 1582 || year%100 != 0 || year%400 == 0) {
			return 29
		}
		return 28
	}
	return 31
}

// DateFaults says what ArchivesSpace has against a begin and an end in standard form. Either may be empty.
func DateFaults(begin, end string) (badBegin, badEnd, reversed bool) {
	first, firstOK := parseDay(begin)
	if firstOK && strings.HasPrefix(begin, end) {
		return false, false, false // 2000-05 to 2000 is in order, though 2000 alone counts as its 1 January
	}
	last, lastOK := parseDay(end)
	return begin != "" && !firstOK, end != "" && !lastOK, firstOK && lastOK && last < first
}

// checkDateColumn checks a day that the database stores as a date, in the Gregorian calendar, and not as text.
func checkDateColumn(report reporter, field, value string) {
	_, exists := parseDay(value)
	if _, err := time.Parse(time.DateOnly, value); err != nil && exists && strings.HasSuffix(value, "00-02-29") {
		report(field, JulianLeapDay, "")
	}
}
