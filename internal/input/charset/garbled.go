package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Garbled finds text that was once UTF-8, was read as Windows-1252 and was saved again. It returns the first such
// word and what it was, "CafÃ©" and "Café", or two empty strings.
func Garbled(text string) (found, meant string) {
	start, end, _ := nextGarbled(text)
	if start < 0 {
		return "", ""
	}
	start = strings.LastIndexFunc(text[:start], endsWord) + 1
	if more := strings.IndexFunc(text[end:], endsWord); more >= 0 {
		text = text[:end+more]
	}
	return text[start:], Ungarble(text[start:])
}

// Ungarble returns text with all that [Garbled] finds as it was, even if it was garbled more than once.
func Ungarble(text string) string {
	var restored strings.Builder
	rest := text
	for start, end, meant := nextGarbled(rest); start >= 0; start, end, meant = nextGarbled(rest) {
		restored.WriteString(rest[:start] + meant)
		rest = rest[end:]
	}
	if len(rest) == len(text) {
		return text
	}
	return Ungarble(restored.String() + rest)
}

// nextGarbled returns the first run of garbled characters and what it was. Its start is -1 if there is none.
func nextGarbled(text string) (start, end int, meant string) {
	// Each character that can begin such a run, from Â to ô, starts with this byte.
	const lead = 0xC3
	for ; ; start++ {
		skip := strings.IndexByte(text[start:], lead)
		if skip < 0 {
			return -1, -1, ""
		}
		start += skip
		var run []rune
		end = start
		for r, size := garbledRune(text[end:]); size > 0; r, size = garbledRune(text[end:]) {
			run, end = append(run, r), end+size
		}
		if len(run) > 1 || len(run) == 1 && !couldBeMeant(text[:start], text[start:end], run[0]) {
			return start, end, string(run)
		}
	}
}

// garbledRune reads the characters at the start of text as bytes, and returns the one that those make in UTF-8.
func garbledRune(text string) (r rune, size int) {
	var bytes []byte
	for _, c := range text {
		b, ok := charmap.Windows1252.EncodeRune(c)
		if c < 0xA0 { // a control character, if the text was read as Latin-1
			b, ok = byte(c), c >= utf8.RuneSelf
		}
		if !ok {
			break
		}
		bytes, size = append(bytes, b), size+utf8.RuneLen(c)
		if utf8.FullRune(bytes) {
			if r, _ = utf8.DecodeRune(bytes); r != utf8.RuneError {
				return r, size
			}
			break
		}
	}
	return 0, 0
}

// couldBeMeant reports whether what reads as one garbled character may be sound text, as in „Gruß“ and “IRMÃ”.
func couldBeMeant(before, found string, r rune) bool {
	previous, _ := utf8.DecodeLastRuneInString(before)
	last, _ := utf8.DecodeLastRuneInString(found)
	endsCapitals := r <= 0x17F && unicode.IsUpper(previous) && strings.ContainsRune("”’“»…", last)
	return !isWestern(r) || endsCapitals
}
