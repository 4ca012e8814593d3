package sheets

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/table"
)

// formRules are those under which the importer never gets to see the cells as a person does.
var formRules = []*sheetRule{encoding, separator, quote, lineEnds, notFirst}

// ofForm returns a find that has nothing to say once the file is to be written anew.
func ofForm(find func(*sheet) []*fault) func(*sheet) []*fault {
	return func(s *sheet) []*fault {
		if s.rewritten {
			return nil
		}
		return find(s)
	}
}

func (f *fault) rewrite(message string) *fault {
	f.repair = &repair{certainty: finding.Certain, message: message, rewrite: true}
	return f
}

func systemError(message string) string {
	return "Processing stopped at row 0 [Some system error has occurred  [" + message + "].]"
}

var encoding = &sheetRule{
	Rule: rule.Blocker("sheet-encoding", "The sheet is not saved as UTF-8",
		"The importer refuses the whole file at the first character that is not UTF-8. Excel's plain CSV is "+
			`Windows-1252, and its "Unicode Text" is UTF-16.`,
		`Save the sheet as "CSV UTF-8", or as an Excel workbook.`),
	stage: layoutStage,
	find: ofForm(func(s *sheet) []*fault {
		e := s.file.Encoding
		if s.file.Workbook || e.Name == charset.UTF8 {
			return nil
		}
		line := 1 + table.CountLines(s.file.Text[:min(e.First, len(s.file.Text))])
		row := slices.IndexFunc(s.page.Rows, func(r table.Row) bool { return r.Line > line })
		if row < 0 {
			row = len(s.page.Rows)
		}
		f := faultAt(row, -1, "Nothing is loaded: the file is saved as %s, not as UTF-8.", e.Name)
		f.importer = systemError(fmt.Sprintf("Invalid byte sequence in UTF-8 in line %d.", line))
		if e.Doubtful {
			f.message = "Nothing is loaded: the file is not saved as UTF-8, and its encoding cannot be told."
			f.remedy = charset.Remedy
			return []*fault{f}
		}
		return []*fault{f.rewrite("Converted the file from " + e.Name + " to UTF-8.")}
	}),
}

var separator = &sheetRule{
	Rule: rule.Blocker("sheet-separator", "The cells are not separated by commas",
		"The importer then takes each row for one cell, and skips it as a heading. Excel writes semicolons wherever "+
			"the decimal mark is a comma.",
		"Run preflight fix, or save the sheet as an Excel workbook."),
	stage: layoutStage,
	find: ofForm(func(s *sheet) []*fault {
		name := map[byte]string{';': "semicolons", '\t': "tabs", '|': "bars"}[s.file.Delimiter]
		if name == "" {
			return nil
		}
		f := faultAt(1, -1, "Nothing is loaded: the cells are separated by %s, not by commas.", name)
		f.importer = "Error(s) parsing spreadsheet: No processible data rows found!"
		return []*fault{f.rewrite("Separated the cells by commas in place of " + name + ".")}
	}),
}

var quote = &sheetRule{
	Rule: rule.Blocker("sheet-quote", "A quotation mark is out of place",
		"In CSV, a cell that holds a quotation mark must stand in quotation marks itself, with the inner one "+
			"doubled. The importer refuses the whole file for any other. It also refuses a first cell in quotation "+
			"marks after a byte-order mark.",
		`Put the whole cell in quotation marks and double those inside it, as in "12"" records".`),
	stage: layoutStage,
	find: ofForm(func(s *sheet) (faults []*fault) {
		if s.file.Encoding.Marked && !s.file.Encoding.Wide() && strings.HasPrefix(s.file.Text, `"`) {
			f := faultAt(1, 0, "Nothing is loaded: the file starts with a byte-order mark and then a quotation mark.")
			f.importer, f.remedy = systemError("Illegal quoting in line 1."), "Run preflight fix."
			faults = append(faults, f.rewrite("Took the quotation marks off the cells that need none."))
		}
		for _, syntax := range s.file.Faults {
			if syntax.Index < 0 {
				continue
			}
			f := faultAt(syntax.Row, syntax.Index, "Nothing is loaded, because of %s. %s",
				address(syntax.Row, syntax.Index), syntax.Message)
			f.importer = systemError(syntax.RubyError)
			if syntax.Settled {
				f.rewrite("Quoted the cell properly.")
			}
			faults = append(faults, f)
		}
		return faults
	}),
}

var lineEnds = &sheetRule{
	Rule: rule.Blocker("sheet-line-ends", "The rows end in different ways",
		"The importer expects every row to end as the first line does, and otherwise refuses the whole file. Files "+
			"that were pasted together often mix Windows and Unix line ends.",
		"Save the file again from a spreadsheet program."),
	stage: layoutStage,
	find: ofForm(func(s *sheet) []*fault {
		i := slices.IndexFunc(s.file.Faults, func(syntax table.SyntaxFault) bool { return syntax.Index < 0 })
		if i < 0 {
			return nil
		}
		f := faultAt(s.file.Faults[i].Row, -1, "Nothing is loaded. %s", s.file.Faults[i].Message)
		f.importer = systemError(s.file.Faults[i].RubyError)
		return []*fault{f.rewrite("Gave every row the same line end.")}
	}),
}

var notFirst = &sheetRule{
	Rule: rule.Blocker("sheet-not-first", "The list is not on the workbook's first worksheet",
		"The importer reads the first worksheet, even a hidden one, and no other.",
		"Move the worksheet to the front. Save each further list as a workbook of its own."),
	stage: layoutStage,
	find: ofForm(func(s *sheet) []*fault {
		if len(s.file.Sheets) == 0 || s.file.Sheets[0].Name == s.page.Name {
			return nil
		}
		f := faultAt(1, -1, "Nothing is loaded: the list is on the worksheet %s, and the importer reads only %s.",
			finding.Quote(s.page.Name), finding.Quote(s.file.Sheets[0].Name))
		f.importer = "No header (field codes) row found; are you using the correct template?"
		return []*fault{f.rewrite("Moved the worksheet " + finding.Quote(s.page.Name) + " to the front.")}
	}),
}

var otherList = &sheetRule{
	Rule: rule.Loss("sheet-other-worksheet", "A further worksheet holds a list that is not loaded",
		"The importer reads the first worksheet of a workbook, and says nothing of the others. They are not checked.",
		"Save each further list as a workbook of its own."),
	byHand: true,
	find: func(s *sheet) (faults []*fault) {
		for _, page := range s.file.Sheets {
			codes := slices.IndexFunc(page.Rows, func(row table.Row) bool { return s.isMarker(row.Cell(0).Text) })
			isRecord := func(row table.Row) bool { return row.Cell(0).Blank() && !row.Blank() }
			if page.Name != s.page.Name && codes >= 0 && slices.ContainsFunc(page.Rows[codes:], isRecord) {
				faults = append(faults, faultAt(1, -1, "The worksheet %s holds a list too, which is not loaded.",
					finding.Quote(page.Name)))
			}
		}
		return faults
	},
}

var absentRow = &sheetRule{
	Rule: rule.Blocker("sheet-empty-row", "An empty row of a workbook ends the load",
		"A workbook stores nothing for an empty row that has no formatting. The importer takes that for the end of "+
			"the sheet, and reports success. In a CSV file, empty rows do no harm.",
		"Delete the empty row."),
	stage: layoutStage,
	find: ofForm(func(s *sheet) []*fault {
		row := 1 + slices.IndexFunc(s.page.Rows, func(r table.Row) bool { return r.Absent })
		if row == 0 || s.neverRead(row) == "" {
			return nil
		}
		f := faultAt(row, -1, "The load ends at the empty row %d%s.", row, s.neverRead(row))
		f.importer = s.load.Stop
		return []*fault{f.rewrite("Made the workbook store its empty rows, so that the importer reads on.")}
	}),
}
