package migration

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
)

// inHashOrder puts rows, which come by primary key, in the order in which the migrator takes them out of a Java
// HashSet. That is the order of the set's buckets, and a row's bucket is given by the last bits of its key.
func inHashOrder[T interface{ Place() *records.Row }](rows []T) []T {
	buckets := uint32(16)
	for len(rows) > int(buckets/4*3) {
		buckets *= 2
	}
	bucket := func(r T) uint32 {
		hash := uint32(r.Place().ID)
		return (hash ^ hash>>16) % buckets
	}
	slices.SortStableFunc(rows, func(a, b T) int { return cmp.Compare(bucket(a), bucket(b)) })
	return rows
}

// A sequencedRow has a place among its siblings.
type sequencedRow interface {
	Place() *records.Row
	Sequence() *records.Sequenced
}

func bySequence[T sequencedRow](a, b T) int {
	return cmp.Compare(a.Sequence().SequenceNumber.N, b.Sequence().SequenceNumber.N)
}

// inSequence sorts rows by sequence number, the oldest first among equals.
func inSequence[T sequencedRow](rows []T) []T {
	slices.SortStableFunc(rows, bySequence)
	return rows
}

// ignoringSequence is inHashOrder for rows whose order people see. It reports at their owner if the order changes.
func ignoringSequence[T sequencedRow](m *migrator, owner records.Row, what string, rows []T) []T {
	if !slices.IsSortedFunc(inHashOrder(rows), bySequence) {
		m.report(owner, ruleReordered, "Its %d %s arrive in another order than they have in the Toolkit.",
			len(rows), what)
	}
	return rows
}

// onePerSequence keeps one row for each sequence number, as the migrator's sorted sets do.
func onePerSequence[T sequencedRow](m *migrator, rows []T) []T {
	kept := rows[:0]
	for _, r := range inSequence(rows) {
		if len(kept) == 0 || bySequence(kept[len(kept)-1], r) != 0 {
			kept = append(kept, r)
			continue
		}
		m.report(*r.Place(), ruleCollapsed, "This is not copied, because it has the same sequence number, %v, as %s.",
			r.Sequence().SequenceNumber, m.db.Mention(*kept[len(kept)-1].Place()))
	}
	return kept
}
