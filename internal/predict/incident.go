package predict

import (
	"github.com/aspace-preflight/preflight/mapping"
)

var incidentRules = map[mapping.IncidentKind]*Rule{
	mapping.PrefixedElement: ElementPrefix, mapping.BadDateType: DateType, mapping.ParentBeforeContainers: ContainerParentFirst,
	mapping.Misplaced: ElementMisplaced, mapping.LeftOpen: ElementLeftOpen, mapping.ARKWithoutLink: ARKLink,
	mapping.ClosedEarly: ClosedEarly, mapping.NestedNote: NoteNested, mapping.BarcodeReused: BarcodeReused,
	mapping.UnknownParent: ContainerDropped, mapping.ContainerTooDeep: ContainerDropped, mapping.ContainerStranded: ContainerDropped,
	mapping.ContainerReplaced: ContainerDropped, mapping.ContainerMoved: ContainerMoved,
}

func (p *Prediction) findIncidents() {
	dateTypes := map[string]bool{}
	for i := range p.Mapped.Incidents {
		incident := &p.Mapped.Incidents[i]
		f := Fault{Rule: incidentRules[incident.Kind], Node: incident.Node, Other: incident.Other, Incident: incident}
		switch incident.Kind {
		case mapping.LiteralMarkup:
			f.Rule = literalMarkupRule(incident)
		case mapping.DateCutFromTitle:
			f.Rule, f.Value = cutDateRule(incident.Node)
		case mapping.BadDateType:
			f.Attr, f.Value = "type", f.Node.Value("type")
			f.Violations = p.seen.dateTypes[f.Node]
			f.again, dateTypes[f.Value] = dateTypes[f.Value], f.Value != ""
		case mapping.NestedNote:
			if f.Other.Name() == "physdesc" {
				continue
			}
		}
		if f.Rule != nil {
			p.add(f)
		}
	}
}
