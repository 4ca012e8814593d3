package fragment

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
)

// The importer wraps markup in this element, and has Xerces parse it with orders to go on after any error. What Xerces
// then does follows from one habit: where it misses a character that it expects, it acts as if that had been there.
const wrapper = "root"

// Parse reads markup as the importer does the second time. sound says that it was well-formed.
// The result takes over the memory of an earlier one, which may be nil.
func Parse(markup string, earlier Fragment) (f Fragment, sound bool) {
	if markup != "" && !hasSpecial(markup) {
		return append(earlier[:0], Piece{Name: TextName, text: markup, size: 1}), true
	}
	pieces := slices.Grow(earlier[:0], 3*strings.Count(markup, "<")/2) // an element, its text, and the text after it
	p := parser{rest: markup + "</" + wrapper + ">", pieces: pieces, sound: true}
	p.content(wrapper, 0)
	return p.pieces, p.sound && p.rest == ""
}

type parser struct {
	rest     string
	pieces   Fragment
	sound    bool
	stopped  bool
	bindings []attribute // the namespace declarations in force

	// Where a name is missing, the parser uses the one that it read last.
	lastElement, lastAttribute string
}

func (p *parser) giveUp() { p.rest, p.sound, p.stopped = "", false, true }

// fault notes an error whose message holds these words. The importer means to stop where a limit has been passed, and
// so stops at any message with "limit" in it.
func (p *parser) fault(words ...string) {
	p.sound = false
	for _, word := range words {
		if strings.Contains(strings.ToLower(word), "limit") {
			p.giveUp()
		}
	}
}

func (p *parser) accept(text string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, text)
	return found
}

// expect steps over a text that should come next. If it does not, nothing is passed over, and the
// error message has the names.
func (p *parser) expect(text string, names ...string) {
	if !p.accept(text) {
		p.fault(names...)
	}
}

func (p *parser) skipSpace() (found bool) {
	before := len(p.rest)
	p.rest = strings.TrimLeft(p.rest, " \t\r\n")
	return len(p.rest) < before
}

// content reads as far as the next end tag at this depth, which ends the element whatever name it has.
func (p *parser) content(element string, depth int) {
	var text strings.Builder
	for p.rest != "" {
		characters, markup, _ := strings.Cut(p.rest, "<")
		text.WriteString(unescape(strings.ReplaceAll(characters, "]]>", "]]")))
		p.rest = markup
		for strings.HasPrefix(p.rest, "!") && !startsDeclaration(p.rest) {
			p.rest, p.sound = p.rest[1:], false // "<!b>" is read as "<b>"
		}
		if p.accept("!DOCTYPE") || !startsMarkup(p.rest) {
			p.sound = false // only the bracket is dropped
			continue
		}
		if p.accept("![CDATA[]]>") {
			continue
		}
		p.addText(&text)
		if p.accept("/") {
			p.endTag(element)
			return
		}
		p.markup(depth)
	}
	p.addText(&text)
	p.sound = false
}

func (p *parser) endTag(element string) {
	if !p.accept(element) {
		p.fault(element)
	}
	if p.skipSpace(); !p.accept(">") {
		p.fault("delimiter")
	}
}

func startsDeclaration(text string) bool {
	return strings.HasPrefix(text, "!-") || strings.HasPrefix(text, "![CDATA[") || strings.HasPrefix(text, "!DOCTYPE")
}

func startsMarkup(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return strings.ContainsRune("/!?:", first) || startsName(first)
}

func (p *parser) addText(text *strings.Builder) {
	if text.Len() > 0 {
		p.pieces = append(p.pieces, Piece{Name: TextName, text: text.String(), size: 1})
		text.Reset()
	}
}

// markup reads what follows a "<".
func (p *parser) markup(depth int) {
	switch {
	case p.accept("!-"):
		p.expect("-")
		p.addUpTo("--", Piece{Kind: Comment, Name: "comment"})
		p.expect(">")
	case p.accept("![CDATA["):
		p.addUpTo("]]>", Piece{Kind: CDATA, Name: "#cdata-section"})
	case p.accept("?"):
		p.instruction()
	case depth > ead2002.MaxDepth:
		p.giveUp()
	default:
		p.element(depth)
	}
}

// addUpTo adds a piece whose text runs to a delimiter. With no delimiter, only a CDATA section is kept.
func (p *parser) addUpTo(delimiter string, added Piece) {
	var closed bool
	added.text, p.rest, closed = strings.Cut(p.rest, delimiter)
	added.size = 1
	if closed || added.Kind == CDATA {
		p.pieces = append(p.pieces, added)
	}
}

func (p *parser) instruction() {
	target := p.name(0)
	if target == "" {
		p.giveUp()
		return
	}
	if p.accept(":") {
		p.name(len(p.rest))
		p.sound = false
	}
	p.skipSpace()
	p.addUpTo("?>", Piece{Kind: Instruction, Name: target})
}

func (p *parser) element(depth int) {
	if name := p.name(1); name != "" {
		p.lastElement = name
	}
	element := Piece{Kind: Element, tag: p.lastElement}
	if element.tag == "" {
		element.tag = wrapper
	}
	childless := p.attributes(&element)
	if p.stopped {
		return
	}
	outside, at := len(p.bindings), len(p.pieces)
	p.resolve(&element)
	p.pieces = append(p.pieces, element)
	if !childless {
		p.content(element.tag, depth+1)
	}
	p.pieces[at].size = len(p.pieces) - at
	p.bindings, p.lastElement = p.bindings[:outside], element.tag
}

// attributes reads the rest of a start tag. Any slash ends it, and makes the element childless.
func (p *parser) attributes(element *Piece) (childless bool) {
	for p.rest != "" {
		spaced := p.skipSpace()
		if p.accept(">") {
			return false
		}
		if p.accept("/") {
			p.expect(">", element.tag)
			return true
		}
		if !spaced {
			p.fault(element.tag)
		}
		a := p.attribute(element.tag)
		if len(element.attrs) == ead2002.MaxAttributes {
			p.giveUp()
		}
		element.attrs = slices.DeleteFunc(element.attrs, func(b attribute) bool { return b.name == a.name })
		element.attrs = append(element.attrs, a)
	}
	p.giveUp()
	return false
}

// attribute takes whatever character follows the name for the quotation mark.
func (p *parser) attribute(element string) attribute {
	if name := p.name(1); name != "" {
		p.lastAttribute = name
	} else {
		p.fault(element)
	}
	p.skipSpace()
	p.expect("=", element, p.lastAttribute)
	p.skipSpace()
	quote, size := utf8.DecodeRuneInString(p.rest)
	p.rest = p.rest[size:]
	if quote != '"' && quote != '\'' {
		p.fault(element, p.lastAttribute)
	}

	if value, rest, closed := strings.Cut(p.rest, string(quote)); closed && isPlain(value) {
		p.rest = rest
		return attribute{p.lastAttribute, value}
	}
	var value strings.Builder
	for p.rest != "" && !p.accept(string(quote)) {
		char, size := utf8.DecodeRuneInString(p.rest)
		switch {
		case char == '&':
			size = referenceLength(p.rest)
			value.WriteString(unescape(p.rest[:size]))
		case char == '<':
			p.sound = false
		case char < ' ':
			value.WriteByte(' ')
		default:
			value.WriteRune(char)
		}
		p.rest = p.rest[size:]
	}
	return attribute{p.lastAttribute, value.String()}
}

// resolve notes an element's namespace declarations, and sets its name and whether it is in a namespace.
func (p *parser) resolve(element *Piece) {
	for _, a := range element.attrs {
		if a.name == "xmlns" || strings.HasPrefix(a.name, "xmlns:") {
			p.bindings = append(p.bindings, a)
		}
	}
	declaration := "xmlns"
	element.Name = element.tag
	if prefix, local, prefixed := strings.Cut(element.tag, ":"); prefixed {
		declaration, element.Name = "xmlns:"+prefix, local
	}
	for _, binding := range p.bindings {
		if binding.name == declaration {
			element.inNamespace = binding.value != ""
		}
	}
}

// name reads a name with at most so many colons, and none at its start.
func (p *parser) name(colons int) (name string) {
	length := len(p.rest)
	for i, r := range p.rest {
		if r == ':' {
			colons--
		}
		inside := r == '-' || r == '.' || r == '·' || r == ':' && colons >= 0 || unicode.In(r, unicode.Nd, unicode.M)
		if !startsName(r) && (i == 0 || !inside) {
			length = i
			break
		}
	}
	name, p.rest = p.rest[:length], p.rest[length:]
	return name
}

func startsName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) && (r < utf8.RuneSelf || r >= 'À') && r <= 0xFFFF
}

// The markup holds no other references, since every "&" in it has been escaped.
var references = []string{"&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", `"`, "&#xD;", "\r"}

var unescaper = strings.NewReplacer(append(slices.Clone(references), "\r\n", "\n", "\r", "\n")...)

func unescape(text string) string {
	if !strings.ContainsAny(text, "&\r") {
		return text
	}
	return unescaper.Replace(text)
}

func referenceLength(text string) int {
	for pair := range slices.Chunk(references, 2) {
		if strings.HasPrefix(text, pair[0]) {
			return len(pair[0])
		}
	}
	return 1
}

// isPlain reports whether the value of an attribute is read as it is written.
func isPlain(value string) bool {
	return !strings.ContainsFunc(value, func(r rune) bool { return r < ' ' || r == '&' || r == '<' })
}
