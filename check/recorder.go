package check

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// A recorder fills in one [File] under a checker's options.
type recorder struct {
	*File
	checker *Checker
	gravest finding.Severity // of all findings, ignored ones too
	shown   visibility
	totals  map[totalKey]*Total
	last    *Total // findings of one rule tend to come in runs
}

// A totalKey has the severity too, since the assertions of one Schematron pattern share a name and may differ in it.
type totalKey struct {
	rule     string
	severity finding.Severity
}

func (c *Checker) newRecorder(path string) *recorder {
	file := &File{
		Path: path, Kind: KindUnknown, Verdict: NotChecked, Findings: []finding.Finding{}, Dropped: []Passage{},
	}
	return &recorder{File: file, checker: c, totals: map[totalKey]*Total{}}
}

// count counts a finding, and reports whether it is to be listed.
func (r *recorder) count(rule string, severity finding.Severity, fix finding.Fix) bool {
	r.gravest = max(r.gravest, severity)
	if r.last == nil || r.last.Rule != rule || r.last.Severity != severity {
		if r.checker.ignores(rule) {
			return false
		}
		r.last = r.totals[totalKey{rule, severity}]
		if r.last == nil {
			r.last = &Total{Rule: rule}
			r.totals[totalKey{rule, severity}] = r.last
		}
	}
	r.last.add(severity, fix)
	limit := r.checker.options.PerRule
	return limit <= 0 || r.last.Findings <= limit
}

func (t *Total) add(severity finding.Severity, fix finding.Fix) {
	t.Severity = max(t.Severity, severity)
	t.Findings++
	switch fix {
	case finding.FixAutomatic:
		t.Automatic++
	case finding.FixPlaceholder:
		t.Placeholder++
	}
}

func (c *Checker) ignores(rule string) bool {
	if len(c.ignored) == 0 {
		return false
	}
	return c.ignored[strings.ToLower(rule)] || c.ignored[schematronRule] && strings.HasPrefix(rule, schematronRule)
}

func (r *recorder) add(findings ...finding.Finding) {
	for _, f := range findings {
		if r.count(f.Rule, f.Severity, f.Fix) {
			r.Findings = append(r.Findings, f)
		}
	}
}

// judge gives the verdict: bad if any finding so far is as grave as limit.
func (r *recorder) judge(limit finding.Severity, good, bad Verdict) {
	r.Verdict = good
	if r.gravest >= limit {
		r.Verdict = bad
	}
}

// mapped takes the records that the input becomes.
func (r *recorder) mapped(records *Records) {
	for _, record := range records.Records {
		r.take(record, records)
	}
	if r.checker.options.KeepRecords {
		r.Records = records
	}
}

// take counts one record, and notes its unique values. records gives its line.
func (r *recorder) take(record model.Record, records *Records) {
	r.countRecord(record)
	r.stored.addMentions(record, records)
	if r.Kind != KindToolkit { // a migration is no import job
		r.stored.addUnique(record, records)
		r.meetHeadings(record, records)
	}
}

func (r *recorder) finish() *File {
	r.Creates.Agents, r.Creates.Subjects = r.stored.countAgents(), len(r.stored.subjects)
	for _, total := range r.totals {
		r.Totals = append(r.Totals, *total)
	}
	slices.SortFunc(r.Totals, func(a, b Total) int {
		return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.Findings, a.Findings),
			strings.Compare(a.Rule, b.Rule))
	})
	return r.File
}

// notChecked returns a result with one finding, which no option hides.
func notChecked(path string, f finding.Finding) *File {
	return &File{Path: path, Kind: KindUnknown, Verdict: NotChecked, Findings: []finding.Finding{f},
		Dropped: []Passage{},
		Totals:  []Total{{Rule: f.Rule, Severity: f.Severity, Findings: 1}}}
}

func lineIsOrigin(origin model.Origin) int { return int(origin) }
