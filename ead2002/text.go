package ead2002

import (
	"strings"
	"unicode/utf8"
)

const (
	cdataOpen  = "<![CDATA["
	cdataClose = "]]>"
)

// Text returns the characters of a text node, comment or instruction, or all the text inside an element.
func (n Node) Text() string { return n.TextThrough(nil) }

// TextThrough is like Text, but passes each piece of source through filter before references are resolved.
// It shows what a program sees that edits a file before it parses it.
func (n Node) TextThrough(filter func(string) string) string {
	if n.doc == nil {
		return ""
	}
	data := n.data()
	source := n.doc.text[data.start:data.end]
	switch data.kind {
	case TextNode:
		return n.doc.decode(source, data.flags, filter, false)
	case CommentNode:
		return source[len("<!--") : len(source)-len("-->")]
	case InstructionNode:
		return strings.TrimLeft(source[len("<?")+len(n.QName()):len(source)-len("?>")], whitespace)
	}
	if only := n.FirstChild(); n.Limit() == n.Index()+2 && only.Kind() == TextNode {
		return only.TextThrough(filter)
	}
	var b strings.Builder
	for inside := range n.Descendants() {
		if inside.Kind() == TextNode {
			b.WriteString(inside.TextThrough(filter))
		}
	}
	return b.String()
}

// Blank reports whether [Node.Text] of a text node or element is nothing but XML white space.
func (n Node) Blank() bool {
	for i, limit := n.Index(), n.Limit(); i < limit; i++ {
		data := &n.doc.nodes[i]
		if data.kind != TextNode || data.flags&hasNonSpace == 0 {
			continue
		}
		if data.flags&needsDecoding == 0 || strings.Trim(n.doc.Node(i).Text(), whitespace) != "" {
			return false
		}
	}
	return true
}

func (d *Document) decode(source string, f flags, filter func(string) string, inAttribute bool) string {
	if filter != nil {
		source = filter(source)
	}
	if f&needsDecoding == 0 || !needsRewriting(source, inAttribute) {
		return source
	}
	var b strings.Builder
	b.Grow(len(source))
	d.writeDecoded(&b, source, filter, inAttribute)
	return b.String()
}

func needsRewriting(source string, inAttribute bool) bool {
	class := classify(source)
	return class&(ampersand|carriageReturn|maybeIllegal|lessThan) != 0 || inAttribute && class&lineOrTab != 0
}

func (d *Document) writeDecoded(b *strings.Builder, source string, filter func(string) string, inAttribute bool) {
	for source != "" {
		special := strings.IndexAny(source, "&<")
		if special < 0 {
			special = len(source)
		}
		writeLiteral(b, source[:special], inAttribute)
		source = source[special:]
		if !inAttribute && strings.HasPrefix(source, cdataOpen) {
			var section string
			section, source, _ = strings.Cut(source[len(cdataOpen):], cdataClose)
			writeLiteral(b, section, false)
		} else if source != "" {
			source = source[d.writeReference(b, source, filter, inAttribute):]
		}
	}
}

// writeReference writes what the start of source stands for, and returns its length. What is no reference, or names
// nothing known, stays as it is written.
func (d *Document) writeReference(b *strings.Builder, source string, filter func(string) string, inAttribute bool) int {
	ref := scanReference(source)
	if ref.length == 0 {
		b.WriteByte(source[0])
		return 1
	}
	if ref.name == "" {
		if legal(ref.char) {
			b.WriteRune(ref.char)
		}
	} else if declared := d.entities[ref.name]; declared != nil {
		if declared.state == measured {
			text := d.text[declared.text.Start:declared.text.End]
			if filter != nil {
				text = filter(text)
			}
			d.writeDecoded(b, text, filter, inAttribute)
		}
	} else if char, known := CharacterEntity(ref.name); known {
		b.WriteString(char)
	} else {
		b.WriteString(source[:ref.length])
	}
	return ref.length
}

// writeLiteral normalises line ends, and leaves out the characters that XML forbids.
func writeLiteral(b *strings.Builder, text string, inAttribute bool) {
	if !needsRewriting(text, inAttribute) {
		b.WriteString(text)
		return
	}
	for i, r := range text {
		switch {
		case r == '\r' && strings.HasPrefix(text[i+1:], "\n"), !legal(r):
		case r < ' ' && inAttribute:
			b.WriteByte(' ')
		case r == '\r':
			b.WriteByte('\n')
		default:
			b.WriteRune(r)
		}
	}
}

// A reference is &name; or, with no name, a character. A length of zero means that there is none.
type reference struct {
	name   string
	char   rune
	length int
}

var predefined = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

func scanReference(source string) reference {
	if strings.HasPrefix(source, "&#") {
		return scanCharacterReference(source)
	}
	end := 1 + nameLength(source[1:])
	if source[0] != '&' || end == 1 || !strings.HasPrefix(source[end:], ";") {
		return reference{}
	}
	if char, ok := predefined[source[1:end]]; ok {
		return reference{char: char, length: end + 1}
	}
	return reference{name: source[1:end], length: end + 1}
}

func scanCharacterReference(source string) reference {
	first, digits := len("&#"), "0123456789"
	if strings.HasPrefix(source, "&#x") {
		first, digits = len("&#x"), "0123456789abcdef"
	}
	char := 0
	for i := first; i < len(source); i++ {
		c := source[i]
		if c == ';' && i > first {
			return reference{char: rune(char), length: i + 1}
		}
		if c >= 'A' && c <= 'F' {
			c += 'a' - 'A'
		}
		digit := strings.IndexByte(digits, c)
		if digit < 0 {
			break
		}
		char = min(char*len(digits)+digit, utf8.MaxRune+1)
	}
	return reference{}
}
