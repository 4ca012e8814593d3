package accessioncsv

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// This file reads dates as people mean them, for comparing with what the importer makes of them.

const (
	clockTime = `(?:[ T]\d{1,2}:\d\d(?::\d\d)?(?: ?[AaPp][Mm])?)?`
	monthName = `(?:` + monthNames + `)[a-z]*`
	dayNumber = `\d{1,2}(?:st|nd|rd|th)?`
)

var (
	numericDate = regexp.MustCompile(`^(\d{1,4})[/.-] ?(\d{1,2})[/.-] ?(\d{1,4})` + clockTime + `$`)
	wordedDate  = regexp.MustCompile(
		`(?i)^(?:` + monthName + `\.? ` + dayNumber + `,? |` + dayNumber + `[ -]` + monthName + `[.,]?[ -])\d{4}$`)
)

// Figures returns the three numbers of a date such as 5/4/2001, as they are written, or nil for any other text.
func Figures(text string) []string {
	if m := numericDate.FindStringSubmatch(strings.TrimSpace(text)); m != nil {
		return m[1:]
	}
	return nil
}

// Readings returns the days that a text with a four-digit year can mean: month first, then day first.
func Readings(text string) (days []Day) {
	text = strings.TrimSpace(text)
	if wordedDate.MatchString(text) {
		if d, ok := ParseDay(text, time.Time{}); ok {
			return []Day{d.Day}
		}
	}
	m := Figures(text)
	if m == nil {
		return nil
	}
	a, _ := strconv.Atoi(m[0]) // the pattern allows only digits
	b, _ := strconv.Atoi(m[1])
	c, _ := strconv.Atoi(m[2])
	switch {
	case len(m[0]) == 4 && len(m[2]) <= 2:
		days = []Day{{Year: a, Month: b, Day: c}}
	case len(m[0]) <= 2 && len(m[2]) == 4:
		days = slices.Compact([]Day{{Year: c, Month: a, Day: b}, {Year: c, Month: b, Day: a}})
	}
	return slices.DeleteFunc(days, func(d Day) bool { return !d.Exists() })
}
