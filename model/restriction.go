package model

import "strings"

// A RightsRestriction says for how long, and on what ground, a note restricts access.
type RightsRestriction struct {
	Begin string   `json:"begin,omitempty" validate:"-"`
	End   string   `json:"end,omitempty" validate:"-"`
	Types []string `json:"local_access_restriction_type,omitempty" validate:"omitempty,dive,list=restriction_type"`
}

func (r *RightsRestriction) crossCheck(report reporter) {
	const form = "must be in YYYY-MM-DD format"
	first, firstOK := parseWholeDay(r.Begin)
	if r.Begin != "" && !firstOK {
		report("Begin", InvalidDate, form)
	}
	last, lastOK := parseWholeDay(r.End)
	if r.End != "" && !lastOK {
		report("End", InvalidDate, form)
	}
	if firstOK && lastOK && last < first {
		report("End", ReversedDate, "must not be before begin")
	}
}

// parseWholeDay is parseDay for a date that must have its month and its day.
func parseWholeDay(text string) (day, bool) {
	d, ok := parseDay(text)
	return d, ok && strings.Count(strings.Trim(text, "-"), "-") >= 2
}
