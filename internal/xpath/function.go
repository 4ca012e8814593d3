package xpath

import (
	"math"
	"regexp"
)

// A function is an entry of the library.
type function struct {
	least, most int // arguments
	typ         staticType
	uses        dependency // beyond what its arguments use
	keepsType   bool       // it returns items of its first argument
	onContext   bool       // with no argument, it is given "."
	collation   bool       // a collation, which is not supported, could follow the last argument
	// prepare checks the arguments that are constants, so that a fault in one is found before any document is read.
	prepare func(*parser, *call)
	body    func(args) sequence
}

const many = math.MaxInt

func findFunction(local string) *function {
	for _, group := range []map[string]*function{
		nodeFunctions, stringFunctions, regexFunctions, sequenceFunctions, numberFunctions, dateFunctions,
	} {
		if f := group[local]; f != nil {
			return f
		}
	}
	return nil
}

type call struct {
	name     string // as messages give it
	function *function
	operands []term

	regexp          *regexp.Regexp // where the pattern and its flags are constants
	keyDeclarations map[string][]Key
	open            func(href string) (*Tree, error)
}

func (c *call) eval(r *Run, f focus) sequence { return c.function.body(args{r, c, f}) }

// constantText returns an argument that is a constant string. One that is left out counts as empty.
func (c *call) constantText(i int) (text string, ok bool) {
	if i >= len(c.operands) {
		return "", true
	}
	value, ok := c.operands[i].constant()
	if !ok || len(value) != 1 || value[0].kind != stringKind {
		return "", false
	}
	return value[0].str, true
}

func (p *parser) call(qname string, operands []term) term {
	namespace, local := p.resolve(qname)
	if namespace == schemaNamespace && len(operands) == 1 {
		c := &casting{value: operands[0], to: p.atomicType(qname), optional: true}
		return p.build(c, c.to.static(), c.value)
	}
	f := findFunction(local)
	switch {
	case f == nil || namespace != "" && namespace != functionNamespace:
		fail("the function %s() is not supported", qname)
	case f.collation && len(operands) == f.most+1:
		fail("%s() with a collation is not supported", qname)
	case len(operands) < f.least || len(operands) > f.most:
		fail("%s() with %d arguments is not supported", qname, len(operands))
	case f.onContext && len(operands) == 0:
		operands = []term{p.dot()}
		if local == "string-length" || local == "normalize-space" {
			operands = []term{p.call("string", operands)}
		}
	}
	c := &call{name: qname + "()", function: f, operands: operands}
	if f.prepare != nil {
		f.prepare(p, c)
	}
	typ := f.typ
	if f.keepsType {
		typ = operands[0].typ
	}
	return p.build(c, typ, append([]term{{uses: f.uses}}, c.operands...)...)
}

// args gives a function its arguments, converted by the rules of the XPath version in force.
type args struct {
	*Run
	*call
	focus focus
}

func (a args) has(i int) bool { return i < len(a.operands) }

func (a args) items(i int) sequence { return a.Run.eval(a.operands[i], a.focus) }

// all is items for a function that goes through the whole sequence.
func (a args) all(i int) sequence {
	items := a.items(i)
	a.spend(len(items))
	return items
}

func (a args) item(i int) (item Item, found bool) {
	if _, self := a.operands[i].expr.(contextItem); self {
		return a.focus.item, true
	}
	return a.single(a.items(i), a.name)
}

// str returns a string argument. One that is left out, or is the empty sequence, gives "".
func (a args) str(i int) string {
	if !a.has(i) {
		return ""
	}
	item, found := a.item(i)
	if !found {
		return ""
	}
	if !item.kind.textual() && !a.version1 {
		fail("%s takes a string, but is given %s", a.name, a.describe(item))
	}
	return a.text(item)
}

// anyText returns an argument of any type as a string.
func (a args) anyText(i int) string {
	if item, found := a.item(i); found {
		return a.text(item)
	}
	return ""
}

func (a args) num(i int) float64 {
	n, found := a.operand(a.items(i), a.name)
	if !found {
		fail("%s takes a number, but is given nothing", a.name)
	}
	return n.num
}

// position returns an argument that has to be an integer.
func (a args) position(i int) float64 {
	item, found := a.item(i)
	if !found {
		fail("%s takes a whole number, but is given nothing", a.name)
	}
	return a.whole(item)
}

// window returns the part of length things that the second and third arguments of substring or subsequence select.
func (a args) window(length int) (start, end int) {
	from, to := round(a.num(1)), math.Inf(1)
	if a.has(2) {
		to = from + round(a.num(2))
	}
	from, to = max(from, 1), min(to, float64(length+1))
	if from < to {
		return int(from) - 1, int(to) - 1
	}
	return 0, 0
}
