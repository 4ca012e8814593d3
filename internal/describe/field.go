package describe

import (
	"cmp"
	"slices"
	"strings"
)

// fieldWords has the names of fields that do not read well without their underscores. Those that only hold others,
// and the positions in lists, add nothing.
var fieldWords = map[string]string{
	"instances": "", "sub_container": "", "subnotes": "", "names": "", "language_and_script": "", "terms": "",
	"file_versions": "", "jsonmodel_type": "type",
	"id_0": "identifier", "id_1": "second part of the identifier", "id_2": "third part of the identifier",
	"id_3": "fourth part of the identifier", "ead_id": "EAD id", "ead_location": "EAD location",
	"ref_id": "id", "persistent_id": "id", "component_id": "component identifier",
	"external_ids": "other identifier", "external_id": "", "top_container": "top container", "indicator": "number",
	"type_2": "type of the second container", "indicator_2": "number of the second container",
	"type_3": "type of the third container", "indicator_3": "number of the third container",
	"linked_agents": "name", "lang_materials": "language of the material", "content": "text",
	"dates": "date", "extents": "extent", "notes": "note", "subjects": "subject", "items": "item",
	"revision_statements": "revision", "date_type": "type", "extent_type": "type", "term_type": "type",
	"primary_name": "text", "family_name": "text", "expression": "text", "begin": "start",
	"file_uri": "address", "xlink_actuate_attribute": "actuate setting", "xlink_show_attribute": "show setting",
	"publish": "publish setting", "agent_contacts": "contact",
}

// Field words the path of a field, with dots or slashes between its JSON names: "start of the date" for "dates.begin".
func Field(path string) string {
	var words []string
	for name := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '.' || r == '/' }) {
		word, known := fieldWords[name]
		if !known && strings.Trim(name, "0123456789") != "" {
			word = strings.ReplaceAll(name, "_", " ")
		}
		if word != "" {
			words = append(words, word)
		}
	}
	slices.Reverse(words)
	return cmp.Or(strings.Join(slices.Compact(words), " of the "), "container or digital object")
}
