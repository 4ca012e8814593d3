package lists

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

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
	key := valueKey(value)
	return cmp.Or(table[list][key], known[list][key])
}

// replacement returns the existing value to write for a use of a new one, and what stays after it. It returns "" if
// there is none.
func replacement(p *rule.Prediction, table map[string]map[string]string, use *rule.ValueUse) (value, rest string) {
	n := use.Node
	switch _, inTag := ead.Written(n, use.Attr); {
	case use.Attr == "" && n.Name() != "extent" && n.Name() != "descrules", use.Attr != "" && !inTag, n.Borrowed():
		return "", ""
	case use.Attr == "" && (n.Limit() != n.Index()+2 || n.FirstChild().Borrowed()):
		return "", ""
	case use.Attr == "actuate" || use.Attr == "show": // the DTD has its own spelling of these
		return "", ""
	}
	value = lookUp(p, table, use.List, use.Value)
	if at := strings.IndexByte(use.Value, '('); value == "" && at > 0 && n.Name() == "extent" {
		value, rest = lookUp(p, table, use.List, use.Value[:at]), use.Value[at:]
	}
	if use.Attr == "label" && (value == "digital_object" || value != strings.ToLower(value)) ||
		use.Attr != "" && use.Attr != "label" && !prose.IsToken(value) {
		return "", ""
	}
	return value, rest
}
