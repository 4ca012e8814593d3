package description

import (
	"errors"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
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

func askForDay(f *sheet.Fault) *sheet.Fault {
	text := fmt.Sprintf("What is the %s for %s? Give year, month and day.", f.At.Column().Name, sheet.RowName(f.At.Row))
	return f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		day := wholeDay(datetext.Reader{}, answer)
		if day == "" && !sheet.IsNone(answer) {
			return nil, errors.New("it has to be one day, with the year first, as in 2050-12-31")
		}
		return []sheet.Edit{f.At.Set(day)}, nil
	})
}

// RestrictionDate reports that a restriction's date stops the load.
var RestrictionDate = &sheet.Rule{
	Rule: rule.Blocker("sheet-restriction-date", "A restriction's date stops the load",
		"It must be a year, month and day with hyphens between them, and the end must not lie before the begin. For "+
			"anything else the importer crashes. The earlier rows stay, and its report names neither the cell nor "+
			"the rows that it never read.",
		"Write the date as 2050-12-31."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		switch {
		case !r.Column().IsRestrictionDay():
			return nil
		case r.Violates(model.ReversedDate):
			return askForDay(r.Because("%s lies before %s", r.Cell, r.Beside("b")))
		}
		f := askForDay(r.Because("%s is not a year, month and day in the form 2050-12-31", r.Cell))
		if day := wholeDay(datetext.Reader{}, r.Text()); day != "" {
			return f.Write(finding.Certain, day)
		}
		return f.Write(finding.Inferred, wholeDay(datetext.Reader{Habits: &r.Sheet.Habits().Habits}, r.Text()))
	},
}

// RestrictionNote reports that a restriction's dates or type are dropped.
var RestrictionNote = &sheet.Rule{
	Rule: rule.Loss("sheet-restriction-without-note", "A restriction's dates or type are dropped",
		"ArchivesSpace keeps them in the note on access. Without text for that note, the importer drops them and "+
			"says nothing.",
		"Say what the restriction is, under n_accessrestrict."),
	Unread: func(cells []sheet.Cell) *sheet.Fault {
		i := slices.IndexFunc(cells, func(c sheet.Cell) bool {
			return c.Column().IsRestrictionDay() || c.FieldCode == "t_accessrestrict"
		})
		if i < 0 || cells[i].Beside("n").Text() != "" {
			return nil
		}
		note := cells[i].Beside("n")
		f := cells[i].Faultf("%s gets no restriction: %s is dropped, because %s.",
			sheet.RowName(note.Row), cells[i], note.Emptiness())
		f.StandIn = func(rule.Placeholders) []sheet.Edit { return []sheet.Edit{note.Set("[Restriction unspecified]")} }
		return f.Ask("What should the note on access to "+sheet.RowName(note.Row)+" say?",
			func(answer string) ([]sheet.Edit, error) {
				if sheet.IsNone(answer) {
					return sheet.EmptiedCells(cells), nil
				}
				return []sheet.Edit{note.Set(answer)}, nil
			})
	},
}
