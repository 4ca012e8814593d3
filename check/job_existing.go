package check

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/model"
)

// partSeparators are what ArchivesSpace's pages, reports and exports, and people, put between an identifier's parts.
var partSeparators = []string{"-", ".", " ", " - ", ". ", "–", "/", "_", ":", "--"}

// existingKey ignores what the database does, and also what copying from a page or a Mac does to spaces and accents.
func existingKey(identifier string) string {
	return model.CollationKey(norm.NFC.String(strings.Join(strings.Fields(identifier), " ")))
}

// exists reports whether an identifier is on the list of those in the repository, however its parts are joined there.
func (j *Job) exists(parts []string) bool {
	return len(j.existing) > 0 && slices.ContainsFunc(partSeparators, func(separator string) bool {
		return j.existing[existingKey(strings.Join(parts, separator))]
	})
}

// partsOf returns copies of the parts of a unique value: those of an identifier that are filled in, or else itself.
func partsOf(record model.Record, field *string) []string {
	parts := []string{*field}
	switch r := record.(type) {
	case *model.Resource:
		if field == &r.ID0 {
			parts = append(parts, r.ID1, r.ID2, r.ID3)
		}
	case *model.Accession:
		parts = append(parts, r.ID1, r.ID2, r.ID3)
	}
	for i, part := range parts {
		parts[i] = strings.Clone(part)
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" })
}
