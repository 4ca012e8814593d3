package migration

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
)

// stop reports a row that the migrator crashes on. The forecast goes on, so that one check finds them all.
// The repair is nil if only a person can say what is right.
func (m *migrator) stop(at records.Row, repair *records.Repair, format string, args ...any) {
	m.reportRepair(at, ruleStops, repair, "The migrator stops here. "+fmt.Sprintf(format, args...))
}

// stopAtNullPrivacy is for a component or a note.
func (m *migrator) stopAtNullPrivacy(at records.Row, what string) {
	repair := script.FillNumber(at, 0,
		"The box is cleared, which is how the Toolkit shows it. The "+what+" will be published.", "internalOnly")
	repair.Inferred = true
	m.stop(at, repair, "The %s's Internal Only box is neither ticked nor clear: column internalOnly is NULL.", what)
}

// stopAtEmptyLink is for a row that ties two records together, and lacks one of them.
func (m *migrator) stopAtEmptyLink(link records.Row, column string) {
	m.stop(link, script.DeleteEmptyLink(m.db, link, column),
		"The link leads to no %s: column %s is NULL.", records.FieldName(column), column)
}

// areNull words a list of columns.
func areNull(columns []string) string {
	if len(columns) == 1 {
		return "column " + columns[0] + " is NULL"
	}
	return "columns " + strings.Join(columns, ", ") + " are NULL"
}

var (
	ofRecord = []string{"resourceId", "resourceComponentId", "accessionId", "digitalObjectId"}
	ofNote   = []string{"parentId"}
)

// loadedTables are those that the migrator reads. It reads a row if one of the columns given here leads to a record,
// and every row of a table that has none.
var loadedTables = map[string][]string{
	"LookupList": nil, "Repositories": nil, "LocationsTable": nil, "Users": nil, "Subjects": nil, "Names": nil,
	"Accessions": nil, "DigitalObjects": nil, "Resources": nil, "Assessments": nil,

	"LookupListItems":              {"lookupListId"},
	"RepositoryNotesDefaultValues": {"repositoryId"},
	"NonPreferredNames":            {"primaryNameId"},
	"SimpleRepeatableNotes":        {"nameId"},
	"AccessionsLocations":          {"accessionId"},
	"AccessionsResources":          {"resourceId"},
	"FileVersions":                 {"digitalObjectId"},
	"ResourcesComponents":          {"resourceId", "parentResourceComponentId"},
	"ArchDescriptionDates":         {"resourceId", "resourceComponentId", "accessionId"},
	"ArchDescriptionRepeatingData": append([]string{"parentNotetId"}, ofRecord...),
	"Events":                       {"archDescStructDataItemId"},
	"AssessmentsAccessions":        {"assessmentId"},
	"AssessmentsResources":         {"assessmentId"},
	"AssessmentsDigitalObjects":    {"assessmentId"},

	"ArchDescriptionInstances": ofRecord, "ArchDescPhysicalDescriptions": ofRecord, "Deaccessions": ofRecord,
	"ArchDescriptionNames": ofRecord, "ArchDescriptionSubjects": ofRecord,

	"BibItems": ofNote, "ListOrderedItems": ofNote, "ListDefinitionItems": ofNote, "IndexItems": ofNote,
	"ChronologyItems": ofNote,
}

func isLoaded(at records.Row) bool {
	through, listed := loadedTables[at.Store.Name]
	for key := range at.Keys() {
		if slices.Contains(through, key.Column.Name) && !key.Broken() {
			return true
		}
	}
	return listed && through == nil
}

// reviewLoading reports the rows that crash the migrator as soon as it reads them from the database.
func (m *migrator) reviewLoading() {
	for _, zero := range m.db.ZeroDates {
		if isLoaded(zero.Row) {
			m.stop(zero.Row, zeroDateRepair(zero), "The date in column %s is 0000-00-00.", zero.Column)
		}
	}
	for _, t := range m.db.Tables {
		s := t.Rows()
		for position := range s.Len() {
			for key := range s.Values(position, records.KeyColumn) {
				if at := s.RowAt(position); key.Broken() && m.isFollowed(at, key) && isLoaded(at) {
					m.stop(at, script.Unlink(m.db, at), "Column %s refers to %s, which has been deleted.",
						key.Column.Name, key.Column.Target.Row(key.Key).Key())
				}
			}
		}
	}
}

func zeroDateRepair(zero records.ZeroDate) *records.Repair {
	switch zero.Column {
	case "deaccessionDate": // NULL stops the migrator too
		return nil
	case "created", "lastUpdated":
		return script.ReplaceZeroDate(zero.Row, zero.Column, defaultDay)
	}
	return script.ReplaceZeroDate(zero.Row, zero.Column, "")
}

// isFollowed reports whether the migrator, having read a row, goes on to read the record that one of its keys names.
func (m *migrator) isFollowed(at records.Row, key records.Value) bool {
	switch key.Column.Target {
	case &m.db.Components.Store, &m.db.Notes.Store:
		return false
	case &m.db.DigitalObjects.Store:
		return at.Store == &m.db.AssessedObjects.Store
	case &m.db.NoteTypes.Store:
		return at.Store != &m.db.Notes.Store || m.db.Notes.Get(at.ID).Kind == records.PlainNote
	case &m.db.Locations.Store:
		return at.Store != &m.db.Instances.Store || !m.db.Instances.Get(at.ID).Digital()
	case &m.db.Resources.Store:
		return key.Column.Name != "parentResourceId" || m.db.Instances.Get(at.ID).Digital()
	case &m.db.Repositories.Store:
		return at.Store != &m.db.DigitalObjects.Store || m.db.DigitalObjects.Get(at.ID).ParentID == 0
	}
	return true
}
