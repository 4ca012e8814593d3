package toolkit

import (
	"encoding/json"
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/model"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func mapped(tb testing.TB, db *Database) string {
	tb.Helper()
	var out strings.Builder
	if err := db.Map().WriteJSON(&out); err != nil {
		tb.Fatal(err)
	}
	return out.String()
}

var everyKindOfRow = list(
	"Location/1 barcode='S1'",
	"Subjects/1 subjectTerm='Harbors -- Maine' subjectSource='Library of Congress Subject Headings'",
	"Names/1 personalRestOfName='Jane' personalDirectOrder=0 personalDates='1900-1980' descriptionNote='A pilot.' "+
		"citation='Obituary'",
	"NonPreferredNames/9 personalDates='fl. 1930'", "Names/2 nameType='Family' familyName='Doe'",
	"Names/3 nameType='Corporate body' corporatePrimaryName='Acme' corporateSubordinate1='Sales' nameSource='NACO "+
		"Authority File'",
	"Accessions/1 acquisitionType='Gift' processingStatus='Processed' rightsTransferred=1 rightsTransferredNote='By "+
		"deed' userDefinedReal1=2 dateExpression='1950s'",
	"AccessionsLocations/1 accessionId=1 locationId=1 note='Top shelf'",
	"AccessionsResources/1 accessionId=1 resourceId=1",
	"Note/9 descriminator='externalReference' resourceId=NULL accessionId=1 title='Deed' href='example.org/deed'",
	"Object/1 metsIdentifier='DO1' archDescriptionInstancesId=3",
	"Object/2 parentDigitalObjectId=1 title='' label='Page 1'", "FileVersions/1 eadDaoShow='New'",
	"Note/8 resourceId=NULL digitalObjectId=1",
	"Resources/1 bulkDateBegin=1910 bulkDateEnd=1920 eadFaUniqueIdentifier='MS1' languageCode='French' "+
		"repositoryProcessingNote='Reboxed'",
	"Physical/1 dimensions='35 mm'",
	"Date/1 isoDateBegin='1950-02' isoDateEnd='' dateExpression='February 1950' certainty=0",
	"Deaccessions/1 extent=0.5 extentType='Linear feet'",
	"NameLink/1 role='Author (aut)' form='Diaries'", "SubjectLink/1",
	"Note/1 multiPart=1 title='Scope'", "Note/2 descriminator='chronologyList' title='Life'"+partOf1,
	"Note/3 descriminator='listOrdered'"+partOf1,
	"ChronologyItems/1 parentId=2 eventDate='1900' sequenceNumber=0",
	"Events/1 archDescStructDataItemId=1 eventDescription='Born' sequenceNumber=0",
	"ListOrderedItems/2 parentId=3 itemValue='First' sequenceNumber=0", "Note/4 notesEtcTypeId=2 internalOnly=1",
	"Note/5 descriminator='index'", "IndexItems/3 parentId=5 itemValue='Doe' itemType='Personal Name' sequenceNumber=0",
	"Component/1 resourceLevel='series' hasChild=1 sequenceNumber=5 persistentId='ref1'",
	"Component/2 containerSummary='2 folders'"+childOf1,
	"Component/3 internalOnly=1 extentType='Leaves' extentNumber=4",
	"Instance/1 resourceId=NULL resourceComponentId=2 barcode='B1' locationId=1 container2Type='Folder' "+
		"container2AlphaNumIndicator='1a'",
	"Instance/2 resourceId=NULL resourceComponentId=3 container1NumericIndicator=1",
	"Instance/3 instanceDescriminator='digital'",
)

func TestMap(t *testing.T) {
	const golden = "testdata/map.golden.json"
	got := mapped(t, dumpOf(t, sqlOf(everyKindOfRow...)))
	if *update {
		if err := os.WriteFile(golden, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(fileText(t, golden), got); diff != "" {
		t.Errorf("records (-want +got):\n%s", diff)
	}
	if _, err := model.ReadJSON(strings.NewReader(got)); err != nil {
		t.Errorf("the records cannot be read back: %v", err)
	}
}

func TestMapLeavesOutWhatTheMigratorSkips(t *testing.T) {
	got := mapped(t,
		dumpOf(t,
			sqlOf("Component/1", "Component/2 title='SKIPPED'"+childOf1, "Component/3 resourceId=NULL title='SKIPPED'",
				"Accessions/1 accessionDate=NULL title='SKIPPED'",
				"Note/1", "Note/2 sequenceNumber=1 noteContent='SKIPPED'")))
	if strings.Contains(got, "SKIPPED") || !strings.Contains(got, "File 1") {
		t.Errorf("records:\n%s", got)
	}
}

// assertNothingPrivate looks in all output for the word that tests put in passwords and contact details.
func assertNothingPrivate(t *testing.T, db *Database) {
	t.Helper()
	findings, err := json.Marshal(db.Check())
	if err != nil {
		t.Fatal(err)
	}
	if all := string(findings) + mapped(t, db); strings.Contains(strings.ToUpper(all), "PRIVATE") {
		t.Fatalf("a private value is in the output:\n%s", all)
	}
}

func TestPrivateValuesReachNoOutput(t *testing.T) {
	value := `PRIVATE ""` + strings.Repeat("x", 300)
	contact := ""
	header := "accessionNumber\tName_nameType\tName_personalPrimaryName"
	row := "1\tPerson\tDoe"
	elements := ""
	for _, field := range list("salutation", "contactAddress1", "contactCity", "contactPhone", "contactEmail",
		"contactName") {
		contact += " " + field + "='" + value + "'"
		header, row, elements = header+"\tName_"+field, row+"\t"+value, elements+"<"+field+">"+value+"</"+field+">"
	}
	dump := sqlOf("Names/1 sortName=''"+contact, "NameLink/1", "Users/1 userName='' password='PRIVATE' email='PRIVATE'",
		"SimpleRepeatableNotes/1 descriminator='name' nameId=1 label='PRIVATE' noteText='PRIVATE'")
	xml := "<accessionRecords><record><nameLink><name><nameType>Person</nameType>" + elements + "</name></nameLink>" +
		elements + "</record></accessionRecords>"
	for format, text := range map[Format]string{
		Dump: dump, TabDelimited: header + "\n" + row + "\n", AccessionXML: xml,
	} {
		db := readAs(t, format, text)
		if db.tables.Names.Len() != 1 {
			t.Fatalf("format %d: the name was not read: %q", format, lines(db))
		}
		assertNothingPrivate(t, db)
		// Damage right at a private value must not bring it into the complaint either.
		for _, damage := range []string{"'", "&", "<", "\\"} {
			assertNothingPrivate(t, readAs(t, format, strings.ReplaceAll(text, "PRIVATE", damage+"PRIVATE")))
		}
		assertNothingPrivate(t, readAs(t, format, text[:strings.Index(text, "PRIVATE")+len("PRIVATE")]))
	}
}
