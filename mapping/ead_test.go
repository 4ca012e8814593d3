package mapping

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// mapComponent maps one component, and returns it with the texts that were dropped.
func mapComponent(t *testing.T, inside string) (c *model.Component, dropped []string) {
	t.Helper()
	doc := ead2002.Parse(`<ead><archdesc level="collection"><dsc><c level="file">` + inside +
		`</c></dsc></archdesc></ead>`)
	result := EAD(doc, Options{})
	for n := range doc.Root().Descendants() {
		if n.Kind() == ead2002.TextNode && !n.Blank() && !result.Kept(n) {
			dropped = append(dropped, strings.TrimSpace(n.Text()))
		}
	}
	return slices.Collect(model.Each[*model.Component](&result.Batch))[0], dropped
}

func TestTitles(t *testing.T) {
	for source, want := range map[string]string{
		"A\n    B\nC":                         "A B C",
		"A &amp; B":                           "A &amp; B",
		`<emph render="bold" altrender="x"/>`: `<emph altrender="x" render="bold"/>`,
		"A<lb/>B":                             "A\n\nB",
		"A, <unitdate>1900</unitdate>, B":     "A, , B",
		"a &lt; b &gt; c":                     "a  b &gt; c",
		"to &lt;illegible&gt; Ames":           "to <illegible> Ames</illegible>",
		"to &lt;two words&gt; Ames":           "to",
		"A <!-- not seen --> <![CDATA[&]]>":   "A  &amp;",
	} {
		if c, _ := mapComponent(t, "<did><unittitle>"+source+"</unittitle></did>"); c.Title != want {
			t.Errorf("%q: got %q, want %q", source, c.Title, want)
		}
	}
}

func TestListSplitting(t *testing.T) {
	for _, c := range []struct{ note, subnotes, dropped string }{
		{`<head>H</head><p>A</p><p>B</p>`, `"A\n\nB"`, ""},
		{`<p>A</p><list><item>1</item></list><p>B</p><list><item>2</item></list>`, `"A" ["1"] "B" ["2"]`, ""},
		{`<p>A <list><item>1</item></list> B</p>`, `"A" ["1"] "B"`, ""},
		{`<list><item>1<list><item>2</item></list></item></list><p>B</p>`, `["2"]`, "1 B"},
		{`<blockquote><p>A</p><list><item>1</item></list></blockquote><p>B</p>`,
			`"<blockquote>A</blockquote>" ["1"]`, "B"},
		{`<list><defitem><label>L</label><item>V</item></defitem></list>`, `[]`, "L V"},
	} {
		component, dropped := mapComponent(t, "<did><unittitle>T</unittitle></did><odd>"+c.note+"</odd>")
		var got strings.Builder
		encoder := json.NewEncoder(&got)
		encoder.SetEscapeHTML(false)
		for _, subnote := range component.Notes[0].(*model.MultipartNote).Subnotes {
			if text, ok := subnote.(*model.TextSubnote); ok {
				_ = encoder.Encode(text.Content)
			} else {
				_ = encoder.Encode(subnote.(*model.OrderedList).Items)
			}
		}
		if got := strings.Join(strings.Fields(got.String()), " "); got != c.subnotes ||
			strings.Join(dropped, " ") != c.dropped {
			t.Errorf("%s:\ngot  %s, dropping %q\nwant %s, dropping %q", c.note, got, dropped, c.subnotes, c.dropped)
		}
	}
}

func TestContainerChaining(t *testing.T) {
	c, dropped := mapComponent(t, `<did><unittitle>T</unittitle>
		<container type="box" id="a" label="Text (31)">1</container><container type="box" id="b">2</container>
		<container type="folder" parent="a">3</container><container type="item">4</container>
		<container type="page">5</container></did>`)
	if len(c.Instances) != 2 {
		t.Fatalf("got %d instances", len(c.Instances))
	}
	first := c.Instances[0].SubContainer
	got := []string{
		c.Instances[0].InstanceType, first.TopContainer.To.Barcode, first.Indicator2, first.Indicator3,
		c.Instances[1].SubContainer.Indicator2,
	}
	if want := []string{"text", "31", "3", "4", ""}; !slices.Equal(got, want) || !slices.Equal(dropped, []string{"5"}) {
		t.Errorf("got %q, dropping %q; want %q, dropping the page", got, dropped, want)
	}
}

func TestEmptyValuesShowOnlyInRejectedRecords(t *testing.T) {
	for level, want := range map[string]bool{`level="file"`: false, "": true} {
		var out strings.Builder
		doc := ead2002.Parse(`<ead><c ` + level +
			`><did><unittitle>T</unittitle><physdesc><extent>2 reels</extent></physdesc></did></c></ead>`)
		if err := EAD(doc, Options{}).WriteJSON(&out); err != nil ||
			strings.Contains(out.String(), `"dimensions":""`) != want {
			t.Errorf("<c %s>: error %v in\n%s", level, err, &out)
		}
	}
}
