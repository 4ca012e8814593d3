package xpath

import "slices"

type literal sequence

func (l literal) eval(*Run, focus) sequence { return sequence(l) }

type contextItem struct{}

func (contextItem) eval(_ *Run, f focus) sequence { return sequence{f.item} }
func (contextItem) exists(*Run, focus) bool       { return true }

type root struct{}

var rootTerm = term{expr: root{}, uses: usesRoot, typ: nodesType}

func (root) eval(r *Run, f focus) sequence { return sequence{r.node(f.item).tree.Item(0)} }

// node returns an item that has to be a node.
func (r *Run) node(item Item) Item {
	if item.kind != nodeKind {
		fail("%s stands where a node is needed", r.describe(item))
	}
	return item
}

type list struct{ members []term }

func (l *list) eval(r *Run, f focus) (items sequence) {
	for _, member := range l.members {
		items = r.extend(items, r.eval(member, f))
	}
	return items
}

// A logical is "or" where decisive is true, and "and" where it is false.
type logical struct {
	left, right term
	decisive    bool
}

func (l *logical) eval(r *Run, f focus) sequence {
	if r.test(l.left, f) == l.decisive {
		return boolean(l.decisive)
	}
	return boolean(r.test(l.right, f))
}

type conditional struct{ condition, then, otherwise term }

func (c *conditional) eval(r *Run, f focus) sequence {
	if r.test(c.condition, f) {
		return r.eval(c.then, f)
	}
	return r.eval(c.otherwise, f)
}

// A binder is a for, some, every or let with one variable.
type binder struct {
	keyword     string
	depth       int
	value, body term
}

func (b *binder) bind(r *Run, value sequence) {
	for len(r.bound) <= b.depth {
		r.bound = append(r.bound, nil)
	}
	r.bound[b.depth] = value
}

func (b *binder) eval(r *Run, f focus) (results sequence) {
	items := r.eval(b.value, f)
	if b.keyword == "let" {
		b.bind(r, items)
		return r.eval(b.body, f)
	}
	some := b.keyword == "some"
	for i := range items {
		b.bind(r, items[i:i+1])
		if b.keyword == "for" {
			results = r.extend(results, r.eval(b.body, f))
		} else if r.test(b.body, f) == some {
			return boolean(some)
		}
	}
	if b.keyword == "for" {
		return results
	}
	return boolean(!some)
}

type boundRef int

func (depth boundRef) eval(r *Run, _ focus) sequence { return r.bound[depth] }

// A span is "first to last".
type span struct{ first, last term }

func (s *span) eval(r *Run, f focus) sequence {
	first, hasFirst := r.single(r.eval(s.first, f), `"to"`)
	last, hasLast := r.single(r.eval(s.last, f), `"to"`)
	if !hasFirst || !hasLast {
		return nil
	}
	from := r.whole(first)
	count := int(min(max(r.whole(last)-from+1, 0), float64(r.maxItems+1)))
	r.limitItems(count)
	r.spend(count)
	items := make(sequence, count)
	for i := range items {
		items[i] = Item{kind: integerKind, num: from + float64(i)}
	}
	return items
}

// whole returns the value of an item that has to be an integer.
func (r *Run) whole(item Item) float64 {
	if item = r.atom(item); item.kind == untypedKind || r.version1 {
		item = r.cast(item, atomicTypes["integer"])
	}
	if item.kind != integerKind {
		fail("%s stands where a whole number is needed", r.describe(item))
	}
	return item.num
}

// A combination is a union, intersect or except.
type combination struct {
	operator    string
	left, right term
}

func (c *combination) nodes(r *Run, operand term, f focus) sequence {
	items := r.eval(operand, f)
	for _, item := range items {
		r.node(item)
	}
	return items
}

func (c *combination) eval(r *Run, f focus) sequence {
	left, right := r.extend(nil, c.nodes(r, c.left, f)), c.nodes(r, c.right, f)
	if c.operator == "union" {
		r.spend(len(right))
		return r.sorted(append(left, right...))
	}
	right = r.sorted(r.extend(nil, right))
	return slices.DeleteFunc(r.sorted(left), func(n Item) bool { return right.holds(n) == (c.operator == "except") })
}

func (c *combination) exists(r *Run, f focus) bool {
	if c.operator == "union" && c.left.typ == nodesType && c.right.typ == nodesType {
		return r.test(c.left, f) || r.test(c.right, f)
	}
	return len(c.eval(r, f)) > 0
}

// A mapping is "left ! right".
type mapping struct{ left, right term }

func (m *mapping) eval(r *Run, f focus) (results sequence) {
	items := r.eval(m.left, f)
	for i, item := range items {
		results = r.extend(results, r.eval(m.right, focus{item, i + 1, len(items)}))
	}
	return results
}
