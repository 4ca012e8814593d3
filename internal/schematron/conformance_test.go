package schematron

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// outside returns the path of a rule file that belongs to another institution, and is not kept with this project.
func outside(tb testing.TB, name string) string {
	tb.Helper()
	dir := os.Getenv("PREFLIGHT_SCHEMATRON_DIR")
	if dir == "" {
		tb.Skip("set PREFLIGHT_SCHEMATRON_DIR to a folder that holds " + name)
	}
	return filepath.Join(dir, name)
}

func load(tb testing.TB, path string) *Schema {
	tb.Helper()
	schema, err := Load(path, "#ALL")
	if err != nil {
		tb.Fatal(err)
	}
	return schema
}

func readText(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// rows returns the first two columns of a table, without its heading.
func rows(t *testing.T, path string) (rows [][2]string) {
	t.Helper()
	for _, line := range strings.Split(strings.TrimSpace(readText(t, path)), "\n")[1:] {
		rows = append(rows, [2]string(strings.Split(line, "\t")))
	}
	if len(rows) == 0 {
		t.Fatalf("%s has no rows", path)
	}
	return rows
}

func total(findings []finding.Finding) (count int) {
	for _, f := range findings {
		if strings.HasPrefix(f.Rule, "schematron") {
			count++
		}
	}
	return count
}

const harvardFile = "archivesspace_checker_sch.xml"

func TestTotalsMatchSaxon(t *testing.T) {
	t.Run("indiana-rlg", func(t *testing.T) {
		compareTotals(t, testenv.Shared(t, "reference", "sources", "indiana-rlg.sch"), "indiana-rlg.tsv")
	})
	t.Run("harvard", func(t *testing.T) { compareTotals(t, outside(t, harvardFile), "harvard.tsv") })
	t.Run("ehri", func(t *testing.T) { compareTotals(t, outside(t, "ehri_ead.sch"), "ehri.tsv") })
	t.Run("yale", func(t *testing.T) { compareTotals(t, outside(t, "ArchivesSpace-EAD-validator.sch"), "yale.tsv") })
}

// unvisited counts the findings of rules whose context is a text node. The stylesheet that Saxon ran never visits one.
var unvisited = map[[2]string]int{{"indiana-rlg.tsv", "greeked-nationaalarchief-nl/NL-HaNA_2.12.38.ead.xml"}: 2}

func compareTotals(t *testing.T, rules, table string) {
	schema := load(t, rules)
	expected, matched := rows(t, testenv.Shared(t, "conformance", "schematron", table)), 0
	for _, row := range expected {
		doc := ead2002.Parse(readText(t, testenv.Shared(t, "conformance", "real", row[0])))
		if got := total(schema.Check(doc)); strconv.Itoa(got) == row[1] {
			matched++
		} else if strconv.Itoa(got-unvisited[[2]string{table, row[0]}]) != row[1] {
			t.Errorf("%s: %d findings, want %s", row[0], got, row[1])
		}
	}
	t.Logf("%d of %d files match", matched, len(expected))
	if matched*100 < len(expected)*99 {
		t.Error("that is less than 99%")
	}
}

// BenchmarkHarvard compiles Harvard's rules, then reads, parses and checks every real finding aid, on one goroutine.
// x-xmllint is its time over that of xmllint --noout on the same files.
func BenchmarkHarvard(b *testing.B) {
	rules, xmllint := outside(b, harvardFile), testenv.Program(b, "xmllint")
	var paths []string
	err := filepath.WalkDir(testenv.Shared(b, "conformance", "real"),
		func(path string, _ fs.DirEntry, err error) error {
			if strings.EqualFold(filepath.Ext(path), ".xml") {
				paths = append(paths, path)
			}
			return err
		})
	if err != nil {
		b.Fatal(err)
	}
	var baseline time.Duration
	for b.Loop() {
		schema := load(b, rules)
		for _, path := range paths {
			schema.Check(ead2002.Parse(readText(b, path)))
		}
		b.StopTimer()
		start, command := time.Now(), exec.Command(xmllint, append([]string{"--noout", "--nonet"}, paths...)...)
		if err := command.Run(); command.ProcessState == nil { // it exits with 1, since some files are malformed
			b.Fatal(err)
		}
		baseline += time.Since(start)
		b.StartTimer()
	}
	b.ReportMetric(float64(len(paths)), "files")
	b.ReportMetric(float64(b.Elapsed())/float64(baseline), "x-xmllint")
}
