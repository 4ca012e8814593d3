package align

import (
	"slices"
	"sort"
)

// The costs of an alignment. A replacement is cheaper than a removal and an insertion, so that one edited item among a
// thousand equal ones keeps its place.
const (
	gapCost     = 2
	replaceCost = 3
	// maxCost ends one search. The next starts from the furthest point reached, which keeps the time linear.
	maxCost = 200
)

// alignEqual calls pair for the equal keys in a cheap alignment of two sequences. An empty key equals nothing.
func alignEqual(a, b []string, pair func(i, j int)) {
	equal := func(i, j int) bool { return a[i] == b[j] && a[i] != "" }
	i, j, n, m := 0, 0, len(a), len(b)
	for ; i < n && j < m && equal(i, j); i, j = i+1, j+1 {
		pair(i, j)
	}
	for ; i < n && j < m && equal(n-1, m-1); n, m = n-1, m-1 {
		pair(n-1, m-1)
	}
	for i < n && j < m {
		s := search{a: a[i:n], b: b[j:m]}
		cost, diagonal := s.run()
		s.trace(cost, diagonal, func(x, y int) { pair(i+x, j+y) })
		reached := s.at(cost, diagonal)
		i, j = i+reached, j+reached-diagonal
	}
}

// A search finds, for each cost and each diagonal i-j, the furthest i that an alignment of a[:i] and b[:j] reaches.
type search struct {
	a, b  []string
	waves [][]int32 // by cost, then by diagonal from -cost/gapCost
}

const unreached = -1 << 30

func (s *search) at(cost, diagonal int) int {
	if cost < 0 || max(diagonal, -diagonal) > cost/gapCost {
		return unreached
	}
	return int(s.waves[cost][diagonal+cost/gapCost])
}

// lastEdit returns how far a diagonal is reached before its last run of equal keys, and the state before that edit.
func (s *search) lastEdit(cost, diagonal int) (i, fromCost, fromDiagonal int) {
	if cost == 0 {
		return 0, -1, 0
	}
	i = unreached
	for _, edit := range [...]struct{ cost, shift, step int }{{replaceCost, 0, 1}, {gapCost, -1, 1}, {gapCost, 1, 0}} {
		next := s.at(cost-edit.cost, diagonal+edit.shift) + edit.step
		if next >= 0 && next > i && next <= len(s.a) && next-diagonal <= len(s.b) {
			i, fromCost, fromDiagonal = next, cost-edit.cost, diagonal+edit.shift
		}
	}
	return i, fromCost, fromDiagonal
}

// run returns the state that reaches the end of both sequences, or else the one that gets furthest.
func (s *search) run() (bestCost, bestDiagonal int) {
	furthest := 0
	for cost := 0; cost <= maxCost && furthest < len(s.a)+len(s.b); cost++ {
		reach := cost / gapCost
		wave := make([]int32, 2*reach+1)
		for diagonal := -reach; diagonal <= reach; diagonal++ {
			i, _, _ := s.lastEdit(cost, diagonal)
			for i >= 0 && i < len(s.a) && i-diagonal < len(s.b) && s.a[i] == s.b[i-diagonal] && s.a[i] != "" {
				i++
			}
			wave[diagonal+reach] = int32(i)
			if i >= 0 && 2*i-diagonal > furthest {
				furthest, bestCost, bestDiagonal = 2*i-diagonal, cost, diagonal
			}
		}
		s.waves = append(s.waves, wave)
	}
	return bestCost, bestDiagonal
}

func (s *search) trace(cost, diagonal int, pair func(i, j int)) {
	for cost >= 0 {
		start, fromCost, fromDiagonal := s.lastEdit(cost, diagonal)
		for i := start; i < s.at(cost, diagonal); i++ {
			pair(i, i-diagonal)
		}
		cost, diagonal = fromCost, fromDiagonal
	}
}

// window is how many items of each side are weighed against each other at a time.
const window = 32

// alignAlike pairs the items of two sequences, in order, for a high total score. A score of zero forbids a pair.
func alignAlike(n, m int, score func(i, j int) float32, pair func(i, j int)) {
	for i, j := 0, 0; i < n && j < m; {
		rows, columns := min(window, n-i), min(window, m-j)
		best := bestPairs(rows, columns, func(x, y int) float32 { return score(i+x, j+y) })
		last := i+rows == n && j+columns == m
		if !last {
			best = best[:(len(best)+1)/2] // the later ones may have better partners beyond the window
		}
		for _, p := range best {
			pair(i+p[0], j+p[1])
		}
		switch {
		case last:
			return
		case len(best) > 0:
			i, j = i+best[len(best)-1][0]+1, j+best[len(best)-1][1]+1
		case n-i-window/2 >= m-j:
			i += window / 2
		case m-j-window/2 >= n-i:
			j += window / 2
		default:
			i, j = i+window/2, j+window/2
		}
	}
}

func bestPairs(n, m int, score func(i, j int) float32) [][2]int {
	var total [window + 1][window + 1]float32
	for i := n - 1; i >= 0; i-- {
		for j := m - 1; j >= 0; j-- {
			total[i][j] = max(total[i+1][j], total[i][j+1], total[i+1][j+1]+score(i, j))
		}
	}
	var pairs [][2]int
	for i, j := 0, 0; i < n && j < m; {
		switch s := score(i, j); {
		case s > 0 && total[i][j] == total[i+1][j+1]+s:
			pairs = append(pairs, [2]int{i, j})
			i, j = i+1, j+1
		case total[i][j] == total[i+1][j]:
			i++
		default:
			j++
		}
	}
	return pairs
}

// longestRise returns the indexes of a longest rising subsequence of the values that are not negative.
func longestRise(values []int) []int {
	var ends []int // for each length, the index of the lowest value that ends a rise of that length
	previous := make([]int, len(values))
	for i, value := range values {
		if value < 0 {
			continue
		}
		length := len(ends)
		if length > 0 && values[ends[length-1]] > value {
			length = sort.Search(length, func(k int) bool { return values[ends[k]] > value })
		}
		if length > 0 {
			previous[i] = ends[length-1]
		}
		if length == len(ends) {
			ends = append(ends, i)
		}
		ends[length] = i
	}
	for k := range slices.Backward(ends) {
		if k > 0 {
			ends[k-1] = previous[ends[k]]
		}
	}
	return ends
}
