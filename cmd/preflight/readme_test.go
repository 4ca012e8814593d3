package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/internal/testenv"
)

func readRootFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(testenv.Root(name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The README shows a part of the real report on the bundled sample. The script backlog.txtar takes its other steps.
func TestREADMEShowsRealOutput(t *testing.T) {
	block := regexp.MustCompile("(?s)```text\n(.*?)```").FindStringSubmatch(readRootFile(t, "README.md"))
	if block == nil {
		t.Fatal("the README shows no output")
	}
	cmd := exec.Command("preflight", "check", "examples/backlog")
	cmd.Dir = testenv.Root()
	if output, _ := cmd.Output(); !strings.Contains(filepath.ToSlash(string(output)), block[1]) {
		t.Errorf("the README should show a part of:\n%s", output)
	}
}

func TestDocsLinkToFilesThatExist(t *testing.T) {
	pages, _ := filepath.Glob(testenv.Root("docs", "*.md"))
	link := regexp.MustCompile(`\]\(([^):#]+)[)#]`)
	for _, page := range append(pages, testenv.Root("README.md")) {
		name, _ := filepath.Rel(testenv.Root(), page)
		for _, match := range link.FindAllStringSubmatch(readRootFile(t, name), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), match[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}
