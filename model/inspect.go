package model

import (
	"cmp"
	"context"
	"slices"
)

// An Inspector judges the records of one input as they come. It finds what [Validate] and [Batch.Clashes] would, and
// the values that an import would add to the controlled lists.
type Inspector struct {
	ctx     context.Context // carries the lists to the validator
	clashes *clashes
}

// NewInspector returns an inspector for an empty repository that has the given lists.
func NewInspector(lists *Lists) *Inspector {
	return &Inspector{ctx: withLists(lists), clashes: newClashes(lists)}
}

// Inspect returns a record's violations, its clashes with earlier ones included, and its uses of new list values
// in the order of their origins.
func (in *Inspector) Inspect(record Record) ([]Violation, []ListUse) {
	violations, newValues := judge(in.ctx, record)
	slices.SortStableFunc(newValues, func(a, b ListUse) int { return cmp.Compare(a.Origin, b.Origin) })
	return append(violations, in.clashes.add(record, newValues)...), newValues
}
