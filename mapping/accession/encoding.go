package accession

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// A foreignEncoding is one other than UTF-8, which is all that the importer reads.
type foreignEncoding struct {
	name   string
	marked bool // by a byte-order mark
	line   int  // the first that is not UTF-8; zero in a wide encoding
	doubt  bool // it reads badly as Windows-1252, and so is damaged or in some other code page
}

// decode returns the text of a file, without its byte-order mark.
func decode(data []byte) (string, *foreignEncoding) {
	if wide, e := wideEncoding(data); wide != nil {
		text, _ := wide.NewDecoder().Bytes(data) // puts U+FFFD for what it cannot read
		return strings.TrimPrefix(string(text), byteOrderMark), e
	}
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	if utf8.Valid(data) {
		return string(data), nil
	}
	// Line by line, since rows that were pasted together may differ.
	var text strings.Builder
	e, number := &foreignEncoding{name: "Windows-1252"}, 0
	for line := range bytes.Lines(data) {
		if number++; utf8.Valid(line) {
			text.Write(line)
			continue
		}
		if e.line == 0 {
			e.line = number
		}
		e.doubt = e.doubt || unlikeWindows1252(line)
		for len(line) > 0 {
			r, size := utf8.DecodeRune(line)
			if size == 1 {
				r = charmap.Windows1252.DecodeByte(line[0])
			}
			e.doubt = e.doubt || size > 1 // UTF-8 with a stray byte
			text.WriteRune(r)
			line = line[size:]
		}
	}
	return text.String(), e
}

func wideEncoding(data []byte) (encoding.Encoding, *foreignEncoding) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), &foreignEncoding{name: "UTF-32", marked: true}
	case starts("\xFF\xFE"), starts("\xFE\xFF"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), &foreignEncoding{name: "UTF-16", marked: true}
	case len(data) >= 4 && data[0] != 0 && data[1] == 0 && data[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), &foreignEncoding{name: "UTF-16"}
	case len(data) >= 4 && data[0] == 0 && data[1] != 0 && data[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), &foreignEncoding{name: "UTF-16"}
	}
	return nil, nil
}

// unlikeWindows1252 looks for what western text in that code page never has: an unassigned byte, a word of accented
// letters alone (Cyrillic, Greek, Asian text), or a capital or a sign after a small letter (Mac Roman and DOS text).
func unlikeWindows1252(line []byte) bool {
	run := 0
	for i, b := range line {
		if run++; b < 0xC0 {
			run = 0
		}
		afterSmall := i > 0 && line[i-1] >= 'a' && line[i-1] <= 'z'
		if run >= 4 || bytes.IndexByte([]byte("\x81\x8D\x8F\x90\x9D"), b) >= 0 ||
			afterSmall && bytes.IndexByte([]byte("\x82\x83\x84\x88\x8A\x8C\x8E\x9F"), b) >= 0 {
			return true
		}
	}
	return false
}

func (e *foreignEncoding) fault(s *sheet) formFault {
	f := formFault{rule: ruleEncoding, row: 1, index: -1, change: "Converted the text from " + e.name + " to UTF-8.",
		message: "The file is saved as " + e.name + ". The importer reads only UTF-8."}
	if e.marked {
		f.importer = "ASCII incompatible encoding needs binmode"
	}
	if e.line == 0 {
		return f
	}
	for f.row < len(s.rows) && s.rows[f.row].line <= e.line {
		f.row++
	}
	f.importer = fmt.Sprintf("Invalid byte sequence in UTF-8 in line %d.", e.line)
	f.message = "The file is not saved as UTF-8, which is all that the importer reads. It looks like Windows-1252, Excel's plain CSV, and was checked as that."
	for i, c := range s.rows[f.row-1].cells {
		if f.index < 0 && utf8.RuneCountInString(c.text) != len(c.text) {
			f.index = i
		}
	}
	if e.doubt {
		f.change = ""
		f.message = "The file is not saved as UTF-8, which is all that the importer reads. Its encoding is mixed or cannot be told from the file, so accented letters may be shown wrongly here."
	}
	return f
}
