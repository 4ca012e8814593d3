package xpath

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/aspace-preflight/preflight/ead2002"
)

const (
	xmlNamespace = "http://www.w3.org/XML/1998/namespace"

	// firstAttribute is the slot of an element's first attribute, above all the namespaces that can be in force.
	firstAttribute = 2 * (ead2002.MaxAttributes + ead2002.MaxDepth)
)

// A Tree is a document with the indexes that evaluation builds on demand. It is safe for concurrent use.
type Tree struct {
	doc    *ead2002.Document
	serial uint64 // puts the nodes of different documents in a stable order

	namesOnce, idsOnce sync.Once
	names              map[string][]uint32
	ids                map[string]uint32
}

var trees atomic.Uint64

// NewTree prepares a document for evaluation.
func NewTree(doc *ead2002.Document) *Tree { return &Tree{doc: doc, serial: trees.Add(1)} }

// Item returns the node at an index of the document.
func (t *Tree) Item(index int) Item { return Item{tree: t, index: uint32(index)} }

// named returns the indexes of the elements with a local name, in order.
func (t *Tree) named(local string) []uint32 {
	t.namesOnce.Do(func() {
		t.names = map[string][]uint32{}
		for n := range t.doc.Node(0).Descendants() {
			if n.Kind() == ead2002.ElementNode {
				t.names[n.Name()] = append(t.names[n.Name()], uint32(n.Index()))
			}
		}
	})
	return t.names[local]
}

// withID finds the first element with an id. No outside DTD is read, so an ID is any attribute named id or xml:id.
func (t *Tree) withID(id string) (Item, bool) {
	t.idsOnce.Do(func() {
		t.ids = map[string]uint32{}
		for n := range t.doc.Node(0).Descendants() {
			for _, name := range [...]string{"id", "xml:id"} {
				if value := strings.Trim(n.Value(name), whitespace); value != "" && t.ids[value] == 0 {
					t.ids[value] = uint32(n.Index())
				}
			}
		}
	})
	index, found := t.ids[id]
	return t.Item(int(index)), found
}

// A NodeType is one of XPath's kinds of node. The first five are those of [ead2002.Kind].
type NodeType uint8

// The types of node.
const (
	Document    = NodeType(ead2002.DocumentNode)
	Element     = NodeType(ead2002.ElementNode)
	Text        = NodeType(ead2002.TextNode)
	Comment     = NodeType(ead2002.CommentNode)
	Instruction = NodeType(ead2002.InstructionNode)
	Attribute   = Instruction + 1
	Namespace   = Instruction + 2
	AnyNode     = Instruction + 3 // in a [Name]: whichever type
)

// Node returns the node, or the element that an attribute belongs to.
func (n Item) Node() ead2002.Node { return n.tree.doc.Node(int(n.index)) }

// Attribute returns the attribute at a position below [ead2002.Node.AttrCount].
func (n Item) Attribute(position int) Item {
	n.slot = uint16(firstAttribute + position)
	return n
}

func (n Item) attr() ead2002.Attr { return n.Node().AttrAt(int(n.slot - firstAttribute)) }

func (n Item) nodeType() NodeType {
	switch {
	case n.slot == 0:
		return NodeType(n.Node().Kind())
	case n.slot < firstAttribute:
		return Namespace
	}
	return Attribute
}

func (n Item) parent() (parent Item, found bool) {
	if n.slot != 0 {
		return n.tree.Item(int(n.index)), true
	}
	return n.tree.Item(n.Node().Parent().Index()), n.index != 0
}

func (n Item) localName() string {
	switch {
	case n.slot == 0:
		return n.Node().Name()
	case n.slot < firstAttribute:
		return n.str
	}
	return n.attr().Name()
}

func (n Item) qualifiedName() string {
	switch {
	case n.slot == 0:
		return n.Node().QName()
	case n.slot < firstAttribute:
		return n.str
	}
	return n.attr().QName()
}

func (n Item) namespaceName() string {
	switch {
	case n.slot == 0:
		return n.Node().Namespace()
	case n.slot < firstAttribute:
		return ""
	}
	return n.attr().Namespace()
}

func (n Item) stringValue() string {
	switch {
	case n.slot == 0:
		return n.Node().Text()
	case n.slot >= firstAttribute:
		return n.attr().Value()
	case n.str == "xml":
		return xmlNamespace
	}
	namespace, _ := inherited(n.Node(), strings.TrimSuffix("xmlns:"+n.str, ":"))
	return namespace
}

// inherited returns the value of an attribute on a node or on the nearest ancestor that has it.
func inherited(n ead2002.Node, qname string) (value string, found bool) {
	for ; n.Exists(); n = n.Parent() {
		if a, ok := n.Attr(qname); ok {
			return a.Value(), true
		}
	}
	return "", false
}

// namespaces returns the namespace nodes of an element.
func (r *Run) namespaces(element Item) sequence {
	nodes := sequence{{tree: element.tree, index: element.index, slot: 1, str: "xml"}}
	seen := map[string]bool{"xml": true}
	for n := element.Node(); n.Exists(); n = n.Parent() {
		r.spend(1 + n.AttrCount())
		for a := range n.Attrs() {
			prefix := strings.TrimPrefix(strings.TrimPrefix(a.QName(), "xmlns"), ":")
			if !a.DeclaresNamespace() || seen[prefix] {
				continue
			}
			if seen[prefix] = true; a.Value() != "" {
				nodes = append(nodes, Item{
					tree: element.tree, index: element.index, slot: uint16(len(nodes) + 1), str: prefix,
				})
			}
		}
	}
	return nodes
}

func documentOrder(a, b Item) int {
	if a.tree != b.tree {
		return cmp.Compare(a.tree.serial, b.tree.serial)
	}
	return cmp.Compare(uint64(a.index)<<16|uint64(a.slot), uint64(b.index)<<16|uint64(b.slot))
}

// sorted puts nodes in document order and drops repeats, in place.
func (r *Run) sorted(nodes sequence) sequence {
	for i := 1; i < len(nodes); i++ {
		if documentOrder(nodes[i-1], nodes[i]) >= 0 {
			r.spend(2 * len(nodes))
			slices.SortFunc(nodes, documentOrder)
			return slices.CompactFunc(nodes, func(a, b Item) bool { return documentOrder(a, b) == 0 })
		}
	}
	return nodes
}

// holds reports whether a node is in a sequence that is in document order.
func (nodes sequence) holds(node Item) bool {
	_, found := slices.BinarySearchFunc(nodes, node, documentOrder)
	return found
}
