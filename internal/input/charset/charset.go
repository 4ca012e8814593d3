// Package charset tells the encoding of a file, and converts its text to UTF-8.
package charset

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/ianaindex"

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
	// Doubtful says that the text reads badly in this encoding, so that no copy may be made of it.
	Doubtful bool
}

// Wide reports whether every character takes two bytes or more.
func (e Encoding) Wide() bool { return e.Name == UTF16 || e.Name == UTF32 }

// Decode returns data as UTF-8. Text that is UTF-8 already is returned as it is, with any byte-order mark.
// The bytes decide, since declarations often lie: declared, which may be empty, counts only where they are not Unicode.
func Decode(data, declared string) (string, Encoding) { return DecodeAs(data, declared, "") }

// DecodeAs is [Decode] with the encoding that the user has stated, if any. That counts for a file which is not Unicode,
// and has no declaration that fits its bytes.
func DecodeAs(data, declared, stated string) (string, Encoding) {
	if wide, e := wideEncoding(data); wide != nil {
		return strings.TrimPrefix(Convert(wide, data), ByteOrderMark), e
	}
	marked := strings.HasPrefix(data, ByteOrderMark)
	if utf8.ValidString(data) {
		return data, Encoding{Name: UTF8, Marked: marked}
	}
	text, e := fromCodePage(data, declared)
	if named := codePage(stated); named != nil && (e.Doubtful || codePage(declared) == nil) {
		text, e = fromCodePage(data, stated)
		e.Doubtful = e.Doubtful && (named != charmap.Windows1252 || strings.Contains(text, "\uFFFD"))
	}
	e.Marked = marked
	return text, e
}

// fromCodePage reads data in the named code page. If that is none, it guesses Windows-1252.
func fromCodePage(data, name string) (string, Encoding) {
	named := codePage(name)
	if named != nil && named != charmap.Windows1252 {
		text := Convert(named, data)
		return text, Encoding{Name: name, First: max(FirstNonASCII(text), 0),
			Doubtful: strings.Contains(text, "\uFFFD")}
	}
	e := Encoding{Name: Windows1252, First: firstInvalid(data)}
	if named == nil {
		e.Doubtful = unlikelyWestern(strayWords(data))
	} else {
		e.Doubtful = slices.ContainsFunc(strayWords(data), cannotBeWestern)
	}
	return FromWindows1252(data), e
}

// otherNames holds names in common use that no registry has.
var otherNames = map[string]string{
	"macroman": "macintosh", "mac roman": "macintosh", "mac-roman": "macintosh", "ansi": Windows1252,
	"latin-1": "latin1", "latin-2": "latin2", "cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5",
}

// codePage returns the encoding of a name, or nil if it is unknown or a form of Unicode.
// As in browsers, Latin-1 and ASCII are taken to mean Windows-1252.
func codePage(name string) encoding.Encoding {
	name = strings.ToLower(strings.TrimSpace(name))
	name = cmp.Or(otherNames[name], name)
	named, err := htmlindex.Get(name)
	if err != nil {
		named, _ = ianaindex.IANA.Encoding(name) // nil where unknown; this one has the code pages of DOS
	}
	if named == encoding.Replacement || strings.HasPrefix(name, "utf") {
		return nil
	}
	return named
}

// CheckName returns an error if a user has stated an encoding that is not known.
func CheckName(name string) error {
	if name == "" || codePage(name) != nil || strings.HasPrefix(strings.ToLower(name), "utf") {
		return nil
	}
	return fmt.Errorf("there is no encoding named %q: use a name such as %s", name, Examples)
}

// Examples names some encodings, for a message that asks for one.
const Examples = "windows-1252, windows-1250, windows-1251, macintosh, cp850 or shift_jis"

// Remedy says what to do about a doubtful encoding.
const Remedy = "Save the file as UTF-8 in the program that made it, or name its encoding with --encoding: " +
	"for example " +
	Examples + "."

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
	case len(data) >= 4 && data[0] != 0 && data[1:4] == "\x00\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), Encoding{Name: UTF32}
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
	keepsAll := mostlyUTF8(data)
	var text strings.Builder
	text.Grow(len(data) + len(data)/16)
	for afterUTF8 := false; data != ""; {
		if ascii := FirstNonASCII(data); ascii > 0 {
			text.WriteString(data[:ascii])
			data, afterUTF8 = data[ascii:], false
		} else if ascii < 0 {
			text.WriteString(data)
			break
		}
		r, size := utf8.DecodeRuneInString(data)
		_, nextSize := utf8.DecodeRuneInString(data[size:])
		// The bytes of "é »" happen to be a Chinese character in UTF-8. One such, on its own, was not pasted in.
		afterUTF8 = size > 1 && (keepsAll || isWestern(r) || afterUTF8 || nextSize > 1)
		if !afterUTF8 {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// mostlyUTF8 reports whether more of the characters beyond ASCII are UTF-8 than are not.
func mostlyUTF8(data string) bool {
	balance := 0
	for _, r := range data {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

// isWestern reports whether a character is an accented Latin letter, or a sign that goes with those.
func isWestern(r rune) bool {
	return r >= 0xA0 && r <= 0x17F || r >= 0x2010 && r <= 0x2122 || r == '\uFEFF'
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
