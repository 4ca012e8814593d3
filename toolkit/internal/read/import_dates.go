package read

import (
	"fmt"
	"regexp"
	"strconv"
	"time"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// A datePattern is one of the four that the Toolkit offers for a tab-delimited file.
type datePattern struct {
	separator string
	yearFirst bool
}

// datePatterns are in the Toolkit's order.
var datePatterns = []datePattern{{"-", true}, {"/", true}, {"-", false}, {"/", false}}

func (p datePattern) String() string {
	if p.yearFirst {
		return "yyyy" + p.separator + "M" + p.separator + "d"
	}
	return "M" + p.separator + "d" + p.separator + "yyyy"
}

// threeNumbers is not anchored at the end, because the Toolkit ignores what follows a date.
var threeNumbers = regexp.MustCompile(`^(\d{1,9})([-/])(\d{1,9})([-/])(\d{1,9})`)

// datePattern is the pattern that most of the sheet's dates have, which is the one its owner would choose.
func (t *tabImporter) datePattern(s *sheet) datePattern {
	votes := map[datePattern]int{}
	for i, name := range t.columns {
		if col := importable(t.main, name); col == nil || col.Kind != records.DayColumn {
			continue
		}
		for _, r := range s.rows {
			if i >= len(r.cells) {
				continue
			}
			if m := threeNumbers.FindStringSubmatch(r.cells[i]); m != nil {
				votes[datePattern{m[2], len(m[1]) > 2}]++
			}
		}
	}
	best := datePatterns[0]
	for _, p := range datePatterns {
		if votes[p] > votes[best] {
			best = p
		}
	}
	if !best.yearFirst {
		notice(t.db, ruleImportPattern, s.headerLine,
			"The dates were read month first, as %v. Choose that pattern when importing; the Toolkit has none for "+
				"day first.", best)
	}
	return best
}

// dayReader reads dates as leniently as the Toolkit, for which 30 February is a day in March.
func (t *tabImporter) dayReader(p datePattern) func(cell) string {
	return func(c cell) string {
		m := threeNumbers.FindStringSubmatch(c.value)
		if m == nil || m[2] != p.separator || m[4] != p.separator {
			t.report(c.line, ruleImportRefused, "The %s %s is not a date in the file's pattern, %v.",
				c.name, text.Quote(c.value), p)
			return ""
		}
		number := func(i int) int { n, _ := strconv.Atoi(m[i]); return n }
		year, month, day := number(1), number(3), number(5)
		if !p.yearFirst {
			month, day, year = year, month, day
		}
		date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
		if date.Year() < 1000 || int(date.Month()) != month || date.Day() != day {
			t.report(c.line, ruleImportAltered, "The %s %s is read by the pattern %v as %d %v of the year %d.",
				c.name, text.Quote(c.value), p, date.Day(), date.Month(), date.Year())
		}
		return fmt.Sprintf("%04d-%02d-%02d", min(date.Year(), 9999), date.Month(), date.Day())
	}
}

var (
	notDatePart = regexp.MustCompile(`[^\d \-,/;]`)
	yearOrRange = regexp.MustCompile(`^(\d{4})(?:-(\d{4}))?$`)
)

// yearsOf gives the years that the Toolkit takes from a date expression: 1950 from "1950s", none from "circa 1950".
func yearsOf(expression string) (begin, end string, ok bool) {
	m := yearOrRange.FindStringSubmatch(notDatePart.ReplaceAllString(expression, ""))
	switch {
	case m == nil:
		return "", "", false
	case m[2] == "":
		return m[1], m[1], true
	}
	return m[1], m[2], true
}
