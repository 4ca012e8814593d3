package grammar

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// An oracle validates files with xmllint and the official DTD and schema.
type oracle struct{ xmllint, dtd, schema string }

func newOracle(t *testing.T) oracle {
	t.Helper()
	o := oracle{testenv.Program(t, "xmllint"), testenv.Shared(t, "reference", "ead2002", "ead.dtd"), filepath.Join(t.TempDir(), "ead.xsd")}
	for _, name := range []string{"ead.xsd", "xlink.xsd"} {
		// The schema imports XLink's from the web.
		local := strings.Replace(read(t, testenv.Shared(t, "reference", "ead2002", name)), "http://www.loc.gov/standards/xlink/xlink.xsd", "xlink.xsd", 1)
		write(t, filepath.Join(filepath.Dir(o.schema), name), local)
	}
	return o
}

func (o oracle) run(f form, paths ...string) (output string, valid bool) {
	args := []string{"--noout", "--nonet", "--noent", "--schema", o.schema}
	if f == dtdForm {
		args[3], args[4] = "--dtdvalid", o.dtd
	}
	out, err := exec.Command(o.xmllint, append(args, paths...)...).CombinedOutput()
	return string(out), err == nil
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

func realFiles(tb testing.TB) []string {
	tb.Helper()
	var paths []string
	err := filepath.WalkDir(testenv.Shared(tb, "conformance", "real"), func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".xml" {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
	return paths
}

func TestRealFilesAgreeWithXmllint(t *testing.T) {
	if testing.Short() {
		t.Skip("runs xmllint on every real file")
	}
	o := newOracle(t)
	var compared, agreed, invalid int
	for _, path := range realFiles(t) {
		if exec.Command(o.xmllint, "--noout", "--nonet", path).Run() != nil {
			continue
		}
		doc := ead2002.Parse(read(t, path))
		f := schemaForm
		if _, ead := doc.Format(); ead.Namespace() == "" {
			f = dtdForm
		}
		faults := Validate(doc)
		output, valid := o.run(f, path)
		compared++
		if !valid {
			invalid++
		}
		switch {
		case valid == (len(faults) == 0):
			agreed++
		case valid:
			t.Logf("%s: only we object: %s", filepath.Base(path), faults[0].Message)
		default:
			t.Logf("%s: only xmllint objects: %.400s", filepath.Base(path), strings.ReplaceAll(output, path, ""))
		}
	}
	t.Logf("agreed on %d of %d well-formed files, of which xmllint finds %d invalid", agreed, compared, invalid)
	if compared == 0 || agreed*100 < compared*99 {
		t.Error("that is under 99%")
	}
}

func BenchmarkValidateRealFiles(b *testing.B) {
	var docs []*ead2002.Document
	var size int
	for _, path := range realFiles(b) {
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
