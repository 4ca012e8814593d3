package xpath

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"
)

// Limits on evaluation. Each grows with the document, so that size alone never reaches one.
const (
	baseSteps    = 200_000_000 // nodes visited and items computed in a run
	stepsPerNode = 1000
	baseItems    = 1_000_000 // in one sequence
	baseText     = 16 << 20  // bytes in one string
)

// ErrTooMuchWork is matched by the error of a [Run] that has used up its steps. Further calls fail in the same way.
var ErrTooMuchWork = errors.New("the rules need more work on this file than the limit allows")

// A Run evaluates expressions on one document, and remembers the values that are the same for all of its nodes.
// It is not safe for concurrent use.
type Run struct {
	// URI is the answer of base-uri() and document-uri(), which fail without it.
	URI string

	tree     *Tree
	current  Item
	version1 bool
	bound    []sequence // the values of for, some, every and let, outermost first
	now      time.Time

	steps, maxSteps   int64
	maxItems, maxText int

	values   map[memoKey]memo
	locals   map[*Variable]localValue
	indexes  map[memoKey]*valueIndex
	keys     map[keyID]*valueIndex
	selected map[stepFrom]sequence
	regexps  map[regexpKey]*regexp.Regexp
}

// NewRun starts a run on a document.
func NewRun(tree *Tree) *Run {
	size := len(tree.doc.Source)
	return &Run{
		tree: tree, now: time.Now(),
		maxSteps: baseSteps + stepsPerNode*int64(tree.doc.Len()), maxItems: baseItems + size/2,
		maxText: baseText + 2*size,
		values:  map[memoKey]memo{}, locals: map[*Variable]localValue{}, indexes: map[memoKey]*valueIndex{},
		keys: map[keyID]*valueIndex{}, selected: map[stepFrom]sequence{}, regexps: map[regexpKey]*regexp.Regexp{},
	}
}

// A focus is the context item, with its position among those being processed.
type focus struct {
	item           Item
	position, size int
}

func at(item Item) focus { return focus{item, 1, 1} }

func (r *Run) start(node Item, version1 bool) focus {
	r.current, r.version1, r.bound = node, version1, r.bound[:0]
	return at(node)
}

// Test returns the effective boolean value of an expression at a node, which is also the value of current().
func (r *Run) Test(e *Expr, node Item) (holds bool, err error) {
	defer catch(&err)
	return r.test(e.term, r.start(node, e.version1)), nil
}

// Text returns the value as xsl:value-of writes it: the first item in XPath 1.0, or else all, with spaces between.
func (r *Run) Text(e *Expr, node Item) (text string, err error) {
	defer catch(&err)
	items := r.eval(e.term, r.start(node, e.version1))
	if e.version1 && len(items) > 1 {
		items = items[:1]
	}
	return r.join(items, " "), nil
}

// Select returns the first node in the value of an expression, if there is one.
func (r *Run) Select(e *Expr, node Item) (first Item, found bool, err error) {
	defer catch(&err)
	for _, item := range r.eval(e.term, r.start(node, e.version1)) {
		if item.kind == nodeKind {
			return item, true, nil
		}
	}
	return Item{}, false, nil
}

func (r *Run) eval(t term, f focus) sequence {
	r.spend(1)
	return t.expr.eval(r, f)
}

// test returns the effective boolean value, without collecting nodes where one is enough.
func (r *Run) test(t term, f focus) bool {
	if quick, ok := t.expr.(tester); ok && t.typ == nodesType {
		r.spend(1)
		return quick.exists(r, f)
	}
	return truth(r.eval(t, f))
}

// evalAt evaluates an expression that was compiled on its own, with node as both the context and current().
func (r *Run) evalAt(t term, node Item) sequence {
	current, bound := r.current, r.bound
	defer func() { r.current, r.bound = current, bound }()
	r.current, r.bound = node, nil
	return r.eval(t, at(node))
}

func (r *Run) spend(steps int) {
	if r.steps += int64(steps); r.steps > r.maxSteps {
		r.giveUp()
	}
}

func (r *Run) giveUp() {
	panic(failure{fmt.Errorf("%w (%d million steps)", ErrTooMuchWork, r.maxSteps/1e6)})
}

func (r *Run) limitItems(count int) {
	if count > r.maxItems {
		fail("a sequence is longer than the limit of %d items", r.maxItems)
	}
}

func (r *Run) limitText(length int) {
	if length > r.maxText {
		fail("a string is longer than the limit of %d MB", r.maxText>>20)
	}
}

func (r *Run) extend(items, more sequence) sequence {
	r.spend(len(more))
	r.limitItems(len(items) + len(more))
	return append(items, more...)
}

func (r *Run) join(items sequence, separator string) string {
	if len(items) == 1 {
		return r.text(items[0])
	}
	var b strings.Builder
	for i, item := range items {
		if i > 0 {
			r.spend(len(separator) / bytesPerStep)
			b.WriteString(separator)
		}
		b.WriteString(r.text(item))
		r.limitText(b.Len())
	}
	return b.String()
}
