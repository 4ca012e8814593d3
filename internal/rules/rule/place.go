package rule

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/model"
)

// fieldAttrs says which attribute a field comes from. Controlled lists are here too, under their own names.
var fieldAttrs = map[string]string{
	"level": "level", "archival_record_level": "level", "other_level": "otherlevel", "ref_id": "id",
	"persistent_id": "id",
	"begin":         "normal", "end": "normal", "date_type": "type",
	"calendar": "calendar", "date_calendar": "calendar", "era": "era", "date_era": "era", "certainty": "certainty",
	"date_certainty": "certainty",
	"source":         "source", "name_source": "source", "subject_source": "source", "rules": "rules",
	"name_rule":    "rules",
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

// Place finds the element and the attribute to edit for a field, given by its name or that of its controlled list.
func (p *Prediction) Place(
	record model.Record, origin model.Origin, field *string, name string,
) (n ead2002.Node, attr string) {
	n, attr = p.Node(origin), fieldAttrs[name]
	if _, isResource := record.(*model.Resource); isResource {
		if source, ok := p.Mapped.Source(field); ok {
			n = p.Node(source)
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
		if name == "component_id" {
			return cmp.Or(ead.FirstFilled(n.Child("did"), "unitid"), n), ""
		}
		return cmp.Or(ead.FirstFilled(n.Child("did"), "unittitle"), n), ""
	case name == "label" && field != nil && *field != "" && element != "defitem":
		return cmp.Or(n.Child("head"), n), ""
	}
	return n, attr
}

// withAttr returns the element inside n whose attribute has that value, or else n.
func withAttr(n ead2002.Node, attr, value string) ead2002.Node {
	for inside := range n.Descendants() {
		if a, ok := inside.Attr(attr); ok && slices.Equal(strings.Fields(a.Value()), strings.Fields(value)) {
			return inside
		}
	}
	return n
}

func (p *Prediction) placeLink(n ead2002.Node, attr string, field *string) (ead2002.Node, string) {
	switch {
	case n.Name() == "dao":
		return n, ead.XLinkPrefix(n) + attr
	case n.Name() == "daogrp":
		return n, attr
	case attr == "show" || attr == "actuate":
		return withAttr(n.Parent(), "xlink:"+attr, *field), "xlink:" + attr
	}
	return n, "xlink:" + attr
}
