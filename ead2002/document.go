// Package ead2002 reads finding aids as they are found: in any encoding, with or without a namespace, and with the
// faults that a reader can step over. Every node keeps the span of source text that it came from.
//
// Nothing outside the given bytes is ever read: external DTDs and entities are noted, not loaded.
package ead2002

import (
	"sync"

	"github.com/aspace-preflight/preflight/finding"
)

// Limits on a document. Past one, reading stops with an [OverLimit] problem.
const (
	MaxSize       = 512 << 20 // bytes of input
	MaxDepth      = 1000      // elements inside one another
	MaxExpansion  = 16 << 20  // bytes that entities and attribute defaults add, in all
	MaxAttributes = 1000      // on one element
)

// A Document is a parsed XML file. It is never changed after [Parse], and is safe for concurrent use.
//
// Its nodes are held in one flat array in document order, which takes a fraction of the memory of a tree of
// pointers. [Document.Tree] gives the same nodes as an etree document.
type Document struct {
	// Source is the file as UTF-8. All spans index it. It equals the file's bytes unless Encoding says otherwise.
	Source   string
	Encoding Encoding
	Doctype  Doctype
	// Problems lists what is wrong with the XML itself, in the order met. A fatal one is the last.
	Problems []Problem

	text      string // Source, then the entity texts that differ from their declarations
	nodes     []node
	attrs     []attr
	names     []name
	entities  map[string]*entity
	rewritten []*entity // the entities whose text stands after Source, in that order

	linesOnce, ordinalsOnce, treeOnce sync.Once
	lines                             lineIndex
	ordinals                          []uint32
	tree                              *Tree
}

// A Doctype is the document type declaration. Its Span is empty where there is none.
type Doctype struct {
	Span               finding.Span
	PublicID, SystemID string
	// Incomplete is set where declarations may stand in another file: a DTD, or a parameter entity.
	Incomplete bool
}

type node struct {
	start, end uint32
	content    uint32 // of an element: where its start tag ends
	parent     uint32
	limit      uint32 // the index after the node's last descendant
	attrs      uint32 // the index of its first attribute; the next node's is the limit
	name       uint16
	kind       Kind
	flags      flags
}

type attr struct {
	start, valueStart, valueEnd uint32
	name                        uint16
	flags                       flags
}

type name struct{ qualified, prefix, local, namespace string }

type flags uint8

const (
	needsDecoding flags = 1 << iota // the text holds references, CDATA sections or characters that XML rewrites
	hasNonSpace                     // the text as written holds something other than white space
	borrowed                        // written once in the doctype, and used here
	tokenized                       // by the doctype, the value is words between single spaces
)

// Len returns the number of nodes. Their indexes run from 0, the document node, in document order.
func (d *Document) Len() int { return len(d.nodes) - 1 } // the last entry only bounds the attributes

// Node returns the node at an index below [Document.Len].
func (d *Document) Node(index int) Node { return Node{d, uint32(index)} }

// Root returns the outermost element, or the zero Node if there is none.
func (d *Document) Root() Node {
	for element := range d.Node(0).Elements() {
		return element
	}
	return Node{}
}

// Complete reports whether the whole file could be read. If not, the tree ends where the last problem is.
func (d *Document) Complete() bool {
	return len(d.Problems) == 0 || !d.Problems[len(d.Problems)-1].Kind.Fatal()
}

// span converts offsets in d.text to a span of Source. Rewritten entity text maps to its declaration.
func (d *Document) span(start, end uint32) finding.Span {
	if int(end) > len(d.Source) {
		for _, e := range d.rewritten {
			if int(end) <= e.text.End {
				return e.declaration
			}
		}
	}
	return finding.Span{Start: int(start), End: int(end)}
}
