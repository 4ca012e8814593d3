package fix

import (
	"fmt"
	"io"
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// WriteDiff writes the changes as a unified diff. Where the encoding was converted, it compares the texts, not the bytes.
func (r *Result) WriteDiff(w io.Writer) error {
	from, to := "a/"+r.Name, "b/"+r.Name
	var text string
	var err error
	switch {
	case len(r.Changes) == 0:
	case r.input == "":
		text = fmt.Sprintf("Binary files %s and %s differ\n", r.Path, to)
	case r.lines == nil || strings.Count(r.input, "\n")+1 != len(r.lines):
		text = udiff.Unified(from, to, r.input, r.Output)
	default:
		text, err = udiff.ToUnified(from, to, r.input, r.lineEdits(), udiff.DefaultContextLines)
	}
	if err == nil {
		_, err = io.WriteString(w, text)
	}
	return err
}

// lineEdits returns the changed lines. The map of lines says where each has gone, so no search is needed.
func (r *Result) lineEdits() (edits []udiff.Edit) {
	oldStart, oldEnd, newStart, line := 0, 0, 0, 0
	for text := range strings.Lines(r.input) {
		oldEnd, line = oldEnd+len(text), line+1
		newEnd := len(r.Output)
		if oldEnd < len(r.input) {
			if newEnd = int(r.lines[line]); newEnd > 0 && r.Output[newEnd-1] != '\n' {
				continue // the next line was joined to this one
			}
		}
		if before, after := r.input[oldStart:oldEnd], r.Output[newStart:newEnd]; before != after {
			edits = append(edits, withoutCommonLines(oldStart, before, after))
		}
		oldStart, newStart = oldEnd, newEnd
	}
	return edits
}

func withoutCommonLines(start int, before, after string) udiff.Edit {
	for {
		line := before[:strings.IndexByte(before, '\n')+1]
		if line == "" || !strings.HasPrefix(after, line) {
			break
		}
		start, before, after = start+len(line), before[len(line):], after[len(line):]
	}
	for before != "" {
		line := before[strings.LastIndexByte(before[:len(before)-1], '\n')+1:]
		if after != line && !strings.HasSuffix(after, "\n"+line) {
			break
		}
		before, after = before[:len(before)-len(line)], after[:len(after)-len(line)]
	}
	return udiff.Edit{Start: start, End: start + len(before), New: after}
}
