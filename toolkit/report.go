package toolkit

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
)

// A report gathers findings and gives them their places.
type report struct {
	db       *Database
	findings []finding.Finding // about the whole input
	placed   []placedFinding
}

// A placedFinding is small, because a large database can have very many.
type placedFinding struct {
	at      row
	rule    *finding.Rule
	message string
}

func (r *report) add(at row, rule *finding.Rule, message string) {
	r.placed = append(r.placed, placedFinding{at, rule, message})
}

func (r *report) sorted() iter.Seq[finding.Finding] {
	slices.SortStableFunc(r.placed, func(a, b placedFinding) int {
		return cmp.Or(a.at.store.rank-b.at.store.rank, cmp.Compare(a.at.id, b.at.id), cmp.Compare(b.rule.Severity, a.rule.Severity))
	})
	return func(yield func(finding.Finding) bool) {
		for _, f := range r.findings {
			if !yield(f) {
				return
			}
		}
		var key, label string
		first := 0 // of this row's findings
		for i, p := range r.placed {
			if i == 0 || p.at != r.placed[first].at {
				first, key, label = i, p.at.key(), r.db.labelOf(p.at)
			}
			if slices.Contains(r.placed[first:i], p) { // a row that has two owners is migrated twice
				continue
			}
			if !yield(finding.Finding{
				Rule: p.rule.Name, Severity: p.rule.Severity, Message: p.message, Remedy: p.rule.Remedy,
				Record: key, RecordLabel: label, Line: int(p.at.line),
			}) {
				return
			}
		}
	}
}

func (db *Database) labelOf(at row) string { return db.tables[at.store.rank].labelOf(db, at.id) }

// mention names another record in a message.
func (db *Database) mention(other row) string {
	if db.imported {
		return fmt.Sprintf("%s (line %d)", db.labelOf(other), other.line)
	}
	if _, found := other.store.find(other.id); !found {
		return other.key()
	}
	return fmt.Sprintf("%s (%s)", db.labelOf(other), other.key())
}
