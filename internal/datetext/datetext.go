// Package datetext reads dates as archivists write them: "March 3-5, 1950", "ca. 1920s, undated", "1945 (8 novembre)".
//
// A statement is read whole or not at all. One word or number that the reader cannot account for, or a second way to
// read it, and there is no reading. The steps are in order: scan.go makes tokens, numeric.go and period.go find the
// dates written in figures and the decades and centuries, parse.go puts the parts together, and
// cover.go finds the earliest and the latest.
package datetext

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
)

// A Date is a year, a month or a day. The parts that it lacks are zero.
type Date struct{ Year, Month, Day int }

// IsZero reports whether there is no date.
func (d Date) IsZero() bool { return d.Year == 0 }

// String returns YYYY, YYYY-MM or YYYY-MM-DD, or "" if there is no date.
func (d Date) String() string {
	switch {
	case d.IsZero():
		return ""
	case d.Month == 0:
		return fmt.Sprintf("%04d", d.Year)
	case d.Day == 0:
		return fmt.Sprintf("%04d-%02d", d.Year, d.Month)
	}
	return fmt.Sprintf("%04d-%02d-%02d", d.Year, d.Month, d.Day)
}

// first and last return numbers by which to compare the starts and the ends of dates.
func (d Date) first() int { return d.Year*10000 + d.Month*100 + d.Day }
func (d Date) last() int  { return d.Year*10000 + cmp.Or(d.Month, 99)*100 + cmp.Or(d.Day, 99) }

// A Certainty is how sure the writer of a date was. The values are ArchivesSpace's.
type Certainty string

// The certainties. A plain date has none.
const (
	Approximate  Certainty = "approximate"  // "circa 1950", "late 1950s"
	Questionable Certainty = "questionable" // "1950?", "probably 1950"
)

// A Reading is the time that a statement covers, from its earliest date to its latest.
type Reading struct {
	// Begin and End are the same for a single date. End is zero for "1950-", Begin for "-1950", and both for "undated".
	Begin, End Date
	Certainty  Certainty
	// Bulk says that these are the dates of most of the material, not of all.
	Bulk bool
	// Limit says that the statement is "before" or "after" a date, so that the date itself need not be among its own.
	Limit bool
	// YearOnly says that a day and a month were left out, since nothing tells which of them is which.
	YearOnly bool
}

// Undated reports whether the statement says only that there is no date.
func (r Reading) Undated() bool { return r.Begin.IsZero() && r.End.IsZero() }

// Open reports whether the time has a beginning and no end.
func (r Reading) Open() bool { return !r.Begin.IsZero() && r.End.IsZero() }

// Normal returns the reading as EAD's @normal, or "" if that cannot say it. Of an open range it gives the beginning.
func (r Reading) Normal() string {
	switch {
	case r.Begin.IsZero() || r.Limit:
		return ""
	case r.End.IsZero() || r.End == r.Begin:
		return r.Begin.String()
	}
	return r.Begin.String() + "/" + r.End.String()
}

// A Reader reads statements. The zero value is ready for use.
type Reader struct {
	// Habits settle the forms that have two readings. Nil settles none.
	Habits *Habits
	// CircaYears widens a year, decade or century that is marked "circa" by so many years on each side.
	CircaYears int
	// ThisYear, unless it is zero, is the latest year that is read. A decade, a century or a margin ends there.
	ThisYear int
}

// maxLength is the length in bytes of the longest statement that is read.
const maxLength = 1000

// Read reads a statement with the zero Reader.
func Read(text string) (Reading, bool) { return Reader{}.Read(text) }

// Read returns what a statement says, and whether all of it could be read.
func (r Reader) Read(text string) (Reading, bool) {
	reading, ok := r.readWhole(text)
	if ok || len(text) > maxLength || !strings.Contains(text, "[") {
		return reading, ok
	}
	if match := converted.FindStringSubmatch(text); match != nil && len(Years(match[1])) == 0 {
		return r.readWhole(match[2])
	}
	return Reading{}, false
}

// converted matches a date as an item has it, followed by the same in our calendar in square brackets, as cataloguers
// write it: "5672 [1912]", "an VII [1798-1799]", "Meiji 27 [1894 October]".
var converted = regexp.MustCompile(`^(.*(?:\d|\b[IVX]+|[\p{Han}\p{Hebrew}\p{Arabic}])\]?) ?\[([^\[\]]+)\][. ]*$`)

func (r Reader) readWhole(text string) (Reading, bool) {
	tokens, ok := scan(text)
	if !ok {
		return Reading{}, false
	}
	tokens, yearOnly := readFigures(readPeriods(tokens), r.Habits)
	s, ok := parse(tokens)
	if !ok {
		return Reading{}, false
	}
	reading, ok := r.cover(s)
	reading.YearOnly = ok && yearOnly
	return reading, ok
}

// ReadEnd reads the dates with which a title ends, after a comma or in brackets: "Letters, 1850-1900".
func (r Reader) ReadEnd(title string) (Reading, bool) {
	for at := max(0, len(title)-maxLength); at < len(title); at++ {
		if at > 0 && !strings.ContainsRune(",([:;", rune(title[at-1])) {
			continue
		}
		if reading, ok := r.Read(title[at:]); ok {
			return reading, true
		}
	}
	return Reading{}, false
}

// Years returns the numbers in any text that look like years, in their order.
func Years(text string) (years []int) {
	for digits := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < '0' || r > '9' }) {
		if len(digits) == 4 && isYear(valueOf(digits)) {
			years = append(years, valueOf(digits))
		}
	}
	return years
}

func isYear(n int) bool { return n >= 1000 && n < 2100 }
