package fix

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

var update = flag.Bool("update", false, "write the outputs into the files of cases")

// frames has the finding aid around each kind of case. The rest of it needs no repair.
var frames = map[string]string{
	"file":       "…",
	"header":     "<ead>\n<eadheader>\n…</eadheader>\n" + archdescStart + soundParts + "</did>\n</archdesc>\n</ead>\n",
	"collection": "<ead>\n" + soundHeader + archdescStart + "…</did>\n</archdesc>\n</ead>\n",
	"notes":      "<ead>\n" + soundHeader + archdescStart + soundParts + "</did>\n…</archdesc>\n</ead>\n",
	"did": "<ead>\n" + soundHeader + archdescStart + soundParts +
		"</did>\n<dsc>\n<c level=\"file\">\n…</c>\n</dsc>\n</archdesc>\n</ead>\n",
	"dsc": "<ead>\n" + soundHeader + archdescStart + soundParts + "</did>\n<dsc>\n…</dsc>\n</archdesc>\n</ead>\n",
}

const (
	soundHeader = "<eadheader><eadid>ms101</eadid><filedesc><titlestmt>" +
		"<titleproper>Guide to the survey</titleproper></titlestmt></filedesc></eadheader>\n"
	archdescStart = "<archdesc level=\"collection\">\n<did>\n"
	soundParts    = `<unittitle>Survey</unittitle><unitid>MS 101</unitid><unitdate normal="1900">1900</unitdate>` +
		"<physdesc><extent>2 reels</extent></physdesc>\n"
)

func framed(kind, text string) string {
	return strings.Replace(frames[kind], "…",
		strings.ReplaceAll(text, "{sound}", soundHeader+archdescStart+soundParts+"</did>\n</archdesc>"), 1)
}

// unframed takes off as much of the frame as the repair left alone.
func unframed(kind, text string) string {
	before, after, _ := strings.Cut(frames[kind], "…")
	text = strings.TrimSuffix(strings.TrimPrefix(text, before), after)
	return strings.ReplaceAll(text, soundHeader+archdescStart+soundParts+"</did>\n</archdesc>", "{sound}")
}

// TestRepairs reads the cases beside the rules. Each is named "FRAME: what it shows", and the words "placeholder" and
// "--infer" in its name turn those on. The input may end in lines "answer: RULE TEXT". Below "=>" and the rules that
// were mended stands the output.
func TestRepairs(t *testing.T) {
	paths, _ := filepath.Glob(testenv.Root("internal", "rules", "*", "testdata", "*.txtar"))
	var untested []string
	for _, r := range rules.WithRepair() {
		untested = append(untested, r.Name)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for i := range archive.Files {
			mended := runCase(t, &archive.Files[i])
			untested = slices.DeleteFunc(untested, func(rule string) bool { return slices.Contains(mended, rule) })
		}
		if *update {
			if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	// Entity files, included files and other encodings have tests of their own.
	want := []string{"xml-encoding", "xml-control-character", "entity-file", "include-dropped"}
	if !slices.Equal(untested, want) {
		t.Errorf("no case shows the repair of %v", untested)
	}
}

// runCase puts what it gets in the place of the case's expected output, and returns the rules that were mended.
func runCase(t *testing.T, file *txtar.File) []string {
	kind, _, _ := strings.Cut(file.Name, ":")
	input, _, _ := strings.Cut(string(file.Data), "=>")
	options := Options{
		Placeholders: strings.Contains(file.Name, "placeholder"), Infer: strings.Contains(file.Name, "--infer"),
	}
	input, answerLines, _ := strings.Cut(input, "answer: ")
	options.Answers = answersFor(t, framed(kind, expandRepeats(input)), options, answerLines)
	result, broken := brokenPromises(framed(kind, expandRepeats(input)), options)
	rules := rulesOf(result.Changes)
	asked, _, _ := strings.Cut(string(file.Data), "=>")
	got := asked + "=> " + outcome(result) + "\n" + foldRepeats(unframed(kind, result.Output))
	if diff := cmp.Diff(string(file.Data), got); diff != "" && !*update || broken != nil {
		t.Errorf("%s: %s (-want +got):\n%s", file.Name, broken, diff)
	}
	file.Data = []byte(got)
	return rules
}

// outcome lists the rules that were mended, with the grade of a change that is not certain, and what is left.
func outcome(result *Result) string {
	var words []string
	for _, c := range result.Changes {
		word := strings.TrimSuffix(c.Rule+"("+string(c.Certainty)+")", "(certain)")
		if !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	for _, left := range result.Remaining {
		words = append(words, "left:"+left.Rule)
	}
	for _, q := range result.Questions {
		if q.Problem != "" {
			words = append(words, "bad-answer:"+q.Rule)
		} else if q.Required && q.Open() {
			words = append(words, "asks:"+q.Rule)
		}
	}
	return strings.Join(words, " ")
}

// answersFor gives each line "answer: RULE TEXT" to the next question of that rule.
func answersFor(t *testing.T, input string, options Options, lines string) map[string]string {
	if lines == "" {
		return nil
	}
	answers, questions := map[string]string{}, repairText(input, options).Questions
	for line := range strings.SplitSeq(lines, "answer: ") {
		rule, text, _ := strings.Cut(strings.TrimSpace(line), " ")
		i := slices.IndexFunc(questions, func(q finding.Question) bool {
			return q.Rule == rule && answers[q.Key] == ""
		})
		if i < 0 {
			t.Fatalf("no question of %s is asked about:\n%s", rule, input)
		}
		answers[questions[i].Key] = text
	}
	return answers
}

var fiftyCharacters = strings.Repeat("word ", 10)

// In a case, {50} stands for fifty characters.
func expandRepeats(text string) string { return strings.ReplaceAll(text, "{50}", fiftyCharacters) }
func foldRepeats(text string) string   { return strings.ReplaceAll(text, fiftyCharacters, "{50}") }

func TestEncodingsAndControlCharacters(t *testing.T) {
	aid := func(declaration, words string) string {
		return declaration + framed("notes", "<odd><p>"+words+"</p></odd>\n")
	}
	const utf8, latin1 = `<?xml version="1.0" encoding="UTF-8"?>`, `<?xml version="1.0" encoding="ISO-8859-1"?>`
	var wide strings.Builder
	for _, r := range aid(`<?xml version="1.0" encoding="UTF-16"?>`, "café") {
		wide.Write([]byte{byte(r), 0})
	}
	for name, c := range map[string]struct{ input, want string }{
		"Latin-1":             {aid(latin1, "caf\xe9"), aid(utf8, "café")},
		"undeclared":          {aid("", "caf\xe9 \x93x\x94"), aid("", "café “x”")},
		"UTF-16":              {"\xff\xfe" + wide.String(), aid(utf8, "café")},
		"ASCII that stays so": {aid(latin1, "caf&eacute;"), aid(latin1, "caf&#xE9;")},
		"controls":            {aid("", "one\vtwo pro\x02per 1900\x131950 &#1;"), aid("", "one two proper 1900 1950 ")},
	} {
		if got := repairText(c.input, Options{}); got.Output != c.want || got.After != Imports {
			t.Errorf("%s: %s, %s", name, got.After, cmp.Diff(c.want, got.Output))
		}
	}
	if got := repairText(aid(latin1, "caf\xe9 &"), Options{Skip: []string{"xml-encoding"}}); got.Output != aid(latin1,
		"caf\xe9 &") {
		t.Errorf("with the encoding skipped, the file became %q", got.Output)
	}
}

func TestEntityFiles(t *testing.T) {
	files := map[string][]byte{
		"address.ent": []byte("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<p>1 Rue \xc9mile</p>\n"),
		"names.ent":   []byte(`<!ENTITY library "Harbor Library">`),
		"outer.ent":   []byte("&address;<p>&lt; &eacute;</p>"),
		"loop.ent":    []byte("<p>&loop;&loop;</p>"),
		"broken.ent":  []byte("</odd><odd>"),
	}
	fixer, _ := New(Options{})
	for _, c := range []struct{ declaration, use, want string }{
		{`<!ENTITY address SYSTEM "address.ent">`, "&address;", "<p>1 Rue Émile</p>"},
		{`<!ENTITY % names SYSTEM "names.ent"> %names;`, "<p>&library;</p>", "<p>Harbor Library</p>"},
		{`<!ENTITY address SYSTEM "address.ent"><!ENTITY outer SYSTEM "outer.ent">`, "&outer;",
			"<p>1 Rue Émile</p><p>&lt; é</p>"},
		{`<!ENTITY gone SYSTEM "gone.ent">`, "<p>a &gone;</p>", "<p>a &gone;</p>"},
		{`<!ENTITY broken SYSTEM "broken.ent">`, "<p>a</p>&broken;", "<p>a</p>&broken;"},
		{`<!ENTITY loop SYSTEM "loop.ent">`, "<p>a</p>&loop;", "<p>a</p>&loop;"},
	} {
		aid := func(body string) string {
			return "<!DOCTYPE ead [" + c.declaration + "]>" + framed("notes", "<odd>"+body+"</odd>")
		}
		files["aid.xml"] = []byte(aid(c.use))
		var inputs check.Inputs
		inputs.AddFiles(files)
		got := fixer.Fix(inputs.List[0])
		if got.Output != aid(c.want) || (c.use == c.want) != (len(got.Remaining) == 1) {
			t.Errorf("%s: left %v, %.500s", c.declaration, got.Remaining, cmp.Diff(aid(c.want), got.Output))
		}
	}
}

func TestLongNotesAreSplit(t *testing.T) {
	for name, content := range map[string]string{
		"many paragraphs": strings.Repeat("<p>some words &amp; more</p>\n", 6000),
		"one paragraph":   "<p>" + strings.Repeat("some <emph>words</emph> &amp; more ", 6000) + "</p>",
		"a table": `<table><tgroup cols="1"><tbody>` + strings.Repeat("<row><entry>some words</entry></row>",
			6000) + "</tbody></tgroup></table>",
		"a list item": "<list><item>" + strings.Repeat("some words ", 6000) + "</item></list>",
	} {
		result, broken := brokenPromises(framed("notes", "<bioghist><head>Life</head>"+content+"</bioghist>"),
			Options{})
		if count := strings.Count(result.Output, "some"); broken != nil || result.Before != Rejected ||
			result.After != Imports || count < 6000 {
			t.Errorf("%s: %s, then %s, with %d of 6000 passages; %v", name, result.Before, result.After, count, broken)
		}
	}
}
