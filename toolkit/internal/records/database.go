// Package records holds the tables of a Toolkit database in memory, and names their rows as staff know them.
package records

import (
	"strings"
)

// A Database holds the records of a Toolkit database, or those that one of its import files would add.
// It does not change once read, so its methods may be called concurrently.
type Database struct {
	Repositories Table[Repository]
	Users        Table[User]
	Lists        Table[LookupList]
	ListItems    Table[LookupListItem]
	Constants    Table[constants]
	fieldTables  Table[fieldTable]
	fieldLimits  Table[fieldLimit]
	NoteTypes    Table[noteType]
	noteDefaults Table[noteDefault]
	Locations    Table[Location]
	Subjects     Table[Subject]
	Names        Table[Name]
	otherNames   Table[NonPreferredName]
	contactNotes Table[ContactNote]

	Accessions     Table[Accession]
	DigitalObjects Table[DigitalObject]
	Resources      Table[Resource]
	Components     Table[Component]
	Assessments    Table[Assessment]

	Instances       Table[Instance]
	dates           Table[DateRow]
	Physicals       Table[PhysicalDescription]
	deaccessions    Table[deaccession]
	FileVersions    Table[FileVersion]
	Notes           Table[Note]
	bibItems        Table[ListItem]
	orderedItems    Table[ListItem]
	definitionItems Table[definitionItem]
	indexItems      Table[indexItem]
	chronologyItems Table[ChronologyItem]
	events          Table[chronologyEvent]

	NameLinks          Table[NameLink]
	SubjectLinks       Table[subjectLink]
	AccessionResources Table[AccessionResource]
	AccessionLocations Table[accessionLocation]
	AssessedAccessions Table[AssessmentLink]
	AssessedResources  Table[AssessmentLink]
	AssessedObjects    Table[AssessmentLink]

	Tables []AnyTable // all of the above, in the order of a report
	index
	ZeroDates  []ZeroDate
	Notices    Report // from reading
	Unreadable bool   // the records are missing or incomplete, so only the notices count
	Imported   bool   // the records come from an import file
}

// NewDatabase returns a database whose tables are empty.
func NewDatabase() *Database {
	db := &Database{}
	db.Tables = []AnyTable{
		db.Constants.named("Constants", "constantsId"),
		db.fieldTables.named("DatabaseTables", "tableId"),
		db.fieldLimits.named("DatabaseFields", "fieldId"),
		db.NoteTypes.named("NotesEtcTypes", "notesEtcTypeId"),
		db.Lists.named("LookupList", "lookupListId"),
		db.ListItems.named("LookupListItems", "lookupListItemId"),
		db.Repositories.named("Repositories", "repositoryId"),
		db.noteDefaults.named("RepositoryNotesDefaultValues", "repositoryNotesDefaultValueId"),
		db.Locations.named("LocationsTable", "locationId"),
		db.Users.named("Users", "userId"),
		db.Subjects.named("Subjects", "subjectId"),
		db.Names.named("Names", "nameId"),
		db.otherNames.named("NonPreferredNames", "nameId"),
		db.contactNotes.named("SimpleRepeatableNotes", "simpleRepeatableNoteId"),
		db.Accessions.named("Accessions", "accessionId"),
		db.AccessionLocations.named("AccessionsLocations", "accessionsLocationsId"),
		db.DigitalObjects.named("DigitalObjects", "digitalObjectId"),
		db.FileVersions.named("FileVersions", "fileVersionId"),
		db.Resources.named("Resources", "resourceId"),
		db.AccessionResources.named("AccessionsResources", "accessionsResourcesId"),
		db.Components.named("ResourcesComponents", "resourceComponentId"),
		db.Instances.named("ArchDescriptionInstances", "archDescriptionInstancesId"),
		db.dates.named("ArchDescriptionDates", "archDescriptionDatesId"),
		db.Physicals.named("ArchDescPhysicalDescriptions", "archDescPhysicalDescId"),
		db.deaccessions.named("Deaccessions", "deaccessionsId"),
		db.Notes.named("ArchDescriptionRepeatingData", "archDescriptionRepeatingDataId"),
		db.bibItems.named("BibItems", "archDescStructDataItemId"),
		db.orderedItems.named("ListOrderedItems", "archDescStructDataItemId"),
		db.definitionItems.named("ListDefinitionItems", "archDescStructDataItemId"),
		db.indexItems.named("IndexItems", "archDescStructDataItemId"),
		db.chronologyItems.named("ChronologyItems", "archDescStructDataItemId"),
		db.events.named("Events", "eventId"),
		db.NameLinks.named("ArchDescriptionNames", "archDescriptionNamesId"),
		db.SubjectLinks.named("ArchDescriptionSubjects", "archDescriptionSubjectsId"),
		db.Assessments.named("Assessments", "assessmentId"),
		db.AssessedAccessions.named("AssessmentsAccessions", "assessmentsAccessionsId"),
		db.AssessedResources.named("AssessmentsResources", "assessmentsResourcesId"),
		db.AssessedObjects.named("AssessmentsDigitalObjects", "assessmentsDigitalObjectsId"),
	}
	db.Resources.kind, db.Components.kind, db.Accessions.kind = ResourceKind, ComponentKind, AccessionKind
	db.DigitalObjects.kind, db.Notes.kind = ObjectKind, NoteKind
	for rank, t := range db.Tables {
		s := t.Rows()
		s.rank = rank
		for i := range s.Columns {
			s.Columns[i].Target = db.Table(s.Columns[i].refers)
		}
	}
	return db
}

// Table finds a table by its name in any letter case, or returns nil.
func (db *Database) Table(name string) *Store {
	for _, t := range db.Tables {
		if s := t.Rows(); len(s.Name) == len(name) && strings.EqualFold(s.Name, name) {
			return s
		}
	}
	return nil
}
