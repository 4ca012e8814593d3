package diff

import (
	"slices"

	"github.com/aspace-preflight/preflight/internal/align"
)

// A matcher pairs the components of two versions of a tree.
type matcher struct {
	*align.Pairing[*node]
	ignoreIDs bool // for ids that were numbered afresh, and would mislead
}

// matchTrees goes from the surest evidence to the weakest. What is unique is matched wherever it stands; what is not
// is matched among the children of a matched parent, by its place.
func matchTrees(before, after tree, ignore *ignoreList) matcher {
	m := matcher{align.NewPairing(before, after), ignore.covers("ref_id")}
	m.Pair(0, 0)

	m.ByUnique(m.idKey)
	m.ByUnique(func(n *node) string { return beforeMigration(ownID(m.id(n))) })
	m.ByUnique((*node).treeKey)
	m.ByUnique((*node).contentKey)
	m.amongSiblings(m.matchEqual)

	m.ByUnique(nameKey)
	m.amongSiblings(m.matchNamesakes)

	m.ByUnique(titleKey)
	m.ByUnique(shelvedKey)
	m.ByUnique(untitledKey)
	m.byChildren()
	m.amongSiblings(m.matchAlike)

	m.ByTurn((*node).treeKey) // one of several twins has moved
	m.ByTurn((*node).contentKey)
	m.amongSiblings(m.matchAlike)
	return m
}

func (m matcher) matchEqual(siblings *align.Pairing[*node]) {
	siblings.ByUnique(m.idKey)
	siblings.ByUnique((*node).treeKey)
	siblings.ByPlace((*node).treeKey)
	siblings.ByTurn((*node).treeKey)
	siblings.ByUnique((*node).contentKey)
	siblings.ByPlace((*node).contentKey)
}

func (m matcher) matchNamesakes(siblings *align.Pairing[*node]) {
	m.matchEqual(siblings)
	siblings.ByUnique(nameKey)
}

func (m matcher) matchAlike(siblings *align.Pairing[*node]) {
	m.matchNamesakes(siblings)
	align.ByLikeness(siblings, m.traits, scoreComponents)
	siblings.ByPlace(nameKey)
}

// amongSiblings applies a way of matching to the children of every matched pair, from the top down.
func (m matcher) amongSiblings(match func(siblings *align.Pairing[*node])) {
	isFree := func(n *node) bool { return m.ToAfter[n.index] == align.None }
	for i, parent := range m.Before {
		if m.Done() {
			return
		}
		if m.ToAfter[i] == align.None || !slices.ContainsFunc(parent.children, isFree) {
			continue
		}
		siblings := m.siblings(parent, m.After[m.ToAfter[i]])
		match(siblings)
		for x, y := range siblings.ToAfter {
			if child := siblings.Before[x]; y != align.None && isFree(child) {
				m.Pair(child.index, siblings.After[y].index)
			}
		}
	}
}

// siblings returns the pairing so far of the children of a matched pair, without those that change their parent.
func (m matcher) siblings(before, after *node) *align.Pairing[*node] {
	p := align.NewPairing(
		slices.DeleteFunc(slices.Clone(before.children), func(n *node) bool {
			return m.ToAfter[n.index] != align.None && m.After[m.ToAfter[n.index]].parent != after
		}),
		slices.DeleteFunc(slices.Clone(after.children), func(n *node) bool {
			return m.ToBefore[n.index] != align.None && m.Before[m.ToBefore[n.index]].parent != before
		}))
	places := make([]int, len(after.children))
	for y, n := range p.After {
		places[n.position] = y
	}
	for x, n := range p.Before {
		if j := m.ToAfter[n.index]; j != align.None {
			p.Pair(x, places[m.After[j].position])
		}
	}
	return p
}

// byChildren pairs two free components if most children of each are paired with children of the other.
func (m matcher) byChildren() {
	for i, parent := range slices.Backward(m.Before) {
		if m.ToAfter[i] != align.None || len(parent.children) == 0 {
			continue
		}
		votes := map[*node]int{}
		for _, child := range parent.children {
			if j := m.ToAfter[child.index]; j != align.None {
				votes[m.After[j].parent]++
			}
		}
		for other, n := range votes { // at most one has a majority
			if m.ToBefore[other.index] == align.None && 2*n > max(len(parent.children), len(other.children)) {
				m.Pair(i, other.index)
			}
		}
	}
}
