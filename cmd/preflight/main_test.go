package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"flag"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

var update = flag.Bool("update", false, "rewrite the expected output in scripts, and the generated docs")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"preflight": main})
}

// TestScript runs testdata/script/*.txtar. Beyond testscript's own language, a script has $ROOT, the top of the
// repository, and "status N PROGRAM ARGS...", which is exec with the exit code that it must end with.
// "answer FILE RULE TEXT" fills in the first question of that rule in a CSV file.
func TestScript(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		UpdateScripts:       *update,
		RequireExplicitExec: true,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": scriptStatus, "answer": scriptAnswer,
		},
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", testenv.Root())
			return nil
		},
	})
}

func scriptStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARGS...")
	}
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit code %d, want %s", got, args[0])
	}
}

func scriptAnswer(ts *testscript.TestScript, _ bool, args []string) {
	rows, err := csv.NewReader(strings.NewReader(ts.ReadFile(args[0]))).ReadAll()
	ts.Check(err)
	at := slices.IndexFunc(rows, func(row []string) bool { return row[slices.Index(rows[0], "rule")] == args[1] })
	if at < 0 {
		ts.Fatalf("no question of %s", args[1])
	}
	rows[at][slices.Index(rows[0], "answer")] = args[2]
	var out bytes.Buffer
	ts.Check(csv.NewWriter(&out).WriteAll(rows))
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), out.Bytes(), 0o666))
}
