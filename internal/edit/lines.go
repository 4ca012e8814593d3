package edit

import (
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// Apply returns the source from an offset on, with edits that are in its order.
func Apply(source string, from int, edits []Edit) string {
	size := len(source) - from
	for _, e := range edits {
		size += len(e.Text) - (e.End - e.Start)
	}
	var b strings.Builder
	b.Grow(size)
	copied := from
	for _, e := range edits {
		b.WriteString(source[copied:e.Start])
		b.WriteString(e.Text)
		copied = e.End
	}
	b.WriteString(source[copied:])
	return b.String()
}

// A lineMap holds, for each line of the input, the offset at which it begins in the text as edited so far.
type lineMap []uint32

func newLineMap(text string) lineMap {
	m := make(lineMap, 1, strings.Count(text, "\n")+1)
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			m = append(m, uint32(i+1))
		}
	}
	return m
}

// line returns the line of the input, from 1, that an offset belongs to.
func (m lineMap) line(offset int) int {
	line, _ := slices.BinarySearch(m, uint32(offset+1))
	return line
}

// shift follows edits that are in the order of the source. A line that begins in replaced text comes to begin after the
// new.
func (m lineMap) shift(edits []Edit) {
	gained := 0
	for i, start := range m {
		at := int(start)
		for len(edits) > 0 && edits[0].Start < at && edits[0].End <= at {
			gained += len(edits[0].Text) - (edits[0].End - edits[0].Start)
			edits = edits[1:]
		}
		if len(edits) > 0 && edits[0].Start < at {
			at = edits[0].Start + len(edits[0].Text)
		}
		m[i] = uint32(at + gained)
	}
}

// movedLines returns the changed lines. The map of lines says where each has gone, so no search is needed.
func (r *Revision) movedLines() (edits []udiff.Edit) {
	oldStart, oldEnd, newStart, line := 0, 0, 0, 0
	for text := range strings.Lines(r.Input) {
		oldEnd, line = oldEnd+len(text), line+1
		newEnd := len(r.Text)
		if oldEnd < len(r.Input) {
			newEnd = int(r.lines[line])
			if newEnd > 0 && r.Text[newEnd-1] != '\n' {
				continue // the next line was joined to this one
			}
		}
		if before, after := r.Input[oldStart:oldEnd], r.Text[newStart:newEnd]; before != after {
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
