package sheets

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// asCode writes a text as field codes are written: "Unit ID" as "unit_id".
func asCode(text string) string { return strings.Join(suggest.Words(text), "_") }

// unmarkedCodeRow returns the number of the row that holds field codes, whatever its first cell says, or zero.
func (s *sheet) unmarkedCodeRow(rows []table.Row) int {
	const fewest = 3
	i, known := table.FindHeader(rows, func(text string) bool {
		return s.columns[asCode(text)].group != nil
	})
	isHeading := func(c table.Cell) bool { return isHeadingText(c.Text) }
	if known < fewest || slices.ContainsFunc(rows[i].Cells, isHeading) {
		return 0
	}
	return i + 1
}

var fieldCodes = &sheetRule{
	Rule: rule.Blocker("sheet-field-codes", "The importer finds no row of field codes",
		`It looks for the row whose first cell says "ArchivesSpace field code", and reads the columns by the codes `+
			"in that row. The template has it as row 1, which in the workbook is easy to delete by mistake.",
		"Copy the template's row of field codes to the top of the sheet, and keep the template's first column."),
	stage: layoutStage,
	find: func(s *sheet) []*fault {
		if s.load.CodeRow > 0 {
			return nil
		}
		row := s.unmarkedCodeRow(s.page.Rows)
		if row == 0 {
			f := faultAt(1, -1, "Nothing is loaded: the sheet has no row of field codes.")
			f.importer = s.load.Stop
			return []*fault{f}
		}
		f := faultAt(row, 0, "Nothing is loaded: row %d has the field codes, but its first cell does not say %q.",
			row, s.template)
		f.importer = s.load.Stop
		marker := edit{row: row, text: string(s.template) + " (please don't edit this row)"}
		f.mend(finding.Certain, "Marked the row of field codes.", marker)
		first := strings.TrimSpace(s.page.Rows[row-1].Cell(0).Text)
		if first != "" && !strings.Contains(asCode(first), "field_code") {
			f.repair.shift, f.repair.message = true, "Put back the template's first column, "+
				"which marks the field codes."
		}
		return []*fault{f}
	},
}

// rowsWithText returns the rows that have text in the column at an index.
func (s *sheet) rowsWithText(index int) []*spreadsheet.Row {
	return slices.DeleteFunc(slices.Clone(s.rows), func(row *spreadsheet.Row) bool {
		return index >= len(row.Cells) || row.Cells[index] == ""
	})
}

// merge returns the edits that move a column's text under a field code, and whether no row has other text there.
// A note can take the text as a further paragraph.
func (s *sheet) merge(index int, code string) (edits []edit, ok bool) {
	if _, exists := s.indexes[code]; !exists {
		return []edit{{row: s.load.CodeRow, index: index, text: code}}, true
	}
	edits = []edit{{row: s.load.CodeRow, index: index}}
	for _, row := range s.rowsWithText(index) {
		c, text := s.at(row, code), row.Cells[index]
		switch {
		case c.text() == text:
		case c.text() == "", c.column().field.code == "n", code == "processing_note":
			edits = append(edits, c.add(text))
		default:
			return nil, false
		}
		edits = append(edits, edit{row: row.Number, index: index})
	}
	return edits, true
}

var repeatedCode = &sheetRule{
	Rule: rule.Blocker("sheet-repeated-code", "Two columns have the same field code",
		"The importer refuses the whole sheet. A further date, extent, container, language or agent needs the next "+
			`number in its codes, as in "begin_3". There is only one column for each type of note.`,
		"Give the second column the next number, or move its text to the first and delete it."),
	stage: layoutStage,
	find: func(s *sheet) (faults []*fault) {
		for i, code := range s.load.Codes {
			if code == "" || s.indexes[code] == i {
				continue
			}
			f := faultAt(s.load.CodeRow, i, "Nothing is loaded: the columns %s and %s both have the field code %s.",
				table.ColumnLetters(s.indexes[code]), table.ColumnLetters(i), finding.Quote(code))
			f.code, f.importer = code, s.load.Stop
			// A copied group of columns is a further date or agent, and must not fill the gaps of the first.
			g := s.columns[code].group
			if edits, ok := s.merge(i, code); ok && (g == nil || !g.numbered() || len(edits) == 1) {
				f.mend(finding.Certain, "Joined the two columns "+finding.Quote(code)+".", edits...)
			} else if free := s.nextCode(code); free != "" {
				f.mend(finding.Inferred,
					"Numbered the second column "+finding.Quote(code)+" as "+finding.Quote(free)+".",
					edit{row: s.load.CodeRow, index: i, text: free})
			}
			faults = append(faults, s.askForCode(f))
		}
		return faults
	},
}

// nextCode returns the code of the same field in the first later group that has no column for it, or "".
func (s *sheet) nextCode(code string) string {
	c := s.columns[code]
	for number := c.number + 1; c.group != nil && c.group.numbered() && number <= mostGroups; number++ {
		next := c.group.code(c.field.code, number)
		if _, taken := s.indexes[next]; !taken {
			return next
		}
	}
	return ""
}

// askForCode asks where the text of the fault's column belongs.
func (s *sheet) askForCode(f *fault) *fault {
	letters := table.ColumnLetters(f.index)
	f.question = &question{
		about: []string{cmp.Or(f.code, letters)},
		text:  "Which field code should column " + letters + ` have? "n_odd" makes a general note of it.`,
		read: func(answer string) ([]edit, error) {
			if s.columns[answer].group == nil {
				return nil, errors.New("the importer has no such field code")
			}
			edits, ok := s.merge(f.index, answer)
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

var unknownColumn = &sheetRule{
	Rule: rule.Loss("sheet-unknown-column", "The importer ignores a column",
		"It reads only the columns whose field codes it knows, exactly as the template spells them, and says nothing "+
			"of the others. Locations and container profiles cannot be loaded with this template.",
		`Give the column one of the template's field codes. "n_odd" makes a general note of it.`),
	stage: layoutStage,
	find: func(s *sheet) (faults []*fault) {
		width := 0
		for _, row := range s.rows {
			width = max(width, len(row.Cells))
		}
		for i := 1; i < width; i++ {
			code := ""
			if i < len(s.load.Codes) {
				code = s.load.Codes[i]
			}
			if s.columns[code].group != nil {
				continue
			}
			rows := slices.DeleteFunc(s.rowsWithText(i), func(row *spreadsheet.Row) bool {
				return !slices.Contains(row.Unused, i)
			})
			if len(rows) > 0 {
				faults = append(faults, s.ignoredColumn(i, code, rows))
			}
		}
		return faults
	},
}

func (s *sheet) ignoredColumn(index int, code string, rows []*spreadsheet.Row) *fault {
	why := "it has no field code"
	if code != "" {
		why = "the importer has no field code " + finding.Quote(code)
	}
	f := faultAt(s.load.CodeRow, index, "Column %s is dropped, with %s such as %s in row %d: %s.",
		table.ColumnLetters(index),
		describe.Count(len(rows), "cell"), finding.Quote(rows[0].Cells[index]), rows[0].Number, why)
	f.code = code
	s.askForCode(f)
	likely, certainty := s.likelyCode(code)
	if likely == "" {
		return f
	}
	f.remedy = "Change the field code to " + finding.Quote(likely) + ", if that is what is meant."
	// A representative file is always published, which a thumbnail need not have been.
	if edits, ok := s.merge(index, likely); ok && (code != "thumbnail" || s.allTrue(rows, "thumbnail_publish")) {
		f.mend(certainty, "Put the column "+finding.Quote(code)+" under "+finding.Quote(likely)+".",
			edits...).suggest(likely)
	}
	return f
}

func (s *sheet) allTrue(rows []*spreadsheet.Row, code string) bool {
	return !slices.ContainsFunc(rows, func(row *spreadsheet.Row) bool {
		return !spreadsheet.IsTrue(row.Cell(code), s.site.Release)
	})
}

// likelyCode returns the field code that another most likely means, or "".
func (s *sheet) likelyCode(code string) (string, finding.Certainty) {
	if plain := asCode(code); s.columns[plain].group != nil {
		return plain, finding.Certain
	}
	if former := formerCodes[code]; former != "" {
		return former, finding.Inferred
	}
	// Codes that differ in a number or in their first letter mean different things, however alike they look.
	numbers := func(text string) string { return strings.Map(keepDigit, text) }
	free := slices.DeleteFunc(slices.Sorted(maps.Keys(s.columns)), func(known string) bool {
		_, taken := s.indexes[known]
		return taken || code == "" || !strings.EqualFold(known[:1], code[:1]) || numbers(known) != numbers(code)
	})
	return suggest.Misspelt(code, free), finding.Inferred
}

func keepDigit(r rune) rune {
	if r < '0' || r > '9' {
		return -1
	}
	return r
}
