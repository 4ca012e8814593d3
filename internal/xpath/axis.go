package xpath

import "slices"

type axis uint8

const (
	childAxis axis = iota
	attributeAxis
	selfAxis
	descendantAxis
	descendantOrSelfAxis
	namespaceAxis
	followingSiblingAxis
	followingAxis
	parentAxis // the reverse axes begin here
	ancestorAxis
	ancestorOrSelfAxis
	precedingSiblingAxis
	precedingAxis
)

var axes = map[string]axis{
	"child": childAxis, "attribute": attributeAxis, "self": selfAxis, "descendant": descendantAxis,
	"descendant-or-self": descendantOrSelfAxis, "namespace": namespaceAxis, "following-sibling": followingSiblingAxis,
	"following": followingAxis, "parent": parentAxis, "ancestor": ancestorAxis, "ancestor-or-self": ancestorOrSelfAxis,
	"preceding-sibling": precedingSiblingAxis, "preceding": precedingAxis,
}

// A Name is the test that a step makes of a node's type and name.
type Name struct {
	Type        NodeType
	Local       string // empty for any
	Namespace   string
	InNamespace bool // whether Namespace is tested
}

func (t *Name) matches(n Item) bool {
	return (t.Type == AnyNode || t.Type == n.nodeType()) &&
		(t.Local == "" || t.Local == n.localName()) &&
		(!t.InNamespace || t.Namespace == n.namespaceName())
}

// A walk offers the nodes that pass a name test to visit, until that returns false.
type walk struct {
	run   *Run
	name  *Name
	visit func(Item) bool
}

func (w *walk) offer(n Item) (more bool) {
	w.run.spend(1)
	return !w.name.matches(n) || w.visit(n)
}

// along walks an axis in its own direction: a reverse axis gives the nearest node first.
func (w *walk) along(a axis, from Item) {
	includesSelf := a == selfAxis || a == descendantOrSelfAxis || a == ancestorOrSelfAxis
	if includesSelf && !w.offer(from) {
		return
	}
	tree, node := from.tree, from.Node()
	limit := node.Limit()
	if from.slot != 0 {
		limit = node.Index() + 1 // an attribute has no children, and its element's follow it
	}
	switch a {
	case childAxis:
		w.siblings(tree, node.Index()+1, limit)
	case descendantAxis, descendantOrSelfAxis:
		w.forwards(tree, node.Index()+1, limit)
	case followingAxis:
		w.forwards(tree, limit, tree.doc.Len())
	case precedingAxis:
		w.preceding(tree, node.Index())
	case parentAxis, ancestorAxis, ancestorOrSelfAxis:
		for n, found := from.parent(); found && w.offer(n) && a != parentAxis; {
			n, found = n.parent()
		}
	default:
		if from.slot == 0 {
			w.beside(a, from)
		}
	}
}

// beside walks the axes that are empty for an attribute or a namespace node.
func (w *walk) beside(a axis, from Item) {
	node := from.Node()
	switch a {
	case attributeAxis:
		for i := range node.AttrCount() {
			if !node.AttrAt(i).DeclaresNamespace() && !w.offer(from.Attribute(i)) {
				return
			}
		}
	case namespaceAxis:
		if from.nodeType() != Element {
			return
		}
		for _, n := range w.run.namespaces(from) {
			if !w.offer(n) {
				return
			}
		}
	case followingSiblingAxis:
		w.siblings(from.tree, node.Limit(), node.Parent().Limit())
	case precedingSiblingAxis:
		for n := node.Previous(); n.Exists() && w.offer(from.tree.Item(n.Index())); {
			n = n.Previous()
		}
	}
}

func (w *walk) siblings(tree *Tree, first, limit int) {
	for i := first; i < limit && w.offer(tree.Item(i)); {
		i = tree.doc.Node(i).Limit()
	}
}

// shortScan is the number of nodes that it is quicker to look through than to find in the index of names.
const shortScan = 32

func (w *walk) indexed(nodes int) bool {
	return nodes > shortScan && w.name.Type == Element && w.name.Local != ""
}

func (w *walk) forwards(tree *Tree, first, limit int) {
	if !w.indexed(limit - first) {
		for i := first; i < limit && w.offer(tree.Item(i)); {
			i++
		}
		return
	}
	named := tree.named(w.name.Local)
	start, _ := slices.BinarySearch(named, uint32(first))
	for _, i := range named[start:] {
		if int(i) >= limit || !w.offer(tree.Item(int(i))) {
			return
		}
	}
}

func (w *walk) preceding(tree *Tree, from int) {
	offer := func(i int) bool {
		w.run.spend(1)
		return tree.doc.Node(i).Limit() > from || w.offer(tree.Item(i)) // an ancestor does not precede
	}
	if !w.indexed(from) {
		for i := from - 1; i > 0 && offer(i); {
			i--
		}
		return
	}
	named := tree.named(w.name.Local)
	end, _ := slices.BinarySearch(named, uint32(from))
	for i := end - 1; i >= 0 && offer(int(named[i])); {
		i--
	}
}
