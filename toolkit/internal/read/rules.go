package read

import (
	"github.com/aspace-preflight/preflight/finding"
)

// InputRules are about an input as a whole.
var InputRules = []*finding.Rule{ruleUnreadable, ruleTruncated, ruleNotToolkit, ruleTablesMissing, ruleEncoding}

// ImportRules are about the Toolkit's import files.
var ImportRules = []*finding.Rule{
	ruleImportLayout, ruleImportRefused, ruleImportIgnored, ruleImportAltered, ruleImportParent, ruleImportPattern,
	ruleImportEncoding,
}

const dumpAgain = "Make the dump again with: mysqldump --single-transaction --result-file=backup.sql -u USER -p " +
	"DATABASE"

var (
	ruleUnreadable = &finding.Rule{
		Name: "toolkit-unreadable", Severity: finding.Blocker,
		Summary: "A Toolkit dump or import file cannot be read",
		Doc: "The file is not well-formed SQL or XML, or it lacks something without which its records make no " +
			"sense. A file that was edited by hand, or a dump made with unusual options, can be like this.",
		Remedy: "Correct the file, or export or dump it again.",
	}
	ruleTruncated = &finding.Rule{
		Name: "toolkit-dump-truncated", Severity: finding.Blocker,
		Summary: "The dump is cut short",
		Doc: "The file ends before the dump does, as happens when a disk fills up or a copy is interrupted. Its " +
			"records are not checked, because those that are missing would make the rest look wrong. It is not a " +
			"usable backup either.",
		Remedy: dumpAgain,
	}
	ruleNotToolkit = &finding.Rule{
		Name: "toolkit-wrong-input", Severity: finding.Blocker,
		Summary: "The input is not from the Archivists' Toolkit",
		Doc: "The database or file could be read, but it has none of the tables, elements or columns that mark " +
			"the Toolkit's. A Toolkit database on Oracle, on SQL Server or in the Toolkit's internal format has to " +
			"be copied to MySQL first.",
		Remedy: "Give the Toolkit's own database or file. The database's name ends the connection URL in the " +
			"Toolkit's connection settings.",
	}
	ruleTablesMissing = &finding.Rule{
		Name: "toolkit-tables-missing", Severity: finding.Warning,
		Summary: "Some of the Toolkit's tables are missing",
		Doc: "The dump holds only some tables, the database account may not read them all, or the database is " +
			"older than Toolkit 2.0. Records may then be reported for lacking what the missing tables hold.",
		Remedy: "Check the whole database, after upgrading the Toolkit to version 2.0.",
	}
	ruleEncoding = &finding.Rule{
		Name: "toolkit-dump-encoding", Severity: finding.Warning,
		Summary: "The dump's text is not in the character set that it declares",
		Doc: "The dump was probably saved again by an editor. It can be checked, but restoring it would fail or " +
			"damage accented letters.",
		Remedy: dumpAgain,
	}
)

var (
	ruleImportLayout = &finding.Rule{
		Name: "toolkit-import-layout", Severity: finding.Error,
		Summary: "The Toolkit cannot read the import file as it was saved",
		Doc: "The Toolkit wants plain text with tabs between the cells and the exact column names on line 1, or " +
			"XML with no namespace. The records are checked as they were evidently meant.",
		Remedy: "Correct the file as the message says, and check it again.",
	}
	ruleImportRefused = &finding.Rule{
		Name: "toolkit-import-refused", Severity: finding.Error,
		Summary: "The Toolkit refuses a record of an import file",
		Doc: "The Toolkit skips a row that has more cells than there are columns, a date that it cannot read, or " +
			"a name without a usable type.",
		Remedy: "Correct the record. Write every date in one pattern, such as 2001-05-04.",
	}
	ruleImportIgnored = &finding.Rule{
		Name: "toolkit-import-ignored", Severity: finding.Loss,
		Summary: "The Toolkit ignores a column or element of an import file",
		Doc: "The Toolkit passes over what it does not know, and keeps one value of a field that is given twice. " +
			"It does not tell you.",
		Remedy: "Give it the name of one of the Toolkit's fields, once.",
	}
	ruleImportAltered = &finding.Rule{
		Name: "toolkit-import-altered", Severity: finding.Loss,
		Summary: "The Toolkit silently alters a value of an import file",
		Doc: "Long text is cut, a fifth part of an accession number is dropped, an unreadable number becomes 0, " +
			"and an impossible date such as 30 February rolls over into the next month.",
		Remedy: "Write the value in the form that the Toolkit expects.",
	}
	ruleImportParent = &finding.Rule{
		Name: "toolkit-import-parent", Severity: finding.Warning,
		Summary: "A digital object component comes before its object",
		Doc: "The Toolkit refuses the row unless the digital object is earlier in the file or already in the " +
			"database, which cannot be told from the file.",
		Remedy: "Put the object's row first, or make sure that the object is in the Toolkit.",
	}
	ruleImportEncoding = &finding.Rule{
		Name: "toolkit-import-encoding", Severity: finding.Advice,
		Summary: "Accented letters depend on the computer that runs the import",
		Doc: "A tab-delimited file does not say how its letters are encoded, and the Toolkit assumes the " +
			"computer's own encoding.",
		Remedy: "Save the sheet as \"Text (Tab delimited)\" on the computer that runs the import, and look at an " +
			"accented word afterwards.",
	}
	ruleImportPattern = &finding.Rule{
		Name: "toolkit-import-date-pattern", Severity: finding.Advice,
		Summary: "The file's dates were read month first",
		Doc: "The Toolkit asks for one date pattern for the whole file. In each of its patterns the month comes " +
			"before the day, so 5/4/2001 is 4 May.",
		Remedy: "If the dates are day first, rewrite them like 2001-05-04.",
	}
)
