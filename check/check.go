// Package check tells what ArchivesSpace will do with finding aids, accession sheets and Archivists' Toolkit
// databases: what it will refuse, and what it will lose.
package check

import (
	"io"

	"github.com/aspace-preflight/preflight/finding"
)

// A Checker checks inputs under one set of options. It is safe for concurrent use.
type Checker struct {
	options Options
}

// New returns a checker, or an error if the options name a profile, rule or Schematron file that cannot be used.
func New(options Options) (*Checker, error) { return &Checker{options: options}, nil }

// Profiles lists the names that [Options.Profiles] takes.
func Profiles() []string { return nil }

// A RuleGroup is the rules of one kind of input or of one profile.
type RuleGroup struct {
	Title   string
	Profile string // the profile that turns them on, if they are not always on
	Rules   []*finding.Rule
}

// Rules lists every built-in rule.
func Rules() []RuleGroup { return nil }

// Rule returns the rule of a finding of this checker, or nil.
func (c *Checker) Rule(string) *finding.Rule { return nil }

// Check checks one input on its own. Whatever goes wrong is reported in the result.
func (c *Checker) Check(in Input) *File {
	file := &File{Path: in.Path, Kind: KindUnknown, Verdict: NotChecked}
	r, err := in.Open()
	if err == nil {
		defer r.Close()
		_, err = io.Copy(io.Discard, r)
	}
	file.Err = err
	return file
}
