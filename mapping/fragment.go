package mapping

import (
	"iter"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// A fragment is markup that the importer has parsed a second time: its pieces in document order.
//
// The markup is often not well-formed, since "<" was not escaped or a list was cut out of it. The importer's parser
// then keeps what it has read, closes the open elements, and drops the rest.
type fragment []piece

// A piece is an element, or with no name a text.
type piece struct {
	name, text string
	attrs      []attribute
	size       int          // of the piece and all inside it
	source     ead2002.Node // of an outermost piece, where it is known
}

type attribute struct{ name, value string }

func (p *piece) attr(name string) (string, bool) {
	for _, a := range p.attrs {
		if a.name == name {
			return a.value, true
		}
	}
	return "", false
}

// children yields each outermost piece, followed by those inside it.
func (f fragment) children() iter.Seq[fragment] {
	return func(yield func(fragment) bool) {
		for i := 0; i < len(f) && yield(f[i:i+f[i].size]); {
			i += f[i].size
		}
	}
}

// all yields the elements of one name at any depth.
func (f fragment) all(name string) iter.Seq[fragment] {
	return func(yield func(fragment) bool) {
		for i := range f {
			if f[i].name == name && !yield(f[i:i+f[i].size]) {
				return
			}
		}
	}
}

func (f fragment) text() (text string) {
	if len(f) <= 2 {
		for i := range f {
			text += f[i].text
		}
		return text
	}
	var b strings.Builder
	for i := range f {
		b.WriteString(f[i].text)
	}
	return b.String()
}

// A style says how a fragment is written out.
type style struct {
	html    bool                          // an empty element gets an end tag
	replace func(fragment) (string, bool) // gives the text to write in place of an element; may be nil
}

var (
	escapeText      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#xD;")
	escapeAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\r", "&#xD;")
)

// hasSpecial reports whether text holds a character that escaping changes.
func hasSpecial(text string) bool {
	for i := range len(text) {
		if c := text[i]; c <= '>' && (c == '&' || c == '<' || c == '>' || c == '\r') {
			return true
		}
	}
	return false
}

func (f fragment) markup(s style) string {
	if len(f) == 1 && f[0].name == "" && !hasSpecial(f[0].text) {
		return f[0].text
	}
	var b strings.Builder
	f.write(&b, s)
	return b.String()
}

func (f fragment) write(b *strings.Builder, s style) {
	for child := range f.children() {
		p := &child[0]
		text, isText := p.text, p.name == ""
		if !isText && s.replace != nil {
			text, isText = s.replace(child)
		}
		if isText {
			b.WriteString(escapeText.Replace(text))
			continue
		}
		write(b, "<", p.name)
		slices.SortFunc(p.attrs, func(a, b attribute) int { return strings.Compare(a.name, b.name) })
		for _, a := range p.attrs {
			write(b, " ", a.name, `="`, escapeAttribute.Replace(a.value), `"`)
		}
		if len(child) == 1 && !s.html {
			b.WriteString("/>")
			continue
		}
		b.WriteByte('>')
		child[1:].write(b, s)
		write(b, "</", p.name, ">")
	}
}

// reparse parses the markup inside the current element. The result is good until the next call of parse.
// exact says that the pieces are the element's own nodes, and then the outermost elements among them have their source.
func (m *mapper) reparse() (f fragment, exact bool) {
	f, sound := m.parse(m.inner())
	if !sound || m.lastLiteral > m.element.Index() {
		return f, false
	}
	source := m.element.FirstChild()
	for child := range f.children() {
		if child[0].name == "" {
			continue
		}
		for source.Exists() && source.Kind() != ead2002.ElementNode {
			source = source.Next()
		}
		child[0].source, source = source, source.Next()
	}
	return f, true
}

// keepPiece notes that an outermost element of the fragment of the current element went into the part of a frame.
func (m *mapper) keepPiece(child fragment, f *frame) {
	if source := child[0].source; source.Exists() {
		m.keep(source, f)
	} else {
		m.keepFound(m.element, child.markup(style{}), f, nil)
	}
}
