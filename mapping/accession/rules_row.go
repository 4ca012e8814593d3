package accession

import "github.com/aspace-preflight/preflight/finding"

// The rules about what a row holds.
var (
	ruleRequired = &finding.Rule{Name: "accession-required", Severity: finding.Blocker,
		Summary: "A row lacks a value that it needs",
		Doc:     "Every row needs accession_number_1. Any cell of an agent, contact, extent, subject or language starts that part, which then needs its own required columns.",
		Remedy:  "Fill in the column, or empty the cells that call for it."}
	ruleNumberGap = &finding.Rule{Name: "accession-number-gap", Severity: finding.Blocker,
		Summary: "An accession number has an empty part before a filled one",
		Doc:     "The four parts must be filled from the first on.",
		Remedy:  "Move the later parts to the left."}
	ruleNumberRepeated = &finding.Rule{Name: "accession-number-repeated", Severity: finding.Blocker,
		Summary: "Two rows have the same accession number",
		Doc:     "An accession number must be unique in its repository. Letter case and accents make no difference. The whole import is undone.",
		Remedy:  "Change one of the numbers, or merge the rows."}
	ruleTooLong = &finding.Rule{Name: "accession-too-long", Severity: finding.Blocker,
		Summary: "A cell is too long",
		Doc:     "Each part of an accession number may have 50 characters, a title 8,192, most short fields 255 and notes 65,000.",
		Remedy:  "Shorten it, and move the rest to a note."}
	ruleCharacter = &finding.Rule{Name: "accession-character", Severity: finding.Blocker,
		Summary: "A cell has a character that the database cannot store",
		Doc:     "A default installation stores three-byte UTF-8, which has no emoji and lacks some rare letters.",
		Remedy:  "Replace the character."}
	ruleMarkup = &finding.Rule{Name: "accession-title-markup", Severity: finding.Blocker,
		Summary: "A title has broken tags",
		Doc:     "ArchivesSpace takes text such as <untitled> for an EAD tag, and refuses a title whose tags are not closed.",
		Remedy:  "Close the tag, or use square brackets."}
	ruleNumber = &finding.Rule{Name: "accession-not-a-number", Severity: finding.Blocker,
		Summary: "A number column holds something else",
		Doc:     "Processing hours, processing extent, and the user-defined integers and reals take only digits, a minus sign and, but for integers, a decimal point.",
		Remedy:  "Write the number alone, with no unit and no comma."}
	ruleDateInvalid = &finding.Rule{Name: "accession-date-invalid", Severity: finding.Blocker,
		Summary: "The importer cannot read a date",
		Doc:     "The accession date and the user-defined dates must be days of the calendar; a year alone is refused. A begin or an end must be YYYY, YYYY-MM or YYYY-MM-DD.",
		Remedy:  "Write the date as YYYY-MM-DD. Put a vague one in date_1_expression."}
	ruleDateReversed = &finding.Rule{Name: "accession-date-reversed", Severity: finding.Blocker,
		Summary: "A date ends before it begins",
		Doc:     "ArchivesSpace refuses a range whose end is earlier than its begin.",
		Remedy:  "Put the earlier date in the begin column."}
	ruleEmptyDate = &finding.Rule{Name: "accession-date-empty", Severity: finding.Blocker,
		Summary: "A date has a label or a type, and nothing else",
		Doc:     "Any cell of date_1 or date_2 starts a date, which needs an expression, a begin or an end.",
		Remedy:  "Give the date, or empty its label and type."}
	ruleDateType = &finding.Rule{Name: "accession-date-type", Severity: finding.Blocker,
		Summary: "A date's type is unknown",
		Doc:     "This is the one list to which the importer adds nothing. It takes bulk, inclusive and single, in small letters.",
		Remedy:  "Use one of those, or empty the cell for inclusive."}
	ruleAgentType = &finding.Rule{Name: "accession-agent-type", Severity: finding.Blocker,
		Summary: "An agent's type is unknown",
		Doc:     "agent_type must be the name of one of ArchivesSpace's types of record.",
		Remedy:  "Write agent_person, agent_family or agent_corporate_entity."}
	ruleAuthorityClash = &finding.Rule{Name: "accession-authority-clash", Severity: finding.Blocker,
		Summary: "Agents of different types have the same authority id",
		Doc:     "An authority id belongs to one agent. The importer looks for it among agents of the row's type, and gives up when it is not there.",
		Remedy:  "Correct the type or the id."}
	ruleListPadding = &finding.Rule{Name: "accession-list-padding", Severity: finding.Blocker,
		Summary: "A list value ends in spaces",
		Doc:     "The database takes the value for the one without the spaces and adds nothing. The importer then looks for it with the spaces, and stops.",
		Remedy:  "Remove the spaces."}
	ruleFlagIgnored = &finding.Rule{Name: "accession-flag-ignored", Severity: finding.Loss,
		Summary: "A yes is read as no",
		Doc:     "The restriction columns, accession_rights_determined and the user-defined booleans take only 1 for yes. Excel's TRUE is dropped, so restricted material is recorded as open. The publish and event columns also take T, Y, YES and TRUE.",
		Remedy:  "Write 1 for yes and 0 for no. Put any explanation in a note column."}
	ruleDateMissing = &finding.Rule{Name: "accession-date-missing", Severity: finding.Loss,
		Summary: "An accession with no date is dated 9999-12-31",
		Doc:     "The importer fills in that date without a word.",
		Remedy:  "Fill in accession_accession_date as YYYY-MM-DD."}
	ruleDateAmbiguous = &finding.Rule{Name: "accession-date-ambiguous", Severity: finding.Loss,
		Summary: "A date is ambiguous, and is read in an unusual order",
		Doc:     "With a two-digit year the importer reads year, month, day: 5/4/01 becomes 1 April 2005. In a user-defined date, with hyphens, or with a time after it, 5/4/2001 is read day first.",
		Remedy:  "Write the date as YYYY-MM-DD."}
	ruleDateAltered = &finding.Rule{Name: "accession-date-altered", Severity: finding.Loss,
		Summary: "The importer stores another date than the cell gives",
		Doc:     "It takes whatever looks like a date from the text, drops the rest, and fills in missing parts from the first of the month or the day of the import. In an event's date it exchanges day and month.",
		Remedy:  "Write one day as YYYY-MM-DD. Put a vague date in date_1_expression or a note."}
	ruleCellIgnored = &finding.Rule{Name: "accession-cell-ignored", Severity: finding.Loss,
		Summary: "The importer drops a cell",
		Doc:     "It drops an event's date or note if the event is not marked yes, an extension with no telephone number, a relator with no agent, a sort name, and the parts of a name that the agent's type lacks.",
		Remedy:  "Fill in the cell that it depends on, or move the text to a note."}
	ruleCarriedOver = &finding.Rule{Name: "accession-carried-over", Severity: finding.Loss,
		Summary: "A row gets a value from an earlier row",
		Doc:     "When the importer drops an event's date or note or a telephone extension, it keeps it in memory, and gives it to the next row that has that event or telephone and no such value of its own.",
		Remedy:  "Complete or empty the cell in the earlier row."}
	ruleStrayRow = &finding.Rule{Name: "accession-stray-row", Severity: finding.Loss,
		Summary: "A row makes no accession",
		Doc:     "A row with only dates, an extent or the like is not taken as going on from the row above. Its cells are dropped.",
		Remedy:  "Move the cells to the accession's own row, or give this row an accession number."}
	ruleAgentMerged = &finding.Rule{Name: "accession-agent-merged", Severity: finding.Loss,
		Summary: "Different names have the same authority id",
		Doc:     "ArchivesSpace keeps the first agent with an authority id, and links later rows to that one.",
		Remedy:  "Correct the id, or spell the name the same way in both rows."}
	ruleDateAssumed = &finding.Rule{Name: "accession-date-assumed", Severity: finding.Warning,
		Summary: "The importer has to assume what a date means",
		Doc:     "It reads an accession date like 5/4/2001 month first, and 5.4.2001 day first. It puts a two-digit year between 1969 and 2068.",
		Remedy:  "Write the date as YYYY-MM-DD."}
	ruleDateFuture = &finding.Rule{Name: "accession-date-future", Severity: finding.Warning,
		Summary: "A date lies in the future",
		Doc:     "That is usually a slip of typing, or a day number from Excel.",
		Remedy:  "Correct the date."}
	ruleNewListValue = &finding.Rule{Name: "accession-new-list-value", Severity: finding.Warning,
		Summary: "The import adds a value to a controlled list",
		Doc:     "The importer adds any unknown value to its list, even to one that staff cannot edit. Each new value is reported at its first use.",
		Remedy:  "Use a value of the list, unless you want the new one."}
	ruleExtentNumber = &finding.Rule{Name: "accession-extent-number", Severity: finding.Warning,
		Summary: "An extent is not a number",
		Doc:     "It is stored as it stands, but cannot be added up.",
		Remedy:  "Write the number alone, with a decimal point, and put the rest in extent_container_summary."}
	rulePublishDefault = &finding.Rule{Name: "accession-publish-default", Severity: finding.Advice,
		Summary: "A no in accession_publish does not keep an accession unpublished",
		Doc:     `The importer takes anything but a yes for an empty cell, and the preference "Publish?" then decides. It is off in a new installation.`,
		Remedy:  `Make sure that the preference "Publish?" is off for the user who runs the import.`}
)
