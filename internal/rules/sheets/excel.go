package sheets

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/table"
)

var dittoMarks = []string{`"`, `''`, `""`, "”", "“", "〃", "„", `-"-`, "ditto", "do.", "same as above"}

func isDitto(text string) bool {
	return len(text) < 20 && slices.Contains(dittoMarks, strings.ToLower(text))
}

var ditto = &sheetRule{
	Rule: rule.Loss("sheet-ditto", "A ditto mark is loaded as it is",
		"The importer reads each row by itself. A ditto mark becomes a title, a box number or a new type of "+
			"container.",
		"Repeat the text from the row above."),
	stage: layoutStage,
	filled: func(c cell) *fault {
		if !isDitto(c.text()) {
			return nil
		}
		above, ok := c.above()
		for ok && isDitto(above.text()) {
			above, ok = above.above()
		}
		f := c.fault("The %s in %s is a ditto mark, which the importer takes literally.", c.column().name,
			address(c.row.Number, c.index())).askForCell()
		if ok {
			f.write(finding.Inferred, above.text())
		}
		return f
	},
}

// isLabel reports whether a column holds what names a thing, and so is no place for a date.
func (c column) isLabel() bool {
	return c.is(containerGroup, "indicator_1", "indicator_2", "indicator_3", "barcode") ||
		c.is(extentGroup, "number") ||
		c.is(componentGroup, "unit_id", "ref_id") || c.is(objectGroup, "id")
}

var dateCell = &sheetRule{
	Rule: rule.Loss("sheet-date-cell", "A date cell of a workbook is stored as a timestamp",
		`Whatever the cell shows, the importer stores "1950-03-04T00:00:00+00:00", and the public sees that. A year `+
			`typed into a cell with a date format becomes a day in 1905, and "9-10" a day in this year.`,
		"Format the column as text, and type the values again."),
	stage: layoutStage,
	filled: func(c cell) *fault {
		stored, column := c.stored(), c.column()
		if !stored.IsDate() && stored.Type != table.Clock {
			return nil
		}
		f := c.fault("%s shows %s, and is stored as %s.", address(c.row.Number, c.index()), finding.Quote(stored.Text),
			finding.Quote(c.text())).askForCell()
		const firstYear = 1000
		today := c.sheet.site.Today
		switch {
		case stored.Type == table.Clock, column.isLabel():
			return f
		case column.isRestrictionDay():
			if stored.Type == table.Day && stored.Number > float64(today.Year()+200) {
				f.write(finding.Certain, stored.Value())
			}
			return f
		case stored.Number >= firstYear && stored.Number <= float64(today.Year()) &&
			!c.sheet.habits().isNear(stored.Time().Year()):
			f.message += " It may be the year " + table.Cell{Type: table.Number, Number: stored.Number}.Value() + "."
			return f
		case stored.Time().After(today): // Excel has supplied a century or a year
			return f
		case column.isDay():
			return f.write(finding.Certain, stored.Value())
		}
		return f.write(finding.Certain, stored.Text)
	},
}

var numberCell = &sheetRule{
	Rule: rule.Loss("sheet-number-cell", "A number or a formula is not loaded as it was meant",
		"The importer takes the value behind a cell, and not what it shows: 007 is 7, and 1.10 is 1.1. A formula "+
			"gives its saved result, even #N/A. Excel shortens a long barcode to 3.9E+13, and its digits are then "+
			"lost.",
		"Format the column as text, and type the value again."),
	stage: layoutStage,
	find: func(s *sheet) (faults []*fault) {
		for _, row := range s.load.Rows {
			for i, stored := range s.page.Rows[row.Number-1].Cells {
				if stored.Type == table.NoResult && i < len(s.load.Codes) && s.columns[s.load.Codes[i]].group != nil {
					c := s.at(row, s.load.Codes[i])
					f := c.fault("%s is a formula with no saved result, and is read as empty.", c)
					f.remedy = "Open the workbook in a spreadsheet program and save it again."
					faults = append(faults, f)
				}
			}
		}
		return faults
	},
	filled: func(c cell) *fault {
		stored, column := c.stored(), c.column()
		isWords := column.isLabel() && column.group != extentGroup || column.is(componentGroup, "title")
		switch {
		case stored.Damage() == table.ErrorValue:
			return c.fault("%s is the error of a formula.", c).askForCell()
		case column.isLabel() && (stored.Damage() == table.DigitsLost && stored.Type != table.Number ||
			strings.Contains(c.text(), "e+")):
			return c.fault("%s is a number that Excel has shortened.", c).askForCell()
		case stored.Type == table.Number && isWords && strings.TrimSpace(stored.Text) != c.text() &&
			stored.Damage() == table.Sound:
			return c.fault("%s shows %s, and is stored as %s.",
				address(c.row.Number, c.index()), finding.Quote(stored.Text),
				finding.Quote(c.text())).write(finding.Certain, strings.TrimSpace(stored.Text))
		}
		return nil
	},
}

const monthNames = `(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`

var dayAndMonth = regexp.MustCompile(`^(?:\d{1,2}-` + monthNames + `|` + monthNames + `-\d{1,2})$`)

var excelDate = &sheetRule{
	Rule: rule.Loss("sheet-number-became-date", "Excel has turned a number into a date",
		`Excel takes "9-10" for a date, and saves it in a CSV file as "9-Oct" or "10-Sep". The importer stores that.`,
		"Format the column as text, and type the number again."),
	stage: spellingStage,
	filled: func(c cell) *fault {
		if !c.column().isLabel() || !dayAndMonth.MatchString(c.text()) {
			return nil
		}
		return c.fault("%s looks like a number that Excel has turned into a date.", c).askForCell()
	},
}

var garbled = &sheetRule{
	Rule: rule.Loss("sheet-garbled", "A cell's accents are garbled",
		`Text in UTF-8 that was opened as Windows-1252 and saved again has "Ã©" for "é". The importer stores it so.`,
		"Correct the text, or go back to the file from which it was copied."),
	stage: spellingStage,
	filled: func(c cell) *fault {
		found, meant := charset.Garbled(c.text())
		if found == "" {
			return nil
		}
		f := c.fault("%s has %s, which was most likely %s.", c, finding.Quote(found), finding.Quote(meant))
		return f.write(finding.Inferred, charset.Ungarble(c.text()))
	},
}
