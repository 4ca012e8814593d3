package xpath

import "slices"

// A step is an axis, a name test and predicates.
type step struct {
	axis       axis
	name       Name
	conditions []term // the leading predicates that take no notice of position, tested as nodes are met
	predicates []term // the rest
	enough     int    // where the first of the rest is a number, no node after that one is needed
}

func (s *step) add(predicate term) {
	if len(s.predicates) == 0 {
		if !predicate.positional() {
			s.conditions = append(s.conditions, predicate)
			return
		}
		if n, ok := predicate.constant(); ok && len(n) == 1 && n[0].kind.numeric() && n[0].num >= 1 &&
			n[0].num <= baseItems {
			s.enough = int(n[0].num)
		}
	}
	s.predicates = append(s.predicates, predicate)
}

func (s *step) admits(r *Run, n Item) bool {
	for _, condition := range s.conditions {
		if !r.test(condition, at(n)) {
			return false
		}
	}
	return true
}

// appendTo adds the nodes that the step selects, in document order.
func (s *step) appendTo(nodes sequence, r *Run, from Item) sequence {
	start := len(nodes)
	w := walk{r, &s.name, func(n Item) bool {
		if !s.admits(r, n) {
			return true
		}
		nodes = append(nodes, n)
		return len(nodes)-start != s.enough
	}}
	w.along(s.axis, r.node(from))
	for _, predicate := range s.predicates {
		nodes = r.appendKept(nodes[:start], nodes[start:], predicate)
	}
	if s.axis >= parentAxis {
		slices.Reverse(nodes[start:])
	}
	return nodes
}

func (s *step) eval(r *Run, f focus) sequence { return s.appendTo(nil, r, f.item) }

func (s *step) exists(r *Run, f focus) bool {
	return s.some(r, f.item, func(Item) bool { return true })
}

// some reports whether the step selects a node that is wanted.
func (s *step) some(r *Run, from Item, wanted func(Item) bool) (found bool) {
	if len(s.predicates) > 0 {
		return slices.ContainsFunc(s.appendTo(nil, r, from), wanted)
	}
	w := walk{r, &s.name, func(n Item) bool {
		found = s.admits(r, n) && wanted(n)
		return !found
	}}
	w.along(s.axis, r.node(from))
	return found
}

// appendKept adds the items that pass a predicate. kept may end where items begins.
func (r *Run) appendKept(kept, items sequence, predicate term) sequence {
	for i, item := range items {
		if r.passes(predicate, focus{item, i + 1, len(items)}) {
			kept = append(kept, item)
		}
	}
	return kept
}

func (r *Run) passes(predicate term, f focus) bool {
	if !predicate.positional() {
		return r.test(predicate, f)
	}
	value := r.eval(predicate, f)
	if len(value) == 1 && value[0].kind.numeric() {
		return value[0].num == float64(f.position)
	}
	return truth(value)
}

// A filter is a predicate on something other than a step.
type filter struct{ base, predicate term }

func (p *filter) eval(r *Run, f focus) sequence {
	items := r.eval(p.base, f)
	if p.predicate.typ != numberType || p.predicate.uses&usesFocus != 0 || len(items) == 0 {
		return r.appendKept(nil, items, p.predicate)
	}
	// The same number for every item: $list[$i] needs no search.
	value := r.eval(p.predicate, f)
	if len(value) != 1 {
		return r.appendKept(nil, items, p.predicate)
	}
	if n := value[0].num; n >= 1 && n <= float64(len(items)) && n == float64(int(n)) {
		return items[int(n)-1 : int(n)]
	}
	return nil
}

func (p *filter) exists(r *Run, f focus) bool {
	if _, self := p.base.expr.(contextItem); self {
		return r.passes(p.predicate, at(f.item))
	}
	return len(p.eval(r, f)) > 0
}

// A path is "left/right".
type path struct{ left, right term }

func (p *path) eval(r *Run, f focus) (results sequence) {
	items := r.eval(p.left, f)
	if s, ok := p.right.expr.(*step); ok {
		// Steps from many nodes can reach the same ones, so repeats are dropped on the way.
		tidyAt := 4096
		for _, item := range items {
			if results = s.appendTo(results, r, item); len(results) > tidyAt {
				results = r.sorted(results)
				tidyAt = max(tidyAt, 2*len(results))
			}
		}
		return r.sorted(results)
	}
	for i, item := range items {
		results = r.extend(results, r.eval(p.right, focus{r.node(item), i + 1, len(items)}))
	}
	for _, item := range results {
		if (item.kind == nodeKind) != (results[0].kind == nodeKind) {
			fail("the last step of a path gives both nodes and plain values")
		}
	}
	if len(results) > 0 && results[0].kind == nodeKind {
		return r.sorted(results)
	}
	return results
}

func (p *path) exists(r *Run, f focus) bool {
	if s, ok := p.left.expr.(*step); ok && p.right.uses&usesPosition == 0 {
		return s.some(r, f.item, func(n Item) bool { return r.test(p.right, at(n)) })
	}
	items := r.eval(p.left, f)
	for i, item := range items {
		if r.test(p.right, focus{r.node(item), i + 1, len(items)}) {
			return true
		}
	}
	return false
}
