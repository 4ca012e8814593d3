package xpath

import "github.com/aspace-preflight/preflight/ead2002"

type expr interface {
	eval(r *Run, f focus) sequence
}

// A tester is an expression that can tell whether it selects any node without finding them all.
type tester interface {
	exists(r *Run, f focus) bool
}

// A term is an expression with what is known of it before it runs.
type term struct {
	expr   expr
	uses   dependency
	typ    staticType
	height int32 // bounds the depth of recursion in evaluation
}

const maxHeight = 10_000

// A dependency is the set of things that a value can change with.
type dependency uint64

const (
	usesItem     dependency = 1 << iota
	usesPosition            // position() or last()
	usesRoot                // the document that the context item is in
	usesRun                 // what is fixed for one run, such as a global variable
	usesCurrent
	firstBinding // this bit and those above stand for the variables of for, some, every and let

	usesFocus   = usesItem | usesPosition | usesRoot
	maxBindings = 50
)

type staticType uint8

const (
	anyType staticType = iota
	nodesType
	numberType
	dateType
	otherType // strings or booleans
)

func commonType(a, b term) staticType {
	if a.typ == b.typ {
		return a.typ
	}
	return anyType
}

// invariant reports whether the value is the same at every node of a document.
func (t term) invariant() bool { return t.uses&^(usesRoot|usesRun) == 0 }

// positional reports whether, as a predicate, t may select by position.
func (t term) positional() bool {
	return t.uses&usesPosition != 0 || t.typ == anyType || t.typ == numberType
}

// inner returns what t, evaluated with a focus of its own, adds to the dependencies of the expression around it.
func (t term) inner() term {
	t.uses &^= usesFocus
	return t
}

// bare returns t without the cache around it.
func (t term) bare() term {
	if c, ok := t.expr.(*cached); ok {
		return c.term
	}
	return t
}

func (t term) constant() (value sequence, ok bool) {
	l, ok := t.expr.(literal)
	return sequence(l), ok
}

// foldingSteps is how much work may go into computing the constants of one expression ahead of time.
const foldingSteps = 1_000_000

var emptyTree = NewTree(ead2002.Parse(""))

// build makes a term that depends on all that its operands do. A constant is computed now, and an invariant value
// once in a run: that keeps a test such as "@target = //@id" from taking time in the square of the document's size.
func (p *parser) build(e expr, typ staticType, operands ...term) term {
	t := term{expr: e, typ: typ}
	for _, operand := range operands {
		t.uses |= operand.uses
		t.height = max(t.height, operand.height+1)
	}
	if t.height > maxHeight {
		fail("the expression chains more than the limit of %d operations", maxHeight)
	}
	if t.uses == 0 {
		if value, ok := p.fold(t); ok {
			return term{expr: literal(value), typ: typ}
		}
		t.uses = usesRun // its fault counts only if a run reaches it
	}
	if t.invariant() {
		t.expr = &cached{t}
	}
	return t
}

func (p *parser) fold(t term) (value sequence, ok bool) {
	if p.folder == nil {
		p.folder = NewRun(emptyTree)
		p.folder.maxSteps = foldingSteps
	}
	f := p.folder.start(emptyTree.Item(0), p.env.Version1)
	err := attempt(func() { value = p.folder.eval(t, f) })
	return value, err == nil
}

// A cached expression is evaluated once in a run for each document that it is used in.
type cached struct{ term term }

type memoKey struct {
	expr expr
	tree *Tree
}

func (t term) memoKey(owner expr, f focus) memoKey {
	if t.uses&usesRoot == 0 {
		return memoKey{expr: owner}
	}
	return memoKey{owner, f.item.tree}
}

// A memo is the outcome of an evaluation. A fault is remembered too, since it may have been costly to reach.
type memo struct {
	value sequence
	err   error
}

func (m memo) get() sequence {
	if m.err != nil {
		panic(failure{m.err})
	}
	return m.value
}

func (c *cached) eval(r *Run, f focus) sequence {
	key := c.term.memoKey(c, f)
	m, known := r.values[key]
	if !known {
		m.err = attempt(func() { m.value = r.eval(c.term, f) })
		r.values[key] = m
	}
	return m.get()
}

type globalRef struct{ variable *Variable }

func (g globalRef) eval(r *Run, _ focus) sequence {
	key := memoKey{expr: g}
	m, known := r.values[key]
	if !known {
		m.err = attempt(func() { m.value = r.evalAt(g.variable.term, r.tree.Item(0)) })
		r.values[key] = m
	}
	return m.get()
}

type localRef struct{ variable *Variable }

type localValue struct {
	node  Item
	value sequence
}

func (l localRef) eval(r *Run, _ focus) sequence {
	known := r.locals[l.variable]
	if known.node != r.current {
		known = localValue{r.current, r.evalAt(l.variable.term, r.current)}
		r.locals[l.variable] = known
	}
	return known.value
}

// reference returns the term that stands for $v.
func (v *Variable) reference() term {
	if _, ok := v.term.constant(); ok {
		return v.term
	}
	t := term{expr: localRef{v}, uses: usesCurrent, typ: v.term.typ, height: v.term.height + 1}
	if t.height > maxHeight {
		fail("variables depend on one another beyond the limit of %d operations", maxHeight)
	}
	if v.global || v.term.invariant() {
		t.expr, t.uses = globalRef{v}, usesRun
	}
	return t
}
