package xpath

import (
	"cmp"
	"math"
	"slices"
)

var sequenceFunctions = map[string]*function{
	"true":  {typ: otherType, body: func(args) sequence { return yes }},
	"false": {typ: otherType, body: func(args) sequence { return no }},
	"boolean": {least: 1, most: 1, typ: otherType, body: func(a args) sequence {
		return boolean(a.test(a.operands[0], a.focus))
	}},
	"not": {least: 1, most: 1, typ: otherType, body: func(a args) sequence {
		return boolean(!a.test(a.operands[0], a.focus))
	}},
	"exists": {least: 1, most: 1, typ: otherType, body: func(a args) sequence { return boolean(hasItems(a)) }},
	"empty":  {least: 1, most: 1, typ: otherType, body: func(a args) sequence { return boolean(!hasItems(a)) }},
	"count":  {least: 1, most: 1, typ: numberType, body: func(a args) sequence { return integer(len(a.items(0))) }},
	"data":   {most: 1, onContext: true, body: func(a args) sequence { return a.atoms(a.items(0)) }},

	"distinct-values": {least: 1, most: 1, collation: true, body: distinctValues},
	"index-of":        {least: 2, most: 2, collation: true, typ: numberType, body: indexOf},
	"deep-equal": {least: 2, most: 2, collation: true, typ: otherType, body: func(a args) sequence {
		return boolean(a.deepEqual(a.all(0), a.all(1)))
	}},
	"insert-before": {least: 3, most: 3, body: insertBefore},
	"remove":        {least: 2, most: 2, keepsType: true, body: remove},
	"reverse":       {least: 1, most: 1, keepsType: true, body: reverse},
	"subsequence":   {least: 2, most: 3, keepsType: true, body: subsequence},

	"unordered":   part(func(items sequence) sequence { return items }),
	"head":        part(func(items sequence) sequence { return items[:min(len(items), 1)] }),
	"tail":        part(func(items sequence) sequence { return items[min(len(items), 1):] }),
	"zero-or-one": counted(0, 1),
	"exactly-one": counted(1, 1),
	"one-or-more": counted(1, many),
}

func part(f func(sequence) sequence) *function {
	return &function{least: 1, most: 1, keepsType: true, body: func(a args) sequence { return f(a.items(0)) }}
}

func counted(least, most int) *function {
	return &function{least: 1, most: 1, keepsType: true, body: func(a args) sequence {
		items := a.items(0)
		if len(items) < least || len(items) > most {
			fail("%s is given %d items", a.name, len(items))
		}
		return items
	}}
}

func hasItems(a args) bool {
	if a.operands[0].typ == nodesType {
		return a.test(a.operands[0], a.focus)
	}
	return len(a.items(0)) > 0
}

// identity returns an atomic value in a form that is == to that of every equal value. NaN equals itself here.
func identity(atom Item) Item {
	switch {
	case atom.kind.textual():
		return stringItem(atom.str)
	case math.IsNaN(atom.num):
		return Item{kind: doubleKind, str: "NaN"}
	case atom.kind.numeric():
		return doubleItem(atom.num)
	}
	return Item{kind: atom.kind, num: atom.num}
}

func distinctValues(a args) (distinct sequence) {
	seen := map[Item]bool{}
	for _, item := range a.items(0) {
		if atom := a.atom(item); !seen[identity(atom)] {
			seen[identity(atom)] = true
			distinct = append(distinct, atom)
		}
	}
	return distinct
}

func indexOf(a args) (positions sequence) {
	wanted, found := a.item(1)
	if !found {
		fail("%s is given nothing to look for", a.name)
	}
	wanted = a.atom(wanted)
	for i, item := range a.items(0) {
		if atom := a.atom(item); alike(atom, wanted) && a.compare(atom, wanted, equal) {
			positions = append(positions, integerItem(i+1))
		}
	}
	return positions
}

func insertBefore(a args) sequence {
	items := a.items(0)
	cut := int(min(max(a.position(1)-1, 0), float64(len(items))))
	return a.extend(a.extend(a.extend(nil, items[:cut]), a.items(2)), items[cut:])
}

func remove(a args) sequence {
	items, position := a.all(0), a.position(1)
	if position < 1 || position > float64(len(items)) {
		return items
	}
	return slices.Concat(items[:int(position)-1], items[int(position):])
}

func reverse(a args) sequence {
	items := slices.Clone(a.all(0))
	slices.Reverse(items)
	return items
}

func subsequence(a args) sequence {
	items := a.items(0)
	start, end := a.window(len(items))
	return items[start:end]
}

func (r *Run) deepEqual(a, b sequence) bool {
	return slices.EqualFunc(a, b, func(x, y Item) bool {
		if x.kind != nodeKind || y.kind != nodeKind {
			return x.kind != nodeKind && y.kind != nodeKind && identity(r.atom(x)) == identity(r.atom(y))
		}
		if x.nodeType() != y.nodeType() || x.localName() != y.localName() || x.namespaceName() != y.namespaceName() {
			return false
		}
		if x.nodeType() != Element && x.nodeType() != Document {
			return r.text(x) == r.text(y)
		}
		return r.deepEqual(r.contents(x), r.contents(y))
	})
}

// contents returns what deep-equal compares of an element: its attributes by name, then its elements and text.
func (r *Run) contents(n Item) (nodes sequence) {
	w := walk{r, &Name{Type: AnyNode}, func(inside Item) bool {
		if typ := inside.nodeType(); typ != Comment && typ != Instruction {
			nodes = append(nodes, inside)
		}
		return true
	}}
	w.along(attributeAxis, n)
	slices.SortFunc(nodes, func(x, y Item) int {
		return cmp.Or(cmp.Compare(x.localName(), y.localName()), cmp.Compare(x.namespaceName(), y.namespaceName()))
	})
	w.along(childAxis, n)
	return nodes
}
