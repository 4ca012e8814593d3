package lists

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// ReadTable checks the user's values to write in place of others, by list, and returns them for [rule.Options].
func ReadTable(lists *model.Lists, given map[string]map[string]string) (map[string]map[string]string, error) {
	table := map[string]map[string]string{}
	for _, list := range slices.Sorted(maps.Keys(given)) {
		values := lists.Values(list)
		if len(values) == 0 {
			return nil, fmt.Errorf("[fix.values.%s]: there is no controlled list of that name; "+
				"use ArchivesSpace's own, such as extent_extent_type or container_type", list)
		}
		table[list] = map[string]string{}
		for _, from := range slices.Sorted(maps.Keys(given[list])) {
			to := given[list][from]
			if !slices.Contains(values, to) {
				return nil, fmt.Errorf("[fix.values.%s]: %q is not a value of that list; "+
					"choose one that is, or give your site's lists with --lists", list, to)
			}
			table[list][valueKey(from)] = to
		}
	}
	return table, nil
}

// InTable returns the value that a table from [ReadTable] gives for another, or "".
func InTable(table map[string]map[string]string, list, value string) string {
	return table[list][valueKey(value)]
}

// valueKey leaves out letter case, spacing and a final full stop.
func valueKey(value string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, strings.TrimRight(value, ". "))
}

// FromTable returns the value that a table from ReadTable gives in place of another, or "".
func FromTable(table map[string]map[string]string, list, value string) string {
	return table[list][valueKey(value)]
}

// spellings holds, for each list that was asked about, its values by their keys.
type spellings map[string]map[string]string

// lookUp returns the value that the user's table gives for another, or else the list's own spelling of it, or "".
func lookUp(p *rule.Prediction, table map[string]map[string]string, list, value string) string {
	known := rule.Once(p, func(*rule.Prediction) spellings { return spellings{} })
	if known[list] == nil {
		known[list] = map[string]string{}
		for _, member := range slices.Backward(p.Target.Lists.Values(list)) {
			known[list][valueKey(member)] = member
		}
	}
	return cmp.Or(FromTable(table, list, value), known[list][valueKey(value)])
}

// isRewritable reports whether another value can be written where a new one stands.
func isRewritable(use *rule.ValueUse) bool {
	n := use.Node
	switch _, inTag := ead.Written(n, use.Attr); {
	case n.Borrowed(), use.Attr == "actuate", use.Attr == "show": // the DTD has its own spelling of these
		return false
	case use.Attr != "":
		return inTag
	case n.Name() == "extent":
		return n.Limit() == n.Index()+2 && !n.FirstChild().Borrowed() && !ead.Sensitive(n)
	}
	return n.Name() == "descrules" && !ead.Holds(n, ead2002.Node.Borrowed)
}

// fits reports whether the importer would read a value from the place of a use, and EAD allows it there.
func fits(use *rule.ValueUse, value string) bool {
	if use.Attr == "label" {
		return value != "digital_object" && value == strings.ToLower(value)
	}
	return use.Attr == "" || prose.IsToken(value)
}

// respelling returns the value that the user's table gives for a use, or the list's own spelling of it, or "".
func respelling(p *rule.Prediction, table map[string]map[string]string, use *rule.ValueUse) string {
	value := lookUp(p, table, use.List, use.Value)
	unit, remark, _ := strings.Cut(strings.TrimRight(use.Value, " .;"), "(")
	if value == "" && isExtent(use) && remark != "" && strings.IndexByte(remark, ')') == len(remark)-1 {
		value = lookUp(p, table, use.List, unit)
	}
	if !fits(use, value) {
		return ""
	}
	return value
}
