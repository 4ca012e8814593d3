package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func writeFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestLoad(t *testing.T) {
	path := writeFile(t, FileName,
		"\ufefffail-on = 'Loss'\r\nprofile = 'tac'\r\nschematron = ['a.sch', 'b.sch']\r\noutput = '-'\r\n")
	s, err := Load(path)
	if err != nil {
		t.Fatal(err)
	}
	dir := filepath.Dir(path)
	want := &Settings{
		FailOn: finding.Loss, Profiles: List{"tac"}, Output: "-", file: path,
		Schematron: List{filepath.Join(dir, "a.sch"), filepath.Join(dir, "b.sch")},
	}
	if diff := cmp.Diff(want, s, cmp.AllowUnexported(Settings{})); diff != "" {
		t.Error(diff)
	}
}

func TestTheExampleLoads(t *testing.T) {
	s, err := Load(testenv.Root("examples", "indiana.toml"))
	if err != nil {
		t.Fatal(err)
	}
	if options, err := s.Options(); err != nil || options.ProfileSettings.RLG.CountryCode != "US" {
		t.Errorf("got %+v, %v", options.ProfileSettings, err)
	}
}

func TestOnlyTheDefaultFileMayBeMissing(t *testing.T) {
	t.Chdir(t.TempDir())
	if s, err := Load(""); err != nil || s.FailOn != finding.Error {
		t.Errorf("without a file: %+v, %v", s, err)
	}
	if _, err := Load("mine.toml"); err == nil || !strings.Contains(err.Error(), "mine.toml") {
		t.Errorf("with a missing file: %v", err)
	}
}

func TestBadSettingsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"fail_on = 'loss'":            `no setting "fail_on" (did you mean fail-on?); the settings there`,
		"[rlg.labels]\ntitle = 'T'":   `no setting "title" under [rlg.labels]; the settings there are repository,`,
		"[colours]\nred = 1":          `no setting "colours"`,
		"\nfail-on = 'fatal'":         `line 2: "fatal" is not a severity`,
		"all = 'yes'":                 `line 1 (last key "all")`,
		"ignore = [1]":                "1 is not text",
		`lists = "C:\Users\me.json"`:  "single quotation marks",
		`lists = "C:\tables\new.txt"`: "single quotation marks",
		`lists = "C:\Archives"`:       "single quotation marks",
		"lists":                       "line 1",
	} {
		if _, err := Load(writeFile(t, FileName, text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestIdentifiersAsPeopleSaveThem(t *testing.T) {
	const plain = "MS 1\nCaf\u00e9, 2\n"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"plain": plain, "UTF-16": utf16, "Windows-1252": "MS 1\r\nCaf\xe9, 2", "old Mac": "MS 1\r\rCaf\u00e9, 2\r",
		"Excel": "\ufeffMS 1,,\r\n\"Caf\u00e9, 2\",,\r\n",
	} {
		options, err := (&Settings{Existing: writeFile(t, "ids.txt", text)}).Options()
		if diff := cmp.Diff([]string{"MS 1", "Caf\u00e9, 2"}, options.Existing); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
	if _, err := (&Settings{Existing: writeFile(t, "ids.xlsx", "PK\x03\x04\x14\x00\x00")}).Options(); err == nil {
		t.Error("a workbook was read as a list")
	}
}
