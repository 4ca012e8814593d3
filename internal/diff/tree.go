package diff

import (
	"reflect"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// A node is a record in a tree.
type node struct {
	record   model.Record
	parent   *node
	series   *node // the highest component above it, or itself
	children []*node
	index    int // in its tree
	position int // among its siblings

	sum         uint64 // of the record; never zero
	childrenSum uint64 // of all that lies below it, in order
}

// A tree is a record that stands alone, and then all components below it in the order of the source.
type tree []*node

// plant makes a tree of a record and the components that it has by their parents.
func plant(root model.Record, below map[model.Record][]model.Record, top *field, s summer) (t tree) {
	var grow func(model.Record, *node, int) *node
	grow = func(record model.Record, parent *node, position int) *node {
		n := &node{record: record, parent: parent, index: len(t), position: position}
		n.sum = recordSum(s.sum(reflect.ValueOf(record), top))
		if n.series = n; parent != nil && parent.parent != nil {
			n.series = parent.series
		}
		t = append(t, n)
		children := below[record]
		n.children = make([]*node, len(children))
		for i, child := range children {
			n.children[i] = grow(child, n, i)
			n.childrenSum = mix(n.childrenSum, n.children[i].treeSum())
		}
		return n
	}
	grow(root, nil, 0)
	return t
}

func (n *node) ownSum() uint64  { return n.sum }
func (n *node) treeSum() uint64 { return mix(n.sum, n.childrenSum) }

// component returns the node's record, or an empty component at the top of a tree.
func (n *node) component() *model.Component {
	if c, ok := n.record.(*model.Component); ok {
		return c
	}
	return &noComponent
}

var noComponent model.Component

// The limits of a breadcrumb, which keep the output linear however deep the tree is.
const (
	maxCrumbs      = 8
	maxCrumbLength = 80
)

// breadcrumb names a component by the way down to it, and any other record by itself.
func (n *node) breadcrumb() string {
	crumbs := []string{n.crumb()}
	for above := n.parent; above != nil && above.parent != nil; above = above.parent {
		if len(crumbs) == maxCrumbs-1 && above != n.series {
			crumbs = append(crumbs, "…", n.series.crumb())
			break
		}
		crumbs = append(crumbs, above.crumb())
	}
	slices.Reverse(crumbs)
	return strings.Join(crumbs, " > ")
}

func (n *node) crumb() string { return describe.Shorten(describe.Record(n.record), maxCrumbLength) }

// recordSum keeps the sum of an empty record from being zero, which would pair it with nothing.
func recordSum(sum uint64) uint64 { return max(sum, 1) }
