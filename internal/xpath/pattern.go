package xpath

import "slices"

// A Pattern is the context of a rule: an expression that is tested from a node upwards, as XSLT's match is.
type Pattern struct {
	branches []branch
	version1 bool
}

// A branch is one side of a union. It has steps, or else a selection.
type branch struct {
	steps  []*step
	rooted bool
	// selection gives every match in a document. It serves the forms that cannot be read from right to left, such as
	// id('a')/b and (a|b)/c.
	selection term
}

// CompilePattern parses a pattern.
func CompilePattern(source string, env *Env) (compiled *Pattern, err error) {
	defer catch(&err)
	p := newParser(source, env)
	p.inPattern = true
	return &Pattern{p.branches(nil, p.whole()), env.Version1}, nil
}

func (p *parser) branches(found []branch, t term) []branch {
	if c, ok := t.bare().expr.(*combination); ok && c.operator == "union" {
		return p.branches(p.branches(found, c.left), c.right)
	}
	var b branch
	if b.flatten(t) {
		return append(found, b)
	}
	if t.typ != nodesType {
		fail("a context has to select nodes")
	}
	if t.uses&usesCurrent != 0 {
		fail("current() is not supported in a context of this form")
	}
	start := rootTerm
	if !t.invariant() {
		start = p.join(start, (&step{axis: descendantOrSelfAxis, name: Name{Type: AnyNode}}).term())
	}
	return append(found, branch{selection: p.join(start, t)})
}

func (b *branch) flatten(t term) bool {
	switch e := t.bare().expr.(type) {
	case *path:
		return b.flatten(e.left) && b.flatten(e.right)
	case *step:
		b.steps = append(b.steps, e)
		return e.axis <= descendantOrSelfAxis
	case root:
		b.rooted = true
		return len(b.steps) == 0
	}
	return false
}

// Targets returns the tests of which every matching node passes at least one.
func (p *Pattern) Targets() []Name {
	var targets []Name
	for _, b := range p.branches {
		switch {
		case len(b.steps) > 0:
			targets = append(targets, b.steps[len(b.steps)-1].name)
		case b.rooted:
			targets = append(targets, Name{Type: Document})
		default:
			targets = appendTargets(targets, b.selection)
		}
	}
	return targets
}

func appendTargets(targets []Name, t term) []Name {
	switch e := t.bare().expr.(type) {
	case *step:
		return append(targets, e.name)
	case *filter:
		return appendTargets(targets, e.base)
	case *path:
		return appendTargets(targets, e.right)
	case *combination:
		return appendTargets(appendTargets(targets, e.left), e.right)
	}
	return append(targets, Name{Type: AnyNode})
}

// Names returns the tests of all the pattern's steps, leaving out those inside predicates.
func (p *Pattern) Names() (names []Name) {
	for _, b := range p.branches {
		for _, s := range b.steps {
			names = append(names, s.name)
		}
		names = appendNames(names, b.selection)
	}
	return names
}

func appendNames(names []Name, t term) []Name {
	switch e := t.bare().expr.(type) {
	case *step:
		return append(names, e.name)
	case *filter:
		return appendNames(names, e.base)
	case *path:
		return appendNames(appendNames(names, e.left), e.right)
	case *combination:
		return appendNames(appendNames(names, e.left), e.right)
	}
	return names
}

// Matches reports whether a node matches a pattern.
func (r *Run) Matches(p *Pattern, node Item) (matches bool, err error) {
	defer catch(&err)
	r.start(node, p.version1)
	return p.matches(r, node), nil
}

func (p *Pattern) matches(r *Run, n Item) bool {
	for i := range p.branches {
		b := &p.branches[i]
		if b.selection.expr == nil && b.reaches(r, b.steps, n) ||
			b.selection.expr != nil && r.eval(b.selection, at(n)).holds(n) {
			return true
		}
	}
	return false
}

// reaches reports whether steps lead to n from a node where the branch may start.
func (b *branch) reaches(r *Run, steps []*step, n Item) bool {
	if len(steps) == 0 {
		return !b.rooted || n.nodeType() == Document
	}
	r.spend(1)
	s, before := steps[len(steps)-1], steps[:len(steps)-1]
	if !s.name.matches(n) {
		return false
	}
	// Predicates come last, so that they are evaluated only at nodes that the path leads to.
	if (s.axis == selfAxis || s.axis == descendantOrSelfAxis) && b.reaches(r, before, n) && s.selects(r, n, n) {
		return true
	}
	if s.axis == selfAxis || (s.axis == attributeAxis) != (n.slot != 0) {
		return false
	}
	if s.axis == descendantAxis && len(before) == 0 && len(s.predicates) == 0 {
		return n.index != 0 && s.admits(r, n) // the leading // of //name holds for every node
	}
	for from, found := n.parent(); found; from, found = from.parent() {
		if b.reaches(r, before, from) && s.selects(r, from, n) {
			return true
		}
		if s.axis == childAxis || s.axis == attributeAxis {
			break
		}
	}
	return false
}

type stepFrom struct {
	step  *step
	tree  *Tree
	index uint32
}

// selects reports whether n, which lies on the step's axis, passes its predicates.
func (s *step) selects(r *Run, from, n Item) bool {
	if len(s.predicates) == 0 {
		return s.admits(r, n)
	}
	varies := func(t term) bool { return t.uses&usesCurrent != 0 }
	if from.slot != 0 || from.Node().Limit()-int(from.index) < shortScan ||
		slices.ContainsFunc(s.conditions, varies) || slices.ContainsFunc(s.predicates, varies) {
		return s.appendTo(nil, r, from).holds(n)
	}
	// A position depends on the siblings, so they are all settled at once.
	key := stepFrom{s, from.tree, from.index}
	nodes, known := r.selected[key]
	if !known {
		nodes = slices.Clone(s.appendTo(nil, r, from))
		r.selected[key] = nodes
	}
	return nodes.holds(n)
}
