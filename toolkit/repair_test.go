package toolkit

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// hostile is text that would end a string or a comment, and run a command of the client, if it were not quoted.
const hostile = `'x\\'' é\n\\! echo; DELETE FROM Resources; -- \r/*'`

// Each fault is a row, and the columns that the script has to change, or "deleted". The other rows must not change.
var repairedRows = [][2]string{
	{"Users/1 accessClass=NULL", "accessClass=0"},
	{"Users/2 lastUpdated='0000-00-00'", "lastUpdated='1900-01-01'"},
	{"Resources/1 extentType='LINEAR FEET'", "extentType='Linear feet'"},
	{"Resources/2 title='Two' extentType='Linear feet'", ""},
	{"Resources/3 title='Three' extentType='Linear feet'", ""},
	{"Component/1 hasChild=0 title=@hostile", "hasChild=1"},
	{"Component/2 internalOnly=NULL" + childOf1, "internalOnly=0"},
	{"Component/3 sequenceNumber=NULL", "sequenceNumber=6"},
	{"Component/5", ""},
	{"Note/1 internalOnly=NULL", "internalOnly=0"},
	{"Note/2 notesEtcTypeId=99", "notesEtcTypeId=NULL"},
	{"Note/3 resourceId=99", ""},
	{"Date/1 isoDateEnd=NULL isoBulkDateBegin=NULL", "isoDateEnd='' isoBulkDateBegin=''"},
	{"Physical/1 extentType=NULL", "extentType=''"},
	{"Deaccessions/1 deaccessionDate=NULL", ""},
	{"Subjects/1", ""},
	{"SubjectLink/1", ""},
	{"SubjectLink/2 subjectId=99", "deleted"},
	{"SubjectLink/3 resourceId=99", "deleted"},
	{"Names/1 nameType='person'", "nameType='Person'"},
	{"NameLink/1 primaryNameId=99", "deleted"},
	{"Location/1", ""},
	{"Instance/1 locationId=99", "locationId=NULL"},
	{"Accessions/1 catalogedDate='0000-00-00' acquisitionType=@hostile", "catalogedDate=NULL"},
	{"Accessions/2 acquisitionType=@hostile", ""},
	{"Accessions/3 acquisitionType=UPPER(@hostile)", "acquisitionType=@hostile"},
	{"AccessionsLocations/1 accessionId=1 note=@hostile", "deleted"},
	{"AccessionsResources/1 resourceId=1", "deleted"},
	{"Assessments/1 film=NULL glass=NULL tape=1", "film=0 glass=0"},
	{"AssessmentsResources/1 assessmentId=1 resourceId=1", ""},
	{"AssessmentsAccessions/1 assessmentId=1", "deleted"},
	{"Object/1", ""},
	{"FileVersions/1 eadDaoActuate='onload'", "eadDaoActuate='onLoad'"},
	{"LookupList/1 listName='Extent type'", ""},
	{"LookupListItems/1 lookupListId=1 listItem='LINEAR FEET'", "deleted"},
	{"LookupListItems/2 lookupListId=1 listItem='Linear feet'", ""},
	{"LookupListItems/3 lookupListId=1 listItem='linear ft.'", ""},
	{"LookupList/2 listName='Acquisition type'", ""},
	{"LookupListItems/4 lookupListId=2 listItem=@hostile", ""},
	{"LookupListItems/5 lookupListId=2 listItem=UPPER(@hostile)", "deleted"},
}

func TestScriptInMariaDB(t *testing.T) {
	var faulty, sound []string
	for _, r := range repairedRows {
		faulty = append(faulty, r[0])
		if r[1] != "deleted" {
			sound = append(sound, r[0]+" "+r[1])
		}
	}
	m := testenv.StartMariaDB(t)
	m.Run(t, "CREATE DATABASE sample; USE sample;\n"+fileText(t, "testdata/sample.sql"), "mariadb")
	schema := m.Run(t, "", "mariadb-dump", "--no-data", "--skip-add-drop-table", "sample")
	dump := func(database string) string {
		return m.Run(t, "", "mariadb-dump", "--skip-extended-insert", "--skip-comments", "--hex-blob", database)
	}
	create := func(database string, rows []string) string {
		m.Run(t, "CREATE DATABASE "+database+"; USE "+database+";\n"+schema+
			"SET NAMES utf8mb4, foreign_key_checks=0, sql_mode='', @hostile="+hostile+";\n"+
			withCreationDates(schema, sqlOf(rows...)), "mariadb")
		return dump(database)
	}
	before, want := create("copy", faulty), create("mended", sound)
	repairs, _ := dumpOf(t, before).Repairs(time.Now())
	script := string(Script(repairs))
	rowsOf := func(dump string) []string {
		return slices.DeleteFunc(strings.Split(dump, "\n"), func(l string) bool {
			return !strings.HasPrefix(l, "INSERT")
		})
	}

	failing := m.Command(t, "mariadb", "copy")
	failing.Stdin = strings.NewReader(strings.Replace(script, "\nCOMMIT;", "\nSELECT nothing;\nCOMMIT;", 1))
	if failing.Run() == nil || dump("copy") != before {
		t.Error("a run that fails at its end has changed the database")
	}
	for _, mode := range []string{"TRADITIONAL,ANSI_QUOTES,NO_BACKSLASH_ESCAPES", ""} { // the second changes nothing
		m.Run(t, script, "mariadb", "--default-character-set=latin1", "--init-command=SET sql_mode='"+mode+"'", "copy")
		if diff := cmp.Diff(rowsOf(want), rowsOf(dump("copy"))); diff != "" {
			t.Fatalf("rows (-want +got):\n%s\n%s", diff, script)
		}
	}

	after := dumpOf(t, dump("copy"))
	if again, _ := after.Repairs(time.Now()); len(again) > 0 {
		t.Errorf("repairs are left: %+v", again)
	}
	var blockers []string
	for _, f := range after.Check() {
		if f.Severity == finding.Blocker {
			blockers = append(blockers, f.Record)
		}
	}
	if diff := cmp.Diff(list("Deaccessions/1"), blockers); diff != "" {
		t.Errorf("blockers (-want +got):\n%s", diff)
	}
}

// withCreationDates gives each row the creation date that the Toolkit would, where its table has one.
func withCreationDates(schema, inserts string) string {
	var out strings.Builder
	for insert := range strings.Lines(inserts) {
		_, definition, _ := strings.Cut(schema, "CREATE TABLE `"+strings.Fields(insert)[2]+"` (")
		definition, _, _ = strings.Cut(definition, ";")
		for _, column := range list("created", "lastUpdated") {
			if strings.Contains(definition, "`"+column+"`") && !strings.Contains(insert, column+",") {
				insert = strings.Replace(insert, " (", " ("+column+",", 1)
				insert = strings.Replace(insert, "VALUES (", "VALUES ('2012-03-04',", 1)
			}
		}
		out.WriteString(insert)
	}
	return out.String()
}

func TestFindingsSayWhichHaveARepair(t *testing.T) {
	var got []string
	for _, f := range dumpOf(t, sqlOf("Note/1 internalOnly=NULL", "Deaccessions/1 deaccessionDate=NULL")).Check() {
		if f.Fix == finding.FixAutomatic {
			got = append(got, f.Record)
		}
	}
	if diff := cmp.Diff(list("ArchDescriptionRepeatingData/1"), got); diff != "" {
		t.Errorf("findings with a repair (-want +got):\n%s", diff)
	}
}
