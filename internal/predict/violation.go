package predict

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// findViolations turns the faults of the records into faults of the file. Those of one rule at one element are one.
func (p *Prediction) findViolations() {
	dateTypes := map[ead2002.Node]int{}
	for i, f := range p.Faults {
		if f.Rule == DateType {
			dateTypes[f.Node] = i
		}
	}
	p.Faults = slices.Grow(p.Faults, len(p.Mapped.Violations))
	for _, violations := range [][]model.Violation{p.Mapped.Violations, p.Mapped.Clashes(p.options.Lists)} {
		for i := range violations {
			v := &violations[i]
			if v.Fault == model.FourByteCharacter && p.options.UTF8MB4 {
				continue
			}
			f := Fault{Other: p.node(v.Other), Value: v.Value, Violations: violations[i : i+1 : i+1]}
			f.Node, f.Attr = p.place(v.Record, v.Origin, v.Target, v.Name())
			f.Rule = ruleOf(v, &f)
			if at, ok := dateTypes[f.Node]; ok && v.Name() == "date_type" {
				p.Faults[at].Violations = f.Violations
			} else if earlier := p.recent(&f); earlier != nil {
				earlier.Violations = append(earlier.Violations, *v)
			} else {
				p.add(f)
			}
		}
	}
}

// recent finds a fault that is the same as f. A record's violations come together, so it lies close by.
func (p *Prediction) recent(f *Fault) *Fault {
	for i := len(p.Faults) - 1; i >= max(0, len(p.Faults)-8); i-- {
		if earlier := &p.Faults[i]; earlier.Rule == f.Rule && earlier.Node == f.Node && (earlier.Attr == f.Attr || f.Rule != AttributeEmpty) {
			return earlier
		}
	}
	return nil
}

var faultRules = map[model.Fault]*Rule{
	model.NoOtherLevel: LevelMissing, model.NoTitleOrDate: ComponentUntitled, model.BadRefID: IDInvalid,
	model.RepeatedRefID: IDRepeated, model.IdentifierTooLong: IdentifierTooLong, model.BadMarkup: TitleMarkup,
	model.RepeatedIdentifier: IdentifierRepeated, model.RepeatedEADID: IdentifierRepeated,
	model.EmptyDate: ElementEmpty, model.InvalidDate: DateInvalid, model.ReversedDate: DateReversed,
	model.IncompleteContainer: ContainerIncomplete, model.EmptyInstance: ContainerLabel, model.RepeatedBarcode: BarcodeRepeated,
	model.SharedAuthorityID: AuthorityIDShared, model.NoLanguage: LanguageMissing, model.NoSubnote: ElementEmpty,
	model.TooLong: ValueTooLong, model.TooLongForColumn: ValueTooLong, model.TooManyBytes: ValueTooLong,
	model.DisplayStringTooLong: ValueTooLong, model.ListValueTooLong: ListValueTooLong, model.ListValueClash: ListValuePadded,
	model.FourByteCharacter: FourByteCharacter,
}

// missingRules says, by the name of a field, what it means that the field is empty.
var missingRules = map[string]*Rule{
	"level": LevelMissing, "title": TitleMissing, "id_0": IdentifierMissing, "dates": DateMissing, "extents": ExtentMissing, "lang_materials": LanguageMissing,
	"resource": ElementMisplaced, "indicator": ContainerIncomplete, "instance_type": ContainerLabel, "file_uri": DaoAddressMissing,
	"content": ElementEmpty, "term": ElementEmpty, "external_id": ElementEmpty,
	"source": AttributeEmpty, "language": AttributeEmpty, "finding_aid_language": AttributeEmpty, "finding_aid_script": AttributeEmpty,
	"date": RevisionIncomplete, "description": RevisionIncomplete, "label": ListItemIncomplete, "value": ListItemIncomplete,
}

func ruleOf(v *model.Violation, f *Fault) *Rule {
	name := v.Name()
	switch {
	case name == "id_0" && v.Fault == model.TooLong:
		return IdentifierTooLong
	case v.Fault == model.Missing && f.Node.Name() == "indexentry":
		return IndexEntryIncomplete
	case v.Fault == model.Missing && name == "title" && v.Record.RecordType() == "digital_object":
		return DaoTitleMissing
	case v.Fault == model.Missing, v.Fault == model.NoItems:
		return cmp.Or(missingRules[name], RecordInvalid)
	}
	return cmp.Or(faultRules[v.Fault], RecordInvalid)
}

// fieldAttrs says which attribute a field comes from. Controlled lists are here too, under their own names.
var fieldAttrs = map[string]string{
	"level": "level", "archival_record_level": "level", "other_level": "otherlevel", "ref_id": "id", "persistent_id": "id",
	"begin": "normal", "end": "normal", "date_type": "type",
	"calendar": "calendar", "date_calendar": "calendar", "era": "era", "date_era": "era", "certainty": "certainty", "date_certainty": "certainty",
	"source": "source", "name_source": "source", "subject_source": "source", "rules": "rules", "name_rule": "rules",
	"authority_id": "authfilenumber", "relator": "role", "linked_agent_archival_record_relators": "role",
	"type_2": "type", "type_3": "type", "container_type": "type",
	"instance_type": "label", "instance_instance_type": "label", "barcode": "label",
	"enumeration": "numeration", "note_orderedlist_enumeration": "numeration",
	"language": "langcode", "finding_aid_language": "langcode", "language_iso639_2": "langcode",
	"script": "scriptcode", "finding_aid_script": "scriptcode", "script_iso15924": "scriptcode",
	"ead_location": "url", "finding_aid_status": "findaidstatus", "resource_finding_aid_status": "findaidstatus",
	"file_uri": "href", "use_statement": "role", "file_version_use_statement": "role",
	"xlink_show_attribute": "show", "file_version_xlink_show_attribute": "show",
	"xlink_actuate_attribute": "actuate", "file_version_xlink_actuate_attribute": "actuate",
}

// place finds the element and the attribute to edit for a field, given by its name or that of its controlled list.
func (p *Prediction) place(record model.Record, origin model.Origin, field *string, name string) (n ead2002.Node, attr string) {
	n, attr = p.node(origin), fieldAttrs[name]
	if _, isResource := record.(*model.Resource); isResource {
		if source, ok := p.Mapped.Source(field); ok {
			n = p.node(source)
		}
	}
	switch element := n.Name(); {
	case element == "ead":
		if archdesc := n.Child("archdesc"); archdesc.Exists() {
			return cmp.Or(archdesc.Child("did"), archdesc), ""
		}
	case attr == "langcode" || attr == "scriptcode":
		return withAttr(n, attr, *field), attr
	case element == "dao" || element == "daoloc" || element == "daogrp":
		return p.placeLink(n, cmp.Or(attr, name), field)
	case element == "unitid" && name == "source", element == "container" && name == "type":
		attr = "type"
	case n.IsComponent() && field != nil && *field != "" && attr == "":
		return cmp.Or(firstFilled(n.Child("did"), map[bool]string{true: "unitid", false: "unittitle"}[name == "component_id"]), n), ""
	case name == "label" && field != nil && *field != "" && element != "defitem":
		return cmp.Or(n.Child("head"), n), ""
	}
	return n, attr
}

func firstFilled(parent ead2002.Node, name string) ead2002.Node {
	for n := range parent.Elements() {
		if n.Name() == name && !n.Blank() {
			return n
		}
	}
	return ead2002.Node{}
}

// withAttr returns the element inside n whose attribute has that value, or else n.
func withAttr(n ead2002.Node, attr, value string) ead2002.Node {
	for inside := range n.Descendants() {
		if a, ok := inside.Attr(attr); ok && strings.Join(strings.Fields(a.Value()), " ") == strings.Join(strings.Fields(value), " ") {
			return inside
		}
	}
	return n
}

func (p *Prediction) placeLink(n ead2002.Node, attr string, field *string) (ead2002.Node, string) {
	switch {
	case n.Name() == "dao":
		return n, XLinkPrefix(n) + attr
	case n.Name() == "daogrp":
		return n, attr
	case attr == "show" || attr == "actuate":
		return withAttr(n.Parent(), "xlink:"+attr, *field), "xlink:" + attr
	}
	return n, "xlink:" + attr
}

// XLinkPrefix returns the prefix, with its colon, under which the importer looks for the attributes of a <dao>.
// It is empty unless <ead> itself declares one.
func XLinkPrefix(n ead2002.Node) (prefix string) {
	for a := range n.Ancestor("ead").Attrs() {
		if a.Prefix() == "xmlns" && a.Value() == "http://www.w3.org/1999/xlink" {
			prefix = a.Name() + ":"
		}
	}
	return prefix
}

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
