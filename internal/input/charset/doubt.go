package charset

import (
	"strings"
	"unicode/utf8"
)

// unlikeWindows1252 looks, in the lines that are not UTF-8, for what western text in that code page never has: UTF-8
// beside it, an unassigned byte, a word of accented letters alone (Cyrillic, Greek, Asian text), or a capital or a
// sign after a small letter (Mac Roman and DOS text).
func unlikeWindows1252(data string) bool {
	for line := range strings.Lines(strings.TrimPrefix(data, ByteOrderMark)) {
		if utf8.ValidString(line) {
			continue
		}
		if FirstNonASCII(strings.ToValidUTF8(line, "")) >= 0 {
			return true
		}
		run := 0
		for i, b := range []byte(line) {
			if run++; b < 0xC0 {
				run = 0
			}
			afterSmall := i > 0 && line[i-1] >= 'a' && line[i-1] <= 'z'
			if run >= 4 || strings.IndexByte("\x81\x8D\x8F\x90\x9D", b) >= 0 ||
				afterSmall && strings.IndexByte("\x82\x83\x84\x88\x8A\x8C\x8E\x9F", b) >= 0 {
				return true
			}
		}
	}
	return false
}
