package sheets

import (
	"errors"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// wholeDay returns the one day that a text names, or "".
func wholeDay(reader datetext.Reader, text string) string {
	r, ok := reader.Read(text)
	if !ok || r.Begin != r.End || r.Begin.Day == 0 || r.Certainty != "" || r.Limit {
		return ""
	}
	return r.Begin.String()
}

func askForDay(f *fault) *fault {
	text := fmt.Sprintf("What is the %s for %s? Give year, month and day.", f.at.column().name, rowName(f.at.row))
	return f.ask(text, func(answer string) ([]edit, error) {
		day := wholeDay(datetext.Reader{}, answer)
		if day == "" && !isNone(answer) {
			return nil, errors.New("it has to be one day, with the year first, as in 2050-12-31")
		}
		return []edit{f.at.set(day)}, nil
	})
}

var restrictionDate = &sheetRule{
	Rule: rule.Blocker("sheet-restriction-date", "A restriction's date stops the load",
		"It must be a year, month and day with hyphens between them, and the end must not lie before the begin. For "+
			"anything else the importer crashes. The earlier rows stay, and its report names neither the cell nor "+
			"the rows that it never read.",
		"Write the date as 2050-12-31."),
	refused: func(r refusal) *fault {
		switch {
		case !r.column().isRestrictionDay():
			return nil
		case r.violates(model.ReversedDate):
			return askForDay(r.because("%s lies before %s", r.cell, r.beside("b")))
		}
		f := askForDay(r.because("%s is not a year, month and day in the form 2050-12-31", r.cell))
		if day := wholeDay(datetext.Reader{}, r.text()); day != "" {
			return f.write(finding.Certain, day)
		}
		return f.write(finding.Inferred, wholeDay(datetext.Reader{Habits: &r.sheet.habits().Habits}, r.text()))
	},
}

var restrictionNote = &sheetRule{
	Rule: rule.Loss("sheet-restriction-without-note", "A restriction's dates or type are dropped",
		"ArchivesSpace keeps them in the note on access. Without text for that note, the importer drops them and "+
			"says nothing.",
		"Say what the restriction is, under n_accessrestrict."),
	unread: func(cells []cell) *fault {
		i := slices.IndexFunc(cells, func(c cell) bool {
			return c.column().isRestrictionDay() || c.code == "t_accessrestrict"
		})
		if i < 0 || cells[i].beside("n").text() != "" {
			return nil
		}
		note := cells[i].beside("n")
		f := cells[i].fault("%s gets no restriction: %s is dropped, because %s.",
			rowName(note.row), cells[i], note.emptiness())
		f.standIn = func(rule.Placeholders) []edit { return []edit{note.set("[Restriction unspecified]")} }
		return f.ask("What should the note on access to "+rowName(note.row)+" say?",
			func(answer string) ([]edit, error) {
				if isNone(answer) {
					return emptiedCells(cells), nil
				}
				return []edit{note.set(answer)}, nil
			})
	},
}
