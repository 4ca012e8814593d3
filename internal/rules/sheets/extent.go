package sheets

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

var extentIncomplete = &sheetRule{
	Rule: rule.Blocker("sheet-extent", "An extent lacks its number or its type",
		"With a type and no number, the whole row is rejected. With a number and no type, the row is created without "+
			"the extent. With neither, its summary, physical details and dimensions are dropped without a word.",
		"Give the extent a number and a type, or move its words into a note."),
	refused: func(r refusal) *fault {
		missing := r.violates(model.Missing) || r.Cause == spreadsheet.NotInList && r.text() == ""
		if !missing || !r.column().is(extentGroup, "number", "extent_type") {
			return nil
		}
		f := askForExtent(r.because("%s", r.cell.emptiness()))
		number := r.beside("number")
		if edits, ok := number.extentEdits(number.text()); ok { // "3 linear feet" in the one cell
			f.mend(finding.Certain, "Parted the extent's number from its type.", edits...)
		}
		return f
	},
	unread: detailsWithoutExtent,
}

// extentEdits puts a statement that is one number and one unit of the list into an extent's cells.
func (c cell) extentEdits(text string) ([]edit, bool) {
	statement, ok := extent.Read(text)
	if !ok || len(statement.Amounts) != 1 || !statement.Certain || strings.ContainsAny(text, "([") {
		return nil, false
	}
	amount := statement.Amounts[0]
	unit, certainty := c.sheet.meaning(extentList, cmp.Or(amount.Plural, amount.Unit))
	return []edit{c.beside("number").set(amount.Number),
		c.beside("extent_type").set(unit)}, certainty == finding.Certain
}

func askForExtent(f *fault) *fault {
	c := f.at
	number, unit := c.beside("number"), c.beside("extent_type")
	text := "What is the extent of " + rowName(c.row) +
		`? Give a number and a type, as in "2.5 linear feet", or "none".`
	return f.ask(text, func(answer string) ([]edit, error) {
		if edits, ok := c.extentEdits(answer); ok {
			return edits, nil
		}
		switch value, certainty := c.sheet.meaning(extentList, answer); {
		case isNone(answer):
			return []edit{number.set(""), unit.set("")}, nil
		case extent.IsNumber(answer) && unit.text() != "":
			return []edit{number.set(answer)}, nil
		case certainty == finding.Certain && number.text() != "":
			return []edit{unit.set(value)}, nil
		}
		return nil, errors.New("it has to be a number and one of the extent types: " +
			strings.Join(c.sheet.site.Lists.Values(extentList), ", "))
	})
}

// detailNotes gives the type of note that can hold each detail of an extent.
var detailNotes = map[string]string{
	"container_summary": "physdesc", "physical_details": "physfacet", "dimensions": "dimensions",
}

func detailsWithoutExtent(cells []cell) *fault {
	c := cells[0]
	if c.column().group != extentGroup {
		return nil
	}
	f := c.fault("%s is dropped: its extent has neither a number nor a type.", c)
	f.severity = finding.Loss
	askForExtent(f)
	if edits, ok := c.extentEdits(c.text()); ok && c.column().field.code == "container_summary" {
		return f.mend(finding.Certain, "Made an extent of the summary.", append(edits, c.set(""))...)
	}
	if slices.ContainsFunc(cells, func(c cell) bool { return !c.canTakeNote(detailNotes[c.column().field.code]) }) {
		return f
	}
	var edits []edit
	for _, c := range cells {
		edits = append(edits, c.moveTo("n_"+detailNotes[c.column().field.code], c.text())...)
	}
	return f.mend(finding.Certain, "Moved the words into a note, since there is no extent to hold them.", edits...)
}
