package ead2002

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/aspace-preflight/preflight/finding"
)

const byteOrderMark = "\uFEFF"

// Encoding says how a file's bytes were read.
type Encoding struct {
	Actual   string // the encoding used; "UTF-8" means that Source is the file's own bytes
	Declared string // what the XML declaration says, if anything
	// DeclaredSpan is the source of Declared.
	DeclaredSpan finding.Span
}

// Misread returns what a parser that believes the declaration makes of a piece of Source.
// It is nil unless the file is UTF-8 with non-ASCII characters, and is declared as something else.
func (d *Document) Misread() func(string) string {
	if d.Encoding.Actual != "UTF-8" {
		return nil
	}
	declared := registered(d.Encoding.Declared)
	if declared == nil || isUnicode(d.Encoding.Declared) || firstNonASCII(strings.TrimPrefix(d.Source, byteOrderMark)) < 0 {
		return nil
	}
	return func(text string) string {
		if firstNonASCII(text) < 0 {
			return text
		}
		return convert(declared, text)
	}
}

func registered(name string) encoding.Encoding {
	// The parser also knows Windows code pages by their short names.
	if number, ok := strings.CutPrefix(strings.ToLower(name), "cp125"); ok {
		name = "windows-125" + number
	}
	if strings.EqualFold(name, "ascii") {
		name = "us-ascii"
	}
	found, _ := ianaindex.IANA.Encoding(name) // nil where unknown
	return found
}

func isUnicode(name string) bool { return strings.HasPrefix(strings.ToUpper(name), "UTF") }

func isASCII(name string) bool { return strings.HasSuffix(strings.ToUpper(name), "ASCII") }

func firstNonASCII(text string) int {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return i
		}
	}
	return -1
}

func convert(from encoding.Encoding, text string) string {
	converted, _ := from.NewDecoder().String(text) // decoders put U+FFFD for bad bytes, and do not fail
	return converted
}

var wideEncodings = []struct {
	start, name string
	encoding    encoding.Encoding
}{
	{"\xFF\xFE\x00\x00", "UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
	{"\x00\x00\xFE\xFF", "UTF-32", utf32.UTF32(utf32.BigEndian, utf32.UseBOM)},
	{"\xFF\xFE", "UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	{"\xFE\xFF", "UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
	{"<\x00", "UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\x00<", "UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

var declaredEncoding = regexp.MustCompile(`^[^<]*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)`)

// toUTF8 returns the text, the encoding that it was in, and the offset of the first character converted.
// The bytes decide, since declarations often lie.
func toUTF8(data string) (text, name string, first int) {
	for _, wide := range wideEncodings {
		if strings.HasPrefix(data, wide.start) {
			return convert(wide.encoding, data), wide.name, 0
		}
	}
	if utf8.ValidString(data) {
		return data, "UTF-8", 0
	}
	if match := declaredEncoding.FindStringSubmatch(data[:min(len(data), 512)]); match != nil {
		// As in browsers, Latin-1 and ASCII are taken to mean Windows-1252.
		declared, err := htmlindex.Get(match[1])
		if err == nil && declared != charmap.Windows1252 && declared != encoding.Replacement && !isUnicode(match[1]) {
			text = convert(declared, data)
			return text, match[1], max(firstNonASCII(text), 0)
		}
	}
	text, first = mendStrayBytes(data)
	return text, "Windows-1252", first
}

// mendStrayBytes reads as Windows-1252 whatever is not UTF-8. That serves both a file in that encoding and a UTF-8
// file into which such text was pasted.
func mendStrayBytes(data string) (text string, first int) {
	var b strings.Builder
	b.Grow(len(data) + len(data)/16)
	first, copied := -1, 0
	for i, r := range data {
		if r != utf8.RuneError || strings.HasPrefix(data[i:], "\uFFFD") {
			continue
		}
		if first < 0 {
			first = i
		}
		b.WriteString(data[copied:i])
		b.WriteRune(charmap.Windows1252.DecodeByte(data[i]))
		copied = i + 1
	}
	b.WriteString(data[copied:])
	return b.String(), first
}

func (p *parser) reportConversion(first int) {
	char, size := utf8.DecodeRuneInString(p.src[first:])
	var problem *Problem
	if actual := p.doc.Encoding.Actual; isUnicode(actual) {
		problem = p.report(NotUTF8, 0, size, `The file is saved as %s (Windows calls it "Unicode"), not as UTF-8.`, actual)
	} else {
		problem = p.report(NotUTF8, first, first+size,
			`The file is not saved as UTF-8: it seems to be in %s. The first character affected is "%c".`, actual, char)
	}
	problem.ParserError = "invalid byte sequence in UTF-8"
}
