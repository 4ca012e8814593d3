package structure

import (
	"fmt"

	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// RecordInvalid is the rule record-invalid.
var RecordInvalid = &rule.Rule{
	Rule: rule.Blocker("record-invalid", "A record breaks another of ArchivesSpace's rules",
		"The finding gives ArchivesSpace's own name for the field, and its own words for the fault.",
		"Correct the element so that the field is filled in as ArchivesSpace asks."),
	Message: func(f *rule.Fault) string {
		v := f.Violations[0]
		return fmt.Sprintf("ArchivesSpace refuses this %s of %s: %s: %s.",
			ead.Tag(f.Node), ead.UnitName(f.Node), v.Field, v.Message)
	},
}
