// Package report writes the results of every command in each of its formats, file by file as they arrive.
// Web pages are in the package htmlreport below it.
package report

import (
	"cmp"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/diff"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// A Stream writes one report. It is given each file's result in turn, and at last the summary of them all.
type Stream[File, Summary any] interface {
	File(File) error
	End(Summary) error
}

type (
	// A Writer writes the report of a check.
	Writer = Stream[*check.File, *check.Summary]
	// A DiffWriter writes a comparison.
	DiffWriter = Stream[*diff.Comparison, *diff.Result]
)

// WriteDiff gives a writer the whole of a comparison.
func WriteDiff(w DiffWriter, result *diff.Result) error {
	for i := range result.Comparisons {
		if err := w.File(&result.Comparisons[i]); err != nil {
			return err
		}
	}
	return w.End(result)
}

// Options holds what a report needs beyond the results. A format ignores what it has no use for.
type Options struct {
	Version string                          // of preflight
	Target  string                          // the release that was predicted, if it is not the newest
	Rule    func(name string) *finding.Rule // finds the rule of a finding, or returns nil
	// Mended, if set, returns the check of an input's repaired copy, with its records, or nil if it has no repairs.
	Mended func(path string) *check.File

	Colour      bool // style the text for a terminal
	Width       int  // wrap the text at this many columns, unless it is zero
	SummaryOnly bool // give each file one line in the text, without its findings
	All         bool // show every finding in the text, and not just the first few of each rule
}

func (o Options) target() string { return cmp.Or(o.Target, model.Target) }

func (o Options) rule(name string) *finding.Rule {
	if o.Rule == nil {
		return nil
	}
	return o.Rule(name)
}
