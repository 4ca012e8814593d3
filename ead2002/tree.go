package ead2002

import "github.com/beevik/etree"

// A Tree is a document in etree's form, for code that queries by path. Each of its tokens leads back to a [Node],
// and so to its byte span. All callers share it, and must not change it.
type Tree struct {
	*etree.Document
	doc     *Document
	indexes map[etree.Token]uint32
}

// Tree returns the document as an etree document. It is built on the first call.
func (d *Document) Tree() *Tree {
	d.treeOnce.Do(func() {
		d.tree = &Tree{Document: etree.NewDocument(), doc: d, indexes: make(map[etree.Token]uint32, d.Len())}
		d.tree.addChildren(&d.tree.Element, d.Node(0))
	})
	return d.tree
}

// Node returns the node that a token of the tree stands for, or the zero Node for any other token.
func (t *Tree) Node(token etree.Token) Node {
	if index, ok := t.indexes[token]; ok {
		return Node{t.doc, index}
	}
	return Node{}
}

func (t *Tree) addChildren(into *etree.Element, parent Node) {
	for child := range parent.Children() {
		var token etree.Token
		switch child.Kind() {
		case ElementNode:
			element := into.CreateElement(child.QName())
			for a := range child.Attrs() {
				element.CreateAttr(a.QName(), a.Value())
			}
			t.addChildren(element, child)
			token = element
		case TextNode:
			token = into.CreateText(child.Text())
		case CommentNode:
			token = into.CreateComment(child.Text())
		default:
			token = into.CreateProcInst(child.QName(), child.Text())
		}
		t.indexes[token] = child.index
	}
}
