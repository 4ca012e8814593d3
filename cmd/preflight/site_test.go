package main

import (
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/aspace-preflight/preflight/internal/api/apitest"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// TestSite runs testdata/site.txtar, in which $SITE is a backend on loopback. "import FILE" gives that the output of
// map, and "requested" wants requests to it since the last such line, and no session left open.
func TestSite(t *testing.T) {
	backend := apitest.Start(t)
	backend.Version = "v4.9.0"
	seen := 0
	testscript.Run(t, testscript.Params{
		Files:               []string{"testdata/site.txtar"},
		RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", testenv.Root())
			env.Setenv("SITE", backend.URL)
			env.Setenv("PASSWORD", apitest.Password)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": scriptStatus,
			"import": func(ts *testscript.TestScript, _ bool, args []string) {
				backend.Import(t, ts.ReadFile(args[0]))
			},
			"requested": func(ts *testscript.TestScript, negated bool, _ []string) {
				since := backend.Requests()[seen:]
				seen += len(since)
				if (len(since) == 0) != negated || backend.EndSessions() > 0 {
					ts.Fatalf("a session is left open, or the requests are not as expected:\n%s",
						strings.Join(since, "\n"))
				}
			},
		},
	})
}
