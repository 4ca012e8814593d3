package extent

import (
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/mapping"
)

// table returns the statements of a file in testdata with their readings, which are model-labelled.
// " | " parts the readings that are allowed, " + " the parts of one, and "ask" allows giving none.
func table(t testing.TB, name string) map[string][]string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	rows := map[string][]string{}
	for _, line := range slices.Collect(strings.Lines(string(data)))[1:] {
		statement, readings, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		rows[statement] = strings.Split(readings, " | ")
	}
	return rows
}

func reading(statement string) string {
	s, ok := Read(statement)
	if !ok {
		return "ask"
	}
	var parts []string
	for _, a := range s.Amounts {
		parts = append(parts, a.String())
	}
	return strings.Join(parts, " + ")
}

// agrees compares two readings by their numbers and nouns.
func agrees(got, want string) bool {
	gotParts, wantParts := strings.Split(got, " + "), strings.Split(want, " + ")
	return got == want || slices.EqualFunc(gotParts, wantParts, func(a, b string) bool {
		numberA, unitA, _ := strings.Cut(a, " ")
		numberB, unitB, _ := strings.Cut(b, " ")
		x, _ := strconv.ParseFloat(numberA, 64)
		y, _ := strconv.ParseFloat(numberB, 64)
		return math.Abs(x-y) < .001 && x > 0 && noun(unitA) == noun(unitB)
	})
}

func noun(unit string) string {
	s, ok := Read("1 " + unit + " of paper")
	if !ok {
		return unit
	}
	return strings.Replace(s.Amounts[0].Noun, "metres", "meters", 1)
}

func TestStatements(t *testing.T) {
	for statement, want := range table(t, "statements.tsv") {
		got := reading(statement)
		if !slices.ContainsFunc(want, func(allowed string) bool { return agrees(got, allowed) }) {
			t.Errorf("%q: got %q, want one of %q", statement, got, want)
		}
	}
}

func TestHardStatements(t *testing.T) {
	for statement, want := range table(t, "hard.tsv") {
		if got := reading(statement); !slices.Contains(want, got) {
			t.Errorf("%q: got %q, want %q", statement, got, want)
		}
	}
}

func TestCertain(t *testing.T) {
	for statement, want := range map[string]bool{
		"2 linear feet": true, "1,200 items": true, "Two boxes.": true, "(4 boxes)": true, "2 1/2 feet (6 boxes)": true,
		"ca. 300 letters": false, "1.200 sheets": false, "4 ft., 10 in.": false, "3 boxes and 1 reel": false,
		"Consists of 88 items": false, "3 boxes, 450 items": false, "14 quilts": false, "16mm film, 3 reels": false,
	} {
		if s, ok := Read(statement); !ok || s.Certain != want {
			t.Errorf("%q: read %t, certain %t, want certain %t", statement, ok, s.Certain, want)
		}
	}
}

func TestFormsOfTheUnit(t *testing.T) {
	got, _ := Read("1 Oversize\n Box. (2 cu. ft.)")
	want := Statement{
		Amounts: []Amount{{Number: "1", Unit: "Oversize Box", Plural: "oversize boxes", Noun: "boxes"}},
		Text:    "1 Oversize Box. (2 cu. ft.)", Rest: "(2 cu. ft.)", Verbatim: true, Certain: true,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestReadWithUnit(t *testing.T) {
	for _, c := range []struct{ text, unit, want string }{
		{"ca. 1,200", "items", "1200 items"},
		{"2,5", "linear_feet", "2.5 linear_feet"},
		{"3 reels", "boxes", "3 reels"},
		{"1,500", "m", ""},
		{"3-4", "boxes", ""},
		{"12", "", ""},
	} {
		got := ""
		if s, ok := ReadWithUnit(c.text, c.unit); ok {
			got = s.Amounts[0].String()
		}
		if got != c.want {
			t.Errorf("%q of %q: got %q, want %q", c.text, c.unit, got, c.want)
		}
	}
}

func TestReadAnswer(t *testing.T) {
	for answer, want := range map[string]string{
		"2.5 linear feet":     "2.5 linear feet",
		"1950 photographs":    "1950 photographs", // asked for an extent, nobody means the year
		"24 cm":               "24 cm",
		"12":                  `it has no unit: write "12 boxes"`,
		"1,500 m":             "1,500 may be thousands or a decimal: write 1500 or 1.5",
		"0 boxes":             "it has to be a number above 0",
		"2 boxes, 14 folders": "it has to be a number above 0",
		"lots":                "it has to be a number above 0",
	} {
		s, err := ReadAnswer(answer)
		if err != nil && !strings.HasPrefix(err.Error(), want) || err == nil && s.Amounts[0].String() != want {
			t.Errorf("%q: got %v, %v; want %q", answer, s.Amounts, err, want)
		}
	}
}

// checkAmounts holds that the importer reads each amount of a statement as it is meant.
func checkAmounts(t *testing.T, statement string) {
	s, _ := Read(statement)
	for _, a := range s.Amounts {
		if number, unit, _ := mapping.SplitExtent(a.String()); number != a.Number || unit != a.Unit {
			t.Errorf("%q: the importer reads %q as %q of %q", statement, a, number, unit)
		}
		if value, err := strconv.ParseFloat(a.Number, 64); err != nil || value <= 0 {
			t.Errorf("%q has the number %q", statement, a.Number)
		}
	}
	if s.Verbatim && BeginsWithFormat(statement) {
		t.Errorf("%q is said to begin with both a count and a format", statement)
	}
}

// TestSplicedStatements joins the start of one statement to the end of another.
func TestSplicedStatements(t *testing.T) {
	statements := slices.Sorted(maps.Keys(table(t, "hard.tsv")))
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		start := strings.Fields(statements[random.IntN(len(statements))])
		end := strings.Fields(statements[random.IntN(len(statements))])
		words := slices.Concat(start[:random.IntN(len(start)+1)], end[random.IntN(len(end)+1):])
		checkAmounts(t, strings.Join(words, " "))
	}
}

func FuzzRead(f *testing.F) {
	for statement := range table(f, "hard.tsv") {
		f.Add(statement)
	}
	f.Fuzz(checkAmounts)
}

func TestUnknownUnitStaysWhole(t *testing.T) {
	s, _ := Read("14 jednostek archiwalnych")
	if len(s.Amounts) != 1 || s.Amounts[0].Plural != "jednostek archiwalnych" {
		t.Errorf("got %+v", s.Amounts)
	}
}
