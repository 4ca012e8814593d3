package ead2002

import (
	"iter"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// An Attr is an attribute of an element. Namespace declarations count as attributes.
type Attr struct {
	doc   *Document
	index uint32
}

func (n Node) attrRange() (first, limit uint32) {
	if n.doc == nil {
		return 0, 0
	}
	return n.data().attrs, n.doc.nodes[n.index+1].attrs
}

// AttrCount returns the number of n's attributes.
func (n Node) AttrCount() int {
	first, limit := n.attrRange()
	return int(limit - first)
}

// AttrAt returns the attribute at a position below [Node.AttrCount].
func (n Node) AttrAt(position int) Attr { return Attr{n.doc, n.data().attrs + uint32(position)} }

// Attrs yields n's attributes in the order written.
func (n Node) Attrs() iter.Seq[Attr] {
	return func(yield func(Attr) bool) {
		for i, limit := n.attrRange(); i < limit; i++ {
			if !yield(Attr{n.doc, i}) {
				return
			}
		}
	}
}

// Attr finds an attribute by its name as written, prefix included.
func (n Node) Attr(qname string) (Attr, bool) {
	for i, limit := n.attrRange(); i < limit; i++ {
		if n.doc.names[n.doc.attrs[i].name].qualified == qname {
			return Attr{n.doc, i}, true
		}
	}
	return Attr{}, false
}

// Value returns the value of the attribute with that name as written, or "" if there is none.
func (n Node) Value(qname string) string {
	if a, ok := n.Attr(qname); ok {
		return a.Value()
	}
	return ""
}

func (a Attr) data() *attr { return &a.doc.attrs[a.index] }
func (a Attr) name() *name { return &a.doc.names[a.data().name] }

// Index returns the position of a among all the attributes of its document.
func (a Attr) Index() int { return int(a.index) }

// Name returns the name without its prefix.
func (a Attr) Name() string { return a.name().local }

// QName returns the name as written.
func (a Attr) QName() string { return a.name().qualified }

// Prefix returns the part of the name before the colon, if there is one.
func (a Attr) Prefix() string { return a.name().prefix }

// Namespace returns the namespace name of a prefixed attribute.
func (a Attr) Namespace() string { return a.name().namespace }

// DeclaresNamespace reports whether a is xmlns or xmlns:prefix.
func (a Attr) DeclaresNamespace() bool { return a.Prefix() == "xmlns" || a.QName() == "xmlns" }

// Borrowed reports whether the attribute comes from an entity or a declared default. Its span then lies in the doctype.
func (a Attr) Borrowed() bool { return a.data().flags&borrowed != 0 }

// Span returns the source from the name to the closing quotation mark.
func (a Attr) Span() finding.Span { return a.doc.span(a.data().start, a.data().valueEnd+1) }

// ValueSpan returns the source between the quotation marks.
func (a Attr) ValueSpan() finding.Span { return a.doc.span(a.data().valueStart, a.data().valueEnd) }

// Value returns the value, with references resolved and line breaks turned into spaces.
func (a Attr) Value() string { return a.ValueThrough(nil) }

// ValueThrough is like Value, but first passes the source through filter, as [Node.TextThrough] does.
func (a Attr) ValueThrough(filter func(string) string) string {
	data := a.data()
	value := a.doc.decode(a.doc.text[data.valueStart:data.valueEnd], data.flags, filter, true)
	if data.flags&tokenized != 0 {
		return strings.Join(strings.FieldsFunc(value, func(r rune) bool { return r == ' ' }), " ")
	}
	return value
}
