// Package toolkit checks an Archivists' Toolkit database before it is migrated to ArchivesSpace: what the Toolkit's own
// rules refuse, and what the official migrator will stop at, lose or alter.
//
// The readers return an error only when the input cannot be reached. An input that is cut short, malformed or of
// another kind gives a [Database] whose Check says so.
//
// Passwords and donors' contact details are never kept, so no finding or mapped record can hold them.
package toolkit

import (
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/finding"
)

// A Database holds the records of a Toolkit database, or those that one of its import files would add.
// It does not change once read, so its methods may be called concurrently.
type Database struct {
	repositories table[repository]
	users        table[user]
	lists        table[lookupList]
	listItems    table[lookupListItem]
	constants    table[constants]
	fieldTables  table[fieldTable]
	fieldLimits  table[fieldLimit]
	noteTypes    table[noteType]
	locations    table[location]
	subjects     table[subject]
	names        table[name]
	otherNames   table[nonPreferredName]
	contactNotes table[contactNote]

	accessions     table[accession]
	digitalObjects table[digitalObject]
	resources      table[resource]
	components     table[component]
	assessments    table[assessment]

	instances       table[instance]
	dates           table[dateRow]
	physicals       table[physicalDescription]
	deaccessions    table[deaccession]
	fileVersions    table[fileVersion]
	notes           table[note]
	bibItems        table[listItem]
	orderedItems    table[listItem]
	definitionItems table[definitionItem]
	indexItems      table[indexItem]
	chronologyItems table[chronologyItem]
	events          table[chronologyEvent]

	nameLinks          table[nameLink]
	subjectLinks       table[subjectLink]
	accessionResources table[accessionResource]
	accessionLocations table[accessionLocation]
	assessedAccessions table[assessmentLink]
	assessedResources  table[assessmentLink]
	assessedObjects    table[assessmentLink]

	tables []anyTable // all of the above, in the order of a report
	index
	notices      []finding.Finding // from reading
	importFaults []placedFinding   // from reading the records of an import file
	unreadable   bool              // the records are missing or incomplete, so only the notices count
	imported     bool              // the records come from an import file
}

func newDatabase() *Database {
	db := &Database{}
	db.tables = []anyTable{
		db.constants.named("Constants", "constantsId"),
		db.fieldTables.named("DatabaseTables", "tableId"),
		db.fieldLimits.named("DatabaseFields", "fieldId"),
		db.noteTypes.named("NotesEtcTypes", "notesEtcTypeId"),
		db.lists.named("LookupList", "lookupListId"),
		db.listItems.named("LookupListItems", "lookupListItemId"),
		db.repositories.named("Repositories", "repositoryId"),
		db.locations.named("LocationsTable", "locationId"),
		db.users.named("Users", "userId"),
		db.subjects.named("Subjects", "subjectId"),
		db.names.named("Names", "nameId"),
		db.otherNames.named("NonPreferredNames", "nameId"),
		db.contactNotes.named("SimpleRepeatableNotes", "simpleRepeatableNoteId"),
		db.accessions.named("Accessions", "accessionId"),
		db.accessionLocations.named("AccessionsLocations", "accessionsLocationsId"),
		db.digitalObjects.named("DigitalObjects", "digitalObjectId"),
		db.fileVersions.named("FileVersions", "fileVersionId"),
		db.resources.named("Resources", "resourceId"),
		db.accessionResources.named("AccessionsResources", "accessionsResourcesId"),
		db.components.named("ResourcesComponents", "resourceComponentId"),
		db.instances.named("ArchDescriptionInstances", "archDescriptionInstancesId"),
		db.dates.named("ArchDescriptionDates", "archDescriptionDatesId"),
		db.physicals.named("ArchDescPhysicalDescriptions", "archDescPhysicalDescId"),
		db.deaccessions.named("Deaccessions", "deaccessionsId"),
		db.notes.named("ArchDescriptionRepeatingData", "archDescriptionRepeatingDataId"),
		db.bibItems.named("BibItems", "archDescStructDataItemId"),
		db.orderedItems.named("ListOrderedItems", "archDescStructDataItemId"),
		db.definitionItems.named("ListDefinitionItems", "archDescStructDataItemId"),
		db.indexItems.named("IndexItems", "archDescStructDataItemId"),
		db.chronologyItems.named("ChronologyItems", "archDescStructDataItemId"),
		db.events.named("Events", "eventId"),
		db.nameLinks.named("ArchDescriptionNames", "archDescriptionNamesId"),
		db.subjectLinks.named("ArchDescriptionSubjects", "archDescriptionSubjectsId"),
		db.assessments.named("Assessments", "assessmentId"),
		db.assessedAccessions.named("AssessmentsAccessions", "assessmentsAccessionsId"),
		db.assessedResources.named("AssessmentsResources", "assessmentsResourcesId"),
		db.assessedObjects.named("AssessmentsDigitalObjects", "assessmentsDigitalObjectsId"),
	}
	for rank, t := range db.tables {
		t.rows().rank = rank
	}
	return db
}

// table finds a table by its name in any letter case, or returns nil.
func (db *Database) table(name string) *store {
	for _, t := range db.tables {
		if s := t.rows(); len(s.name) == len(name) && strings.EqualFold(s.name, name) {
			return s
		}
	}
	return nil
}

// refused returns a database that has no records, only the reason why.
func refused(rule *finding.Rule, line int, format string, args ...any) *Database {
	db := newDatabase()
	db.unreadable = true
	db.notice(rule, line, format, args...)
	return db
}

func (db *Database) notice(rule *finding.Rule, line int, format string, args ...any) {
	f := rule.Findingf(format, args...)
	f.Line = line
	db.notices = append(db.notices, f)
}

// finish readies the database once its last row has been added.
func (db *Database) finish() *Database {
	for _, t := range db.tables {
		if twice, ok := t.rows().sort(); !ok {
			return refused(ruleUnreadable, int(twice.line), "Record %s/%d is in the input twice. Two dumps may have been joined into one file.", t.rows().name, twice.id)
		}
	}
	db.buildIndex()
	return db
}

// Check applies the Toolkit's rules and, unless the records come from an import file, forecasts the migration.
// Findings about the whole input come first, then those about records, by table and primary key. Those of an import
// file are in the order of its lines.
func (db *Database) Check() []finding.Finding { return slices.Collect(db.Findings(time.Now())) }

// Findings yields what [Database.Check] would return on the given day. It takes less memory where there are very many.
func (db *Database) Findings(today time.Time) iter.Seq[finding.Finding] {
	if db.unreadable {
		return slices.Values(db.notices)
	}
	out := &report{db: db, findings: slices.Clone(db.notices), placed: slices.Clone(db.importFaults)}
	if db.imported {
		db.validate(out, today)
		return slices.Values(slices.SortedStableFunc(out.sorted(), func(a, b finding.Finding) int { return a.Line - b.Line }))
	}
	forecast := &report{db: db}
	together(func() { db.validate(out, today) }, func() { db.forecast(forecast) })
	out.placed = append(out.placed, forecast.placed...)
	return out.sorted()
}

// together runs two functions at once. A panic in either reaches the caller, who can then go on to other inputs.
func together(a, b func()) {
	failure := make(chan any, 1)
	go func() {
		defer func() { failure <- recover() }()
		a()
	}()
	b()
	if p := <-failure; p != nil {
		panic(p)
	}
}

// Readable reports whether the input could be read to its end. If not, Check says why and Map is empty.
func (db *Database) Readable() bool { return !db.unreadable }
