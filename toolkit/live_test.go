package toolkit

import (
	"bytes"
	"context"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// A mariaDB is a server of the test's own, with its data in a temporary folder.
type mariaDB struct {
	socket string
	port   int
}

func freePort(t *testing.T) int {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

func startMariaDB(t *testing.T) mariaDB {
	t.Helper()
	install, daemon := testenv.Program(t, "mariadb-install-db"), testenv.Program(t, "mariadbd", "/usr/sbin/mariadbd")
	dir := t.TempDir()
	m := mariaDB{socket: filepath.Join(dir, "socket"), port: freePort(t)}
	options := []string{"--no-defaults", "--datadir=" + filepath.Join(dir, "data"), "--innodb-log-file-size=8M", "--innodb-flush-method=nosync", "--debug-no-sync"}
	if os.Geteuid() == 0 {
		options = append(options, "--user=root")
	}
	if out, err := exec.Command(install, append(options, "--auth-root-authentication-method=normal", "--skip-test-db")...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	logPath := filepath.Join(dir, "log")
	server := exec.Command(daemon, append(options, "--socket="+m.socket, "--bind-address=127.0.0.1", "--port="+strconv.Itoa(m.port), "--log-error="+logPath)...)
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	for deadline := time.Now().Add(time.Minute); m.client(t, "mariadb", "-e", "SELECT 1").Run() != nil; time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("MariaDB did not start:\n" + fileText(t, logPath))
		}
	}
	return m
}

func (m mariaDB) client(t *testing.T, program string, args ...string) *exec.Cmd {
	return exec.Command(testenv.Program(t, program), append([]string{"--no-defaults", "--socket=" + m.socket, "--user=root"}, args...)...)
}

func (m mariaDB) run(t *testing.T, input, program string, args ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	cmd := m.client(t, program, args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &complaints)
	}
	return string(out)
}

func (m mariaDB) dsn(database string) string {
	return fmt.Sprintf("reader@tcp(127.0.0.1:%d)/%s", m.port, database)
}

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
	m, sample := startMariaDB(t), fileText(t, "testdata/sample.sql")
	m.run(t, "CREATE DATABASE atk; CREATE DATABASE other; CREATE TABLE other.posts (id int); CREATE USER reader@'127.0.0.1' IDENTIFIED BY '"+password+"';"+
		"GRANT SELECT ON *.* TO reader@'127.0.0.1'; USE atk;\n"+sample, "mariadb")
	read := func(t *testing.T, database string) *Database {
		t.Helper()
		db, err := ReadDatabase(t.Context(), m.dsn(database), password)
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
		m.run(t, `UPDATE Resources SET title = 'Müller’s "Straße" \\ 50% (a),(b);\n-- x\r\t', extentNumber = 1.25e-5 WHERE resourceId = 1;
			UPDATE Names SET contactName = 'PRIVATE', contactEmail = 'PRIVATE'; UPDATE SimpleRepeatableNotes SET label = 'PRIVATE'`,
			"mariadb", "--default-character-set=utf8mb4", "atk")
		live := read(t, "atk")
		assertNothingPrivate(t, live)
		for _, options := range []string{
			"atk", "--hex-blob --skip-extended-insert --complete-insert atk", "--default-character-set=latin1 atk", "--compact atk",
			"--compatible=ansi --default-character-set=utf8mb4 atk", "--skip-opt --skip-quote-names --replace atk", "--insert-ignore --no-autocommit atk", "--all-databases",
		} {
			t.Run(options, func(t *testing.T) {
				assertSameResult(t, live, dumpOf(t, m.run(t, "", "mariadb-dump", strings.Fields(options)...)))
			})
		}
	})
	t.Run("an address in the form of a URL", func(t *testing.T) {
		for _, form := range []string{"reader@%s/atk", "mysql://reader@%s/atk", "jdbc:mysql://reader@%s/atk"} {
			dsn := fmt.Sprintf(form, "127.0.0.1:"+strconv.Itoa(m.port))
			if db, err := ReadDatabase(t.Context(), dsn, password); err != nil || !db.Readable() {
				t.Errorf("%s: %v", dsn, err)
			}
		}
	})
	t.Run("another database", func(t *testing.T) {
		assertLines(t, lines(read(t, "other")), list(`toolkit-wrong-input 0: "posts"`))
	})
	t.Run("wrong password", func(t *testing.T) {
		_, err := ReadDatabase(t.Context(), m.dsn("atk"), "PRIVATE")
		if err == nil || !strings.Contains(err.Error(), "Access denied") || strings.Contains(err.Error(), "PRIVATE") {
			t.Errorf("error = %v, want a refusal without the password", err)
		}
	})
	t.Run("no error repeats a password that was typed into the address", func(t *testing.T) {
		address := fmt.Sprintf("127.0.0.1:%d", m.port)
		for _, dsn := range []string{
			"reader:PRIVATE@tcp(" + address + ")/atk", "reader:PRIVATE@" + address + "/atk", "mysql://reader:PRIVATE@" + address + "/atk",
			"reader:PRIVATE/x@tcp(" + address + ")", m.dsn("atk?password=PRIVATE"), m.dsn("atk?timeout=PRIVATE"),
		} {
			if _, err := ReadDatabase(t.Context(), dsn, password); err == nil || strings.Contains(err.Error()+DatabaseName(dsn), "PRIVATE") {
				t.Errorf("%s: error = %v, want one without the password", dsn, err)
			}
		}
	})
	t.Run("cancelled", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		if _, err := ReadDatabase(ctx, m.dsn("atk"), password); err == nil {
			t.Error("no error")
		}
	})
}
