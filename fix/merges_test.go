package fix

import (
	"strings"
	"testing"
)

func TestAMergeBetweenFilesIsAskedAbout(t *testing.T) {
	name := func(attributes, text string) string {
		return `<persname source="naf"` + attributes + `>` + text + `</persname>`
	}
	const one, two = ` authfilenumber="n1"`, ` authfilenumber="n2"`
	for _, c := range []struct{ rule, first, later, answer, wantFirst, wantLater string }{
		{"subject-spelling-replaced", "<subject>Cafes &amp; bars</subject>", "<subject>Cafés &amp; bars</subject>",
			"Cafés & bars", "<subject>Cafés &amp; bars<", "<subject>Cafés &amp; bars<"},
		{"authority-id-lost", name("", "Ward"), name(one, "Ward"), "n1", one, one},
		{"agent-publication-lost", name("", "Ward"), name(` audience="external"`, "Ward"), "no",
			name("", "Ward"), name("", "Ward")},
		{"namesakes-merged", name(one, "Ward"), name(two, "Ward"), "Ward, 1901-1980", ">Ward<", ">Ward, 1901-1980<"},
		{"names-merged", name(one, "Ward"), name(one, "Moss"), "take it off", name(one, "Ward"), name("", "Moss")},
	} {
		t.Run(c.rule, func(t *testing.T) {
			with := func(id, heading string) string {
				return strings.Replace(aid(id, dated+"<unitid>"+id+"</unitid>", ""),
					"<dsc>", "<controlaccess>"+heading+"</controlaccess><dsc>", 1)
			}
			files, q := map[string]string{"a.xml": with("a", c.first), "b.xml": with("b", c.later)}, &Questionnaire{}
			repairJob(t, files, Options{}, q)
			asked := find(t, q, c.rule, "a.xml")
			if asked.Required || strings.Contains(asked.Suggestion, "&amp;") {
				t.Errorf("got %+v", asked)
			}
			answer(t, q, c.rule, "a.xml", c.answer)
			results, _ := repairJob(t, files, Options{}, q)
			first, later := results["a.xml"].Output, results["b.xml"].Output
			if !strings.Contains(first, c.wantFirst) || !strings.Contains(later, c.wantLater) || len(q.Unused()) > 0 {
				t.Errorf("unused answers %+v, with\n%s\n%s", q.Unused(), first, later)
			}
			for _, left := range q.Questions() {
				if left.Open() && left.Rule == c.rule {
					t.Errorf("still open: %+v", left)
				}
			}
		})
	}
}
