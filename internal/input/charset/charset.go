// Package charset tells the encoding of a file, and converts its text to UTF-8.
package charset

import (
	"bufio"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ByteOrderMark may stand at the start of a text to say that it is Unicode.
const ByteOrderMark = "\uFEFF"

// The names of the encodings that are told from the bytes.
const (
	UTF8        = "UTF-8"
	UTF16       = "UTF-16"
	UTF32       = "UTF-32"
	Windows1252 = "Windows-1252"
)

// An Encoding says how a file's bytes were read.
type Encoding struct {
	Name   string
	Marked bool // the file starts with a byte-order mark
	// First is the offset in the text of the first character that was converted.
	First int
	// Doubtful says that the name is a guess, and that the text reads badly under it.
	Doubtful bool
}

// Wide reports whether every character takes two bytes or more.
func (e Encoding) Wide() bool { return e.Name == UTF16 || e.Name == UTF32 }

// Decode returns data as UTF-8. Text that is UTF-8 already is returned as it is, with any byte-order mark.
// The bytes decide, since declarations often lie: declared, which may be empty, counts only where they are not Unicode.
func Decode(data, declared string) (string, Encoding) {
	if wide, e := wideEncoding(data); wide != nil {
		return strings.TrimPrefix(Convert(wide, data), ByteOrderMark), e
	}
	e := Encoding{Name: UTF8, Marked: strings.HasPrefix(data, ByteOrderMark)}
	if utf8.ValidString(data) {
		return data, e
	}
	// As in browsers, Latin-1 and ASCII are taken to mean Windows-1252.
	if named := codePage(declared); named != nil && named != charmap.Windows1252 {
		text := Convert(named, data)
		e.Name, e.First = declared, max(FirstNonASCII(text), 0)
		return text, e
	}
	e.Name, e.First, e.Doubtful = Windows1252, firstInvalid(data), unlikeWindows1252(data)
	return FromWindows1252(data), e
}

// codePage returns the encoding of a name, or nil if it is unknown or a form of Unicode.
func codePage(name string) encoding.Encoding {
	named, err := htmlindex.Get(name)
	if err != nil || named == encoding.Replacement || strings.HasPrefix(strings.ToUpper(name), "UTF") {
		return nil
	}
	return named
}

// NewReader converts a stream that its first bytes show to be Unicode to plain UTF-8, and names the encoding.
// Any other stream is left as it is, and has no name. The reader can peek at 8 KB.
func NewReader(r io.Reader) (text *bufio.Reader, name string, err error) {
	const bufferSize = 8 << 10
	text = bufio.NewReaderSize(r, bufferSize)
	head, err := text.Peek(4)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, "", err
	}
	if wide, e := wideEncoding(string(head)); wide != nil {
		return bufio.NewReaderSize(wide.NewDecoder().Reader(text), bufferSize), e.Name, nil
	}
	if strings.HasPrefix(string(head), ByteOrderMark) {
		_, err = text.Discard(len(ByteOrderMark))
		return text, UTF8, err
	}
	return text, "", nil
}

// wideEncoding tells UTF-16 and UTF-32 by a byte-order mark, or by the zero bytes of plain letters.
func wideEncoding(data string) (encoding.Encoding, Encoding) {
	switch {
	case strings.HasPrefix(data, "\xFF\xFE\x00\x00"), strings.HasPrefix(data, "\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), Encoding{Name: UTF32, Marked: true}
	case strings.HasPrefix(data, "\xFF\xFE"), strings.HasPrefix(data, "\xFE\xFF"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), Encoding{Name: UTF16, Marked: true}
	case len(data) >= 4 && data[0] != 0 && data[1] == 0 && data[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), Encoding{Name: UTF16}
	case len(data) >= 4 && data[0] == 0 && data[1] != 0 && data[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), Encoding{Name: UTF16}
	}
	return nil, Encoding{}
}

// Convert reads text in an encoding. What cannot be read becomes U+FFFD.
func Convert(from encoding.Encoding, text string) string {
	converted, _ := from.NewDecoder().String(text) // decoders do not fail
	return converted
}

// FromWindows1252 reads as Windows-1252 whatever is not UTF-8. That serves both a file in that encoding and a UTF-8
// file into which such text was pasted.
func FromWindows1252(data string) string {
	var text strings.Builder
	text.Grow(len(data) + len(data)/16)
	for i := firstInvalid(data); i >= 0; i = firstInvalid(data) {
		text.WriteString(data[:i])
		text.WriteRune(charmap.Windows1252.DecodeByte(data[i]))
		data = data[i+1:]
	}
	text.WriteString(data)
	return text.String()
}

// firstInvalid returns the offset of the first byte that is not part of a UTF-8 character, or -1.
func firstInvalid(data string) int {
	for i, r := range data {
		if r == utf8.RuneError && !strings.HasPrefix(data[i:], "\uFFFD") {
			return i
		}
	}
	return -1
}

// FirstNonASCII returns the offset of the first byte that is not ASCII, or -1.
func FirstNonASCII(text string) int {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return i
		}
	}
	return -1
}
