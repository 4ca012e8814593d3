package ead2002

import (
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// subset is the state of reading a doctype's own declarations.
type subset struct {
	general    []*entity
	parameters map[string]*entity
	depth      int
}

// A defaultAttr is added to each element that lacks it.
type defaultAttr struct {
	writtenAttr
	size int
}

func (p *parser) doctype() {
	start, doctype := p.pos, &p.doc.Doctype
	p.pos += len("<!DOCTYPE")
	p.requireSpace()
	p.requireName()
	p.skipSpace()
	doctype.PublicID, doctype.SystemID, doctype.Incomplete = p.externalID()
	if p.skipSpace(); p.accept("[") {
		p.doc.entities = map[string]*entity{}
		s := &subset{parameters: map[string]*entity{}}
		p.declarations(s)
		p.require("]")
		p.rewriteEntities(s.general)
	}
	p.skipSpace()
	p.require(">")
	doctype.Span = finding.Span{Start: start, End: p.pos}
	p.checkCharacters(start, p.pos)
	p.checkDefaults()
}

func (p *parser) brokenDoctype() {
	if p.pos == len(p.src) {
		p.malformed(p.pos-1, p.pos, "Premature end of file.",
			"The file ends inside its doctype. It may have been cut short.")
	}
	p.malformed(p.pos, p.pos+1, "", "The doctype is not valid XML at %s. It may be in the older SGML form.",
		p.around(p.pos))
}

func (p *parser) require(text string) {
	if !p.accept(text) {
		p.brokenDoctype()
	}
}

func (p *parser) requireSpace() {
	if !p.skipSpace() {
		p.brokenDoctype()
	}
}

func (p *parser) requireName() string {
	name := p.name()
	if name == "" {
		p.brokenDoctype()
	}
	return name
}

func (p *parser) atQuote() bool {
	return p.pos < len(p.src) && (p.src[p.pos] == '"' || p.src[p.pos] == '\'')
}

// literal reads a quoted string, and returns the span between the marks.
func (p *parser) literal() finding.Span {
	if !p.atQuote() {
		p.brokenDoctype()
	}
	start := p.pos + 1
	length := strings.IndexByte(p.src[start:], p.src[p.pos])
	if length < 0 {
		p.truncated(p.pos, "the quoted value")
	}
	p.pos = start + length + 1
	return finding.Span{Start: start, End: start + length}
}

func (p *parser) externalID() (public, system string, found bool) {
	switch {
	case p.accept("SYSTEM"):
		p.requireSpace()
	case p.accept("PUBLIC"):
		p.requireSpace()
		id := p.literal()
		public = p.src[id.Start:id.End]
		spaced := p.skipSpace()
		if !p.atQuote() {
			problem := p.report(NoSystemID, id.Start-1, id.End+1,
				"The public identifier %s is not followed by a file name, which XML demands.", finding.Quote(public))
			problem.ParserError = "White spaces are required between publicId and systemId."
			if spaced {
				problem.ParserError = "The system identifier must begin with either a single or double quote character."
			}
			return public, "", true
		}
		if !spaced {
			p.brokenDoctype()
		}
	default:
		return "", "", false
	}
	id := p.literal()
	return public, p.src[id.Start:id.End], true
}

func (p *parser) declarations(s *subset) {
	for p.skipSpace(); p.pos < len(p.src) && !p.at("]"); p.skipSpace() {
		switch start := p.pos; {
		case p.at("<!--"):
			p.comment(false)
		case p.at("<?"):
			p.instruction(false)
		case p.accept("<!ENTITY"):
			p.entityDeclaration(s, start)
		case p.accept("<!ATTLIST"):
			p.attributeList()
		case p.accept("<!ELEMENT"), p.accept("<!NOTATION"):
			p.skipDeclaration()
		case p.accept("%"):
			p.parameterReference(s, start)
		default:
			p.brokenDoctype()
		}
	}
}

func (p *parser) skipDeclaration() {
	for !p.accept(">") {
		switch {
		case p.atQuote():
			p.literal()
		case p.pos == len(p.src) || p.at("<"):
			p.brokenDoctype()
		default:
			p.pos++
		}
	}
}

func (p *parser) parameterReference(s *subset, start int) {
	e := s.parameters[p.requireName()]
	p.require(";")
	p.doc.Doctype.Incomplete = true
	if e == nil || e.external {
		return
	}
	if s.depth++; s.depth > maxEntityDepth {
		p.overLimit(start, "Entities stand inside one another beyond the limit of %d levels.", maxEntityDepth)
	}
	p.grow(e.text.End-e.text.Start, start)
	p.within(e.text, func() { p.declarations(s) })
	s.depth--
}

func (p *parser) entityDeclaration(s *subset, start int) {
	p.requireSpace()
	parameter := p.accept("%")
	if parameter {
		p.requireSpace()
	}
	name, e := p.requireName(), &entity{}
	p.requireSpace()
	if _, e.file, e.external = p.externalID(); !e.external {
		e.text = p.literal()
	}
	if p.skipSpace(); e.external && p.accept("NDATA") {
		p.requireSpace()
		p.requireName()
		p.skipSpace()
		e.unparsed = true
	}
	p.require(">")
	e.declaration = finding.Span{Start: start, End: p.pos}

	// The first declaration of a name binds.
	switch {
	case parameter && s.parameters[name] == nil:
		s.parameters[name] = e
	case !parameter && p.doc.entities[name] == nil:
		p.doc.entities[name] = e
		s.general = append(s.general, e)
	}
}

// attributeList keeps the default values that a declaration gives.
func (p *parser) attributeList() {
	p.requireSpace()
	element := p.requireName()
	for p.skipSpace(); !p.accept(">"); p.skipSpace() {
		start := p.pos
		qname := p.requireName()
		p.requireSpace()
		typeName := p.name()
		if p.skipSpace(); (typeName == "" || typeName == "NOTATION") && p.at("(") {
			p.skipPast(")", start, "the declaration")
			p.skipSpace()
		}
		if p.accept("#IMPLIED") || p.accept("#REQUIRED") {
			continue
		}
		p.accept("#FIXED")
		p.skipSpace()
		value := p.literal()
		if p.defaults == nil {
			p.defaults = map[string][]defaultAttr{}
		}
		p.defaults[element] = append(p.defaults[element], defaultAttr{writtenAttr: writtenAttr{qname,
			attr{start: uint32(start), valueStart: uint32(value.Start), valueEnd: uint32(value.End),
				flags: borrowed | needsDecoding}}})
	}
}

// checkDefaults examines the default values once all entities are known. Each use of one counts as its expanded size.
func (p *parser) checkDefaults() {
	for _, element := range slices.Sorted(maps.Keys(p.defaults)) {
		for i, a := range p.defaults[element] {
			before := p.expansion
			p.checkAttributeValue(int(a.valueStart), int(a.valueEnd))
			p.defaults[element][i].size = int(a.valueEnd-a.start) + p.expansion - before
		}
	}
}
