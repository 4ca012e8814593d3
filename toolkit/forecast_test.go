package toolkit

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/finding"
)

const (
	childOf1 = " resourceId=NULL parentResourceComponentId=1"
	partOf1  = " resourceId=NULL parentNotetId=1"
)

func TestSoundDatabaseHasNothingToForecast(t *testing.T) {
	runScenarios(t, "migration-", atLeast(finding.Warning), []scenario{{"one of each", list(
		"Users/1", "Component/1 hasChild=1", "Component/2"+childOf1, "Accessions/1", "Object/1",
		"Object/2 parentDigitalObjectId=1",
		"FileVersions/1", "Names/1", "NonPreferredNames/2", "NameLink/1 role='Author (aut)'",
		"Subjects/1", "SubjectLink/1", "Location/1",
		"Instance/1 locationId=1", "Note/1", "Note/2 notesEtcTypeId=2", "Physical/1", "Date/1", "Deaccessions/1",
		"AccessionsResources/1 accessionId=1 resourceId=1",
		"Assessments/1", "AssessmentsResources/1 assessmentId=1 resourceId=1",
	), nil}})
}

func TestWhatStopsTheMigrator(t *testing.T) {
	const document = "Note/1 descriminator='externalReference' title='Deed' href='https://example.org/deed'"
	runScenarios(t, "migration-", atLeast(finding.Blocker), []scenario{
		{
			"deaccession without a date", list("Deaccessions/1 deaccessionDate=NULL"),
			list("stops Deaccessions/1: no date"),
		},
		{
			"accession's deaccession without a date",
			list("Accessions/1", "Deaccessions/1 resourceId=NULL accessionId=1 deaccessionDate=NULL"),
			list("stops Deaccessions/1"),
		},
		{
			"component with NULL internalOnly", list("Component/1 internalOnly=NULL"),
			list("stops Component/1: internalOnly"),
		},
		{"note with NULL internalOnly", list("Note/1 internalOnly=NULL"), list("stops Note/1: internalOnly")},
		{
			"sub-note with NULL internalOnly is harmless",
			list("Note/1 multiPart=1", "Note/2 basic=1 internalOnly=NULL"+partOf1), nil,
		},
		{"external reference on a resource", list(document), list("stops Note/1: external document")},
		{
			"external reference on a component", list("Component/1", document+" resourceId=NULL resourceComponentId=1"),
			list("stops Note/1"),
		},
		{
			"external reference on a digital object", list("Object/1", document+" resourceId=NULL digitalObjectId=1"),
			list("stops Note/1"),
		},
		{
			"external reference on an accession is harmless",
			list("Accessions/1", document+" resourceId=NULL accessionId=1"), nil,
		},
		{
			"NULL sequence number among siblings", list("Component/1", "Component/2 sequenceNumber=NULL"),
			list("stops Component/2: sequenceNumber"),
		},
		{"NULL sequence number of an only child", list("Component/1 sequenceNumber=NULL"), list("stops Component/1")},
		{
			"physical description with NULL extent type", list("Physical/1 extentType=NULL"),
			list("stops Physical/1: lookup lists"),
		},
		{"physical description with empty extent type is harmless", list("Physical/1 extentType=''"), nil},
		{
			"accession-location link without a location", list("Accessions/1", "AccessionsLocations/1 accessionId=1"),
			list("stops AccessionsLocations/1: locationId"),
		},
	})
}

func TestWhatLosesARecord(t *testing.T) {
	long := strings.Repeat("x", 9000)
	runScenarios(t, "migration-", atLeast(finding.Loss), []scenario{
		{"accession without a date", list("Accessions/1 accessionDate=NULL",
			"AccessionsResources/1 accessionId=1 resourceId=1"),
			list("skipped Accessions/1: no accession date", "link-dropped AccessionsResources/1: not copied")},
		{
			"unknown name type", list("Names/1 nameType='Meeting'", "NameLink/1"), list(`skipped Names/1: "Meeting"`,
				"link-dropped NameLink/1"),
		},
		{"person in another case", list("Names/1 nameType='person'"), list("rejected Names/1: corporate body")},
		{
			"family in another case", list("Names/1 nameType='FAMILY' familyName='Doe'"),
			list("rejected Names/1: corporate body"),
		},
		{
			"corporate body in another case is harmless",
			list("Names/1 nameType='Corporate body' corporatePrimaryName='Acme'"), nil,
		},
		{
			"rejected component", list("Component/1 title='" + long + "'"),
			list("rejected Component/1: The whole resource is then lost"),
		},
		{
			"component with a bad persistent ID", list("Component/1 persistentId='ref 1'"),
			list(`rejected Component/1: "ref 1"`),
		},
		{"identifiers alike once trimmed and closed up", list("Resources/2 resourceIdentifier1='' " +
			"resourceIdentifier2=' MS1'"),
			list("rejected Resources/2: Resources/1", "identifier-changed Resources/2: Part 1")},
		{
			"identifiers alike in two repositories are harmless",
			list("Repositories/2", "Resources/2 repositoryId=2 resourceIdentifier1='MS1'"), nil,
		},
		{
			"resource without an identifier", list("Resources/1 resourceIdentifier1=' '"),
			list("rejected Resources/1: identifier is empty"),
		},
		{
			"accession without a number", list("Accessions/1 accessionNumber1='' accessionNumber2=NULL"),
			list("rejected Accessions/1: identifier is empty"),
		},
		{"children of a component marked childless", list("Component/1", "Component/2 hasChild=1"+childOf1,
			"Component/3 resourceId=NULL parentResourceComponentId=2"),
			list("descendants-skipped Component/1: 2 components")},
		{"orphan", list("Component/1 resourceId=NULL"), list("unreachable Component/1: no parent")},
		{"missing parent", list("Component/2" + childOf1), list("unreachable Component/2: not in the database")},
		{"cycle", list("Component/1 resourceId=NULL parentResourceComponentId=2 hasChild=1",
			"Component/2 hasChild=1"+childOf1),
			list("unreachable Component/1", "unreachable Component/2")},
		{"cycle of digital objects", list("Object/1 parentDigitalObjectId=1"), list("unreachable Object/1")},
		{
			"rejected digital object", list("Object/1 title='"+long+"'", "Object/2 parentDigitalObjectId=1"),
			list("rejected Object/1: components below it are left out"),
		},
		{
			"chronology on a record", list("Note/1 descriminator='chronologyList'"),
			list("rejected Note/1: without a note type"),
		},
		{
			"list on a record", list("Note/1 descriminator='listOrdered'", "Note/2 descriminator='listDefinition'"),
			list("rejected Note/1", "rejected Note/2"),
		},
		{"duplicate subject", list("Subjects/1", "Subjects/2 subjectTerm='Harbors 1' subjectTermType='ingest'"),
			list("value-changed Subjects/2: topical", "collision Subjects/2: Subjects/1")},
		{"duplicate agent", list("Names/1", "Names/2 personalPrimaryName='Doe 1'"), list("collision Names/2: Names/1")},
		{
			"agents with different dates are harmless",
			list("Names/1", "Names/2 personalPrimaryName='Doe 1' personalDates='1900-1980'"), nil,
		},
		{"assessment without records", list("Assessments/1"), list("skipped Assessments/1")},
		{
			"unknown link function", list("Names/1", "NameLink/1 nameLinkFunction='Donor'"),
			list(`rejected NameLink/1: "Donor"`),
		},
		{"impossible day", list("Date/1 isoDateBegin='1950-02-30'"), list(`rejected Resources/1: "1950-02-30"`)},
		{
			"long dimensions", list("Physical/1 dimensions='" + long + "'"),
			list("rejected Resources/1: longer than 255"),
		},
	})
}

func TestWhatDependsOnTheRun(t *testing.T) {
	runScenarios(t, "migration-", atLeast(finding.Advice), []scenario{
		{
			"assessments need ArchivesSpace 2.2",
			list("Assessments/1", "AssessmentsResources/1 assessmentId=1 resourceId=1"),
			list("option Assessments/1: 2.2"),
		},
		{"unlinked names", list("Names/1", "Names/2", "Names/3", "NameLink/1"), list("option Names/2: 1 more record")},
		{
			"unlinked subjects", list("Subjects/1", "Subjects/2", "SubjectLink/1"),
			list("option Subjects/2: unlinked subjects"),
		},
		{"persistent IDs", list("Component/1 persistentId='ref1'"), list("option Component/1: -refid_original")},
		{
			"old Toolkit", list("Constants/1 majorVersion=1 minorVersion=5 updateVersion=9"),
			list("toolkit-version Constants/1: 1.5 update 9"),
		},
	})
}

func TestWhatIsLostOrAltered(t *testing.T) {
	const box1 = " container1NumericIndicator=1"
	runScenarios(t, "migration-", atLeast(finding.Warning), []scenario{
		{"internal resource", list("Resources/1 internalOnly=1"), list("internal-published Resources/1")},
		{
			"internal sub-note", list("Note/1", "Note/2 basic=1 internalOnly=1"+partOf1),
			list("internal-published Note/2"),
		},
		{"digital object of an internal component", list("Component/1 internalOnly=1",
			"Object/1 archDescriptionInstancesId=1",
			"Instance/1 instanceDescriminator='digital' resourceId=NULL resourceComponentId=1"),
			list("internal-published Object/1")},
		{"boxes with different barcodes", list("Instance/1 barcode='A'", "Instance/2 barcode='B'"+box1,
			"Instance/3 barcode='B'"+box1),
			list(`boxes-merged Instance/2: barcode "B" is lost`)},
		{
			"one box named twice is harmless",
			list("Instance/1 barcode='A'", "Instance/2 barcode=' a'"+box1, "Instance/3"+box1), nil,
		},
		{
			"box 1 of two resources is harmless",
			list("Resources/2", "Instance/1 barcode='A'", "Instance/2 resourceId=2 barcode='B'"+box1), nil,
		},
		{
			"one barcode on two boxes",
			list("Resources/2", "Instance/1 barcode='A'", "Instance/2 resourceId=2 barcode='A'"),
			list(`boxes-merged Instance/2: "box 1"`),
		},
		{
			"one box in two places",
			list("Location/1", "Location/2", "Instance/1 locationId=1", "Instance/2 locationId=2"+box1),
			list("boxes-merged Instance/2: 2 current"),
		},
		{"accessions on a barcoded shelf", list("Location/1 barcode='S'", "Accessions/1", "Accessions/2",
			"AccessionsLocations/1 accessionId=1 locationId=1", "AccessionsLocations/2 accessionId=2 locationId=1"),
			list("invented-value AccessionsLocations/1", "boxes-merged AccessionsLocations/2")},
		{"container 3 alone", list("Instance/1 container3Type='Folder' container3AlphaNumIndicator='a'"),
			list("invented-value Instance/1: unknown_item", "invented-value Instance/1: unknown container")},
		{"instance without a type", list("Instance/1 instanceType=''"), list("dropped Instance/1")},
		{
			"indicator that holds its label", list("Location/1 coordinate1AlphaNumIndicator='Shelf 4'"),
			list(`value-changed Location/1: "4"`),
		},
		{
			"notes that share a number",
			list("Note/1", "Note/2 sequenceNumber=1", "Note/3 descriminator='bibliography' sequenceNumber=1"),
			list("sequence-collision Note/2: Note/1"),
		},
		{"items that share a number", list("Note/1 descriminator='bibliography'",
			"BibItems/1 parentId=1 itemValue='a' sequenceNumber=0",
			"BibItems/2 parentId=1 itemValue='b' sequenceNumber=0"), list("sequence-collision BibItems/2")},
		{
			"components that share a number", list("Component/1", "Component/2 sequenceNumber=1"),
			list("order Component/2"),
		},
		{
			"year 0", list("Resources/1 dateBegin=NULL dateEnd=NULL dateExpression='undated'"),
			list("year-zero Resources/1: 0-0"),
		},
		{
			"reversed years", list("Component/1 dateBegin=1950 dateEnd=1900"),
			list("date-changed Component/1: becomes 1950"),
		},
		{"end without begin", list("Component/1 dateEnd=1900"), list("date-changed Component/1: dropped")},
		{"padded end", list("Date/1 isoDateEnd='1960'"), list("date-changed Date/1: 1960-01-01")},
		{
			"unreadable date", list("Date/1 isoDateBegin='ca. 1950' isoDateEnd=''"),
			list("date-changed Date/1: dropped", "invented-value Date/1: unspecified"),
		},
		{"empty title", list("Resources/1 title=''"), list("invented-value Resources/1: unspecified")},
		{
			"empty extent", list("Accessions/1 extentNumber=NULL extentType=NULL"),
			list("invented-value Accessions/1: 0 unknown"),
		},
		{"huge extent", list("Resources/1 extentNumber=25000000"), list("value-changed Resources/1: 2.5E7")},
		{
			"extent without a number", list("Resources/1 extentNumber=NULL", "Physical/1"),
			list(`dropped Resources/1: "Linear feet"`),
		},
		{"unknown level", list("Component/1 resourceLevel='box'"), list(`value-changed Component/1: "collection"`)},
		{"language that ArchivesSpace lacks", list("Resources/1 languageCode='Croatian'",
			"LookupList/1 listName='Language codes'",
			"LookupListItems/1 lookupListId=1 listItem='Croatian' code='scr'"),
			list(`value-changed Resources/1: "und"`)},
		{"EAD ids", list("Resources/1 eadFaUniqueIdentifier='MS1.xml'", "Resources/2 eadFaUniqueIdentifier='ms1.xml'"),
			list(`identifier-changed Resources/1: "ms1.xml"`, "identifier-changed Resources/2: repeats")},
		{"accession numbers across repositories", list("Repositories/2", "Accessions/1",
			"Accessions/2 repositoryId=2 accessionNumber2='1'"),
			list("identifier-changed Accessions/2: 2001 ##xxx.1")},
		{
			"object and component share an ID", list("Object/1", "Object/2 parentDigitalObjectId=1 componentId='do1'"),
			list("identifier-changed Object/2"),
		},
		{"accession in another repository", list("Repositories/2", "Accessions/1 repositoryId=2",
			"AccessionsResources/1 accessionId=1 resourceId=1"),
			list("link-dropped AccessionsResources/1: another repository")},
		{
			"event date without its box", list("Accessions/1 agreementSentDate='2002-01-01'"),
			list("dropped Accessions/1: 2002-01-01"),
		},
		{"citation without a note", list("Names/1 citation='Who was who'"), list("dropped Names/1: citation")},
		{
			"markup", list(`Note/1 noteContent='<ref ns2:type="simple" target="ref9">see</ref>'`),
			list(`cross-reference Note/1: "ref9"`, "link-prefix Note/1"),
		},
		{"variants", list("LookupList/1 listName='Extent type'",
			"LookupListItems/1 lookupListId=1 listItem='Linear feet'",
			"LookupListItems/2 lookupListId=1 listItem='lin. ft.'",
			"LookupListItems/3 lookupListId=1 listItem='Cubic feet'"),
			list(`lookup-variants LookupListItems/2: "Linear feet" (1 record)`)},
		{"unlisted value", list("Resources/1 extentType='Crates'"), list(`value-unlisted Resources/1: "Crates"`)},
	})
}
