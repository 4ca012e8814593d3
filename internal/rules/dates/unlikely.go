package dates

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of a @normal that is probably wrong.
var (
	InFuture = &rule.Rule{
		Rule: rule.Warning("date-in-future", "A date lies in the future",
			"It is a slip of the finger, or a stand-in such as 9999 for an open end. Either spoils searches by date.",
			"Correct @normal, or leave out the end of an open range."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The date %s of %s lies in the future.", f.Value, ead.UnitName(f.Node))
		},
		Find: onNormal(futureDate),
	}

	NormalContradicted = &rule.Rule{
		Rule: rule.Warning("normal-contradicted", "A date's @normal disagrees with the years in its text",
			"Readers see the text, but searches use @normal. "+
				"This is reported where the text has a year that lies outside @normal.",
			"Correct whichever is wrong."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The date %s of %s has normal=%s, which leaves out %s.",
				ead.Excerpt(f.Node), ead.UnitName(f.Node), finding.Quote(f.Node.Value("normal")), f.Value)
		},
		Find: onNormal(contradictingYear),
	}
)

// before compares two dates as closely as the vaguer one allows.
func before(a, b string) bool {
	n := min(len(a), len(b))
	return a[:n] < b[:n]
}

// yearOutside returns a number in the text that looks like a year and lies outside a range, or "".
func yearOutside(text, first, last string) string {
	for i := 0; i < len(text); i++ {
		start := i
		for i < len(text) && text[i]-'0' <= 9 {
			i++
		}
		year := text[start:i]
		if len(year) != 4 || year >= first && year <= last || strings.HasPrefix(text[i:], "s") ||
			strings.HasPrefix(text[i:], "'s") {
			continue
		}
		if n, _ := strconv.Atoi(year); n >= 1000 && n <= 2100 {
			return year
		}
	}
	return ""
}

func futureDate(p *rule.Prediction, d *model.Date, normal string) string {
	latest := max(d.Begin, d.End)
	if latest >= "2" && readWhole(d, normal) && before(p.Target.Today.Format(time.DateOnly), latest) {
		return latest
	}
	return ""
}

func contradictingYear(p *rule.Prediction, d *model.Date, normal string) string {
	end := cmp.Or(d.End, d.Begin)
	open := d.Begin == "" || d.End == "" && strings.Contains(normal, "/")
	if open || !readWhole(d, normal) || before(end, d.Begin) || futureDate(p, d, normal) != "" {
		return ""
	}
	return yearOutside(d.Expression, d.Begin[:4], max(d.Begin, end)[:4])
}
