package finding

import (
	"strings"
	"unicode"
)

const quoteLimit = 70 // characters

// Quote puts a value from a file in quotation marks for a message: on one line, and shortened if it is long.
func Quote(value string) string {
	var b strings.Builder
	b.Grow(min(len(value), quoteLimit) + 5)
	b.WriteByte('"')
	count, gap := 0, false
	for _, r := range value {
		if unicode.IsSpace(r) {
			gap = count > 0
			continue
		}
		if count >= quoteLimit {
			b.WriteString("…")
			break
		}
		if gap {
			b.WriteByte(' ')
			count, gap = count+1, false
		}
		b.WriteRune(r)
		count++
	}
	b.WriteByte('"')
	return b.String()
}
