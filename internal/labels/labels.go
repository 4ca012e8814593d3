// Package labels holds the English words that ArchivesSpace shows for the values of its controlled lists.
package labels

import (
	"cmp"
	_ "embed"
	"strings"
	"sync"
)

// table has a line for each value whose label differs from it: the list, the value and the label, between tabs.
//
//go:embed labels.tsv
var table string

type member struct{ list, value string }

var byMember = sync.OnceValue(func() map[member]string {
	labels := map[member]string{}
	for line := range strings.Lines(table) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		labels[member{fields[0], fields[1]}] = fields[2]
	}
	return labels
})

// Of returns the label of a list's value, such as "Sub-Series" for "subseries". A value that has none is its own.
func Of(list, value string) string {
	return cmp.Or(byMember()[member{list, value}], value)
}
