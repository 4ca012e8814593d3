package accessions

import (
	"strings"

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
		d := dayCell{value: v, stored: stored, readings: accessioncsv.Readings(v.Text), outcome: unreadable}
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
	m := accessioncsv.Figures(d.Text)
	switch {
	case d.stored.Year < 0 || d.stored.Year > 9999:
		return outOfRange
	case m != nil && len(m[0]) <= 2 && len(m[2]) <= 2:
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
