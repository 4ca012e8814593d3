package accession

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

var (
	numericDate = regexp.MustCompile(`^(\d{1,4})([/.-]) ?(\d{1,2})[/.-] ?(\d{1,4})(?:[ T]\d{1,2}:\d\d(?::\d\d)?(?: ?[AaPp][Mm])?)?$`)
	wordedDate  = regexp.MustCompile(`(?i)^(?:(?:` + monthNames + `)[a-z]*\.? \d{1,2}(?:st|nd|rd|th)?,? |\d{1,2}(?:st|nd|rd|th)?[ -](?:` + monthNames + `)[a-z]*[.,]?[ -])\d{4}$`)
)

// readings returns the days that a text with a four-digit year can mean: month first, then day first.
func readings(text string) []day {
	text = rubytext.Strip(text)
	if wordedDate.MatchString(text) {
		if d, _, ok := parseDay(text, time.Time{}); ok {
			return []day{d}
		}
	}
	m := numericDate.FindStringSubmatch(text)
	if m == nil {
		return nil
	}
	a, b, c := numberIn(m[1]).n, numberIn(m[3]).n, numberIn(m[4]).n
	var days []day
	switch {
	case len(m[1]) == 4 && len(m[4]) <= 2:
		days = []day{{a, b, c}}
	case len(m[1]) <= 2 && len(m[4]) == 4:
		days = slices.Compact([]day{{c, a, b}, {c, b, a}})
	}
	return slices.DeleteFunc(days, func(d day) bool { return !d.exists() })
}

// plainDay returns the day that a text means, if it can mean only one.
func plainDay(text string) (day, bool) {
	if days := readings(text); len(days) == 1 {
		return days[0], true
	}
	return day{}, false
}

func hasShortYear(text string) bool {
	m := numericDate.FindStringSubmatch(rubytext.Strip(text))
	return m != nil && len(m[1]) <= 2 && len(m[4]) <= 2
}

// hasTwoWayDates reports whether a column has a date in which day and month could change places.
func (c *converter) hasTwoWayDates(index int) bool {
	has, known := c.twoWayDates[index]
	if !known {
		has = slices.ContainsFunc(c.sheet.rows[c.layout.header+1:], func(r row) bool { return len(readings(r.text(index))) > 1 })
		c.twoWayDates[index] = has
	}
	return has
}

// checkDates judges the dates of the row's accession.
func (c *converter) checkDates(accession *draft) {
	if v := accession.get("accession_date"); v != nil && rubytext.StripLines(v.cell) != "" {
		c.checkDay(v, "accession_date")
	} else if at := c.placeOf(columns().byField[accessionPart]["accession_date"]); at.index >= 0 {
		c.report(ruleDateMissing, at, "The accession has no date, and will be dated %s.", model.UnknownAccessionDate)
	} else if c.firstTime(ruleDateMissing.Name, "") {
		c.report(ruleDateMissing, at, "The sheet has no column %s, so every accession will be dated %s.", at.name, model.UnknownAccessionDate)
	}
	for _, d := range c.row.drafts {
		for i := range d.values {
			switch v := &d.values[i]; {
			case d.part == userDefinedPart && strings.HasPrefix(v.column.field, "date") && v.text() != "" && c.row.accession.UserDefined != nil:
				c.checkDay(v, "user_defined/"+v.column.field)
			case v.column.field == "begin", v.column.field == "end":
				digits, _, _ := strings.Cut(v.text(), "-")
				if year, err := strconv.Atoi(digits); err == nil && year > c.Today.Year() && year != 9999 {
					c.report(ruleDateFuture, v.at, "%s in %s is taken for the year %d.", v.quoted(), v.at.name, year)
				}
			}
		}
	}
}

// checkDay judges a cell that ArchivesSpace stores as one day.
func (c *converter) checkDay(v *value, field string) {
	text := rubytext.StripLines(v.text())
	if t, err := time.Parse(time.DateOnly, text); err == nil && t.Year() > 1582 {
		c.checkFuture(v, dayOf(t))
		return
	}
	d, parts, ok := parseDay(text, c.Today)
	days := readings(v.cell)
	switch {
	case !ok:
		c.reportUnreadable(v, days).logs(finding.ImporterError{RecordType: "accession", Field: field, Message: "Not a valid date"})
	case d.year < 0 || d.year > 9999:
		c.report(ruleDateInvalid, v.at, "The importer takes %s for a day in the year %d, which the database cannot store.", v.quoted(), d.year)
	case hasShortYear(v.cell):
		c.report(ruleDateAmbiguous, v.at, "%s is ambiguous. The importer takes the first number for the year, and stores %s.", v.quoted(), d)
	case len(days) > 1 && d == days[1] && !strings.Contains(v.cell, "."):
		c.report(ruleDateAmbiguous, v.at, "%s is ambiguous. Here the importer takes the first number for the day, and stores %s.", v.quoted(), d).
			remedy("Write %s for %s, or %s for %s.", days[0].iso(), days[0], d.iso(), d)
	case len(days) > 1:
		c.report(ruleDateAssumed, v.at, "%s could be %s or %s. The importer stores %s.", v.quoted(), days[0], days[1], d).
			remedy("Write %s or %s, whichever is meant.", days[0].iso(), days[1].iso())
	case !parts.year.given || !parts.month.given || !parts.day.given || hasWords(parts.rest):
		f := c.report(ruleDateAltered, v.at, "%s is not one whole date. The importer stores %s.", v.quoted(), d)
		if len(text) == 5 && parts.dayOfYear.given && parts.year.given {
			f.remedy("This looks like a day number from Excel. Format the column as dates in the form YYYY-MM-DD, and save it again.")
		}
	case !parts.fullYear:
		c.report(ruleDateAssumed, v.at, "%s has no century. The importer stores %s.", v.quoted(), d)
	default:
		c.checkFuture(v, d)
	}
}

// hasWords reports whether what is left of a date says anything.
func hasWords(rest string) bool {
	return slices.ContainsFunc(words(rest), func(word string) bool { return word != "t" && word != "z" && word != "the" })
}

func (c *converter) checkFuture(v *value, d day) {
	if d.iso() > dayOf(c.Today).iso() && d.iso() != model.UnknownAccessionDate && v.column.part == accessionPart {
		c.report(ruleDateFuture, v.at, "The accession date %s lies in the future.", v.quoted())
	}
}

func (c *converter) reportUnreadable(v *value, days []day) *placed {
	if len(days) != 1 {
		return c.report(ruleDateInvalid, v.at, "The importer cannot read %s in %s as a day of the calendar.", v.quoted(), v.at.name)
	}
	first, second := "month", "day"
	if v.text() == v.cell || v.column.kind != swapped {
		first, second = second, first
	}
	f := c.report(ruleDateInvalid, v.at, "The importer cannot read %s in %s, where it expects the %s before the %s.", v.quoted(), v.at.name, first, second)
	// Mending only this date would let the column's others through, with day and month the wrong way round.
	if c.hasTwoWayDates(v.at.index) {
		return f.remedy("Write %s. Write the column's other dates as YYYY-MM-DD too: the importer would accept some with day and month exchanged.", days[0].iso())
	}
	f.rewrite(days[0].iso())
	return f
}

// checkEventDate reports a date that the importer turns round. An event's date is kept as text, and never read.
func (c *converter) checkEventDate(v *value) {
	if v.text() == v.cell {
		return
	}
	f := c.report(ruleDateAltered, v.at, "The importer exchanges day and month in %s, and stores the text %s.", v.quoted(), finding.Quote(v.text()))
	f.remedy("Write the date as YYYY-MM-DD, which is stored as it stands.")
	if meant, sure := plainDay(v.cell); sure {
		f.rewrite(meant.iso())
	}
}
