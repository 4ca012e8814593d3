package accessions

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
)

var workbook = &rule{findWorkbook, finding.Rule{
	Name: "accession-workbook", Severity: finding.Blocker,
	Summary: "The file is a workbook, not CSV",
	Doc:     "The importer reads only comma-separated text. The rows of an .xlsx file are checked all the same.",
	Remedy:  `In Excel, choose Save As and "CSV UTF-8".`,
}}

func findWorkbook(c *checker) {
	name := finding.Quote(c.sheet.Name)
	if c.sheet.Err != nil {
		c.report(wholeRow(1), "The importer reads only CSV, and this file's rows could not be checked: %v.",
			c.sheet.Err)
	} else if c.sheet.Workbook {
		c.report(wholeRow(1), "This is an Excel workbook, and the importer reads only CSV. Its sheet %s was checked.",
			name).
			mend(bySaving("Saved the sheet %s as CSV, with its dates as YYYY-MM-DD.", name))
	}
}

var otherSheet = &rule{findOtherSheet, finding.Rule{
	Name: "accession-other-sheet", Severity: finding.Warning,
	Summary: "A workbook has more sheets of accessions",
	Doc:     "Only the first visible sheet that has the importer's column names is checked and saved as CSV.",
	Remedy:  "Save each sheet as a file of its own.",
}}

func findOtherSheet(c *checker) {
	for _, other := range c.sheet.Others {
		sheet := "sheet " + finding.Quote(other.Name)
		if other.Hidden {
			sheet = "hidden " + sheet
		}
		f := c.report(wholeRow(1), "The %s has accession columns too. It was not checked, "+
			"and is not part of a CSV of %s.", sheet, finding.Quote(c.sheet.Name))
		f.repair = bySaving("%s", f.Message) // which mends nothing, but belongs in the log
	}
}

var encoding = &rule{findEncoding, finding.Rule{
	Name: "accession-encoding", Severity: finding.Blocker,
	Summary: "The file is not saved as UTF-8",
	Doc: "The importer stops at the first character that is not UTF-8. Excel's plain CSV is Windows-1252, and " +
		`its "Unicode Text" is UTF-16.`,
	Remedy: `Save the sheet as "CSV UTF-8".`,
}}

func findEncoding(c *checker) {
	s, e := c.sheet, c.sheet.Encoding
	if s.Workbook || e.Name == charset.UTF8 {
		return
	}
	convert := bySaving("Converted the text from %s to UTF-8.", e.Name)
	if e.Wide() {
		f := c.report(wholeRow(1), "The file is saved as %s. The importer reads only UTF-8.", e.Name).mend(convert)
		if e.Marked {
			f.crashes("ASCII incompatible encoding needs binmode")
		}
		return
	}
	line, at := table.CountLines(s.Text[:e.First])+1, wholeRow(1)
	for at.Row < len(s.Rows) && s.Rows[at.Row].Line <= line {
		at.Row++
	}
	at.Index = slices.IndexFunc(s.Rows[at.Row-1].Cells, func(cell table.Cell) bool {
		return charset.FirstNonASCII(cell.Text) >= 0
	})
	f := c.report(at, "The file is not saved as UTF-8, which is all that the importer reads. ").
		crashes(fmt.Sprintf("Invalid byte sequence in UTF-8 in line %d.", line))
	switch {
	case e.Doubtful:
		f.Message += "Its encoding cannot be told: it reads badly as " + e.Name +
			", so accented letters may be shown wrongly here."
		f.Remedy = charset.Remedy
	case c.target.Encoding == "":
		f.Message += "It looks like Windows-1252, Excel's plain CSV, and was checked as that."
		f.mend(convert)
	default:
		f.Message += "It was checked as " + e.Name + "."
		f.mend(convert)
	}
}

var delimiter = &rule{findDelimiter, finding.Rule{
	Name: "accession-delimiter", Severity: finding.Blocker,
	Summary: "The cells are not separated by commas",
	Doc: "With semicolons or tabs, the importer takes the whole first row for one column name, and refuses it. " +
		"Excel writes semicolons wherever the decimal mark is a comma.",
	Remedy: "Save the sheet with commas.",
}}

var delimiterNames = map[byte]string{';': "semicolons", '\t': "tabs", '|': "vertical bars"}

func findDelimiter(c *checker) {
	if name := delimiterNames[c.sheet.Delimiter]; name != "" {
		c.report(wholeRow(c.sheet.Header+1), "The cells are separated by %s. The importer reads only commas.", name).
			crashes(refusalOfFirstRow(c.sheet.Text)).
			mend(bySaving("Separated the cells by commas instead of %s.", name))
	}
}

// refusalOfFirstRow returns what the importer says of the row that it takes for the header, or "" if it accepts it.
func refusalOfFirstRow(text string) string {
	rows, faults := table.ParseCSV(text[:min(len(text), table.HeadSize)], ',')
	first := accessioncsv.FirstFilled(rows)
	switch {
	case first < 0:
		return ""
	case len(faults) > 0 && faults[0].Row <= first+1:
		return faults[0].RubyError
	}
	return accessioncsv.HeaderError(rows[first].Cells...)
}

var quote = &rule{findQuote, finding.Rule{
	Name: "accession-quote", Severity: finding.Blocker,
	Summary: "A quotation mark is out of place",
	Doc: "In CSV, a cell that holds a quotation mark must stand in quotation marks itself, with the inner one " +
		"doubled. The importer stops at any other.",
	Remedy: `Put the whole cell in quotation marks and double those inside it, as in "12"" records".`,
}}

func findQuote(c *checker) {
	for _, syntax := range c.sheet.Faults {
		if syntax.Index < 0 {
			continue
		}
		f := c.report(value{Row: syntax.Row, Index: syntax.Index}, "%s", syntax.Message).crashes(syntax.RubyError)
		if c.settled(syntax) {
			f.mend(bySaving("Quoted the cell properly."))
		}
	}
}

// settled reports whether a broken row can be read for certain. One that does not come out as wide as the header
// would be a guess.
func (c *checker) settled(syntax table.SyntaxFault) bool {
	s, row := c.sheet, c.sheet.Rows[syntax.Row-1]
	return syntax.Settled && (syntax.Row-1 <= s.Header || row.Blank() || len(row.Cells) == len(s.Rows[s.Header].Cells))
}

var lineEnds = &rule{findLineEnds, finding.Rule{
	Name: "accession-line-ends", Severity: finding.Blocker,
	Summary: "The rows end in different ways",
	Doc: "The importer expects every row to end as the first line does. Files that were pasted together often " +
		"mix Windows and Unix line ends.",
	Remedy: "Save the file again from a spreadsheet program. If the line break belongs inside a cell, put that cell " +
		"in quotation marks.",
}}

func findLineEnds(c *checker) {
	told := false // every line of a part that was pasted in has the same fault
	for _, syntax := range c.sheet.Faults {
		if syntax.Index >= 0 || told && c.settled(syntax) {
			continue
		}
		f := c.report(wholeRow(syntax.Row), "%s", syntax.Message).crashes(syntax.RubyError)
		if c.settled(syntax) {
			f.mend(bySaving("Gave every row the same line end."))
			told = true
		}
	}
}

var noRows = &rule{findNoRows, finding.Rule{
	Name: "accession-no-rows", Severity: finding.Warning,
	Summary: "The sheet has no accessions",
	Doc:     "The import succeeds, and makes nothing.",
	Remedy:  "Make sure that the right sheet was saved.",
}}

func findNoRows(c *checker) {
	if !c.Refused && accessioncsv.FirstFilled(c.body()) < 0 {
		c.report(wholeRow(max(c.Header+1, 1)), "The sheet has no rows of accessions, so the import makes nothing.")
	}
}
