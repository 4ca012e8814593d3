package diff

import (
	"slices"
)

// A matcher pairs the components of two versions of a tree.
type matcher struct {
	*pairing[*node]
	top       *field
	ignoreIDs bool // for ids that were numbered afresh, and would mislead
}

// matchTrees goes from the surest evidence to the weakest. What is unique is matched wherever it stands; what is not
// is matched among the children of a matched parent, by its place.
func matchTrees(before, after tree, top *field) matcher {
	m := matcher{newPairing(before, after), top, top.ignore.covers("ref_id")}
	m.pair(0, 0)

	m.byUnique(m.idKey)
	m.byUnique(func(n *node) uint64 { return hashText(beforeMigration(ownID(m.id(n)))) })
	m.byUnique((*node).treeSum)
	m.byUnique((*node).ownSum)
	m.amongSiblings(m.matchEqual)

	m.byUnique(nameKey)
	m.amongSiblings(m.matchNamesakes)

	m.byUnique(titleKey)
	m.byUnique(shelvedKey)
	m.byUnique(m.untitledKey)
	m.byChildren()
	m.amongSiblings(m.matchAlike)

	m.byTurn((*node).treeSum) // one of several twins has moved
	m.byTurn((*node).ownSum)
	m.amongSiblings(m.matchAlike)
	return m
}

func (m matcher) matchEqual(siblings *pairing[*node]) {
	siblings.byUnique(m.idKey)
	siblings.byUnique((*node).treeSum)
	siblings.byPlace((*node).treeSum)
	siblings.byTurn((*node).treeSum)
	siblings.byUnique((*node).ownSum)
	siblings.byPlace((*node).ownSum)
}

func (m matcher) matchNamesakes(siblings *pairing[*node]) {
	m.matchEqual(siblings)
	siblings.byUnique(nameKey)
}

func (m matcher) matchAlike(siblings *pairing[*node]) {
	m.matchNamesakes(siblings)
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
