package model

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// CollationKey returns a key that is equal for two values exactly when the database takes them for the same:
// it ignores letter case, accents and spaces at the end, as MySQL's utf8_general_ci does.
func CollationKey(value string) string {
	value = strings.TrimRight(value, " ")
	if strings.IndexFunc(value, func(r rune) bool { return r > unicode.MaxASCII }) < 0 {
		return strings.ToLower(value)
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == 'ß':
			return 's'
		case r > 0xFFFF:
			return unicode.ReplacementChar
		case r != 'й' && r != 'Й' && unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic):
			r = []rune(norm.NFD.String(string(r)))[0]
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, value)
}

// IdentifierKey is [CollationKey] for the four parts of an identifier, in which spaces at the end do count.
func IdentifierKey(parts ...string) string {
	return CollationKey(strings.TrimRight(strings.Join(parts, "\x00"), "\x00") + "\x00")
}

// clashes remembers the values that records have taken for themselves. It keeps none of the records.
type clashes struct {
	first map[clashScope]map[string]firstUse
	added map[listMember]string // new list values, by their form without spaces at the end
}

type clashScope struct {
	fault    Fault
	resource *Resource
	kind     string
}

type firstUse struct {
	origin Origin
	agent  uint8 // which kind, for an authority id
}

// Clashes returns the faults that lie between the batch's records, and show when they are saved in an empty
// repository that has the given lists. Each is reported on the later record.
func (b *Batch) Clashes(lists *Lists) (found []Violation) {
	in := NewInspector(lists)
	for _, record := range b.Records {
		in.newValues = in.newValues[:0]
		in.walker.record(record)
		found = in.clashes.appendTo(found, record, in.newValues, lists)
	}
	return found
}

func (c *clashes) appendTo(found []Violation, record Record, newValues []ListUse, lists *Lists) []Violation {
	unique := func(scope clashScope, key, field string, value *string, message string) {
		if first, repeated := c.take(scope, key, record, *value); repeated {
			found = append(found, Violation{Fault: scope.fault, Record: record, Field: field, Value: *value, Message: message,
				Target: value, Origin: record.Identity().Origin, Other: first})
		}
	}
	switch r := record.(type) {
	case *Component:
		unique(clashScope{fault: RepeatedRefID, resource: r.Resource.To}, CollationKey(r.RefID), "ref_id", &r.RefID, "An Archival Object Ref ID must be unique to its resource")
	case *Resource:
		unique(clashScope{fault: RepeatedIdentifier}, IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3), "id_0", &r.ID0, "That ID is already in use")
		unique(clashScope{fault: RepeatedEADID}, CollationKey(r.EADID), "ead_id", &r.EADID, "Must be unique")
	case *Accession:
		unique(clashScope{fault: RepeatedIdentifier, kind: "accession"}, IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3), "id_0", &r.ID0, "That ID is already in use")
	case *TopContainer:
		unique(clashScope{fault: RepeatedBarcode}, CollationKey(r.Barcode), "barcode", &r.Barcode, "A barcode must be unique within a repository")
	case *Agent:
		if len(r.Names) > 0 && r.Names[0].Common().AuthorityID != "" {
			id := &r.Names[0].Common().AuthorityID
			unique(clashScope{fault: SharedAuthorityID}, CollationKey(*id), "names/0/authority_id", id, "Problem creating '"+r.Type+"': RetryTransaction")
		}
	}
	for _, use := range newValues {
		if c.padded(use, lists) {
			found = append(found, Violation{Fault: ListValueClash, Record: record, Field: use.List, Value: *use.Value, Param: use.List,
				Message: "Invalid value: " + *use.Value, Target: use.Value, Origin: use.Origin})
		}
	}
	return found
}

// take notes a record's use of a value, and returns the origin of an earlier one that it clashes with.
func (c *clashes) take(scope clashScope, key string, record Record, value string) (earlier Origin, repeated bool) {
	if value == "" {
		return 0, false
	}
	taken := c.first[scope]
	if taken == nil {
		if taken = map[string]firstUse{}; c.first == nil {
			c.first = map[clashScope]map[string]firstUse{}
		}
		c.first[scope] = taken
	}
	use := firstUse{origin: record.Identity().Origin}
	if agent, ok := record.(*Agent); ok {
		use.agent = uint8(1 + slices.Index([]string{AgentPerson, AgentFamily, AgentCorporateEntity}, agent.Type))
	}
	first, used := taken[key]
	if !used {
		taken[key] = use
	}
	// Agents of one kind that share an authority id are merged, which is no fault.
	return first.origin, used && (use.agent == 0 || use.agent != first.agent)
}

// padded reports whether a new value differs from another of its list only by spaces at the end. The database takes
// the two for one and adds no row, and the importer then finds no row for the second.
func (c *clashes) padded(use ListUse, lists *Lists) bool {
	value := *use.Value
	key := listMember{use.List, strings.TrimRight(value, " ")}
	if use.InNote || key.value != value && lists.Has(use.List, key.value) {
		return !use.InNote
	}
	earlier, seen := c.added[key]
	if !seen {
		if c.added == nil {
			c.added = map[listMember]string{}
		}
		c.added[key] = value
	}
	return seen && earlier != value
}
