package ead2002

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

const maxEntityDepth = 40

type entityState uint8

const (
	unmeasured entityState = iota
	measuring
	measured
)

// An entity is a general entity declared in the doctype.
type entity struct {
	declaration finding.Span
	text        finding.Span // in Document.text
	file        string       // of an external entity
	external    bool
	unparsed    bool // an image or the like, which text cannot refer to

	state  entityState
	size   int  // with the entities inside it expanded
	markup bool // it, or one inside it, holds a tag
}

// reference checks the reference at an ampersand. It returns the entity if that has to be read as markup; any other
// is resolved when the text is asked for.
func (p *parser) reference(at, end int, inAttribute bool) (markup *entity, length int) {
	ref := scanReference(p.src[at:end])
	end = at + ref.length
	declared := p.doc.entities[ref.name]
	switch {
	case ref.length == 0:
		problem := p.report(BareCharacter, at, at+1,
			`The "&" in %s stands alone, and XML takes it for the start of an entity.`, p.around(at))
		problem.ParserError = "The entity name must immediately follow the '&' in the entity reference."
		if length := nameLength(p.src[at+1:]); length > 0 {
			problem.ParserError = fmt.Sprintf(`The reference to entity "%s" must end with the ';' delimiter.`,
				p.src[at+1:at+1+length])
		}
	case ref.name == "":
		if !legal(ref.char) {
			p.report(IllegalCharacter, at, end, "%s stands for a character that XML does not allow.", p.src[at:end]).
				ParserError = fmt.Sprintf(`Character reference "%s" is an invalid XML character.`, p.src[at:end-1])
		}
	case declared == nil:
		p.undeclared(ref.name, at, end).InAttribute = inAttribute
	case declared.unparsed, declared.external && inAttribute:
		p.malformed(at, end, "", "The entity &%s; stands for the file %s, which cannot be used here.",
			ref.name, finding.Quote(declared.file))
	case declared.external:
		p.report(ExternalEntity, at, end, "The text of &%s; is in another file, %s.",
			ref.name, finding.Quote(declared.file)).
			Name = declared.file
	default:
		p.measure(declared, at, 0)
		if p.borrowed == 0 {
			p.grow(declared.size, at)
		}
		if declared.markup {
			return declared, ref.length
		}
	}
	return nil, ref.length
}

func (p *parser) undeclared(name string, start, end int) *Problem {
	meaning := ""
	if char, known := CharacterEntity(name); known {
		meaning = fmt.Sprintf(` (the character "%s")`, char)
	}
	problem := p.report(UndeclaredEntity, start, end, "The entity &%s;%s is not declared in this file.", name, meaning)
	problem.Name = name
	problem.ParserError = fmt.Sprintf(`The entity "%s" was referenced, but not declared.`, name)
	if p.doc.Doctype.Incomplete {
		problem.ParserError = "Nokogiri::XML::SyntaxError"
	}
	return problem
}

// grow counts bytes that the file does not spell out.
func (p *parser) grow(size, at int) {
	if p.expansion += size; p.expansion > MaxExpansion {
		p.overLimit(at, "The file's entities expand to more than the limit of %d MB.", MaxExpansion>>20)
	}
}

// measure works out an entity's size without expanding it, so that a bomb costs nothing.
func (p *parser) measure(e *entity, use, depth int) {
	switch {
	case e.state == measured:
		return
	case e.state == measuring:
		p.malformed(use, use+1, "", "This entity refers to itself, so it never ends.")
	case depth > maxEntityDepth:
		p.overLimit(use, "Entities stand inside one another beyond the limit of %d levels.", maxEntityDepth)
	}
	e.state = measuring
	text := p.doc.text[e.text.Start:e.text.End]
	e.size, e.markup = len(text), strings.Contains(text, "<")
	for at := range len(text) {
		if text[at] != '&' {
			continue
		}
		if inner := p.doc.entities[scanReference(text[at:]).name]; inner != nil && !inner.external {
			p.measure(inner, use, depth+1)
			e.size, e.markup = min(e.size+inner.size, MaxExpansion+1), e.markup || inner.markup
		}
	}
	e.state = measured
	if !e.markup {
		p.within(e.text, func() { p.checkRun(p.pos, len(p.src)) })
	}
}

// expand reads an entity's text as content.
func (p *parser) expand(e *entity) {
	p.within(e.text, func() { p.content(len(p.open), true) })
}

func (p *parser) within(text finding.Span, read func()) {
	src, pos, was := p.src, p.pos, p.borrowed
	p.src, p.pos, p.borrowed = p.doc.text[:text.End], text.Start, borrowed
	read()
	p.src, p.pos, p.borrowed = src, pos, was
}

// rewriteEntities resolves the character references that turn into markup when an entity is declared, as &#60; does.
// All other entities are read straight from their declarations, so that their nodes have true spans.
func (p *parser) rewriteEntities(declared []*entity) {
	var extra strings.Builder
	for _, e := range declared {
		text, start, copied := p.doc.Source[e.text.Start:e.text.End], extra.Len(), 0
		for at := range len(text) {
			if !strings.HasPrefix(text[at:], "&#") {
				continue
			}
			if ref := scanReference(text[at:]); ref.length > 0 && strings.ContainsRune(`<>&"'`, ref.char) {
				extra.WriteString(text[copied:at])
				extra.WriteRune(ref.char)
				copied = at + ref.length
			}
		}
		if copied > 0 {
			extra.WriteString(text[copied:])
			e.text = finding.Span{Start: len(p.doc.Source) + start, End: len(p.doc.Source) + extra.Len()}
			p.doc.rewritten = append(p.doc.rewritten, e)
		}
	}
	p.doc.text += extra.String()
}
