package ead2002

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
)

// blockSize is the distance between character counts, which keep columns cheap in a file that is one long line.
const blockSize = 512

type lineIndex struct {
	starts []uint32
	blocks []uint32 // characters before each block; only where some line is longer than a block
}

func (d *Document) indexLines() {
	source := d.Source
	starts := make([]uint32, 1, strings.Count(source, "\n")+1)
	loneCR := strings.Contains(source, "\r") && strings.Count(source, "\r") != strings.Count(source, "\r\n")
	longest := 0
	for at := 0; ; {
		length := 0
		if loneCR {
			length = strings.IndexAny(source[at:], "\r\n")
		} else {
			length = strings.IndexByte(source[at:], '\n')
		}
		if length < 0 {
			longest = max(longest, len(source)-at)
			break
		}
		longest = max(longest, length)
		if at += length + 1; strings.HasPrefix(source[at-1:], "\r\n") {
			at++
		}
		starts = append(starts, uint32(at))
	}
	d.lines.starts = starts
	if longest > 16*blockSize {
		d.lines.blocks = make([]uint32, 1, len(source)/blockSize+1)
		for at := blockSize; at <= len(source); at += blockSize {
			d.lines.blocks = append(d.lines.blocks,
				d.lines.blocks[at/blockSize-1]+uint32(countCharacters(source[at-blockSize:at])))
		}
	}
}

// countCharacters counts first bytes, so that it is right for text cut inside a character too.
func countCharacters(text string) (count int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			count++
		}
	}
	return count
}

func (d *Document) charactersBetween(start, end int) int {
	if d.lines.blocks == nil || end-start < blockSize {
		return countCharacters(d.Source[start:end])
	}
	before := func(at int) int {
		return int(d.lines.blocks[at/blockSize]) + countCharacters(d.Source[at-at%blockSize:at])
	}
	return before(end) - before(start)
}

// Position returns the line and column, both from 1, of an offset in Source. Columns count characters.
func (d *Document) Position(offset int) (line, column int) {
	d.linesOnce.Do(d.indexLines)
	line, exact := slices.BinarySearch(d.lines.starts, uint32(offset))
	if exact {
		line++
	}
	return line, d.charactersBetween(d.lineStart(line, offset), offset) + 1
}

func (d *Document) lineStart(line, offset int) int {
	if line == 1 && offset >= len(byteOrderMark) && strings.HasPrefix(d.Source, byteOrderMark) {
		return len(byteOrderMark)
	}
	return int(d.lines.starts[line-1])
}

// Locate sets a finding's line, column and source excerpt.
func (d *Document) Locate(f *finding.Finding, span finding.Span) {
	const lead, width = 40, 160
	f.Line, f.Column = d.Position(span.Start)
	lineStart := d.lineStart(f.Line, span.Start)
	start := max(lineStart, span.Start-lead)
	for start < span.Start && (isSpace(d.Source[start]) || !utf8.RuneStart(d.Source[start])) {
		start++
	}
	end := min(start+width, len(d.Source))
	for end < len(d.Source) && !utf8.RuneStart(d.Source[end]) {
		end++
	}
	if length := strings.IndexAny(d.Source[span.Start:end], "\r\n"); length >= 0 {
		end = span.Start + length
	}
	// A copy, so that a finding does not keep the whole file in memory.
	f.Source = finding.Excerpt{
		Text: strings.Clone(d.Source[start:end]), Start: span.Start - start, End: min(span.End, end) - start,
	}
}

// Locate sets a finding's line, column, source excerpt and XPath to the node's. Text is placed at itself, with the
// XPath of its element.
func (n Node) Locate(f *finding.Finding) {
	if n.doc == nil {
		return
	}
	span := n.StartTag()
	for n.Kind() == TextNode && span.Start < span.End && isSpace(n.doc.Source[span.Start]) {
		span.Start++
	}
	n.doc.Locate(f, span)
	f.XPath = n.XPath()
}

// XPath returns the path of an element, or of the element that holds another kind of node.
// A step has a position only where it has siblings of the same name.
func (n Node) XPath() string {
	if n.doc == nil {
		return ""
	}
	n.doc.ordinalsOnce.Do(n.doc.numberSiblings)
	var buffer [160]byte
	return string(n.appendPath(buffer[:0]))
}

func (n Node) appendPath(path []byte) []byte {
	if n.index == 0 {
		return path
	}
	if path = n.Parent().appendPath(path); n.Kind() != ElementNode {
		return path
	}
	path = append(append(path, '/'), n.QName()...)
	if ordinal := n.doc.ordinals[n.index]; ordinal > 0 {
		path = append(strconv.AppendUint(append(path, '['), uint64(ordinal), 10), ']')
	}
	return path
}

func (d *Document) numberSiblings() {
	d.ordinals = make([]uint32, len(d.nodes))
	latest := make([]uint32, len(d.names)) // for each name, the last such child of any element so far
	for parent := range uint32(d.Len()) {
		for i := parent + 1; i < d.nodes[parent].limit; i = d.nodes[i].limit {
			if d.nodes[i].kind != ElementNode {
				continue
			}
			previous := &latest[d.nodes[i].name]
			if *previous != 0 && d.nodes[*previous].parent == parent {
				d.ordinals[*previous] = max(d.ordinals[*previous], 1)
				d.ordinals[i] = d.ordinals[*previous] + 1
			}
			*previous = i
		}
	}
}
