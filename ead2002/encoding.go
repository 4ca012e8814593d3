package ead2002

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
)

const byteOrderMark = charset.ByteOrderMark

// Encoding says how a file's bytes were read.
type Encoding struct {
	Actual   string // the encoding used; "UTF-8" means that Source is the file's own bytes
	Declared string // what the XML declaration says, if anything
	// DeclaredSpan is the source of Declared.
	DeclaredSpan finding.Span
	// Doubtful says that the text reads badly in the encoding used, so that it is most likely in another.
	Doubtful bool
}

// Misread returns what a parser that believes the declaration makes of a piece of Source.
// It is nil unless the file is UTF-8 with non-ASCII characters, and is declared as something else.
func (d *Document) Misread() func(string) string {
	if d.Encoding.Actual != "UTF-8" {
		return nil
	}
	declared := registered(d.Encoding.Declared)
	if declared == nil || isUnicode(d.Encoding.Declared) ||
		charset.FirstNonASCII(strings.TrimPrefix(d.Source, byteOrderMark)) < 0 {
		return nil
	}
	return func(text string) string {
		if charset.FirstNonASCII(text) < 0 {
			return text
		}
		return charset.Convert(declared, text)
	}
}

func isUnicode(name string) bool { return strings.HasPrefix(strings.ToUpper(name), "UTF") }

var declaredEncoding = regexp.MustCompile(`^[^<]*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)`)

// toUTF8 returns the text, and how it was read.
func toUTF8(data, stated string) (string, charset.Encoding) {
	declared := ""
	if match := declaredEncoding.FindStringSubmatch(data[:min(len(data), 512)]); match != nil {
		declared = match[1]
	}
	return charset.DecodeAs(data, declared, stated)
}

func (p *parser) reportConversion(first int) {
	char, size := utf8.DecodeRuneInString(p.src[first:])
	var problem *Problem
	if actual := p.doc.Encoding.Actual; isUnicode(actual) {
		problem = p.report(NotUTF8, 0, size,
			`The file is saved as %s (Windows calls it "Unicode"), not as UTF-8.`, actual)
	} else if p.doc.Encoding.Doubtful {
		problem = p.report(NotUTF8, first, first+size, "The file is not saved as UTF-8, and its encoding cannot be "+
			"told: it reads badly as %s. Accented letters may be shown wrongly here.", actual)
	} else {
		problem = p.report(NotUTF8, first, first+size,
			`The file is not saved as UTF-8: it seems to be in %s. The first character affected is "%c".`, actual, char)
	}
	if !p.doc.Encoding.Doubtful {
		problem.Name = p.doc.Encoding.Actual
	}
	problem.ParserError = "invalid byte sequence in UTF-8"
}
