package mapping

import "github.com/aspace-preflight/preflight/ead2002"

// An Incident is a crash of the importer, or something that it does without a word.
type Incident struct {
	Kind        IncidentKind
	Node, Other ead2002.Node
	// Crash is the importer's own wording, if the import stops here.
	Crash string
}

// IncidentKind classifies an [Incident].
type IncidentKind uint8

// The incidents that stop an import.
const (
	PrefixedElement IncidentKind = iota + 1 // only the first is reported
	BadDateType
	ParentBeforeContainers // a container has @parent, and no container came before it
	Misplaced              // Other is the element whose record has no place for Node, if there is one
	LeftOpen               // the importer misses the end of Node
	ARKWithoutLink
	TooMuchText // our limit, not the importer's; it is the last incident
)

// The incidents that lose or alter description.
const (
	ClosedEarly       IncidentKind = iota + 32 // Node is blank, and makes the importer take Other to be finished
	LiteralMarkup                              // Node is a text that holds "<"
	DateCutFromTitle                           // Node is the title, and Other the date
	NestedNote                                 // Node is stored on its own, and again inside Other
	UnknownParent                              // a container's @parent names no earlier container
	ContainerTooDeep                           // Other is the top container that has two levels in it already
	ContainerStranded                          // Node is added to Other, which is a finished record's, or none
	ContainerReplaced                          // Node has no type, and Other takes its place
	ContainerMoved                             // Node is added to Other, which belongs to a record further up
	BarcodeReused                              // Node gets the top container of Other, which has another type or number
	QuoteInAttribute                           // Node is copied as markup of Other, with " or < in an attribute
)

func (m *mapper) notice(kind IncidentKind, node, other ead2002.Node) {
	m.Incidents = append(m.Incidents, Incident{Kind: kind, Node: node, Other: other})
}

func (m *mapper) crash(kind IncidentKind, node ead2002.Node, wording string) {
	m.Incidents = append(m.Incidents, Incident{Kind: kind, Node: node, Crash: wording})
}

// misplaced reports that the importer crashes because the current element does not fit the record being made.
func (m *mapper) misplaced(wording string) {
	m.crash(Misplaced, m.element, wording)
	m.Incidents[len(m.Incidents)-1].Other = m.top().element
}

// noProperty reports an attempt to set a field that the record being made lacks. With no such record, nothing happens.
func (m *mapper) noProperty(name string) {
	if part := m.top().part; part != nil {
		m.misplaced("Having some trouble finding a property <" + name + "> on a <" + part.RecordType() + "> object")
	}
}

func nilError(method string) string { return "undefined method `" + method + "' for nil:NilClass" }

const noRecordError = "undefined method `record_type' for NilClass:Class"
