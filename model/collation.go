package model

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// CollationKey returns a key that is equal for two values exactly when the database takes them for the same:
// it ignores letter case, accents and spaces at the end, as MySQL's utf8_general_ci does.
func CollationKey(value string) string {
	return strings.Map(collationLetter, strings.TrimRight(value, " "))
}

// IdentifierKey is [CollationKey] for the four parts of an identifier, in which spaces at the end do count.
func IdentifierKey(parts ...string) string {
	return CollationKey(strings.TrimRight(strings.Join(parts, "\x00"), "\x00") + "\x00")
}

// collationLetter returns the one character, in lower case if it can be, that stands for all those of r's weight.
func collationLetter(r rune) rune {
	if r < utf8.RuneSelf {
		return unicode.ToLower(r)
	}
	w := weight(r)
	if lower := unicode.ToLower(w); weight(lower) == w {
		return lower
	}
	return w
}

// weight returns what the collation compares in place of a character: as a rule its capital, with no accent.
func weight(r rune) rune {
	if w, odd := oddWeights[r]; odd {
		return w
	}
	switch {
	case r > 0xFFFF:
		return unicode.ReplacementChar
	case !unicode.Is(foldedBlocks, r), strings.ContainsRune(notFolded, r):
		return r
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) > 1 {
		r = parts[0]
	}
	return unicode.ToUpper(r)
}

// foldedBlocks are those in which the collation ignores anything: Latin, Greek, Cyrillic, Armenian, Roman numerals,
// circled letters and full-width letters.
var foldedBlocks = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x0000, Hi: 0x04F9, Stride: 1},
	{Lo: 0x0530, Hi: 0x058F, Stride: 1},
	{Lo: 0x1E00, Hi: 0x1EF9, Stride: 1},
	{Lo: 0x1F00, Hi: 0x1FFF, Stride: 1},
	{Lo: 0x2160, Hi: 0x217F, Stride: 1},
	{Lo: 0x24B6, Hi: 0x24E9, Stride: 1},
	{Lo: 0xFF21, Hi: 0xFF5A, Stride: 1},
}}

// notFolded holds the characters of those blocks that weigh as themselves.
const notFolded = "Й" +
	// Letters whose capitals came into Unicode after the collation was made.
	"ƀƚƞȼȿɀɂɇɉɋɍɏɐɑɒɜɡɥɦɪɫɬɱɽʂʇʉʌʝʞͱͳͷͻͼͽϗϙϳϵϸϻҋӆӊӎӏӷ" +
	// Greek accents on their own, and the second codes of some accented Greek letters.
	"\u0344\u0385\u1FC1\u1FCD\u1FCE\u1FCF\u1FDD\u1FDE\u1FDF\u1FED\u1FEE" +
	"\u1FBB\u1FC9\u1FCB\u1FD3\u1FDB\u1FE3\u1FEB\u1FF9\u1FFB"

var oddWeights = map[rune]rune{
	'ß': 'S', 'й': 'Й', 'ϲ': 'Σ',
	0x1F71: 0x1FBB, 0x1F73: 0x1FC9, 0x1F75: 0x1FCB, 0x1F77: 0x1FDB, 0x1F79: 0x1FF9, 0x1F7B: 0x1FEB, 0x1F7D: 0x1FFB,
}
