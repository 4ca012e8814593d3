package sqldump

import (
	"bytes"
	"io"
)

const (
	eof        = -1
	bufferSize = 64 << 10
	// maxWord bounds a keyword, name or number; MySQL's own names have at most 64 characters.
	maxWord = 1024
	// maxText bounds the quoted text of one row, which is held in memory.
	maxText = 256 << 20
	// maxComment is how much of a comment is kept to look for the dump's markers.
	maxComment = 256
)

// A scanner reads the tokens of SQL from a stream, counting lines.
type scanner struct {
	src       io.Reader
	buf       []byte
	pos       int
	err       error // from src, io.EOF included
	line      int
	unclosed  bool // the input ended inside a comment or between quotes
	scratch   []byte
	onComment func(text []byte)
}

// peekAt returns the byte n places ahead, or eof.
func (s *scanner) peekAt(n int) int {
	for s.pos+n >= len(s.buf) {
		if s.err != nil {
			return eof
		}
		kept := copy(s.buf[:cap(s.buf)], s.buf[s.pos:])
		var read int
		read, s.err = io.ReadAtLeast(s.src, s.buf[kept:cap(s.buf)], 1)
		s.buf, s.pos = s.buf[:kept+read], 0
	}
	return int(s.buf[s.pos+n])
}

func (s *scanner) peek() int {
	if s.pos < len(s.buf) {
		return int(s.buf[s.pos])
	}
	return s.peekAt(0)
}

func (s *scanner) next() int {
	c := s.peek()
	if c == eof {
		return eof
	}
	s.pos++
	if c == '\n' || c == '\r' && s.peek() != '\n' {
		s.line++
	}
	return c
}

// skipSpace passes white space and comments, and returns the next byte without taking it.
func (s *scanner) skipSpace() int {
	for {
		switch c := s.peek(); {
		case c == eof || c > '/':
			return c
		case c <= ' ':
			s.next()
		case c == '#' || c == '-' && s.peekAt(1) == '-' && s.peekAt(2) <= ' ':
			s.onComment(s.restOfLine())
		case c == '/' && s.peekAt(1) == '*':
			s.onComment(s.blockComment())
		default:
			return c
		}
	}
}

// accept takes the next token if it is the given byte.
func (s *scanner) accept(c int) bool {
	if s.skipSpace() != c {
		return false
	}
	s.pos++
	return true
}

// restOfLine takes the rest of the line and returns its beginning.
func (s *scanner) restOfLine() []byte {
	s.scratch = s.scratch[:0]
	for c := s.next(); c != eof && c != '\n' && c != '\r'; c = s.next() {
		if len(s.scratch) < maxComment {
			s.scratch = append(s.scratch, byte(c))
		}
	}
	return s.scratch
}

// blockComment takes a /* comment */ and returns its beginning.
func (s *scanner) blockComment() []byte {
	s.pos += len("/*")
	s.scratch = s.scratch[:0]
	for {
		switch c := s.next(); {
		case c == eof:
			s.unclosed = true
			return nil
		case c == '*' && s.peek() == '/':
			s.pos++
			return s.scratch
		case len(s.scratch) < maxComment:
			s.scratch = append(s.scratch, byte(c))
		}
	}
}

func isWordByte(c int) bool {
	return c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c == '$' || c >= 0x80
}

// word appends the bare word at the current place, if there is one.
func (s *scanner) word(dst []byte) []byte {
	for n := 0; n < maxWord && isWordByte(s.peek()); n++ {
		dst = append(dst, s.buf[s.pos])
		s.pos++
	}
	return dst
}

// keyword takes the next bare word, in upper case. It is empty where something else comes next.
func (s *scanner) keyword() string {
	s.skipSpace()
	s.scratch = s.word(s.scratch[:0])
	return string(bytes.ToUpper(s.scratch))
}

// name appends the next identifier, quoted or bare.
func (s *scanner) name(dst []byte) []byte {
	if c := s.skipSpace(); c == '`' || c == '"' {
		return s.quoted(dst)
	}
	return s.word(dst)
}

// quoted appends the unescaped text between the quotation mark at the current place and its partner.
func (s *scanner) quoted(dst []byte) []byte {
	quote := byte(s.next())
	for {
		start := s.pos
		for s.pos < len(s.buf) && s.buf[s.pos] != quote && s.buf[s.pos] != '\\' && s.buf[s.pos] >= ' ' {
			s.pos++
		}
		dst = append(dst, s.buf[start:s.pos]...)
		if len(dst) > maxText {
			s.err = &Error{
				Line: s.line, Reason: "a row is longer than the limit of 256 MB; a quotation mark may be missing",
			}
			s.pos = len(s.buf)
		}
		switch c := s.next(); {
		case c == eof:
			s.unclosed = true
			return dst
		case c == '\\' && quote != '`':
			dst = appendEscaped(dst, s.next())
		case c != int(quote):
			dst = append(dst, byte(c))
		case s.peek() == c:
			dst = append(dst, byte(s.next()))
		default:
			return dst
		}
	}
}

// appendEscaped appends what a backslash followed by c stands for.
func appendEscaped(dst []byte, c int) []byte {
	switch c {
	case '0':
		c = 0
	case 'b':
		c = '\b'
	case 'n':
		c = '\n'
	case 'r':
		c = '\r'
	case 't':
		c = '\t'
	case 'Z':
		c = 0x1a
	case '%', '_':
		dst = append(dst, '\\')
	}
	return append(dst, byte(c))
}

// skipTo passes tokens up to the first byte of stops that is outside quotes and parentheses, and takes it.
func (s *scanner) skipTo(stops string) int {
	for depth := 0; ; {
		c := s.skipSpace()
		if c == '\'' || c == '"' || c == '`' {
			s.scratch = s.quoted(s.scratch[:0])
			continue
		}
		s.next()
		switch {
		case c == eof || c == ';' || depth <= 0 && bytes.IndexByte([]byte(stops), byte(c)) >= 0:
			return c
		case c == '(':
			depth++
		case c == ')':
			depth--
		}
	}
}
