package migration

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// A valueList is what is known of one controlled field in a database.
type valueList struct {
	usages   map[string]*usage // by the Toolkit's text
	accepted map[string]bool   // the codes that ArchivesSpace has once the lookup lists are copied
}

// A usage counts the records that have one value of a controlled field.
type usage struct {
	value, code string
	at          records.Row   // the list's item, or else the first record
	items       []records.Row // the list's items that have this text
	listed      bool          // the migrator adds it to ArchivesSpace's list
	refused     bool          // a record has been rejected for it
	records     int
}

func (m *migrator) usageOf(field *vocabulary.Field, value string, at records.Row) *usage {
	u := m.lists[field].usages[value]
	if u == nil {
		toCode := field.Code
		if field == vocabulary.SubjectSourceField {
			toCode = m.sourceCode
		}
		u = &usage{value: value, code: toCode(value), at: at}
		m.lists[field].usages[value] = u
	}
	return u
}

// copyLookupLists notes which values the migrator adds to ArchivesSpace's lists.
func (m *migrator) copyLookupLists() {
	m.lists, m.itemCodes = map[*vocabulary.Field]valueList{}, itemCodes(m.db)
	add := func(field *vocabulary.Field, value string, at records.Row) *usage {
		u := m.usageOf(field, value, at)
		u.listed, m.lists[field].accepted[u.code] = true, true
		return u
	}
	for _, field := range vocabulary.Fields {
		m.lists[field] = valueList{map[string]*usage{}, map[string]bool{}}
		for _, code := range field.Stock {
			m.lists[field].accepted[code] = true
		}
		for _, item := range m.db.ItemsOf(field.List) {
			if !text.Blank(item.ListItem) {
				u := add(field, item.ListItem, item.Row)
				u.items = append(u.items, item.Row)
			}
		}
	}
	for _, p := range m.db.Physicals.All() {
		if !p.HasExtentType {
			m.stop(p.Row, script.FillEmpty(p.Row, "extentType"),
				"The physical description has no extent type to add to the lookup lists: column extentType is NULL.")
		} else if !text.Blank(p.ExtentType) {
			add(vocabulary.ExtentTypes, p.ExtentType, p.Row)
		}
	}
}

// itemCodes gives the code for the text of an item. The migrator has one such table for all the lists that it copies,
// so a subject's source can get the code of a name's.
func itemCodes(db *records.Database) map[string]string {
	codes := map[string]string{}
	for _, list := range db.Lists.All() {
		isList := func(field *vocabulary.Field) bool { return strings.EqualFold(field.List, list.ListName) }
		if !slices.ContainsFunc(vocabulary.Fields, isList) {
			continue
		}
		for _, item := range db.ListItemsOf.OfID(list.ID) {
			codes[item.ListItem] = cmp.Or(item.Code, codes[item.ListItem])
		}
	}
	return codes
}

// controlled gives the code for a value, and counts the use. It is "" for a blank value.
func (m *migrator) controlled(at records.Row, field *vocabulary.Field, value string) string {
	if text.Blank(value) {
		return ""
	}
	u := m.usageOf(field, value, at)
	u.records++
	if !m.inBatch {
		m.requireListed(at, field, value)
	}
	return u.code
}

// requireListed rejects the record in hand if ArchivesSpace lacks a value that has been counted.
func (m *migrator) requireListed(at records.Row, field *vocabulary.Field, value string) {
	if u := m.lists[field].usages[value]; u != nil && !m.lists[field].accepted[u.code] {
		u.refused = true
		m.reject(at, "ArchivesSpace rejects the value %s, because it is not on the Toolkit's lookup list %s.",
			text.Quote(value), text.Quote(field.List))
	}
}

// uncopied checks a code against a list of ArchivesSpace that the migrator does not add to, and returns it.
func (m *migrator) uncopied(at records.Row, field, list, code string) string {
	switch {
	case code == "" || model.DefaultLists().Has(list, code):
	case m.inBatch:
		m.reportOnce(at, ruleUnlisted, fmt.Sprintf(
			"ArchivesSpace does not know the %s %s, and adds it to its list as it is.", field, text.Quote(code)))
	default:
		m.reject(at, "ArchivesSpace rejects the %s %s, which is not among those that it knows.",
			field, text.Quote(code))
	}
	return code
}
