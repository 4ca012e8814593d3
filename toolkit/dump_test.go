package toolkit

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"github.com/aspace-preflight/preflight/finding"
)

// lines gives each finding as "rule line: message".
func lines(db *Database) []string {
	var all []string
	for _, f := range db.Check() {
		all = append(all, fmt.Sprintf("%s %d: %s", f.Rule, f.Line, f.Message))
	}
	return all
}

func gzipped(tb testing.TB, text string) string {
	tb.Helper()
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	if _, err := io.WriteString(w, text); errors.Join(err, w.Close()) != nil {
		tb.Fatal(err)
	}
	return out.String()
}

func utf16Of(tb testing.TB, text string) string {
	tb.Helper()
	text, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ToValidUTF8(text, "?"))
	if err != nil {
		tb.Fatal(err)
	}
	return text
}

func TestDumpsAsTheyAreSaved(t *testing.T) {
	sample := fileText(t, "testdata/sample.sql")
	want := dumpOf(t, sample)
	for name, text := range map[string]string{
		"gzip":                gzipped(t, sample),
		"PowerShell's UTF-16": utf16Of(t, sample),
		"byte-order mark":     "\ufeff" + sample,
		"Windows line ends":   strings.ReplaceAll(sample, "\n", "\r\n"),
		"lower-case names":    regexp.MustCompile("`\\w+`").ReplaceAllStringFunc(sample, strings.ToLower),
		"a plug-in's table":   sample + "CREATE TABLE plugin (a int);\nINSERT INTO plugin VALUES (1);\n",
		"the program's caveat": "mysqldump: [Warning] Using a password on the command line interface can be " +
			"insecure.\n" + sample,
		"the program's path":  "/usr/bin/mysqldump: Deprecated program name.\n" + sample,
		"its path on Windows": `C:\Program Files\MySQL\mysqldump.exe: [Warning] Using a password` + "\r\n" + sample,
		"PowerShell's wrapping": "mysqldump : mysqldump: [Warning] Using a password can be\ninsecure.\nAt line:1 " +
			"char:1\n" +
			"+ mysqldump -u root atk\n    + FullyQualifiedErrorId : NativeCommandError\n\n" + sample,
		"no right to list tablespaces": "mysqldump: Error: 'Access denied; you need (at least one of) the PROCESS " +
			"privilege(s) for this operation' when trying to dump tablespaces\n" + sample,
	} {
		t.Run(name, func(t *testing.T) {
			if Sniff([]byte(text)) != Dump {
				t.Error("not sniffed as a dump")
			}
			assertSameResult(t, want, dumpOf(t, text))
		})
	}
}

func TestDumpsThatCannotBeChecked(t *testing.T) {
	sample := fileText(t, "testdata/sample.sql")
	packed := gzipped(t, sample)
	upTo := func(mark string) string {
		before, _, _ := strings.Cut(sample, mark)
		return before
	}
	for name, c := range map[string]struct{ text, rule, words string }{
		"cut in a row":       {upTo("Harbors"), "toolkit-dump-truncated", "middle of a statement"},
		"cut between tables": {upTo("DROP TABLE IF EXISTS `Users`"), "toolkit-dump-truncated", "lines that close"},
		"gzip cut":           {packed[:len(packed)/2], "toolkit-dump-truncated", "compressed"},
		"gzip cut early":     {packed[:200], "toolkit-dump-truncated", "compressed"},
		"gzip damaged":       {packed[:len(packed)-8] + "12345678", "toolkit-unreadable", "damaged"},
		"Adminer cut": {
			"-- Adminer 4.8.1 MySQL dump\n" + sqlOf(), "toolkit-dump-truncated", "lines that close",
		},
		"a failure": {
			"/usr/bin/mysqldump: Got error: 1044\n" + sample, "toolkit-unreadable", "error message",
		},
		"a script of repairs": {string(Script(nil)), "toolkit-wrong-input", "script of repairs"},
		"empty":               {"", "toolkit-wrong-input", "no tables"},
		"prose":               {"Dear Sam,\nhere is the backup.", "toolkit-unreadable", "not an SQL statement"},
		"ArchivesSpace":       {"CREATE TABLE archival_object (id int);", "toolkit-wrong-input", "ArchivesSpace"},
		"a blog": {
			"CREATE TABLE users (id int); INSERT INTO users VALUES (1);", "toolkit-wrong-input", `"users"`,
		},
		"PostgreSQL": {"--\n-- PostgreSQL database dump\n", "toolkit-wrong-input", "PostgreSQL"},
		"no data": {
			"CREATE TABLE ResourcesComponents (resourceComponentId int);", "toolkit-unreadable", "--no-data",
		},
		"no columns":      {"INSERT INTO ResourcesComponents VALUES (1);", "toolkit-unreadable", "--no-create-info"},
		"joined":          {sqlOf() + sqlOf(), "toolkit-unreadable", "twice"},
		"two databases":   {"USE a;" + sqlOf() + "USE b;" + sqlOf(), "toolkit-unreadable", "2 Toolkit databases"},
		"text for a year": {sqlOf("Resources/1 dateBegin='soon'"), "toolkit-unreadable", "dateBegin"},
	} {
		t.Run(name, func(t *testing.T) {
			db := dumpOf(t, c.text)
			got := db.Check()
			if db.Readable() || len(db.Map().Records) > 0 || len(got) != 1 || got[0].Rule != c.rule ||
				!strings.Contains(got[0].Message, c.words) {
				t.Errorf("got %q, want only %s with %q", lines(db), c.rule, c.words)
			}
		})
	}
}

func TestAdminer(t *testing.T) {
	plain := sqlOf("Component/1 internalOnly=1", "Component/2 internalOnly=0", "Note/1 internalOnly=1 title='A'")
	adminer := sqlOf("Component/1 internalOnly=@one", "Component/2 internalOnly=@zero",
		"Note/1 internalOnly=@newer title=UNHEX('41')")
	adminer = strings.NewReplacer("@one", "CONV('1', 2, 10) + 0", "@zero", "\tCONV('0', 2, 10) + 0",
		"@newer", "CONVERT(b'1', UNSIGNED)").Replace(adminer)
	assertSameResult(t, dumpOf(t, plain), dumpOf(t, "-- Adminer 4.8.1 MySQL dump\n"+adminer+"-- 2024-01-01 10:00:00\n"))
}

func TestDoublyEncodedText(t *testing.T) {
	runScenarios(t, "toolkit-", func(f finding.Finding) bool { return f.Severity == finding.Loss }, []scenario{
		{
			"garbled", list("Resources/1 title='The CafÃ© papers'"),
			list(`garbled-text Resources/1: "CafÃ©", which was once "Café"`),
		},
		{"sound", list("Resources/1 title='SÃO PAULO, Café'"), nil},
	})
}

func TestUndeclaredLatin1(t *testing.T) {
	db := dumpOf(t, sqlOf("Resources/1 title='M\xfcller'"))
	if got := db.Check(); got[0].Rule != "toolkit-dump-encoding" || !strings.Contains(mapped(t, db), "Müller") {
		t.Errorf("got %q", lines(db))
	}
}

func TestReadErrorsAreReturned(t *testing.T) {
	broken := errors.New("the disk failed")
	for _, format := range []Format{Dump, AccessionXML, TabDelimited} {
		if _, err := format.Read(io.MultiReader(strings.NewReader(sqlOf()), iotest.ErrReader(broken))); !errors.Is(err,
			broken) {
			t.Errorf("format %d: error = %v", format, err)
		}
	}
}

func TestSniff(t *testing.T) {
	for text, want := range map[string]Format{
		"<?xml version='1.0'?>\n<!-- x --><accessionRecords>": AccessionXML,
		"title\taccessionNumber\n":                            TabDelimited,
		"digitalObjectId\ttitle\n":                            TabDelimited,
		"<ead>\nINSERT INTO x </ead>":                         0,
		"title,note\na,\"Loose.\nInsert into folder 3\"":      0,
		"accession_number_1,accessionNumber\n":                0,
		gzipped(t, "<ead/>"):                                  0,
		"":                                                    0,
	} {
		if got := Sniff([]byte(text)); got != want {
			t.Errorf("Sniff(%q) = %d, want %d", text, got, want)
		}
	}
}

// FuzzReadDump wants any input to give findings and records, and one that cannot be read to say why.
func FuzzReadDump(f *testing.F) {
	f.Add(sqlOf(everyKindOfRow...))
	f.Add(sqlOf("Component/1 hasChild=b'1'", "Component/2 internalOnly=_binary'\\0'"+childOf1, "Users/1 password=0x41"))
	f.Add("-- MySQL dump\n/*!40101 SET NAMES latin1 */;\nUSE `a`;CREATE TABLE `Resources` (`resourceId` bigint(20), " +
		"resourceIdentifier1 text, KEY k (a));\n" +
		"LOCK TABLES Resources WRITE;INSERT INTO Resources VALUES (1,'a\\'\xe9'),(2,NULL);UNLOCK TABLES;\nDELIMITER " +
		";;\nx;;\nDELIMITER ;\n-- Dump completed\n")
	f.Fuzz(func(t *testing.T, text string) {
		db := dumpOf(t, text)
		if findings := db.Check(); !db.Readable() && len(findings) != 1 {
			t.Errorf("unreadable, with %d findings", len(findings))
		}
		mapped(t, db)
		Sniff([]byte(text))
	})
}
