package migration

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// A usage counts the records that have one value of a controlled field.
type usage struct {
	value, code string
	at          records.Row // the list's item, or else the first record
	listed      bool
	records     int
}

// controlled gives the code for a value, and counts the use. It is "" for a blank value.
func (m *migrator) controlled(at records.Row, field *controlledField, value string) string {
	if text.Blank(value) {
		return ""
	}
	u := m.usageOf(field, value, at)
	u.records++
	return u.code
}

func (m *migrator) usageOf(field *controlledField, value string, at records.Row) *usage {
	if m.usages[field] == nil {
		m.usages[field] = map[string]*usage{}
	}
	u := m.usages[field][value]
	if u == nil {
		u = &usage{value: value, code: field.code(value), at: at}
		m.usages[field][value] = u
	}
	return u
}

// uncopied returns a code for a list that the migrator does not add to, and reports it if ArchivesSpace lacks it.
func (m *migrator) uncopied(at records.Row, field, list, code string) string {
	if code != "" && !model.DefaultLists().Has(list, code) {
		m.reportOnce(at, ruleUnlisted, fmt.Sprintf("The %s %s is sent as it is, and is not on ArchivesSpace's list %s.",
			field, text.Quote(code), list))
	}
	return code
}

// copyLookupLists notes which values the migrator adds to ArchivesSpace's lists.
func (m *migrator) copyLookupLists() {
	for _, field := range controlledFields {
		for _, item := range m.db.ItemsOf(field.list) {
			if !text.Blank(item.ListItem) {
				m.usageOf(field, item.ListItem, item.Row).listed = true
			}
		}
	}
	for _, p := range m.db.Physicals.All() {
		if !p.HasExtentType {
			m.stop(p.Row,
				"The extent type of this physical description, which it adds to the lookup lists, is NULL (column "+
					"extentType).")
		} else if !text.Blank(p.ExtentType) {
			m.usageOf(extentTypes, p.ExtentType, p.Row).listed = true
		}
	}
}

// reviewLookupLists reports on the values, once all uses are counted.
func (m *migrator) reviewLookupLists() {
	for _, field := range controlledFields {
		usages := slices.SortedFunc(maps.Values(m.usages[field]), func(a, b *usage) int {
			return cmp.Or(b.records-a.records, cmp.Compare(a.at.ID, b.at.ID), strings.Compare(a.value, b.value))
		})
		known := map[string]bool{}
		for _, u := range usages {
			known[u.code] = known[u.code] || u.listed || slices.Contains(field.stock, u.code)
		}
		commonest := map[string]*usage{}
		for _, u := range usages {
			if !known[u.code] && field.stock != nil {
				m.report(u.at, ruleUnlisted, "The value %s, used in %s, is not on the lookup list %s.",
					text.Quote(u.value), text.Count(u.records, "record"), text.Quote(field.list))
			}
			key := variantKey(u.value)
			if commonest[key] == nil {
				commonest[key] = u
			} else {
				m.reportVariant(field, u, commonest[key])
			}
		}
	}
}

func (m *migrator) reportVariant(field *controlledField, u, main *usage) {
	outcome := "They become separate values in ArchivesSpace."
	if u.code == main.code {
		if !u.listed || !main.listed { // there are not two items to merge
			return
		}
		outcome = "The migrator itself makes one value of these two."
	}
	m.report(u.at, ruleVariants, "In %s, %.70q (%s) looks like a variant of %.70q (%s). %s",
		text.Quote(field.list), u.value, text.Count(u.records, "record"), main.value,
		text.Count(main.records, "record"), outcome)
}

// longForms spell out the abbreviations and irregular plurals of extent and container types.
var longForms = map[string]string{
	"ft": "foot", "feet": "foot", "lin": "linear", "ln": "linear", "l": "linear", "lf": "linearfoot", "cu": "cubic",
	"cub": "cubic",
	"c":   "cubic", "cf": "cubicfoot", "in": "inch", "m": "meter", "metre": "meter", "vol": "volume", "v": "volume",
	"bx":   "box",
	"fldr": "folder", "fol": "folder", "p": "page", "pp": "page", "leave": "leaf", "gb": "gigabyte", "mb": "megabyte",
	"tb":   "terabyte",
	"disc": "disk", "photo": "photograph", "oversized": "oversize",
}

// variantKey is the same for values that differ only in case, accents, punctuation, number or abbreviation.
func variantKey(value string) string {
	var key strings.Builder
	value = strings.NewReplacer("(s)", "", "(es)", "").Replace(text.Collate(value))
	for word := range strings.FieldsFuncSeq(value, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}) {
		word = singular(word)
		key.WriteString(cmp.Or(longForms[word], word))
	}
	return cmp.Or(key.String(), value)
}

func singular(word string) string {
	for _, ending := range [][2]string{
		{"ies", "y"}, {"xes", "x"}, {"ches", "ch"}, {"sses", "ss"}, {"ss", "ss"}, {"s", ""},
	} {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok && stem != "" {
			return stem + ending[1]
		}
	}
	return word
}
