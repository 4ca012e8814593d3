package main

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/check"
)

// underCaps returns a preflight command that runs in dir, under the limits that the options of the shell's ulimit set.
func underCaps(dir string, caps []string, args ...string) *exec.Cmd {
	script := "ulimit " + strings.Join(caps, " && ulimit ") + ` && exec preflight "$@"`
	cmd := exec.Command("sh", append([]string{"-c", script, "sh"}, args...)...)
	cmd.Dir = dir
	return cmd
}

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func nestedEntities() string {
	doctype := `<!ENTITY e0 "ha">`
	for i := 1; i <= 30; i++ {
		doctype += fmt.Sprintf(`<!ENTITY e%d "%s">`, i, strings.Repeat(fmt.Sprintf("&e%d;", i-1), 10))
	}
	return "<!DOCTYPE ead [" + doctype + "]><ead>&e30;</ead>"
}

func zipThatClaims(t *testing.T, size uint64) string {
	t.Helper()
	var out strings.Builder
	w := zip.NewWriter(&out)
	_, err := w.CreateRaw(&zip.FileHeader{Name: "a.xml", UncompressedSize64: size})
	if err = errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestALimitIsNamedAndTheRestIsChecked(t *testing.T) {
	race := debug.BuildSetting{Key: "-race", Value: "true"}
	if info, ok := debug.ReadBuildInfo(); ok && slices.Contains(info.Settings, race) {
		t.Skip("the race detector needs more memory than the cap")
	}
	dir := folderWith(t, map[string]string{
		"deep.xml": "<ead>" + strings.Repeat("<c>", 1_000_000), "entities.xml": nestedEntities(),
		"huge.xml": "<ead>", "huge.zip": zipThatClaims(t, 1<<40),
	})
	if err := os.Truncate(filepath.Join(dir, "huge.xml"), check.MaxInputSize+1); err != nil {
		t.Fatal(err)
	}
	const memoryKB, cpuSeconds = "-d 400000", "-t 20"
	cmd := underCaps(dir, []string{memoryKB, cpuSeconds}, "check", "--format", "json",
		"deep.xml", "entities.xml", "huge.xml", "huge.zip", "sound.xml")
	cmd.Env = append(os.Environ(), "GOMAXPROCS=2") // threads' stacks count as memory
	out, _ := cmd.Output()
	var report struct{ Files []check.File }
	if err := json.Unmarshal(out, &report); err != nil || len(report.Files) != 5 {
		t.Fatalf("%v in:\n%s", err, out)
	}
	for i, limit := range []string{"1000", "16 MB", "512 MB", "8 GB"} {
		file := report.Files[i]
		if file.Verdict == check.Imports || !strings.Contains(strings.ReplaceAll(fmt.Sprint(file.Findings), ",", ""), limit) {
			t.Errorf("%s is %s, and the limit of %s is not named in %+v", file.Path, file.Verdict, limit, file.Findings)
		}
	}
	if last := report.Files[4]; last.Verdict != check.Imports {
		t.Errorf("%s is %s", last.Path, last.Verdict)
	}
}

func wantOnlyTheOldReport(t *testing.T, dir string) {
	t.Helper()
	left, _ := filepath.Glob(filepath.Join(dir, ".preflight-*"))
	if report, err := os.ReadFile(filepath.Join(dir, "report.json")); string(report) != "old" || len(left) > 0 {
		t.Errorf("the report is %.40q (%v), beside %q", report, err, left)
	}
}

func TestAFullDiskLeavesTheOldReport(t *testing.T) {
	dir := folderWith(t, map[string]string{"report.json": "old"})
	const oneBlock = "-f 1"
	out, err := underCaps(dir, []string{oneBlock}, "check", "--output", "report.json", "rejected.xml").CombinedOutput()
	if !bytes.Contains(out, []byte("cannot write report.json")) {
		t.Errorf("%v: %s", err, out)
	}
	wantOnlyTheOldReport(t, dir)
}

func TestCtrlCLeavesTheOldReport(t *testing.T) {
	dir := folderWith(t, map[string]string{"report.json": "old"})
	// A database that never answers keeps the report open.
	silent, err := net.Listen("unix", filepath.Join(dir, "db"))
	if err != nil {
		t.Fatal(err)
	}
	defer silent.Close()
	cmd := exec.Command("preflight", "check", "--output", "report.json", "--dsn", "reader@unix(db)/toolkit")
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = dir, &stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	go func() {
		if conn, err := silent.Accept(); err == nil {
			defer conn.Close()
			_ = cmd.Process.Signal(os.Interrupt)
			_, _ = io.Copy(io.Discard, conn)
		}
	}()
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 2 || !strings.Contains(stderr.String(), "interrupted") {
		t.Errorf("%v: %s", err, &stderr)
	}
	wantOnlyTheOldReport(t, dir)
}
