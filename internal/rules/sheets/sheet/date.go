package sheet

import (
	"cmp"

	"github.com/aspace-preflight/preflight/internal/datetext"
)

// DateHabits is what the dates of a sheet say about one that has two readings.
type DateHabits struct {
	datetext.Habits
	First, last int // year, or zero
}

// Habits returns what the sheet's dates have in common.
func (s *Sheet) Habits() *DateHabits {
	if s.memory.dates != nil {
		return s.memory.dates
	}
	h := &DateHabits{}
	for c := range s.CellsOf(func(c Column) bool {
		return c.IsDay() || c.IsRestrictionDay() || c.Is(DateGroup, "expression")
	}) {
		h.Learn(c.Text(), "")
		for _, year := range datetext.Years(c.Text()) {
			if year <= s.Site.Today.Year() && !c.Column().IsRestrictionDay() && (!c.Stored().IsDate() || year > 1905) {
				h.First, h.last = min(cmp.Or(h.First, year), year), max(h.last, year)
			}
		}
	}
	s.memory.dates = h
	return h
}

// IsNear reports whether a year lies among those of the sheet, or close to them.
func (h *DateHabits) IsNear(year int) bool {
	const margin = 10
	return h.First > 0 && year >= h.First-margin && year <= h.last+margin
}

// MonthNames is the pattern of the months as Excel shortens them.
const MonthNames = `(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`
