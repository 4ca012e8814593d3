// Package layout holds the rules of a sheet's file, columns, rows and hierarchy.
package layout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/table"
)

// ofForm returns a find that has nothing to say once the file is to be written anew.
func ofForm(find func(*sheet.Sheet) []*sheet.Fault) func(*sheet.Sheet) []*sheet.Fault {
	return func(s *sheet.Sheet) []*sheet.Fault {
		if s.Rewritten {
			return nil
		}
		return find(s)
	}
}

func rewrite(f *sheet.Fault, message string) *sheet.Fault {
	f.Repair = &sheet.Repair{Certainty: finding.Certain, Message: message, Rewrite: true}
	return f
}

func systemError(message string) string {
	return "Processing stopped at row 0 [Some system error has occurred  [" + message + "].]"
}

// Encoding reports that the sheet is not saved as UTF-8.
var Encoding = &sheet.Rule{
	Rule: rule.Blocker("sheet-encoding", "The sheet is not saved as UTF-8",
		"The importer refuses the whole file at the first character that is not UTF-8. Excel's plain CSV is "+
			`Windows-1252, and its "Unicode Text" is UTF-16.`,
		`Save the sheet as "CSV UTF-8", or as an Excel workbook.`),
	Stage: sheet.LayoutStage,
	Find: ofForm(func(s *sheet.Sheet) []*sheet.Fault {
		e := s.File.Encoding
		if s.File.Workbook || e.Name == charset.UTF8 {
			return nil
		}
		line := 1 + table.CountLines(s.File.Text[:min(e.First, len(s.File.Text))])
		row := slices.IndexFunc(s.Page.Rows, func(r table.Row) bool { return r.Line > line })
		if row < 0 {
			row = len(s.Page.Rows)
		}
		f := sheet.FaultAt(row, -1, "Nothing is loaded: the file is saved as %s, not as UTF-8.", e.Name)
		f.Importer = systemError(fmt.Sprintf("Invalid byte sequence in UTF-8 in line %d.", line))
		if e.Doubtful {
			f.Message = "Nothing is loaded: the file is not saved as UTF-8, and its encoding cannot be told."
			f.Remedy = charset.Remedy
			return []*sheet.Fault{f}
		}
		return []*sheet.Fault{rewrite(f, "Converted the file from "+e.Name+" to UTF-8.")}
	}),
}

// Separator reports that the cells are not separated by commas.
var Separator = &sheet.Rule{
	Rule: rule.Blocker("sheet-separator", "The cells are not separated by commas",
		"The importer then takes each row for one cell, and skips it as a heading. Excel writes semicolons wherever "+
			"the decimal mark is a comma.",
		"Run preflight fix, or save the sheet as an Excel workbook."),
	Stage: sheet.LayoutStage,
	Find: ofForm(func(s *sheet.Sheet) []*sheet.Fault {
		name := map[byte]string{';': "semicolons", '\t': "tabs", '|': "bars"}[s.File.Delimiter]
		if name == "" {
			return nil
		}
		f := sheet.FaultAt(1, -1, "Nothing is loaded: the cells are separated by %s, not by commas.", name)
		f.Importer = "Error(s) parsing spreadsheet: No processible data rows found!"
		return []*sheet.Fault{rewrite(f, "Separated the cells by commas in place of "+name+".")}
	}),
}

// Quote reports that a quotation mark is out of place.
var Quote = &sheet.Rule{
	Rule: rule.Blocker("sheet-quote", "A quotation mark is out of place",
		"In CSV, a cell that holds a quotation mark must stand in quotation marks itself, with the inner one "+
			"doubled. The importer refuses the whole file for any other. It also refuses a first cell in quotation "+
			"marks after a byte-order mark.",
		`Put the whole cell in quotation marks and double those inside it, as in "12"" records".`),
	Stage: sheet.LayoutStage,
	Find: ofForm(func(s *sheet.Sheet) (faults []*sheet.Fault) {
		if s.File.Encoding.Marked && !s.File.Encoding.Wide() && strings.HasPrefix(s.File.Text, `"`) {
			f := sheet.FaultAt(1, 0,
				"Nothing is loaded: the file starts with a byte-order mark and then a quotation mark.")
			f.Importer, f.Remedy = systemError("Illegal quoting in line 1."), "Run preflight fix."
			faults = append(faults, rewrite(f, "Took the quotation marks off the cells that need none."))
		}
		for _, syntax := range s.File.Faults {
			if syntax.Index < 0 {
				continue
			}
			f := sheet.FaultAt(syntax.Row, syntax.Index, "Nothing is loaded, because of %s. %s",
				sheet.Address(syntax.Row, syntax.Index), syntax.Message)
			f.Importer = systemError(syntax.RubyError)
			if syntax.Settled {
				rewrite(f, "Quoted the cell properly.")
			}
			faults = append(faults, f)
		}
		return faults
	}),
}

// LineEnds reports that the rows end in different ways.
var LineEnds = &sheet.Rule{
	Rule: rule.Blocker("sheet-line-ends", "The rows end in different ways",
		"The importer expects every row to end as the first line does, and otherwise refuses the whole file. Files "+
			"that were pasted together often mix Windows and Unix line ends.",
		"Save the file again from a spreadsheet program."),
	Stage: sheet.LayoutStage,
	Find: ofForm(func(s *sheet.Sheet) []*sheet.Fault {
		i := slices.IndexFunc(s.File.Faults, func(syntax table.SyntaxFault) bool { return syntax.Index < 0 })
		if i < 0 {
			return nil
		}
		f := sheet.FaultAt(s.File.Faults[i].Row, -1, "Nothing is loaded. %s", s.File.Faults[i].Message)
		f.Importer = systemError(s.File.Faults[i].RubyError)
		return []*sheet.Fault{rewrite(f, "Gave every row the same line end.")}
	}),
}

// NotFirst reports that the list is not on the workbook's first worksheet.
var NotFirst = &sheet.Rule{
	Rule: rule.Blocker("sheet-not-first", "The list is not on the workbook's first worksheet",
		"The importer reads the first worksheet, even a hidden one, and no other.",
		"Move the worksheet to the front. Save each further list as a workbook of its own."),
	Stage: sheet.LayoutStage,
	Find: ofForm(func(s *sheet.Sheet) []*sheet.Fault {
		if len(s.File.Sheets) == 0 || s.File.Sheets[0].Name == s.Page.Name {
			return nil
		}
		f := sheet.FaultAt(1, -1, "Nothing is loaded: the list is on the worksheet %s, and the importer reads only %s.",
			finding.Quote(s.Page.Name), finding.Quote(s.File.Sheets[0].Name))
		f.Importer = "No header (field codes) row found; are you using the correct template?"
		return []*sheet.Fault{rewrite(f, "Moved the worksheet "+finding.Quote(s.Page.Name)+" to the front.")}
	}),
}

// OtherList reports that a further worksheet holds a list that is not loaded.
var OtherList = &sheet.Rule{
	Rule: rule.Loss("sheet-other-worksheet", "A further worksheet holds a list that is not loaded",
		"The importer reads the first worksheet of a workbook, and says nothing of the others. They are not checked.",
		"Save each further list as a workbook of its own."),
	ByHand: true,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for _, page := range s.File.Sheets {
			codes := slices.IndexFunc(page.Rows, func(row table.Row) bool { return s.IsMarker(row.Cell(0).Text) })
			isRecord := func(row table.Row) bool { return row.Cell(0).Blank() && !row.Blank() }
			if page.Name != s.Page.Name && codes >= 0 && slices.ContainsFunc(page.Rows[codes:], isRecord) {
				faults = append(faults, sheet.FaultAt(1, -1, "The worksheet %s holds a list too, which is not loaded.",
					finding.Quote(page.Name)))
			}
		}
		return faults
	},
}

// AbsentRow reports that an empty row of a workbook ends the load.
var AbsentRow = &sheet.Rule{
	Rule: rule.Blocker("sheet-empty-row", "An empty row of a workbook ends the load",
		"A workbook stores nothing for an empty row that has no formatting. The importer takes that for the end of "+
			"the sheet, and reports success. In a CSV file, empty rows do no harm.",
		"Delete the empty row."),
	Stage: sheet.LayoutStage,
	Find: ofForm(func(s *sheet.Sheet) []*sheet.Fault {
		row := 1 + slices.IndexFunc(s.Page.Rows, func(r table.Row) bool { return r.Absent })
		if row == 0 || s.NeverRead(row) == "" {
			return nil
		}
		f := sheet.FaultAt(row, -1, "The load ends at the empty row %d%s.", row, s.NeverRead(row))
		f.Importer = s.Load.Stop
		return []*sheet.Fault{rewrite(f, "Made the workbook store its empty rows, so that the importer reads on.")}
	}),
}
