package records

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
)

// A Report gathers findings and gives them their places.
type Report struct {
	DB      *Database
	General []finding.Finding // about the whole input
	placed  []placedFinding
}

// A Repair is the one safe remedy for a finding.
type Repair struct {
	Summary  string   // what it does, in a sentence or two
	SQL      []string // whole statements
	Inferred bool     // it rests on a reading that a person may want to check
}

// A placedFinding is small, because a large database can have very many.
type placedFinding struct {
	at      Row
	rule    *finding.Rule
	message string
	repair  *Repair
}

// Merge adds the findings of another report.
func (r *Report) Merge(other *Report) {
	r.General = append(r.General, other.General...)
	r.placed = append(r.placed, other.placed...)
}

// Add records a finding about a row. The repair may be nil.
func (r *Report) Add(at Row, rule *finding.Rule, message string, repair *Repair) {
	r.placed = append(r.placed, placedFinding{at, rule, message, repair})
}

// Sorted yields the findings about the whole input, and then the others by table and primary key, each with its
// repair or nil.
func (r *Report) Sorted() iter.Seq2[finding.Finding, *Repair] {
	slices.SortStableFunc(r.placed, func(a, b placedFinding) int {
		return cmp.Or(a.at.Store.rank-b.at.Store.rank, cmp.Compare(a.at.ID, b.at.ID),
			cmp.Compare(b.rule.Severity, a.rule.Severity))
	})
	return func(yield func(finding.Finding, *Repair) bool) {
		for _, f := range r.General {
			if !yield(f, nil) {
				return
			}
		}
		var key, label string
		first := 0 // of this row's findings
		for i, p := range r.placed {
			if i == 0 || p.at != r.placed[first].at {
				first, key, label = i, p.at.Key(), r.DB.labelOf(p.at)
			}
			if slices.ContainsFunc(r.placed[first:i], p.repeats) { // a row that has two owners is migrated twice
				continue
			}
			f := finding.Finding{
				Rule: p.rule.Name, Severity: p.rule.Severity, Message: p.message, Remedy: p.rule.Remedy,
				Record: key, RecordLabel: label, Line: int(p.at.Line),
			}
			if !yield(f, p.repair) {
				return
			}
		}
	}
}

func (p placedFinding) repeats(other placedFinding) bool {
	return p.rule == other.rule && p.message == other.message
}

func (db *Database) labelOf(at Row) string { return db.Tables[at.Store.rank].labelOf(db, at.ID) }

// Mention names another record in a message.
func (db *Database) Mention(other Row) string {
	if db.Imported {
		return fmt.Sprintf("%s (line %d)", db.labelOf(other), other.Line)
	}
	if _, found := other.Store.Find(other.ID); !found {
		return other.Key()
	}
	return fmt.Sprintf("%s (%s)", db.labelOf(other), other.Key())
}
