package xpath

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// A relation is the set of orderings for which a comparison holds.
type relation uint8

const (
	less relation = 1 << iota
	equal
	greater
	unordered // one side is NaN

	unequal = less | greater | unordered
)

func ordering(sign int) relation { return less << (sign + 1) }

func (rel relation) needsOrder() bool { return rel != equal && rel != unequal }

// A comparison is a general one (=, <) between sequences, or one between single values (eq, lt).
type comparison struct {
	left, right term
	operator    string
	relation    relation
	general     bool
}

func (c *comparison) eval(r *Run, f focus) sequence {
	left, right := r.eval(c.left, f), r.eval(c.right, f)
	if c.general {
		return boolean(c.holdsForAny(r, f, left, right))
	}
	if len(left) == 0 || len(right) == 0 {
		return nil
	}
	a, _ := r.single(left, c.operator)
	b, _ := r.single(right, c.operator)
	return boolean(r.compare(r.atom(a), r.atom(b), c.relation))
}

// longList is the length from which an invariant operand of = is worth an index.
const longList = 8

func (c *comparison) holdsForAny(r *Run, f focus, left, right sequence) bool {
	if r.version1 && (isBoolean(left) || isBoolean(right)) {
		left, right = c.besideBoolean(left), c.besideBoolean(right)
	}
	if len(left) == 0 || len(right) == 0 {
		return false
	}
	if c.relation == equal {
		if found, answered := c.lookUp(r, f, left, right); answered {
			return found
		}
	}
	if len(right) == 1 {
		b := r.atom(right[0])
		return slices.ContainsFunc(left, func(a Item) bool { return c.holds(r, r.atom(a), b) })
	}
	right = r.atoms(right)
	for _, a := range left {
		a = r.atom(a)
		if slices.ContainsFunc(right, func(b Item) bool { return c.holds(r, a, r.atom(b)) }) {
			return true
		}
	}
	return false
}

func isBoolean(items sequence) bool { return len(items) == 1 && items[0].kind == booleanKind }

// besideBoolean converts an operand as XPath 1.0 does where one of the two is a boolean.
func (c *comparison) besideBoolean(items sequence) sequence {
	if c.relation.needsOrder() && len(items) == 1 && items[0].kind != nodeKind {
		return items
	}
	return boolean(truth(items))
}

// lookUp answers = from an index, where one side is a long list of texts that is the same at every node.
func (c *comparison) lookUp(r *Run, f focus, left, right sequence) (found, answered bool) {
	fixed, members, probes := c.right, right, left
	if !fixed.invariant() {
		fixed, members, probes = c.left, left, right
	}
	if len(members) < longList || !fixed.invariant() || !allTextual(probes) {
		return false, false
	}
	index := r.index(fixed.memoKey(c, f), func() *valueIndex {
		if !allTextual(members) {
			return nil
		}
		index := newValueIndex(members)
		for i, member := range members {
			index.add(r.text(member), i)
		}
		return index
	})
	if index == nil {
		return false, false
	}
	return slices.ContainsFunc(probes, func(probe Item) bool { return index.positions[r.text(probe)] != nil }), true
}

// holds compares one pair of a general comparison, where the text of a node takes the type of the other side.
func (c *comparison) holds(r *Run, a, b Item) bool {
	switch {
	case r.version1 && !a.kind.temporal() && !b.kind.temporal():
		if c.relation.needsOrder() || a.kind.numeric() || b.kind.numeric() {
			a, b = doubleItem(r.number(a)), doubleItem(r.number(b))
		}
	case a.kind == untypedKind && !b.kind.textual():
		a = r.castLike(a, b)
	case b.kind == untypedKind && !a.kind.textual():
		b = r.castLike(b, a)
	}
	return r.compare(a, b, c.relation)
}

func (r *Run) castLike(untyped, model Item) Item {
	if model.kind.numeric() {
		model.kind = doubleKind
	}
	return r.cast(untyped, atomicType{kind: model.kind})
}

func alike(a, b Item) bool {
	return a.kind == b.kind || a.kind.textual() && b.kind.textual() || a.kind.numeric() && b.kind.numeric()
}

// compare relates two atomic values. Strings are in the order of their code points.
func (r *Run) compare(a, b Item, rel relation) bool {
	switch {
	case !alike(a, b) || a.kind >= yearKind && rel.needsOrder():
		fail("%s cannot be compared with %s", r.describe(a), r.describe(b))
	case a.kind.textual():
		return rel&ordering(strings.Compare(a.str, b.str)) != 0
	case math.IsNaN(a.num) || math.IsNaN(b.num):
		return rel&unordered != 0
	}
	return rel&ordering(cmp.Compare(a.num, b.num)) != 0
}

// A nodeComparison is "is", "<<" or ">>".
type nodeComparison struct {
	left, right term
	operator    string
	relation    relation
}

func (c *nodeComparison) eval(r *Run, f focus) sequence {
	a, hasA := r.single(r.eval(c.left, f), c.operator)
	b, hasB := r.single(r.eval(c.right, f), c.operator)
	if !hasA || !hasB {
		return nil
	}
	return boolean(c.relation&ordering(documentOrder(r.node(a), r.node(b))) != 0)
}
