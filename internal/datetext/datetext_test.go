package datetext

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/model"
)

// show writes a reading as testdata/statements.txt does.
func show(r Reading, ok bool) string {
	switch {
	case !ok:
		return "no"
	case r.Undated():
		return "undated"
	}
	text := r.Begin.String()
	if r.End != r.Begin {
		text += "/" + r.End.String()
	}
	if r.Certainty != "" {
		text += " " + string(r.Certainty)
	}
	for remark, holds := range map[string]bool{" bulk": r.Bulk, " limit": r.Limit, " year-only": r.YearOnly} {
		if holds {
			text += remark
		}
	}
	return text
}

type example struct{ text, want string }

func examples(t testing.TB) (all []example) {
	data, err := os.ReadFile("testdata/statements.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if text, want, ok := strings.Cut(strings.TrimSpace(line), " => "); ok && line[0] != '#' {
			all = append(all, example{text, want})
		}
	}
	return all
}

func TestRead(t *testing.T) {
	for _, c := range examples(t) {
		if got := show(Read(c.text)); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestHabits(t *testing.T) {
	for _, c := range []struct {
		others     []string // each may have a @normal after " = "
		text, want string
	}{
		{[]string{"6/18/1996"}, "3/7/1990", "1990-03-07"},
		{[]string{"18/06/1996"}, "3/7/1990", "1990-07-03"},
		{[]string{"6/18/96"}, "3/7/1990", "1990-03-07"},
		{[]string{"4/5/1996 = 1996-05-04"}, "3/7/1990", "1990-07-03"},
		{[]string{"6/18/1996", "18/6/1996"}, "3/7/1990", "1990 year-only"},
		{[]string{"18.6.1996"}, "3/7/1990", "1990 year-only"},
		{[]string{"6/18/1996"}, "3/7/1990-25/7/1990", "1990-07-03/1990-07-25"},
		{[]string{"1952-53"}, "1908-11", "1908/1911"},
		{[]string{"1952-53"}, "1998-02", "1998/2002"},
		{[]string{"1952-53"}, "1950-03", "1950-03"},
		{[]string{"1952-03-04"}, "1908-11", "1908-11"},
		{[]string{"1952-03", "1952-53"}, "1908-11", "no"},
	} {
		var habits Habits
		for _, other := range c.others {
			text, normal, _ := strings.Cut(other, " = ")
			habits.Learn(text, normal)
		}
		if got := show(Reader{Habits: &habits}.Read(c.text)); got != c.want {
			t.Errorf("%q beside %q: got %s, want %s", c.text, c.others, got, c.want)
		}
	}
}

func TestMarginAndThisYear(t *testing.T) {
	for _, c := range []example{
		{"circa 1950", "1945/1955 approximate"},
		{"circa 1920-1930", "1915/1935 approximate"},
		{"1920-circa 1930", "1920/1935 approximate"},
		{"1900, circa 1950s", "1900/1964 approximate"},
		{"circa April 1964", "1964-04 approximate"},
		{"1950?", "1950 questionable"},
		{"circa 2022", "2017/2024 approximate"},
		{"2020s", "2020/2024"},
		{"1990-2091", "no"},
	} {
		if got := show(Reader{CircaYears: 5, ThisYear: 2024}.Read(c.text)); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestReadEnd(t *testing.T) {
	for _, c := range []example{
		{"Letters, 1850-1900", "1850/1900"},
		{"Letters, bills, May 3, 1850, 1900", "1850-05-03/1900"},
		{"Deeds (18th century)", "1700/1799"},
		{"1850", "1850"},
		{"The revolution of 1848", "no"},
	} {
		if got := show(Reader{}.ReadEnd(c.text)); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
	}
}

func TestYears(t *testing.T) {
	if got := Years("no. 12345 of 1850s, 0999-1901"); !slices.Equal(got, []int{1850, 1901}) {
		t.Errorf("got %v", got)
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range examples(f) {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		reading, ok := Read(text)
		badBegin, badEnd, reversed := model.DateFaults(reading.Begin.String(), reading.End.String())
		if ok && (badBegin || badEnd || reversed) {
			t.Errorf("ArchivesSpace refuses %s, read in %q", show(reading, ok), text)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	all := examples(b)
	for i := 0; b.Loop(); i++ {
		Read(all[i%len(all)].text)
	}
}
