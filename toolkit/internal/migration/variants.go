package migration

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// reviewLookupList reports on a field's values, once all uses are counted.
func (m *migrator) reviewLookupList(field *controlledField) {
	usages := slices.SortedFunc(maps.Values(m.lists[field].usages), func(a, b *usage) int {
		return cmp.Or(b.records-a.records, cmp.Compare(a.at.ID, b.at.ID), strings.Compare(a.value, b.value))
	})
	commonestItem := map[string]*usage{} // of those that differ only in letter case
	for _, u := range slices.Backward(usages) {
		if u.items != nil {
			commonestItem[caseKey(field, u)] = u
		}
	}
	commonest := map[string]*usage{}
	for _, u := range usages {
		if !m.lists[field].accepted[u.code] && !u.refused {
			m.report(u.at, ruleUnlisted, "The value %s, used in %s, is not on the lookup list %s.",
				text.Quote(u.value), text.Count(u.records, "record"), text.Quote(field.list))
		}
		item, key := commonestItem[caseKey(field, u)], variantKey(u.value)
		switch {
		case item != nil && item != u:
			m.reportVariant(field, u, item, script.MergeValues(m.db, field.columns, u.items, u.value, item.value))
		case commonest[key] != nil:
			m.reportVariant(field, u, commonest[key], nil)
		default:
			commonest[key] = u
		}
	}
}

// caseKey is the same for values that differ only in letter case or trailing spaces.
func caseKey(field *controlledField, u *usage) string {
	key := strings.ToLower(strings.TrimRight(u.value, " "))
	if field == subjectSourceField { // two items that look alike can have different codes
		key += "\x00" + u.code
	}
	return key
}

func (m *migrator) reportVariant(field *controlledField, u, main *usage, repair *records.Repair) {
	outcome := "They become separate values in ArchivesSpace."
	if u.code == main.code {
		if !u.listed || !main.listed { // there are not two items to merge
			return
		}
		outcome = "The migrator itself makes one value of these two."
	}
	m.reportRepair(u.at, ruleVariants, repair, fmt.Sprintf("In %s, %.70q (%s) looks like a variant of %.70q (%s). %s",
		text.Quote(field.list), u.value, text.Count(u.records, "record"),
		main.value, text.Count(main.records, "record"), outcome))
}

// longForms spell out the abbreviations and irregular plurals of extent and container types.
var longForms = map[string]string{
	"ft": "foot", "feet": "foot", "lin": "linear", "ln": "linear", "l": "linear", "lf": "linearfoot",
	"cu": "cubic", "cub": "cubic", "c": "cubic", "cf": "cubicfoot", "in": "inch", "m": "meter", "metre": "meter",
	"vol": "volume", "v": "volume", "bx": "box", "fldr": "folder", "fol": "folder", "p": "page", "pp": "page",
	"leave": "leaf", "gb": "gigabyte", "mb": "megabyte", "tb": "terabyte", "disc": "disk", "photo": "photograph",
	"oversized": "oversize",
}

// variantKey is the same for values that differ only in case, accents, punctuation, number or abbreviation.
func variantKey(value string) string {
	var key strings.Builder
	value = strings.NewReplacer("(s)", "", "(es)", "").Replace(text.Collate(value))
	for _, word := range suggest.Words(value) {
		word = singular(word)
		key.WriteString(cmp.Or(longForms[word], word))
	}
	return cmp.Or(key.String(), value)
}

// pluralEndings pair the ending of a plural with that of its singular. The first that fits wins.
var pluralEndings = [][2]string{{"ies", "y"}, {"xes", "x"}, {"ches", "ch"}, {"sses", "ss"}, {"ss", "ss"}, {"s", ""}}

func singular(word string) string {
	for _, ending := range pluralEndings {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok && stem != "" {
			return stem + ending[1]
		}
	}
	return word
}
