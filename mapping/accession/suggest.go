package accession

import (
	"slices"
	"strings"
)

// nearestColumn returns the column that a misspelt or shortened name most likely means, or "".
func nearestColumn(name string) string {
	names := make([]string, len(columns().all))
	for i, c := range columns().all {
		names[i] = c.name
	}
	if near := nearest(name, names); near != "" {
		return near
	}
	wanted, best := words(name), ""
	for _, candidate := range names {
		has := words(candidate)
		if len(wanted) > 0 && !slices.ContainsFunc(wanted, func(w string) bool { return !slices.Contains(has, w) }) &&
			(best == "" || len(has) < len(words(best))) {
			best = candidate
		}
	}
	return best
}

// nearest returns the candidate that differs from a text by the fewest slips of typing, or "" if none is close.
func nearest(text string, candidates []string) (best string) {
	text = looseName(text)
	limit := min(len(text)/4, 3) + 1
	for _, candidate := range candidates {
		loose := looseName(candidate)
		if max(len(loose)-len(text), len(text)-len(loose)) >= limit {
			continue
		}
		if distance := editDistance(text, loose); distance < limit {
			best, limit = candidate, distance
		}
	}
	return best
}

func editDistance(a, b string) int {
	costs := make([]int, len(b)+1)
	for j := range costs {
		costs[j] = j
	}
	for i := range len(a) {
		diagonal := costs[0]
		costs[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, costs[j+1] = costs[j+1], min(diagonal, costs[j]+1, costs[j+1]+1)
		}
	}
	return costs[len(b)]
}

// alternatives joins values as "a, b or c".
func alternatives(values []string) string {
	if last := len(values) - 1; last > 0 {
		return strings.Join(values[:last], ", ") + " or " + values[last]
	}
	return strings.Join(values, "")
}
