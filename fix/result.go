package fix

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/model"
)

// A Verdict is what the importer does with a file.
type Verdict string

// The verdicts.
const (
	Imports  Verdict = "imports"
	Rejected Verdict = "rejected"
	// NotRepaired is for a file of another kind, such as an EAC-CPF record. It is copied.
	NotRepaired Verdict = "not repaired"
)

// A Result is one repaired file.
type Result struct {
	// Path is that of the input, as reports show it.
	Path string
	// Name is that of the copy, slash-separated. It differs from the input's where a workbook has become a CSV file.
	Name string
	// Title and Identifier are those of the collection, if the copy describes one.
	Title, Identifier string
	// Before and After are the verdicts on the input and on the copy.
	Before, After Verdict
	// Changes are in the order of the input's lines.
	Changes []finding.Change
	// Remaining holds the blockers and losses that are still in the copy, the blockers first.
	Remaining []Remainder
	// Clashes holds the values of the copy that an earlier copy or the site has taken. Only [Fixer.Run] fills it in.
	Clashes []finding.Finding
	// Questions holds what a person can settle, and what an answer has settled.
	Questions []finding.Question
	// Output is the whole copy. It is the input itself if there are no changes.
	Output string
	// Kept says that Output is a copy that a person has edited: see [Options.Edited]. It has no changes.
	Kept bool
	// Script says that the input is a Toolkit dump, and that Output is no copy but SQL which makes the changes.
	Script bool
	// Err says why the input could not be read. There is then no copy.
	Err error

	input     string         // as UTF-8; empty where it is no text
	original  string         // the input itself, if it is text but not UTF-8
	encoding  string         // of a finding aid
	revision  *edit.Revision // of a finding aid
	asker     *ask.Asker
	reviews   []finding.Question // of the inferred changes, if a rerun has kept them
	inputName string
	checked   *check.File // the copy, in a run
}

// A Remainder is the first finding of a rule that was not mended. Its line is one of the input.
type Remainder struct {
	finding.Finding
	Count int `json:"count"` // of such findings
}

func (x *Fixer) unchanged(in check.Input, data []byte) *Result {
	return &Result{
		Path: in.Path, Name: in.Rel, inputName: in.Rel, Before: NotRepaired, After: NotRepaired, Output: string(data),
		asker: ask.New(in.Path, in.Rel, x.options.Answers),
	}
}

// stop records why a file could not be worked on at all.
func (r *Result) stop(rule, message, remedy string) {
	f := finding.Finding{Rule: rule, Severity: finding.Blocker, Message: message, Remedy: remedy}
	r.Remaining = append(r.Remaining, Remainder{f, 1})
}

// Blocked reports whether the copy still has a blocker.
func (r *Result) Blocked() bool {
	return len(r.Remaining) > 0 && r.Remaining[0].Severity == finding.Blocker
}

func (r *Result) needsOnlyPlaceholders() bool {
	return r.Blocked() && !slices.ContainsFunc(r.Remaining, func(left Remainder) bool {
		return left.Severity == finding.Blocker && left.Fix != finding.FixPlaceholder
	})
}

// weight estimates the memory that a result holds: its input, its output and its changes.
func (r *Result) weight() int64 {
	const perChange = 256
	return int64(2*len(r.Output) + perChange*len(r.Changes))
}

// remainders gathers the blockers and losses of a file by rule.
type remainders []Remainder

// add counts a finding, and words it if it is the first of its rule that can be mended in that way.
func (list *remainders) add(rule string, severity finding.Severity, mends finding.Fix, word func() finding.Finding) {
	if severity < finding.Loss {
		return
	}
	for i := range *list {
		if r := &(*list)[i]; r.Rule == rule && r.Fix == mends {
			r.Count++
			return
		}
	}
	f := word()
	f.Fix, f.Source, f.Column = mends, finding.Excerpt{}, 0 // those two are of the output, not of the input
	at := len(*list)
	for at > 0 && (*list)[at-1].Severity < severity {
		at--
	}
	*list = slices.Insert(*list, at, Remainder{f, 1})
}

// describe notes what the records of the copy say of it.
func (r *Result) describe(batch *model.Batch) {
	for _, record := range batch.Records {
		if resource, ok := record.(*model.Resource); ok {
			r.Title, r.Identifier = describe.Plain(resource.Title), describe.Identifier(resource)
			return
		}
	}
}

func (r *Result) gatherQuestions() {
	r.Questions = r.asker.Questions()
	for i := range r.Questions {
		if q := &r.Questions[i]; q.File != "" {
			q.Collection = cmp.Or(q.Collection, r.Title)
		}
	}
}
