package ead2002

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/input/charset"
)

const (
	lateDeclarationError = `The processing instruction target matching "[xX][mM][lL]" is not allowed.`
	prologError          = "Content is not allowed in prolog."
)

// prolog reads up to the root element's start tag.
func (p *parser) prolog() {
	p.accept(byteOrderMark)
	first, declared := p.pos, false
	for {
		p.skipSpace()
		start := p.pos
		switch {
		case p.pos == len(p.src):
			p.noContent(first)
		case !declared && p.atDeclaration():
			if start > first {
				p.lateDeclaration(first)
			}
			p.declaration()
			declared = true
		case p.at("<?"):
			p.instruction(true)
		case p.at("<!--"):
			p.comment(true)
		case p.at("<!DOCTYPE") && p.doc.Doctype.Span.End == 0:
			p.doctype()
		case p.at("<") && nameLength(p.src[p.pos+1:]) > 0:
			return
		case p.at("<"):
			p.malformed(start, start+2, "The markup in the document preceding the root element must be well-formed.",
				"%s stands before the first element, and is not a tag, comment or doctype.", p.around(start))
		default:
			p.strayText()
		}
	}
}

func (p *parser) atDeclaration() bool {
	return p.at("<?") && strings.EqualFold(p.src[p.pos+2:p.pos+2+nameLength(p.src[p.pos+2:])], "xml")
}

func (p *parser) noContent(first int) {
	message := "The file holds no XML element."
	if strings.Trim(p.src[first:], whitespace) == "" {
		message = "The file is empty."
	}
	p.report(NoContent, 0, 0, "%s", message).ParserError = "Premature end of file."
	panic(stop{})
}

func (p *parser) strayText() {
	start := p.pos
	length := strings.IndexByte(p.src[start:], '<')
	if length < 0 && len(p.doc.nodes) == 1 && p.doc.Doctype.Span.End == 0 {
		p.malformed(start, start+1, prologError, "This is not an XML file: it holds no tags.")
	}
	if length < 0 {
		length = len(p.src) - start
	}
	p.pos += length
	text := strings.TrimRight(p.src[start:p.pos], whitespace)
	p.report(TextBeforeRoot, start, start+len(text),
		"The text %s stands before the first element, where XML allows none.", p.around(start)).
		ParserError = prologError
}

// lateDeclaration reports all that precedes the declaration as one fault.
func (p *parser) lateDeclaration(first int) {
	parserError := lateDeclarationError
	for last := len(p.doc.Problems) - 1; last >= 0 && p.doc.Problems[last].Kind == TextBeforeRoot; last-- {
		p.doc.Problems, parserError = p.doc.Problems[:last], prologError
	}
	what := "A blank line or space"
	if text := strings.Trim(p.src[first:p.pos], whitespace); text != "" {
		what = finding.Quote(text)
	}
	p.report(TextBeforeRoot, first, p.pos,
		"%s comes before <?xml … ?>, which has to be the very first thing in the file.", what).
		ParserError = parserError
}

var declarationForm = regexp.MustCompile(`^<\?xml\s+version\s*=\s*(?:"1\.0"|'1\.0')` +
	`(?:\s+encoding\s*=\s*(?:"[^"]*"|'[^']*'))?(?:\s+standalone\s*=\s*(?:"(?:yes|no)"|'(?:yes|no)'))?\s*\?>$`)

// Most files begin with this, which needs no pattern.
const (
	usualDeclaration = `<?xml version="1.0" encoding="UTF-8"?>`
	usualEncodingAt  = len(`<?xml version="1.0" encoding="`)
)

func (p *parser) declaration() {
	start := p.pos
	p.skipPast(">", start, "the XML declaration")
	text, encoding := p.src[start:p.pos], &p.doc.Encoding
	if strings.EqualFold(text, usualDeclaration) && strings.HasPrefix(text, usualDeclaration[:usualEncodingAt]) {
		encoding.Declared = text[usualEncodingAt : len(text)-len(`"?>`)]
		encoding.DeclaredSpan = finding.Span{Start: start + usualEncodingAt, End: p.pos - len(`"?>`)}
		return
	}
	if match := declaredEncoding.FindStringSubmatchIndex(text); match != nil {
		encoding.Declared = text[match[2]:match[3]]
		encoding.DeclaredSpan = finding.Span{Start: start + match[2], End: start + match[3]}
	}
	p.standalone = strings.Contains(text, `"yes"`) || strings.Contains(text, `'yes'`)
	fault := func(parserError, format string, args ...any) {
		p.report(BadDeclaration, start, p.pos, format, args...).ParserError = parserError
	}
	switch declared := encoding.Declared; {
	case !declarationForm.MatchString(text):
		fault("", `The XML declaration %s is not in the form <?xml version="1.0" encoding="UTF-8"?>.`,
			finding.Quote(text))
	case encoding.DeclaredSpan.End == 0 || encoding.Actual != "UTF-8" || strings.EqualFold(declared, "UTF-8"):
	case !knownToImporter(declared):
		fault(fmt.Sprintf(`Invalid encoding name "%s".`, declared),
			"The XML declaration names an encoding, %s, that the importer does not know.", finding.Quote(declared))
	case isUnicode(declared):
		fault(prologError, "The XML declaration says %s, but the file is saved as UTF-8.", finding.Quote(declared))
	case isASCII(declared) && charset.FirstNonASCII(p.src[p.pos:]) >= 0:
		fault("", "The XML declaration says %s, but the file holds other characters, in UTF-8.",
			finding.Quote(declared))
	}
}

// epilog reads what follows the root element.
func (p *parser) epilog() {
	for p.skipSpace(); p.pos < len(p.src); p.skipSpace() {
		switch {
		case p.at("<!--"):
			p.comment(true)
		case p.at("<?"):
			p.instruction(true)
		default:
			problem := p.report(TextAfterRoot, p.pos, len(p.src), "%s stands after </%s>, where the file should end.",
				finding.Quote(p.src[p.pos:]), p.doc.Node(p.rootIndex()).QName())
			problem.ParserError = "Content is not allowed in trailing section."
			if p.at("<") {
				problem.ParserError = "The markup in the document following the root element must be well-formed."
			}
			return
		}
	}
}

func (p *parser) rootIndex() int {
	index := 1
	for p.doc.nodes[index].kind != ElementNode {
		index++
	}
	return index
}
