// Package rule holds what the rules of an EAD import are made of. The rules themselves stand in the packages beside it,
// one for each topic.
package rule

import (
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// A Rule is all that is known of one kind of fault: its text, how it is found, how it is worded and how it is mended.
type Rule struct {
	finding.Rule

	// Refusals names the errors of validation that are this rule's faults.
	Refusals []Refusal
	// EachAttr makes a fault of each attribute that is refused. Otherwise an element has one fault of the rule at most.
	EachAttr bool
	// Adjust, if it is set, corrects a fault that was made from a refusal.
	Adjust func(*Fault)
	// Find, if it is set, returns the faults that validation does not show. It need not fill in their rule.
	Find func(*Prediction) []Fault
	// Loses, if it is set, returns the node whose text is lost by a fault, so that no other rule reports that too.
	Loses func(*Fault) ead2002.Node

	// Message words a fault. It is called only for those that are shown: a file can have many thousands.
	Message func(*Fault) string
	// Advice, if it is set, returns a remedy that is more exact than the rule's, or "".
	Advice func(*Fault) string
	// Point, if it is set, returns a part of the fault's element to show in its place, or the zero Node.
	Point func(*Fault) ead2002.Node

	// Repair is nil if the faults are always left to a person.
	Repair *Repair
}

// ItsNode is the Loses of a rule whose faults are at the node that is lost.
func ItsNode(f *Fault) ead2002.Node { return f.Node }

// Blocker returns the text of a rule whose faults stop the import.
func Blocker(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Blocker, Summary: summary, Doc: doc, Remedy: remedy}
}

// Loss returns the text of a rule whose faults drop, alter or wrongly publish description.
func Loss(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Loss, Summary: summary, Doc: doc, Remedy: remedy}
}

// Warning returns the text of a rule whose faults will need cleaning up after the import.
func Warning(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Warning, Summary: summary, Doc: doc, Remedy: remedy}
}

// Advice returns the text of a rule that need not be heeded.
func Advice(name, summary, doc, remedy string) finding.Rule {
	return finding.Rule{Name: name, Severity: finding.Advice, Summary: summary, Doc: doc, Remedy: remedy}
}

// A Refusal describes errors of validation. An empty field matches any.
type Refusal struct {
	Kind    model.ViolationKind
	Field   string // ArchivesSpace's name for it
	Record  string // the type of record
	Element string // that the field comes from
}

// Refused describes the errors of some kinds, whatever their fields.
func Refused(kinds ...model.ViolationKind) (refusals []Refusal) {
	for _, kind := range kinds {
		refusals = append(refusals, Refusal{Kind: kind})
	}
	return refusals
}

// Missing describes the errors for fields or lists that are empty.
func Missing(fields ...string) (refusals []Refusal) {
	for _, field := range fields {
		refusals = append(refusals, Refusal{Kind: model.Missing, Field: field}, Refusal{
			Kind: model.NoItems, Field: field,
		})
	}
	return refusals
}

// OnProblem returns a Find that makes a fault of each problem of these kinds in a file that can be read to its end.
func OnProblem(kinds ...ead2002.ProblemKind) func(*Prediction) []Fault {
	return func(p *Prediction) (faults []Fault) {
		for i := range p.Doc.Problems {
			if problem := &p.Doc.Problems[i]; slices.Contains(kinds, problem.Kind) {
				faults = append(faults, Fault{Problem: problem})
			}
		}
		return faults
	}
}

// OnIncident returns a Find that makes a fault of each incident of these kinds.
func OnIncident(kinds ...mapping.IncidentKind) func(*Prediction) []Fault {
	return func(p *Prediction) []Fault { return p.Incidents(kinds...) }
}
