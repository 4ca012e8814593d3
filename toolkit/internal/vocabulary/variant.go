package vocabulary

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// longForms spell out the abbreviations and irregular plurals of extent and container types.
var longForms = map[string]string{
	"ft": "foot", "feet": "foot", "lin": "linear", "ln": "linear", "l": "linear", "lf": "linearfoot",
	"cu": "cubic", "cub": "cubic", "c": "cubic", "cf": "cubicfoot", "in": "inch", "m": "meter", "metre": "meter",
	"vol": "volume", "v": "volume", "bx": "box", "fldr": "folder", "fol": "folder", "p": "page", "pp": "page",
	"leave": "leaf", "gb": "gigabyte", "mb": "megabyte", "tb": "terabyte", "disc": "disk", "photo": "photograph",
	"oversized": "oversize",
}

// VariantKey is the same for values that differ only in case, accents, punctuation, number or abbreviation.
func VariantKey(value string) string {
	var key strings.Builder
	value = strings.NewReplacer("(s)", "", "(es)", "").Replace(text.Collate(value))
	for _, word := range suggest.Words(value) {
		word = singular(word)
		key.WriteString(cmp.Or(longForms[word], word))
	}
	return cmp.Or(key.String(), value)
}

// pluralEndings pair the ending of a plural with that of its singular. The first that fits wins.
var pluralEndings = [][2]string{{"ies", "y"}, {"xes", "x"}, {"ches", "ch"}, {"sses", "ss"}, {"ss", "ss"}, {"s", ""}}

func singular(word string) string {
	for _, ending := range pluralEndings {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok && stem != "" {
			return stem + ending[1]
		}
	}
	return word
}
