package main

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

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
		t.Errorf("docs/rules.md is out of date; run: go test ./cmd/preflight -run TestRuleReference -update\n%v\n%s", err, diff)
	}
}
