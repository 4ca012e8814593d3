package suggest

import (
	"slices"
	"strings"
	"unicode"
)

// Name returns the candidate that a misspelt or shortened name most likely means, or "" if none is close.
// That is the one with the fewest slips of typing, or else the shortest that has all the name's words.
func Name(name string, candidates []string) string {
	if near := Misspelt(name, candidates); near != "" {
		return near
	}
	wanted, best := Words(name), ""
	for _, candidate := range candidates {
		has := Words(candidate)
		lacks := func(word string) bool { return !slices.Contains(has, word) }
		if len(wanted) > 0 && !slices.ContainsFunc(wanted, lacks) && (best == "" || len(has) < len(Words(best))) {
			best = candidate
		}
	}
	return best
}

// Misspelt returns the candidate that differs from a text by the fewest slips of typing, or "" if none is close:
// one slip is allowed for every four letters, up to three.
func Misspelt(text string, candidates []string) (best string) {
	key := ValueKey(text)
	limit := min(len(key)/4, 3)
	for _, candidate := range candidates {
		if count := slips(key, ValueKey(candidate), limit); count <= limit {
			best, limit = candidate, count-1
		}
	}
	return best
}

// Words splits a text into its runs of letters and digits, in lower case.
func Words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
}

// slips counts the letters that must be added, dropped, changed or swapped with the next to make a into b.
// It stops counting above a small limit.
func slips(a, b string, limit int) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return len(a) + len(b)
	}
	if limit <= 0 || max(len(a)-len(b), len(b)-len(a)) > limit {
		return max(limit, 0) + 1
	}
	rest := min(slips(a[1:], b, limit-1), slips(a, b[1:], limit-1), slips(a[1:], b[1:], limit-1))
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, slips(a[2:], b[2:], limit-1))
	}
	return 1 + rest
}
