package validate

import "github.com/aspace-preflight/preflight/finding"

// Rules lists the rules of this package.
var Rules = []*finding.Rule{
	ruleRequired, ruleRangeReversed, ruleRangeIncomplete, ruleBulkDates, ruleFuture, ruleTooLong, ruleDuplicate,
	ruleUnlinked, ruleSourceLink, ruleNoSuperuser, ruleManual, ruleBrokenLink, ruleGarbled,
}

// What the Toolkit demands of a record.
var (
	ruleRequired = &finding.Rule{
		Name: "toolkit-required", Severity: finding.Error,
		Summary: "A field that the Toolkit requires is empty",
		Doc: "The Toolkit will not save this record from its editor until the field is filled in. Its EAD and " +
			"MARC imports save such records all the same, so most databases have some. Spaces alone count as empty.",
		Remedy: "Fill in the field.",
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
		Doc: "The Toolkit accepts bulk years only when the record has inclusive years that contain them. A date " +
			"expression is not enough, whatever the manual says.",
		Remedy: "Enter inclusive years that cover the bulk years, or correct the bulk years.",
	}
	ruleFuture = &finding.Rule{
		Name: "toolkit-future-date", Severity: finding.Error,
		Summary: "A date is in the future",
		Doc: "The Toolkit refuses inclusive and bulk years after this year. It also refuses a day after today " +
			"for an accession, its processing, acknowledgement or agreement, or a deaccession.",
		Remedy: "Correct the date. For material that is still accruing, say so in the date expression.",
	}
	ruleTooLong = &finding.Rule{
		Name: "toolkit-too-long", Severity: finding.Error,
		Summary: "A value is longer than the Toolkit allows",
		Doc: "Most one-line fields hold 255 characters; each part of an accession number holds 10, and of a " +
			"resource identifier 20. A higher limit in the database's own field settings is honoured.",
		Remedy: "Shorten the value, moving the rest to a note if need be.",
	}
	ruleDuplicate = &finding.Rule{
		Name: "toolkit-duplicate", Severity: finding.Error,
		Summary: "Two records share a value that must be unique",
		Doc: "Accession numbers and resource identifiers are unique in a repository. Digital object IDs, names, " +
			"subjects, locations, and the names of repositories, users and lookup lists are unique in the database. " +
			"Letter case and accents make no difference, except in personal, family and corporate names.",
		Remedy: "Merge the two records, or change one of them.",
	}
	ruleUnlinked = &finding.Rule{
		Name: "toolkit-unlinked", Severity: finding.Error,
		Summary: "A note, name link or assessment belongs to no record",
		Doc: "The Toolkit requires each of these to hang from a record. A note or link that does not is shown " +
			"nowhere, and is not migrated.",
		Remedy: "Link an assessment to a record in the Toolkit. For a note or name link, ask your database " +
			"administrator to attach or delete the row.",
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
		Doc: "The manual requires a location's area, a digital object's type, content in every note, and a " +
			"resource's notes on access conditions, scope and content, and language. The Toolkit saves records " +
			"without them, and the migrator copies those records.",
		Remedy: "Add it if your own practice calls for it.",
	}
	ruleGarbled = &finding.Rule{
		Name: "toolkit-garbled-text", Severity: finding.Loss,
		Summary: "Accented letters are already garbled",
		Doc: "Text such as CafÃ© for Café was UTF-8, was read as Latin-1 (Windows-1252), and was saved again. " +
			"That happens when a dump is redirected or restored with the wrong character set, and when the Toolkit " +
			"on Windows imports a file in UTF-8. The migrator copies such text as it is.",
		Remedy: "Look at the record in the Toolkit. If it reads well there, only this file is damaged: make it " +
			"again, a dump with --result-file. If not, correct the text, or ask your database administrator to " +
			"convert the column.",
	}
	ruleBrokenLink = &finding.Rule{
		Name: "toolkit-broken-link", Severity: finding.Warning,
		Summary: "A row refers to a record that does not exist",
		Doc: "The other record was deleted outside the Toolkit, or left out of a restore. The Toolkit and the " +
			"migrator can fail when they follow the link, and a row whose owner is gone is not migrated.",
		Remedy: "Ask your database administrator to restore the other record, or to correct or delete this row.",
	}
)
