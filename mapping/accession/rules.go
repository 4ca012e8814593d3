package accession

import "github.com/aspace-preflight/preflight/finding"

// The rules about the file and its header.
var (
	ruleWorkbook = &finding.Rule{Name: "accession-workbook", Severity: finding.Blocker,
		Summary: "The file is a workbook, not CSV",
		Doc:     "The importer reads only comma-separated text. The rows of an .xlsx file are checked all the same.",
		Remedy:  `Run preflight fix, or in Excel choose Save As and "CSV UTF-8".`}
	ruleEncoding = &finding.Rule{Name: "accession-encoding", Severity: finding.Blocker,
		Summary: "The file is not saved as UTF-8",
		Doc:     `The importer stops at the first character that is not UTF-8. Excel's plain CSV is Windows-1252, and its "Unicode Text" is UTF-16.`,
		Remedy:  `Save the sheet as "CSV UTF-8".`}
	ruleDelimiter = &finding.Rule{Name: "accession-delimiter", Severity: finding.Blocker,
		Summary: "The cells are not separated by commas",
		Doc:     "With semicolons or tabs, the importer takes the whole first row for one column name, and refuses it. Excel writes semicolons wherever the decimal mark is a comma.",
		Remedy:  "Run preflight fix, or save the sheet with commas."}
	ruleQuote = &finding.Rule{Name: "accession-quote", Severity: finding.Blocker,
		Summary: "A quotation mark is out of place",
		Doc:     "In CSV, a cell that holds a quotation mark must stand in quotation marks itself, with the inner one doubled. The importer stops at any other.",
		Remedy:  `Put the whole cell in quotation marks and double those inside it, as in "12"" records".`}
	ruleLineEnds = &finding.Rule{Name: "accession-line-ends", Severity: finding.Blocker,
		Summary: "The rows end in different ways",
		Doc:     "The importer expects every row to end as the first line does. Files that were pasted together often mix Windows and Unix line ends.",
		Remedy:  "Save the file again from a spreadsheet program. If the line break belongs inside a cell, put that cell in quotation marks."}
	ruleTitleRow = &finding.Rule{Name: "accession-title-row", Severity: finding.Blocker,
		Summary: "A row stands above the column names",
		Doc:     "The importer takes the first row that has text for the column names.",
		Remedy:  "Delete the rows above the column names."}
	ruleHeader = &finding.Rule{Name: "accession-header", Severity: finding.Blocker,
		Summary: "A column name has a form that the importer refuses",
		Doc:     "A name may hold only small letters, digits and underscores, and needs an underscore. That holds even for a column that the importer would ignore.",
		Remedy:  "Use the name from the template, or delete the column."}
	ruleBlankCell = &finding.Rule{Name: "accession-blank-cell", Severity: finding.Blocker,
		Summary: "A cell looks empty, but counts as filled in",
		Doc:     `A cell that holds spaces, or is written as "", starts a date, an extent, a subject or an agent, which then lacks what it needs. Programs that put every cell in quotation marks write such files.`,
		Remedy:  "Run preflight fix, or empty the cells and save the sheet without quotation marks around empty cells."}
	ruleColumnOrder = &finding.Rule{Name: "accession-column-order", Severity: finding.Blocker,
		Summary: "A column stands before one that it depends on",
		Doc:     "The importer reads a row from left to right. It needs agent_type before the name, and a contact before its fax or telephone number. In the template itself, agent_contact_fax stands before agent_contact_name.",
		Remedy:  "Put agent_type before the name columns, and agent_contact_name before the fax and telephone columns."}
	ruleBlankHeader = &finding.Rule{Name: "accession-blank-header", Severity: finding.Loss,
		Summary: "A column with no name shifts every later column",
		Doc:     "The importer closes the gap in the row of names, but not in the other rows. Every later cell is read under the name of the column to its right, and the last is dropped.",
		Remedy:  "Delete the column, or give it a name."}
	ruleUnknownColumn = &finding.Rule{Name: "accession-unknown-column", Severity: finding.Loss,
		Summary: "The importer ignores a column",
		Doc:     "A column whose name is not in the template is passed over, with only a line in the server's log.",
		Remedy:  "Move the text to a column of the template, such as accession_general_note or user_defined_text_1."}
	ruleRepeatedColumn = &finding.Rule{Name: "accession-repeated-column", Severity: finding.Loss,
		Summary: "Two columns have the same name",
		Doc:     "Where a row fills in both, the later cell replaces the earlier. A row can have only one agent, one subject and one extent.",
		Remedy:  "Put both texts in one cell, or add the second after the import."}
	ruleOtherSheet = &finding.Rule{Name: "accession-other-sheet", Severity: finding.Warning,
		Summary: "A workbook has more sheets of accessions",
		Doc:     "Only the first sheet that has the importer's column names is checked and saved as CSV.",
		Remedy:  "Save each sheet as a file of its own."}
	ruleNoRows = &finding.Rule{Name: "accession-no-rows", Severity: finding.Warning,
		Summary: "The sheet has no accessions",
		Doc:     "The import succeeds, and makes nothing.",
		Remedy:  "Make sure that the right sheet was saved."}
)

// Rules lists the rules of this package, the gravest first.
func Rules() []*finding.Rule {
	return []*finding.Rule{
		ruleWorkbook, ruleEncoding, ruleDelimiter, ruleQuote, ruleLineEnds, ruleTitleRow, ruleHeader,
		ruleBlankCell, ruleColumnOrder, ruleRequired, ruleNumberGap, ruleNumberRepeated, ruleTooLong, ruleCharacter,
		ruleMarkup, ruleNumber, ruleDateInvalid, ruleDateReversed, ruleEmptyDate, ruleDateType, ruleAgentType,
		ruleAuthorityClash, ruleListPadding,
		ruleBlankHeader, ruleUnknownColumn, ruleRepeatedColumn, ruleFlagIgnored, ruleDateMissing, ruleDateAmbiguous, ruleDateAltered,
		ruleCellIgnored, ruleCarriedOver, ruleStrayRow, ruleAgentMerged,
		ruleOtherSheet, ruleNoRows, ruleDateAssumed, ruleDateFuture, ruleNewListValue, ruleExtentNumber,
		rulePublishDefault,
	}
}
