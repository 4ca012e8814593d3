package level

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
)

// c returns a component that has no level, and should get the wanted one.
func c(want, did string, inside ...string) string {
	return fmt.Sprintf(`<c want="%s"><did>%s</did>%s</c>`, want, did, strings.Join(inside, ""))
}

func given(level string, inside ...string) string {
	return fmt.Sprintf(`<c level="%s"><did/>%s</c>`, level, strings.Join(inside, ""))
}

func title(text string) string { return "<unittitle>" + text + "</unittitle>" }

const (
	box    = `<container type="box">1</container>`
	folder = box + `<container type="Folder">2</container>`
	prose  = `<scopecontent><p>About it.</p></scopecontent>`
)

func files(n int) string { return strings.Repeat(c(File, folder), n) }

func TestInfer(t *testing.T) {
	for name, components := range map[string]string{
		"a flat list":          files(3),
		"series and subseries": c(Series, "", c(Subseries, "", files(2)), c(Subseries, "", files(3))),
		"a series not listed":  c(Series, "", files(1)) + c(Series, box),
		"a series with only a note": c(Series, "", files(2)) + c(Series, "", prose) + files(2) +
			c(Series, "<physdesc>3 linear feet</physdesc>"+box, prose),
		"a run of boxes":        c(Series, "", files(4), c(Subseries, `<container type="box">2-5</container>`, files(12))),
		"called a folder":       c(Series, "", strings.Repeat(c(File, "<unitid>Folder 1:</unitid>", c(Item, "")), 2)),
		"a folder with items":   c(Series, "", c(File, folder, c(Item, ""), c(Item, ""))),
		"a heading among files": c(Series, "", files(4), c(File, "", files(2))),
		"a large group":         c(Series, "", files(4), c(Subseries, "", files(12))),
		"a list of names":       c(Series, "", strings.Repeat(c(File, "", files(2)), 25)),
		"deep and small":        c(Series, "", c(Subseries, "", c(File, "", files(2)), c(File, "", files(2)))),
		"deep with a note":      c(Series, "", c(Subseries, "", c(Subseries, "", prose, files(2)))),
		"called so": c(Series, title("Series II: Letters"),
			c(Subseries, title("Sub-series A")), c(File, "", files(2)), c(File, title("Series of lectures"))),
		"single things":     c(Item, "<physdesc>1 photograph</physdesc>") + c(File, "<physdesc>1 folder</physdesc>"),
		"as its siblings":   given(Series, given(Item), given(Item), c(Item, folder)),
		"as its like":       given(Series, given(Item), given(Item)) + given(Series, c(Item, folder)),
		"below a file":      given(File, c(File, "", c(File, ""))),
		"below a group":     given(RecordGroup, c(Series, "", files(1))),
		"above a series":    c(Subgroup, "", given(Series, files(1))),
		"above a subseries": c(Series, "", files(5), c(Subseries, "", given(Subseries))),
	} {
		t.Run(name, func(t *testing.T) {
			archdesc := ead2002.Parse(`<archdesc want="collection"><dsc>` + components + `</dsc></archdesc>`).Root()
			guesses := Infer(archdesc)
			if wanted := len(regexp.MustCompile(`want=`).FindAllString(components, -1)) + 1; len(guesses) != wanted {
				t.Errorf("%d guesses, want %d", len(guesses), wanted)
			}
			for n, guess := range guesses {
				if guess.Level != n.Value("want") {
					t.Errorf("%s: got %s because %s, want %s", n.XPath(), guess.Level, guess.Reason, n.Value("want"))
				}
			}
		})
	}
}

func TestFindingAidOfASeries(t *testing.T) {
	archdesc := ead2002.Parse(`<archdesc level="series"><dsc>` +
		strings.Repeat(c("", "", files(1)), 2) + `</dsc></archdesc>`).Root()
	group := archdesc.Find("c")
	guesses := Infer(archdesc)
	if got := guesses[group]; got.Level != Subseries || got.Lowest {
		t.Errorf("got %+v, want a subseries", got)
	}
	if got := guesses[group.Child("c")]; got.Level != File || !got.Lowest {
		t.Errorf("got %+v, want a file at the lowest level", got)
	}
}
