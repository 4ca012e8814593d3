// Package merge follows ArchivesSpace in deciding which earlier agent a new one is taken for.
package merge

// A Reason says why an agent is taken for an earlier one.
type Reason uint8

// The reasons.
const (
	New             Reason = iota // it is not: a record is made
	SameAuthorityID               // whatever its name; if the two are of different types, the import fails
	SameName                      // whatever its authority id, which is then not stored
)

// Agents holds a value for each agent that has been saved. The zero value is an empty repository.
type Agents[T any] struct {
	byName, byAuthorityID map[string]T
}

// Save returns the value of the earlier agent that this one is taken for, or else keeps and returns its own.
// The name is a [model.MergeKey], and the authority id a [model.CollationKey] or empty.
func (a *Agents[T]) Save(name, authorityID string, value T) (T, Reason) {
	if first, ok := a.byAuthorityID[authorityID]; ok {
		return first, SameAuthorityID
	}
	if first, ok := a.byName[name]; ok {
		return first, SameName
	}
	if a.byName == nil {
		a.byName, a.byAuthorityID = map[string]T{}, map[string]T{}
	}
	a.byName[name] = value
	if authorityID != "" {
		a.byAuthorityID[authorityID] = value
	}
	return value, New
}

// Len returns the number of agents that have been made.
func (a *Agents[T]) Len() int { return len(a.byName) }
