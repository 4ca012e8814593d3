package testenv

import (
	"bytes"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

// A MariaDB is a server of one test's own, with its data in a temporary folder. Its user root has no password.
type MariaDB struct {
	Address string // host and port
	socket  string
}

// StartMariaDB starts an empty server, which is stopped when the test ends.
func StartMariaDB(tb testing.TB) MariaDB {
	tb.Helper()
	install, daemon := Program(tb, "mariadb-install-db"), Program(tb, "mariadbd", "/usr/sbin/mariadbd")
	dir, port := tb.TempDir(), freePort(tb)
	m := MariaDB{Address: "127.0.0.1:" + port, socket: filepath.Join(dir, "socket")}
	options := []string{
		"--no-defaults", "--datadir=" + filepath.Join(dir, "data"), "--tmpdir=" + dir,
		"--innodb-log-file-size=8M", "--innodb-flush-method=nosync", "--debug-no-sync",
	}
	if os.Geteuid() == 0 {
		options = append(options, "--user=root")
	}
	setup := exec.Command(install, append(options, "--auth-root-authentication-method=normal", "--skip-test-db")...)
	if out, err := setup.CombinedOutput(); err != nil {
		tb.Fatalf("%v\n%s", err, out)
	}
	logPath := filepath.Join(dir, "log")
	options = append(options, "--socket="+m.socket, "--bind-address=127.0.0.1", "--port="+port, "--log-error="+logPath)
	server := exec.Command(daemon, options...)
	if err := server.Start(); err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	deadline := time.Now().Add(time.Minute)
	for m.Command(tb, "mariadb", "-e", "SELECT 1").Run() != nil {
		if time.Now().After(deadline) {
			log, _ := os.ReadFile(logPath)
			tb.Fatalf("MariaDB did not start:\n%s", log)
		}
		time.Sleep(100 * time.Millisecond)
	}
	return m
}

func freePort(tb testing.TB) string {
	tb.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	defer listener.Close()
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port)
}

// Command prepares a client program, such as mariadb or mariadb-dump, to connect as root.
func (m MariaDB) Command(tb testing.TB, program string, args ...string) *exec.Cmd {
	tb.Helper()
	connect := []string{"--no-defaults", "--socket=" + m.socket, "--user=root"}
	return exec.Command(Program(tb, program), append(connect, args...)...)
}

// Run gives the input to a client program and returns its output. The test fails if the program does.
func (m MariaDB) Run(tb testing.TB, input, program string, args ...string) string {
	tb.Helper()
	var complaints bytes.Buffer
	cmd := m.Command(tb, program, args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaints
	out, err := cmd.Output()
	if err != nil {
		tb.Fatalf("%s: %v\n%s", program, err, &complaints)
	}
	return string(out)
}
