package rule

import (
	"iter"
	"reflect"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// A Prediction is the outcome of importing one document.
type Prediction struct {
	Doc    *ead2002.Document
	Target target.Target
	// Siblings reads a file that lies beside the document. Nil means that there are none.
	Siblings func(name string) ([]byte, error)

	// Mapped is nil if the document could not be read to its end.
	Mapped *mapping.Result
	// Faults are in the order of the source. While a rule's Find runs, they are those of the rules before it.
	Faults []Fault
	// NewValues holds each use of a value that the import would add to a controlled list.
	NewValues []ValueUse

	worked map[reflect.Type]any
}

// A ValueUse is a place where a file has a value that is not in its controlled list.
type ValueUse struct {
	List, Value string
	// Node is the element that the value comes from. Attr names the attribute, or is empty if it is in the text.
	Node ead2002.Node
	Attr string
}

// Once returns what work makes of a prediction, and calls it only the first time that its type of result is asked for.
// It serves where many faults need the same view of the whole file.
func Once[T any](p *Prediction, work func(*Prediction) T) T {
	key := reflect.TypeFor[T]()
	if result, done := p.worked[key]; done {
		return result.(T)
	}
	result := work(p)
	if p.worked == nil {
		p.worked = map[reflect.Type]any{}
	}
	p.worked[key] = result
	return result
}

// Node returns the node that a record or a part of one came from.
func (p *Prediction) Node(origin model.Origin) ead2002.Node {
	if origin == 0 {
		return ead2002.Node{}
	}
	return p.Doc.Node(int(origin))
}

// Records yields the records of one type, in the order in which the importer finishes them.
func Records[T model.Record](p *Prediction) iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, record := range p.Mapped.Records {
			if wanted, ok := record.(T); ok && !yield(wanted) {
				return
			}
		}
	}
}

// Descriptions yields what each collection and each component says.
func (p *Prediction) Descriptions() iter.Seq[*model.Description] {
	return func(yield func(*model.Description) bool) {
		for _, record := range p.Mapped.Records {
			more := true
			switch record := record.(type) {
			case *model.Resource:
				more = yield(&record.Description)
			case *model.Component:
				more = yield(&record.Description)
			}
			if !more {
				return
			}
		}
	}
}

// MakesCollection reports whether the import makes a resource. If not, all else that is lost follows from that.
func (p *Prediction) MakesCollection() bool {
	for range Records[*model.Resource](p) {
		return true
	}
	return false
}

// Incidents makes a fault of each incident of these kinds.
func (p *Prediction) Incidents(kinds ...mapping.IncidentKind) (faults []Fault) {
	for i := range p.Mapped.Incidents {
		incident := &p.Mapped.Incidents[i]
		if !slices.Contains(kinds, incident.Kind) {
			continue
		}
		f := Fault{Node: incident.Node, Other: incident.Other, Incident: incident}
		if incident.Crash != "" {
			f.Crash = &finding.ImporterError{Message: incident.Crash}
		}
		faults = append(faults, f)
	}
	return faults
}

// OverLimit returns the limit of ours that the document passes, or nil. Nothing is then known of the import.
func (p *Prediction) OverLimit() *ead2002.Problem {
	if len(p.Faults) == 1 && p.Faults[0].Problem != nil && p.Faults[0].Problem.Kind == ead2002.OverLimit {
		return p.Faults[0].Problem
	}
	return nil
}

// Rejected reports whether the importer refuses the document.
func (p *Prediction) Rejected() bool {
	return slices.ContainsFunc(p.Faults, func(f Fault) bool { return f.Rule.Severity == finding.Blocker })
}
