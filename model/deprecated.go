package model

import "github.com/aspace-preflight/preflight/internal/chars"

// FirstFourByteCharacter returns the offset of the first character that MySQL's 3-byte UTF-8 cannot store, or -1.
//
// Deprecated: It is a helper of the validation, which reports such a character as a [Violation].
func FirstFourByteCharacter(s string) int { return chars.FirstFourByte(s) }

// RefusedInRefID reports whether a component's ref id may not hold the character.
//
// Deprecated: It is a helper of the validation, which reports such a ref id as a [Violation].
func RefusedInRefID(r rune) bool { return chars.RefusedInRefID(r) }
