package xpath

var kindTests = map[string]NodeType{
	"node": AnyNode, "text": Text, "comment": Comment, "processing-instruction": Instruction,
	"element": Element, "attribute": Attribute, "document-node": Document,
}

func isKindTest(name string) bool {
	_, found := kindTests[name]
	return found
}

func (p *parser) kindTest() Name {
	test := Name{Type: kindTests[p.name()]}
	p.expect("(")
	switch {
	case p.at(")"):
	case test.Type == Instruction && p.atString():
		if test.Local = normalizeSpace(p.stringLiteral()); test.Local == "" {
			fail("processing-instruction() is given an empty name")
		}
	case test.Type == Instruction:
		test.Local = p.name()
	case test.Type == Element || test.Type == Attribute:
		test = p.nameTest(test.Type)
	}
	p.expect(")")
	return test
}

// typed parses a value with any cast, castable and instance of after it.
func (p *parser) typed() term {
	t := p.unary()
	for _, keyword := range []string{"cast", "castable"} {
		if !p.accept(keyword) {
			continue
		}
		p.expect("as")
		c := &casting{value: t, to: p.atomicType(p.name()), onlyAsk: keyword == "castable"}
		c.optional = p.accept("?")
		typ := c.to.static()
		if c.onlyAsk {
			typ = otherType
		}
		t = p.build(c, typ, t)
	}
	if p.accept("treat") {
		fail(`"treat as" is not supported`)
	}
	if !p.accept("instance") {
		return t
	}
	p.expect("of")
	test := &instanceTest{value: t, fits: p.itemType()}
	test.optional, test.many = p.at("?") || p.at("*"), p.at("+") || p.at("*")
	if test.optional || test.many {
		p.advance(1)
	}
	return p.build(test, otherType, t)
}

func (p *parser) atomicType(qname string) atomicType {
	namespace, local := p.resolve(qname)
	t, known := atomicTypes[local]
	if !known || namespace != schemaNamespace {
		fail("the type %s is not supported", qname)
	}
	return t
}

func (p *parser) itemType() func(Item) bool {
	if name, _ := p.peekName(); isKindTest(name) {
		test := p.kindTest()
		return func(item Item) bool { return item.kind == nodeKind && test.matches(item) }
	}
	name := p.name()
	t := p.atomicType(name)
	if t.restrict != nil {
		fail(`"instance of %s" is not supported`, name)
	}
	return func(item Item) bool { return item.kind == t.kind || item.kind == integerKind && t.kind == decimalKind }
}
