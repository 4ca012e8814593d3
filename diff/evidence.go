package diff

import (
	"strings"

	"github.com/aspace-preflight/preflight/internal/align"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/export"
)

// This file holds what a component can be recognised by.

// idKey keeps an id that ArchivesSpace drew: between two exports, it is the best evidence there is.
func (m matcher) idKey(n *node) string { return strings.TrimPrefix(m.id(n), export.IDPrefix) }

func (m matcher) id(n *node) string {
	if m.ignoreIDs {
		return ""
	}
	return n.id
}

func titleKey(n *node) string { return describe.Plain(n.component().Title) }

// nameKey is the title and the dates.
func nameKey(n *node) string {
	key := titleKey(n)
	for _, date := range n.component().Dates {
		key += "\n" + describe.OneLine(date.String())
	}
	return key
}

// shelvedKey is the title and the containers.
func shelvedKey(n *node) string {
	if places := placesKey(n); places != "" {
		return titleKey(n) + places
	}
	return ""
}

func placesKey(n *node) string {
	var key strings.Builder
	for _, instance := range n.component().Instances {
		key.WriteString("\n" + describe.Instance(instance))
	}
	return key.String()
}

// untitledKey is all of a component but its title, if it has a container, an identifier or a note to be known by.
func untitledKey(n *node) string {
	if c := n.component(); len(c.Instances) == 0 && len(c.Notes) == 0 && c.ComponentID == "" {
		return ""
	}
	return n.untitled
}

type componentTraits struct {
	id, title, rest string
	words           align.WordSet
	others          [5]string // empty where it has none
}

func (m matcher) traits(n *node) componentTraits {
	c := n.component()
	var notes strings.Builder
	for _, note := range c.Notes {
		notes.WriteString("\n" + describe.OneLine(describe.Note(note)))
	}
	return componentTraits{
		id: ownID(m.id(n)), title: titleKey(n), rest: n.untitled, words: align.NewWordSet(titleKey(n)),
		others: [...]string{describe.Dates(c.Dates), placesKey(n), notes.String(), c.ComponentID, n.below},
	}
}

// scoreComponents weighs whether a component that stands in the place of another is a new version of it.
func scoreComponents(a, b componentTraits) float32 {
	if a.id != "" && b.id != "" && a.id != b.id && a.title != b.title {
		return 0
	}
	var shared, differing float32
	for k, trait := range a.others {
		switch {
		case trait == "" || b.others[k] == "":
		case trait == b.others[k]:
			shared++
		default:
			differing++
		}
	}
	if a.rest == b.rest {
		shared++
	}
	likeness := a.words.Likeness(b.words)
	if a.title == b.title {
		likeness = 1
	}
	if (a.title == "" || b.title == "") && differing == 0 {
		likeness = max(likeness, align.Alike) // a title that was missing is no evidence against
	}
	// Titles such as "Letters to A" and "Letters to B" are alike, so dates and containers can overrule them.
	if likeness == 1 || likeness >= align.Alike && differing <= shared+1 || shared > 0 && shared >= differing {
		return 2*likeness + shared
	}
	return 0
}
