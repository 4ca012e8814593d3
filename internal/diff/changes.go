package diff

import (
	"fmt"
	"reflect"
	"slices"
)

// A treeComparer lists the differences between two versions of a tree, in the order of the new one.
type treeComparer struct {
	matcher
	oldFile, newFile *file
	changes          []Change
	same             int
}

func compareTrees(before, after unit, top *field) (changes []Change, same int) {
	if before.tree[0].treeSum() == after.tree[0].treeSum() {
		return nil, len(after.tree)
	}
	c := treeComparer{matcher: matchTrees(before.tree, after.tree, top), oldFile: before.file, newFile: after.file}
	c.paired(before.tree[0], after.tree[0], false)
	return c.changes, c.same
}

func (c *treeComparer) paired(before, after *node, moved bool) {
	fields := c.compareRecords(before, after)
	if moved || len(fields) > 0 {
		change := Change{
			Kind: Changed, RecordType: after.record.RecordType(), Breadcrumb: after.breadcrumb(), Fields: fields,
			OldLine: c.oldFile.lineOf(before), NewLine: c.newFile.lineOf(after),
		}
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
	siblings.merge(func(x, y int, moved bool) {
		if y == none {
			c.removed(siblings.before[x])
			return
		}
		arrivalsUpTo(siblings.after[y].position)
		if x == none {
			c.arrived(siblings.after[y])
		} else {
			c.paired(siblings.before[x], siblings.after[y], moved)
		}
	})
	arrivalsUpTo(len(after.children))
}

// arrived reports a component that its parent did not have before.
func (c *treeComparer) arrived(n *node) {
	if i := c.toBefore[n.index]; i != none {
		c.paired(c.before[i], n, true)
		return
	}
	c.changes = append(c.changes, Change{Kind: Added, RecordType: n.record.RecordType(), Breadcrumb: n.breadcrumb(), NewLine: c.newFile.lineOf(n)})
	for _, child := range n.children {
		c.arrived(child)
	}
}

// removed reports a component and those below it, unless they have moved: then they are reported where they arrive.
func (c *treeComparer) removed(n *node) {
	if c.toAfter[n.index] != none {
		return
	}
	c.changes = append(c.changes, Change{Kind: Removed, RecordType: n.record.RecordType(), Breadcrumb: n.breadcrumb(), OldLine: c.oldFile.lineOf(n)})
	for _, child := range n.children {
		c.removed(child)
	}
}

func (c *treeComparer) compareRecords(before, after *node) []FieldChange {
	if before.sum == after.sum {
		return nil
	}
	whole := func(n *node) part {
		return part{value: reflect.ValueOf(n.record), field: c.top, origin: n.record.Identity().Origin}
	}
	fields := fieldComparer{oldLine: c.oldFile.records.Line, newLine: c.newFile.records.Line}
	fields.compareParts(whole(before), whole(after), "")
	return slices.DeleteFunc(fields.changes, func(f FieldChange) bool { return madeByExport(before.record, after.record, f) })
}

// place says where a component stands.
func (n *node) place() string {
	at := position(n.position, len(n.parent.children))
	if n.parent.parent == nil {
		return at + " at the top level"
	}
	return fmt.Sprintf("%s in %s", at, n.parent.breadcrumb())
}
