// Package description holds the rules of what a row says: its title, dates, extents, containers, notes and links.
package description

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
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// Level reports that a row's level is missing or not in the list.
var Level = &sheet.Rule{
	Rule: rule.Blocker("sheet-level", "A row's level is missing or not in the list",
		`The importer wants the value or its English label exactly: "subseries" or "Sub-Series", but not "Subseries".`,
		`Use a level of the list, or "otherlevel" with the level's name under other_level.`),
	Stage:   sheet.SpellingStage,
	Refused: badLevel,
}

func badLevel(r sheet.Refusal) *sheet.Fault {
	if r.Cause != spreadsheet.NotInList || r.List != sheet.LevelList {
		return nil
	}
	named := func(name string) []sheet.Edit {
		if r.Sheet.Site.Lists.Has(sheet.LevelList, name) {
			return []sheet.Edit{r.Set(name)}
		}
		return []sheet.Edit{r.Set("otherlevel"), r.Under("other_level").Set(name)}
	}
	if r.Text() != "" {
		f := r.Because("%s is not in the list of levels", r.Cell)
		text := "Which level is meant by " + finding.Quote(r.Text()) +
			"? One that is not in the list becomes an other level."
		askForValue(f, text, sheet.LevelList, named).Shared(r.Text())
		if value, certainty := meaning(r.Cell, sheet.LevelList); value != "" {
			return f.Write(certainty, value)
		}
		if r.Row.Cell("other_level") != "" {
			return f
		}
		return f.Mend(finding.Inferred, "Made it an other level of that name.", named(r.Text())...).Suggest(r.Text())
	}
	f := r.Because("%s", r.Emptiness())
	askForValue(f, fmt.Sprintf("What is the level of the rows at depth %d that have none?", r.Row.Depth()),
		sheet.LevelList, named)
	f.Shared("depth", strconv.Itoa(r.Row.Depth()))
	f.StandIn = func(p rule.Placeholders) []sheet.Edit { return named(p.Level) }
	if r.Row.Cell("other_level") != "" {
		return f.Write(finding.Certain, "otherlevel")
	}
	if agreed := r.Agreed("hierarchy"); agreed != "" {
		return f.Write(finding.Inferred, agreed)
	}
	f.Write(finding.Inferred, levelFromShape(r.Cell)).Repair.OnRequest = true
	f.Remedy, f.Question.Suggestion = "", "" // the rows at one depth need not have one level
	return f
}

// levelFromShape takes a row for a division of the collection if it has rows under it and lies in no folder.
func levelFromShape(c sheet.Cell) string {
	next := c.Sheet.Position(c.Row) + 1
	hasChildren := next < len(c.Sheet.Rows) && c.Sheet.Rows[next].Depth() > c.Row.Depth()
	parent := c.Sheet.MeantParents()[c.Row]
	switch {
	case parent != nil && (strings.EqualFold(parent.Cell("level"), "file") || parent.Cell("indicator_2") != ""):
		return "item"
	case !hasChildren || c.Row.Cell("indicator_2") != "":
		return "file"
	case parent == nil:
		return "series"
	}
	return "subseries"
}

// OtherLevel reports that an other level is named "unspecified".
var OtherLevel = &sheet.Rule{
	Rule: rule.Warning("sheet-other-level", `An other level is named "unspecified"`,
		"The importer supplies that name where the level is Other Level and the cell beside it is empty.",
		"Name the level under other_level."),
	Filled: func(c sheet.Cell) *sheet.Fault {
		if c.FieldCode != "level" || c.Text() != "otherlevel" && c.Text() != "Other Level" ||
			c.Row.Cell("other_level") != "" {
			return nil
		}
		name := c.Under("other_level")
		return name.Faultf(`%s gets the level "unspecified": %s.`, sheet.RowName(c.Row), name.Emptiness()).AskForCell()
	},
}

// Untitled reports that a row has neither a title nor a date.
var Untitled = &sheet.Rule{
	Rule: rule.Blocker("sheet-title", "A row has neither a title nor a date",
		"A date can stand in for the title, if it is in the first set of date columns and the importer accepts it.",
		"Give the row a title, or a date."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.NoTitleOrDate {
			return nil
		}
		f := r.Because("it has no title, and no date that the importer accepts")
		f.StandIn = func(p rule.Placeholders) []sheet.Edit { return []sheet.Edit{r.Set(p.Title)} }
		return f.AskForCell()
	},
}

// RefID reports that a ref id is repeated, or has a character that is not allowed.
var RefID = &sheet.Rule{
	Rule: rule.Blocker("sheet-ref-id", "A ref id is repeated, or has a character that is not allowed",
		"A ref id may hold letters without accents, digits, and the signs - _ : and . alone. It must be the only one "+
			"of its spelling in the collection, letter case aside. The importer never updates a component.",
		"Change the ref id, or empty the cell so that ArchivesSpace makes one up."),
	Refused: badRefID,
}

func badRefID(r sheet.Refusal) *sheet.Fault {
	switch {
	case r.FieldCode != "ref_id":
		return nil
	case r.Cause == spreadsheet.Repeated && r.Other == 0:
		f := r.Because("the collection has a component with %s already", r.Cell).AskForCell()
		f.Remedy = "If the row has been loaded before, delete it from the sheet. Otherwise change the ref id."
		return f
	case r.Cause == spreadsheet.Repeated:
		f := r.Because("%s is that of row %d too", r.Cell, r.Other).AskForCell()
		return f.Write(finding.Inferred, fmt.Sprintf("%s-%d", r.Text(), r.Row.Number))
	case r.Violates(model.BadRefID):
		allowed := strings.Map(func(char rune) rune {
			switch {
			case unicode.Is(unicode.Mn, char): // an accent
				return -1
			case chars.RefusedInRefID(char):
				return '_'
			}
			return char
		}, norm.NFD.String(r.Text()))
		if r.IsTaken(allowed) {
			allowed = fmt.Sprintf("%s-%d", allowed, r.Row.Number)
		}
		return r.Because("%s has a character that is not allowed", r.Cell).AskForCell().Write(finding.Inferred, allowed)
	}
	return nil
}

// TooLong reports that a cell is longer than its field.
var TooLong = &sheet.Rule{
	Rule: rule.Blocker("sheet-too-long", "A cell is longer than its field",
		"Most short fields take 255 characters, a title 8,192 and a note 65,000. The row is rejected, or created "+
			"without the container, agent, subject or digital object. A note that is too long stops the whole load.",
		"Shorten the text, and put the rest into a note."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if !r.Violates(model.TooLong, model.TooLongForColumn, model.TooManyBytes, model.ListValueTooLong,
			model.DisplayStringTooLong) {
			return nil
		}
		f := r.Because("%s is longer than %s characters", r.Cell, cmp.Or(r.Violation.Param, "255")).AskForCell()
		switch column := r.Column(); {
		case r.Violates(model.DisplayStringTooLong):
			f = r.Because("its title and dates together are longer than %s characters", r.Violation.Param).AskForCell()
		case column.Is(sheet.ExtentGroup, "dimensions") && r.CanTakeNote("dimensions"):
			f.Mend(finding.Certain, "Moved the dimensions into a note.", r.MoveTo("n_dimensions", r.Text())...)
		case column.Is(sheet.DateGroup, "expression") && r.CanTakeNote("odd") && r.Beside("begin").Text() != "":
			f.Mend(finding.Certain, "Moved the date's wording into a general note, and kept its begin and end.",
				r.MoveTo("n_odd", "Date: "+r.Text())...)
		}
		return f
	},
}

// FourByte reports that a cell has a character that the database cannot store.
var FourByte = &sheet.Rule{
	Rule: rule.Blocker("sheet-character", "A cell has a character that the database cannot store",
		"The usual database cannot store emoji and some rare scripts, other than in notes. The row is rejected, or "+
			"created without the part. Use --utf8mb4 if yours can.",
		"Take the character out, or describe it in words."),
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if !r.Violates(model.FourByteCharacter) {
			return nil
		}
		char := []rune(r.Violation.Value[chars.FirstFourByte(r.Violation.Value):])[0]
		return r.Because("%s has the character %c (%U), which the database cannot store",
			r.Cell, char, char).AskForCell()
	},
}

// OtherRefusal reports that the importer refuses a cell for another reason.
var OtherRefusal = &sheet.Rule{
	Rule: rule.Loss("sheet-invalid", "The importer refuses a cell for another reason",
		"The finding gives the importer's own words.",
		"Correct the cell."),
	Refused: func(r sheet.Refusal) *sheet.Fault { return r.Because("the importer refuses %s", r.Cell).AskForCell() },
}
