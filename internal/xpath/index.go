package xpath

import "slices"

// A valueIndex finds items by text. It stands in for a search that would be repeated at every node.
type valueIndex struct {
	items     sequence
	positions map[string][]int32
}

func newValueIndex(items sequence) *valueIndex {
	return &valueIndex{items, map[string][]int32{}}
}

func (x *valueIndex) add(text string, position int) {
	x.positions[text] = append(x.positions[text], int32(position))
}

// find returns the items filed under any of the values, in their own order.
func (x *valueIndex) find(r *Run, values sequence) sequence {
	var positions []int32
	for _, value := range values {
		more := x.positions[r.text(value)]
		r.spend(len(more))
		positions = append(positions, more...)
	}
	slices.Sort(positions)
	positions = slices.Compact(positions)
	found := make(sequence, len(positions))
	for i, position := range positions {
		found[i] = x.items[position]
	}
	return found
}

func allTextual(items sequence) bool {
	return !slices.ContainsFunc(items, func(item Item) bool { return !item.kind.textual() })
}

// index returns the index that a run keeps under a key. It is nil where build finds that the values do not suit one.
func (r *Run) index(key memoKey, build func() *valueIndex) *valueIndex {
	index, known := r.indexes[key]
	if !known {
		index = build()
		r.indexes[key] = index
	}
	return index
}

// A lookup is a filter such as //c[@id = current()/@target]: an invariant base, and a predicate that compares a key of
// each item with a probe that is the same for all of them.
type lookup struct {
	filter
	key, probe term
	single     bool // the operator is eq, for which several values are a fault
}

func asLookup(f filter) (*lookup, bool) {
	c, ok := f.predicate.expr.(*comparison)
	if !ok || c.relation != equal || !f.base.invariant() {
		return nil, false
	}
	for _, sides := range [][2]term{{c.left, c.right}, {c.right, c.left}} {
		key, probe := sides[0], sides[1]
		if key.uses&^(usesItem|usesRoot|usesRun) == 0 && probe.uses&usesFocus == 0 && !probe.invariant() {
			return &lookup{f, key, probe, !c.general}, true
		}
	}
	return nil, false
}

func (l *lookup) suits(values sequence) bool {
	return allTextual(values) && (!l.single || len(values) <= 1)
}

func (l *lookup) eval(r *Run, f focus) sequence {
	index := r.index(l.base.memoKey(l, f), func() *valueIndex {
		index := newValueIndex(r.eval(l.base, f))
		for i, item := range index.items {
			keys := r.eval(l.key, at(item))
			if !l.suits(keys) {
				return nil
			}
			for _, key := range keys {
				index.add(r.text(key), i)
			}
		}
		return index
	})
	if index != nil && len(index.items) > 0 {
		if values := r.eval(l.probe, f); l.suits(values) {
			return index.find(r, values)
		}
	}
	return l.filter.eval(r, f)
}

func (l *lookup) exists(r *Run, f focus) bool { return len(l.eval(r, f)) > 0 }

type keyID struct {
	name string
	tree *Tree
}

// keyIndex returns the nodes of a tree by the values of an xsl:key.
func (r *Run) keyIndex(id keyID, declarations []Key) *valueIndex {
	index, known := r.keys[id]
	if known {
		if index == nil {
			fail("the key %q depends on itself, or could not be built", id.name)
		}
		return index
	}
	r.keys[id] = nil
	index = newValueIndex(nil)
	current, bound := r.current, r.bound
	defer func() { r.current, r.bound = current, bound }()
	r.bound = nil
	file := func(n Item) bool {
		for _, key := range declarations {
			if r.current = n; !key.Match.matches(r, n) {
				continue
			}
			if len(index.items) == 0 || index.items[len(index.items)-1] != n {
				index.items = append(index.items, n)
			}
			for _, value := range r.eval(key.Use.term, at(n)) {
				index.add(r.text(value), len(index.items)-1)
			}
		}
		return true
	}
	attributes := walk{r, &Name{Type: Attribute}, file}
	for i := range id.tree.doc.Len() {
		file(id.tree.Item(i))
		attributes.along(attributeAxis, id.tree.Item(i))
	}
	r.keys[id] = index
	return index
}
