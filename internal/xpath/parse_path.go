package xpath

import (
	"slices"
	"strings"
)

func (p *parser) path() term {
	var t term
	if p.at("/") {
		t = rootTerm
		after := p.scanner
		if after.advance(1); !p.at("//") && !after.atStep() {
			p.scanner = after
			return t
		}
	} else {
		t = p.step()
	}
	for {
		switch {
		case p.accept("//"):
			t = p.descend(t, p.focused(nodesType, p.step))
		case p.accept("/"):
			t = p.join(t, p.focused(nodesType, p.step))
		default:
			return t
		}
	}
}

func (s *scanner) atStep() bool {
	return s.rest != "" && (nameLength(s.rest) > 0 || strings.IndexByte("*@.($", s.rest[0]) >= 0)
}

func (s *step) term() term {
	t := term{expr: s, uses: usesItem, typ: nodesType}
	for _, predicate := range slices.Concat(s.conditions, s.predicates) {
		t.uses |= predicate.inner().uses
		t.height = max(t.height, predicate.height+1)
	}
	return t
}

// descend builds left//right, where it can without a visit to every node on the way.
func (p *parser) descend(left, right term) term {
	through := &step{axis: descendantOrSelfAxis, name: Name{Type: AnyNode}}
	if s, ok := right.expr.(*step); ok {
		if s.axis == childAxis && len(s.predicates) == 0 {
			s.axis = descendantAxis
			return p.join(left, right)
		}
		if s.axis == attributeAxis {
			through.name.Type = Element
		}
	}
	return p.join(p.join(left, through.term()), right)
}

// join builds left/right.
func (p *parser) join(left, right term) term {
	if _, self := left.expr.(contextItem); self && left.typ == nodesType {
		if _, ok := right.expr.(*step); ok {
			return right
		}
	}
	if left.invariant() && right.inner().invariant() {
		left = left.bare() // the whole is cached, so the part need not be
	} else if s, ok := right.expr.(*step); ok && left.invariant() && len(s.predicates) == 0 && !p.inPattern {
		// The conditions vary, but the nodes that they choose from do not: find those once.
		t := p.join(left, (&step{axis: s.axis, name: s.name}).term())
		for _, condition := range s.conditions {
			t = p.filter(t, condition)
		}
		return t
	}
	return p.build(&path{left, right}, right.typ, left, right.inner())
}

func (p *parser) filter(base, predicate term) term {
	f := filter{base, predicate}
	if l, ok := asLookup(f); ok {
		return p.build(l, base.typ, base, predicate.inner())
	}
	return p.build(&f, base.typ, base, predicate.inner())
}

func (p *parser) predicate(itemType staticType) term {
	outer := p.inPattern
	p.inPattern = false
	t := p.focused(itemType, p.expression)
	p.inPattern = outer
	p.expect("]")
	return t
}

func (p *parser) step() term {
	t, found := p.primary()
	if found {
		for p.accept("[") {
			t = p.filter(t, p.predicate(t.typ))
		}
		return t
	}
	s := p.axisStep()
	for p.accept("[") {
		s.add(p.predicate(nodesType))
	}
	return s.term()
}

func (p *parser) primary() (t term, found bool) {
	switch name, after := p.peekName(); {
	case p.atString():
		return term{expr: literal(str(p.stringLiteral())), typ: otherType}, true
	case numeralLength(p.rest) > 0:
		return p.number(), true
	case p.accept("$"):
		return p.variable(), true
	case p.accept("("):
		if p.accept(")") {
			return term{expr: literal(nil), typ: nodesType}, true
		}
		t = p.expression()
		p.expect(")")
		return t, true
	case !p.at("..") && p.accept("."):
		return p.dot(), true
	case name != "" && after.at("(") && !isKindTest(name):
		p.scanner = after
		return p.call(name, p.arguments()), true
	}
	return term{}, false
}

func (p *parser) dot() term { return term{expr: contextItem{}, uses: usesItem, typ: p.focusType} }

func (p *parser) arguments(leading ...term) []term {
	p.expect("(")
	for first := true; !p.accept(")"); first = false {
		if !first && !p.accept(",") {
			p.unexpected(`"," or ")"`)
		}
		leading = append(leading, p.single())
	}
	return leading
}

func (p *parser) axisStep() *step {
	if p.accept("..") {
		return &step{axis: parentAxis, name: Name{Type: AnyNode}}
	}
	s := &step{}
	switch name, after := p.peekName(); {
	case p.accept("@"):
		s.axis = attributeAxis
	case after.accept("::"):
		var known bool
		if s.axis, known = axes[name]; !known {
			fail("%s:: is not an axis", name)
		}
		p.scanner = after
	case name == "attribute" && after.at("("):
		s.axis = attributeAxis
	}
	if name, after := p.peekName(); isKindTest(name) && after.at("(") {
		s.name = p.kindTest()
		return s
	}
	switch s.axis {
	case attributeAxis:
		s.name = p.nameTest(Attribute)
	case namespaceAxis:
		s.name = p.nameTest(Namespace)
	default:
		s.name = p.nameTest(Element)
	}
	return s
}

func (p *parser) nameTest(typ NodeType) Name {
	switch length := nameLength(p.rest); {
	case p.at("*:") && nameLength(p.rest[2:]) > 0:
		local := p.rest[2:][:nameLength(p.rest[2:])]
		p.advance(2 + len(local))
		return Name{Type: typ, Local: local}
	case p.accept("*"):
		return Name{Type: typ}
	case length == 0:
		p.unexpected("a name or a value")
	case strings.HasPrefix(p.rest[length:], ":*"):
		namespace := p.namespace(p.rest[:length])
		p.advance(length + 2)
		return Name{Type: typ, Namespace: namespace, InNamespace: true}
	}
	namespace, local := p.resolve(p.name())
	return Name{Type: typ, Local: local, Namespace: namespace, InNamespace: true}
}

const (
	schemaNamespace   = "http://www.w3.org/2001/XMLSchema"
	functionNamespace = "http://www.w3.org/2005/xpath-functions"
)

var predeclared = map[string]string{
	"xml": xmlNamespace, "xs": schemaNamespace, "xsd": schemaNamespace, "fn": functionNamespace,
}

func (p *parser) namespace(prefix string) string {
	namespace, known := p.env.Namespaces[prefix]
	if !known {
		if namespace, known = predeclared[prefix]; !known {
			fail("the prefix %s: is not declared", prefix)
		}
	}
	return namespace
}

func (p *parser) resolve(qname string) (namespace, local string) {
	prefix, local, found := strings.Cut(qname, ":")
	if !found {
		return "", qname
	}
	return p.namespace(prefix), local
}
