package profile

import (
	"os"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func read(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

// withIndiana returns the named profiles, set up by the example file.
func withIndiana(tb testing.TB, names ...string) *Set {
	tb.Helper()
	var settings Settings
	meta, err := toml.DecodeFile(testenv.Root("examples", "indiana.toml"), &settings)
	if err != nil || len(meta.Undecoded()) > 0 {
		tb.Fatalf("the example has unknown keys %v, or this error: %v", meta.Undecoded(), err)
	}
	set, err := New(names, settings)
	if err != nil {
		tb.Fatal(err)
	}
	return set
}

func TestEASAgreesWithTheOfficialSchematron(t *testing.T) {
	set, agreed, noted := withIndiana(t), 0, 0
	rows := strings.Split(strings.TrimRight(read(t, testenv.Shared(t, "conformance", "eac", "expected.tsv")), "\n"),
		"\n")
	for _, row := range rows[1:] {
		fields := append(strings.Split(row, "\t"), "")
		file, valid, note := fields[0], fields[1] == "valid", fields[2]
		if note != "" {
			valid = !valid // the official file departs from its own description, and that is what counts
		}
		doc := ead2002.Parse(read(t, testenv.Shared(t, "conformance", "eac", file)))
		switch findings := set.Check(doc); {
		case !doc.Complete() || valid != (len(findings) == 0):
			t.Errorf("%s: want valid to be %t, got %v", file, valid, findings)
		case note == "":
			agreed++
		default:
			noted++
		}
	}
	t.Logf("of %d records, %d have the official verdict and %d that of their note", len(rows)-1, agreed, noted)
	if agreed == 0 {
		t.Error("nothing was compared")
	}
}

func BenchmarkRealFiles(b *testing.B) {
	var sources []string
	size := 0
	for _, path := range testenv.RealFiles(b) {
		sources = append(sources, read(b, path))
		size += len(sources[len(sources)-1])
	}
	for _, name := range Names() {
		b.Run(name, func(b *testing.B) {
			set := withIndiana(b, name)
			b.SetBytes(int64(size))
			for b.Loop() {
				for _, source := range sources {
					set.Check(ead2002.Parse(source))
				}
			}
		})
	}
}
