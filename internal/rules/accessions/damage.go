package accessions

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
)

const askForLostValue = "A spreadsheet program has lost the value of %s. What is it?"

var formula = &rule{findFormula, finding.Rule{
	Name: "accession-formula", Severity: finding.Loss,
	Summary: "A formula has no result",
	Doc: "Formulas are not calculated: the result that was saved with one is read. A workbook that a program wrote " +
		"may have none, and a formula that fails leaves an error such as #N/A in the cell.",
	Remedy: "Open the workbook in a spreadsheet program, mend any error, and save it again.",
}}

func findFormula(c *checker) {
	c.eachCell(func(v value, cell table.Cell) {
		if damage := cell.Damage(); damage == table.Uncalculated {
			c.report(v, "%s holds a formula that was never calculated, so the cell counts as empty.", v.Column.Name).
				askCell(askForLostValue, v.Column.Name)
		} else if damage == table.ErrorValue {
			c.report(v, "%s holds a spreadsheet program's error, %s, in place of a value.",
				v.Column.Name, finding.Quote(v.Text)).
				askCell(askForLostValue, v.Column.Name)
		}
	})
}

var numberMangled = &rule{findNumberMangled, finding.Rule{
	Name: "accession-number-mangled", Severity: finding.Loss,
	Summary: "A spreadsheet program has altered a number",
	Doc: "Excel saves a long number as 2.00101E+11, keeps only 15 digits of any, and takes an identifier such as " +
		"2001-3 for a date. The importer stores what is left.",
	Remedy: "Format the column as text, and type or paste the numbers again from their source.",
}}

// excelDate is how Excel shows what it has taken for a month or a day.
var excelDate = regexp.MustCompile(`^(?:\d{1,2}-` + excelMonth + `|` + excelMonth + `-\d\d)$`)

const excelMonth = `(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`

func findNumberMangled(c *checker) {
	c.eachCell(func(v value, cell table.Cell) {
		isIdentifier := strings.HasPrefix(v.Column.Field, "number_")
		if cell.Damage() == table.DigitsLost && (cell.Type != table.Number || !v.Column.HoldsNumber()) {
			c.report(v, "%s in %s looks like a long number whose last digits a spreadsheet program has dropped.",
				quoted(v), v.Column.Name).
				askCell(askForLostValue, v.Column.Name)
		} else if isIdentifier && (cell.IsDate() && cell.Type != table.Year || excelDate.MatchString(v.Text)) {
			c.report(v, "%s in %s looks like a number that a spreadsheet program has taken for a date.",
				quoted(v), v.Column.Name).
				askCell(askForLostValue, v.Column.Name)
		}
	})
}

var garbled = &rule{findGarbled, finding.Rule{
	Name: "accession-garbled", Severity: finding.Loss,
	Summary: "Accents are garbled in the sheet itself",
	Doc: `The text was once read in the wrong encoding and saved again, so that "é" became "Ã©". Excel does that to ` +
		"a UTF-8 file with no byte-order mark. The importer stores the text as it stands.",
	Remedy: "Go back to a copy with the right letters, or correct the words.",
}}

func findGarbled(c *checker) {
	if c.sheet.Encoding.Doubtful {
		return
	}
	c.eachCell(func(v value, _ table.Cell) {
		found, meant := charset.Garbled(v.Text)
		if found == "" {
			return
		}
		f := c.report(v, "%s in %s seems to be %s with its characters garbled, and will be stored so.",
			finding.Quote(found), v.Column.Name, finding.Quote(meant))
		if v.Column.Private() {
			f.Message = v.Column.Name + " seems to have garbled characters, and will be stored so."
		}
		f.mendByInference(func(e *editor) { e.rewrite(v, charset.Ungarble(v.Text)) })
	})
}
