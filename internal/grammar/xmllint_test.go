package grammar

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// An oracle validates files with xmllint and the official DTD and schema.
type oracle struct{ xmllint, dtd, schema string }

func newOracle(t *testing.T) oracle {
	t.Helper()
	o := oracle{testenv.Program(t, "xmllint"), testenv.Shared(t, "reference", "ead2002", "ead.dtd"),
		filepath.Join(t.TempDir(), "ead.xsd")}
	for _, name := range []string{"ead.xsd", "xlink.xsd"} {
		// The schema imports XLink's from the web.
		local := strings.Replace(read(t, testenv.Shared(t, "reference", "ead2002", name)),
			"http://www.loc.gov/standards/xlink/xlink.xsd", "xlink.xsd", 1)
		write(t, filepath.Join(filepath.Dir(o.schema), name), local)
	}
	return o
}

// A verdict is what xmllint makes of a file.
type verdict uint8

const (
	notWellFormed verdict = iota
	valid
	invalid
)

func (o oracle) run(args ...string) string {
	// The exit status is of no use for several files at once; the messages tell.
	out, _ := exec.Command(o.xmllint, append([]string{"--noout", "--nonet", "--noent"}, args...)...).CombinedOutput()
	return string(out)
}

func (o oracle) bySchema(paths []string) map[string]verdict {
	verdicts := map[string]verdict{}
	for line := range strings.Lines(o.run(append([]string{"--schema", o.schema}, paths...)...)) {
		if path, ok := strings.CutSuffix(strings.TrimSpace(line), " validates"); ok {
			verdicts[path] = valid
		} else if path, ok := strings.CutSuffix(strings.TrimSpace(line), " fails to validate"); ok {
			verdicts[path] = invalid
		}
	}
	return verdicts
}

var fileEntity = regexp.MustCompile(`<!ENTITY[^>]+NDATA[^>]+>`)

// byDTD validates against the official DTD. --dtdvalid sets the file's own declarations aside, and would then
// object to every @entityref, so those of its files are added to the DTD.
func (o oracle) byDTD(t *testing.T, path string) verdict {
	t.Helper()
	dtd := o.dtd
	if own := fileEntity.FindAllString(read(t, path), -1); own != nil {
		dtd = filepath.Join(t.TempDir(), "ead.dtd")
		write(t, dtd, read(t, o.dtd)+strings.Join(own, "\n"))
	}
	cmd := exec.Command(o.xmllint, "--noout", "--nonet", "--noent", "--dtdvalid", dtd, path)
	switch out, err := cmd.CombinedOutput(); {
	case err == nil:
		return valid
	case strings.Contains(string(out), "does not validate against"):
		return invalid
	}
	return notWellFormed
}

// unwrapped writes a finding aid to a file of its own, with the namespace declarations of its wrapper.
func unwrapped(t *testing.T, ead ead2002.Node) string {
	t.Helper()
	source := ead.Document().Source
	inherited := map[string]string{}
	for n := ead.Parent(); n.Exists(); n = n.Parent() {
		for a := range n.Attrs() {
			if _, own := ead.Attr(a.QName()); a.DeclaresNamespace() && !own && inherited[a.QName()] == "" {
				inherited[a.QName()] = " " + source[a.Span().Start:a.Span().End]
			}
		}
	}
	afterName := ead.Span().Start + len("<") + len(ead.QName())
	path := filepath.Join(t.TempDir(), "unwrapped.xml")
	write(t, path, "<"+ead.QName()+strings.Join(slices.Collect(maps.Values(inherited)),
		"")+source[afterName:ead.Span().End])
	return path
}

func read(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestRealFilesAgreeWithXmllint(t *testing.T) {
	if testing.Short() {
		t.Skip("runs xmllint on every real file")
	}
	o := newOracle(t)
	type sample struct {
		name       string
		violations []Violation
	}
	samples, verdicts := map[string]sample{}, map[string]verdict{}
	var namespaced []string
	for _, path := range testenv.RealFiles(t) {
		doc := ead2002.Parse(read(t, path))
		s := sample{filepath.Base(path), Validate(doc)}
		_, ead := doc.Format()
		if doc.Complete() && ead != doc.Root() {
			path = unwrapped(t, ead)
		}
		if samples[path] = s; ead.Namespace() == "" {
			verdicts[path] = o.byDTD(t, path)
		} else {
			namespaced = append(namespaced, path)
		}
	}
	maps.Copy(verdicts, o.bySchema(namespaced))

	var count [3]int
	agreed := 0
	for path, s := range samples {
		count[verdicts[path]]++
		switch {
		case verdicts[path] == valid && len(s.violations) > 0:
			t.Logf("%s: valid for xmllint, but: %s", s.name, s.violations[0].Message)
		case verdicts[path] == invalid && len(s.violations) == 0:
			t.Logf("%s: invalid for xmllint only", s.name)
		case verdicts[path] != notWellFormed:
			agreed++
		}
	}
	t.Logf("agreed on %d of %d valid and %d invalid files; %d are not well-formed",
		agreed, count[valid], count[invalid], count[notWellFormed])
	if compared := count[valid] + count[invalid]; compared < len(samples)*9/10 || agreed*100 < compared*99 {
		t.Error("want nearly all files compared, and agreement on 99% of them")
	}
}

func BenchmarkValidateRealFiles(b *testing.B) {
	var docs []*ead2002.Document
	var size int
	for _, path := range testenv.RealFiles(b) {
		docs = append(docs, ead2002.Parse(read(b, path)))
		size += len(docs[len(docs)-1].Source)
	}
	b.SetBytes(int64(size))
	for b.Loop() {
		for _, doc := range docs {
			Validate(doc)
		}
	}
}
