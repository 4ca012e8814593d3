// Package suggest finds what a misspelt name or value most likely means.
package suggest

import (
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/model"
)

// synonyms holds abbreviations and other spellings, as ValueKey leaves them, that no likeness of letters would find.
var synonyms = map[string]string{
	"lf": "linearfeet", "linft": "linearfeet", "linearfoot": "linearfeet", "linearft": "linearfeet",
	"linfeet": "linearfeet", "lnft": "linearfeet",
	"cf": "cubicfeet", "cuft": "cubicfeet", "cubicfoot": "cubicfeet", "cubicft": "cubicfeet", "cufeet": "cubicfeet",
	"gb": "gigabytes", "mb": "megabytes", "tb": "terabytes",
	"v": "volumes", "vol": "volumes", "vols": "volumes", "leaf": "leaves",
	"circa": "approximate", "ca": "approximate", "c": "approximate", "approx": "approximate", "ad": "ce", "bc": "bce",
	"subgroup": "subgrp", "recordgroup": "recordgrp", "lcnaf": "naf", "lcna": "naf", "aacr2": "aacr", "aacr2r": "aacr",
	"mixed": "mixedmaterials", "actuatenone": "none", "shownone": "none",
}

// ValueKey returns a value without letter case, spacing and punctuation, so that "Linear Feet" and "linear_feet" agree.
func ValueKey(value string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, value)
}

// A Guesser finds the values of one controlled list that others most likely mean.
type Guesser struct {
	list  string
	keys  []string
	byKey map[string]string
}

// NewGuesser returns the guesser of a list.
func NewGuesser(lists *model.Lists, list string) *Guesser {
	g := &Guesser{list: list, byKey: map[string]string{}}
	for _, known := range lists.Values(list) {
		if key := ValueKey(known); key != "" && g.byKey[key] == "" {
			g.keys, g.byKey[key] = append(g.keys, key), known
		}
	}
	return g
}

// Likely returns the value that another most likely means, or "" if none is close.
func (g *Guesser) Likely(value string) string {
	lead := value // what stands in brackets or after a comma describes a unit further
	if end := strings.IndexAny(value, "([,;:"); end > 0 {
		lead = value[:end]
	}
	for _, key := range []string{ValueKey(value), ValueKey(lead)} {
		spellings := []string{key, synonyms[key], standardCode(g.list, key),
			key + "s", strings.TrimSuffix(key, "s"), strings.TrimSuffix(key, "es")}
		for _, spelling := range spellings {
			if known := g.byKey[spelling]; known != "" {
				return known
			}
		}
	}
	key := ValueKey(lead)
	for _, other := range g.keys {
		if len(other) >= 6 && (slips(key, other, 1) <= 1 || strings.HasPrefix(key, other)) {
			return g.byKey[other]
		}
	}
	return ""
}
