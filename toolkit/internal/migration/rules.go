package migration

import "github.com/aspace-preflight/preflight/finding"

// Rules lists the rules of the forecast.
var Rules = []*finding.Rule{
	ruleStops, ruleSkipped, ruleRejected, ruleDescendants, ruleUnreachable,
	rulePublished, ruleBoxesMerged, ruleCollapsed, ruleReordered, ruleYearZero, ruleInvented, ruleIdentifier,
	ruleCollision, ruleDateChanged, ruleValueChanged, ruleDropped, ruleLinkDropped, ruleCrossReference,
	ruleVariants, ruleUnlisted, ruleOrder, ruleMarkup, ruleVersion, ruleJavaEncoding, ruleOption,
}

// What stops the migrator, or loses a whole record.
var (
	ruleStops = &finding.Rule{
		Name: "migration-stops", Severity: finding.Blocker,
		Summary: "The migrator crashes on this record",
		Doc: "The migrator does not expect NULL in certain columns, the date 0000-00-00, a link to a deleted " +
			"record, or an external document anywhere but on an accession. It stops there, perhaps hours into the " +
			"run, and the next attempt needs an emptied ArchivesSpace database.",
		Remedy: "Correct the record in the Toolkit. Where its screens do not show the fault, ask your database " +
			"administrator to change the column that the message names.",
	}
	ruleSkipped = &finding.Rule{
		Name: "migration-skipped", Severity: finding.Blocker,
		Summary: "The migrator leaves this record out",
		Doc: "The migrator passes over an accession without a date, a name of an unknown type, and an assessment " +
			"that is linked to nothing. Links to the record are lost with it.",
		Remedy: "Supply what is missing in the Toolkit.",
	}
	ruleRejected = &finding.Rule{
		Name: "migration-rejected", Severity: finding.Blocker,
		Summary: "ArchivesSpace rejects what the migrator sends",
		Doc: "The migrator shortens and validates nothing. It sends a resource with all its components as one " +
			"batch, so one rejected component or box loses the whole resource; a rejected digital object takes its " +
			"children with it. A value that is on no lookup list loses an accession, a name, a subject or a digital " +
			"object, and as the type of a box it loses the resource.",
		Remedy: "Correct the record in the Toolkit. If the message names a lookup list, adding the value to that " +
			"list mends all the records that have it.",
	}
	ruleDescendants = &finding.Rule{
		Name: "migration-descendants-skipped", Severity: finding.Blocker,
		Summary: "Everything below this component is left out",
		Doc: "The Toolkit marks each component that has children. Where the mark is missing, the migrator does " +
			"not look for them, and logs nothing.",
		Remedy: "Ask your database administrator to set hasChild to 1 on this row of ResourcesComponents.",
	}
	ruleUnreachable = &finding.Rule{
		Name: "migration-unreachable", Severity: finding.Blocker,
		Summary: "A component belongs to no resource or digital object",
		Doc: "The migrator works down from each resource and digital object. It never meets a component that has " +
			"no parent, whose parent is gone, or whose parents go round in a circle.",
		Remedy: "Ask your database administrator to attach the topmost of these components to its record, or to " +
			"delete them if they are left-overs.",
	}
)

// What goes through, but not as it was.
var (
	rulePublished = &finding.Rule{
		Name: "migration-internal-published", Severity: finding.Loss,
		Summary: "Something marked internal only will be published",
		Doc: "The migrator ignores a resource's Internal Only box: one switch, which is on by default, publishes " +
			"every resource. Another does the same for digital objects. The parts of a note are published whenever " +
			"the note is.",
		Remedy: "Turn off publishing for resources in the migrator, or unpublish this in ArchivesSpace before the " +
			"public interface goes live.",
	}
	ruleBoxesMerged = &finding.Rule{
		Name: "migration-boxes-merged", Severity: finding.Loss,
		Summary: "Different containers become one",
		Doc: "The migrator makes one top container of all instances in a resource that have the same type and " +
			"indicator, even if their barcodes differ, and of all in a repository that have the same barcode. The " +
			"first one's type, indicator and barcode win, and every location is attached as current.",
		Remedy: "Give each box an indicator that is unique in its resource, such as 2.1 for box 1 of series 2, and a " +
			"barcode of its own. Different barcodes alone do not keep boxes apart.",
	}
	ruleCollapsed = &finding.Rule{
		Name: "migration-sequence-collision", Severity: finding.Loss,
		Summary: "A note or list item is lost because another has its sequence number",
		Doc: "Of the notes on a record, or the items of a list, that share a sequence number, the migrator keeps " +
			"one and logs nothing. The forecast takes the oldest to be the one kept.",
		Remedy: "Reorder the notes or items in the Toolkit and save, or have your database administrator renumber " +
			"them.",
	}
	ruleReordered = &finding.Rule{
		Name: "migration-reordered", Severity: finding.Loss,
		Summary: "Events or file versions change their order",
		Doc: "The migrator ignores the order of the events under one date of a chronology, and of a digital " +
			"object's file versions. It sends them in an order that depends on their row numbers.",
		Remedy: "Put them back in order in ArchivesSpace after the migration.",
	}
	ruleYearZero = &finding.Rule{
		Name: "migration-year-zero", Severity: finding.Loss,
		Summary: "A date will begin in the year 0",
		Doc: "The migrator gives the year 0 to a resource that has no date begin, even if it has a date " +
			"expression, and copies a year 0 on any record. Such dates spoil sorting, searching and exports.",
		Remedy: "Fill in the date begin and date end.",
	}
	ruleInvented = &finding.Rule{
		Name: "migration-invented-value", Severity: finding.Loss,
		Summary: "The migrator invents a value",
		Doc: "Where ArchivesSpace needs a value that the record lacks, the migrator supplies one such as " +
			"\"unspecified\", \"unknown\" or 0. It then looks like description, and has to be hunted down.",
		Remedy: "Enter the real value in the Toolkit.",
	}
	ruleIdentifier = &finding.Rule{
		Name: "migration-identifier-changed", Severity: finding.Loss,
		Summary: "An identifier changes",
		Doc: "The migrator closes gaps among an identifier's four parts, puts EAD and digital object IDs in " +
			"lower case, and adds random characters to repeated ones. Links from catalogues and websites that use " +
			"the old form break.",
		Remedy: "Make the identifier unique across all repositories, and plan to restore or redirect any that other " +
			"systems use.",
	}
	ruleCollision = &finding.Rule{
		Name: "migration-collision", Severity: finding.Loss,
		Summary: "Two subjects or names become the same",
		Doc: "Subjects that differ only in a type or source that the migrator does not know, and names that " +
			"differ only in their sort name, are duplicates to ArchivesSpace. It keeps the first, and the links to " +
			"the second go there. Letter case and accents keep two apart.",
		Remedy: "Merge the two in the Toolkit, or correct the type, source or qualifier that should tell them apart.",
	}
	ruleDateChanged = &finding.Rule{
		Name: "migration-date-changed", Severity: finding.Loss,
		Summary: "A date is changed or dropped",
		Doc: "The migrator replaces an end that is missing or too early with the beginning, drops an end that " +
			"has no beginning, pads a year or month to its first day, and drops dates in any other form.",
		Remedy: "Enter both ends of the date in order; in an ISO date field, write them in full, like 1950-12-31.",
	}
	ruleValueChanged = &finding.Rule{
		Name: "migration-value-changed", Severity: finding.Loss,
		Summary: "A value is replaced by another",
		Doc: "A level, language, note type, subject type or source that the migrator cannot match becomes a " +
			"default. A few other values are rewritten on the way.",
		Remedy: "Choose one of the Toolkit's stock values, or plan to correct the record in ArchivesSpace.",
	}
	ruleDropped = &finding.Rule{
		Name: "migration-dropped", Severity: finding.Loss,
		Summary: "Part of a record is not copied",
		Doc: "The migrator has no place for some fields, and copies others only when a neighbouring field is " +
			"filled in.",
		Remedy: "Fill in the neighbouring field, or move the text to a field that is copied, such as a general note.",
	}
	ruleLinkDropped = &finding.Rule{
		Name: "migration-link-dropped", Severity: finding.Loss,
		Summary: "A link between records is lost",
		Doc: "The migrator drops a link to a record that it could not copy, and a link from a resource to an " +
			"accession or digital object in another repository.",
		Remedy: "Correct the linked record. For another repository's record, run the migrator's repository check " +
			"first, which moves it.",
	}
	ruleCrossReference = &finding.Rule{
		Name: "migration-cross-reference", Severity: finding.Loss,
		Summary: "A cross-reference will lead nowhere",
		Doc: "A <ref> or index entry points at the persistent ID of a component or note. The migrator adds " +
			"random characters to the first kind, and does not send the second.",
		Remedy: "Run the migrator with -refid_original, which mends references to components. References to notes " +
			"have to be made again in ArchivesSpace.",
	}
)

// What to tidy or decide before the run.
var (
	ruleVariants = &finding.Rule{
		Name: "migration-lookup-variants", Severity: finding.Warning,
		Summary: "A lookup list has several spellings of one value",
		Doc: "Plurals, abbreviations and other variants become separate entries of ArchivesSpace's controlled " +
			"lists, without translations. They are quicker to merge in the Toolkit.",
		Remedy: "Merge the values in the Toolkit, under Setup, Lookup Lists.",
	}
	ruleUnlisted = &finding.Rule{
		Name: "migration-value-unlisted", Severity: finding.Warning,
		Summary: "A value in use is on no lookup list",
		Doc: "The migrator adds the values on the Toolkit's lookup lists to ArchivesSpace's. Any other value in " +
			"a resource or component is added as it is, without a translation. Elsewhere such a value loses its " +
			"record, which migration-rejected reports.",
		Remedy: "Add the value to the list that the message names, or change the records to a listed one.",
	}
	ruleOrder = &finding.Rule{
		Name: "migration-order", Severity: finding.Warning,
		Summary: "Components share a position",
		Doc: "Two components under one parent have the same sequence number. ArchivesSpace allows one component " +
			"in each position, so their order there is not certain.",
		Remedy: "Drag one of the components in the Toolkit and save, which renumbers them.",
	}
	ruleMarkup = &finding.Rule{
		Name: "migration-link-prefix", Severity: finding.Warning,
		Summary: "Markup in a note uses the Toolkit's ns2 prefix",
		Doc: "The Toolkit writes link attributes as ns2:href. The migrator copies them as they are, but " +
			"ArchivesSpace knows them as xlink:href.",
		Remedy: "Replace ns2: with xlink: in the copy of the database that you migrate.",
	}
	ruleVersion = &finding.Rule{
		Name: "migration-toolkit-version", Severity: finding.Warning,
		Summary: "The database is older than the migrator expects",
		Doc: "The migrator reads the tables of Toolkit 2.0, and its guide asks for update 16. The database does " +
			"not say which update of 2.0 it has had.",
		Remedy: "Upgrade a copy of the database with the Toolkit's maintenance program, and check it again.",
	}
	ruleJavaEncoding = &finding.Rule{
		Name: "migration-java-encoding", Severity: finding.Warning,
		Summary: "Accented and non-Western text needs Java to be set to UTF-8",
		Doc: "The migrator sends text in Java's default character set. On Windows that is usually the Western " +
			"code page: Japanese, Greek or Polish letters then become ???, with nothing in the log, and a letter " +
			"such as é can stop the run.",
		Remedy: "Set the environment variable JAVA_TOOL_OPTIONS to -Dfile.encoding=UTF-8 before you start the " +
			"Toolkit or the migrator.",
	}
	ruleOption = &finding.Rule{
		Name: "migration-option", Severity: finding.Advice,
		Summary: "The outcome depends on how the migrator is run",
		Doc: "Names and subjects that no record uses are left out if that option is chosen. Assessments are " +
			"copied only to ArchivesSpace 2.2 or later. Other options decide components' ref IDs, the types of " +
			"subject subdivisions, and the one password that every user gets.",
		Remedy: "Decide before the run.",
	}
)
