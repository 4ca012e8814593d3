package extents

import (
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/mapping"
)

// quantities gives number|unit|summary for each text. A summary of "=" is the whole text.
var quantities = map[string]string{
	"3.3 cubic ft.":              "3.3|cubic ft.|",
	".5 linear feet (1 box)":     ".5|linear feet|(1 box)",
	"1,200 items":                "1200|items|=",
	"8 230 cartes postales":      "8230|cartes postales|=",
	"ca. 300":                    "300|pieces|=",
	"ca.300 letters":             "300|letters|=",
	"Two boxes":                  "2|boxes|=",
	"Twenty-five volumes":        "25|volumes|=",
	"(4 boxes)":                  "4|boxes|=",
	"12boxes":                    "12|boxes|=",
	"1/2 in.":                    "0.5|in.|=",
	"2 1/2 linear feet":          "2.5|linear feet|=",
	"10½ feet":                   "10.5|feet|=",
	"1,5 m":                      "1.5|m|=",
	"1,500 ml":                   "1.500|ml|=",
	"1.234,5 m":                  "1234.5|m|=",
	"50.000 Bl.":                 "50000|Bl.|=",
	"1.250 linear feet":          "1.250|linear feet|",
	"33 reels of microfilm":      "33|reels|=",
	"Total Boxes: 7 (3 large)":   "7|boxes|=",
	"Books: 3 Boxes: 1":          "3|books|=",
	"Volume: 4.8 cubic feet":     "4.8|cubic feet|=",
	"Consists of one ledger.":    "1|ledger.|=",
	"1933 correspondence, 2 ft.": "2|ft.|=",
	"12":                         "12|pieces|",

	"": "", "Digital images.": "", "1900-1950": "", "3-4 boxes": "", `9" x 7"`: "", "Two hundred letters": "",
	"Box 3 is missing":     "",
	"Made in 1920 by hand": "",
}

func TestReadQuantity(t *testing.T) {
	for text, want := range quantities {
		got := ""
		if q, ok := readQuantity(text, "pieces"); ok {
			got = q.number + "|" + q.unit + "|" + q.summary
		}
		if want = strings.Replace(want, "=", text, 1); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func FuzzReadQuantity(f *testing.F) {
	for text := range quantities {
		f.Add(text, "boxes")
	}
	f.Fuzz(func(t *testing.T, text, unit string) {
		q, ok := readQuantity(text, unit)
		if !ok || !utf8.ValidString(text) || !utf8.ValidString(unit) {
			return
		}
		if number, unit, _ := mapping.SplitExtent(q.String()); number != q.number || unit != q.unit ||
			!utf8.ValidString(unit) {
			t.Errorf("the importer reads %q as %q of %q", q, number, unit)
		}
		if _, err := strconv.ParseFloat(q.number, 64); err != nil {
			t.Errorf("%q is no number", q.number)
		}
		if whole := prose.OneLine(text); q.summary != whole && whole != q.number &&
			whole != strings.TrimSuffix(q.String()+" "+q.summary, " ") {
			t.Errorf("%q with the summary %q is not all of %q", q, q.summary, text)
		}
	})
}
