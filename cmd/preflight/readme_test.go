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

// The README's first screen is a part of the bundled sample, and the start of the real report on it.
func TestREADMEShowsRealOutput(t *testing.T) {
	blocks := regexp.MustCompile("(?s)```xml\n(.*?)```.*?```text\n(.*?)```").FindStringSubmatch(readRootFile(t, "README.md"))
	if blocks == nil {
		t.Fatal("the README has no sample with its output")
	}
	const sample = "examples/harbor-survey.xml"
	source := readRootFile(t, sample)
	for line := range strings.Lines(blocks[1]) {
		if line = strings.TrimSpace(line); line != "…" && !strings.Contains(source, line) {
			t.Errorf("%s does not hold %q", sample, line)
		}
	}
	cmd := exec.Command("preflight", "check", sample)
	cmd.Dir = testenv.Root()
	if output, _ := cmd.Output(); !strings.HasPrefix(string(output), blocks[2]) {
		t.Errorf("the README should show the start of:\n%s", output)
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
