// Package terminal knows what may be sent to a terminal: whether it takes colour, and which characters are safe.
package terminal

import (
	"io"
	"os"

	"golang.org/x/term"
)

// Is reports whether w is a terminal.
func Is(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// Width returns the columns at which text for w is best wrapped, or zero if w is not a terminal.
func Width(w io.Writer) int {
	const narrowest, widest = 40, 120
	if !Is(w) {
		return 0
	}
	width, _, err := term.GetSize(int(w.(*os.File).Fd()))
	if err != nil || width == 0 {
		return 0
	}
	return min(max(width-1, narrowest), widest)
}

// Colour reports whether w is a terminal that takes colour codes, and the user has not turned them off with NO_COLOR.
// A Windows console is switched to the mode that takes them.
func Colour(w io.Writer) bool {
	if os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb" || !Is(w) {
		return false
	}
	return enableEscapes(w.(*os.File))
}

// A Style is the parameters of an ANSI colour code.
type Style string

// The styles. They keep to the eight basic colours, which every theme makes readable.
const (
	Bold    Style = "1"
	Faint   Style = "2"
	Red     Style = "1;31"
	Green   Style = "1;32"
	Yellow  Style = "1;33"
	Magenta Style = "1;35"
	Cyan    Style = "36"
)

// A Painter styles text if it is true, and leaves it plain if it is false.
type Painter bool

// Paint returns the text in that style.
func (p Painter) Paint(style Style, text string) string {
	if !p || style == "" || text == "" {
		return text
	}
	return "\x1b[" + string(style) + "m" + text + "\x1b[0m"
}
