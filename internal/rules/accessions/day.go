package accessions

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/rubytext"
)

// A dayCell is a cell that ArchivesSpace stores as one day.
type dayCell struct {
	value
	stored   accessioncsv.ParsedDay
	readings []accessioncsv.Day
	outcome  outcome
	// besideTwoWay says that its column has a date in which day and month could change places.
	besideTwoWay bool
}

// An outcome says how the day that the importer stores compares with the cell.
type outcome uint8

const (
	asWritten outcome = iota
	unreadable
	outOfRange
	yearFirst  // 5/4/01 is read as 2005
	dayFirst   // 5/4/2001 is read as 5 April
	usualOrder // 5/4/2001 is read as 4 May, and 5.4.2001 as 5 April
	notWhole
	tooEarly // 5/4/199
	noCentury
)

func (c *checker) readDays() (days []dayCell) {
	twoWay := map[int]bool{}
	for _, v := range c.Used {
		if !v.Column.HoldsDay() {
			continue
		}
		stored, ok := accessioncsv.ParseDay(rubytext.StripLines(v.Stored()), c.target.Today)
		d := dayCell{value: v, stored: stored, readings: readings(v.Text), outcome: unreadable}
		if ok {
			d.outcome = d.compare()
		}
		twoWay[v.Index] = twoWay[v.Index] || len(d.readings) > 1
		days = append(days, d)
	}
	for i := range days {
		days[i].besideTwoWay = twoWay[days[i].Index]
	}
	return days
}

func (d dayCell) compare() outcome {
	m := numericDate.FindStringSubmatch(strings.TrimSpace(d.Text))
	switch {
	case d.stored.Year < 0 || d.stored.Year > 9999:
		return outOfRange
	case m != nil && len(m[1]) <= 2 && len(m[3]) <= 2:
		return yearFirst
	case d.stored.Year < earliestYear && d.stored.Whole:
		return tooEarly
	case len(d.readings) > 1 && d.stored.Day == d.readings[1] && !strings.Contains(d.Text, "."):
		return dayFirst
	case len(d.readings) > 1:
		return usualOrder
	case !d.stored.Whole:
		return notWhole
	case !d.stored.FullYear:
		return noCentury
	}
	return asWritten
}

const (
	clockTime = `(?:[ T]\d{1,2}:\d\d(?::\d\d)?(?: ?[AaPp][Mm])?)?`
	monthName = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`
	dayNumber = `\d{1,2}(?:st|nd|rd|th)?`
)

var (
	numericDate = regexp.MustCompile(`^(\d{1,4})[/.-] ?(\d{1,2})[/.-] ?(\d{1,4})` + clockTime + `$`)
	wordedDate  = regexp.MustCompile(
		`(?i)^(?:` + monthName + `\.? ` + dayNumber + `,? |` + dayNumber + `[ -]` + monthName + `[.,]?[ -])\d{4}$`)
)

// readings returns the days that a text with a four-digit year can mean: month first, then day first.
func readings(text string) (days []accessioncsv.Day) {
	text = strings.TrimSpace(text)
	if wordedDate.MatchString(text) {
		if d, ok := accessioncsv.ParseDay(text, time.Time{}); ok {
			return []accessioncsv.Day{d.Day}
		}
	}
	m := numericDate.FindStringSubmatch(text)
	if m == nil {
		return nil
	}
	a, _ := strconv.Atoi(m[1]) // the pattern allows only digits
	b, _ := strconv.Atoi(m[2])
	c, _ := strconv.Atoi(m[3])
	switch {
	case len(m[1]) == 4 && len(m[3]) <= 2:
		days = []accessioncsv.Day{{Year: a, Month: b, Day: c}}
	case len(m[1]) <= 2 && len(m[3]) == 4:
		days = slices.Compact([]accessioncsv.Day{{Year: c, Month: a, Day: b}, {Year: c, Month: b, Day: a}})
	}
	return slices.DeleteFunc(days, func(d accessioncsv.Day) bool { return !d.Exists() })
}
