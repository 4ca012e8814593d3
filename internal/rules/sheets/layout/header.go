package layout

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// FieldCodes reports that the importer finds no row of field codes.
var FieldCodes = &sheet.Rule{
	Rule: rule.Blocker("sheet-field-codes", "The importer finds no row of field codes",
		`It looks for the row whose first cell says "ArchivesSpace field code", and reads the columns by the codes `+
			"in that row. The template has it as row 1, which in the workbook is easy to delete by mistake.",
		"Copy the template's row of field codes to the top of the sheet, and keep the template's first column."),
	Stage: sheet.LayoutStage,
	Find: func(s *sheet.Sheet) []*sheet.Fault {
		if s.Load.CodeRow > 0 {
			return nil
		}
		row := s.UnmarkedCodeRow(s.Page.Rows)
		if row == 0 {
			f := sheet.FaultAt(1, -1, "Nothing is loaded: the sheet has no row of field codes.")
			f.Importer = s.Load.Stop
			return []*sheet.Fault{f}
		}
		f := sheet.FaultAt(row, 0, "Nothing is loaded: row %d has the field codes, but its first cell does not say %q.",
			row, s.Template)
		f.Importer = s.Load.Stop
		marker := sheet.Edit{Row: row, Text: string(s.Template) + " (please don't edit this row)"}
		f.Mend(finding.Certain, "Marked the row of field codes.", marker)
		first := strings.TrimSpace(s.Page.Rows[row-1].Cell(0).Text)
		if first != "" && !strings.Contains(sheet.AsCode(first), "field_code") {
			f.Repair.Shift, f.Repair.Message = true, "Put back the template's first column, "+
				"which marks the field codes."
		}
		return []*sheet.Fault{f}
	},
}

// rowsWithText returns the rows that have text in the column at an index.
func rowsWithText(s *sheet.Sheet, index int) []*spreadsheet.Row {
	return slices.DeleteFunc(slices.Clone(s.Rows), func(row *spreadsheet.Row) bool {
		return index >= len(row.Cells) || row.Cells[index] == ""
	})
}

// merge returns the edits that move a column's text under a field code, and whether no row has other text there.
// A note can take the text as a further paragraph.
func merge(s *sheet.Sheet, index int, code string) (edits []sheet.Edit, ok bool) {
	if _, exists := s.Indexes[code]; !exists {
		return []sheet.Edit{{Row: s.Load.CodeRow, Index: index, Text: code}}, true
	}
	edits = []sheet.Edit{{Row: s.Load.CodeRow, Index: index}}
	for _, row := range rowsWithText(s, index) {
		c, text := s.At(row, code), row.Cells[index]
		switch {
		case c.Text() == text:
		case c.Text() == "", c.Column().Code == "n", code == "processing_note":
			edits = append(edits, c.Add(text))
		default:
			return nil, false
		}
		edits = append(edits, sheet.Edit{Row: row.Number, Index: index})
	}
	return edits, true
}

// RepeatedCode reports that two columns have the same field code.
var RepeatedCode = &sheet.Rule{
	Rule: rule.Blocker("sheet-repeated-code", "Two columns have the same field code",
		"The importer refuses the whole sheet. A further date, extent, container, language or agent needs the next "+
			`number in its codes, as in "begin_3". There is only one column for each type of note.`,
		"Give the second column the next number, or move its text to the first and delete it."),
	Stage: sheet.LayoutStage,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for i, code := range s.Load.Codes {
			if code == "" || s.Indexes[code] == i {
				continue
			}
			f := sheet.FaultAt(s.Load.CodeRow, i,
				"Nothing is loaded: the columns %s and %s both have the field code %s.",
				table.ColumnLetters(s.Indexes[code]), table.ColumnLetters(i), finding.Quote(code))
			f.Code, f.Importer = code, s.Load.Stop
			// A copied group of columns is a further date or agent, and must not fill the gaps of the first.
			g := s.Columns[code].Group
			if edits, ok := merge(s, i, code); ok && (g == nil || !g.Numbered() || len(edits) == 1) {
				f.Mend(finding.Certain, "Joined the two columns "+finding.Quote(code)+".", edits...)
			} else if free := nextCode(s, code); free != "" {
				f.Mend(finding.Inferred,
					"Numbered the second column "+finding.Quote(code)+" as "+finding.Quote(free)+".",
					sheet.Edit{Row: s.Load.CodeRow, Index: i, Text: free})
			}
			faults = append(faults, askForCode(s, f))
		}
		return faults
	},
}

// nextCode returns the code of the same field in the first later group that has no column for it, or "".
func nextCode(s *sheet.Sheet, code string) string {
	c := s.Columns[code]
	for number := c.Number + 1; c.Group != nil && c.Group.Numbered() && number <= sheet.MostGroups; number++ {
		next := c.Group.Code(c.Code, number)
		if _, taken := s.Indexes[next]; !taken {
			return next
		}
	}
	return ""
}

// askForCode asks where the text of the fault's column belongs.
func askForCode(s *sheet.Sheet, f *sheet.Fault) *sheet.Fault {
	letters := table.ColumnLetters(f.Index)
	f.Question = &sheet.Question{
		About: []string{cmp.Or(f.Code, letters)},
		Text:  "Which field code should column " + letters + ` have? "n_odd" makes a general note of it.`,
		Read: func(answer string) ([]sheet.Edit, error) {
			if s.Columns[answer].Group == nil {
				return nil, errors.New("the importer has no such field code")
			}
			edits, ok := merge(s, f.Index, answer)
			if !ok {
				return nil, errors.New("that column has other text in some of the same rows")
			}
			return edits, nil
		},
	}
	return f
}

// formerCodes gives the columns of today for those of templates before release 4.0.
var formerCodes = map[string]string{
	"digital_object_link": "nonrep_file_uri", "digital_object_link_publish": "nonrep_publish",
	"thumbnail": "rep_file_uri",
}

// UnknownColumn reports that the importer ignores a column.
var UnknownColumn = &sheet.Rule{
	Rule: rule.Loss("sheet-unknown-column", "The importer ignores a column",
		"It reads only the columns whose field codes it knows, exactly as the template spells them, and says nothing "+
			"of the others. Locations and container profiles cannot be loaded with this template.",
		`Give the column one of the template's field codes. "n_odd" makes a general note of it.`),
	Stage: sheet.LayoutStage,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		width := 0
		for _, row := range s.Rows {
			width = max(width, len(row.Cells))
		}
		for i := 1; i < width; i++ {
			code := ""
			if i < len(s.Load.Codes) {
				code = s.Load.Codes[i]
			}
			if s.Columns[code].Group != nil {
				continue
			}
			rows := slices.DeleteFunc(rowsWithText(s, i), func(row *spreadsheet.Row) bool {
				return !slices.Contains(row.Unused, i)
			})
			if len(rows) > 0 {
				faults = append(faults, ignoredColumn(s, i, code, rows))
			}
		}
		return faults
	},
}

func ignoredColumn(s *sheet.Sheet, index int, code string, rows []*spreadsheet.Row) *sheet.Fault {
	why := "it has no field code"
	if code != "" {
		why = "the importer has no field code " + finding.Quote(code)
	}
	f := sheet.FaultAt(s.Load.CodeRow, index, "Column %s is dropped, with %s such as %s in row %d: %s.",
		table.ColumnLetters(index),
		describe.Count(len(rows), "cell"), finding.Quote(rows[0].Cells[index]), rows[0].Number, why)
	f.Code = code
	askForCode(s, f)
	likely, certainty := likelyCode(s, code)
	if likely == "" {
		return f
	}
	f.Remedy = "Change the field code to " + finding.Quote(likely) + ", if that is what is meant."
	// A representative file is always published, which a thumbnail need not have been.
	if edits, ok := merge(s, index, likely); ok && (code != "thumbnail" || allTrue(s, rows, "thumbnail_publish")) {
		f.Mend(certainty, "Put the column "+finding.Quote(code)+" under "+finding.Quote(likely)+".",
			edits...).Suggest(likely)
	}
	return f
}

func allTrue(s *sheet.Sheet, rows []*spreadsheet.Row, code string) bool {
	return !slices.ContainsFunc(rows, func(row *spreadsheet.Row) bool {
		return !spreadsheet.IsTrue(row.Cell(code), s.Site.Release)
	})
}

// likelyCode returns the field code that another most likely means, or "".
func likelyCode(s *sheet.Sheet, code string) (string, finding.Certainty) {
	if plain := sheet.AsCode(code); s.Columns[plain].Group != nil {
		return plain, finding.Certain
	}
	if former := formerCodes[code]; former != "" {
		return former, finding.Inferred
	}
	// Codes that differ in a number or in their first letter mean different things, however alike they look.
	numbers := func(text string) string { return strings.Map(sheet.KeepDigit, text) }
	free := slices.DeleteFunc(slices.Sorted(maps.Keys(s.Columns)), func(known string) bool {
		_, taken := s.Indexes[known]
		return taken || code == "" || !strings.EqualFold(known[:1], code[:1]) || numbers(known) != numbers(code)
	})
	return suggest.Misspelt(code, free), finding.Inferred
}
