package diff

import (
	"fmt"
	"slices"
	"strings"
)

// The two words that [Options.Ignore] takes beside the names of fields.
const (
	ignoreOrder   = "order"   // of the items in a record's lists
	ignoreSpacing = "spacing" // runs of spaces, tabs and line ends in text
)

// An ignoreList is [Options.Ignore], checked.
type ignoreList struct {
	paths          []string // each between dots
	order, spacing bool
}

func newIgnoreList(paths []string) (*ignoreList, error) {
	list := &ignoreList{}
	for _, path := range paths {
		switch path = strings.ToLower(strings.TrimSpace(path)); path {
		case ignoreOrder:
			list.order = true
		case ignoreSpacing:
			list.spacing = true
		default:
			for name := range strings.SplitSeq(path, ".") {
				if !slices.Contains(FieldNames(), name) {
					return nil, fmt.Errorf("no record has a field %q to ignore: %s", name, suggest(name))
				}
			}
			list.paths = append(list.paths, "."+path+".")
		}
	}
	return list, nil
}

func suggest(name string) string {
	near := slices.DeleteFunc(slices.Clone(FieldNames()), func(known string) bool {
		return len(name) < 3 || !strings.HasPrefix(known, name[:len(name)-1])
	})
	if len(near) == 0 {
		return "name it as the comparison does, such as title, publish or dates.expression"
	}
	return "did you mean " + strings.Join(near[:min(len(near), 5)], " or ") + "?"
}

// covers reports whether a field's path has one of the list's in it.
func (l *ignoreList) covers(path string) bool {
	return slices.ContainsFunc(l.paths, func(ignored string) bool { return strings.Contains("."+path+".", ignored) })
}
