package sheets

import (
	"encoding/csv"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

var site = target.Target{
	Collection: target.Collection{EADID: "ms101"}, Today: time.Date(2025, 6, 1, 0, 0, 0, 0, time.UTC),
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func templateOf(data []byte) spreadsheet.Template {
	if strings.Contains(string(data), string(spreadsheet.DigitalObjects)) {
		return spreadsheet.DigitalObjects
	}
	return spreadsheet.Components
}

func read(tb testing.TB, data []byte) *table.File {
	tb.Helper()
	file, err := Read(data, site)
	must(tb, err)
	return file
}

func predict(tb testing.TB, data []byte) *Prediction {
	tb.Helper()
	return Predict(read(tb, data), templateOf(data), site)
}

func repaired(t *testing.T, data []byte, options Options, answers map[string]string) (*Repaired, []finding.Question) {
	t.Helper()
	options.Asker = ask.New("a.csv", "a.csv", answers)
	must(t, options.Placeholders.Complete())
	result, err := Repair(data, read(t, data), templateOf(data), site, options)
	must(t, err)
	return result, options.Asker.Questions()
}

// answered repairs a sheet with one answer for all the questions of each rule that its first run asks.
func answered(t *testing.T, data []byte, options Options, byRule map[string]string) (*Repaired, []finding.Question) {
	t.Helper()
	_, questions := repaired(t, data, options, nil)
	answers := map[string]string{}
	for name, answer := range byRule {
		i := slices.IndexFunc(questions, func(q finding.Question) bool { return q.Rule == name })
		if i < 0 {
			t.Fatalf("there is no question of %s among %+v", name, questions)
		}
		answers[questions[i].Key] = answer
	}
	return repaired(t, data, options, answers)
}

var spelledOut = strings.NewReplacer("LONG", strings.Repeat("long ", 60)+"text", `\n`, "\n")

// whole makes a sheet of the lines of a case: it adds the first column, and the columns that every row needs if the
// case has none such.
func whole(t *testing.T, lines []string) []byte {
	t.Helper()
	codes := strings.Split(lines[0], ",")
	header, filler := []string{string(spreadsheet.Components)}, []string{""}
	needed := [][2]string{{"ead", "ms101"}, {"hierarchy", "1"}, {"level", "file"}}
	if slices.Contains(codes, "ao_ref_id") {
		header[0], needed = string(spreadsheet.DigitalObjects), needed[:1]
	}
	for _, column := range needed {
		if !slices.Contains(codes, column[0]) {
			header, filler = append(header, column[0]), append(filler, column[1])
		}
	}
	text := strings.Join(header, ",") + "," + lines[0] + "\n"
	for _, line := range lines[1:] {
		if line != "" {
			text += strings.Join(filler, ",") + "," + spelledOut.Replace(line)
		}
		text += "\n"
	}
	return []byte(text)
}

// cellsOf returns the rows of a CSV file that have text, without the empty cells at their ends.
func cellsOf(t *testing.T, data []byte) (rows []string) {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(string(data)))
	reader.FieldsPerRecord = -1
	records, err := reader.ReadAll()
	must(t, err)
	for _, record := range records {
		if row := strings.TrimRight(strings.Join(record, "|"), "|"); row != "" {
			rows = append(rows, row)
		}
	}
	return rows
}

// A case is field codes and rows, each with the rules of its findings after " # ". Lines "answer: RULE TEXT" may
// follow, and then, after "=>", the repaired sheet if it differs. Its name may hold --infer and --placeholders.
func TestCases(t *testing.T) {
	paths, err := filepath.Glob("testdata/cases/*.txtar")
	must(t, err)
	if len(paths) == 0 {
		t.Fatal("there are no cases")
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		must(t, err)
		for _, c := range archive.Files {
			t.Run(c.Name, func(t *testing.T) { runCase(t, c) })
		}
	}
}

func runCase(t *testing.T, c txtar.File) {
	given, after, changes := strings.Cut(string(c.Data), "=>\n")
	var lines []string
	want, got, answers := map[int][]string{}, map[int][]string{}, map[string]string{}
	for line := range strings.Lines(given) {
		line, rules, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " # ")
		if answer, ok := strings.CutPrefix(line, "answer: "); ok {
			name, text, _ := strings.Cut(answer, " ")
			answers["sheet-"+name] = spelledOut.Replace(text)
			continue
		}
		if lines = append(lines, line); rules != "" {
			want[len(lines)] = slices.Sorted(strings.FieldsSeq(rules))
		}
	}
	input := whole(t, lines)
	for _, f := range predict(t, input).Findings {
		got[f.Row] = append(got[f.Row], strings.TrimPrefix(f.Rule, "sheet-"))
		slices.Sort(got[f.Row])
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("findings by row (-want +got):\n%s", diff)
	}

	options := Options{Infer: strings.Contains(c.Name, "--infer"), Invent: strings.Contains(c.Name, "--placeholders")}
	result, questions := answered(t, input, options, answers)
	wanted := input
	if changes {
		wanted = whole(t, strings.Split(strings.TrimSuffix(after, "\n"), "\n"))
	} else if len(answers) > 0 && !slices.ContainsFunc(questions, func(q finding.Question) bool {
		return q.Problem != ""
	}) {
		t.Errorf("an answer changed nothing, and is not reported: %+v", questions)
	}
	if diff := cmp.Diff(cellsOf(t, wanted), cellsOf(t, result.Output)); diff != "" {
		t.Errorf("the repaired sheet (-want +got):\n%s", diff)
	}
	keepsPromises(t, input)
}
