package terminal

import (
	"fmt"
	"io"
	"unicode/utf8"
)

// Guard returns a writer that spells out, as \u009b, the unsafe characters that JSON allows in a string.
// Colour codes and line ends pass, so text from a file needs [Safe] all the same.
func Guard(w io.Writer) io.Writer { return &guard{w: w} }

type guard struct {
	w       io.Writer
	partial []byte // the start of a character that the last write cut in two
}

func (g *guard) Write(p []byte) (int, error) {
	rest := append(g.partial, p...) //nolint:gocritic // partial is set again below
	safe := make([]byte, 0, len(rest))
	for utf8.FullRune(rest) {
		r, size := utf8.DecodeRune(rest)
		if r >= ' ' && isUnsafe(r) && (r != utf8.RuneError || size == 1) {
			safe = fmt.Appendf(safe, `\u%04x`, r)
		} else {
			safe = append(safe, rest[:size]...)
		}
		rest = rest[size:]
	}
	g.partial = rest
	if _, err := g.w.Write(safe); err != nil {
		return 0, err
	}
	return len(p), nil
}
