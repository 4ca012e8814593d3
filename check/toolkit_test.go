package check

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func toolkitSample(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(testenv.Root("toolkit", "testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func toolkitChecker(t *testing.T, profiles ...string) *Checker {
	t.Helper()
	c, err := New(Options{KeepRecords: true, ListDropped: true, Profiles: profiles})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestToolkitInputs(t *testing.T) {
	dump := toolkitSample(t, "sample.sql")
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(dump); errors.Join(err, w.Close()) != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name    string
		data    []byte
		verdict Verdict
		rule    string
		records bool
	}{
		{"no-extension", dump, Invalid, "migration-stops", true},
		{"backup.sql.gz", packed.Bytes(), Invalid, "migration-stops", true},
		{"cut.sql", dump[:len(dump)/2], Invalid, "toolkit-dump-truncated", false},
		{"empty.SQL", nil, Invalid, "toolkit-wrong-input", false},
		{"accessions.xml", toolkitSample(t, "accessions.xml"), Valid, "", true},
		{"accessions.txt", toolkitSample(t, "accessions.txt"), Valid, "toolkit-import-encoding", true},
	} {
		t.Run(c.name, func(t *testing.T) {
			file := toolkitChecker(t).Check(BytesInput(c.name, c.data))
			hasRule := slices.ContainsFunc(file.Findings, func(f finding.Finding) bool { return f.Rule == c.rule })
			if file.Kind != KindToolkit || file.Verdict != c.verdict || hasRule != (c.rule != "") ||
				(file.Records != nil) != c.records {
				t.Errorf("got %s, %s, %v, records: %v", file.Kind, file.Verdict, file.Totals, file.Records != nil)
			}
		})
	}
}

// Each private value here shares its line with a fault, so a source excerpt would show it.
func TestToolkitResultsHoldNothingPrivate(t *testing.T) {
	for name, text := range map[string]string{
		"a.sql": "INSERT INTO ResourcesComponents (resourceComponentId) VALUES (1); INSERT INTO Users (userId, " +
			"password) VALUES (1, 'PRIVATE');" +
			"INSERT INTO Names (nameId, nameType, contactEmail, contactName) VALUES (1, 'Person', 'PRIVATE', " +
			"'PRIVATE');",
		"a.xml": "<accessionRecords><record><nameLink><name><nameType>Person</nameType>" +
			"<contactPhone>&PRIVATE</contactPhone></name></nameLink></record></accessionRecords>",
		"a.txt": "accessionNumber\tName_nameType\tName_contactEmail\n1\tPerson\tPRIVATE\n",
	} {
		file := toolkitChecker(t).Check(BytesInput(name, []byte(text)))
		var out bytes.Buffer
		if err := errors.Join(json.NewEncoder(&out).Encode(file), file.Records.WriteJSON(&out)); err != nil {
			t.Fatal(err)
		}
		if file.Verdict != Invalid || strings.Contains(out.String(), "PRIVATE") {
			t.Errorf("%s:\n%s", name, &out)
		}
	}
}

func TestCheckDatabaseDoesNotRepeatAPassword(t *testing.T) {
	file := toolkitChecker(t).CheckDatabase(t.Context(), "reader:PRIVATE@unix("+t.TempDir()+"/none)/atk", "PRIVATE")
	out, err := json.Marshal(file)
	if err != nil || file.Err == nil || file.Verdict != NotChecked ||
		strings.Contains(string(out)+file.Err.Error(), "PRIVATE") {
		t.Errorf("got %s, %v", out, file.Err)
	}
}

func TestToolkitProfile(t *testing.T) {
	const ead = `<ead><eadheader><eadid>1</eadid></eadheader>` +
		`<archdesc level="collection"><did><unittitle>Papers</unittitle><unitid>MS 1</unitid>
<unitdate normal="1900/1950">1900-1950</unitdate><physdesc><extent>2 boxes</extent></physdesc>` +
		`<langmaterial><language langcode="eng"/></langmaterial></did>
<dsc><c level="file"><did><unittitle>Letters</unittitle>
<unitdate type="bulk" normal="1910/1920">1910-1920</unitdate></did></c></dsc></archdesc></ead>`
	file := toolkitChecker(t, "toolkit").Check(BytesInput("a.xml", []byte(ead)))
	faults := slices.DeleteFunc(file.Findings, func(f finding.Finding) bool { return f.Severity != finding.Error })
	if file.Verdict != Imports || len(faults) != 1 || faults[0].Rule != "toolkit-bulk-dates" || faults[0].Line != 4 {
		t.Errorf("got %s, %+v", file.Verdict, faults)
	}
}
