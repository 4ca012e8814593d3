package ead2002

import (
	"unicode"
	"unicode/utf8"
)

const whitespace = " \t\r\n"

// A byteClass says what a run of text holds, so that the usual run is looked at only once.
type byteClass uint8

const (
	nonSpace byteClass = 1 << iota
	ampersand
	lessThan
	greaterThan
	carriageReturn
	lineOrTab
	maybeIllegal // a control character, or the first byte of U+FFFE and U+FFFF
)

var byteClasses, nameBytes = func() (classes [256]byteClass, names [256]bool) {
	for c := range classes {
		if c < ' ' {
			classes[c] = maybeIllegal
		} else if c > ' ' {
			classes[c] = nonSpace
		}
		names[c] = c < utf8.RuneSelf && isNameRune(rune(c))
	}
	classes['&'] |= ampersand
	classes['<'] |= lessThan
	classes['>'] |= greaterThan
	classes[0xEF] |= maybeIllegal
	classes['\r'], classes['\n'], classes['\t'] = carriageReturn, lineOrTab, lineOrTab
	return classes, names
}()

func classify(text string) (class byteClass) {
	for ; len(text) >= 4; text = text[4:] {
		class |= byteClasses[text[0]] | byteClasses[text[1]] | byteClasses[text[2]] | byteClasses[text[3]]
	}
	for i := range len(text) {
		class |= byteClasses[text[i]]
	}
	return class
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

// legal reports whether XML 1.0 allows the character.
func legal(r rune) bool {
	if r < ' ' {
		return r == '\t' || r == '\n' || r == '\r'
	}
	return utf8.ValidRune(r) && r != 0xFFFE && r != 0xFFFF
}

func isNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return r|0x20 >= 'a' && r|0x20 <= 'z' || r == '_' || r == ':'
	}
	return r >= 0xC0 && unicode.IsLetter(r)
}

func isNameRune(r rune) bool {
	return isNameStart(r) || r == '-' || r == '.' || r == '·' || unicode.IsDigit(r) || unicode.IsMark(r)
}

// nameLength returns the length of the XML name at the start of text.
func nameLength(text string) int {
	if first, _ := utf8.DecodeRuneInString(text); !isNameStart(first) {
		return 0
	}
	end := 0
	for end < len(text) && nameBytes[text[end]] {
		end++
	}
	if end == len(text) || text[end] < utf8.RuneSelf {
		return end
	}
	for i, r := range text[end:] {
		if !isNameRune(r) {
			return end + i
		}
	}
	return len(text)
}
