package diff

import (
	"reflect"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// A matcher pairs the components of two versions of a tree.
type matcher struct {
	*pairing[*node]
	top *field
}

// matchTrees goes from the surest evidence to the weakest. What is unique is matched wherever it stands; what is not
// is matched among the children of a matched parent, by its place.
func matchTrees(before, after tree, top *field) matcher {
	m := matcher{newPairing(before, after), top}
	m.pair(0, 0)

	m.byUnique(idKey)
	m.byUnique(func(n *node) uint64 { return hashText(beforeMigration(ownID(n.component().RefID))) })
	m.byUnique((*node).treeSum)
	m.byUnique((*node).ownSum)
	m.amongSiblings(matchEqual)

	m.byUnique(nameKey)
	m.byChildren()
	m.amongSiblings(matchNamesakes)

	m.byUnique(titleKey)
	m.byUnique(m.untitledKey)
	m.byChildren()
	m.amongSiblings(m.matchAlike)

	m.byTurn((*node).treeSum) // one of several twins has moved
	m.byTurn((*node).ownSum)
	m.amongSiblings(m.matchAlike)
	return m
}

func matchEqual(siblings *pairing[*node]) {
	siblings.byUnique(idKey)
	siblings.byUnique((*node).treeSum)
	siblings.byPlace((*node).treeSum)
	siblings.byTurn((*node).treeSum)
	siblings.byUnique((*node).ownSum)
	siblings.byPlace((*node).ownSum)
}

func matchNamesakes(siblings *pairing[*node]) {
	matchEqual(siblings)
	siblings.byUnique(nameKey)
}

func (m matcher) matchAlike(siblings *pairing[*node]) {
	matchNamesakes(siblings)
	byLikeness(siblings, m.sketch, scoreComponents)
	siblings.byPlace(nameKey)
}

// amongSiblings applies a way of matching to the children of every matched pair, from the top down.
func (m matcher) amongSiblings(match func(siblings *pairing[*node])) {
	isFree := func(n *node) bool { return m.toAfter[n.index] == none }
	for i, parent := range m.before {
		if m.done() {
			return
		}
		if m.toAfter[i] == none || !slices.ContainsFunc(parent.children, isFree) {
			continue
		}
		siblings := m.siblings(parent, m.after[m.toAfter[i]])
		match(siblings)
		for x, y := range siblings.toAfter {
			if child := siblings.before[x]; y != none && isFree(child) {
				m.pair(child.index, siblings.after[y].index)
			}
		}
	}
}

// siblings returns the pairing so far of the children of a matched pair, without those that change their parent.
func (m matcher) siblings(before, after *node) *pairing[*node] {
	p := newPairing(
		slices.DeleteFunc(slices.Clone(before.children), func(n *node) bool {
			return m.toAfter[n.index] != none && m.after[m.toAfter[n.index]].parent != after
		}),
		slices.DeleteFunc(slices.Clone(after.children), func(n *node) bool {
			return m.toBefore[n.index] != none && m.before[m.toBefore[n.index]].parent != before
		}))
	places := make([]int, len(after.children))
	for y, n := range p.after {
		places[n.position] = y
	}
	for x, n := range p.before {
		if j := m.toAfter[n.index]; j != none {
			p.pair(x, places[m.after[j].position])
		}
	}
	return p
}

// byChildren pairs two free components if most children of each are paired with children of the other.
func (m matcher) byChildren() {
	for i, parent := range slices.Backward(m.before) {
		if m.toAfter[i] != none || len(parent.children) == 0 {
			continue
		}
		votes := map[*node]int{}
		for _, child := range parent.children {
			if j := m.toAfter[child.index]; j != none {
				votes[m.after[j].parent]++
			}
		}
		for other, n := range votes { // at most one has a majority
			if m.toBefore[other.index] == none && 2*n > max(len(parent.children), len(other.children)) {
				m.pair(i, other.index)
			}
		}
	}
}

// idKey keeps an id that ArchivesSpace drew: between two exports, it is the best evidence there is.
func idKey(n *node) uint64 {
	return hashText(strings.TrimPrefix(n.component().RefID, exportPrefix))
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

// untitledKey is all of a component but its title, if it has a container, an identifier or a note to be known by.
func (m matcher) untitledKey(n *node) uint64 {
	if c := n.component(); len(c.Instances) == 0 && len(c.Notes) == 0 && c.ComponentID == "" {
		return 0
	}
	return m.sumWithoutTitle(n)
}

func (m matcher) sumWithoutTitle(n *node) uint64 {
	c := *n.component()
	c.Title = ""
	return summer{}.sum(reflect.ValueOf(&c), m.top)
}

type componentSketch struct {
	id, title, rest uint64
	words           wordSet
	traits          [5]uint64 // zero where it has none
}

func (m matcher) sketch(n *node) componentSketch {
	c := n.component()
	var places, notes uint64
	for _, instance := range c.Instances {
		places = mix(places, hashText(describe.Instance(instance)))
	}
	for _, note := range []model.Note(c.Notes) {
		notes = mix(notes, hashText(describe.OneLine(describe.Note(note))))
	}
	return componentSketch{
		id: hashText(ownID(c.RefID)), title: titleKey(n), rest: m.sumWithoutTitle(n), words: newWordSet(describe.Plain(c.Title)),
		traits: [...]uint64{hashText(describe.Dates(c.Dates)), places, notes, hashText(c.ComponentID), n.childrenSum},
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
	// Titles such as "Letters to A" and "Letters to B" are alike, so dates and containers can overrule them.
	if likeness == 1 || likeness >= alike && differing <= shared+1 || shared > 0 && shared >= differing {
		return 2*likeness + shared
	}
	return 0
}
