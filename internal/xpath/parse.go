package xpath

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

const maxNesting = 200 // brackets, calls and conditions inside one another

type parser struct {
	scanner
	env          *Env
	nesting      int
	bindings     []binding  // the variables of the enclosing for, some, every and let
	focusType    staticType // of "."
	inPattern    bool       // paths keep the shape in which they are written
	asksForFiles bool       // doc-available() has been met
	folder       *Run
}

type binding struct {
	name string
	typ  staticType
}

func newParser(source string, env *Env) *parser {
	if !utf8.ValidString(source) {
		fail("the expression is not UTF-8 text")
	}
	p := &parser{scanner: scanner{source}, env: env, focusType: nodesType}
	p.advance(0)
	return p
}

func (p *parser) whole() term {
	t := p.expression()
	if p.rest != "" {
		p.unexpected("an operator")
	}
	return t
}

func (p *parser) expression() term {
	members := []term{p.single()}
	typ := members[0].typ
	for p.accept(",") {
		members = append(members, p.single())
		typ = commonType(term{typ: typ}, members[len(members)-1])
	}
	if len(members) == 1 {
		return members[0]
	}
	return p.build(&list{members}, typ, members...)
}

// single parses an expression that has no comma at its top.
func (p *parser) single() term {
	if p.nesting++; p.nesting > maxNesting {
		fail("the expression is nested beyond the limit of %d levels", maxNesting)
	}
	defer func() { p.nesting-- }()
	switch word, after := p.peekName(); {
	case after.at("$") && slices.Contains([]string{"for", "some", "every", "let"}, word):
		p.scanner = after
		return p.binder(word)
	case word == "if" && after.accept("("):
		p.scanner = after
		return p.conditional()
	}
	return p.binary(orLevel)
}

func (p *parser) conditional() term {
	c := &conditional{condition: p.expression()}
	p.expect(")")
	p.expect("then")
	c.then = p.single()
	p.expect("else")
	c.otherwise = p.single()
	return p.build(c, commonType(c.then, c.otherwise), c.condition, c.then, c.otherwise)
}

func (p *parser) binder(keyword string) term {
	b := &binder{keyword: keyword, depth: len(p.bindings)}
	if b.depth == maxBindings {
		fail("the expression binds more than the limit of %d variables at once", maxBindings)
	}
	link, end, quantifies := "in", "return", keyword == "some" || keyword == "every"
	if keyword == "let" {
		link = ":="
	} else if quantifies {
		end = "satisfies"
	}
	p.expect("$")
	name := p.name()
	p.expect(link)
	b.value = p.single()
	p.bindings = append(p.bindings, binding{name, b.value.typ})
	if p.accept(",") {
		b.body = p.binder(keyword)
	} else {
		p.expect(end)
		b.body = p.single()
	}
	p.bindings = p.bindings[:b.depth]
	body := b.body
	if body.uses &^= firstBinding << b.depth; quantifies {
		body.typ = otherType
	}
	return p.build(b, body.typ, b.value, body)
}

// The levels of binary operators, loosest first.
const (
	orLevel = iota
	andLevel
	equalityLevel
	orderLevel
	concatLevel
	rangeLevel
	sumLevel
	productLevel
	unionLevel
	intersectLevel
)

// operators has each symbol before any that it begins with.
var operators = [...][]string{
	orLevel:        {"or"},
	andLevel:       {"and"},
	equalityLevel:  {"=", "!=", "eq", "ne", "is"},
	orderLevel:     {"<<", ">>", "<=", ">=", "<", ">", "lt", "le", "gt", "ge"},
	concatLevel:    {"||"},
	rangeLevel:     {"to"},
	sumLevel:       {"+", "-"},
	productLevel:   {"*", "div", "idiv", "mod"},
	unionLevel:     {"|", "union"},
	intersectLevel: {"intersect", "except"},
}

var relations = map[string]relation{
	"=": equal, "!=": unequal, "<": less, "<=": less | equal, ">": greater, ">=": greater | equal,
	"eq": equal, "ne": unequal, "lt": less, "le": less | equal, "gt": greater, "ge": greater | equal,
	"is": equal, "<<": less, ">>": greater,
}

func (p *parser) binary(level int) term {
	if level == len(operators) {
		return p.typed()
	}
	if level == unionLevel && p.env.Version1 && p.at("-") {
		return p.signed(func() term { return p.binary(level) }) // in XPath 1.0, -a|b negates the union
	}
	left := p.binary(level + 1)
	for level != unionLevel || !p.at("||") {
		found := slices.IndexFunc(operators[level], p.accept)
		if found < 0 {
			break
		}
		left = p.operation(level, operators[level][found], left, p.binary(level+1))
	}
	return left
}

func (p *parser) operation(level int, operator string, left, right term) term {
	switch level {
	case orLevel, andLevel:
		return p.build(&logical{left, right, level == orLevel}, otherType, left, right)
	case equalityLevel, orderLevel:
		if operator == "is" || operator == "<<" || operator == ">>" {
			return p.build(&nodeComparison{left, right, `"` + operator + `"`, relations[operator]}, otherType,
				left, right)
		}
		return p.build(&comparison{left, right, `"` + operator + `"`, relations[operator], !isName(operator)},
			otherType, left, right)
	case concatLevel:
		return p.call("concat", []term{left, right})
	case rangeLevel:
		return p.build(&span{left, right}, numberType, left, right)
	case sumLevel, productLevel:
		if left.typ == dateType || right.typ == dateType {
			fail("arithmetic on dates is not supported")
		}
		return p.build(&arithmetic{operator, left, right}, numberType, left, right)
	}
	return p.build(&combination{strings.Replace(operator, "|", "union", 1), left, right}, nodesType, left, right)
}

func (p *parser) unary() term {
	t := p.signed(p.mapping)
	for p.accept("=>") {
		name := p.name()
		t = p.call(name, p.arguments(t))
	}
	return t
}

func (p *parser) signed(operand func() term) term {
	sign, written := 1, false
	for ; p.at("-") || p.at("+"); written = true {
		if p.at("-") {
			sign = -sign
		}
		p.advance(1)
	}
	if !written {
		return operand()
	}
	return p.operation(productLevel, "*", operand(), term{expr: literal(integer(sign)), typ: numberType})
}

func (p *parser) mapping() term {
	left := p.path()
	for !p.at("!=") && p.accept("!") {
		right := p.focused(left.typ, p.path)
		left = p.build(&mapping{left, right}, right.typ, left, right.inner())
	}
	return left
}

// focused parses something that is evaluated with a context item of its own.
func (p *parser) focused(typ staticType, parse func() term) term {
	outer := p.focusType
	p.focusType = typ
	t := parse()
	p.focusType = outer
	return t
}

func (p *parser) number() term {
	text := p.rest[:numeralLength(p.rest)]
	p.advance(len(text))
	n, _ := parseDouble(text)
	k := integerKind
	switch {
	case p.env.Version1 || strings.ContainsAny(text, "eE") || math.IsInf(n, 0):
		k = doubleKind
	case strings.Contains(text, "."):
		k = decimalKind
	}
	return term{expr: literal{numberItem(k, n)}, typ: numberType}
}

func (p *parser) variable() term {
	name := p.name()
	for depth, b := range slices.Backward(p.bindings) {
		if b.name == name {
			return term{expr: boundRef(depth), uses: firstBinding << depth, typ: b.typ}
		}
	}
	if p.env.Variable != nil {
		v, err := p.env.Variable(name)
		if err != nil {
			panic(failure{err})
		}
		if v != nil {
			return v.reference()
		}
	}
	fail("the variable $%s is not declared", name)
	return term{}
}
