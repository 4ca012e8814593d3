package xpath

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
)

// A scanner reads an expression on the parser's request, since only the grammar can tell "div" the operator from
// "div" the element. It always stands after any white space and comments.
type scanner struct{ rest string }

func (s *scanner) advance(length int) {
	s.rest = strings.TrimLeft(s.rest[length:], whitespace)
	for depth := 0; depth > 0 || s.at("(:"); {
		switch {
		case s.rest == "":
			fail(`a comment has no closing ":)"`)
		case s.at("(:"):
			s.rest, depth = s.rest[2:], depth+1
		case s.at(":)"):
			s.rest, depth = strings.TrimLeft(s.rest[2:], whitespace), depth-1
		default:
			s.rest = s.rest[1:]
		}
	}
}

func (s *scanner) at(symbol string) bool { return strings.HasPrefix(s.rest, symbol) }

// accept steps over a symbol, or over a keyword that is not just the start of a longer name.
func (s *scanner) accept(token string) bool {
	if !s.at(token) || nameLength(token) > 0 && nameLength(s.rest) != len(token) {
		return false
	}
	s.advance(len(token))
	return true
}

func (s *scanner) expect(token string) {
	if !s.accept(token) {
		s.unexpected(`"` + token + `"`)
	}
}

func (s *scanner) unexpected(wanted string) {
	if s.rest == "" {
		fail("the expression ends where %s should follow", wanted)
	}
	fail("%s should stand at %s", wanted, finding.Quote(s.rest))
}

// peekName returns the name, with any prefix, that comes next, and a scanner that stands after it.
func (s *scanner) peekName() (name string, after scanner) {
	length := nameLength(s.rest)
	if length > 0 && strings.HasPrefix(s.rest[length:], ":") {
		if local := nameLength(s.rest[length+1:]); local > 0 {
			length += 1 + local
		}
	}
	after = *s
	after.advance(length)
	return s.rest[:length], after
}

func (s *scanner) name() string {
	name, after := s.peekName()
	if name == "" {
		s.unexpected("a name")
	}
	*s = after
	return name
}

func (s *scanner) atString() bool { return s.at(`"`) || s.at(`'`) }

func (s *scanner) stringLiteral() string {
	quote := s.rest[:1]
	for end := 1; ; end++ {
		length := strings.Index(s.rest[end:], quote)
		if length < 0 {
			fail("the text that begins %s has no closing quotation mark", finding.Quote(s.rest))
		}
		if end += length + 1; !strings.HasPrefix(s.rest[end:], quote) {
			text := strings.ReplaceAll(s.rest[1:end-1], quote+quote, quote)
			s.advance(end)
			return text
		}
	}
}

// The characters of an XML name other than the colon, as the inside of a class of package regexp.
const (
	nameStartCharacters = `A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}` +
		`\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}`
	nameCharacters = nameStartCharacters + `\-.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}`
)

var (
	isNameStart     = regexp.MustCompile(`[` + nameStartCharacters + `]`).MatchString
	isNameCharacter = regexp.MustCompile(`[` + nameCharacters + `]`).MatchString
)

// nameLength measures the name without a colon at the start of text.
func nameLength(text string) int {
	for i, c := range text {
		var fits bool
		switch {
		case c < utf8.RuneSelf:
			fits = c == '_' || unicode.IsLetter(c) || i > 0 && (c == '-' || c == '.' || unicode.IsDigit(c))
		case i == 0:
			fits = isNameStart(string(c))
		default:
			fits = isNameCharacter(string(c))
		}
		if !fits {
			return i
		}
	}
	return len(text)
}

func isName(text string) bool { return text != "" && nameLength(text) == len(text) }
