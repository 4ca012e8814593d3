package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// inFolderOf makes the files, each with its own name for its content, and makes their folder the current one.
func inFolderOf(t *testing.T, names ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, name := range names {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777),
			os.WriteFile(name, []byte(name), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

// zipOfHeaders returns an archive of stored entries. Their headers are written as they are, true or not.
func zipOfHeaders(t *testing.T, headers ...*zip.FileHeader) []byte {
	t.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, header := range headers {
		create := w.CreateHeader
		if header.UncompressedSize64 > 0 {
			create = w.CreateRaw
		}
		entry, err := create(header)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(entry, header.Name)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func zipOfNames(t *testing.T, names ...string) []byte {
	t.Helper()
	var headers []*zip.FileHeader
	for _, name := range names {
		headers = append(headers, &zip.FileHeader{Name: name})
	}
	return zipOfHeaders(t, headers...)
}

// wantInputs compares inputs with lines of the form "path (rel): content" or "path: error".
func wantInputs(t *testing.T, inputs *Inputs, passedOver int, want ...string) {
	t.Helper()
	defer inputs.Close()
	var got []string
	for _, in := range inputs.List {
		if data, err := in.ReadAll(); err != nil {
			got = append(got, fmt.Sprintf("%s: %v", filepath.ToSlash(in.Path), err))
		} else {
			got = append(got, fmt.Sprintf("%s (%s): %s", filepath.ToSlash(in.Path), in.Rel, data))
		}
	}
	if diff := cmp.Diff(want, got); diff != "" || inputs.PassedOver != passedOver {
		t.Errorf("passed over %d, want %d\n%s", inputs.PassedOver, passedOver, diff)
	}
}

func TestCollectFilesAndFolders(t *testing.T) {
	inFolderOf(t, "in/b.XML", "in/Série 1/a.ead", "in/db.sql.gz", "in/notes.txt", "in/._b.xml", "in/~$open.xlsx",
		"in/.git/x.xml", "export")
	wantInputs(t, Collect([]string{"export", "in", "in/b.XML", "-", "gone.xml", "-"}, strings.NewReader("piped")), 3,
		"export (export): export",
		"in/Série 1/a.ead (Série 1/a.ead): in/Série 1/a.ead",
		"in/b.XML (b.XML): in/b.XML",
		"in/db.sql.gz (db.sql.gz): in/db.sql.gz",
		"stdin (stdin): piped",
		"gone.xml: there is no such file or folder")
}

func TestCollectExpandsWildcards(t *testing.T) {
	inFolderOf(t, "a/ms[1].XML", "a/.hidden.xml", "b/ms2.xml", "b/ms2.csv")
	wantInputs(t, Collect([]string{"*/ms[*.xml", "b/*2.?ml", "a/*.csv"}, nil), 0,
		"a/ms[1].XML (ms[1].XML): a/ms[1].XML",
		"b/ms2.xml (ms2.xml): b/ms2.xml",
		"a/*.csv: no file matches this pattern")
}

func TestLinksDoNotLeadOutside(t *testing.T) {
	inFolderOf(t, "in/a.xml", "other/private.xml")
	for link, target := range map[string]string{"in/inner.xml": "a.xml", "in/outer.xml": "../other/private.xml",
		"in/folder": "../other"} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip(err)
		}
	}
	inputs := Collect([]string{"in"}, nil)
	if data, err := inputs.List[0].ReadSibling("folder/private.xml"); err == nil {
		t.Errorf("read %q through a link", data)
	}
	wantInputs(t, inputs, 1,
		"in/a.xml (a.xml): in/a.xml",
		"in/inner.xml (inner.xml): in/a.xml",
		"in/outer.xml: it is a link that leads outside the folder that was given")
}

func TestReadSibling(t *testing.T) {
	names := []string{"ead/a.xml", "ead/near.ent", "shared/far.ent"}
	inFolderOf(t, append([]string{"outside.ent"}, "top/"+names[0], "top/"+names[1], "top/"+names[2])...)
	outside, _ := filepath.Abs("outside.ent")
	var zipped, uploaded Inputs
	zipped.AddBytes("top.zip", zipOfNames(t, names...))
	uploaded.AddFiles(map[string][]byte{names[0]: nil, names[1]: []byte(names[1]), names[2]: []byte(names[2])})

	for kind, inputs := range map[string]*Inputs{"folder": Collect([]string{"top"}, nil), "zip": &zipped,
		"upload": &uploaded} {
		in := inputs.List[0]
		for ref, want := range map[string]string{"near.ent": names[1], `..\shared\far.ent`: names[2]} {
			if got, err := in.ReadSibling(ref); err != nil || !strings.HasSuffix(string(got), want) {
				t.Errorf("%s, %s: %q, %v", kind, ref, got, err)
			}
		}
		for _, ref := range []string{"../../outside.ent", outside, "file://" + outside,
			"https://example.invalid/a.ent"} {
			if _, err := in.ReadSibling(ref); !errors.Is(err, errOutsideFolder) {
				t.Errorf("%s, %s: %v", kind, ref, err)
			}
		}
		if _, err := in.ReadSibling("gone.ent"); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("%s, a missing file: %v", kind, err)
		}
	}
}

func TestZipEntries(t *testing.T) {
	link := &zip.FileHeader{Name: "link.xml"}
	link.SetMode(fs.ModeSymlink)
	inFolderOf(t)
	err := os.WriteFile("in.dat", zipOfHeaders(t, link,
		&zip.FileHeader{Name: `d\a.xml`}, &zip.FileHeader{Name: "../up.xml"}, &zip.FileHeader{Name: "__MACOSX/d/a.xml"},
		&zip.FileHeader{Name: "caf\x82.txt"}, &zip.FileHeader{Name: "locked.xml", Flags: 1},
		&zip.FileHeader{Name: "huge.xml", UncompressedSize64: MaxSize + 1, CompressedSize64: 8},
		&zip.FileHeader{Name: "liar.xml", UncompressedSize64: 1, CompressedSize64: 8},
	), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	wantInputs(t, Collect([]string{"in.dat"}, nil), 2,
		"in.dat/../up.xml: its name leads out of the folder or archive that holds it",
		`in.dat/d/a.xml (d/a.xml): d\a.xml`,
		"in.dat/huge.xml: it is larger than the limit of 512 MB for one file",
		"in.dat/liar.xml: the zip archive is damaged (zip: not a valid zip file)",
		"in.dat/link.xml: it is a link, and links in a zip archive are not followed",
		"in.dat/locked.xml: it is protected by a password; unpack the archive first")
}

func TestZipsThatAreRefusedWhole(t *testing.T) {
	archives := map[string][]byte{
		"bomb.zip": zipOfHeaders(t, &zip.FileHeader{Name: "a.xml", UncompressedSize64: maxZipUnpacked + 1,
			CompressedSize64: 5}),
		"cut.zip":  zipOfNames(t, "a.xml")[:40],
		"many.zip": zipOfNames(t, slices.Repeat([]string{"a"}, maxZipEntries+1)...),
	}
	var inputs Inputs
	for _, name := range slices.Sorted(maps.Keys(archives)) {
		inputs.AddBytes(name, archives[name])
	}
	wantInputs(t, &inputs, 0,
		"bomb.zip: it unpacks to more than the limit of 8 GB for one zip archive",
		"cut.zip: it is a zip archive that is damaged or cut short",
		"many.zip: it has more than the limit of 200000 entries for one zip archive")
}

func TestReadAllDoesNotTrustTheSize(t *testing.T) {
	data := bytes.Repeat([]byte("0123456789"), 30_000)
	for _, size := range []int{0, 1, len(data) - 1, len(data), len(data) + 1} {
		in := FromBytes("a", data)
		in.Size = int64(size)
		if got, err := in.ReadAll(); err != nil || !bytes.Equal(got, data) {
			t.Errorf("with size %d: %d bytes, %v", size, len(got), err)
		}
	}
}

func TestAWorkbookIsNotUnpacked(t *testing.T) {
	var inputs Inputs
	inputs.AddBytes("accessions", zipOfNames(t, "[Content_Types].xml", "xl/workbook.xml"))
	if len(inputs.List) != 1 || inputs.List[0].Path != "accessions" {
		t.Errorf("got %+v", inputs.List)
	}
}
