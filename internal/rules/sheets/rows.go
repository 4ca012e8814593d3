package sheets

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var noRows = &sheetRule{
	Rule: rule.Blocker("sheet-no-rows", "The sheet has no rows to load",
		"Below the field codes it has only headings and empty rows.",
		"Fill in the rows, and leave their first cells empty."),
	byHand: true,
	find: func(s *sheet) []*fault {
		if s.load.CodeRow == 0 || len(s.rows) > 0 || slices.ContainsFunc(s.load.Rows, s.isSkippedRecord) {
			return nil
		}
		f := faultAt(s.load.CodeRow, -1, "Nothing is loaded: there is no row to load below the field codes.")
		f.importer = s.load.Stop
		return []*fault{f}
	},
}

// looksLikeRecord reports whether cells have what only the row of a record has: a depth, or the collection's name.
func (s *sheet) looksLikeRecord(text func(code string) string) bool {
	depth, collection := text("hierarchy"), s.load.Collection
	return depth != "" && prose.AllDigits(depth[:1]) || strings.HasPrefix(text("res_uri"), "/repositories/") ||
		collection.EADID != "" && text("ead") == collection.EADID ||
		text("ao_ref_id") != "" && !strings.Contains(text("ao_ref_id"), " ")
}

func (s *sheet) isSkippedRecord(row *spreadsheet.Row) bool {
	return row.Fate == spreadsheet.Skipped && s.looksLikeRecord(row.Cell)
}

// isHeadings reports whether a row is the template's row of column headings.
func (s *sheet) isHeadings(row *spreadsheet.Row) bool {
	return !s.looksLikeRecord(row.Cell) && slices.ContainsFunc(row.Cells, isHeadingText)
}

func isHeadingText(text string) bool {
	return strings.Contains(text, "*REQUIRED*") || text == "EAD ID" ||
		strings.HasPrefix(text, "Hierarchical Relationship")
}

// isLeftover reports whether a row is rejected and has only settings, as filling a column down too far leaves them.
// One with a depth that stands among the records is a record whose title was forgotten.
func (s *sheet) isLeftover(row *spreadsheet.Row) bool {
	return s.saysNothing(row) && (row.Cell("hierarchy") == "" || row.Number > s.lastRecord)
}

func (s *sheet) saysNothing(row *spreadsheet.Row) bool {
	for i, text := range row.Cells {
		if text != "" && !s.saysNothingAlone(s.codeAt(i)) {
			return false
		}
	}
	return row.Fate != spreadsheet.Created
}

func (s *sheet) saysNothingAlone(code string) bool {
	c := s.columns[code]
	return c.role >= setting || c.is(containerGroup, "cont_instance_type", "type_1") || c.is(extentGroup, "extent_type")
}

func emptied(row *spreadsheet.Row) (edits []edit) {
	for i, text := range row.Cells {
		if text != "" {
			edits = append(edits, edit{row: row.Number, index: i})
		}
	}
	return edits
}

var leftoverRow = &sheetRule{
	Rule: rule.Blocker("sheet-leftover-row", "A row holds no record, and the importer takes it for one",
		"Filling the EAD id or another column down too far leaves rows that are not quite empty. The importer "+
			"reports each as an error. So it does with the row of headings if its first cell is emptied, and it then "+
			"rejects every row below.",
		"Empty the row."),
	stage: layoutStage,
	find: func(s *sheet) (faults []*fault) {
		for _, row := range s.load.Rows {
			var f *fault
			switch {
			case row.Fate == spreadsheet.Skipped:
				continue
			case s.isHeadings(row):
				f = faultAt(row.Number, 0,
					"Row %d has the column headings, and is rejected as a record: its first cell is empty.",
					row.Number)
				f.remedy = `Write "Field name" in its first cell, as the template has.`
				f.mend(finding.Certain, "Marked the row as headings.", edit{row: row.Number, text: "Field name"})
			case s.isLeftover(row):
				f = faultAt(row.Number, -1, "Row %d is rejected: it has no title or date, only cells such as %s.",
					row.Number,
					finding.Quote(row.Cells[slices.IndexFunc(row.Cells, func(text string) bool { return text != "" })]))
				f.mend(finding.Certain, "Emptied a row that described nothing.", emptied(row)...)
				if row.Cell("hierarchy") != "" {
					f.repair.certainty = finding.Inferred
				}
			default:
				continue
			}
			f.importer = strings.Join(row.Errors, "; ")
			faults = append(faults, f)
		}
		return faults
	},
}

var rowSkipped = &sheetRule{
	Rule: rule.Blocker("sheet-row-skipped", "The importer skips a row without a word",
		"It takes any row with text in the first column for a heading, and reads nothing above the field codes. The "+
			"children of such a row join the parent before it.",
		"Empty the row's first cell."),
	stage: layoutStage,
	find: func(s *sheet) (faults []*fault) {
		for _, row := range s.page.Rows[:max(s.load.CodeRow-1, 0)] {
			text := func(code string) string {
				return strings.TrimSpace(row.Cell(s.columnIndex(code)).Text)
			}
			if s.looksLikeRecord(text) {
				f := faultAt(row.Number, -1, "Row %d is skipped: it stands above the field codes, which are in row %d.",
					row.Number, s.load.CodeRow)
				f.remedy = "Move the row to its place below the headings. " +
					"If the sheet has been sorted, check its whole order."
				faults = append(faults, f)
			}
		}
		for _, row := range s.load.Rows {
			if s.isSkippedRecord(row) {
				faults = append(faults, s.skipped(row))
			}
		}
		return faults
	},
}

// skipped asks about a row with a remark in its first cell, since people also use that to keep a row out.
func (s *sheet) skipped(row *spreadsheet.Row) *fault {
	remark := row.Cells[0]
	f := s.at(row, "").fault("%s is skipped: its first cell, %s, has the text %s.", rowName(row),
		address(row.Number, 0), finding.Quote(remark))
	load := []edit{{row: row.Number}}
	if s.template == spreadsheet.Components && !prose.AllDigits(remark) {
		load = append(load, s.at(row, "processing_note").add(remark))
	}
	choices := []string{"load it", "leave it out"}
	f.askToChoose("Is a row with "+finding.Quote(remark)+" in its first cell to be loaded?", choices,
		func(i int) []edit {
			return [][]edit{load, emptied(row)}[i]
		})
	if prose.AllDigits(remark) {
		f.question.text = "Are the rows with a number in their first cell to be loaded?"
		return f.shared("numbers").mend(finding.Inferred, "Took the number out of the first column.",
			load...).suggest(choices[0])
	}
	return f.shared(remark)
}
