// Package mapping turns a finding aid into the records that ArchivesSpace's EAD importer makes of it.
//
// The importer is a streaming state machine with many oddities, and this package reproduces them. Unlike the importer,
// it carries on after an error, and remembers where each value came from and which text it never used.
package mapping

import (
	"cmp"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
	"github.com/aspace-preflight/preflight/model"
)

// A note inside a note is stored once for each level, so a small file could make any amount of text. Mapping stops
// with a [TooMuchText] incident past MaxCopies times the file's size, and an allowance that no real file nears.
const (
	MaxCopies     = 4
	copyAllowance = 64 << 20
)

// A Result is what the importer does with one document. The origins of its records are indexes of the document's nodes.
type Result struct {
	model.Batch
	// Incidents holds what the records do not show, in the order met.
	Incidents []Incident
	// Inspections holds each record that has a fault or a new list value, in the order in which they were finished.
	Inspections []Inspection

	usage     usage
	usedAttrs []bool                   // by index
	blanks    map[model.Record][]blank // of the records that fail validation
	sources   map[*string]textUse      // where each field of a resource came from
}

// Options says how to map. The zero value is for a new installation, and keeps every record.
type Options struct {
	Lists *model.Lists
	// Release is that of a checker's Target.
	Release target.Release
	// Inspect is called, if it is not nil, as each record is finished. The result so far is passed along.
	//
	// Deprecated: Read [Result.Inspections] and the result's records.
	Inspect func(*Result, Inspection)
	// Discard leaves the batch empty, which saves most of the memory.
	Discard bool
}

// An Inspection is a record with its faults and its uses of values that are not in their controlled lists.
type Inspection struct {
	Record     model.Record
	Violations []model.Violation
	NewValues  []model.ListUse
	// Repeat says that the record has come before, and is linked to again: the faults are placed at this later use.
	// The importer would meet them there once the first had been mended.
	Repeat bool
}

// EAD maps a document.
func EAD(doc *ead2002.Document, options Options) *Result {
	options.Lists = cmp.Or(options.Lists, model.DefaultLists())
	m := &mapper{
		Result: &Result{
			usage:   make(usage, doc.Len()+1),
			blanks:  map[model.Record][]blank{},
			sources: map[*string]textUse{},
		},
		doc:        doc,
		options:    options,
		faulty:     map[model.Record]Inspection{},
		inspector:  model.NewInspector(options.Lists),
		reader:     reader{tags: make(map[string]*tag, 64)},
		copyBudget: MaxCopies*len(doc.Source) + copyAllowance,
		filter:     collapseSpace,
	}
	if misread := doc.Misread(); misread != nil {
		m.filter = func(source string) string { return misread(collapseSpace(source)) }
	}
	m.attrFilter = withoutUnknownEntities(doc, m.filter)
	m.walk()
	for len(m.frames) > 0 {
		m.finish()
	}
	m.usage.total()
	m.maskSavingErrors()
	return m.Result
}

// A mapper is the importer's state as it passes through one document.
type mapper struct {
	*Result
	doc        *ead2002.Document
	options    Options
	inspector  *model.Inspector
	faulty     map[model.Record]Inspection // of top containers and subjects, which are linked to again
	filter     func(string) string         // what the importer does to the source before it parses it
	attrFilter func(string) string         // the same for the value of an attribute

	reader
	frames []*frame

	dateTypes   []string
	xlinkPrefix string // with its colon, if <ead> declares one
	prefixed    bool   // the importer has crashed on a prefixed element
	outOfStep   bool   // it has crashed on an element that was left open
	containers  containers
	subjects    map[subjectKey]*model.Subject

	copyBudget  int // the bytes of markup that may still be copied
	pieces      []fragment.Piece
	lastLiteral int // the index of the last text reported as [LiteralMarkup]
	lastQuoted  int // and of the last element reported as [QuoteInAttribute]
}

func (m *mapper) origin() model.Origin { return model.Origin(m.element.Index()) }
