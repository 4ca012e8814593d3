package fix

import (
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// faultyDump has a component whose Internal Only box is NULL, a link to a deleted subject, and a deaccession without
// a date, which only a person can mend.
const faultyDump = `-- A part of a database
INSERT INTO Resources (resourceId, resourceIdentifier1, title, dateBegin) VALUES (1, 'MS 1', 'Papers', 1900);
INSERT INTO resourcescomponents (resourceComponentId, resourceId, title, sequenceNumber) VALUES (7, 1, 'Letters', 0);
INSERT INTO Subjects (subjectId, subjectTerm) VALUES (1, 'Harbors');
INSERT INTO ArchDescriptionSubjects (archDescriptionSubjectsId, resourceId, subjectId) VALUES (3, 1, 2);
INSERT INTO Deaccessions (deaccessionsId, resourceId, description) VALUES (4, 1, 'Duplicates');
`

func fixDump(t *testing.T, options Options, dump string) *Result {
	t.Helper()
	fixer, err := New(options)
	if err != nil {
		t.Fatal(err)
	}
	result := fixer.Fix(check.BytesInput("old/backup.sql", []byte(dump)))
	if result.Err != nil {
		t.Fatal(result.Err)
	}
	return result
}

func TestDumpGetsAScript(t *testing.T) {
	const clearBox = "UPDATE `resourcescomponents` SET `internalOnly` = 0 WHERE `resourceComponentId` = 7"
	const deleteLink = "DELETE FROM `ArchDescriptionSubjects` WHERE `archDescriptionSubjectsId` = 3"
	result := fixDump(t, Options{}, faultyDump)
	if !result.Script || !strings.HasSuffix(result.Name, "backup.repairs.sql") || len(result.Changes) != 2 {
		t.Fatalf("script = %v, name = %s, changes = %+v", result.Script, result.Name, result.Changes)
	}
	for _, statement := range []string{"START TRANSACTION;", clearBox, deleteLink, "COMMIT;"} {
		if strings.Count(result.Output, statement) != 1 {
			t.Errorf("want %s once in\n%s", statement, result.Output)
		}
	}
	if !result.Blocked() || !strings.Contains(result.Remaining[0].Message, "Deaccessions/4") {
		t.Errorf("left: %+v, want the deaccession", result.Remaining)
	}

	box := result.Changes[0]
	if box.Certainty != finding.Inferred {
		t.Errorf("a change that publishes is %s, want inferred", box.Certainty)
	}
	overruled := fixDump(t, Options{Answers: map[string]string{box.Key: "no"}}, faultyDump).Output
	if strings.Contains(overruled, clearBox) || !strings.Contains(overruled, deleteLink) {
		t.Errorf("with the first change overruled:\n%s", overruled)
	}
	if skipped := fixDump(t, Options{Only: []string{"migration-rejected"}}, faultyDump); len(skipped.Changes) > 0 {
		t.Errorf("changes of other rules: %+v", skipped.Changes)
	}
}

func TestDumpThatIsCutShortGetsNoRepairs(t *testing.T) {
	result := fixDump(t, Options{}, faultyDump[:len(faultyDump)-10])
	if len(result.Changes) > 0 || !result.Blocked() || result.Remaining[0].Rule != "toolkit-dump-truncated" {
		t.Errorf("changes = %+v, left = %+v", result.Changes, result.Remaining)
	}
}

func TestDumpsOfOneNameGetAScriptEach(t *testing.T) {
	names := newCopyNames([]check.Input{{Rel: "a.sql"}, {Rel: "A.sql.gz"}, {Rel: "b.sql"}})
	for dump, want := range map[string]string{
		"a.sql": "a.sql.repairs.sql", "A.sql.gz": "A.sql.gz.repairs.sql", "b.sql": "b.repairs.sql",
	} {
		if got := names.apart(scriptName(dump), dump); got != want {
			t.Errorf("the script of %s is %s, want %s", dump, got, want)
		}
	}
}

func TestEditedScriptIsKept(t *testing.T) {
	const edited = "-- Checked by our administrator\n"
	fixer, err := New(Options{Edited: func(string) ([]byte, bool) { return []byte(edited), true }})
	if err != nil {
		t.Fatal(err)
	}
	result := fixer.fixInRun(check.BytesInput("backup.sql", []byte(faultyDump)), copyNames{})
	if !result.Kept || result.Output != edited {
		t.Errorf("kept = %v, with\n%s", result.Kept, result.Output)
	}
}
