package sqldump

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// insertState lasts from one INSERT to the next, so that a dump with one row in each costs little more.
type insertState struct {
	table      Table
	columnList []byte // as the last INSERT had it, each name followed by a NUL
	row        RowFunc
	data       []byte   // the current row's values, end to end
	ends       []int    // where each ends in data, or -1 for NULL
	values     [][]byte // slices of data
}

func (p *parser) insert() error {
	if err := p.insertHead(); err != nil {
		return err
	}
	for {
		if !p.accept('(') {
			return p.fail("a row of table " + p.quotedTable() + " does not begin with a parenthesis")
		}
		if err := p.readRow(); err != nil {
			return err
		}
		switch {
		case p.accept(','):
		case p.accept(';'):
			return nil
		case p.keyword() == "ON": // DUPLICATE KEY UPDATE
			return p.finishStatement()
		default:
			return p.fail("a row of table " + p.quotedTable() + " is followed by neither a comma nor a semicolon")
		}
	}
}

func (p *parser) quotedTable() string { return fmt.Sprintf("%.64q", p.table.Name) }

// insertHead reads up to the first row, and asks where the rows should go.
func (p *parser) insertHead() error {
	line := p.line
	database, name := p.nameAfter("INTO", "IGNORE", "DELAYED", "LOW_PRIORITY", "HIGH_PRIORITY")
	list := p.data[:0]
	if p.accept('(') {
		for n, more := 0, true; more && n < maxColumns; n, more = n+1, p.accept(',') {
			list = append(p.name(list), 0)
		}
		if !p.accept(')') {
			return p.fail("the column list of an INSERT statement is not closed")
		}
	}
	p.data = list
	if word := p.keyword(); word != "VALUES" && word != "VALUE" {
		return p.fail("an INSERT statement has no VALUES")
	}
	if p.table.Line > 0 && database == p.table.Database && name == p.table.Name && bytes.Equal(list, p.columnList) {
		return nil
	}
	p.columnList = slices.Clone(list)
	p.table = Table{
		Database: database, Name: name, Line: line, Columns: p.created[[2]string{database, strings.ToLower(name)}],
	}
	if len(list) > 0 {
		p.table.Columns = strings.Split(string(list[:len(list)-1]), "\x00")
	}
	p.row = p.Table(p.table)
	return nil
}

// readRow reads the values after a row's opening parenthesis.
func (p *parser) readRow() error {
	line := p.line
	p.data, p.ends = slices.Grow(p.data[:0], 1), p.ends[:0] // never nil, which would make '' a NULL
	for more := true; more; more = p.accept(',') {
		null, ok := p.value()
		if !ok || len(p.ends) == maxColumns {
			return p.fail(fmt.Sprintf("value %d in a row of table %s is not a number, a quoted text or NULL",
				len(p.ends)+1, p.quotedTable()))
		}
		end := len(p.data)
		if null {
			end = -1
		}
		p.ends = append(p.ends, end)
	}
	if !p.accept(')') {
		return p.fail("a row of table " + p.quotedTable() +
			" is not closed; a quotation mark may be missing or unescaped")
	}
	if p.row == nil {
		return nil
	}
	if want := len(p.table.Columns); want != len(p.ends) {
		return &Error{
			Line:   line,
			Reason: fmt.Sprintf("a row of table %s has %d values for %d columns", p.quotedTable(), len(p.ends), want),
		}
	}
	p.row(line, p.splitValues())
	return nil
}

func (p *parser) splitValues() [][]byte {
	p.values = p.values[:0]
	start := 0
	for _, end := range p.ends {
		if end < 0 {
			p.values = append(p.values, nil)
			continue
		}
		p.values = append(p.values, p.data[start:end])
		start = end
	}
	return p.values
}

// value appends one literal to p.data.
func (p *parser) value() (null, ok bool) {
	start := len(p.data)
	switch c := p.skipSpace(); {
	case c == 'N' && bytes.HasPrefix(p.buf[p.pos:], []byte("NULL,")): // most values of most rows
		p.pos += len("NULL")
		return true, true
	case c == '\'' || c == '"':
		p.data = p.quoted(p.data)
		p.convert(start)
		return false, true
	case c == '0' && (p.peekAt(1) == 'x' || p.peekAt(1) == 'b'):
		radix := p.peekAt(1)
		p.pos += 2
		p.data = p.word(p.data)
		return false, p.decodeDigits(start, radix)
	case c >= '0' && c <= '9' || c == '-' || c == '+' || c == '.':
		for ; c >= '0' && c <= '9' || c == '-' || c == '+' || c == '.' || c|0x20 == 'e'; c = p.peek() {
			p.data = append(p.data, byte(c))
			p.pos++
		}
		return false, true
	}
	return p.wordValue(start)
}

// wordValue reads a literal that begins with a word: NULL, TRUE, b'1', x'01', _binary '…', UNHEX('01').
func (p *parser) wordValue(start int) (null, ok bool) {
	p.data = p.word(p.data)
	word := p.data[start:]
	p.data = p.data[:start]
	is := func(keyword string) bool { return bytes.EqualFold(word, []byte(keyword)) }
	switch {
	case string(word) == "NULL" || is("NULL"):
		return true, true
	case is("TRUE"):
		p.data = append(p.data, '1')
	case is("FALSE"):
		p.data = append(p.data, '0')
	case (is("b") || is("x")) && p.peek() == '\'':
		return false, p.quotedDigits(start, int(word[0]|0x20))
	case is("CONV") && p.accept('('):
		return false, p.bitsAsNumber(start)
	case is("UNHEX") && p.accept('('):
		return false, p.quotedDigits(start, 'x') && p.accept(')')
	case is("CONVERT") && p.accept('('): // CONVERT(b'1', UNSIGNED)
		return false, p.keyword() == "B" && p.quotedDigits(start, 'b') && p.skipTo(")") == ')'
	case bytes.HasPrefix(word, []byte("_")) || is("N"): // the name of a character set
		switch p.skipSpace() {
		case '\'':
			p.data = p.quoted(p.data)
		case '0':
			return p.value()
		default:
			return false, false
		}
	default:
		return false, false
	}
	return false, true
}

// bitsAsNumber reads the rest of CONV('1', 2, 10) + 0, which is how Adminer writes a bit.
func (p *parser) bitsAsNumber(start int) bool {
	if !p.quotedDigits(start, 'b') || p.skipTo(")") != ')' {
		return false
	}
	return !p.accept('+') || p.accept('0')
}

func (p *parser) quotedDigits(start, radix int) bool {
	if p.skipSpace() != '\'' {
		return false
	}
	p.data = p.quoted(p.data)
	return p.decodeDigits(start, radix)
}

// decodeDigits replaces the hexadecimal ('x') or binary ('b') digits at the end of p.data with their bytes.
func (p *parser) decodeDigits(start, radix int) bool {
	digits := p.data[start:]
	if radix == 'b' {
		bits, err := strconv.ParseUint("0"+string(digits), 2, 64)
		var whole [8]byte
		binary.BigEndian.PutUint64(whole[:], bits)
		p.data = append(p.data[:start], whole[8-min(8, (len(digits)+7)/8):]...)
		return err == nil
	}
	if len(digits)%2 == 1 {
		p.data = slices.Insert(p.data, start, '0')
		digits = p.data[start:]
	}
	n, err := hex.Decode(digits, digits)
	p.data = p.data[:start+n]
	return err == nil
}

// convert turns the text at the end of p.data from the dump's character set into UTF-8.
func (p *parser) convert(start int) {
	if p.charset == nil {
		return
	}
	p.scratch = append(p.scratch[:0], p.data[start:]...)
	p.data = p.data[:start]
	for _, b := range p.scratch {
		p.data = utf8.AppendRune(p.data, p.charset.DecodeByte(b))
	}
}
