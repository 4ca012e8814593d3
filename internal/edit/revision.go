// Package edit changes the source of a finding aid in place, and leaves every other byte as it was.
//
// It works in rounds. In each, an [Editor] gathers edits to the text as it stands, and applies those that do not
// overlap. A [Revision] carries the text, the log and the way back to the input's lines from round to round.
package edit

import (
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/aspace-preflight/preflight/finding"
)

// A Revision is a file with the edits of all rounds so far.
type Revision struct {
	Input, Text string // as UTF-8
	Changes     []finding.Change

	lines       lineMap
	original    original
	lostTargets []lostTarget
	grown       int // bytes that came from entities
}

// NewRevision starts from the text of an input.
func NewRevision(input string) *Revision {
	return &Revision{Input: input, Text: input, lines: newLineMap(input)}
}

// Clone returns a revision that can go its own way.
func (r *Revision) Clone() *Revision {
	return &Revision{
		Input: r.Input, Text: r.Text, Changes: slices.Clip(r.Changes),
		lines: slices.Clone(r.lines), original: r.original,
	}
}

// Line returns the line of the input, from 1, that an offset in the text belongs to.
func (r *Revision) Line(offset int) int { return r.lines.line(offset) }

// LineEdits returns the changed lines, for a diff.
func (r *Revision) LineEdits() []udiff.Edit {
	if strings.Count(r.Input, "\n")+1 != len(r.lines) { // a diff does not take a lone CR for the end of a line
		return udiff.Lines(r.Input, r.Text)
	}
	return r.movedLines()
}
