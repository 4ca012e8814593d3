package accessioncsv

import (
	"fmt"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

// A Day is a date in ArchivesSpace's calendar, which is Julian until 1582.
type Day struct{ Year, Month, Day int }

// DayOf returns the day of a moment.
func DayOf(t time.Time) Day { return Day{t.Year(), int(t.Month()), t.Day()} }

func (d Day) time() time.Time {
	return time.Date(d.Year, time.Month(d.Month), d.Day, 0, 0, 0, 0, time.UTC)
}

// ISO writes the day as YYYY-MM-DD.
func (d Day) ISO() string { return fmt.Sprintf("%04d-%02d-%02d", d.Year, d.Month, d.Day) }

func (d Day) String() string { return fmt.Sprintf("%d %s %d", d.Day, time.Month(d.Month), d.Year) }

// Exists reports whether the calendar has the day.
func (d Day) Exists() bool {
	bad, _, _ := model.DateFaults(d.ISO(), "")
	return !bad && d.Month > 0 && d.Day > 0
}

const longestDate = 128 // characters

// A ParsedDay is what the importer makes of a text.
type ParsedDay struct {
	Day
	// Whole says that the text gave year, month and day, and nothing else. Missing parts are taken from today.
	Whole bool
	// FullYear says that it gave the century, and ByNumber that the day was counted from the start of the year.
	FullYear, ByNumber bool
}

// ParseDay returns the day that the importer takes a text for, and whether it takes it for one.
func ParseDay(text string, today time.Time) (ParsedDay, bool) {
	if t, err := time.Parse(time.DateOnly, text); err == nil && t.Year() > 1582 {
		return ParsedDay{Day: DayOf(t), Whole: true, FullYear: true}, true
	}
	if utf8.RuneCountInString(text) > longestDate {
		return ParsedDay{}, false
	}
	p := scanDate(text)
	d, ok := p.complete(DayOf(today).time())
	saysMore := slices.ContainsFunc(suggest.Words(p.rest), func(word string) bool {
		return word != "t" && word != "z" && word != "the"
	})
	whole := p.year.given && p.month.given && p.day.given && !saysMore
	return ParsedDay{d, whole, p.fullYear, p.dayOfYear.given && p.year.given}, ok
}

func (p dateParts) complete(today time.Time) (Day, bool) {
	year := p.year.or(today.Year())
	switch {
	case p.dayOfYear.given:
		d := DayOf(Day{year, 1, p.dayOfYear.n}.time())
		return d, d.Year == year
	case p.week.given:
		year, weekday := p.weekYear.n, p.weekday.n
		t := Day{year, 1, 4 - (int(Day{year, 1, 4}.time().Weekday())+6)%7 + (p.week.n-1)*7 + weekday - 1}.time()
		gotYear, gotWeek := t.ISOWeek()
		return DayOf(t), p.weekYear.given && p.weekday.given && gotYear == year && gotWeek == p.week.n
	case p.month.given, p.day.given:
		d := Day{year, p.month.or(1), p.day.or(1)}
		if !p.year.given {
			d.Month = p.month.or(int(today.Month()))
		}
		return d, d.Exists()
	case p.year.given && p.weekday.given: // in the days before the year's first Sunday
		first := (int(Day{year, 1, 1}.time().Weekday())+6)%7 + 1
		d := Day{year, 1, 1 + p.weekday.n%7 - first}
		return d, d.Day >= 1
	case p.weekday.given:
		return DayOf(today.AddDate(0, 0, p.weekday.n%7-int(today.Weekday()))), true
	}
	return Day{year, 1, 1}, p.year.given
}
