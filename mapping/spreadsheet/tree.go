package spreadsheet

import "maps"

// A tree is the importer's memory of where it is in the hierarchy. It is not brought up to date for a row that is
// rejected early, which is how children come to join the wrong parent.
type tree struct {
	depth    int          // of the last row whose depth was read
	open     map[int]*Row // the last row that was saved at each depth
	children map[*Row]int // how many each row has; nil stands for the collection

	// failed is the row at which the importer last failed, if it has saved none since. Rows deeper than failedDepth
	// are rejected.
	failed      *Row
	failedDepth int
}

// opened makes a row the parent of the deeper ones that follow.
func (t *tree) opened(row *Row) {
	if t.open == nil {
		t.open = map[int]*Row{}
	}
	maps.DeleteFunc(t.open, func(depth int, _ *Row) bool { return depth > t.depth })
	t.open[t.depth] = row
	t.failed = nil
}

// failedAt notes that the importer gave a row up.
func (t *tree) failedAt(row *Row) {
	if t.failed == nil || row.Faults[0].Cause != BelowRejected {
		t.failed = row
	}
	t.failedDepth = t.depth
}

// nextPosition returns the place of a new child among its siblings.
func (t *tree) nextPosition(parent *Row) int {
	if t.children == nil {
		t.children = map[*Row]int{}
	}
	t.children[parent]++
	return t.children[parent] - 1
}

// checkParent returns the fault of a row that lies below one that failed.
func (d *draft) checkParent() []Fault {
	t := &d.loader.tree
	if d.masked || t.failed == nil || d.Cell("hierarchy") == "" || d.Depth() <= t.failedDepth {
		return nil
	}
	return []Fault{{
		Cause: BelowRejected, Code: "hierarchy", Lost: WholeRow, Other: t.failed.Number,
		Message: "The parent archival object was not created",
	}}
}

// checkDepth returns the fault of a row's depth, and moves to that depth. A first row that is too deep ends the load.
func (d *draft) checkDepth() []Fault {
	t := &d.loader.tree
	f := Fault{Cause: BadDepth, Code: "hierarchy", Lost: WholeRow}
	if d.take("hierarchy") == "" {
		f.Message = "Missing hierachy -- must be a number greater than 0" //nolint:misspell // the importer's spelling
		return []Fault{f}
	}
	depth, before := d.Depth(), t.depth
	if !d.masked {
		t.depth = depth
	}
	switch {
	case depth < 1:
		f.Message = "Hierarchy must be greater than 0"
		return []Fault{f}
	case d.masked || depth-1 <= before:
		return nil
	}
	f.Message = "Hierarchy cannot not be more than one level deeper than the previous row"
	if before != 0 {
		return []Fault{f}
	}
	message := f.Message + ";Did you mean to start processing with an archival object selected?"
	f.Lost, f.Message = LaterRows, stoppedAt(d.Number, message)
	d.refuse(f)
	d.loader.stop(d.Number, unparsable+message)
	d.giveUp(Rejected)
	return nil
}
