package layout

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
)

// ColumnGap reports that a second date, extent, container, language or agent is dropped.
var ColumnGap = &sheet.Rule{
	Rule: rule.Loss("sheet-column-gap", "A second date, extent, container, language or agent is dropped",
		"The importer reads each set of numbered columns only as far as the first that is empty, and says nothing of "+
			"the later ones. Subjects may have gaps, but end at 10.",
		"Move the cells to the first set of columns that is empty."),
	Stage: sheet.SpellingStage,
	Find:  gaps,
	Unread: func(cells []sheet.Cell) *sheet.Fault {
		if isBeyondGap(cells[0]) {
			return sheet.Harmless // its row has a fault for the gap
		}
		return nil
	},
}

// gaps returns a fault for the first part of each kind that a row has beyond a gap.
func gaps(s *sheet.Sheet) (faults []*sheet.Fault) {
	for _, row := range s.Rows {
		var found []*sheet.Group
		for _, i := range row.Unused {
			if i >= len(s.Load.Codes) {
				break
			}
			c := s.At(row, s.Load.Codes[i])
			if g := c.Column().Group; isBeyondGap(c) && c.Column().Role == sheet.Leading && !slices.Contains(found, g) {
				found, faults = append(found, g), append(faults, gap(c))
			}
		}
	}
	return faults
}

// firstGap returns the number of the first group of the cell's kind that its row leaves empty.
func firstGap(c sheet.Cell) int {
	number := 1
	for c.HasPart(c.Column().Group, number) {
		number++
	}
	return number
}

const mostSubjects = 10

func isBeyondGap(c sheet.Cell) bool {
	column := c.Column()
	if column.Group == sheet.SubjectGroup {
		return column.Number > mostSubjects
	}
	return column.Number > 1 && column.Number > firstGap(c) && c.HasPart(column.Group, column.Number)
}

func gap(c sheet.Cell) *sheet.Fault {
	g, free := c.Column().Group, firstGap(c)
	f := c.Faultf("%s is dropped: it belongs to %s %d of the row, and there is no %s %d.",
		c, g.Name, c.Column().Number, g.Name, free)
	if g == sheet.SubjectGroup {
		f = c.Faultf("%s is dropped: the importer reads only %d subjects.", c, mostSubjects)
		if free > mostSubjects {
			f.Remedy = "Add the subject in ArchivesSpace after the load."
			return f
		}
	}
	certainty := finding.Certain
	var edits []sheet.Edit
	for _, field := range g.Fields {
		from, to := c.Beside(field.Code), c.Under(g.Code(field.Code, free))
		switch {
		case to.Text() != "" && field.Role == sheet.Detail: // it belongs to a part that lacks something else
			return f
		case from.Text() != "":
			edits = append(edits, from.Set(""), to.Set(from.Text()))
		case to.Text() != "": // a role or a date type that was filled down, and now comes into force
			certainty = finding.Inferred
		}
	}
	return f.Mend(certainty, "Moved the "+g.Name+" to the first columns that were empty.", edits...)
}

// CellIgnored reports that a cell is dropped for want of another.
var CellIgnored = &sheet.Rule{
	Rule: rule.Loss("sheet-cell-ignored", "A cell is dropped for want of another",
		"A note's label needs the note, a script its language, a file's details its address, and an other level the "+
			"level Other Level. The importer drops them otherwise, and says nothing.",
		"Fill in the other cell, or empty this one."),
	Unread: ignoredCells,
}

func ignoredCells(cells []sheet.Cell) *sheet.Fault {
	c := cells[0]
	column := c.Column()
	switch c.FieldCode {
	case "ref_id":
		return refIDOfObject(c)
	case "other_level":
		f := c.Faultf("%s is dropped: the level is %s, not Other Level.", c, finding.Quote(c.Row.Cell("level")))
		return f.AskToChoose("Which is the level of "+sheet.RowName(c.Row)+"?", []string{c.Row.Cell("level"), c.Text()},
			func(i int) []sheet.Edit {
				return []sheet.Edit{[]sheet.Edit{c.Set(""), c.Under("level").Set("otherlevel")}[i]}
			})
	}
	needed := c.Beside(column.Group.Fields[slices.IndexFunc(column.Group.Fields, func(f sheet.Field) bool {
		return f.Role == sheet.Leading
	})].Code)
	if needed.Text() != "" {
		return sheet.Harmless // it goes with a part that is refused for a reason of its own
	}
	f := c.Faultf("%s is dropped: %s.", c, needed.Emptiness())
	text := "What is the " + needed.Column().Name + " of " + sheet.RowName(c.Row) + `? Answer "none" to drop the ` +
		column.Name + "."
	return f.Ask(text, func(answer string) ([]sheet.Edit, error) {
		if sheet.IsNone(answer) {
			return sheet.EmptiedCells(cells), nil
		}
		return []sheet.Edit{needed.Set(answer)}, nil
	})
}

// refIDOfObject returns the fault of the digital object template's own column ref_id, which the importer never reads.
func refIDOfObject(c sheet.Cell) *sheet.Fault {
	if named := c.Row.Cell("ao_ref_id"); named == "" || named == c.Text() {
		return sheet.Harmless
	}
	return c.Faultf("%s is dropped: the importer reads only ao_ref_id, which is %s.",
		c, finding.Quote(c.Row.Cell("ao_ref_id")))
}
