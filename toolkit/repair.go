package toolkit

import (
	"slices"
	"time"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit/internal/migration"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
)

// A Repair is SQL that mends one finding.
type Repair struct {
	Finding finding.Finding
	Summary string   // what it does, in words
	SQL     []string // statements for MySQL or MariaDB
	// Inferred says that the repair rests on a reading which a person may want to check.
	Inferred bool
}

// Repairs returns the repairs of the findings that have one safe remedy, and the findings that are left for a person.
// Both take in the components that the migrator reaches only once the repairs are made. An import file has no repairs.
func (db *Database) Repairs(today time.Time) (repairs []Repair, left []finding.Finding) {
	for f, repair := range db.findings(today, migration.ForecastForRepair) {
		if repair == nil {
			left = append(left, f)
		} else {
			repairs = append(repairs, Repair{f, repair.Summary, repair.SQL, repair.Inferred})
		}
	}
	return repairs, left
}

// Script returns the repairs as one commented transaction, for an administrator to read and to run on a copy.
func Script(repairs []Repair) []byte {
	var steps []script.Step
	for _, r := range repairs {
		// A link to a deleted record is two findings, with one repair.
		if last := len(steps) - 1; last >= 0 && slices.Equal(steps[last].SQL, r.SQL) {
			steps[last].Findings = append(steps[last].Findings, r.Finding)
		} else {
			steps = append(steps, script.Step{Findings: []finding.Finding{r.Finding}, Summary: r.Summary, SQL: r.SQL})
		}
	}
	return script.Write(steps)
}
