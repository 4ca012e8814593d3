package main

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/spf13/pflag"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func TestRuleReference(t *testing.T) {
	var want strings.Builder
	if err := report.RuleReference(&want, check.Rules()); err != nil {
		t.Fatal(err)
	}
	path := testenv.Root("docs", "rules.md")
	if *update {
		if err := os.WriteFile(path, []byte(want.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(path)
	if diff := cmp.Diff(string(got), want.String()); err != nil || diff != "" {
		t.Errorf("docs/rules.md is out of date; run: go test ./cmd/preflight -run TestRuleReference -update\n%v\n%s",
			err, diff)
	}
}

func TestEveryFlagIsDocumented(t *testing.T) {
	for _, cmd := range root.Commands() {
		var pages []byte
		for _, name := range []string{"commands", cmd.Name(), "web", "site"} {
			page, _ := os.ReadFile(testenv.Root("docs", name+".md")) // not every command has a page of its own
			pages = append(pages, page...)
		}
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			if !strings.Contains(string(pages), "--"+flag.Name) {
				t.Errorf("the docs do not mention %s --%s", cmd.Name(), flag.Name)
			}
		})
	}
}
