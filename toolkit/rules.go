package toolkit

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
)

// Rules lists the rules of this package. Those named toolkit-… are about the input and the Toolkit's own demands;
// those named migration-… are the forecast.
func Rules() []*finding.Rule {
	return slices.Concat([]*finding.Rule{
		ruleUnreadable, ruleTruncated, ruleNotToolkit, ruleTablesMissing, ruleEncoding,
		ruleRequired, ruleRangeReversed, ruleRangeIncomplete, ruleBulkDates, ruleFuture, ruleTooLong, ruleDuplicate,
		ruleUnlinked, ruleSourceLink, ruleNoSuperuser, ruleManual, ruleBrokenLink,
		ruleImportLayout, ruleImportRefused, ruleImportIgnored, ruleImportAltered, ruleImportParent, ruleImportPattern, ruleImportEncoding,
	}, migrationRules)
}

const dumpAgain = "Make the dump again with: mysqldump --single-transaction --result-file=backup.sql -u USER -p DATABASE"

// About the input as a whole.
var (
	ruleUnreadable = &finding.Rule{
		Name: "toolkit-unreadable", Severity: finding.Blocker,
		Summary: "A Toolkit dump or import file cannot be read",
		Doc:     "The file is not well-formed SQL or XML, or it lacks something without which its records make no sense. A file that was edited by hand, or a dump made with unusual options, can be like this.",
		Remedy:  "Correct the file, or export or dump it again.",
	}
	ruleTruncated = &finding.Rule{
		Name: "toolkit-dump-truncated", Severity: finding.Blocker,
		Summary: "The dump is cut short",
		Doc:     "The file ends before the dump does, as happens when a disk fills up or a copy is interrupted. Its records are not checked, because those that are missing would make the rest look wrong. It is not a usable backup either.",
		Remedy:  dumpAgain,
	}
	ruleNotToolkit = &finding.Rule{
		Name: "toolkit-wrong-input", Severity: finding.Blocker,
		Summary: "The input is not from the Archivists' Toolkit",
		Doc:     "The database or file could be read, but it has none of the tables, elements or columns that mark the Toolkit's. A Toolkit database on Oracle, on SQL Server or in the Toolkit's internal format has to be copied to MySQL first.",
		Remedy:  "Give the Toolkit's own database or file. The database's name ends the connection URL in the Toolkit's connection settings.",
	}
	ruleTablesMissing = &finding.Rule{
		Name: "toolkit-tables-missing", Severity: finding.Warning,
		Summary: "Some of the Toolkit's tables are missing",
		Doc:     "The dump holds only some tables, the database account may not read them all, or the database is older than Toolkit 2.0. Records may then be reported for lacking what the missing tables hold.",
		Remedy:  "Check the whole database, after upgrading the Toolkit to version 2.0.",
	}
	ruleEncoding = &finding.Rule{
		Name: "toolkit-dump-encoding", Severity: finding.Warning,
		Summary: "The dump's text is not in the character set that it declares",
		Doc:     "The dump was probably saved again by an editor. It can be checked, but restoring it would fail or damage accented letters.",
		Remedy:  dumpAgain,
	}
)

// What the Toolkit demands of a record.
var (
	ruleRequired = &finding.Rule{
		Name: "toolkit-required", Severity: finding.Error,
		Summary: "A field that the Toolkit requires is empty",
		Doc:     "The Toolkit will not save this record from its editor until the field is filled in. Its EAD and MARC imports save such records all the same, so most databases have some. Spaces alone count as empty.",
		Remedy:  "Fill in the field.",
	}
	ruleRangeReversed = &finding.Rule{
		Name: "toolkit-dates-reversed", Severity: finding.Error,
		Summary: "A range of years ends before it begins",
		Doc:     "The Toolkit refuses an inclusive or bulk range whose first year is after its last.",
		Remedy:  "Put the earlier year in the begin field.",
	}
	ruleRangeIncomplete = &finding.Rule{
		Name: "toolkit-dates-incomplete", Severity: finding.Error,
		Summary: "A range of years has only one end",
		Doc:     "The Toolkit wants both years of an inclusive or bulk range, or neither.",
		Remedy:  "Fill in both years. For a single year, enter it twice.",
	}
	ruleBulkDates = &finding.Rule{
		Name: "toolkit-bulk-dates", Severity: finding.Error,
		Summary: "Bulk dates are not within inclusive dates",
		Doc:     "The Toolkit accepts bulk years only when the record has inclusive years that contain them. A date expression is not enough, whatever the manual says.",
		Remedy:  "Enter inclusive years that cover the bulk years, or correct the bulk years.",
	}
	ruleFuture = &finding.Rule{
		Name: "toolkit-future-date", Severity: finding.Error,
		Summary: "A date is in the future",
		Doc:     "The Toolkit refuses inclusive and bulk years after this year. It also refuses a day after today for an accession, its processing, acknowledgement or agreement, or a deaccession.",
		Remedy:  "Correct the date. For material that is still accruing, say so in the date expression.",
	}
	ruleTooLong = &finding.Rule{
		Name: "toolkit-too-long", Severity: finding.Error,
		Summary: "A value is longer than the Toolkit allows",
		Doc:     "Most one-line fields hold 255 characters; each part of an accession number holds 10, and of a resource identifier 20. A higher limit in the database's own field settings is honoured.",
		Remedy:  "Shorten the value, moving the rest to a note if need be.",
	}
	ruleDuplicate = &finding.Rule{
		Name: "toolkit-duplicate", Severity: finding.Error,
		Summary: "Two records share a value that must be unique",
		Doc:     "Accession numbers and resource identifiers are unique in a repository. Digital object IDs, names, subjects, locations, and the names of repositories, users and lookup lists are unique in the database. Letter case and accents make no difference, except in personal, family and corporate names.",
		Remedy:  "Merge the two records, or change one of them.",
	}
	ruleUnlinked = &finding.Rule{
		Name: "toolkit-unlinked", Severity: finding.Error,
		Summary: "A note, name link or assessment belongs to no record",
		Doc:     "The Toolkit requires each of these to hang from a record. A note or link that does not is shown nowhere, and is not migrated.",
		Remedy:  "Link an assessment to a record in the Toolkit. For a note or name link, ask your database administrator to attach or delete the row.",
	}
	ruleSourceLink = &finding.Rule{
		Name: "toolkit-source-link", Severity: finding.Error,
		Summary: "A name is the source of a component or digital object",
		Doc:     "The Toolkit allows the function Source only on accessions and resources.",
		Remedy:  "Link the name to the resource or accession, or change its function.",
	}
	ruleNoSuperuser = &finding.Rule{
		Name: "toolkit-no-superuser", Severity: finding.Error,
		Summary: "The database has no superuser",
		Doc:     "The Toolkit requires at least one user with access class 5.",
		Remedy:  "Ask your database administrator to set accessClass to 5 for one user.",
	}
	ruleManual = &finding.Rule{
		Name: "toolkit-manual", Severity: finding.Warning,
		Summary: "Something that only the Toolkit's manual requires is missing",
		Doc:     "The manual requires a location's area, a digital object's type, content in every note, and a resource's notes on access conditions, scope and content, and language. The Toolkit saves records without them, and the migrator copies those records.",
		Remedy:  "Add it if your own practice calls for it.",
	}
	ruleBrokenLink = &finding.Rule{
		Name: "toolkit-broken-link", Severity: finding.Warning,
		Summary: "A row refers to a record that does not exist",
		Doc:     "The other record was deleted outside the Toolkit, or left out of a restore. The Toolkit and the migrator can fail when they follow the link, and a row whose owner is gone is not migrated.",
		Remedy:  "Ask your database administrator to restore the other record, or to correct or delete this row.",
	}
)

// About the Toolkit's import files.
var (
	ruleImportLayout = &finding.Rule{
		Name: "toolkit-import-layout", Severity: finding.Error,
		Summary: "The Toolkit cannot read the import file as it was saved",
		Doc:     "The Toolkit wants plain text with tabs between the cells and the exact column names on line 1, or XML with no namespace. The records are checked as they were evidently meant.",
		Remedy:  "Correct the file as the message says, and check it again.",
	}
	ruleImportRefused = &finding.Rule{
		Name: "toolkit-import-refused", Severity: finding.Error,
		Summary: "The Toolkit refuses a record of an import file",
		Doc:     "The Toolkit skips a row that has more cells than there are columns, a date that it cannot read, or a name without a usable type.",
		Remedy:  "Correct the record. Write every date in one pattern, such as 2001-05-04.",
	}
	ruleImportIgnored = &finding.Rule{
		Name: "toolkit-import-ignored", Severity: finding.Loss,
		Summary: "The Toolkit ignores a column or element of an import file",
		Doc:     "The Toolkit passes over what it does not know, and keeps one value of a field that is given twice. It does not tell you.",
		Remedy:  "Give it the name of one of the Toolkit's fields, once.",
	}
	ruleImportAltered = &finding.Rule{
		Name: "toolkit-import-altered", Severity: finding.Loss,
		Summary: "The Toolkit silently alters a value of an import file",
		Doc:     "Long text is cut, a fifth part of an accession number is dropped, an unreadable number becomes 0, and an impossible date such as 30 February rolls over into the next month.",
		Remedy:  "Write the value in the form that the Toolkit expects.",
	}
	ruleImportParent = &finding.Rule{
		Name: "toolkit-import-parent", Severity: finding.Warning,
		Summary: "A digital object component comes before its object",
		Doc:     "The Toolkit refuses the row unless the digital object is earlier in the file or already in the database, which cannot be told from the file.",
		Remedy:  "Put the object's row first, or make sure that the object is in the Toolkit.",
	}
	ruleImportEncoding = &finding.Rule{
		Name: "toolkit-import-encoding", Severity: finding.Advice,
		Summary: "Accented letters depend on the computer that runs the import",
		Doc:     "A tab-delimited file does not say how its letters are encoded, and the Toolkit assumes the computer's own encoding.",
		Remedy:  "Save the sheet as \"Text (Tab delimited)\" on the computer that runs the import, and look at an accented word afterwards.",
	}
	ruleImportPattern = &finding.Rule{
		Name: "toolkit-import-date-pattern", Severity: finding.Advice,
		Summary: "The file's dates were read month first",
		Doc:     "The Toolkit asks for one date pattern for the whole file. In each of its patterns the month comes before the day, so 5/4/2001 is 4 May.",
		Remedy:  "If the dates are day first, rewrite them like 2001-05-04.",
	}
)
