package model

// An Inspector judges the records of one input as they come, so that they need not be kept. It finds what [Validate]
// and [Batch.Clashes] would, and the values that an import would add to the controlled lists.
type Inspector struct {
	lists   *Lists
	walker  walker
	clashes clashes

	newValues []ListUse
	known     [64]listMember // the values found last, since a file repeats a few
}

// NewInspector returns an inspector for an empty repository that has the given lists.
func NewInspector(lists *Lists) *Inspector {
	in := &Inspector{lists: lists}
	in.walker.visit = in.lookUp
	return in
}

// Inspect returns a record's faults, its clashes with earlier ones included, and its uses of new list values.
// The uses are good until the next call.
func (in *Inspector) Inspect(record Record) ([]Violation, []ListUse) {
	in.newValues = in.newValues[:0]
	violations := in.walker.validate(record)
	return in.clashes.appendTo(violations, record, in.newValues, in.lists), in.newValues
}

func (in *Inspector) lookUp(use ListUse) {
	value := *use.Value
	slot := &in.known[(len(use.List)*7+len(value)*3+int(value[0]))%len(in.known)]
	switch member := (listMember{use.List, value}); {
	case *slot == member:
	case in.lists.Has(use.List, value):
		*slot = member
	default:
		in.newValues = append(in.newValues, use)
	}
}
