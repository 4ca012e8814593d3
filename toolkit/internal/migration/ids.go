package migration

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// The migrator's random characters are written as x, so that output is the same on every run.
const (
	shortRandom = " ##xxx"
	longRandom  = " ##xxxxxx"
	refIDSuffix = "_xxx"
)

// takenIDs holds the first record to have each identifier.
type takenIDs struct {
	accessionNumbers, resourceIDs, eadIDs, objectIDs map[string]records.Row
}

func newTakenIDs() takenIDs {
	return takenIDs{
		map[string]records.Row{}, map[string]records.Row{}, map[string]records.Row{}, map[string]records.Row{},
	}
}

// reserve takes the key for the record, or returns the record that has it.
func reserve(taken map[string]records.Row, key string, at records.Row) (holder records.Row, repeated bool) {
	if holder, repeated = taken[key]; !repeated {
		taken[key] = at
	}
	return holder, repeated
}

// closeGaps trims the parts, and moves later ones into any that are empty.
func (m *migrator) closeGaps(at records.Row, id records.Identifier) records.Identifier {
	for i := range id {
		id[i] = text.Trim(id[i])
	}
	var closed records.Identifier
	copy(closed[:], slices.DeleteFunc(slices.Clone(id[:]), func(part string) bool { return part == "" }))
	if closed != id {
		m.report(at, ruleIdentifier, "Part %d of the identifier %s is empty, so the later parts move to the left.",
			slices.Index(id[:], "")+1, text.Quote(id.String()))
	}
	return closed
}

func (m *migrator) accessionNumber(a *records.Accession) records.Identifier {
	id := m.closeGaps(a.Row, a.Identifier())
	if holder, repeated := reserve(m.accessionNumbers, strings.ToLower(id.String()), a.Row); repeated {
		id[0] += shortRandom
		m.report(a.Row, ruleIdentifier,
			"The accession number repeats that of %s, so it becomes %s, with random characters for xxx.",
			m.db.Mention(holder), text.Quote(id.String()))
	}
	return id
}

func (m *migrator) resourceIdentifier(r *records.Resource) records.Identifier {
	id := m.closeGaps(r.Row, r.Identifier())
	if key := text.KeyWithin(r.RepositoryID, id[:]...); key != "" {
		if holder, repeated := reserve(m.resourceIDs, key, r.Row); repeated {
			m.reject(r.Row,
				"ArchivesSpace rejects the identifier %s, because %s has it too once spaces and empty parts are "+
					"removed.", text.Quote(id.String()), m.db.Mention(holder))
		}
	}
	return id
}

// lowerUnique puts an identifier in lower case, and adds random characters if another record has it.
func (m *migrator) lowerUnique(at records.Row, field, value, random string, taken map[string]records.Row) string {
	id := strings.ToLower(text.Trim(value))
	if id == "" {
		return ""
	}
	if holder, repeated := reserve(taken, id, at); repeated {
		m.report(at, ruleIdentifier,
			"The %s %s repeats that of %s, so it is put in lower case and gains \"##\" and random characters.",
			field, text.Quote(value), m.db.Mention(holder))
		return id + random
	}
	if id != text.Trim(value) {
		m.report(at, ruleIdentifier, "The %s %s becomes %s.", field, text.Quote(value), text.Quote(id))
	}
	return id
}

// objectID serves digital objects and their components, which draw on one pool.
func (m *migrator) objectID(at records.Row, field, value string) string {
	return m.invent(at, field, m.lowerUnique(at, field, value, longRandom, m.objectIDs), "Digital Object ID"+longRandom)
}
