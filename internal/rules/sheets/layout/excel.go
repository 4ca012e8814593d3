package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/table"
)

var dittoMarks = []string{`"`, `''`, `""`, "”", "“", "〃", "„", `-"-`, "ditto", "do.", "same as above"}

func isDitto(text string) bool {
	return len(text) < 20 && slices.Contains(dittoMarks, strings.ToLower(text))
}

// Ditto reports that a ditto mark is loaded as it is.
var Ditto = &sheet.Rule{
	Rule: rule.Loss("sheet-ditto", "A ditto mark is loaded as it is",
		"The importer reads each row by itself. A ditto mark becomes a title, a box number or a new type of "+
			"container.",
		"Repeat the text from the row above."),
	Stage: sheet.LayoutStage,
	Filled: func(c sheet.Cell) *sheet.Fault {
		if !isDitto(c.Text()) {
			return nil
		}
		above, ok := c.Above()
		for ok && isDitto(above.Text()) {
			above, ok = above.Above()
		}
		f := c.Faultf("The %s in %s is a ditto mark, which the importer takes literally.", c.Column().Name,
			sheet.Address(c.Row.Number, c.Index())).AskForCell()
		if ok {
			f.Write(finding.Inferred, above.Text())
		}
		return f
	},
}

// isLabel reports whether a column holds what names a thing, and so is no place for a date.
func isLabel(c sheet.Column) bool {
	return c.Is(sheet.ContainerGroup, "indicator_1", "indicator_2", "indicator_3", "barcode") ||
		c.Is(sheet.ExtentGroup, "number") ||
		c.Is(sheet.ComponentGroup, "unit_id", "ref_id") || c.Is(sheet.ObjectGroup, "id")
}

// DateCell reports that a date cell of a workbook is stored as a timestamp.
var DateCell = &sheet.Rule{
	Rule: rule.Loss("sheet-date-cell", "A date cell of a workbook is stored as a timestamp",
		`Whatever the cell shows, the importer stores "1950-03-04T00:00:00+00:00", and the public sees that. A year `+
			`typed into a cell with a date format becomes a day in 1905, and "9-10" a day in this year.`,
		"Format the column as text, and type the values again."),
	Stage: sheet.LayoutStage,
	Filled: func(c sheet.Cell) *sheet.Fault {
		stored, column := c.Stored(), c.Column()
		if !stored.IsDate() && stored.Type != table.Clock {
			return nil
		}
		f := c.Faultf("%s shows %s, and is stored as %s.",
			sheet.Address(c.Row.Number, c.Index()), finding.Quote(stored.Text),
			finding.Quote(c.Text())).AskForCell()
		const firstYear = 1000
		today := c.Sheet.Site.Today
		switch {
		case stored.Type == table.Clock, isLabel(column):
			return f
		case column.IsRestrictionDay():
			if stored.Type == table.Day && stored.Number > float64(today.Year()+200) {
				f.Write(finding.Certain, stored.Value())
			}
			return f
		case stored.Number >= firstYear && stored.Number <= float64(today.Year()) &&
			!c.Sheet.Habits().IsNear(stored.Time().Year()):
			f.Message += " It may be the year " + table.Cell{Type: table.Number, Number: stored.Number}.Value() + "."
			return f
		case stored.Time().After(today): // Excel has supplied a century or a year
			return f
		case column.IsDay():
			return f.Write(finding.Certain, stored.Value())
		}
		return f.Write(finding.Certain, stored.Text)
	},
}

// NumberCell reports that a number or a formula is not loaded as it was meant.
var NumberCell = &sheet.Rule{
	Rule: rule.Loss("sheet-number-cell", "A number or a formula is not loaded as it was meant",
		"The importer takes the value behind a cell, and not what it shows: 007 is 7, and 1.10 is 1.1. A formula "+
			"gives its saved result, even #N/A. Excel shortens a long barcode to 3.9E+13, and its digits are then "+
			"lost.",
		"Format the column as text, and type the value again."),
	Stage: sheet.LayoutStage,
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		for _, row := range s.Load.Rows {
			for i, stored := range s.Page.Rows[row.Number-1].Cells {
				if stored.Type == table.NoResult && i < len(s.Load.Codes) && s.Columns[s.Load.Codes[i]].Group != nil {
					c := s.At(row, s.Load.Codes[i])
					f := c.Faultf("%s is a formula with no saved result, and is read as empty.", c)
					f.Remedy = "Open the workbook in a spreadsheet program and save it again."
					faults = append(faults, f)
				}
			}
		}
		return faults
	},
	Filled: func(c sheet.Cell) *sheet.Fault {
		stored, column := c.Stored(), c.Column()
		isWords := isLabel(column) && column.Group != sheet.ExtentGroup || column.Is(sheet.ComponentGroup, "title")
		switch {
		case stored.Damage() == table.ErrorValue:
			return c.Faultf("%s is the error of a formula.", c).AskForCell()
		case isLabel(column) && (stored.Damage() == table.DigitsLost && stored.Type != table.Number ||
			strings.Contains(c.Text(), "e+")):
			return c.Faultf("%s is a number that Excel has shortened.", c).AskForCell()
		case stored.Type == table.Number && isWords && strings.TrimSpace(stored.Text) != c.Text() &&
			stored.Damage() == table.Sound:
			return c.Faultf("%s shows %s, and is stored as %s.",
				sheet.Address(c.Row.Number, c.Index()), finding.Quote(stored.Text),
				finding.Quote(c.Text())).Write(finding.Certain, strings.TrimSpace(stored.Text))
		}
		return nil
	},
}

var dayAndMonth = regexp.MustCompile(`^(?:\d{1,2}-` + sheet.MonthNames + `|` + sheet.MonthNames + `-\d{1,2})$`)

// ExcelDate reports that Excel has turned a number into a date.
var ExcelDate = &sheet.Rule{
	Rule: rule.Loss("sheet-number-became-date", "Excel has turned a number into a date",
		`Excel takes "9-10" for a date, and saves it in a CSV file as "9-Oct" or "10-Sep". The importer stores that.`,
		"Format the column as text, and type the number again."),
	Stage: sheet.SpellingStage,
	Filled: func(c sheet.Cell) *sheet.Fault {
		if !isLabel(c.Column()) || !dayAndMonth.MatchString(c.Text()) {
			return nil
		}
		return c.Faultf("%s looks like a number that Excel has turned into a date.", c).AskForCell()
	},
}

// Garbled reports that a cell's accents are garbled.
var Garbled = &sheet.Rule{
	Rule: rule.Loss("sheet-garbled", "A cell's accents are garbled",
		`Text in UTF-8 that was opened as Windows-1252 and saved again has "Ã©" for "é". The importer stores it so.`,
		"Correct the text, or go back to the file from which it was copied."),
	Stage: sheet.SpellingStage,
	Filled: func(c sheet.Cell) *sheet.Fault {
		found, meant := charset.Garbled(c.Text())
		if found == "" {
			return nil
		}
		f := c.Faultf("%s has %s, which was most likely %s.", c, finding.Quote(found), finding.Quote(meant))
		return f.Write(finding.Inferred, charset.Ungarble(c.Text()))
	},
}
