// Package fragment reads and writes markup as the EAD importer does when it parses a note or a title a second time.
package fragment

import (
	"iter"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

// A Fragment is markup that the importer has parsed a second time: its pieces in document order.
//
// The markup is often not well-formed, since "<" or a quotation mark was not escaped, or a list was cut out of it.
type Fragment []Piece

// A Piece is a node of a fragment.
type Piece struct {
	Kind Kind
	Name string // of an element, without its prefix; of another piece, what the importer calls its kind
	text string
	size int // of the piece and all inside it

	// Of an element:
	tag          string // the name with its prefix
	attrs        []attribute
	inNamespace  bool         // by a declaration inside the fragment; those further out have been left behind
	Source       ead2002.Node // only if the fragment is exactly the source
	LikelySource ead2002.Node // even if it is not
}

// A Kind tells elements from text and the rest.
type Kind uint8

// The kinds of piece.
const (
	Text Kind = iota
	Element
	CDATA
	Comment
	Instruction
)

// TextName is the name of a piece of text.
const TextName = "text"

// Matches reports whether a search by that name finds the piece, which it does only outside any namespace.
func (p *Piece) Matches(name string) bool {
	return p.Kind == Element && p.Name == name && !p.inNamespace
}

type attribute struct{ name, value string }

// Attr returns the value of an attribute, and whether the piece has it.
func (p *Piece) Attr(name string) (string, bool) {
	for _, a := range p.attrs {
		if a.name == name {
			return a.value, true
		}
	}
	return "", false
}

// Children yields each outermost piece, followed by those inside it.
func (f Fragment) Children() iter.Seq[Fragment] {
	return func(yield func(Fragment) bool) {
		for i := 0; i < len(f) && yield(f[i:i+f[i].size]); {
			i += f[i].size
		}
	}
}

// All yields the elements that match a name, at any depth.
func (f Fragment) All(name string) iter.Seq[Fragment] {
	return func(yield func(Fragment) bool) {
		for i := range f {
			if f[i].Matches(name) && !yield(f[i:i+f[i].size]) {
				return
			}
		}
	}
}

// Text returns the characters of one piece, which f starts with.
func (f Fragment) Text() string {
	if f[0].Kind != Element {
		return f[0].text
	}
	return f.InnerText()
}

// InnerText returns the characters in f, less comments and instructions.
func (f Fragment) InnerText() string {
	var b strings.Builder
	for i := range f {
		if f[i].Kind == Text || f[i].Kind == CDATA {
			b.WriteString(f[i].text)
		}
	}
	return b.String()
}

// A Style says how a fragment is written out.
type Style struct {
	HTML    bool                          // an empty element gets an end tag
	Replace func(Fragment) (string, bool) // gives the text to write in place of an element; may be nil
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

// Markup writes the fragment out as the importer does.
func (f Fragment) Markup(s Style) string {
	if len(f) == 1 && f[0].Kind == Text && !hasSpecial(f[0].text) {
		return f[0].text
	}
	var b strings.Builder
	f.write(&b, s)
	return b.String()
}

func (f Fragment) write(b *strings.Builder, s Style) {
	for child := range f.Children() {
		switch p := &child[0]; p.Kind {
		case Text:
			b.WriteString(escapeText.Replace(p.text))
		case CDATA:
			b.WriteString("<![CDATA[" + p.text + "]]>")
		case Comment:
			b.WriteString("<!--" + p.text + "-->")
		case Instruction:
			b.WriteString("<?" + p.Name + " " + p.text + "?>\n")
		case Element:
			child.writeElement(b, s)
		}
	}
}

func (f Fragment) writeElement(b *strings.Builder, s Style) {
	if s.Replace != nil {
		if text, replaced := s.Replace(f); replaced {
			b.WriteString(escapeText.Replace(text))
			return
		}
	}
	p := &f[0]
	b.WriteString("<" + p.tag)
	slices.SortFunc(p.attrs, func(a, b attribute) int { return strings.Compare(a.name, b.name) })
	for _, a := range p.attrs {
		b.WriteString(" " + a.name + `="` + escapeAttribute.Replace(a.value) + `"`)
	}
	if len(f) == 1 && !s.HTML {
		b.WriteString("/>")
		return
	}
	b.WriteByte('>')
	f[1:].write(b, s)
	b.WriteString("</" + p.tag + ">")
}
