// Package prose compares, measures and shortens plain text.
package prose

import (
	"strings"
	"unicode/utf8"
)

// MaxField is how many characters most short fields hold.
const MaxField = 255

// MaxIdentifier is how many characters the first part of an identifier holds.
const MaxIdentifier = 50

// ImportedLength counts characters as the importer does, which stores "&" as "&amp;".
func ImportedLength(text string) int {
	return utf8.RuneCountInString(text) + 4*strings.Count(text, "&")
}

// MostImported is at least the number of characters that the importer counts in a piece of source.
func MostImported(source string) int { return len(source) + 4*strings.Count(source, "&") }

// CutToFit cuts text at a space so that, with an ellipsis, it takes no more than limit characters once imported.
func CutToFit(text string, limit int) string {
	if ImportedLength(text) <= limit {
		return text
	}
	end, length := 0, 1
	for i, r := range text {
		if end, length = i, length+ImportedLength(string(r)); length > limit {
			break
		}
	}
	if space := strings.LastIndexByte(text[:end+1], ' '); space > end/2 {
		end = space
	}
	return strings.TrimRight(text[:end], " ,;:") + "…"
}
