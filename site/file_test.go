package site_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/api/apitest"
	"github.com/aspace-preflight/preflight/site"
)

func saved(t *testing.T, held *check.Site) string {
	t.Helper()
	var file bytes.Buffer
	if err := site.WriteFile(&file, held); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func jobFindings(t *testing.T, held *check.Site, paths ...string) []finding.Finding {
	t.Helper()
	return must(must(check.New(check.Options{Site: held})).Run(t.Context(), collect(t, paths...), nil)).Batch
}

func TestSavedSiteGivesTheSameFindings(t *testing.T) {
	for _, path := range []string{findingAid, gifts} {
		held := must(signIn(t, imported(t, path)).Read(t.Context()))
		file := saved(t, held)
		for _, secret := range []string{"sesame", "secret-session", `"` + apitest.User + `"`, "jo@", "Jo Moss",
			"A pilot"} {
			if strings.Contains(file, secret) {
				t.Errorf("the saved site holds %s", secret)
			}
		}
		live, offline := jobFindings(t, held, path), jobFindings(t, must(site.ReadFile(strings.NewReader(file))), path)
		if diff := cmp.Diff(live, offline); diff != "" || len(live) == 0 {
			t.Errorf("%s: %d findings, and offline:\n%s", path, len(live), diff)
		}
	}
}

func TestReadFileRefuses(t *testing.T) {
	file := saved(t, must(signIn(t, imported(t, findingAid)).Read(t.Context())))
	for text, want := range map[string]string{
		file[:len(file)/2]: "not a whole file",
		`[{"name": "x"}]`:  "not a whole file",
		strings.Replace(file, `"format_version": 1`, `"format_version": 2`, 1): "format version 2",
		strings.Replace(file, `"terms": [`, `"terms": [null,`, 1):              "damaged",
		strings.Replace(file, `"name_person"`, `"name_dog"`, 1):                "damaged",
	} {
		if _, err := site.ReadFile(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}
