package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/headings"
	"github.com/aspace-preflight/preflight/model"
)

// A Job adds up the results of inputs that are to be imported together. It is not safe for concurrent use.
type Job struct {
	checker *Checker
	summary Summary // without what only the end can tell
	rules   map[totalKey]*RuleSummary

	existing map[string]bool
	first    map[model.UniqueKey]*uniqueUse
	values   map[listValue]*valueUse
	headings map[headings.Meeting]int // the place of its finding in the summary
	merges   *merges

	blockers []finding.Finding // among the first findings of the batch
	sifted   int               // how many those are
}

// NewJob starts an empty job.
func (c *Checker) NewJob() *Job {
	j := &Job{checker: c, summary: Summary{Verdicts: map[Verdict]int{}}, rules: map[totalKey]*RuleSummary{},
		existing: map[string]bool{}, first: map[model.UniqueKey]*uniqueUse{}, values: map[listValue]*valueUse{},
		headings: map[headings.Meeting]int{},
		merges:   newMerges(c.options.Site)}
	for _, identifier := range c.options.Existing {
		j.existing[existingKey(identifier)] = true
	}
	j.summary.Existing = len(c.options.Existing)
	return j
}

// Add counts a file in. The job keeps little of it, so that memory does not grow with the number of files.
func (j *Job) Add(f *File) {
	j.summary.Files++
	j.summary.Verdicts[f.Verdict]++
	if f.Verdict == Imports && slices.ContainsFunc(f.Totals, func(t Total) bool { return t.Severity == finding.Loss }) {
		j.summary.Losing++
	}
	for _, total := range f.Totals {
		sum := j.checker.ruleSummary(j.rules, totalKey{total.Rule, total.Severity})
		sum.Findings += total.Findings
		sum.Automatic += total.Automatic
		sum.Placeholder += total.Placeholder
		sum.Files++
	}
	j.summary.Creates.add(f.Creates)
	j.addMentions(f)
	j.addUnique(f)
	j.addHeadings(f)
	j.addValues(f)
}

func (c *Checker) ruleSummary(rules map[totalKey]*RuleSummary, key totalKey) *RuleSummary {
	sum := rules[key]
	if sum == nil {
		sum = &RuleSummary{Total: Total{Rule: key.rule, Severity: key.severity}}
		if rule := c.Rule(key.rule); rule != nil {
			sum.Summary = rule.Summary
		}
		rules[key] = sum
	}
	return sum
}

// Summary returns the result for the files added so far.
func (j *Job) Summary() *Summary {
	s := j.summary
	s.Verdicts = maps.Clone(s.Verdicts)
	s.Creates.Agents, s.Creates.Subjects = j.merges.count()
	s.Batch = append(append([]finding.Finding{}, s.Batch...), j.valueFindings()...)
	s.Batch = slices.DeleteFunc(s.Batch, func(f finding.Finding) bool { return j.checker.ignores(f.Rule) })
	slices.SortStableFunc(s.Batch, func(a, b finding.Finding) int { return cmp.Compare(b.Severity, a.Severity) })

	rules := map[totalKey]*RuleSummary{}
	for key, sum := range j.rules {
		rules[key] = new(*sum)
	}
	counted := map[[2]string]bool{}
	for _, f := range s.Batch {
		sum := j.checker.ruleSummary(rules, totalKey{f.Rule, f.Severity})
		sum.add(f.Severity, f.Fix)
		for _, path := range append([]string{f.Path}, f.Files...) {
			if !counted[[2]string{f.Rule, path}] {
				counted[[2]string{f.Rule, path}] = true
				sum.Files++
			}
		}
	}
	s.Rules = make([]RuleSummary, 0, len(rules))
	for _, sum := range rules {
		s.Rules = append(s.Rules, *sum)
	}
	slices.SortFunc(s.Rules, func(a, b RuleSummary) int {
		return cmp.Or(cmp.Compare(b.Severity, a.Severity), b.Files-a.Files, b.Findings-a.Findings,
			strings.Compare(a.Rule, b.Rule))
	})
	return &s
}

// Blockers returns the clashes so far that would make the job fail, in the order in which they came.
func (j *Job) Blockers() []finding.Finding {
	for _, f := range j.summary.Batch[j.sifted:] {
		if f.Severity == finding.Blocker {
			j.blockers = append(j.blockers, f)
		}
	}
	j.sifted = len(j.summary.Batch)
	return slices.Clip(j.blockers)
}
