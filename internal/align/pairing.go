// Package align finds which items of an old and a new list are versions of each other, in time that grows with their
// length alone.
package align

import "slices"

// None is the partner of an item that has none.
const None = -1

// A Pairing says which items of an old and a new list are versions of each other. Each of its By methods pairs some
// of the items that are still free, so the surest evidence is to be used first. An empty key pairs nothing.
type Pairing[T any] struct {
	Before, After []T
	// ToAfter has the index in After of the partner of each item of Before, or [None]. ToBefore is the reverse.
	ToAfter, ToBefore []int

	pairs int
}

// NewPairing starts with every item free.
func NewPairing[T any](before, after []T) *Pairing[T] {
	return &Pairing[T]{
		Before: before, ToAfter: slices.Repeat([]int{None}, len(before)),
		After: after, ToBefore: slices.Repeat([]int{None}, len(after)),
	}
}

// Pair makes partners of two free items.
func (p *Pairing[T]) Pair(i, j int) {
	p.ToAfter[i], p.ToBefore[j] = j, i
	p.pairs++
}

// Done reports whether one of the lists has no free item left.
func (p *Pairing[T]) Done() bool { return p.pairs == min(len(p.Before), len(p.After)) }

// ByUnique pairs items whose key no other item of their list has.
func (p *Pairing[T]) ByUnique(key func(T) string) {
	if p.Done() {
		return
	}
	type holders struct{ i, j, before, after int }
	var found []holders
	byKey := map[string]int{}
	for _, i := range free(p.ToAfter, 0, len(p.Before)) {
		k := key(p.Before[i])
		if at, ok := byKey[k]; ok {
			found[at].before++
		} else if k != "" {
			byKey[k] = len(found)
			found = append(found, holders{i: i, before: 1})
		}
	}
	if len(found) == 0 {
		return
	}
	for _, j := range free(p.ToBefore, 0, len(p.After)) {
		if at, ok := byKey[key(p.After[j])]; ok {
			found[at].j = j
			found[at].after++
		}
	}
	isSole := func(h holders) bool { return h.before == 1 && h.after == 1 }
	if !slices.ContainsFunc(found, isSole) {
		return // which spares the keys of all the items that are paired
	}
	for i, j := range p.ToAfter {
		if j == None {
			continue
		}
		for _, item := range [...]T{p.Before[i], p.After[j]} {
			if at, ok := byKey[key(item)]; ok {
				found[at].before++
			}
		}
	}
	for _, h := range found {
		if isSole(h) {
			p.Pair(h.i, h.j)
		}
	}
}

// ByTurn pairs the free items that share a key, first with first, wherever they stand.
func (p *Pairing[T]) ByTurn(key func(T) string) {
	if p.Done() {
		return
	}
	waiting := map[string][]int{}
	for _, j := range free(p.ToBefore, 0, len(p.After)) {
		if k := key(p.After[j]); k != "" {
			waiting[k] = append(waiting[k], j)
		}
	}
	for _, i := range free(p.ToAfter, 0, len(p.Before)) {
		if k := key(p.Before[i]); len(waiting[k]) > 0 {
			p.Pair(i, waiting[k][0])
			waiting[k] = waiting[k][1:]
		}
	}
}

// ByPlace pairs items that share a key and stand in the same order between the same neighbours.
func (p *Pairing[T]) ByPlace(key func(T) string) {
	p.eachGap(func(is, js []int) {
		alignEqual(pick(p.Before, is, key), pick(p.After, js, key), func(x, y int) { p.Pair(is[x], js[y]) })
	})
}

// ByLikeness is ByPlace for items that are only alike. It takes the traits of each free item once, and scores pairs of
// them. A score of zero forbids a pair.
func ByLikeness[T, S any](p *Pairing[T], traits func(T) S, score func(a, b S) float32) {
	p.eachGap(func(is, js []int) {
		a, b := pick(p.Before, is, traits), pick(p.After, js, traits)
		scoreAt := func(x, y int) float32 { return score(a[x], b[y]) }
		alignAlike(len(a), len(b), scoreAt, func(x, y int) { p.Pair(is[x], js[y]) })
	})
}

// inOrder returns the old indexes of the most pairs that keep their order. The other pairs have moved.
func (p *Pairing[T]) inOrder() []int { return longestRise(p.ToAfter) }

// eachGap visits the free items that lie between two pairs that keep their order, if both sides have some.
func (p *Pairing[T]) eachGap(visit func(is, js []int)) {
	if p.Done() {
		return
	}
	fromI, fromJ := 0, 0
	for _, i := range append(p.inOrder(), len(p.Before)) {
		j := len(p.After)
		if i < len(p.Before) {
			j = p.ToAfter[i]
		}
		if is, js := free(p.ToAfter, fromI, i), free(p.ToBefore, fromJ, j); len(is) > 0 && len(js) > 0 {
			visit(is, js)
		}
		fromI, fromJ = i+1, j+1
	}
}

// Merge visits all items in the new order, with each unpaired old one near the place where it stood.
func (p *Pairing[T]) Merge(visit func(i, j int, moved bool)) {
	i, j := 0, 0
	for _, anchor := range append(p.inOrder(), len(p.Before)) {
		end := len(p.After)
		if anchor < len(p.Before) {
			end = p.ToAfter[anchor]
		}
		for ; i < anchor; i++ {
			if p.ToAfter[i] == None {
				visit(i, None, false)
			}
		}
		for ; j < end; j++ {
			visit(p.ToBefore[j], j, p.ToBefore[j] != None)
		}
		if anchor < len(p.Before) {
			visit(i, j, false)
			i, j = i+1, j+1
		}
	}
}

func free(partners []int, from, to int) (indexes []int) {
	for i := from; i < to; i++ {
		if partners[i] == None {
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
