package rule

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// A Fault is one place where a rule is broken.
type Fault struct {
	Rule *Rule
	// Node is the element to edit, or a text that has none of its own. Other is a second node that the rule concerns.
	Node, Other ead2002.Node
	// Attr names the attribute at fault, as it is or would be written. Value is the value at fault, as it is imported.
	Attr, Value string

	// What the fault was learnt from, if from one of these:
	Problem    *ead2002.Problem
	Incident   *mapping.Incident
	Violations []*model.Violation
	// Crash is the importer's own message, if it crashes here.
	Crash *finding.ImporterError

	start, found int // its offset in the source, and its place in the order of finding
}

// SortFaults puts the faults in the order of the source. Those at one place stay in the order in which they were found.
func (p *Prediction) SortFaults() {
	for i := range p.Faults {
		f := &p.Faults[i]
		f.start, f.found = f.Span().Start, i
	}
	slices.SortFunc(p.Faults, func(a, b Fault) int { return cmp.Or(a.start-b.start, a.found-b.found) })
}

// Span returns the source that a fault points at.
func (f *Fault) Span() finding.Span {
	if f.Problem != nil {
		return f.Problem.Span
	}
	return f.shown().StartTag()
}

func (f *Fault) shown() ead2002.Node {
	if f.Rule.Point == nil {
		return f.Node
	}
	return cmp.Or(f.Rule.Point(f), f.Node)
}

// Finding words a fault and places it.
func (p *Prediction) Finding(f *Fault) finding.Finding {
	out := finding.Finding{
		Rule: f.Rule.Name, Severity: f.Rule.Severity, Message: f.Rule.Message(f), Remedy: f.Rule.Remedy,
	}
	if f.Rule.Advice != nil {
		out.Remedy = cmp.Or(f.Rule.Advice(f), out.Remedy)
	}
	if f.Node.Exists() {
		f.shown().Locate(&out)
	} else {
		p.Doc.Locate(&out, f.Span())
	}
	if f.Problem != nil && f.Problem.ParserError != "" && out.Severity == finding.Blocker {
		out.ImporterErrors = []finding.ImporterError{{Message: f.Problem.ParserError}}
	}
	if f.Crash != nil {
		out.ImporterErrors = append(out.ImporterErrors, *f.Crash)
	}
	for _, v := range f.Violations {
		if !v.Masked {
			out.ImporterErrors = append(out.ImporterErrors, p.Target.Release.ImporterErrors(v)...)
		}
	}
	return out
}
