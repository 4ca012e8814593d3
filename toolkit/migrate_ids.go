package toolkit

import (
	"slices"
	"strings"
)

// The migrator's random characters are written as x, so that output is the same on every run.
const (
	shortRandom = " ##xxx"
	longRandom  = " ##xxxxxx"
	refIDSuffix = "_xxx"
)

// takenIDs holds the first record to have each identifier.
type takenIDs struct {
	accessionNumbers, resourceIDs, eadIDs, objectIDs map[string]row
}

func newTakenIDs() takenIDs {
	return takenIDs{map[string]row{}, map[string]row{}, map[string]row{}, map[string]row{}}
}

// claim takes the key for the record, or returns the record that has it.
func claim(taken map[string]row, key string, at row) (holder row, repeated bool) {
	if holder, repeated = taken[key]; !repeated {
		taken[key] = at
	}
	return holder, repeated
}

// closeGaps trims the parts, and moves later ones into any that are empty.
func (m *migrator) closeGaps(at row, id identifier) identifier {
	for i := range id {
		id[i] = trim(id[i])
	}
	var closed identifier
	copy(closed[:], slices.DeleteFunc(slices.Clone(id[:]), func(part string) bool { return part == "" }))
	if closed != id {
		m.report(at, ruleIdentifier, "Part %d of the identifier %s is empty, so the later parts move to the left.", slices.Index(id[:], "")+1, quote(id.String()))
	}
	return closed
}

func (m *migrator) accessionNumber(a *accession) identifier {
	id := m.closeGaps(a.row, a.identifier())
	if holder, repeated := claim(m.accessionNumbers, strings.ToLower(id.String()), a.row); repeated {
		id[0] += shortRandom
		m.report(a.row, ruleIdentifier, "The accession number repeats that of %s, so it becomes %s, with random characters for xxx.", m.db.mention(holder), quote(id.String()))
	}
	return id
}

func (m *migrator) resourceIdentifier(r *resource) identifier {
	id := m.closeGaps(r.row, r.identifier())
	if key := keyWithin(r.RepositoryID, id[:]...); key != "" {
		if holder, repeated := claim(m.resourceIDs, key, r.row); repeated {
			m.reject(r.row, "ArchivesSpace rejects the identifier %s, because %s has it too once spaces and empty parts are removed.", quote(id.String()), m.db.mention(holder))
		}
	}
	return id
}

// lowerUnique puts an identifier in lower case, and adds random characters if another record has it.
func (m *migrator) lowerUnique(at row, field, value, random string, taken map[string]row) string {
	id := strings.ToLower(trim(value))
	if id == "" {
		return ""
	}
	if holder, repeated := claim(taken, id, at); repeated {
		m.report(at, ruleIdentifier, "The %s %s repeats that of %s, so it is put in lower case and gains \"##\" and random characters.", field, quote(value), m.db.mention(holder))
		return id + random
	}
	if id != trim(value) {
		m.report(at, ruleIdentifier, "The %s %s becomes %s.", field, quote(value), quote(id))
	}
	return id
}

// objectID serves digital objects and their components, which draw on one pool.
func (m *migrator) objectID(at row, field, value string) string {
	return m.invent(at, field, m.lowerUnique(at, field, value, longRandom, m.objectIDs), "Digital Object ID"+longRandom)
}
