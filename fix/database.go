package fix

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit"
)

// databaseRules are the rules that have a repair for a Toolkit database.
var databaseRules = []string{
	"migration-stops", "migration-rejected", "migration-descendants-skipped", "migration-lookup-variants",
	"toolkit-broken-link",
}

var dumpEnding = regexp.MustCompile(`(?i)(\.sql)?(\.gz)?$`)

const scriptEnding = ".repairs.sql"

func scriptName(dumpName string) string {
	return dumpEnding.ReplaceAllString(dumpName, "") + scriptEnding
}

// fixDatabase writes, in place of a copy of a Toolkit dump, the SQL that mends its database.
func (x *Fixer) fixDatabase(in check.Input) *Result {
	result := x.unchanged(in, nil)
	db, err := readDump(in, x.target.Encoding)
	if err != nil {
		result.Err = fmt.Errorf("cannot read %s: %w", in.Path, err)
		return result
	}
	repairs, left := db.Repairs(cmp.Or(x.options.Check.Today, time.Now()))
	var made []toolkit.Repair
	for _, repair := range repairs {
		if change, wanted := x.changeOf(repair, result); wanted {
			made = append(made, repair)
			result.Changes = append(result.Changes, change)
		} else {
			left = append(left, repair.Finding)
		}
	}
	// A link to a deleted record is two findings, with one repair.
	result.Changes = slices.CompactFunc(result.Changes, func(a, b finding.Change) bool { return a.After == b.After })
	slices.SortStableFunc(result.Changes, func(a, b finding.Change) int { return a.Line - b.Line })

	var remaining remainders
	for _, f := range left {
		if f.Severity == finding.Error { // the Toolkit's own complaints do not hinder the migration
			continue
		}
		remaining.add(f.Rule, f.Severity, "", func() finding.Finding {
			f.Message = aboutRecord(f, f.Message)
			return f
		})
	}
	result.Remaining = remaining
	result.Name = scriptName(in.Rel)
	result.Script, result.Output = true, string(toolkit.Script(made))
	return result
}

func readDump(in check.Input, encoding string) (*toolkit.Database, error) {
	file, err := in.Open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return toolkit.Dump.ReadAs(file, encoding)
}

// changeOf describes a repair for the log, and reports whether the options and the answers allow it.
func (x *Fixer) changeOf(repair toolkit.Repair, result *Result) (change finding.Change, wanted bool) {
	f := repair.Finding
	change = finding.Change{
		Line: f.Line, Rule: f.Rule, Message: repair.Summary, Certainty: finding.Certain,
		Before: aboutRecord(f, f.Message), After: strings.Join(repair.SQL, "\n"),
	}
	if repair.Inferred {
		change.Certainty, change.Key = finding.Inferred, result.asker.ChangeKey(f.Rule, f.Record, f.Message)
	}
	overruled := repair.Inferred && result.asker.Overruled(change.Key)
	return change, !x.repairs.Off[f.Rule] && !overruled
}

func aboutRecord(f finding.Finding, message string) string {
	if f.Record == "" {
		return message
	}
	return fmt.Sprintf("%s (%s): %s", f.Record, f.RecordLabel, message)
}
