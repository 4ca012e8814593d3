package main

import (
	"os"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/aspace-preflight/preflight/check"
)

// Users have these names in their scripts and settings. .ci/released-api holds the Go names.
func TestReleasedNamesAreKept(t *testing.T) {
	have := map[string]bool{}
	for _, cmd := range root.Commands() {
		have["command "+cmd.Name()] = true
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			long := "flag " + cmd.Name() + " --" + flag.Name
			have[long] = true
			have[long+" -"+flag.Shorthand] = true
		})
	}
	for _, group := range check.Rules() {
		for _, rule := range group.Rules {
			have["rule "+rule.Name] = true
		}
	}
	released, err := os.ReadFile("testdata/released.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(released)) {
		if name := strings.TrimSpace(line); !have[name] && !strings.HasPrefix(name, "#") {
			t.Errorf("the released %s is gone", name)
		}
	}
}
