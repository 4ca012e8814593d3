package ead2002

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
)

// text reads up to the next tag, comment or instruction, and adds what it passed as a text node.
func (p *parser) text() {
	start, f := p.pos, flags(0)
	for p.pos < len(p.src) {
		run := p.src[p.pos:]
		if run[0] == '<' {
			if startsMarkup(run) {
				break
			}
			p.literalLessThan()
			f |= needsDecoding | hasNonSpace
			continue
		}
		if length := strings.IndexByte(run, '<'); length >= 0 {
			run = run[:length]
		}
		class := classify(run)
		if class&nonSpace != 0 {
			f |= hasNonSpace
		}
		if class&(ampersand|carriageReturn|maybeIllegal) != 0 {
			f |= needsDecoding
		}
		end := p.pos + len(run)
		if class&(ampersand|greaterThan|maybeIllegal) != 0 {
			start = p.checkRun(start, end)
		}
		p.pos = end
	}
	if p.pos > start {
		p.add(TextNode, start, 0, f)
	}
}

func startsMarkup(text string) bool {
	if len(text) < 2 {
		return false
	}
	if c := text[1]; c < utf8.RuneSelf {
		return c == '/' || c == '?' || isNameStart(rune(c)) || strings.HasPrefix(text, "<!--")
	}
	return nameLength(text[1:]) > 0
}

// literalLessThan steps over a CDATA section, or a < that begins no markup.
func (p *parser) literalLessThan() {
	const parserError = "The content of elements must consist of well-formed character data or markup."
	start := p.pos
	switch {
	case p.accept(cdataOpen):
		p.skipPast(cdataClose, start, "the CDATA section")
		p.checkCharacters(start, p.pos)
	case p.at("<<<<<<<"):
		p.malformed(start, start+7, parserError,
			`"<<<<<<<" marks an unresolved merge conflict: the file holds two versions of this passage.`)
	case p.at("<!"):
		p.malformed(start, start+2, parserError, `"<!" begins neither a comment (<!--) nor a CDATA section.`)
	default:
		p.pos++
		p.report(BareCharacter, start, p.pos, `A "<" stands in the text %s, where XML takes it for the start of a tag.`,
			p.around(start)).ParserError = parserError
	}
}

// checkRun examines the text from p.pos to end. An entity that holds markup cuts the text node, which began at start,
// in two; checkRun returns where the unfinished one begins.
func (p *parser) checkRun(start, end int) int {
	p.checkCharacters(p.pos, end)
	for at := p.pos; at < end; at++ {
		switch p.src[at] {
		case '>':
			if strings.HasSuffix(p.src[p.pos:at], "]]") {
				p.report(BareCharacter, at, at+1, `"]]>" stands in the text, where XML does not allow it.`).
					ParserError = `The character sequence "]]>" must not appear in content unless used to mark the ` +
					`end of a CDATA section.`
			}
		case '&':
			markup, length := p.reference(at, end, false)
			if markup == nil {
				continue
			}
			if p.pos = at; at > start {
				p.add(TextNode, start, 0, needsDecoding|hasNonSpace)
			}
			p.expand(markup)
			start = at + length
		}
	}
	return start
}

// checkAttributeValue examines a value that holds something other than plain characters.
func (p *parser) checkAttributeValue(start, end int) {
	p.checkCharacters(start, end)
	for at := start; at < end; at++ {
		if p.src[at] != '&' {
			continue
		}
		if markup, length := p.reference(at, end, true); markup != nil {
			p.malformed(at, at+length, "", "The entity %s holds markup, so it cannot stand in an attribute.",
				p.src[at:at+length])
		}
	}
}

// checkCharacters reports the characters that XML forbids.
func (p *parser) checkCharacters(start, end int) {
	if classify(p.src[start:end])&maybeIllegal == 0 {
		return
	}
	for i, r := range p.src[start:end] {
		if !legal(r) {
			p.report(IllegalCharacter, start+i, start+i+utf8.RuneLen(r),
				"The text %s holds the invisible control character U+%04X, which XML does not allow.",
				p.around(start+i), r).
				ParserError = fmt.Sprintf("An invalid XML character (Unicode: "+
				"0x%x) was found in the element content of the document.", r)
		}
	}
}

// around quotes the words near an offset.
func (p *parser) around(at int) string {
	const reach = 24
	before, after := p.src[max(at-reach, 0):at], p.src[at:min(at+reach, len(p.src))]
	before = before[strings.LastIndexAny(before, ">\n")+1:]
	if cut := strings.IndexAny(after[1:], "<\r\n"); cut >= 0 {
		after = after[:cut+1]
	}
	return finding.Quote(strings.Map(func(r rune) rune {
		if r == utf8.RuneError || !legal(r) {
			return -1
		}
		return r
	}, before+after))
}
