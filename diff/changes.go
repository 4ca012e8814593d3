package diff

import (
	"fmt"

	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/model"
)

// A treeComparer lists the differences between two versions of a tree, in the order of the new one.
type treeComparer struct {
	matcher
	fields  fieldComparer
	changes []Change
	same    int
}

// A version is a tree, and the way to its lines.
type version struct {
	tree tree
	line func(model.Origin) int
}

func compareTrees(before, after version, ignore *ignoreList) (changes []Change, same int) {
	c := treeComparer{
		matcher: matchTrees(before.tree, after.tree, ignore),
		fields:  fieldComparer{ignore: ignore, oldLine: before.line, newLine: after.line},
	}
	c.paired(before.tree[0], after.tree[0], false)
	return c.changes, c.same
}

func (c *treeComparer) paired(before, after *node, moved bool) {
	var fields []FieldChange
	if before.content != after.content {
		fields = c.fields.compareRecords(before.record, after.record)
	}
	if moved || len(fields) > 0 {
		change := after.change(Changed)
		change.OldLine, change.Fields = before.line, fields
		if moved {
			change.Kind, change.From, change.To = Moved, before.place(), after.place()
		}
		c.changes = append(c.changes, change)
	} else {
		c.same++
	}
	if len(before.children)+len(after.children) == 0 {
		return
	}

	siblings := c.siblings(before, after)
	next := 0 // of after's children, among which are those that come from other parents
	arrivalsUpTo := func(position int) {
		for ; next < position; next++ {
			c.arrived(after.children[next])
		}
		next++
	}
	siblings.Merge(func(x, y int, moved bool) {
		if y == align.None {
			c.removed(siblings.Before[x])
			return
		}
		arrivalsUpTo(siblings.After[y].position)
		if x == align.None {
			c.arrived(siblings.After[y])
		} else {
			c.paired(siblings.Before[x], siblings.After[y], moved)
		}
	})
	arrivalsUpTo(len(after.children))
}

// arrived reports a component that its parent did not have before.
func (c *treeComparer) arrived(n *node) {
	if i := c.ToBefore[n.index]; i != align.None {
		c.paired(c.Before[i], n, true)
		return
	}
	c.changes = append(c.changes, n.change(Added))
	for _, child := range n.children {
		c.arrived(child)
	}
}

// removed reports a component and those below it, unless they have moved: then they are reported where they arrive.
func (c *treeComparer) removed(n *node) {
	if c.ToAfter[n.index] != align.None {
		return
	}
	c.changes = append(c.changes, n.change(Removed))
	for _, child := range n.children {
		c.removed(child)
	}
}

func (n *node) change(kind Kind) Change {
	change := Change{Kind: kind, RecordType: n.record.RecordType(), Breadcrumb: n.breadcrumb(), NewLine: n.line}
	if kind == Removed {
		change.OldLine, change.NewLine = n.line, 0
	}
	return change
}

// place says where a component stands.
func (n *node) place() string {
	at := position(n.position, len(n.parent.children))
	if n.parent.parent == nil {
		return at + " at the top level"
	}
	return fmt.Sprintf("%s in %s", at, n.parent.breadcrumb())
}
