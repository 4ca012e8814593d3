package layout

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// NoRows reports that the sheet has no rows to load.
var NoRows = &sheet.Rule{
	Rule: rule.Blocker("sheet-no-rows", "The sheet has no rows to load",
		"Below the field codes it has only headings and empty rows.",
		"Fill in the rows, and leave their first cells empty."),
	ByHand: true,
	Find: func(s *sheet.Sheet) []*sheet.Fault {
		if s.Load.CodeRow == 0 || len(s.Rows) > 0 || slices.ContainsFunc(s.Load.Rows, s.IsSkippedRecord) {
			return nil
		}
		f := sheet.FaultAt(s.Load.CodeRow, -1, "Nothing is loaded: there is no row to load below the field codes.")
		f.Importer = s.Load.Stop
		return []*sheet.Fault{f}
	},
}

// LeftoverRow reports that a row holds no record, and the importer takes it for one.
var LeftoverRow = &sheet.Rule{
	Rule: rule.Blocker("sheet-leftover-row", "A row holds no record, and the importer takes it for one",
		"Filling the EAD id or another column down too far leaves rows that are not quite empty. The importer "+
			"reports each as an error. So it does with the row of headings if its first cell is emptied, and it then "+
			"rejects every row below.",
		"Empty the row."),
	Stage: sheet.LayoutStage,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for _, row := range s.Load.Rows {
			var f *sheet.Fault
			switch {
			case row.Fate == spreadsheet.Skipped:
				continue
			case s.IsHeadings(row):
				f = sheet.FaultAt(row.Number, 0,
					"Row %d has the column headings, and is rejected as a record: its first cell is empty.",
					row.Number)
				f.Remedy = `Write "Field name" in its first cell, as the template has.`
				f.Mend(finding.Certain, "Marked the row as headings.", sheet.Edit{Row: row.Number, Text: "Field name"})
			case s.IsLeftover(row):
				f = sheet.FaultAt(row.Number, -1, "Row %d is rejected: it has no title or date, only cells such as %s.",
					row.Number,
					finding.Quote(row.Cells[slices.IndexFunc(row.Cells, func(text string) bool { return text != "" })]))
				f.Mend(finding.Certain, "Emptied a row that described nothing.", sheet.Emptied(row)...)
				if row.Cell("hierarchy") != "" {
					f.Repair.Certainty = finding.Inferred
				}
			default:
				continue
			}
			f.Importer = strings.Join(row.Errors, "; ")
			faults = append(faults, f)
		}
		return faults
	},
}

// RowSkipped reports that the importer skips a row without a word.
var RowSkipped = &sheet.Rule{
	Rule: rule.Blocker("sheet-row-skipped", "The importer skips a row without a word",
		"It takes any row with text in the first column for a heading, and reads nothing above the field codes. The "+
			"children of such a row join the parent before it.",
		"Empty the row's first cell."),
	Stage: sheet.LayoutStage,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for _, row := range s.Page.Rows[:max(s.Load.CodeRow-1, 0)] {
			text := func(code string) string {
				return strings.TrimSpace(row.Cell(s.ColumnIndex(code)).Text)
			}
			if s.LooksLikeRecord(text) {
				f := sheet.FaultAt(row.Number, -1,
					"Row %d is skipped: it stands above the field codes, which are in row %d.",
					row.Number, s.Load.CodeRow)
				f.Remedy = "Move the row to its place below the headings. " +
					"If the sheet has been sorted, check its whole order."
				faults = append(faults, f)
			}
		}
		for _, row := range s.Load.Rows {
			if s.IsSkippedRecord(row) {
				faults = append(faults, skipped(s, row))
			}
		}
		return faults
	},
}

// skipped asks about a row with a remark in its first cell, since people also use that to keep a row out.
func skipped(s *sheet.Sheet, row *spreadsheet.Row) *sheet.Fault {
	remark := row.Cells[0]
	f := s.At(row, "").Faultf("%s is skipped: its first cell, %s, has the text %s.", sheet.RowName(row),
		sheet.Address(row.Number, 0), finding.Quote(remark))
	load := []sheet.Edit{{Row: row.Number}}
	if s.Template == spreadsheet.Components && !prose.AllDigits(remark) {
		load = append(load, s.At(row, "processing_note").Add(remark))
	}
	choices := []string{"load it", "leave it out"}
	f.AskToChoose("Is a row with "+finding.Quote(remark)+" in its first cell to be loaded?", choices,
		func(i int) []sheet.Edit {
			return [][]sheet.Edit{load, sheet.Emptied(row)}[i]
		})
	if prose.AllDigits(remark) {
		f.Question.Text = "Are the rows with a number in their first cell to be loaded?"
		return f.Shared("numbers").Mend(finding.Inferred, "Took the number out of the first column.",
			load...).Suggest(choices[0])
	}
	return f.Shared(remark)
}
