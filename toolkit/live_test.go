package toolkit

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func assertSameResult(t *testing.T, want, got *Database) {
	t.Helper()
	if diff := cmp.Diff(want.Check(), got.Check(), cmpopts.IgnoreFields(finding.Finding{}, "Line")); diff != "" {
		t.Errorf("findings (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff(mapped(t, want), mapped(t, got)); diff != "" {
		t.Errorf("records (-want +got):\n%s", diff)
	}
}

func TestMariaDB(t *testing.T) {
	const password = "s3cret:@/word"
	m, sample := testenv.StartMariaDB(t), fileText(t, "testdata/sample.sql")
	m.Run(t, "CREATE DATABASE atk; CREATE DATABASE other; CREATE TABLE other.posts (id int); CREATE USER "+
		"reader@'127.0.0.1' IDENTIFIED BY '"+password+"';"+
		"GRANT SELECT ON *.* TO reader@'127.0.0.1'; USE atk;\n"+sample, "mariadb")
	dsnOf := func(database string) string { return "reader@tcp(" + m.Address + ")/" + database }
	read := func(t *testing.T, database string) *Database {
		t.Helper()
		db, err := ReadDatabase(t.Context(), dsnOf(database), password)
		if err != nil {
			t.Fatal(err)
		}
		return db
	}

	t.Run("verdicts, with only the right to SELECT", func(t *testing.T) {
		live := read(t, "atk")
		assertVerdicts(t, live.Check(), "testdata/expected.tsv")
		assertSameResult(t, dumpOf(t, sample), live)
	})
	t.Run("every style of dump agrees with the server", func(t *testing.T) {
		m.Run(t,
			`UPDATE Resources SET title = 'Müller’s "Straße" \\ 50% (a),(b);\n-- x\r\t',
			extentNumber = 1.25e-5 WHERE resourceId = 1;
			UPDATE Names SET contactName = 'PRIVATE', contactEmail = 'PRIVATE';
			UPDATE SimpleRepeatableNotes SET label = 'PRIVATE'`,
			"mariadb", "--default-character-set=utf8mb4", "atk")
		live := read(t, "atk")
		assertNothingPrivate(t, live)
		for _, options := range []string{
			"atk", "--hex-blob --skip-extended-insert --complete-insert atk", "--default-character-set=latin1 atk",
			"--compact atk",
			"--compatible=ansi --default-character-set=utf8mb4 atk", "--skip-opt --skip-quote-names --replace atk",
			"--insert-ignore --no-autocommit atk", "--all-databases",
		} {
			t.Run(options, func(t *testing.T) {
				assertSameResult(t, live, dumpOf(t, m.Run(t, "", "mariadb-dump", strings.Fields(options)...)))
			})
		}
	})
	t.Run("an address in the form of a URL", func(t *testing.T) {
		for _, form := range []string{"reader@%s/atk", "mysql://reader@%s/atk", "jdbc:mysql://reader@%s/atk"} {
			dsn := fmt.Sprintf(form, m.Address)
			if db, err := ReadDatabase(t.Context(), dsn, password); err != nil || !db.Readable() {
				t.Errorf("%s: %v", dsn, err)
			}
		}
	})
	t.Run("another database", func(t *testing.T) {
		assertLines(t, lines(read(t, "other")), list(`toolkit-wrong-input 0: "posts"`))
	})
	t.Run("wrong password", func(t *testing.T) {
		_, err := ReadDatabase(t.Context(), dsnOf("atk"), "PRIVATE")
		if err == nil || !strings.Contains(err.Error(), "Access denied") || strings.Contains(err.Error(), "PRIVATE") {
			t.Errorf("error = %v, want a refusal without the password", err)
		}
	})
	t.Run("no error repeats a password that was typed into the address", func(t *testing.T) {
		address := m.Address
		for _, dsn := range []string{
			"reader:PRIVATE@tcp(" + address + ")/atk", "reader:PRIVATE@" + address + "/atk",
			"mysql://reader:PRIVATE@" + address + "/atk",
			"reader:PRIVATE/x@tcp(" + address + ")", dsnOf("atk?password=PRIVATE"), dsnOf("atk?timeout=PRIVATE"),
		} {
			if _, err := ReadDatabase(t.Context(), dsn, password); err == nil ||
				strings.Contains(err.Error()+DatabaseName(dsn), "PRIVATE") {
				t.Errorf("%s: error = %v, want one without the password", dsn, err)
			}
		}
	})
	t.Run("cancelled", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := ReadDatabase(ctx, dsnOf("atk"), password); err == nil {
			t.Error("no error")
		}
	})
}
