// Package report writes the results of a check, file by file as they arrive, in one of several formats.
package report

import (
	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
)

// A Writer writes one report. It is given each file's result in turn, and at last the summary of them all.
type Writer interface {
	File(*check.File) error
	End(*check.Summary) error
}

// Options holds what a report needs beyond the results. A format ignores what it has no use for.
type Options struct {
	Version string                          // of preflight
	Rule    func(name string) *finding.Rule // finds the rule of a finding, or returns nil

	Colour      bool // style the text for a terminal
	Width       int  // wrap the text at this many columns, unless it is zero
	SummaryOnly bool // give each file one line in the text, without its findings
	All         bool // show every finding in the text, and not just the first few of each rule
}

func (o Options) rule(name string) *finding.Rule {
	if o.Rule == nil {
		return nil
	}
	return o.Rule(name)
}
