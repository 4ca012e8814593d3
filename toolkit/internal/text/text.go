// Package text treats text as the Toolkit and its migrator do, which are Java programs, and words it for messages.
package text

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// Blank is true of text that is empty or all white space. A no-break space is not white space.
func Blank(s string) bool {
	for _, r := range s {
		if r > ' ' && (!unicode.IsSpace(r) || r == '\u00a0' || r == '\u2007' || r == '\u202f' || r == '\u0085') {
			return false
		}
	}
	return true
}

// Trim removes spaces and control characters from both ends.
func Trim(s string) string { return strings.TrimFunc(s, func(r rune) bool { return r <= ' ' }) }

// Length counts UTF-16 code units.
func Length(s string) (n int) {
	for _, r := range s {
		n += utf16.RuneLen(r)
	}
	return n
}

// JavaDouble writes a number as Java does: with ".0" if it is whole, and an exponent if it is very large or small.
func JavaDouble(n float64) string {
	format := byte('f')
	if size := max(n, -n); size != 0 && (size < 1e-3 || size >= 1e7) {
		format = 'E'
	}
	digits, exponent, scientific := strings.Cut(strconv.FormatFloat(n, format, -1, 64), "E")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scientific {
		power, _ := strconv.Atoi(exponent)
		digits += "E" + strconv.Itoa(power)
	}
	return digits
}

// Join joins the parts that are not blank.
func Join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), Blank), separator)
}

// Quote is finding.Quote, but "" for blank text, which join leaves out.
func Quote(s string) string {
	if Blank(s) {
		return ""
	}
	return finding.Quote(s)
}

// Collate makes a key that is equal where MySQL's default collation finds the values equal.
func Collate(values ...string) string {
	var b strings.Builder
	for _, value := range values {
		b.WriteString(model.CollationKey(value))
		b.WriteByte(0)
	}
	return b.String()
}

// KeyWithin is the key of values that are unique for one parent, or "" if they are all blank.
func KeyWithin(parent int64, values ...string) string {
	if Join("", values...) == "" {
		return ""
	}
	return strconv.FormatInt(parent, 10) + "\x00" + Collate(values...)
}

// KeyOf is the key of values that are unique in the database, or "" if they are all blank.
func KeyOf(values ...string) string { return KeyWithin(0, values...) }
