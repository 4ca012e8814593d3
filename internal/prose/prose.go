package prose

import (
	"html"
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/internal/suggest"
)

// IsAlphanumeric reports whether a character is a letter or a digit.
func IsAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// OneLine puts one space for each run of spaces and control characters, and none at the ends.
func OneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r <= ' ' }), " ")
}

// HasWords reports whether text holds a letter or a digit. Text without one is not worth reporting as lost.
func HasWords(text string) bool { return strings.ContainsFunc(text, IsAlphanumeric) }

// Says reports whether text holds the words, whatever their letter case, spacing and punctuation.
func Says(text, words string) bool {
	return strings.Contains(Fold(text), Fold(words))
}

// SameWords reports whether two texts have the same words in the same order.
func SameWords(a, b string) bool { return slices.Equal(suggest.Words(a), suggest.Words(b)) }

// SameName reports whether two names differ in no more than letter case, spacing and punctuation.
func SameName(a, b string) bool { return a == b || Fold(a) == Fold(b) }

// Fold leaves out letter case, spacing, punctuation and the importer's escaped ampersands, for comparing.
func Fold(text string) string { return suggest.ValueKey(strings.ReplaceAll(text, "&amp;", "")) }

// Capital makes the first letter a capital.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

// Words yields the runs of letters and digits in a text.
func Words(text string) iter.Seq[string] {
	return strings.FieldsFuncSeq(text, func(r rune) bool { return !IsAlphanumeric(r) })
}

// AllWords reports whether every word of a text passes a test.
func AllWords(text string, test func(word string) bool) bool {
	for word := range Words(text) {
		if !test(word) {
			return false
		}
	}
	return true
}

// Alternatives joins values as "a, b or c".
func Alternatives(values []string) string {
	if last := len(values) - 1; last > 0 {
		return strings.Join(values[:last], ", ") + " or " + values[last]
	}
	return strings.Join(values, "")
}

// IsToken reports whether a value may stand where EAD asks for one word.
func IsToken(value string) bool {
	return !strings.ContainsFunc(value, func(r rune) bool {
		return !IsAlphanumeric(r) && !strings.ContainsRune("-_.:", r)
	})
}

// AllDigits reports whether a text is one or more digits.
func AllDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// OneOf returns a test of whether a word is among those of a list, which has spaces between them.
// The word's letter case and punctuation do not count.
func OneOf(list string) func(string) bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		words[word] = true
	}
	return func(word string) bool { return words[suggest.ValueKey(word)] }
}

var tag = regexp.MustCompile(`</?[\pL!][^<>]*>`)

// WithoutTags returns the text of a piece of markup, which need not be well-formed, on one line.
func WithoutTags(markup string) string {
	return OneLine(html.UnescapeString(tag.ReplaceAllString(markup, " ")))
}
