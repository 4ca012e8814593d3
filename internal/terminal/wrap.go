package terminal

import (
	"strings"

	"github.com/rivo/uniseg"
)

// Columns returns how many columns a line of safe text takes.
func Columns(text string) int {
	for i := range len(text) {
		if text[i] >= 0x80 {
			return uniseg.StringWidth(text)
		}
	}
	return len(text)
}

// Wrap breaks a line of safe text at spaces, into lines of at most that many columns. A longer word is left whole,
// and so is all the text if the width is not positive.
func Wrap(text string, width int) []string {
	if width <= 0 || Columns(text) <= width {
		return []string{text}
	}
	var lines []string
	var line strings.Builder
	used := 0
	for word := range strings.SplitSeq(text, " ") {
		needs := Columns(word)
		switch {
		case used > 0 && used+1+needs > width:
			lines = append(lines, line.String())
			line.Reset()
			used = 0
		case used > 0:
			line.WriteByte(' ')
			used++
		}
		line.WriteString(word)
		used += needs
	}
	return append(lines, line.String())
}
