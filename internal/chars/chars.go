// Package chars knows which characters ArchivesSpace refuses where.
package chars

import "strings"

// FirstFourByte returns the offset of the first character that MySQL's 3-byte UTF-8 cannot store, or -1.
func FirstFourByte(s string) int {
	for i := range len(s) {
		if s[i] >= 0xF0 {
			return i
		}
	}
	return -1
}

// RefusedInRefID reports whether a component's ref id may not hold the character.
func RefusedInRefID(r rune) bool {
	return !IsASCIILetter(r) && !strings.ContainsRune("0123456789:-_.", r)
}

// IsASCIILetter reports whether r is one of a to z, in either case.
func IsASCIILetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }
