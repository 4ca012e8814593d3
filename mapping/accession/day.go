package accession

import (
	"fmt"
	"time"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/model"
)

// A day is a date in ArchivesSpace's calendar, which is Julian until 1582.
type day struct{ year, month, day int }

func dayOf(t time.Time) day { return day{t.Year(), int(t.Month()), t.Day()} }

func (d day) time() time.Time {
	return time.Date(d.year, time.Month(d.month), d.day, 0, 0, 0, 0, time.UTC)
}

func (d day) iso() string { return fmt.Sprintf("%04d-%02d-%02d", d.year, d.month, d.day) }

func (d day) String() string { return fmt.Sprintf("%d %s %d", d.day, time.Month(d.month), d.year) }

func (d day) exists() bool {
	bad, _, _ := model.DateFaults(d.iso(), "")
	return !bad && d.month > 0 && d.day > 0
}

const longestDate = 128 // characters

// parseDay returns the day that the importer takes a text for, and the parts of it that the text gave.
// The importer takes missing parts from today.
func parseDay(text string, today time.Time) (day, dateParts, bool) {
	if utf8.RuneCountInString(text) > longestDate {
		return day{}, dateParts{}, false
	}
	p := scanDate(text)
	d, ok := p.complete(dayOf(today).time())
	return d, p, ok
}

func (p dateParts) complete(today time.Time) (day, bool) {
	year := p.year.or(today.Year())
	switch {
	case p.dayOfYear.given:
		d := dayOf(day{year, 1, p.dayOfYear.n}.time())
		return d, d.year == year
	case p.week.given:
		year, weekday := p.weekYear.n, p.weekday.n
		t := day{year, 1, 4 - (int(day{year, 1, 4}.time().Weekday())+6)%7 + (p.week.n-1)*7 + weekday - 1}.time()
		gotYear, gotWeek := t.ISOWeek()
		return dayOf(t), p.weekYear.given && p.weekday.given && gotYear == year && gotWeek == p.week.n
	case p.month.given, p.day.given:
		d := day{year, p.month.or(1), p.day.or(1)}
		if !p.year.given {
			d.month = p.month.or(int(today.Month()))
		}
		return d, d.exists()
	case p.year.given && p.weekday.given: // in the days before the year's first Sunday
		first := (int(day{year, 1, 1}.time().Weekday())+6)%7 + 1
		d := day{year, 1, 1 + p.weekday.n%7 - first}
		return d, d.day >= 1
	case p.weekday.given:
		return dayOf(today.AddDate(0, 0, p.weekday.n%7-int(today.Weekday()))), true
	}
	return day{year, 1, 1}, p.year.given
}
