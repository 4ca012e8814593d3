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

// A declaredAttr is an attribute that the doctype declares. With a default, it is added to each element that lacks it.
type declaredAttr struct {
	writtenAttr
	hasDefault bool
	size       int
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
	doctype.Incomplete = doctype.Incomplete && !p.standalone
	before := len(p.doc.Problems)
	p.checkDefaults()
	for i := before; i < len(p.doc.Problems); i++ {
		p.doc.Problems[i].InAttribute = false // in a declaration, an unknown entity is never passed over
	}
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
		p.checkPublicID(id)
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
			p.attributeList(start)
		case p.accept("<!ELEMENT"):
			p.elementDeclaration(start)
		case p.accept("<!NOTATION"):
			p.notationDeclaration(start)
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
	if strings.Contains(name, ":") {
		p.malformed(p.pos-len(name), p.pos, "", `The entity "%s" has a colon in its name, which XML does not allow.`,
			name)
	}
	p.requireSpace()
	if _, e.file, e.external = p.externalID(); !e.external {
		e.text = p.literal()
		p.checkEntityValue(e.text)
	}
	if p.skipSpace(); isSpace(p.src[p.pos-1]) && e.external && !parameter && p.accept("NDATA") {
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

// attributeList reads what follows "<!ATTLIST". It keeps the attributes' types and default values.
func (p *parser) attributeList(start int) {
	bodyStart := p.pos
	p.skipDeclaration()
	body := &parser{src: p.src[:p.pos], pos: bodyStart}
	spaced, element := body.skipSpace(), body.name()
	var declared []declaredAttr
	for sound := spaced && element != ""; sound; {
		if body.skipSpace(); body.accept(">") {
			p.declare(element, declared)
			return
		}
		var a declaredAttr
		a, sound = body.attributeDefinition()
		declared = append(declared, a)
	}
	p.badDeclaration(start)
}

func (p *parser) attributeDefinition() (a declaredAttr, ok bool) {
	a.start = uint32(p.pos)
	if a.qname = p.name(); a.qname == "" || !p.skipSpace() {
		return a, false
	}
	tokens, ok := p.attributeType()
	if tokens {
		a.flags = tokenized
	}
	if !ok || !p.skipSpace() {
		return a, false
	}
	if p.accept("#IMPLIED") || p.accept("#REQUIRED") {
		return a, true
	}
	if p.accept("#FIXED") && !p.skipSpace() || !p.atQuote() {
		return a, false
	}
	value := p.literal()
	a.valueStart, a.valueEnd, a.hasDefault = uint32(value.Start), uint32(value.End), true
	a.flags |= borrowed | needsDecoding
	return a, !strings.Contains(p.src[value.Start:value.End], "<")
}

// declare keeps the declarations of an element's attributes. The first of each name binds.
func (p *parser) declare(element string, attrs []declaredAttr) {
	if p.declared == nil {
		p.declared = map[string][]declaredAttr{}
	}
	for _, a := range attrs {
		known := p.declared[element]
		sameName := func(b declaredAttr) bool { return b.qname == a.qname }
		if len(known) < MaxAttributes && !slices.ContainsFunc(known, sameName) {
			p.declared[element] = append(known, a)
		}
	}
}

// checkDefaults examines the default values once all entities are known. Each use of one counts as its expanded size.
func (p *parser) checkDefaults() {
	for _, element := range slices.Sorted(maps.Keys(p.declared)) {
		for i, a := range p.declared[element] {
			if !a.hasDefault {
				continue
			}
			before := p.expansion
			p.checkAttributeValue(int(a.valueStart), int(a.valueEnd))
			p.declared[element][i].size = int(a.valueEnd-a.start) + p.expansion - before
		}
	}
}
