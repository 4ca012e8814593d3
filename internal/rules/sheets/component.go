package sheets

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/chars"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// violates reports whether the refusal is one of ArchivesSpace's validators', of one of some kinds.
func (r refusal) violates(kinds ...model.ViolationKind) bool {
	for _, kind := range kinds {
		if r.Violation != nil && r.Violation.Fault == kind {
			return true
		}
	}
	return false
}

var level = &sheetRule{
	Rule: rule.Blocker("sheet-level", "A row's level is missing or not in the list",
		`The importer wants the value or its English label exactly: "subseries" or "Sub-Series", but not "Subseries".`,
		`Use a level of the list, or "otherlevel" with the level's name under other_level.`),
	stage:   spellingStage,
	refused: badLevel,
}

func badLevel(r refusal) *fault {
	if r.Cause != spreadsheet.NotInList || r.List != levelList {
		return nil
	}
	named := func(name string) []edit {
		if r.sheet.site.Lists.Has(levelList, name) {
			return []edit{r.set(name)}
		}
		return []edit{r.set("otherlevel"), r.under("other_level").set(name)}
	}
	if r.text() != "" {
		f := r.because("%s is not in the list of levels", r.cell)
		text := "Which level is meant by " + finding.Quote(r.text()) +
			"? One that is not in the list becomes an other level."
		f.askForValue(text, levelList, named).shared(r.text())
		if value, certainty := r.meaning(levelList); value != "" {
			return f.write(certainty, value)
		}
		if r.row.Cell("other_level") != "" {
			return f
		}
		return f.mend(finding.Inferred, "Made it an other level of that name.", named(r.text())...).suggest(r.text())
	}
	f := r.because("%s", r.cell.emptiness())
	f.askForValue(fmt.Sprintf("What is the level of the rows at depth %d that have none?", r.row.Depth()),
		levelList, named)
	f.shared("depth", strconv.Itoa(r.row.Depth()))
	f.standIn = func(p rule.Placeholders) []edit { return named(p.Level) }
	if r.row.Cell("other_level") != "" {
		return f.write(finding.Certain, "otherlevel")
	}
	if agreed := r.agreed("hierarchy"); agreed != "" {
		return f.write(finding.Inferred, agreed)
	}
	f.write(finding.Inferred, r.levelFromShape()).repair.onRequest = true
	f.remedy, f.question.suggestion = "", "" // the rows at one depth need not have one level
	return f
}

// levelFromShape takes a row for a division of the collection if it has rows under it and lies in no folder.
func (c cell) levelFromShape() string {
	next := c.sheet.position(c.row) + 1
	hasChildren := next < len(c.sheet.rows) && c.sheet.rows[next].Depth() > c.row.Depth()
	parent := c.sheet.meantParents()[c.row]
	switch {
	case parent != nil && (strings.EqualFold(parent.Cell("level"), "file") || parent.Cell("indicator_2") != ""):
		return "item"
	case !hasChildren || c.row.Cell("indicator_2") != "":
		return "file"
	case parent == nil:
		return "series"
	}
	return "subseries"
}

var otherLevel = &sheetRule{
	Rule: rule.Warning("sheet-other-level", `An other level is named "unspecified"`,
		"The importer supplies that name where the level is Other Level and the cell beside it is empty.",
		"Name the level under other_level."),
	filled: func(c cell) *fault {
		if c.code != "level" || c.text() != "otherlevel" && c.text() != "Other Level" ||
			c.row.Cell("other_level") != "" {
			return nil
		}
		name := c.under("other_level")
		return name.fault(`%s gets the level "unspecified": %s.`, rowName(c.row), name.emptiness()).askForCell()
	},
}

var untitled = &sheetRule{
	Rule: rule.Blocker("sheet-title", "A row has neither a title nor a date",
		"A date can stand in for the title, if it is in the first set of date columns and the importer accepts it.",
		"Give the row a title, or a date."),
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.NoTitleOrDate {
			return nil
		}
		f := r.because("it has no title, and no date that the importer accepts")
		f.standIn = func(p rule.Placeholders) []edit { return []edit{r.set(p.Title)} }
		return f.askForCell()
	},
}

var refID = &sheetRule{
	Rule: rule.Blocker("sheet-ref-id", "A ref id is repeated, or has a character that is not allowed",
		"A ref id may hold letters without accents, digits, and the signs - _ : and . alone. It must be the only one "+
			"of its spelling in the collection, letter case aside. The importer never updates a component.",
		"Change the ref id, or empty the cell so that ArchivesSpace makes one up."),
	refused: badRefID,
}

func badRefID(r refusal) *fault {
	switch {
	case r.code != "ref_id":
		return nil
	case r.Cause == spreadsheet.Repeated && r.Other == 0:
		f := r.because("the collection has a component with %s already", r.cell).askForCell()
		f.remedy = "If the row has been loaded before, delete it from the sheet. Otherwise change the ref id."
		return f
	case r.Cause == spreadsheet.Repeated:
		f := r.because("%s is that of row %d too", r.cell, r.Other).askForCell()
		return f.write(finding.Inferred, fmt.Sprintf("%s-%d", r.text(), r.row.Number))
	case r.violates(model.BadRefID):
		allowed := strings.Map(func(char rune) rune {
			switch {
			case unicode.Is(unicode.Mn, char): // an accent
				return -1
			case chars.RefusedInRefID(char):
				return '_'
			}
			return char
		}, norm.NFD.String(r.text()))
		if r.isTaken(allowed) {
			allowed = fmt.Sprintf("%s-%d", allowed, r.row.Number)
		}
		return r.because("%s has a character that is not allowed", r.cell).askForCell().write(finding.Inferred, allowed)
	}
	return nil
}

var tooLong = &sheetRule{
	Rule: rule.Blocker("sheet-too-long", "A cell is longer than its field",
		"Most short fields take 255 characters, a title 8,192 and a note 65,000. The row is rejected, or created "+
			"without the container, agent, subject or digital object. A note that is too long stops the whole load.",
		"Shorten the text, and put the rest into a note."),
	refused: func(r refusal) *fault {
		if !r.violates(model.TooLong, model.TooLongForColumn, model.TooManyBytes, model.ListValueTooLong,
			model.DisplayStringTooLong) {
			return nil
		}
		f := r.because("%s is longer than %s characters", r.cell, cmp.Or(r.Violation.Param, "255")).askForCell()
		switch column := r.column(); {
		case r.violates(model.DisplayStringTooLong):
			f = r.because("its title and dates together are longer than %s characters", r.Violation.Param).askForCell()
		case column.is(extentGroup, "dimensions") && r.canTakeNote("dimensions"):
			f.mend(finding.Certain, "Moved the dimensions into a note.", r.moveTo("n_dimensions", r.text())...)
		case column.is(dateGroup, "expression") && r.canTakeNote("odd") && r.beside("begin").text() != "":
			f.mend(finding.Certain, "Moved the date's wording into a general note, and kept its begin and end.",
				r.moveTo("n_odd", "Date: "+r.text())...)
		}
		return f
	},
}

var fourByte = &sheetRule{
	Rule: rule.Blocker("sheet-character", "A cell has a character that the database cannot store",
		"The usual database cannot store emoji and some rare scripts, other than in notes. The row is rejected, or "+
			"created without the part. Use --utf8mb4 if yours can.",
		"Take the character out, or describe it in words."),
	refused: func(r refusal) *fault {
		if !r.violates(model.FourByteCharacter) {
			return nil
		}
		char := []rune(r.Violation.Value[chars.FirstFourByte(r.Violation.Value):])[0]
		return r.because("%s has the character %c (%U), which the database cannot store",
			r.cell, char, char).askForCell()
	},
}

var otherRefusal = &sheetRule{
	Rule: rule.Loss("sheet-invalid", "The importer refuses a cell for another reason",
		"The finding gives the importer's own words.",
		"Correct the cell."),
	refused: func(r refusal) *fault { return r.because("the importer refuses %s", r.cell).askForCell() },
}
