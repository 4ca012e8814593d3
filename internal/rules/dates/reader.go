package dates

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// A fileReader reads dates in the light of the others in their file.
type fileReader struct {
	datetext.Reader
	read map[string]outcome // by the text, as most dates recur
}

type outcome struct {
	reading datetext.Reading
	ok      bool
}

func readerOf(p *rule.Prediction) *fileReader {
	return rule.Once(p, func(p *rule.Prediction) *fileReader {
		habits := new(datetext.Habits)
		for description := range p.Descriptions() {
			for _, d := range description.Dates {
				habits.Learn(d.Expression, p.Node(d.Origin).Value("normal"))
			}
		}
		return &fileReader{datetext.Reader{Habits: habits, ThisYear: p.Target.Today.Year()}, map[string]outcome{}}
	})
}

// readDate reads the text of a <unitdate>.
func (r *fileReader) readDate(n ead2002.Node, text string) (datetext.Reading, bool) {
	if !isOurCalendar(n) {
		return datetext.Reading{}, false
	}
	known, seen := r.read[text]
	if !seen {
		known.reading, known.ok = r.Read(text)
		r.read[text] = known
	}
	return known.reading, known.ok
}

var isOurEra = prose.OneOf("ce ad common commonera christian")

// isOurCalendar reports whether a date's attributes allow its years to be taken as they stand.
func isOurCalendar(n ead2002.Node) bool {
	era, calendar := strings.TrimSpace(n.Value("era")), strings.ToLower(strings.TrimSpace(n.Value("calendar")))
	return (era == "" || era == "ce" || isOurEra(era)) &&
		(calendar == "" || strings.HasPrefix(calendar, "greg") || strings.HasPrefix(calendar, "grég"))
}

// otherEra matches a year that is marked as before the common era, or as one of the Muslim or Jewish calendar.
var otherEra = regexp.MustCompile(
	`(?i)\d.*(\bB\.? ?C\b|\dBC|BCE\b|\bv\. ?Chr|\bav(\.|ant) J|\ba\. ?(de )?C\b)|\d ?A\.?[HM]\b|\bA\.?[HM]\.? ?\d{3}`)

type attribute struct{ name, value string }

// qualities returns the attributes for what a reading says beside its dates, as far as the site's lists have them.
func qualities(m *rule.Mender, r datetext.Reading) (attrs []attribute) {
	switch {
	case r.Bulk:
		attrs = append(attrs, attribute{"type", "bulk"})
	case r.Open() && !r.Limit: // or the importer would make a single date of its beginning
		attrs = append(attrs, attribute{"type", "inclusive"})
	}
	if r.Certainty != "" {
		attrs = append(attrs, attribute{"certainty", string(r.Certainty)})
	}
	return slices.DeleteFunc(attrs, func(a attribute) bool {
		return !slices.Contains(m.Target.Lists.Values("date_"+a.name), a.value)
	})
}

// qualify gives a date those qualities of a reading that it has no attribute for.
func qualify(m *rule.Mender, n ead2002.Node, r datetext.Reading) {
	for _, a := range qualities(m, r) {
		if !ead.HasAttr(n, a.name) {
			m.SetAttr(n, a.name, a.value)
		}
	}
}

// readAnswer reads a date that a person has given.
func readAnswer(m *rule.Mender, answer string) (datetext.Reading, error) {
	// A spreadsheet turns "May 2001" into a date, which arrives as 2001-05. So that is a month, and no range of years.
	var months datetext.Habits
	months.Learn("2000-01-01", "")
	reader := datetext.Reader{Habits: &months, CircaYears: m.CircaYears}
	reading, ok := reader.Read(answer)
	reader.ThisYear = m.Target.Today.Year()
	past, isPast := reader.Read(answer)
	switch {
	case !ok:
		return reading, fmt.Errorf(`%s is no date that can be read; write it as "1950", "1900-1950" or "3 May 1950", `+
			`with the earlier date first`, finding.Quote(answer))
	case !isPast:
		return past, fmt.Errorf("%s lies in the future", finding.Quote(answer))
	case reading.YearOnly:
		return past, errors.New(`the day cannot be told from the month; write the month's name, as in "3 May 1950"`)
	}
	return past, nil
}
