// Package rubytext trims text as ArchivesSpace's importers do, which is Ruby's way and not Unicode's.
package rubytext

import "strings"

// IsSpace reports whether Ruby's patterns and its trimming see white space. A no-break space is none.
func IsSpace(c byte) bool { return c == ' ' || c-'\t' <= '\r'-'\t' }

// Strip takes white space and NUL bytes off both ends.
func Strip(text string) string {
	for text != "" && (IsSpace(text[0]) || text[0] == 0) {
		text = text[1:]
	}
	for text != "" && (IsSpace(text[len(text)-1]) || text[len(text)-1] == 0) {
		text = text[:len(text)-1]
	}
	return text
}

// StripLines trims each line, as the importers do when they set a field.
func StripLines(text string) string {
	if !strings.Contains(text, "\n") {
		return Strip(text)
	}
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = Strip(line)
	}
	return strings.Join(lines, "\n")
}
