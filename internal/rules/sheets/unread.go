package sheets

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// hasPart reports whether the cell's row has text in a leading column of a numbered group.
func (c cell) hasPart(g *group, number int) bool {
	return slices.ContainsFunc(g.fields, func(f field) bool {
		return f.role == leading && c.row.Cell(g.code(f.code, number)) != ""
	})
}

var columnGap = &sheetRule{
	Rule: rule.Loss("sheet-column-gap", "A second date, extent, container, language or agent is dropped",
		"The importer reads each set of numbered columns only as far as the first that is empty, and says nothing of "+
			"the later ones. Subjects may have gaps, but end at 10.",
		"Move the cells to the first set of columns that is empty."),
	stage: spellingStage,
	find:  gaps,
	unread: func(cells []cell) *fault {
		if cells[0].isBeyondGap() {
			return harmless // its row has a fault for the gap
		}
		return nil
	},
}

// gaps returns a fault for the first part of each kind that a row has beyond a gap.
func gaps(s *sheet) (faults []*fault) {
	for _, row := range s.rows {
		var found []*group
		for _, i := range row.Unused {
			if i >= len(s.load.Codes) {
				break
			}
			c := s.at(row, s.load.Codes[i])
			if g := c.column().group; c.isBeyondGap() && c.column().role == leading && !slices.Contains(found, g) {
				found, faults = append(found, g), append(faults, gap(c))
			}
		}
	}
	return faults
}

// firstGap returns the number of the first group of the cell's kind that its row leaves empty.
func (c cell) firstGap() int {
	number := 1
	for c.hasPart(c.column().group, number) {
		number++
	}
	return number
}

const mostSubjects = 10

func (c cell) isBeyondGap() bool {
	column := c.column()
	if column.group == subjectGroup {
		return column.number > mostSubjects
	}
	return column.number > 1 && column.number > c.firstGap() && c.hasPart(column.group, column.number)
}

func gap(c cell) *fault {
	g, free := c.column().group, c.firstGap()
	f := c.fault("%s is dropped: it belongs to %s %d of the row, and there is no %s %d.",
		c, g.name, c.column().number, g.name, free)
	if g == subjectGroup {
		f = c.fault("%s is dropped: the importer reads only %d subjects.", c, mostSubjects)
		if free > mostSubjects {
			f.remedy = "Add the subject in ArchivesSpace after the load."
			return f
		}
	}
	certainty := finding.Certain
	var edits []edit
	for _, field := range g.fields {
		from, to := c.beside(field.code), c.under(g.code(field.code, free))
		switch {
		case to.text() != "" && field.role == detail: // it belongs to a part that lacks something else
			return f
		case from.text() != "":
			edits = append(edits, from.set(""), to.set(from.text()))
		case to.text() != "": // a role or a date type that was filled down, and now comes into force
			certainty = finding.Inferred
		}
	}
	return f.mend(certainty, "Moved the "+g.name+" to the first columns that were empty.", edits...)
}

func emptiedCells(cells []cell) (edits []edit) {
	for _, c := range cells {
		edits = append(edits, c.set(""))
	}
	return edits
}

var cellIgnored = &sheetRule{
	Rule: rule.Loss("sheet-cell-ignored", "A cell is dropped for want of another",
		"A note's label needs the note, a script its language, a file's details its address, and an other level the "+
			"level Other Level. The importer drops them otherwise, and says nothing.",
		"Fill in the other cell, or empty this one."),
	unread: ignoredCells,
}

func ignoredCells(cells []cell) *fault {
	c := cells[0]
	column := c.column()
	switch {
	case c.code == "ref_id":
		return refIDOfObject(c)
	case c.code == "other_level":
		f := c.fault("%s is dropped: the level is %s, not Other Level.", c, finding.Quote(c.row.Cell("level")))
		return f.askToChoose("Which is the level of "+rowName(c.row)+"?", []string{c.row.Cell("level"), c.text()},
			func(i int) []edit {
				return []edit{[]edit{c.set(""), c.under("level").set("otherlevel")}[i]}
			})
	}
	needed := c.beside(column.group.fields[slices.IndexFunc(column.group.fields, func(f field) bool {
		return f.role == leading
	})].code)
	if needed.text() != "" {
		return harmless // it goes with a part that is refused for a reason of its own
	}
	f := c.fault("%s is dropped: %s.", c, needed.emptiness())
	text := "What is the " + needed.column().name + " of " + rowName(c.row) + `? Answer "none" to drop the ` +
		column.name + "."
	return f.ask(text, func(answer string) ([]edit, error) {
		if isNone(answer) {
			return emptiedCells(cells), nil
		}
		return []edit{needed.set(answer)}, nil
	})
}
