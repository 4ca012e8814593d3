package diff

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// An editor makes a random finding aid, edits it, and notes what a comparison has to report.
//
// Its edits have one right description. A component is edited once; a new one has a date of its own;
// an addition and a removal do not share a parent,
// where they could be one replacement; and a move within a parent passes two components that stay, since passing one
// is the same as that one moving.
type editor struct {
	*rand.Rand
	withIDs, sameTitles bool

	serials  int
	touched  map[*draft]bool
	reshaped map[*draft]bool // parents
	want     []string
}

func (e *editor) component() *draft {
	e.serials++
	n := e.serials
	d := &draft{serial: n, title: fmt.Sprintf("Subject%d", n), date: fmt.Sprint(1900 + e.IntN(20)), folder: fmt.Sprint(n)}
	if e.sameTitles {
		d.title = "Correspondence"
	}
	if e.withIDs {
		d.id = fmt.Sprint("c", n)
	}
	return d
}

func (e *editor) tree(size int) *draft {
	all := []*draft{{}}
	for range size {
		parent, child := all[e.IntN(1+len(all)/6)], e.component()
		parent.children, all = append(parent.children, child), append(all, child)
	}
	return all[0]
}

func below(d *draft) []*draft {
	all := []*draft{d}
	for i := 0; i < len(all); i++ {
		all = append(all, all[i].children...)
	}
	return all
}

func (e *editor) edit(top *draft) {
	all := below(top)
	parent := all[e.IntN(len(all))]
	if e.IntN(6) == 0 && !e.reshaped[parent] {
		added := e.component()
		added.date = fmt.Sprint(2000 + added.serial)
		parent.children = slices.Insert(parent.children, e.IntN(len(parent.children)+1), added)
		e.touched[added], e.reshaped[added], e.reshaped[parent] = true, true, true
		e.want = append(e.want, fmt.Sprint("added ", added.serial))
		return
	}
	if len(parent.children) == 0 {
		return
	}
	at := e.IntN(len(parent.children))
	d, target := parent.children[at], all[e.IntN(len(all))]
	if e.touched[d] {
		return
	}
	switch kind := e.IntN(7); {
	case kind == 0:
		d.title, e.want = fmt.Sprint("Renamed", d.serial), append(e.want, fmt.Sprint("changed ", d.serial, " title"))
	case kind == 1:
		d.date, e.want = "1999", append(e.want, fmt.Sprint("changed ", d.serial, " dates"))
	case kind == 2:
		d.note, e.want = "A note.", append(e.want, fmt.Sprint("changed ", d.serial, " notes"))
	case e.reshaped[parent]:
		return
	case kind == 3 && !slices.ContainsFunc(below(d), func(d *draft) bool { return e.touched[d] || e.reshaped[d] }):
		parent.children, e.reshaped[parent] = slices.Delete(parent.children, at, at+1), true
		for _, gone := range below(d) {
			e.want = append(e.want, fmt.Sprint("removed ", gone.serial))
		}
	case kind == 4 && at >= 2:
		parent.children, e.reshaped[parent] = slices.Insert(slices.Delete(parent.children, at, at+1), e.IntN(at-1), d), true
		e.want = append(e.want, fmt.Sprint("moved ", d.serial))
	case kind > 4 && target != parent && !e.reshaped[target] && !slices.Contains(below(d), target):
		parent.children = slices.Delete(parent.children, at, at+1)
		target.children = slices.Insert(target.children, e.IntN(len(target.children)+1), d)
		e.reshaped[parent], e.reshaped[target] = true, true
		e.want = append(e.want, fmt.Sprint("moved ", d.serial))
	default:
		return
	}
	e.touched[d] = true
}

func TestRandomEditsAreReportedExactly(t *testing.T) {
	edits := 0
	for seed := range uint64(600) {
		e := editor{
			Rand: rand.New(rand.NewPCG(seed, 1)), withIDs: seed%3 == 0, sameTitles: seed%2 == 0,
			touched: map[*draft]bool{}, reshaped: map[*draft]bool{},
		}
		before := e.tree(5 + e.IntN(120))
		after := before.clone()
		for range e.IntN(80) {
			e.edit(after)
		}
		slices.Sort(e.want)
		if d := cmp.Diff(e.want, changesBySerial(t, before, after)); d != "" {
			t.Fatalf("seed %d (-made +reported):\n%s", seed, d)
		}
		edits += len(e.want)
	}
	t.Logf("%d edits", edits)
}

func siblings(n int, title func(i int) string) *draft {
	top := &draft{}
	for i := range n {
		top.children = append(top.children, &draft{serial: i, title: title(i)})
	}
	return top
}

func TestMatching(t *testing.T) {
	twins := func(int) string { return "Correspondence" }
	distinct := func(i int) string { return fmt.Sprint("Subject", i) }
	tests := []struct {
		name   string
		before *draft
		edit   func(top *draft)
		want   []string
	}{
		{"edits among a thousand twins", siblings(1000, twins), func(top *draft) {
			top.children[100].note, top.children[700].title = "Torn.", "Bills"
		}, []string{"changed 100 notes", "changed 700 title"}},
		{"an insertion among a thousand twins", siblings(1000, twins), func(top *draft) {
			top.children = slices.Insert(top.children, 500, &draft{serial: 5000, title: "Correspondence", date: "1910"})
		}, []string{"added 5000"}},
		{"removals from a repeating pattern", siblings(600, func(i int) string { return distinct(i % 3) }), func(top *draft) {
			top.children = slices.Delete(slices.Delete(top.children, 400, 401), 99, 100)
		}, []string{"removed 400", "removed 99"}},
		{"a new title, and nothing else to go by", siblings(3, distinct), func(top *draft) {
			top.children[1].title = "Maps"
		}, []string{"changed 1 title"}},
		{"a new title beside an insertion", siblings(3, distinct), func(top *draft) {
			top.children[1].title = "Subject1 (copies)"
			top.children = slices.Insert(top.children, 1, &draft{serial: 9, title: "Maps"})
		}, []string{"added 9", "changed 1 title"}},
		{"a replacement that shares nothing", siblings(3, distinct), func(top *draft) {
			top.children[1] = &draft{serial: 9, title: "Maps", date: "1950", folder: "3"}
		}, []string{"added 9", "removed 1"}},
		{"an empty component filled in", &draft{children: []*draft{{serial: 1}}}, func(top *draft) {
			top.children[0].title, top.children[0].date = "Maps", "1950"
		}, []string{"changed 1 dates", "changed 1 title"}},
		{"a new series around old files", siblings(3, distinct), func(top *draft) {
			top.children = []*draft{top.children[0], {serial: 9, title: "Series", children: top.children[1:]}}
		}, []string{"added 9", "moved 1", "moved 2"}},
		{"a move with a change", siblings(4, distinct), func(top *draft) {
			top.children[0].date = "1910"
			top.children = append(top.children[1:], top.children[0])
		}, []string{"changed 0 dates", "moved 0"}},
		{"a retitled series of twins", &draft{children: []*draft{{serial: 50, title: "A",
			children: siblings(9, twins).children}}}, func(top *draft) {
			top.children[0].title, top.children[0].date = "B", "1900"
		}, []string{"changed 50 dates", "changed 50 title"}},
		{"a parent and its child change places", &draft{children: []*draft{{serial: 1, title: "A",
			children: []*draft{{serial: 2, title: "B"}}}}}, func(top *draft) {
			top.children = []*draft{{serial: 2, title: "B", children: []*draft{{serial: 1, title: "A"}}}}
		}, []string{"moved 1", "moved 2"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			after := test.before.clone()
			test.edit(after)
			if d := cmp.Diff(test.want, changesBySerial(t, test.before, after)); d != "" {
				t.Errorf("-want +got:\n%s", d)
			}
		})
	}
}

func TestEveryTitleChanged(t *testing.T) {
	before := siblings(500, func(i int) string { return fmt.Sprint("Letters of Writer", i, ",") })
	after := siblings(500, func(i int) string { return fmt.Sprint("Papers of Writer", i) })
	after.children = slices.Delete(after.children, 200, 205)
	var want []string
	for i := range 500 {
		if want = append(want, fmt.Sprint("changed ", i, " title")); i >= 200 && i < 205 {
			want[i] = fmt.Sprint("removed ", i)
		}
	}
	slices.Sort(want)
	if d := cmp.Diff(want, changesBySerial(t, before, after)); d != "" {
		t.Errorf("-want +got:\n%s", d)
	}
}
