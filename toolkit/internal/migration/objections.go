package migration

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// objection puts a violation in words. It is "" for one that is reported elsewhere, or that the releases of
// ArchivesSpace which the migrator works with do not have.
func objection(v *model.Violation) string {
	field := fieldInWords(v)
	switch v.Fault {
	case model.Missing, model.NoItems:
		if v.Name() != "role" && v.Name() != "description" { // of a name link and a deaccession
			return "the " + field + " is empty"
		}
	case model.TooLong, model.TooLongForColumn, model.IdentifierTooLong:
		return fmt.Sprintf("the %s, %s, is longer than %s characters", field, text.Quote(v.Value), v.Param)
	case model.NotDecimal:
		return fmt.Sprintf("the %s, %s, is not a number of at most nine digits and five decimal places",
			field, text.Quote(v.Value))
	case model.InvalidDate:
		return fmt.Sprintf("the %s, %s, is not a day of the calendar", field, text.Quote(v.Value))
	case model.BadRefID:
		return fmt.Sprintf("the %s, %s, may hold only the letters A to Z, digits and the signs \"-_:.\"",
			field, text.Quote(strings.TrimSuffix(v.Value, refIDSuffix)))
	case model.FourByteCharacter:
		return fmt.Sprintf("the %s, %s, has an emoji or other character that its database cannot store",
			field, text.Quote(v.Value))
	}
	return ""
}

// toolkitNames are the Toolkit's words for those fields of ArchivesSpace that it knows by another name.
var toolkitNames = map[string]string{
	"id_0": "identifier", "ref_id": "persistent ID", "file_uri": "URI", "location": "address",
	"real_1": "user-defined real 1", "real_2": "user-defined real 2", "term": "term, or a part of it between dashes,",
}

// partNames say where in a record a field is.
var partNames = map[string]string{
	"dates": "one of its dates", "extents": "one of its extents", "notes": "one of its notes or their items",
	"names": "one of its names", "file_versions": "one of its file versions", "instances": "one of its instances",
	"external_documents": "one of its external documents", "deaccessions": "one of its deaccessions",
}

func fieldInWords(v *model.Violation) string {
	field := cmp.Or(toolkitNames[v.Name()], strings.ReplaceAll(v.Name(), "_", " "))
	if part, _, nested := strings.Cut(v.Field, "/"); nested && partNames[part] != "" {
		field += " of " + partNames[part]
	}
	return field
}
