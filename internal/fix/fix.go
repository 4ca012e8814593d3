// Package fix repairs finding aids and accession sheets so that ArchivesSpace imports them, and keeps what they say.
//
// A finding aid is repaired in rounds. Each predicts the import, gathers edits to the source for the faults that it can
// mend, and applies those that do not overlap. The rounds end when one finds nothing to do, so the result is a fixed point.
package fix

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/mapping/accession"
	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit"
)

// Options says how to repair. The zero value makes every repair that invents nothing, for a new installation.
type Options struct {
	Site predict.Options
	// Invent allows placeholders for what a file lacks and the importer demands.
	Invent bool
	// Only and Skip name the rules to mend, if not all, and those not to mend.
	Only, Skip []string
	Settings   Settings
}

// A Fixer repairs files under one set of options. It is safe for concurrent use.
type Fixer struct {
	options  Options
	unchosen map[string]bool // by the name of a rule
	values   *valueMap
}

// New returns a fixer, or an error that names the option or setting that cannot be used.
func New(options Options) (*Fixer, error) {
	options.Site.Each = func(*mapping.Result, model.Record) {} // no repair needs the records
	x := &Fixer{options: options, unchosen: map[string]bool{}}
	names := Rules()
	for _, name := range slices.Concat(options.Only, options.Skip) {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf(`there is no repair for a rule named %q ("preflight fix --list" names those that have one)`, name)
		}
	}
	for _, name := range names {
		x.unchosen[name] = len(options.Only) > 0 && !slices.Contains(options.Only, name) || slices.Contains(options.Skip, name)
	}
	var err error
	if x.values, err = newValueMap(options.Site.Lists, options.Settings.Values); err != nil {
		return nil, err
	}
	return x, x.options.Settings.Placeholders.complete()
}

// ReadSibling reads a file that an entity names, if it lies in the folder that was given. Nil means that there are none.
type ReadSibling func(name string) ([]byte, error)

// A File is one input.
type File struct {
	Path string // as the log shows it
	Name string // slash-separated, below the folder that was given
	// Data must not change while the result is in use.
	Data     []byte
	Siblings ReadSibling
}

// A Verdict is what the importer does with a file.
type Verdict string

// The verdicts.
const (
	Imports  Verdict = "imports"
	Rejected Verdict = "rejected"
	// NotRepaired is for a file of another kind, such as an EAC-CPF record or a database dump. It is copied.
	NotRepaired Verdict = "not repaired"
)

// A Result is one repaired file.
type Result struct {
	Path string
	// Name is that of the output. It differs from the input's where a workbook has become a CSV file.
	Name   string
	Before Verdict
	After  Verdict
	// Changes are in the order of the input's lines.
	Changes []Change
	// Remaining holds the blockers and losses that are still in the output, the blockers first.
	Remaining []Remainder
	// Output is the whole file. It is the input itself if there are no changes.
	Output string

	input string  // as UTF-8; empty where it is no text
	lines lineMap // of a finding aid
}

// A Change is one repair at one place.
type Change struct {
	Line    int    `json:"line"` // in the input
	Rule    string `json:"rule"`
	Message string `json:"message"`
	// Before is the source that was taken out, and After what was put in. Separate pieces are joined by " … ".
	Before string `json:"before"`
	After  string `json:"after"`
	// Invented marks a placeholder.
	Invented bool `json:"invented"`
}

// A Remainder is the first finding of a rule that was not mended. Its line is one of the input.
type Remainder struct {
	finding.Finding
	Count int `json:"count"` // of such findings
}

// Fix repairs one file. If that fails, which is preflight's fault, the result holds the input and says so.
func (x *Fixer) Fix(file File) (result *Result) {
	defer func() {
		if cause := recover(); cause != nil {
			result = unchanged(file, NotRepaired)
			result.stop("internal-error", fmt.Sprintf("preflight failed on this file (%v), and left it as it is.", cause),
				"This is our fault, not the file's. Please report it, with the file if you can.")
		}
	}()
	switch head := file.Data[:min(len(file.Data), 8<<10)]; {
	case toolkit.Sniff(head) != 0:
		return unchanged(file, NotRepaired)
	case accession.IsSheet(file.Name, file.Data):
		return x.fixSheet(file)
	}
	return x.fixXML(file)
}

func unchanged(file File, verdict Verdict) *Result {
	return &Result{Path: file.Path, Name: file.Name, Before: verdict, After: verdict, Output: asString(file.Data)}
}

// stop records why a file could not be worked on at all.
func (r *Result) stop(rule, message, remedy string) {
	f := finding.Finding{Rule: rule, Severity: finding.Blocker, Message: message, Remedy: remedy}
	r.Remaining = append(r.Remaining, Remainder{f, 1})
}

// Blocked reports whether the output still has a blocker.
func (r *Result) Blocked() bool {
	return len(r.Remaining) > 0 && r.Remaining[0].Severity == finding.Blocker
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
