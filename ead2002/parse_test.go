package ead2002

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

func serialise(t *testing.T, d *Document) string {
	t.Helper()
	text, err := d.Tree().WriteToString()
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestReadsFilesAsFound(t *testing.T) {
	const latin1 = `<?xml version="1.0" encoding="ISO-8859-1"?>`
	for _, test := range []struct {
		name, input, want string
		problems          []ProblemKind
	}{
		{"byte-order mark", "\uFEFF<a>é</a>", "<a>é</a>", nil},
		{"UTF-16", "\xFF\xFE<\x00a\x00>\x00\xE9\x00<\x00/\x00a\x00>\x00", "<a>é</a>", []ProblemKind{NotUTF8}},
		{"Latin-1", latin1 + "<a>\xE9\x93</a>", "<a>é“</a>", []ProblemKind{NotUTF8}},
		{"Latin-2", "<?xml version='1.0' encoding='ISO-8859-2'?><a>\xB3</a>", "<a>ł</a>", []ProblemKind{NotUTF8}},
		{"pasted bytes", "<a>é \xE9</a>", "<a>é é</a>", []ProblemKind{NotUTF8}},
		{"UTF-8 called Latin-1", latin1 + "<a>é</a>", "<a>é</a>", nil},
		{"UTF-8 called UTF-16", `<?xml version="1.0" encoding="utf-16"?><a/>`, "<a/>", []ProblemKind{BadDeclaration}},
		{"unknown encoding", `<?xml version="1.0" encoding="ansi"?><a/>`, "<a/>", []ProblemKind{BadDeclaration}},
		{"line ends", "<a b='1\r\n2'>1\r\n2\r3</a>", "<a b=\"1 2\">1\n2\n3</a>", nil},
		{"CDATA", "<a>1<![CDATA[<&>]]>2<!--c--></a>", "<a>1&lt;&amp;&gt;2<!--c--></a>", nil},
		{"references", "<a>&#233;&#xE9;&lt;</a>", "<a>éé&lt;</a>", nil},
		{"entities", `<!DOCTYPE a [<!ENTITY x "1&y;"><!ENTITY y "2">]><a b="&x;">&x;</a>`, `<a b="12">12</a>`, nil},
		{"markup entity", `<!DOCTYPE a [<!ENTITY x "<b>&y;</b>"><!ENTITY y "&#60;c/>">]><a>1&x;2</a>`,
			"<a>1<b><c/></b>2</a>", nil},
		{"default", `<!DOCTYPE a [<!ATTLIST a b (x|y) "x" c CDATA #IMPLIED>]><a/>`, `<a b="x"/>`, nil},
		{"external entity", `<!DOCTYPE a [<!ENTITY x SYSTEM "x.xml">]><a>1&x;</a>`, "<a>1</a>",
			[]ProblemKind{ExternalEntity}},
		{"named character", "<a>&eacute;&notaname;</a>", "<a>é&amp;notaname;</a>",
			[]ProblemKind{UndeclaredEntity, UndeclaredEntity}},
		{"bare characters", "<a>A & B < C</a>", "<a>A &amp; B &lt; C</a>", []ProblemKind{BareCharacter, BareCharacter}},
		{"control character", "<a>1\x1e2&#11;</a>", "<a>12</a>", []ProblemKind{IllegalCharacter, IllegalCharacter}},
		{"late declaration", "\nx<?xml version='1.0'?><a/>", "<a/>", []ProblemKind{TextBeforeRoot}},
		{"trailing text", "<a/>x", "<a/>", []ProblemKind{TextAfterRoot}},
		{"no system id", `<!DOCTYPE a PUBLIC "p"><a/>`, "<a/>", []ProblemKind{NoSystemID}},
		{"no system id before NDATA", `<!DOCTYPE a [<!ENTITY x PUBLIC "p" NDATA gif>]><a/>`, "<a/>",
			[]ProblemKind{NoSystemID}},
		{"unbound prefix", `<a x:b="1"/>`, `<a x:b="1"/>`, []ProblemKind{UnboundPrefix}},
		{"repeated attribute", `<a b="1" b="2"/>`, `<a b="1"/>`, []ProblemKind{RepeatedAttribute}},
		{"hyphens", "<!-- a -- b --><a/>", "<!-- a - - b --><a/>", []ProblemKind{BadComment}},
	} {
		t.Run(test.name, func(t *testing.T) {
			doc := Parse(test.input)
			var kinds []ProblemKind
			for _, problem := range doc.Problems {
				kinds = append(kinds, problem.Kind)
			}
			if got := serialise(t, doc); got != test.want || !cmp.Equal(kinds, test.problems) {
				t.Errorf("got %q with %+v, want %q with %v", got, doc.Problems, test.want, test.problems)
			}
		})
	}
}

func entityBomb() string {
	bomb := `<!DOCTYPE a [<!ENTITY e0 "">`
	for i := 1; i < 30; i++ {
		bomb += fmt.Sprintf(`<!ENTITY e%d "%s">`, i, strings.Repeat(fmt.Sprintf("&e%d;", i-1), 10))
	}
	return bomb + "]><a>&e29;</a>"
}

func TestStopsWithAnExplanation(t *testing.T) {
	for _, test := range []struct {
		input string
		line  int
		want  string
	}{
		{"", 1, "The file is empty."},
		{"a,b\n", 1, "not an XML file"},
		{"<a>\n<p>\n</a>", 3, "the <p> of line 2 has not been closed"},
		{"<a>\r<b>text", 2, "ends inside the <b>"},
		{"<a b=1/>", 1, "not in straight quotation marks"},
		{"<a b='1>\n<c d='2'/></a>", 1, "closing quotation mark"},
		{"<a>\n<<<<<<< HEAD\n</a>", 2, "merge conflict"},
		{`<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>`, 1, "refers to itself"},
		{entityBomb(), 1, "limit of 16 MB"},
		{strings.Repeat("<a>", MaxDepth+1), 1, "limit of 1000 levels"},
	} {
		doc := Parse(test.input)
		if doc.Complete() {
			t.Errorf("%.40q was read to the end", test.input)
			continue
		}
		last := doc.Problems[len(doc.Problems)-1]
		if line, _ := doc.Position(last.Span.Start); line != test.line || !strings.Contains(last.Message, test.want) {
			t.Errorf("%.40q: line %d: %s; want line %d: %s", test.input, line, last.Message, test.line, test.want)
		}
	}
}

func TestPlaces(t *testing.T) {
	padding := strings.Repeat("é", 20*blockSize)
	doc := Parse("<e:a xmlns:e='urn:x'>\r\n<b/><c>" + padding + "</c><b id='x'>text</b></e:a>")
	second := doc.Root().Child("c").Next()
	var f finding.Finding
	second.Locate(&f)
	if f.Line != 2 || f.Column != 20*blockSize+12 || f.XPath != "/e:a/b[2]" ||
		f.Source.Text[f.Source.Start:f.Source.End] != "<b id='x'>" {
		t.Errorf("located at %+v", f)
	}
	id, _ := second.Attr("id")
	source := func(s finding.Span) string { return doc.Source[s.Start:s.End] }
	got := []string{source(second.Span()), source(second.Content()), source(id.Span()), source(id.ValueSpan()),
		doc.Root().Namespace(), second.Previous().Name(),
		source(doc.Tree().Node(doc.Tree().FindElement("//b[@id]")).StartTag())}
	if diff := cmp.Diff([]string{"<b id='x'>text</b>", "text", "id='x'", "x", "urn:x", "c", "<b id='x'>"},
		got); diff != "" {
		t.Error(diff)
	}
}

func TestFormat(t *testing.T) {
	for input, want := range map[string]Format{
		"<mets><ead:ead xmlns:ead='urn:isbn:1-931666-22-9'/></mets>": EAD,
		"<ead xmlns='http://ead3.archivists.org/schema/'/>":          EAD3,
		"<ead xmlns='https://archivists.org/ns/ead/v4'/>":            EAD4,
		"<eac xmlns='https://archivists.org/ns/eac/v2'/>":            EACCPF2,
		"<eac-cpf/>":                  EACCPF2010,
		"<!doctype html><p>Not found": HTML,
		"<HTML><BODY><BR></BODY>":     HTML,
		"<marc/>":                     Unknown,
	} {
		if got, _ := Parse(input).Format(); got != want {
			t.Errorf("%s: format %d, want %d", input, got, want)
		}
	}
}

func TestKnowsTheISOEntities(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "reference", "ead2002"), "*.ent"))
	checked := 0
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(`<!ENTITY\s+(\S+)\s+"&#x(\w+);"`).FindAllStringSubmatch(string(text),
			-1) {
			code, _ := strconv.ParseInt(match[2], 16, 32)
			char, known := CharacterEntity(match[1])
			// Outside the alphabets, HTML chose a neighbouring symbol for some names.
			exact := strings.Contains(file, "lat") || strings.Contains(file, "cyr") ||
				strings.HasSuffix(match[1], "gr")
			if !known || exact && char != string(rune(code)) {
				t.Errorf("&%s; gives %q, want %q", match[1], char, rune(code))
			}
			checked++
		}
	}
	if checked < 500 {
		t.Errorf("found only %d entities", checked)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`<?xml version="1.0" encoding="latin1"?><!DOCTYPE a PUBLIC "p" "s" [<!ENTITY x "<b c='&y;'>&#38;amp;</b>">` +
		`<!ENTITY y "1">` +
		`<!ENTITY % p "<!ATTLIST a d CDATA 'e'>">%p;]><a xmlns:x="u" x:y="&y;">t&x;<![CDATA[c]]><!--c-->` +
		`<?p i?>&#65;</a>`)
	f.Add(entityBomb())
	f.Add("\xFF\xFE<\x00a\x00/\x00>\x00")
	f.Fuzz(func(t *testing.T, input string) {
		doc := Parse(input)
		check := func(span finding.Span) {
			if span.Start < 0 || span.Start > span.End || span.End > len(doc.Source) {
				t.Fatalf("span %v is outside the %d bytes of source", span, len(doc.Source))
			}
			doc.Locate(&finding.Finding{}, span)
		}
		for _, problem := range doc.Problems {
			check(problem.Span)
		}
		for n := range doc.Node(0).Descendants() {
			check(n.Span())
			check(n.Content())
			for a := range n.Attrs() {
				check(a.Span())
			}
			if !n.Parent().Contains(n) {
				t.Fatalf("%s is outside its parent", n.XPath())
			}
		}
		doc.Format()
		if again := Parse(serialise(t, doc)); len(doc.Problems) == 0 && len(again.Problems) > 0 {
			t.Fatalf("the tree, written out, has problems: %+v", again.Problems)
		}
	})
}
