package model

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/merge"
)

// A UniqueValue is a record's use of a value that only one record may have.
type UniqueValue struct {
	// Key is equal for the uses of one value.
	Key UniqueKey
	// RecordType is that of the record that has the value.
	RecordType string
}

// A UniqueKey is a value as the database compares it, with the field and the records among which it is unique.
type UniqueKey struct {
	// Kind is the violation that a second use is.
	Kind ViolationKind

	value     string
	accession bool      // accessions and resources may have the same identifier
	resource  *Resource // a ref id is unique only within it
}

// EachUniqueValue visits a record's unique values. The field holds the value, or the first part of it.
func EachUniqueValue(record Record, visit func(use UniqueValue, field *string)) {
	add := func(field *string, key UniqueKey) {
		if *field != "" {
			key.value = strings.Clone(key.value) // so that a key does not keep the file's text in memory
			visit(UniqueValue{Key: key, RecordType: record.RecordType()}, field)
		}
	}
	switch r := record.(type) {
	case *Component:
		add(&r.RefID, UniqueKey{Kind: RepeatedRefID, value: CollationKey(r.RefID), resource: r.Resource.To})
	case *Resource:
		add(&r.ID0, UniqueKey{Kind: RepeatedIdentifier, value: IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3)})
		add(&r.EADID, UniqueKey{Kind: RepeatedEADID, value: CollationKey(r.EADID)})
	case *Accession:
		identifier := IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3)
		add(&r.ID0, UniqueKey{Kind: RepeatedIdentifier, value: identifier, accession: true})
	case *TopContainer:
		add(&r.Barcode, UniqueKey{Kind: RepeatedBarcode, value: CollationKey(r.Barcode)})
	case *Agent:
		if len(r.Names) > 0 {
			id := &r.Names[0].Common().AuthorityID
			add(id, UniqueKey{Kind: SharedAuthorityID, value: CollationKey(*id)})
		}
	}
}

// ClashesWith reports whether the importer refuses this use after an earlier one. It does not where two agents of one
// type share an authority id: those it merges.
func (u UniqueValue) ClashesWith(earlier UniqueValue) bool {
	return u.Key == earlier.Key && (u.Key.Kind != SharedAuthorityID || u.RecordType != earlier.RecordType)
}

// ImporterError returns what the importer says when it refuses this use.
func (u UniqueValue) ImporterError() finding.ImporterError {
	e := finding.ImporterError{RecordType: u.RecordType}
	switch u.Key.Kind {
	case RepeatedRefID:
		e.Field, e.Message = "ref_id", "An Archival Object Ref ID must be unique to its resource"
	case RepeatedIdentifier:
		e.Field, e.Message = "id_0", "That ID is already in use"
	case RepeatedEADID:
		e.Field, e.Message = "ead_id", "Must be unique"
	case RepeatedBarcode:
		e.Field, e.Message = "barcode", "A barcode must be unique within a repository"
	case SharedAuthorityID:
		e.Field, e.Message = "names/0/authority_id", "Problem creating '"+u.RecordType+"': RetryTransaction"
	}
	return e
}

// Clashes returns the violations that lie between the batch's records, and show when they are saved in an empty
// repository that has the given lists. Each is reported on the later record.
func (b *Batch) Clashes(lists *Lists) (found []Violation) {
	in := NewInspector(lists)
	for _, record := range b.Records {
		_, newValues := judge(in.ctx, record)
		found = append(found, in.clashes.add(record, newValues)...)
	}
	return found
}

// clashes remembers the unique values and the new list values of the records so far.
type clashes struct {
	lists  *Lists
	first  map[UniqueKey]firstUse
	agents merge.Agents[struct{}]
	added  map[listMember]string // new list values, by their form without spaces at the end
}

type firstUse struct {
	UniqueValue
	origin Origin
}

func newClashes(lists *Lists) *clashes {
	return &clashes{lists: lists, first: map[UniqueKey]firstUse{}, added: map[listMember]string{}}
}

// add takes in a record, and returns its clashes with those before it.
func (c *clashes) add(record Record, newValues []ListUse) (found []Violation) {
	if agent, ok := record.(*Agent); !ok || !c.mergedByName(agent) {
		found = c.addUnique(record)
	}
	for _, use := range newValues {
		if !use.InNote && c.padded(use.List, *use.Value) {
			found = append(found, Violation{
				Fault: ListValueClash, Record: record, Field: use.List, Message: "Invalid value: " + *use.Value,
				Value: *use.Value, Param: use.List, Target: use.Value, Origin: use.Origin,
			})
		}
	}
	return found
}

// mergedByName reports whether an agent is taken for an earlier one of its name, and so leaves its authority id free.
func (c *clashes) mergedByName(agent *Agent) bool {
	if len(agent.Names) == 0 {
		return false
	}
	_, reason := c.agents.Save(MergeKey(agent), CollationKey(agent.Names[0].Common().AuthorityID), struct{}{})
	return reason == merge.SameName
}

func (c *clashes) addUnique(record Record) (found []Violation) {
	origin := record.Identity().Origin
	EachUniqueValue(record, func(use UniqueValue, field *string) {
		first, taken := c.first[use.Key]
		if !taken {
			c.first[use.Key] = firstUse{use, origin}
		} else if use.ClashesWith(first.UniqueValue) {
			logged := use.ImporterError()
			found = append(found, Violation{
				Fault: use.Key.Kind, Record: record, Field: logged.Field, Message: logged.Message,
				Value: *field, Target: field, Origin: origin, Other: first.origin,
			})
		}
	})
	return found
}

// padded reports whether a new value differs from another of its list only by spaces at the end. The database takes
// the two for one and adds no row, and the importer then finds no row for the second.
func (c *clashes) padded(list, value string) bool {
	key := listMember{list, strings.TrimRight(value, " ")}
	if key.value != value && c.lists.Has(list, key.value) {
		return true
	}
	earlier, seen := c.added[key]
	if !seen {
		c.added[key] = value
	}
	return seen && earlier != value
}
