package model

import (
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

type clashKey struct {
	fault Fault
	scope *Resource
	value string
}

type clashes struct {
	first map[clashKey]Record
	found []Violation
}

// Clashes returns the faults that lie between the batch's records, and show when they are saved in an empty
// repository that has the given lists. Each is reported on the later record.
func (b *Batch) Clashes(lists *Lists) []Violation {
	c := clashes{first: map[clashKey]Record{}}
	for _, record := range b.Records {
		switch r := record.(type) {
		case *Component:
			c.unique(r, clashKey{RepeatedRefID, r.Resource.To, CollationKey(r.RefID)}, "ref_id", &r.RefID, "An Archival Object Ref ID must be unique to its resource")
		case *Resource:
			c.unique(r, clashKey{RepeatedIdentifier, nil, IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3)}, "id_0", &r.ID0, "That ID is already in use")
			c.unique(r, clashKey{RepeatedEADID, nil, CollationKey(r.EADID)}, "ead_id", &r.EADID, "Must be unique")
		case *Accession:
			c.unique(r, clashKey{RepeatedIdentifier, nil, "accession " + IdentifierKey(r.ID0, r.ID1, r.ID2, r.ID3)}, "id_0", &r.ID0, "That ID is already in use")
		case *TopContainer:
			c.unique(r, clashKey{RepeatedBarcode, nil, CollationKey(r.Barcode)}, "barcode", &r.Barcode, "A barcode must be unique within a repository")
		case *Agent:
			if len(r.Names) > 0 {
				id := &r.Names[0].Common().AuthorityID
				c.unique(r, clashKey{SharedAuthorityID, nil, CollationKey(*id)}, "names/0/authority_id", id, "Problem creating '"+r.Type+"': RetryTransaction")
			}
		}
	}
	return append(c.found, b.paddedListValues(lists)...)
}

func (c *clashes) unique(record Record, key clashKey, field string, value *string, message string) {
	if *value == "" {
		return
	}
	first, used := c.first[key]
	if !used {
		c.first[key] = record
		return
	}
	// Agents of one kind that share an authority id are merged, which is no fault.
	if key.fault == SharedAuthorityID && first.RecordType() == record.RecordType() {
		return
	}
	// A component is saved after those inside it, but is read before them.
	if first.Identity().Origin > record.Identity().Origin && key.fault == RepeatedRefID {
		c.first[key], first, record = record, record, first
		value = &record.(*Component).RefID
	}
	c.found = append(c.found, Violation{Fault: key.fault, Record: record, Field: field, Value: *value, Message: message,
		Target: value, Origin: record.Identity().Origin, Other: first.Identity().Origin})
}

// paddedListValues finds values that differ from another of their list only by spaces at the end. The database takes
// the two for one and adds no row, and the importer then finds no row for the second.
func (b *Batch) paddedListValues(lists *Lists) (found []Violation) {
	type key struct{ list, trimmed string }
	var added map[key]string
	for _, record := range b.Records {
		EachListValue(record, func(use ListUse) {
			value := *use.Value
			if use.InNote || lists.Has(use.List, value) {
				return
			}
			k := key{use.List, strings.TrimRight(value, " ")}
			earlier, seen := added[k]
			if lists.Has(use.List, k.trimmed) || seen && earlier != value {
				found = append(found, Violation{Fault: ListValueClash, Record: record, Field: use.List, Value: value, Param: use.List,
					Message: "Invalid value: " + value, Target: use.Value, Origin: use.Origin})
			} else if !seen {
				if added == nil {
					added = map[key]string{}
				}
				added[k] = value
			}
		})
	}
	return found
}
