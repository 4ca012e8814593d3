package eas

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

// A date is one date of the TS-EAS profile of ISO 8601, without its qualifiers. Parts that it lacks are empty.
type date struct{ year, month, day string }

// dateShape finds the parts of a date, each of which may have a qualifier on either side.
var dateShape = regexp.MustCompile(`^` + qualified(`[+-]?[0-9X]+`) +
	`(?:-` + qualified(`[0-9X]+`) + `(?:-` + qualified(`[0-9X]+`) + `(?:[T ](.*))?)?)?$`)

func qualified(part string) string { return `[?~%]?(` + part + `)[?~%]?` }

const hourAndMinute = `([01][0-9]|2[0-3]):[0-5][0-9]`

var timeShape = regexp.MustCompile(`^` + hourAndMinute + `:([0-5][0-9]|60)(Z|[+-]` + hourAndMinute + `)$`)

// parseDate reads a single date. If it is not one of the profile, problem says why.
func parseDate(text string) (d date, problem string) {
	parts := dateShape.FindStringSubmatch(text)
	if parts == nil {
		return d, "it should have the form 1950, 1950-05 or 1950-05-04"
	}
	d = date{parts[1], parts[2], parts[3]}
	digits := strings.TrimLeft(d.year, "+-")
	switch {
	case len(digits) < 4 || len(digits) > 10:
		problem = "a year has from 4 to 10 digits, as in 0800"
	case len(digits) > 4 && digits[0] == '0':
		problem = "a year of more than 4 digits cannot begin with 0"
	case len(d.month) == 4:
		problem = `a range of years is written with "/", as in 1900/1950`
	case d.season() && d.day != "":
		problem = "a season (21 to 41) cannot have a day"
	case d.month != "" && !d.season() && !couldBe(d.month, 12):
		problem = "a month is 01 to 12, or 21 to 41 for a season"
	case d.day != "" && !couldBe(d.day, d.lastDay()):
		problem = "the day must be 01 to " + strconv.Itoa(d.lastDay())
	case strings.ContainsAny(text, "T ") && !timeShape.MatchString(parts[4]):
		problem = "a time has hours, minutes, seconds and a zone, as in T10:30:00Z or T10:30:00-05:00"
	}
	return d, problem
}

// couldBe reports whether two digits, with X for any digit, can be a number from 1 to most.
func couldBe(digits string, most int) bool {
	least, _ := strconv.Atoi(strings.ReplaceAll(digits, "X", "0"))
	return len(digits) == 2 && digits != "00" && least <= most
}

func (d date) season() bool {
	n, _ := strconv.Atoi(d.month)
	return len(d.month) == 2 && 21 <= n && n <= 41
}

// lastDay knows the length of February only. Like the official rules, it allows 31 days in any other month.
func (d date) lastDay() int {
	if d.month != "02" {
		return 31
	}
	if year, err := strconv.ParseInt(d.year, 10, 64); err == nil && (year%4 != 0 || year%100 == 0 && year%400 != 0) {
		return 28
	}
	return 29
}

// expanded reads a year of six or eight digits as a date without hyphens, which is what its writer means.
func (d date) expanded() date {
	if d.month != "" || len(d.year) != 6 && len(d.year) != 8 || d.year[0] == '+' || d.year[0] == '-' {
		return d
	}
	return date{d.year[:4], d.year[4:6], d.year[6:]}
}

// after reports whether d is certainly later than other. They are compared as far as both are known.
func (d date) after(other date) bool {
	d, other = d.expanded(), other.expanded()
	pairs := [][2]string{{d.year, other.year}, {d.month, other.month}, {d.day, other.day}}
	if d.season() || other.season() {
		pairs = pairs[:1] // the seasons are numbered by kind, not by time
	}
	for _, pair := range pairs {
		if pair[0] == "" || pair[1] == "" {
			break
		}
		earliest, _ := bounds(pair[0])
		_, latest := bounds(pair[1])
		if order := cmp.Compare(earliest, latest); order != 0 {
			return order > 0
		}
	}
	return false
}

// bounds returns the least and the greatest number that digits can be, with X for any digit.
func bounds(digits string) (least, greatest int64) {
	a, _ := strconv.ParseInt(strings.ReplaceAll(digits, "X", "0"), 10, 64)
	b, _ := strconv.ParseInt(strings.ReplaceAll(digits, "X", "9"), 10, 64)
	return min(a, b), max(a, b)
}

// splitRange returns the dates around each "/" and "..".
func splitRange(text string) []string {
	return strings.Split(strings.ReplaceAll(text, "..", "/"), "/")
}

// rangeProblem says why text, which has the given ends, is not a range of the profile, or returns "" if it is one.
func rangeProblem(text string, ends []string) string {
	switch {
	case len(ends) > 2:
		return `it may have only one "/" or ".."`
	case ends[0] == "" && ends[1] == "":
		return "it has no date at either end"
	case strings.HasPrefix(text, "/") || strings.HasSuffix(text, "/"):
		return `an open end is written with "..", as in ..1950 or 1900.., and not with "/"`
	}
	return ""
}
