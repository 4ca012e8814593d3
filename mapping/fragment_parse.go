package mapping

import (
	"slices"
	"strings"
	"unicode"

	"github.com/aspace-preflight/preflight/ead2002"
)

// parse reads markup as the importer's parser does when it is told to recover from errors. sound says that it was
// well-formed. The result is good until the next call.
func (m *mapper) parse(markup string) (f fragment, sound bool) {
	p := fragmentParser{rest: markup, pieces: m.pieces[:0], sound: true}
	p.content("", 0)
	m.pieces = p.pieces
	return p.pieces, p.sound
}

// wellFormed is parse for markup of any size whose pieces are not wanted.
func wellFormed(markup string) bool {
	p := fragmentParser{rest: markup, sound: true, forget: true}
	p.content("", 0)
	return p.sound
}

type fragmentParser struct {
	forget bool // drop each element once it is read
	rest   string
	pieces fragment
	sound  bool
}

func (p *fragmentParser) giveUp() { p.rest, p.sound = "", false }

// content reads as far as the end tag of the named element.
func (p *fragmentParser) content(element string, depth int) {
	text := -1 // the piece that more text would join
	for p.rest != "" {
		switch next := p.rest[1:]; {
		case p.rest[0] != '<':
			text = p.characters(text)
		case strings.HasPrefix(next, "/"):
			name, after, closed := strings.Cut(next[1:], ">")
			if p.rest = after; !closed || element == "" || strings.TrimRight(name, " \t\n") != element {
				p.giveUp()
			}
			return
		case strings.HasPrefix(next, "?"), depth > ead2002.MaxDepth:
			p.giveUp()
		case nameLength(next) == 0:
			p.rest, p.sound = strings.TrimPrefix(next, "!"), false // only the bracket is dropped
		default:
			p.element(depth)
			text = -1
		}
	}
	p.sound = p.sound && element == ""
}

var unescape = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", `"`, "&#xD;", "\r", "]]>", "]]",
	"\r\n", "\n", "\r", "\n")

func (p *fragmentParser) characters(joined int) int {
	end := strings.IndexByte(p.rest, '<')
	if end < 0 {
		end = len(p.rest)
	}
	text := p.rest[:end]
	if p.rest = p.rest[end:]; hasSpecial(text) {
		text = unescape.Replace(text)
	}
	if p.forget {
		return -1
	}
	if joined >= 0 {
		p.pieces[joined].text += text
		return joined
	}
	p.pieces = append(p.pieces, piece{text: text, size: 1})
	return len(p.pieces) - 1
}

func (p *fragmentParser) element(depth int) {
	p.rest = p.rest[1:]
	element, at := piece{name: p.name()}, len(p.pieces)
	for {
		p.rest = strings.TrimLeft(p.rest, " \t\n")
		if strings.HasPrefix(p.rest, ">") || strings.HasPrefix(p.rest, "/>") {
			break
		}
		a, ok := p.attribute()
		if !ok {
			p.giveUp()
			return
		}
		element.attrs = append(slices.DeleteFunc(element.attrs, func(b attribute) bool { return b.name == a.name }), a)
	}
	p.pieces = append(p.pieces, element)
	if after, childless := strings.CutPrefix(p.rest, "/>"); childless {
		p.rest = after
	} else {
		p.rest = p.rest[1:]
		p.content(element.name, depth+1)
	}
	if p.pieces[at].size = len(p.pieces) - at; p.forget {
		p.pieces = p.pieces[:at]
	}
}

func (p *fragmentParser) attribute() (a attribute, ok bool) {
	a.name = p.name()
	rest, equals := strings.CutPrefix(strings.TrimLeft(p.rest, " \t\n"), "=")
	rest = strings.TrimLeft(rest, " \t\n")
	if a.name == "" || !equals || rest == "" || rest[0] != '"' && rest[0] != '\'' {
		return a, false
	}
	a.value, p.rest, ok = strings.Cut(rest[1:], rest[:1])
	if strings.ContainsAny(a.value, "&\t\n") {
		a.value = strings.ReplaceAll(strings.ReplaceAll(unescape.Replace(a.value), "\t", " "), "\n", " ")
	}
	return a, ok
}

func (p *fragmentParser) name() (name string) {
	length := nameLength(p.rest)
	name, p.rest = p.rest[:length], p.rest[length:]
	return name
}

func nameLength(text string) int {
	for i, r := range text {
		if !unicode.IsLetter(r) && r != '_' && r != ':' && (i == 0 || !unicode.IsDigit(r) && r != '-' && r != '.') {
			return i
		}
	}
	return len(text)
}
