package diff

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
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
	line     int

	hasExportMarks bool
	id             string // of a component, as the input has it
	// The keys of the record without a component's title, of the whole record, and of all that lies below it.
	untitled, content, below string
}

// A tree is a record that stands alone, and then all components below it in the order of the source.
type tree []*node

// newTree makes a tree of a record and the components that it has by their parents.
func newTree(root model.Record, children map[model.Record][]model.Record, records *check.Records) (t tree) {
	var add func(model.Record, *node, int) *node
	add = func(record model.Record, parent *node, position int) *node {
		n := &node{record: record, parent: parent, index: len(t), position: position}
		n.line = records.Line(record.Identity().Origin)
		n.id, n.hasExportMarks = n.component().RefID, hasExportMarks(record)
		removeExportIDs(record)
		n.untitled = recordKey(record)
		n.content = n.untitled + n.component().Title
		if n.series = n; parent != nil && parent.parent != nil {
			n.series = parent.series
		}
		t = append(t, n)
		var keys []string
		for i, child := range children[record] {
			n.children = append(n.children, add(child, n, i))
			keys = append(keys, n.children[i].content, n.children[i].below)
		}
		if keys != nil {
			n.below = jsonKey(keys)
		}
		return n
	}
	add(root, nil, 0)
	return t
}

func (t tree) isExport() bool {
	return slices.ContainsFunc(t, func(n *node) bool { return n.hasExportMarks })
}

func (n *node) contentKey() string { return n.content }
func (n *node) treeKey() string    { return n.content + n.below }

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
