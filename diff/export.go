package diff

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/export"
	"github.com/aspace-preflight/preflight/model"
)

// This file holds what ArchivesSpace adds to a finding aid between import and export, which is no change to it.

// removeExportIDs takes out of a record the ids that an export puts in.
func removeExportIDs(record model.Record) {
	var d *model.Description
	switch r := record.(type) {
	case *model.Resource:
		d = &r.Description
	case *model.Component:
		d = &r.Description
		r.RefID = ownID(r.RefID)
		if isRecordURI(r.ComponentID) { // the importer takes the first <unitid>, even one of the type aspace_uri
			r.ComponentID = ""
		}
	default:
		return
	}
	d.ExternalIDs = slices.DeleteFunc(d.ExternalIDs, isExportURI)
	for _, note := range d.Notes {
		note.Common().PersistentID = ownID(note.Common().PersistentID)
	}
}

func isExportURI(id *model.ExternalID) bool { return id.Source == "aspace_uri" }

// withoutExportID returns the value of a field as it is compared.
func withoutExportID(name, value string) string {
	switch {
	case name == "persistent_id", name == "reference":
		return ownID(value)
	case name == "id_0" && isRecordURI(value):
		return ""
	}
	return value
}

// ownID returns an id without an export's prefix, or "" if ArchivesSpace drew it: 32 hexadecimal digits.
func ownID(id string) string {
	id = strings.TrimPrefix(id, export.IDPrefix)
	if len(id) == 32 && strings.Trim(id, "0123456789abcdef") == "" {
		return ""
	}
	return id
}

// beforeMigration takes off the three random characters that the Toolkit migrator adds to an id: ref12_x7k.
func beforeMigration(id string) string {
	if own, suffix, _ := strings.Cut(id, "_"); len(suffix) == 3 && strings.TrimRight(own, "0123456789") == "ref" {
		return own
	}
	return id
}

// isRecordURI recognises /repositories/2/archival_objects/7.
func isRecordURI(text string) bool {
	rest, ok := strings.CutPrefix(text, "/repositories/")
	if !ok {
		return false
	}
	kind := strings.Trim(rest, "0123456789")
	return kind == "/archival_objects/" || kind == "/resources/"
}

// madeByExport reports whether a difference in one field of two records comes only from the way through an export.
func madeByExport(before, after model.Record, change FieldChange) bool {
	oneSided := change.Old == "" || change.New == ""
	switch change.Field {
	case "id_0", "id_1", "id_2", "id_3": // an export joins the four parts
		_, isResource := before.(*model.Resource)
		return isResource && describe.Identifier(before) == describe.Identifier(after)
	case "ref_id":
		return change.Old == beforeMigration(change.New) || change.New == beforeMigration(change.Old)
	case "component_id": // an export writes external ids as <unitid>, and the first is read as the component's own
		id := change.Old + change.New
		return oneSided && hasExternalID(before, id) && hasExternalID(after, id)
	}
	return oneSided && strings.HasSuffix(change.Field, "digital_object_id") // EAD has no place for it
}

func hasExternalID(record model.Record, value string) bool {
	component, ok := record.(*model.Component)
	hasValue := func(id *model.ExternalID) bool { return id.ExternalID == value }
	return ok && slices.ContainsFunc(component.ExternalIDs, hasValue)
}
