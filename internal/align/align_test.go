package align

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestAlignEqualKeepsOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	keys := func() []string {
		list := make([]string, random.IntN(400))
		for i := range list {
			list[i] = []string{"", "a", "b", "c"}[random.IntN(4)]
		}
		return list
	}
	for range 200 {
		a, b := keys(), keys()
		partners, pairs := slices.Repeat([]int{None}, len(a)), 0
		alignEqual(a, b, func(i, j int) {
			if a[i] != b[j] || a[i] == "" {
				t.Fatalf("paired %q with %q", a[i], b[j])
			}
			partners[i] = j
			pairs++
		})
		if rising := len(longestRise(partners)); rising != pairs || pairs < min(len(a), len(b))/8-2 {
			t.Fatalf("%d pairs of %d and %d items, %d of them in order", pairs, len(a), len(b), rising)
		}
	}
}

func TestWords(t *testing.T) {
	got := Words("Letters to his dear old mother, 1910.", "Letters to his brother John, 1910-1912.")
	want := []Run{
		{Same: "Letters to his "}, {Old: "dear old mother", New: "brother John"},
		{Same: ", 1910"}, {New: "-1912"}, {Same: "."},
	}
	if d := cmp.Diff(want, got); d != "" {
		t.Error(d)
	}
}

func TestWordsAddUp(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	text := func() string {
		var b strings.Builder
		for range random.IntN(30) {
			b.WriteString([]string{"a", "é", " ", " ", ",", "\n", "書", "the ", "\xff"}[random.IntN(9)])
		}
		return b.String()
	}
	for range 2000 {
		before, after := text(), text()
		var a, b string
		for _, run := range Words(before, after) {
			a, b = a+run.Same+run.Old, b+run.Same+run.New
		}
		if a != before || b != after {
			t.Fatalf("the runs of %q and %q add up to %q and %q", before, after, a, b)
		}
	}
}
