// Package predict says what an import of a finding aid will refuse, lose or alter.
//
// It finds faults, which are cheap, and words one as a finding only when asked: a file can have many thousands.
package predict

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// Options describes the installation that a file is to go into. The zero value is a new one.
type Options struct {
	Lists   *model.Lists
	UTF8MB4 bool
	Today   time.Time
	// Each, if it is set, is given each record, and Mapped keeps none. That saves most of the memory.
	Each func(*mapping.Result, model.Record)
}

// A Prediction is the outcome of importing one document into an empty repository.
type Prediction struct {
	Doc *ead2002.Document
	// Mapped is nil if the document could not be read to its end.
	Mapped *mapping.Result
	// Faults are in the order of the source.
	Faults []Fault
	// NewValues holds each use of a value that the import would add to a controlled list.
	NewValues []ValueUse

	options Options
	seen    seen
}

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
	Violations []model.Violation // shared between faults: they have no place and no value

	again bool // a bad type of date that has occurred before: the importer counts it against the field once
}

// EAD predicts the import of a document by ArchivesSpace's EAD importer.
func EAD(doc *ead2002.Document, options Options) *Prediction {
	options.Lists = cmp.Or(options.Lists, model.DefaultLists())
	if options.Today.IsZero() {
		options.Today = time.Now()
	}
	p := &Prediction{Doc: doc, options: options, seen: seen{
		publishedFiles: map[model.Origin]bool{}, agents: map[string]*model.Agent{},
		dateTypes: map[ead2002.Node][]model.Violation{}, violations: map[violationKey][]model.Violation{},
	}}
	p.findXMLFaults()
	if !doc.Complete() {
		return p
	}
	p.Mapped = mapping.EAD(doc, mapping.Options{Lists: options.Lists, Inspect: p.inspect, Discard: options.Each != nil})
	if last := len(p.Mapped.Incidents) - 1; last >= 0 && p.Mapped.Incidents[last].Kind == mapping.TooMuchText {
		problem := &ead2002.Problem{Kind: ead2002.OverLimit, Span: p.Mapped.Incidents[last].Node.StartTag(), Message: fmt.Sprintf(
			"Notes or lists stand so deep inside one another that their records would pass the limit of %d times the file's size.", mapping.MaxCopies)}
		return &Prediction{Doc: doc, Faults: []Fault{{Rule: XMLMalformed, Problem: problem}}}
	}
	p.findIncidents()
	if !p.findOtherFormat() {
		p.checkRestarts()
		p.findDropped()
		p.findExposed()
	}
	p.sort()
	p.seen = seen{}
	return p
}

// seen is what the rules remember of the records that have passed.
type seen struct {
	resources, publishedResources int
	publishedFiles                map[model.Origin]bool
	agents                        map[string]*model.Agent // the first of each authority id
	runs                          []boxRun
	dateTypes                     map[ead2002.Node][]model.Violation
	violations                    map[violationKey][]model.Violation
}

func (p *Prediction) inspect(mapped *mapping.Result, in mapping.Inspection) {
	p.Mapped = mapped
	p.addViolations(in.Violations)
	p.addNewValues(in.Record, in.NewValues)
	if in.Repeat {
		return
	}
	p.findAltered(in.Record)
	p.notePublished(in.Record)
	if p.options.Each != nil {
		p.options.Each(mapped, in.Record)
	}
}

// Syntax finds only what keeps a document from being well-formed, for XML that does not go to the EAD importer.
func Syntax(doc *ead2002.Document) *Prediction {
	p := &Prediction{Doc: doc}
	p.findXMLFaults()
	p.Faults = slices.DeleteFunc(p.Faults, func(f Fault) bool { return f.Rule == XMLEncoding || f.Rule.Severity < finding.Blocker })
	return p
}

// sort orders by position. It sorts keys, which are far smaller than faults.
func (p *Prediction) sort() {
	keys := make([]uint64, len(p.Faults))
	for i := range p.Faults {
		keys[i] = uint64(p.Faults[i].Span().Start)<<32 | uint64(i)
	}
	if slices.IsSorted(keys) {
		return
	}
	slices.Sort(keys)
	from := func(i int) int { return int(uint32(keys[i])) }
	for start := range keys {
		for i := start; from(i) != i; {
			next := from(i)
			if keys[i] = uint64(i); next == start {
				break
			}
			p.Faults[i], p.Faults[next] = p.Faults[next], p.Faults[i]
			i = next
		}
	}
}

func (p *Prediction) add(f Fault) { p.Faults = append(roomy(p.Faults), f) }

// roomy doubles a full slice of moderate size, which append would grow by a quarter and so copy far more often.
func roomy[T any](list []T) []T {
	if len(list) == cap(list) && len(list) < 1<<16 {
		return slices.Grow(list, max(len(list), 16))
	}
	return list
}

func (p *Prediction) node(origin model.Origin) ead2002.Node {
	if origin == 0 {
		return ead2002.Node{}
	}
	return p.Doc.Node(int(origin))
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

// Span returns the source that a fault points at.
func (f *Fault) Span() finding.Span {
	if f.Problem != nil {
		return f.Problem.Span
	}
	return f.shown().StartTag()
}

func (f *Fault) shown() ead2002.Node {
	if f.Rule.point == nil {
		return f.Node
	}
	return cmp.Or(f.Rule.point(f), f.Node)
}

// Finding words a fault and places it.
func (p *Prediction) Finding(f *Fault) finding.Finding {
	out := finding.Finding{Rule: f.Rule.Name, Severity: f.Rule.Severity, Message: f.Rule.say(f), Remedy: f.Rule.Remedy}
	if f.Rule.advise != nil {
		out.Remedy = cmp.Or(f.Rule.advise(f), out.Remedy)
	}
	if f.Node.Exists() {
		f.shown().Locate(&out)
	} else {
		p.Doc.Locate(&out, f.Span())
	}
	if f.Problem != nil && f.Problem.ParserError != "" && out.Severity == finding.Blocker {
		out.ImporterErrors = []finding.ImporterError{{Message: f.Problem.ParserError}}
	}
	if f.Incident != nil && f.Incident.Crash != "" {
		crash := finding.ImporterError{Message: f.Incident.Crash}
		if f.Incident.Kind == mapping.BadDateType && !f.again {
			crash.RecordType, crash.Field = "date", "date_type"
		}
		out.ImporterErrors = append(out.ImporterErrors, crash)
	}
	for i := range f.Violations {
		if v := &f.Violations[i]; !v.Masked {
			out.ImporterErrors = append(out.ImporterErrors, v.ImporterError())
		}
	}
	return out
}
