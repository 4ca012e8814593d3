package diff

import "slices"

// none is the partner of an item that has none.
const none = -1

// A pairing says which items of an old and a new list are versions of each other. Each of its by methods pairs some
// of the items that are still free, so the surest evidence is to be used first. A key of zero pairs nothing.
type pairing[T any] struct {
	before, after     []T
	toAfter, toBefore []int
	pairs             int
}

func newPairing[T any](before, after []T) *pairing[T] {
	return &pairing[T]{
		before: before, toAfter: slices.Repeat([]int{none}, len(before)),
		after: after, toBefore: slices.Repeat([]int{none}, len(after)),
	}
}

func (p *pairing[T]) pair(i, j int) {
	p.toAfter[i], p.toBefore[j] = j, i
	p.pairs++
}

func (p *pairing[T]) done() bool { return p.pairs == min(len(p.before), len(p.after)) }

// byUnique pairs items whose key no other item of their list has.
func (p *pairing[T]) byUnique(key func(T) uint64) {
	if p.done() {
		return
	}
	type holders struct{ i, j, before, after int }
	var found []holders
	byKey := map[uint64]int{}
	for _, i := range free(p.toAfter, 0, len(p.before)) {
		k := key(p.before[i])
		if at, ok := byKey[k]; ok {
			found[at].before++
		} else if k != 0 {
			byKey[k] = len(found)
			found = append(found, holders{i: i, before: 1})
		}
	}
	if len(found) == 0 {
		return
	}
	for _, j := range free(p.toBefore, 0, len(p.after)) {
		if at, ok := byKey[key(p.after[j])]; ok {
			found[at].j = j
			found[at].after++
		}
	}
	isSole := func(h holders) bool { return h.before == 1 && h.after == 1 }
	if !slices.ContainsFunc(found, isSole) {
		return // which spares the keys of all the items that are paired
	}
	for i, j := range p.toAfter {
		if j == none {
			continue
		}
		for _, item := range [...]T{p.before[i], p.after[j]} {
			if at, ok := byKey[key(item)]; ok {
				found[at].before++
			}
		}
	}
	for _, h := range found {
		if isSole(h) {
			p.pair(h.i, h.j)
		}
	}
}

// byTurn pairs the free items that share a key, first with first, wherever they stand.
func (p *pairing[T]) byTurn(key func(T) uint64) {
	if p.done() {
		return
	}
	waiting := map[uint64][]int{}
	for _, j := range free(p.toBefore, 0, len(p.after)) {
		if k := key(p.after[j]); k != 0 {
			waiting[k] = append(waiting[k], j)
		}
	}
	for _, i := range free(p.toAfter, 0, len(p.before)) {
		if k := key(p.before[i]); len(waiting[k]) > 0 {
			p.pair(i, waiting[k][0])
			waiting[k] = waiting[k][1:]
		}
	}
}

// byPlace pairs items that share a key and stand in the same order between the same neighbours.
func (p *pairing[T]) byPlace(key func(T) uint64) {
	p.eachGap(func(is, js []int) {
		alignEqual(pick(p.before, is, key), pick(p.after, js, key), func(x, y int) { p.pair(is[x], js[y]) })
	})
}

// byLikeness is byPlace for items that are only alike. It sketches each free item once, and scores pairs of sketches.
func byLikeness[T, S any](p *pairing[T], sketch func(T) S, score func(a, b S) float32) {
	p.eachGap(func(is, js []int) {
		a, b := pick(p.before, is, sketch), pick(p.after, js, sketch)
		alignAlike(len(a), len(b), func(x, y int) float32 { return score(a[x], b[y]) }, func(x, y int) { p.pair(is[x], js[y]) })
	})
}

// inOrder returns the old indexes of the most pairs that keep their order. The other pairs have moved.
func (p *pairing[T]) inOrder() []int { return longestRise(p.toAfter) }

// eachGap visits the free items that lie between two pairs that keep their order, if both sides have some.
func (p *pairing[T]) eachGap(visit func(is, js []int)) {
	if p.done() {
		return
	}
	fromI, fromJ := 0, 0
	for _, i := range append(p.inOrder(), len(p.before)) {
		j := len(p.after)
		if i < len(p.before) {
			j = p.toAfter[i]
		}
		if is, js := free(p.toAfter, fromI, i), free(p.toBefore, fromJ, j); len(is) > 0 && len(js) > 0 {
			visit(is, js)
		}
		fromI, fromJ = i+1, j+1
	}
}

// merge visits all items in the new order, with each unpaired old one near the place where it stood.
func (p *pairing[T]) merge(visit func(i, j int, moved bool)) {
	i, j := 0, 0
	for _, anchor := range append(p.inOrder(), len(p.before)) {
		end := len(p.after)
		if anchor < len(p.before) {
			end = p.toAfter[anchor]
		}
		for ; i < anchor; i++ {
			if p.toAfter[i] == none {
				visit(i, none, false)
			}
		}
		for ; j < end; j++ {
			visit(p.toBefore[j], j, p.toBefore[j] != none)
		}
		if anchor < len(p.before) {
			visit(i, j, false)
			i, j = i+1, j+1
		}
	}
}

func free(partners []int, from, to int) (indexes []int) {
	for i := from; i < to; i++ {
		if partners[i] == none {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

func pick[T, R any](items []T, indexes []int, f func(T) R) []R {
	picked := make([]R, len(indexes))
	for k, i := range indexes {
		picked[k] = f(items[i])
	}
	return picked
}
