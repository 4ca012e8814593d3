package fix

import (
	"cmp"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff"

	"github.com/aspace-preflight/preflight/internal/input/charset"
)

// WriteDiff writes the changes as a unified diff, which turns the input into the copy. A line before it names a change
// of encoding. For an input in UTF-16 or UTF-32 it compares the texts, not the bytes.
func (r *Result) WriteDiff(w io.Writer) error {
	from, to := "a/"+r.Name, "b/"+r.Name
	var text string
	var err error
	switch {
	case len(r.Changes) == 0:
	case r.Script:
		text = udiff.Unified("/dev/null", to, "", r.Output)
	case r.input == "":
		text = fmt.Sprintf("Binary files %s and %s differ\n", r.Path, to)
	case r.original != "":
		text = r.diffOfConverted(from, to)
	case r.revision == nil:
		text = udiff.Unified(from, to, r.input, r.Output)
	default:
		text, err = udiff.ToUnified(from, to, r.input, r.revision.LineEdits(), udiff.DefaultContextLines)
	}
	if err == nil {
		_, err = io.WriteString(w, text)
	}
	return err
}

func (r *Result) diffOfConverted(from, to string) string {
	before, encoding := charset.Decode(r.original, r.encoding)
	if !encoding.Wide() {
		before = r.original
	}
	diff := udiff.Unified(from, to, before, r.Output)
	if encoding.Name == charset.UTF8 || !utf8.ValidString(r.Output) {
		return diff
	}
	return fmt.Sprintf("The encoding of %s changes from %s to UTF-8.\n%s", r.Name, cmp.Or(r.encoding, encoding.Name), diff)
}
