package toolkit

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// Tests write a row as "Table/key column=value ...". soundRows supplies the other columns, with # for the key, so that
// a row that overrides nothing has no fault.
var soundRows = map[string]string{
	"Repositories": `repositoryName='Archive #' shortName='A#'`,
	"Users":        `userName='user#' password='x' fullName='User' accessClass=5 repositoryId=1`,
	"Resources": `repositoryId=1 resourceIdentifier1='MS#' resourceLevel='collection' title='Papers #'
		extentNumber=2 extentType='Linear feet' languageCode='English' dateBegin=1900 dateEnd=1950 internalOnly=0`,
	"ResourcesComponents": `resourceId=1 resourceLevel='file' title='File #' sequenceNumber=# internalOnly=0 ` +
		`hasChild=0`,
	"Accessions": `repositoryId=1 accessionNumber1='2001' accessionNumber2='#' accessionDate='2001-05-04'
		title='Gift #' extentNumber=1 extentType='Linear feet' resourceType='Papers' createdBy='staff'`,
	"DigitalObjects": `repositoryId=1 metsIdentifier='do#' componentId='part#' title='Scan #' objectType='text' ` +
		`objectOrder=#`,
	"FileVersions": `digitalObjectId=1 uri='https://example.org/#.jpg' useStatement='Image-Service' sequenceNumber=#`,
	"Names":        `nameType='Person' sortName='Doe #' personalPrimaryName='Doe #' nameSource='Local sources'`,
	"Subjects":     `subjectTerm='Harbors #' subjectTermType='Topical Term (650)' subjectSource='Local sources'`,
	"LocationsTable": `repositoryId=1 building='Annex' area='East' coordinate1Label='Shelf' ` +
		`coordinate1NumericIndicator=#`,
	"Deaccessions": `resourceId=1 description='Duplicates' deaccessionDate='2005-01-02'`,
	"Assessments": `whoDidSurvey='Lee' dateOfSurvey='2005-01-02' ` +
		strings.Join(new(records.Assessment).NullBoxes(), "=0 ") + "=0",

	"NonPreferredNames": `primaryNameId=1 nameType='Person' sortName='Roe' personalPrimaryName='Roe'`,
	"ArchDescriptionInstances": `instanceDescriminator='analog' resourceId=1 instanceType='Text' ` +
		`container1Type='Box' container1NumericIndicator=#`,
	"ArchDescriptionRepeatingData": `descriminator='note' resourceId=1 notesEtcTypeId=1 noteContent='Text #' ` +
		`sequenceNumber=# internalOnly=0`,
	"ArchDescPhysicalDescriptions": `resourceId=1 extentType='Reels' extentNumber=3`,
	"ArchDescriptionDates": `resourceId=1 dateType='creation' isoDateBegin='1950-01-01' ` +
		`isoDateEnd='1950-12-31' isoBulkDateBegin='' isoBulkDateEnd=''`,
	"ArchDescriptionNames":    `resourceId=1 primaryNameId=1 nameLinkFunction='Creator'`,
	"ArchDescriptionSubjects": `resourceId=1 subjectId=1`,
}

var baseRows = []string{
	"Repositories/1", "Resources/1",
	"NotesEtcTypes/1 notesEtcName='Scope and Contents note' notesEtcLabel='Scope'",
	"NotesEtcTypes/2 notesEtcName='Abstract' notesEtcLabel='Abstract'",
}

// shortNames stand for the longest table names, in rows and in expected findings.
var shortNames = strings.NewReplacer(
	"Component/", "ResourcesComponents/", "Note/", "ArchDescriptionRepeatingData/",
	"Instance/", "ArchDescriptionInstances/",
	"Physical/", "ArchDescPhysicalDescriptions/",
	"Date/", "ArchDescriptionDates/", "NameLink/", "ArchDescriptionNames/",
	"SubjectLink/", "ArchDescriptionSubjects/", "Object/", "DigitalObjects/", "Location/", "LocationsTable/",
)

var assignment = regexp.MustCompile(`(\w+)=('[^']*'|\S+)`)

// sqlOf writes the base rows and the given ones, which replace base rows that have their keys.
func sqlOf(rows ...string) string {
	statements, tables := map[string]string{}, records.NewDatabase()
	for _, text := range slices.Concat(baseRows, rows) {
		key, own, _ := strings.Cut(text, " ")
		key = shortNames.Replace(key)
		table, id, _ := strings.Cut(key, "/")
		values := map[string]string{tables.Table(table).PrimaryKey: id}
		for _, m := range assignment.FindAllStringSubmatch(strings.ReplaceAll(soundRows[table], "#", id)+" "+own, -1) {
			values[m[1]] = m[2]
		}
		columns := slices.Sorted(maps.Keys(values))
		var literals []string
		for _, c := range columns {
			literals = append(literals, values[c])
		}
		statements[key] = fmt.Sprintf("INSERT INTO %s (%s) VALUES (%s);\n",
			table, strings.Join(columns, ","), strings.Join(literals, ","))
	}
	return strings.Join(slices.Sorted(maps.Values(statements)), "")
}

// A scenario is a small database, and all the findings that it should have, each as "rule Table/key: words of the
// message".
type scenario struct {
	name string
	rows []string
	want []string
}

// runScenarios compares the findings that pass the filter. A missing one and a surplus one both fail.
func runScenarios(t *testing.T, prefix string, filter func(finding.Finding) bool, scenarios []scenario) {
	t.Helper()
	for _, s := range scenarios {
		t.Run(s.name, func(t *testing.T) {
			db := dumpOf(t, sqlOf(s.rows...))
			if !db.Readable() {
				t.Fatal(db.Check())
			}
			var got []string
			for _, f := range db.Check() {
				if name, ok := strings.CutPrefix(f.Rule, prefix); ok && filter(f) {
					got = append(got, name+" "+f.Record+": "+f.Message)
				}
			}
			assertLines(t, got, s.want)
		})
	}
}

// assertLines wants each line to have the head of the expected one, up to a colon, and to contain the rest.
func assertLines(t *testing.T, got, want []string) {
	t.Helper()
	for i := range min(len(got), len(want)) {
		head, words, _ := strings.Cut(shortNames.Replace(want[i]), ":")
		if strings.HasPrefix(got[i], head+":") && strings.Contains(got[i], strings.TrimSpace(words)) {
			got[i] = want[i]
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("findings (-want +got):\n%s", diff)
	}
}

func list(items ...string) []string { return items }

func atLeast(s finding.Severity) func(finding.Finding) bool {
	return func(f finding.Finding) bool { return f.Severity >= s }
}
