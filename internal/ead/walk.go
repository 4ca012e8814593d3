package ead

import (
	"iter"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// FirstElement returns the first element directly inside parent.
func FirstElement(parent ead2002.Node) ead2002.Node {
	for n := range parent.Elements() {
		return n
	}
	return ead2002.Node{}
}

// LastOf returns the last of some nodes.
func LastOf(nodes iter.Seq[ead2002.Node]) (last ead2002.Node) {
	for n := range nodes {
		last = n
	}
	return last
}

// Named yields the elements of one name directly inside parent.
func Named(parent ead2002.Node, name string) iter.Seq[ead2002.Node] {
	return func(yield func(ead2002.Node) bool) {
		for n := range parent.Elements() {
			if n.Name() == name && !yield(n) {
				return
			}
		}
	}
}

// Within yields n and the nodes inside it, but for the nodes that skip is true of and all inside those.
func Within(n ead2002.Node, skip func(ead2002.Node) bool) iter.Seq[ead2002.Node] {
	return func(yield func(ead2002.Node) bool) {
		for i := n.Index(); n.Exists() && i < n.Limit(); i++ {
			if inside := n.Document().Node(i); skip != nil && skip(inside) {
				i = inside.Limit() - 1
			} else if !yield(inside) {
				return
			}
		}
	}
}

// Holds reports whether the test is true of n or of a node inside it.
func Holds(n ead2002.Node, test func(ead2002.Node) bool) bool {
	for inside := range Within(n, nil) {
		if test(inside) {
			return true
		}
	}
	return false
}

// Outermost returns the outermost node that passes the test, among n and those around it inside its unit.
func Outermost(n ead2002.Node, test func(ead2002.Node) bool) (found ead2002.Node) {
	for ; n.Exists() && !IsUnit(n); n = n.Parent() {
		if test(n) {
			found = n
		}
	}
	return found
}

// ElementBeside returns the nearest element that steps from n lead to.
func ElementBeside(n ead2002.Node, step func(ead2002.Node) ead2002.Node) ead2002.Node {
	for n = step(n); n.Exists() && n.Kind() != ead2002.ElementNode; {
		n = step(n)
	}
	return n
}

// FindingAid returns the <ead> that n is or lies in.
func FindingAid(n ead2002.Node) ead2002.Node {
	if n.Name() == "ead" {
		return n
	}
	return n.Ancestor("ead")
}

// Unit returns the component or <archdesc> that n is or lies in, or the zero Node.
func Unit(n ead2002.Node) ead2002.Node {
	for n.Exists() && !n.IsComponent() && n.Name() != "archdesc" {
		n = n.Parent()
	}
	return n
}

// UnitOf returns the component or collection that n describes. For the header that is the collection.
func UnitOf(n ead2002.Node) ead2002.Node {
	if unit := Unit(n); unit.Exists() {
		return unit
	}
	return FindingAid(n).Child("archdesc")
}

// FirstFilled returns the first element of that name in parent that is not blank.
func FirstFilled(parent ead2002.Node, name string) ead2002.Node {
	for n := range parent.Elements() {
		if n.Name() == name && !n.Blank() {
			return n
		}
	}
	return ead2002.Node{}
}

// FirstWorded returns the first element of that name in parent whose words may be copied to a place.
func FirstWorded(parent ead2002.Node, name string, place ead2002.Node) ead2002.Node {
	for n := range Named(parent, name) {
		if VisibleFrom(n, place) && prose.HasWords(PublicText(n)) {
			return n
		}
	}
	return ead2002.Node{}
}

// HasLooseText reports whether any text stands directly inside n.
func HasLooseText(n ead2002.Node) bool {
	for child := range n.Children() {
		if child.Kind() == ead2002.TextNode && !child.Blank() {
			return true
		}
	}
	return false
}
