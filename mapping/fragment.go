package mapping

import (
	"iter"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// A fragment is markup that the importer has parsed a second time: its pieces in document order.
//
// The markup is often not well-formed, since "<" or a quotation mark was not escaped, or a list was cut out of it.
type fragment []piece

// A piece is a node of a fragment.
type piece struct {
	kind pieceKind
	name string // of an element, without its prefix; of another piece, what the importer calls its kind
	text string
	size int // of the piece and all inside it

	// Of an element:
	tag          string // the name with its prefix
	attrs        []attribute
	inNamespace  bool         // by a declaration inside the fragment; those further out have been left behind
	source       ead2002.Node // only if the fragment is exactly the source
	likelySource ead2002.Node // even if it is not
}

type pieceKind uint8

const (
	textPiece pieceKind = iota
	elementPiece
	cdataPiece
	commentPiece
	instructionPiece
)

const textName = "text"

// matches reports whether a search by that name finds the piece, which it does only outside any namespace.
func (p *piece) matches(name string) bool {
	return p.kind == elementPiece && p.name == name && !p.inNamespace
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

// all yields the elements that match a name, at any depth.
func (f fragment) all(name string) iter.Seq[fragment] {
	return func(yield func(fragment) bool) {
		for i := range f {
			if f[i].matches(name) && !yield(f[i:i+f[i].size]) {
				return
			}
		}
	}
}

// text returns the characters of one piece, which f starts with.
func (f fragment) text() string {
	if f[0].kind != elementPiece {
		return f[0].text
	}
	return f.innerText()
}

// innerText returns the characters in f, less comments and instructions.
func (f fragment) innerText() string {
	var b strings.Builder
	for i := range f {
		if f[i].kind == textPiece || f[i].kind == cdataPiece {
			b.WriteString(f[i].text)
		}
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
	if len(f) == 1 && f[0].kind == textPiece && !hasSpecial(f[0].text) {
		return f[0].text
	}
	var b strings.Builder
	f.write(&b, s)
	return b.String()
}

func (f fragment) write(b *strings.Builder, s style) {
	for child := range f.children() {
		switch p := &child[0]; p.kind {
		case textPiece:
			b.WriteString(escapeText.Replace(p.text))
		case cdataPiece:
			write(b, "<![CDATA[", p.text, "]]>")
		case commentPiece:
			write(b, "<!--", p.text, "-->")
		case instructionPiece:
			write(b, "<?", p.name, " ", p.text, "?>\n")
		case elementPiece:
			child.writeElement(b, s)
		}
	}
}

func (f fragment) writeElement(b *strings.Builder, s style) {
	if s.replace != nil {
		if text, replaced := s.replace(f); replaced {
			b.WriteString(escapeText.Replace(text))
			return
		}
	}
	p := &f[0]
	write(b, "<", p.tag)
	slices.SortFunc(p.attrs, func(a, b attribute) int { return strings.Compare(a.name, b.name) })
	for _, a := range p.attrs {
		write(b, " ", a.name, `="`, escapeAttribute.Replace(a.value), `"`)
	}
	if len(f) == 1 && !s.html {
		b.WriteString("/>")
		return
	}
	b.WriteByte('>')
	f[1:].write(b, s)
	write(b, "</", p.tag, ">")
}

// reparse parses the markup inside the current element. The result is good until the next call of parse.
// exact says that the pieces are the element's own nodes.
func (m *mapper) reparse() (f fragment, exact bool) {
	f, sound := m.parse(m.innerMarkup())
	exact = sound && m.lastLiteral <= m.element.Index()
	next, limit := m.element.Index()+1, m.element.Limit()
	for i := range f {
		if f[i].kind != elementPiece {
			continue
		}
		for next < limit && m.doc.Node(next).Kind() != ead2002.ElementNode {
			next++
		}
		if next < limit && m.doc.Node(next).Name() == f[i].name {
			f[i].likelySource = m.doc.Node(next)
			next++
		}
		if exact {
			f[i].source = f[i].likelySource
		}
	}
	return f, exact
}

// keepPiece notes that an outermost element of the fragment of the current element went into the part of a frame.
func (m *mapper) keepPiece(child fragment, f *frame) {
	if source := child[0].source; source.Exists() {
		m.keep(source, f)
	} else {
		m.keepFound(m.element, child.markup(style{}), f, nil)
	}
}
