package description

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// ExtentIncomplete reports that an extent lacks its number or its type.
var ExtentIncomplete = &sheet.Rule{
	Rule: rule.Blocker("sheet-extent", "An extent lacks its number or its type",
		"With a type and no number, the whole row is rejected. With a number and no type, the row is created without "+
			"the extent. With neither, its summary, physical details and dimensions are dropped without a word.",
		"Give the extent a number and a type, or move its words into a note."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		missing := r.Violates(model.Missing) || r.Cause == spreadsheet.NotInList && r.Text() == ""
		if !missing || !r.Column().Is(sheet.ExtentGroup, "number", "extent_type") {
			return nil
		}
		f := askForExtent(r.Because("%s", r.Emptiness()))
		number := r.Beside("number")
		if edits, ok := extentEdits(number, number.Text()); ok { // "3 linear feet" in the one cell
			f.Mend(finding.Certain, "Parted the extent's number from its type.", edits...)
		}
		return f
	},
	Unread: detailsWithoutExtent,
}

// extentEdits puts a statement that is one number and one unit of the list into an extent's cells.
func extentEdits(c sheet.Cell, text string) ([]sheet.Edit, bool) {
	statement, ok := extent.Read(text)
	if !ok || len(statement.Amounts) != 1 || !statement.Certain || strings.ContainsAny(text, "([") {
		return nil, false
	}
	amount := statement.Amounts[0]
	unit, certainty := c.Sheet.Meaning(sheet.ExtentList, cmp.Or(amount.Plural, amount.Unit))
	return []sheet.Edit{c.Beside("number").Set(amount.Number),
		c.Beside("extent_type").Set(unit)}, certainty == finding.Certain
}

func askForExtent(f *sheet.Fault) *sheet.Fault {
	c := f.At
	number, unit := c.Beside("number"), c.Beside("extent_type")
	text := "What is the extent of " + sheet.RowName(c.Row) +
		`? Give a number and a type, as in "2.5 linear feet", or "none".`
	return f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		if edits, ok := extentEdits(c, answer); ok {
			return edits, nil
		}
		switch value, certainty := c.Sheet.Meaning(sheet.ExtentList, answer); {
		case sheet.IsNone(answer):
			return []sheet.Edit{number.Set(""), unit.Set("")}, nil
		case extent.IsNumber(answer) && unit.Text() != "":
			return []sheet.Edit{number.Set(answer)}, nil
		case certainty == finding.Certain && number.Text() != "":
			return []sheet.Edit{unit.Set(value)}, nil
		}
		return nil, errors.New("it has to be a number and one of the extent types: " +
			strings.Join(c.Sheet.Site.Lists.Values(sheet.ExtentList), ", "))
	})
}

// detailNotes gives the type of note that can hold each detail of an extent.
var detailNotes = map[string]string{
	"container_summary": "physdesc", "physical_details": "physfacet", "dimensions": "dimensions",
}

func detailsWithoutExtent(cells []sheet.Cell) *sheet.Fault {
	c := cells[0]
	if c.Column().Group != sheet.ExtentGroup {
		return nil
	}
	f := c.Faultf("%s is dropped: its extent has neither a number nor a type.", c)
	f.Severity = finding.Loss
	askForExtent(f)
	if edits, ok := extentEdits(c, c.Text()); ok && c.Column().Code == "container_summary" {
		return f.Mend(finding.Certain, "Made an extent of the summary.", append(edits, c.Set(""))...)
	}
	if slices.ContainsFunc(cells, func(c sheet.Cell) bool {
		return !c.CanTakeNote(detailNotes[c.Column().Code])
	}) {
		return f
	}
	var edits []sheet.Edit
	for _, c := range cells {
		edits = append(edits, c.MoveTo("n_"+detailNotes[c.Column().Code], c.Text())...)
	}
	return f.Mend(finding.Certain, "Moved the words into a note, since there is no extent to hold them.", edits...)
}
