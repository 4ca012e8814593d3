package structure

import (
	"fmt"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// RecordInvalid reports that a record breaks another of ArchivesSpace's rules.
var RecordInvalid = &rule.Rule{
	Rule: rule.Blocker("record-invalid", "A record breaks another of ArchivesSpace's rules",
		"The finding names the field, and gives ArchivesSpace's own words for the fault.",
		"Correct the element so that the field is filled in as ArchivesSpace asks."),
	Message: func(f *rule.Fault) string {
		v := f.Violations[0]
		return fmt.Sprintf("ArchivesSpace refuses this %s of %s, because of the %s: %s.",
			ead.Tag(f.Node), ead.UnitName(f.Node), describe.Field(v.Field), v.Message)
	},
}
