package model

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
)

// Lists holds an installation's controlled value lists. It is safe for concurrent use.
type Lists struct {
	values map[string][]string
	// members says of each value whether it is in use and not suppressed.
	members map[listMember]bool
}

type listMember struct{ list, value string }

// defaultLists has a list on each line: its name, then its values, between tabs.
//
//go:embed lists.tsv
var defaultLists string

// DefaultLists returns the lists of a new installation.
func DefaultLists() *Lists { return parsedDefaults() }

var parsedDefaults = sync.OnceValue(func() *Lists {
	values := map[string][]string{}
	for line := range strings.Lines(defaultLists) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		values[fields[0]] = fields[1:]
	}
	return newLists(values)
})

func newLists(values map[string][]string) *Lists {
	l := &Lists{values: values, members: make(map[listMember]bool, 2048)}
	for list, members := range values {
		for _, value := range members {
			l.members[listMember{list, value}] = true
		}
	}
	return l
}

// ReadLists reads a site's reply to GET /config/enumerations. A list that it lacks keeps its default values.
func ReadLists(r io.Reader) (*Lists, error) {
	var reply []struct {
		Name   string   `json:"name"`
		Values []string `json:"values"`
		Rows   []struct {
			Value      string `json:"value"`
			Suppressed bool   `json:"suppressed"`
		} `json:"enumeration_values"`
	}
	const want = "it should be ArchivesSpace's reply to GET /config/enumerations, a JSON array of lists"
	if err := json.NewDecoder(r).Decode(&reply); err != nil {
		return nil, fmt.Errorf("%s: %w", want, err)
	}
	values := map[string][]string{}
	for _, list := range reply {
		if list.Name != "" {
			values[list.Name] = list.Values
		}
	}
	if len(values) == 0 {
		return nil, errors.New(want + ", but it names none")
	}
	for name, defaults := range DefaultLists().values {
		if _, given := values[name]; !given {
			values[name] = defaults
		}
	}
	lists := newLists(values)
	for _, list := range reply {
		for _, row := range list.Rows {
			lists.members[listMember{list.Name, row.Value}] = !row.Suppressed
		}
	}
	return lists, nil
}

// Has reports whether a list holds exactly that value, suppressed or not.
func (l *Lists) Has(list, value string) bool {
	_, ok := l.members[listMember{list, value}]
	return ok
}

// Values returns the values of a list that are not suppressed.
func (l *Lists) Values(list string) []string {
	suppressed := func(value string) bool { return !l.members[listMember{list, value}] }
	return slices.DeleteFunc(slices.Clone(l.values[list]), suppressed)
}
