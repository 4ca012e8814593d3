package tac

import (
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

// A period is the first and the last day of a year, a month or a day.
type period struct{ first, last time.Time }

// periods reads a @normal as EAD 2002 defines it: one date, or two with a slash between them.
func periods(normal string) (ends []period, valid bool) {
	for text := range strings.SplitSeq(normal, "/") {
		p, valid := parsePeriod(text)
		if !valid || len(ends) == 2 {
			return nil, false
		}
		ends = append(ends, p)
	}
	return ends, true
}

func parsePeriod(text string) (period, bool) {
	text, negative := strings.CutPrefix(text, "-")
	for _, form := range []struct {
		layout              string
		years, months, days int
	}{{"2006", 1, 0, 0}, {"2006-01", 0, 1, 0}, {"2006-01-02", 0, 0, 1}, {"20060102", 0, 0, 1}} {
		if len(text) != len(form.layout) {
			continue
		}
		first, err := time.Parse(form.layout, text)
		if negative {
			first = first.AddDate(-2*first.Year(), 0, 0)
		}
		return period{first, first.AddDate(form.years, form.months, form.days-1)}, err == nil
	}
	return period{}, false
}

func validDate(date house.Element) {
	normal := date.Trimmed("normal")
	if _, valid := periods(normal); normal != "" && !valid {
		date.Failf("@normal %s is not a real date, or a range of two.", finding.Quote(normal))
	} else if normal == "" && date.Blank() {
		date.Failf("<unitdate> has neither text nor a @normal.")
	}
}

func inOrder(date house.Element) {
	if ends, _ := periods(date.Trimmed("normal")); len(ends) == 2 && ends[1].last.Before(ends[0].first) {
		date.Failf("The range %s ends before it begins.", finding.Quote(date.Value("normal")))
	}
}
