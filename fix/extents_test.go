package fix

import (
	"strings"
	"testing"
)

func TestSuggestedExtent(t *testing.T) {
	boxes := func(numbers ...string) string {
		return `<c level="file"><did><unittitle>A</unittitle><container type="box">` +
			strings.Join(numbers, `</container></did></c><c level="file"><did><unittitle>B</unittitle>`+
				`<container type="box">`) + "</container></did></c>"
	}
	for _, c := range []struct{ statement, components, want string }{
		{"ca. 3 boxes; 2 reels", boxes("1"), "3 boxes and 2 reels"},
		{"Photographs", boxes("1", "2", "2", "3"), "3 boxes"},
		{"Photographs", boxes("7", "8"), ""},
		{"200-300 items", boxes("1"), ""},
	} {
		input := strings.Replace(framed("dsc", c.components), "<extent>2 reels</extent>", c.statement, 1)
		q := repairText(input, Options{}).Questions[0]
		if q.Rule != "extent-missing" || q.Suggestion != c.want || !strings.HasPrefix(q.Context, c.statement) {
			t.Errorf("%s: got %+v, want the suggestion %q", c.statement, q, c.want)
		}
		answered := repairText(input, Options{Answers: map[string]string{q.Key: q.Suggestion}})
		if c.want != "" && answered.After != Imports {
			t.Errorf("%s: the suggestion will not do as the answer: %+v", c.statement, answered.Questions)
		}
	}
}
