package diff

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/testenv"
	"github.com/aspace-preflight/preflight/model"
)

// folder makes a side of finding aids, each given as "file name|EAD id|identifier|title".
func folder(name string, aids ...string) Side {
	side := Side{Name: name}
	for _, aid := range aids {
		f := strings.Split(aid, "|")
		side.Inputs = append(side.Inputs, check.BytesInput(name+"/"+f[0], fmt.Appendf(nil,
			`<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>%s</eadid></eadheader><archdesc level="collection"><did>`+
				`<unitid>%s</unitid><unittitle>%s</unittitle></did></archdesc></ead>`, f[1], f[2], f[3])))
	}
	return side
}

func TestResourcesArePaired(t *testing.T) {
	before := folder("old", "a.xml|e1|1|A", "b.xml||2|B", "c.xml|||C", "d.xml|e4|4|D", "t1.xml|same|5|T",
		"t2.xml|same|6|U")
	after := folder("new", "b.xml|e1|9|A2", "a.xml||2|B2", "c.xml|||C2", "e.xml|e7|7|E", "u1.xml|same|6|U2",
		"u2.xml|same|5|T2")
	for _, size := range []int64{0, maxHeld} { // large files are read again
		for i := range before.Inputs {
			before.Inputs[i].Size += size
		}
		result := mustCompare(t, before, after)
		var got []string
		for _, c := range result.Comparisons {
			got = append(got, c.OldPath+" "+c.NewPath)
		}
		for _, u := range result.Unpaired {
			got = append(got, fmt.Sprint(u.Kind, " ", u))
		}
		want := []string{
			"old/a.xml new/b.xml", "old/b.xml new/a.xml", "old/c.xml new/c.xml", "old/t2.xml new/u1.xml",
			"old/t1.xml new/u2.xml",
			"removed resource 4: D", "added resource 7: E",
		}
		if d := cmp.Diff(want, got); d != "" {
			t.Errorf("-want +got:\n%s", d)
		}
	}
}

func TestAccessionsAndUnlinkedRecords(t *testing.T) {
	subject := func(term string) *model.Subject { return &model.Subject{Terms: []*model.Term{{Term: term}}} }
	mills := subject("Mills")
	linked := []model.LinkedSubject{{Ref: model.Ref[model.Subject]{To: mills}}}
	before := jsonSide(t, "a.json", mills, subject("Canals"),
		&model.Accession{ID0: "1", Title: "Gift", Subjects: linked}, &model.Accession{ID0: "2", Title: "Loan"})
	after := jsonSide(t, "b.json", mills, &model.Accession{ID0: "3", Title: "Sale"},
		&model.Accession{ID0: "1", Title: "Gift"})
	want := []string{"removed subjects: Mills|", "removed accession 2: Loan", "removed subject Canals",
		"added accession 3: Sale"}
	if d := cmp.Diff(want, fieldChanges(mustCompare(t, before, after))); d != "" {
		t.Errorf("-want +got:\n%s", d)
	}
}

func TestTrouble(t *testing.T) {
	good := component("", did(""))
	circle := `[{"jsonmodel_type":"archival_object","uri":"/a","parent":{"ref":"/a"}}]`
	for want, call := range map[string]struct {
		side   Side
		ignore []string
	}{
		"cannot compare cut.xml":    {side: fileSide("cut.xml", []byte("<ead><archdesc"))},
		`"preflight map" writes it`: {side: fileSide("x.json", []byte(`[{"a": 1}]`))},
		"form a circle":             {side: fileSide("x.json", []byte(circle))},
		"did you mean dates":        {side: good, ignore: []string{"datess"}},
	} {
		_, err := Compare(t.Context(), good, call.side, Options{Ignore: call.ignore})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestDeepBreadcrumbsAreShortened(t *testing.T) {
	before := &draft{}
	for d, i := before, 1; i <= 50; d, i = d.children[0], i+1 {
		d.children = []*draft{{title: fmt.Sprint(i)}}
	}
	after := before.clone()
	below(after)[50].date = "1910"
	oldSource, _ := before.xml()
	newSource, _ := after.xml()
	got := mustCompare(t, fileSide("a", oldSource), fileSide("b", newSource)).Comparisons[0].Changes[0].Breadcrumb
	if want := "1 > … > 44 > 45 > 46 > 47 > 48 > 49 > 50, 1910"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRealFilesEqualTheirRecords(t *testing.T) {
	t.Parallel()
	inputs := check.Collect([]string{testenv.Shared(t, "conformance", "real")}, nil)
	checker := newChecker(t, check.Options{KeepRecords: true, PerRule: 1})
	compared := 0
	for _, in := range inputs.List {
		records := checker.Check(in).Records
		if records == nil {
			continue
		}
		var mapped bytes.Buffer
		if err := records.WriteJSON(&mapped); err != nil {
			t.Fatal(err)
		}
		self := Side{Name: in.Path, Records: records}
		if result := mustCompare(t, self, fileSide("map.json", mapped.Bytes())); result.Differs() {
			t.Errorf("%s differs from its records: %.300q", in.Path, fieldChanges(result)[0])
		}
		compared++
	}
	if t.Logf("%d of %d files can be mapped", compared, len(inputs.List)); compared < len(inputs.List)*9/10 {
		t.Error("too few")
	}
}

// BenchmarkLarge checks one finding aid of 100,000 components, and compares it with one in which 400 differ.
func BenchmarkLarge(b *testing.B) {
	before := &draft{}
	for i := range 100_000 {
		d := &draft{title: fmt.Sprint("Letters of Writer", i), date: fmt.Sprint(1800 + i%200), folder: fmt.Sprint(i)}
		if i%5 == 0 {
			d.note = "Letters about the mill, the canal and the family."
		}
		if i%1000 == 0 {
			before.children = append(before.children, d)
		} else {
			series := before.children[i/1000]
			series.children = append(series.children, d)
		}
	}
	after := before.clone()
	for i, series := range after.children {
		series.children[10].title = "Bills"
		series.children = slices.Concat(series.children[1:20], series.children[21:], series.children[:1])
		series.children = slices.Insert(series.children, 500, &draft{title: fmt.Sprint("Maps", i)})
	}
	oldSource, _ := before.xml()
	newSource, _ := after.xml()
	b.Run("check", func(b *testing.B) {
		for checker := newChecker(b, check.Options{PerRule: 3}); b.Loop(); {
			if file := checker.Check(check.BytesInput("old.xml", oldSource)); file.Verdict != check.Imports {
				b.Fatal(file.Totals)
			}
		}
	})
	b.Run("diff", func(b *testing.B) {
		for b.Loop() {
			result := mustCompare(b, fileSide("old.xml", oldSource), fileSide("new.xml", newSource))
			if result.Totals != (Totals{Same: 99701, Changed: 100, Moved: 100, Added: 100, Removed: 100}) {
				b.Fatal(result.Totals)
			}
		}
	})
}

// BenchmarkGrowth times the shapes that could take quadratic time, at two sizes. Every title or item differs.
func BenchmarkGrowth(b *testing.B) {
	shapes := map[string]func(n int, word string) []model.Record{
		"siblings": func(n int, word string) []model.Record { return chain(n, word, false) },
		"nesting":  func(n int, word string) []model.Record { return chain(n, word, true) },
		"list": func(n int, word string) []model.Record {
			list := &model.OrderedList{}
			for i := range n {
				list.Items = append(list.Items, fmt.Sprint(word, " of ", i%7))
			}
			notes := model.Notes{&model.MultipartNote{Subnotes: model.Subnotes{list}}}
			return []model.Record{&model.Resource{Description: model.Description{Notes: notes}}}
		},
	}
	for name, shape := range shapes {
		for _, n := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				before, after := jsonSide(b, "a", shape(n, "Letters")...), jsonSide(b, "b", shape(n, "Papers")...)
				for b.Loop() {
					mustCompare(b, before, after)
				}
			})
		}
	}
}

func chain(n int, word string, nested bool) []model.Record {
	resource := &model.Resource{}
	records := []model.Record{resource}
	var parent *model.Component
	for i := range n {
		c := &model.Component{Title: fmt.Sprint(word, " of ", i%7)}
		c.Resource.To, c.Parent.To = resource, parent
		if records = append(records, c); nested {
			parent = c
		}
	}
	return records
}
