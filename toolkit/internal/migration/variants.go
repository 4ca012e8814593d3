package migration

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/script"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// reviewLookupList reports on a field's values, once all uses are counted.
func (m *migrator) reviewLookupList(field *vocabulary.Field) {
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
				text.Quote(u.value), describe.Count(u.records, "record"), text.Quote(field.List))
		}
		item, key := commonestItem[caseKey(field, u)], vocabulary.VariantKey(u.value)
		switch {
		case item != nil && item != u:
			m.reportVariant(field, u, item, script.MergeValues(m.db, field.Columns, u.items, u.value, item.value))
		case commonest[key] != nil:
			m.reportVariant(field, u, commonest[key], nil)
		default:
			commonest[key] = u
		}
	}
}

// caseKey is the same for values that differ only in letter case or trailing spaces.
func caseKey(field *vocabulary.Field, u *usage) string {
	key := strings.ToLower(strings.TrimRight(u.value, " "))
	if field == vocabulary.SubjectSourceField { // two items that look alike can have different codes
		key += "\x00" + u.code
	}
	return key
}

func (m *migrator) reportVariant(field *vocabulary.Field, u, main *usage, repair *records.Repair) {
	outcome := "They become separate values in ArchivesSpace."
	if u.code == main.code {
		if !u.listed || !main.listed { // there are not two items to merge
			return
		}
		outcome = "The migrator itself makes one value of these two."
	}
	m.reportRepair(u.at, ruleVariants, repair, fmt.Sprintf("In %s, %.70q (%s) looks like a variant of %.70q (%s). %s",
		text.Quote(field.List), u.value, describe.Count(u.records, "record"),
		main.value, describe.Count(main.records, "record"), outcome))
}
