package ead2002

import (
	"fmt"
	"slices"
	"strings"
)

// A writtenAttr is an attribute whose prefix is yet to be resolved.
type writtenAttr struct {
	qname string
	attr
}

func (p *parser) startTag() {
	start := p.pos
	p.pos++
	qname := p.name()
	if len(p.open) > MaxDepth {
		p.overLimit(start, "Elements stand inside one another beyond the limit of %d levels.", MaxDepth)
	}
	p.written = p.written[:0]
	empty := p.attributes(qname, start)
	if p.declared != nil {
		p.applyDeclarations(qname, start)
	}

	outside := len(p.bindings)
	p.bindNamespaces()
	for _, a := range p.written {
		a.name = p.resolve(a.qname, int(a.start), qname)
		if !p.repeatsUnderOtherPrefix(a.attr, qname) {
			p.doc.attrs = append(p.doc.attrs, a.attr)
		}
	}
	index := p.add(ElementNode, start, p.resolve(qname, start+1, ""), 0)
	p.attrsInUse = uint32(len(p.doc.attrs))
	if empty {
		p.bindings = p.bindings[:outside]
	} else {
		p.open = append(p.open, openElement{index, outside})
	}
}

// attributes reads the rest of a start tag, and reports whether it ends in "/>".
func (p *parser) attributes(element string, tagStart int) (empty bool) {
	for {
		spaced := p.skipSpace()
		switch {
		case p.pos == len(p.src):
			p.truncated(tagStart, "the tag")
		case p.src[p.pos] == '>':
			p.pos++
			return false
		case p.accept("/>"):
			return true
		}
		start := p.pos
		qname := p.name()
		if qname == "" || !spaced {
			p.malformed(tagStart, start+1,
				fmt.Sprintf(`Element type "%s" must be followed by either attribute specifications, ">" or "/>".`,
					element),
				`The tag <%s is broken at %s: a ">", a space or a quotation mark is missing, or one too many.`,
				element, p.around(start))
		}
		p.attribute(element, qname, start)
	}
}

func (p *parser) attribute(element, qname string, start int) {
	if p.skipSpace(); !p.accept("=") {
		p.malformed(start, start+len(qname),
			fmt.Sprintf(`Attribute name "%s" associated with an element type "%s" must be followed by the ' = `+
				`' character.`, qname, element),
			`The word "%s" stands inside the tag <%s> with no "=" and value after it.`, qname, element)
	}
	if p.skipSpace(); !p.atQuote() {
		p.malformed(start, p.pos+1,
			fmt.Sprintf(`Open quote is expected for attribute "%s" associated with an  element type  "%s".`,
				qname, element),
			`The value of @%s on <%s> is not in straight quotation marks.`, qname, element)
	}
	a := p.attributeValue(element, qname, start)
	switch {
	case p.hasWritten(qname):
		p.report(RepeatedAttribute, start, p.pos, "<%s> has the attribute @%s twice.", element, qname).
			ParserError = fmt.Sprintf(`Attribute "%s" was already specified for element "%s".`, qname, element)
	case len(p.written) == MaxAttributes:
		p.overLimit(start, "<%s> has more than the limit of %d attributes.", element, MaxAttributes)
	default:
		p.written = append(p.written, a)
	}
}

func (p *parser) attributeValue(element, qname string, start int) writtenAttr {
	value := p.literal()
	a := writtenAttr{qname, attr{
		start: uint32(start), valueStart: uint32(value.Start), valueEnd: uint32(value.End), flags: p.borrowed,
	}}
	class := classify(p.src[value.Start:value.End])
	if class&lessThan != 0 {
		p.malformed(start, value.Start,
			fmt.Sprintf(`The value of attribute "%s" associated with an element type "%s" must not contain the `+
				`'<' character.`, qname, element),
			`The value of @%s on <%s> holds a "<". `+
				`Write it as &lt;, or add the closing quotation mark if that is missing.`, qname, element)
	}
	if class&(ampersand|carriageReturn|lineOrTab|maybeIllegal) != 0 {
		a.flags |= needsDecoding
		p.checkAttributeValue(value.Start, value.End)
	}
	return a
}

func (p *parser) hasWritten(qname string) bool {
	return slices.ContainsFunc(p.written, func(a writtenAttr) bool { return a.qname == qname })
}

func (p *parser) applyDeclarations(element string, at int) {
	for _, a := range p.declared[element] {
		p.grow(max(a.size, 1), at)
		if i := slices.IndexFunc(p.written, func(w writtenAttr) bool { return w.qname == a.qname }); i >= 0 {
			p.written[i].flags |= a.flags & tokenized
		} else if a.hasDefault && len(p.written) < MaxAttributes {
			p.written = append(p.written, a.writtenAttr)
		}
	}
}

func (p *parser) endTag() {
	open := p.open[len(p.open)-1]
	element := &p.doc.nodes[open.node]
	want, start := p.doc.names[element.name].qualified, p.pos
	p.pos += len("</")
	if rest := p.src[p.pos:]; len(rest) > len(want) && rest[len(want)] == '>' && strings.HasPrefix(rest, want) {
		p.pos += len(want) + 1
	} else {
		p.unusualEndTag(want, start, int(element.start))
	}
	element.end, element.limit = uint32(p.pos), uint32(len(p.doc.nodes))
	p.open, p.bindings = p.open[:len(p.open)-1], p.bindings[:open.bindings]
}

func (p *parser) unusualEndTag(want string, start, openedAt int) {
	got := p.name()
	if p.skipSpace(); p.pos == len(p.src) {
		p.truncated(start, "the end tag")
	}
	if got != want {
		line, _ := p.doc.Position(p.doc.span(uint32(openedAt), uint32(openedAt+1)).Start)
		p.malformed(start, p.pos+1,
			fmt.Sprintf(`The element type "%s" must be terminated by the matching end-tag "</%[1]s>".`, want),
			"The end tag </%s> stands here, but the <%s> of line %d has not been closed.", got, want, line)
	}
	if !p.accept(">") {
		p.malformed(start, p.pos, fmt.Sprintf(`The end-tag for element type "%s" must end with a '>' delimiter.`, want),
			`The end tag </%s has no closing ">".`, want)
	}
}
