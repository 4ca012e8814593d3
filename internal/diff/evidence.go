package diff

import (
	"reflect"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
)

// This file holds what a component can be recognised by.

// idKey keeps an id that ArchivesSpace drew: between two exports, it is the best evidence there is.
func (m matcher) idKey(n *node) uint64 { return hashText(strings.TrimPrefix(m.id(n), exportPrefix)) }

func (m matcher) id(n *node) string {
	if m.ignoreIDs {
		return ""
	}
	return n.component().RefID
}

func titleKey(n *node) uint64 { return hashText(describe.Plain(n.component().Title)) }

// nameKey is the title and the dates.
func nameKey(n *node) uint64 {
	key := titleKey(n)
	for _, date := range n.component().Dates {
		key = mix(key, hashText(describe.OneLine(date.String())))
	}
	return key
}

// shelvedKey is the title and the containers.
func shelvedKey(n *node) uint64 {
	if places := placesKey(n); places != 0 {
		return mix(titleKey(n), places)
	}
	return 0
}

func placesKey(n *node) (key uint64) {
	for _, instance := range n.component().Instances {
		key = mix(key, hashText(describe.Instance(instance)))
	}
	return key
}

// untitledKey is all of a component but its title, if it has a container, an identifier or a note to be known by.
func (m matcher) untitledKey(n *node) uint64 {
	if c := n.component(); len(c.Instances) == 0 && len(c.Notes) == 0 && c.ComponentID == "" {
		return 0
	}
	return m.sumWithoutTitle(n)
}

func (m matcher) sumWithoutTitle(n *node) uint64 {
	record := reflect.ValueOf(n.component()).Elem()
	fields := m.top.shapeOf(record.Type()).fields
	title := fields[slices.IndexFunc(fields, func(f *field) bool { return f.name == "title" })]
	return n.sum - summer{}.term(record, title)
}

type componentSketch struct {
	id, title, rest uint64
	words           wordSet
	traits          [5]uint64 // zero where it has none
}

func (m matcher) sketch(n *node) componentSketch {
	c := n.component()
	var notes uint64
	for _, note := range c.Notes {
		notes = mix(notes, hashText(describe.OneLine(describe.Note(note))))
	}
	return componentSketch{
		id: hashText(ownID(m.id(n))), title: titleKey(n), rest: m.sumWithoutTitle(n), words: newWordSet(describe.Plain(c.Title)),
		traits: [...]uint64{hashText(describe.Dates(c.Dates)), placesKey(n), notes, hashText(c.ComponentID), n.childrenSum},
	}
}

// scoreComponents weighs whether a component that stands in the place of another is a new version of it.
func scoreComponents(a, b componentSketch) float32 {
	if a.id != 0 && b.id != 0 && a.id != b.id && a.title != b.title {
		return 0
	}
	var shared, differing float32
	for k, trait := range a.traits {
		switch {
		case trait == 0 || b.traits[k] == 0:
		case trait == b.traits[k]:
			shared++
		default:
			differing++
		}
	}
	if a.rest == b.rest {
		shared++
	}
	likeness := a.words.likeness(b.words)
	if a.title == b.title {
		likeness = 1
	}
	if (a.title == 0 || b.title == 0) && differing == 0 {
		likeness = max(likeness, alike) // a title that was missing is no evidence against
	}
	// Titles such as "Letters to A" and "Letters to B" are alike, so dates and containers can overrule them.
	if likeness == 1 || likeness >= alike && differing <= shared+1 || shared > 0 && shared >= differing {
		return 2*likeness + shared
	}
	return 0
}
