package ead2002

import (
	"iter"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// Kind is the type of a node.
type Kind uint8

// The kinds of node. A text node is a whole run of characters, references and CDATA sections.
const (
	DocumentNode Kind = iota
	ElementNode
	TextNode
	CommentNode
	InstructionNode
)

// A Node is a place in a [Document]. Nodes are small values and can be compared.
//
// The zero Node stands for "none". It has no name, text, attributes or relatives, so look-ups can be chained.
type Node struct {
	doc   *Document
	index uint32
}

func (n Node) data() *node { return &n.doc.nodes[n.index] }

// Exists reports whether n is a node and not the zero Node.
func (n Node) Exists() bool { return n.doc != nil }

// Document returns the document that holds n.
func (n Node) Document() *Document { return n.doc }

// Index returns n's position in document order.
func (n Node) Index() int { return int(n.index) }

// Limit returns the index after n's last descendant.
func (n Node) Limit() int {
	if n.doc == nil {
		return 0
	}
	return int(n.data().limit)
}

// Contains reports whether other is n or lies inside it.
func (n Node) Contains(other Node) bool {
	return other.doc == n.doc && n.index <= other.index && other.Index() < n.Limit()
}

// Kind returns the node's type.
func (n Node) Kind() Kind {
	if n.doc == nil {
		return DocumentNode
	}
	return n.data().kind
}

var noName name

func (n Node) name() *name {
	if n.doc == nil {
		return &noName
	}
	return &n.doc.names[n.data().name]
}

// Name returns an element's name without its prefix, or an instruction's target. It is empty for other nodes.
func (n Node) Name() string { return n.name().local }

// QName returns the name as written, with its prefix.
func (n Node) QName() string { return n.name().qualified }

// Prefix returns the part of the name before the colon, if there is one.
func (n Node) Prefix() string { return n.name().prefix }

// Namespace returns an element's namespace name.
func (n Node) Namespace() string { return n.name().namespace }

// Borrowed reports whether the node comes from an entity. Its span then lies in the doctype.
func (n Node) Borrowed() bool { return n.doc != nil && n.data().flags&borrowed != 0 }

// Span returns the source of the whole node.
func (n Node) Span() finding.Span {
	if n.doc == nil {
		return finding.Span{}
	}
	return n.doc.span(n.data().start, n.data().end)
}

// StartTag returns the source of an element's start tag, or of the whole of any other node.
func (n Node) StartTag() finding.Span {
	if n.Kind() != ElementNode {
		return n.Span()
	}
	return n.doc.span(n.data().start, n.data().content)
}

// Content returns the source between an element's tags. For <name/> it is the empty span at the element's end.
func (n Node) Content() finding.Span {
	if n.Kind() != ElementNode {
		return n.Span()
	}
	data := n.data()
	length := max(strings.LastIndexByte(n.doc.text[data.content:data.end], '<'), 0)
	return n.doc.span(data.content, data.content+uint32(length))
}

// Parent returns the element, or the document node, that holds n.
func (n Node) Parent() Node {
	if n.index == 0 {
		return Node{}
	}
	return Node{n.doc, n.data().parent}
}

// FirstChild returns the first node inside n.
func (n Node) FirstChild() Node {
	if n.Index()+1 >= n.Limit() {
		return Node{}
	}
	return Node{n.doc, n.index + 1}
}

// Next returns the sibling after n.
func (n Node) Next() Node {
	if n.index == 0 || n.Limit() >= n.Parent().Limit() {
		return Node{}
	}
	return Node{n.doc, n.data().limit}
}

// Previous returns the sibling before n.
func (n Node) Previous() Node {
	if n.index == 0 || n.data().parent == n.index-1 {
		return Node{}
	}
	before := Node{n.doc, n.index - 1}
	for before.data().parent != n.data().parent {
		before = before.Parent()
	}
	return before
}

// Children yields the nodes directly inside n.
func (n Node) Children() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i, limit := n.Index()+1, n.Limit(); i < limit; i = int(n.doc.nodes[i].limit) {
			if !yield(n.doc.Node(i)) {
				return
			}
		}
	}
}

// Elements yields the elements directly inside n.
func (n Node) Elements() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i, limit := n.Index()+1, n.Limit(); i < limit; i = int(n.doc.nodes[i].limit) {
			if n.doc.nodes[i].kind == ElementNode && !yield(n.doc.Node(i)) {
				return
			}
		}
	}
}

// Descendants yields the nodes inside n at any depth, in document order.
func (n Node) Descendants() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for i, limit := n.Index()+1, n.Limit(); i < limit; i++ {
			if !yield(n.doc.Node(i)) {
				return
			}
		}
	}
}

// Child returns the first element of that name directly inside n.
func (n Node) Child(name string) Node {
	for element := range n.Elements() {
		if element.Name() == name {
			return element
		}
	}
	return Node{}
}

// Find returns the first element of that name inside n at any depth.
func (n Node) Find(name string) Node {
	for inside := range n.Descendants() {
		if inside.Name() == name && inside.Kind() == ElementNode {
			return inside
		}
	}
	return Node{}
}

// Ancestor returns the nearest element of that name around n.
func (n Node) Ancestor(name string) Node {
	for n = n.Parent(); n.Exists() && n.Name() != name; {
		n = n.Parent()
	}
	return n
}

// IsComponent reports whether n is a <c> or one of <c01> to <c12>.
func (n Node) IsComponent() bool {
	name := n.Name()
	return n.Kind() == ElementNode &&
		(name == "c" || len(name) == 3 && name[2] >= '0' && name[2] <= '9' && name >= "c01" && name <= "c12")
}
