package toolkit

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// These tests hold the forecast to runs of the real migrator.

// answers returns the rows of a table in the conformance set, without its header.
func answers(t *testing.T, name string) (rows [][]string) {
	t.Helper()
	for line := range strings.Lines(fileText(t, testenv.Shared(t, "conformance", "migration", name))) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
	}
	return rows[1:]
}

func TestEveryNullColumn(t *testing.T) {
	sound := slices.Concat(baseRows, everyKindOfRow, list("Users/1", "Assessments/1",
		"AssessmentsResources/1 assessmentId=1 resourceId=1", "AssessmentsAccessions/1 assessmentId=1 accessionId=1",
		"AssessmentsDigitalObjects/1 assessmentId=1 digitalObjectId=1"))
	for _, answer := range answers(t, "null-columns.tsv") {
		table, column, want := answer[0], answer[1], answer[2] == "yes"
		rows := slices.Clone(sound)
		for i, row := range rows {
			if strings.HasPrefix(shortNames.Replace(row), table+"/") || strings.HasPrefix(row, table+"/") {
				rows[i] += " " + column + "=NULL"
			}
		}
		stops := func(f finding.Finding) bool { return f.Rule == "migration-stops" }
		if got := slices.ContainsFunc(dumpOf(t, sqlOf(rows...)).Check(), stops); got != want {
			t.Errorf("NULL in %s.%s: stop forecast = %v, want %v", table, column, got, want)
		}
	}
}

func TestWhatArchivesSpaceRefused(t *testing.T) {
	want, got := map[string]bool{}, map[string]bool{}
	for _, answer := range answers(t, "edge.refused.tsv") {
		if answer[0] != "(a top container)" { // its resource has a row too
			want[answer[0]+"/"+answer[1]] = true
		}
	}
	db := dumpOf(t, fileText(t, testenv.Shared(t, "conformance", "migration", "edge.sql")))
	for _, f := range db.Check() {
		if f.Severity == finding.Blocker || f.Rule == "migration-collision" {
			got[mainRecord(db.tables, f)] = true
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("refused records (-ArchivesSpace +forecast):\n%s", diff)
	}
}

// mainRecord is the resource, accession or digital object that a finding's record is part of, or else that record.
func mainRecord(db *records.Database, f finding.Finding) string {
	for _, s := range []*records.Store{&db.Resources.Store, &db.Accessions.Store, &db.DigitalObjects.Store} {
		for position := range s.Len() {
			row := s.RowAt(position)
			if label := strings.TrimSuffix(db.Mention(row), " ("+row.Key()+")"); strings.HasSuffix(f.RecordLabel,
				label) {
				return row.Key()
			}
		}
	}
	return f.Record
}

func TestLinksAndDatesThatStopTheMigrator(t *testing.T) {
	runScenarios(t, "migration-", atLeast(finding.Loss), []scenario{
		{"deleted subject", list("Subjects/2", "SubjectLink/1"), list("stops SubjectLink/1: Subjects/1")},
		{"deleted name", list("Names/2", "NameLink/1"), list("stops NameLink/1: Names/1")},
		{"deleted location", list("Location/2", "Instance/1 locationId=1"), list("stops Instance/1: LocationsTable/1")},
		{
			"deleted note type", list("Note/1 notesEtcTypeId=9"), list("stops Note/1: NotesEtcTypes/9",
				"invented-value Note/1"),
		},
		{"a link of a deleted resource is never read", list("Subjects/2", "SubjectLink/1 resourceId=9"), nil},
		{
			"link without an accession", list("AccessionsResources/1 resourceId=1"),
			list("stops AccessionsResources/1: accessionId"),
		},
		{
			"zero date", list("Accessions/1 catalogedDate='0000-00-00'"),
			list("stops Accessions/1: catalogedDate is 0000-00-00"),
		},
		{"zero time of change", list("Names/1 lastUpdated='0000-00-00 00:00:00'"), list("stops Names/1: lastUpdated")},
		{
			"zero date of a deaccession", list("Deaccessions/1 deaccessionDate='0000-00-00'"),
			list("stops Deaccessions/1: 0000-00-00"),
		},
		{"NULL ISO date", list("Date/1 isoBulkDateEnd=NULL"), list("stops Date/1: column isoBulkDateEnd is NULL")},
		{"NULL access class", list("Users/1 accessClass=NULL"), list("stops Users/1: accessClass")},
		{
			"NULL boxes",
			list("Assessments/1 film=NULL tape=NULL", "AssessmentsResources/1 assessmentId=1 resourceId=1"),
			list("stops Assessments/1: columns film, tape are NULL"),
		},
	})
}

func TestValuesThatArchivesSpaceRefuses(t *testing.T) {
	ingest := list("LookupList/1 listName='Name source'",
		"LookupListItems/1 lookupListId=1 listItem='ingest' code='ingest'")
	const ofAccession = " resourceId=NULL accessionId=1"
	runScenarios(t, "migration-", atLeast(finding.Warning), []scenario{
		{
			"unlisted on an accession", list("Accessions/1 acquisitionType='Found'"),
			list(`rejected Accessions/1: "Acquisition type"`),
		},
		{"unlisted on a name", list("Names/1 nameSource='Odd'"), list(`rejected Names/1: "Name source"`)},
		{
			"unlisted on a digital object", list("Object/1", "FileVersions/1 useStatement='odd'"),
			list("rejected FileVersions/1"),
		},
		{
			"unlisted box, once for its resource",
			list("Instance/1 container1Type='Crate'", "Instance/2 container1Type='Crate' container1NumericIndicator=1"),
			list("rejected Instance/1: whole resource"),
		},
		{
			"unlisted folder", list("Instance/1 container2Type='Sleeve' container2NumericIndicator=1"),
			list("value-unlisted Instance/1"),
		},
		{
			"unknown role on an accession", list("Accessions/1", "Names/1", "NameLink/1 role='Friend'"+ofAccession),
			list("rejected NameLink/1"),
		},
		{"unknown role on a resource", list("Names/1", "NameLink/1 role='Friend'"), list("value-unlisted NameLink/1")},
		{
			"a subject with the code of a name's source", append(ingest, "Subjects/1 subjectSource='ingest'"),
			list(`rejected Subjects/1: "Subject term source"`),
		},
		{"box as a digital object", list("Instance/1 instanceType='Digital object'"), list("rejected Instance/1")},
		{
			"user names",
			list("Users/1 userName='Admin'", "Users/2 userName='a+b'", "Users/3 userName='A b@c.d'",
				"Users/4 userName=' a B@c.d'"), list("rejected Users/1: itself", "rejected Users/2: only the letters",
				"rejected Users/4: Users/3"),
		},
		{"repository's address", list("Repositories/1 url='see our site'"), list("rejected Repositories/1: URL")},
		{"an empty file version is harmless", list("Object/1", "FileVersions/1 uri='' useStatement=''"), nil},
		{
			"subjects that differ in case are harmless", list("Subjects/1 subjectTerm='Cafe'",
				"Subjects/2 subjectTerm='CAFE'"), nil,
		},
	})
}

func TestSilentChanges(t *testing.T) {
	chronology := list("Note/1", "Note/2 descriminator='chronologyList' title='Life'"+partOf1,
		"ChronologyItems/1 parentId=2 eventDate='1900'")
	event := func(id, sequence string) string {
		return "Events/" + id + " archDescStructDataItemId=1 eventDescription='E" + id + "' sequenceNumber=" + sequence
	}
	wrapped := slices.Concat(chronology, list(event("15", "0"), event("16", "1")))
	runScenarios(t, "migration-", atLeast(finding.Warning), []scenario{
		{
			"events that share a number are harmless",
			slices.Concat(chronology, list(event("1", "0"), event("2", "0"))), nil,
		},
		{"events whose keys wrap round", wrapped, list("reordered ChronologyItems/1: 2 events")},
		{
			"file versions", list("Object/1", "FileVersions/1 sequenceNumber=3", "FileVersions/2"),
			list("reordered Object/1"),
		},
		{
			"language note", list("NotesEtcTypes/1 notesEtcName='Language of Materials note'", "Note/1"),
			list("value-changed Note/1: general note"),
		},
		{
			"characters",
			list("Resources/1 title='Café papers'", "Component/1 title='To Łódź'", "Component/2 title='日本'"),
			list(`java-encoding Resources/1: "Café"`,
				`java-encoding Component/1: "???". There is such text in 2 records`),
		},
		{
			"the version that the Toolkit stores is harmless",
			list("Constants/1 majorVersion=2 minorVersion=0 updateVersion=0"), nil,
		},
	})
	roles := list("Names/1", "NameLink/1 role='Architect'", "LookupList/1 listName='Name link creator / subject role'",
		"LookupListItems/1 lookupListId=1 listItem='Architect' code='arc'")
	got := mapped(t, dumpOf(t, sqlOf(slices.Concat(wrapped, roles)...)))
	for _, want := range list(`"events":["E16","E15"]`, `"relator":"arc"`) {
		if !strings.Contains(got, want) {
			t.Errorf("%s is not in\n%s", want, got)
		}
	}
}

func TestBoxGoesToTheEarlierOfTwoThatMatch(t *testing.T) {
	runScenarios(t, "migration-", atLeast(finding.Loss), []scenario{{
		"by its number, not its barcode",
		list("Instance/1 barcode='A'", "Instance/2 barcode='B'", "Instance/3 barcode='B' container1NumericIndicator=1"),
		list(`boxes-merged Instance/3: whose barcode is "A"`),
	}})
}
