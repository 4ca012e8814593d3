package schematron

import (
	"maps"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

// A scope compiles expressions with the variables and parameters of one place in the schema.
type scope struct {
	*compiler
	outer  *scope
	lets   map[string]*let
	order  []*let
	params map[string]string // of the abstract pattern being filled in
}

// A let of a schema, phase or pattern is compiled on first use, since it may stand after those that use it.
type let struct {
	element   *element
	scope     *scope
	variable  *xpath.Variable
	compiling bool
}

func (s *scope) inner() *scope {
	return &scope{compiler: s.compiler, outer: s, lets: map[string]*let{}, params: s.params}
}

func (c *compiler) globalScope(root, phase *element) *scope {
	// The usual XSLT implementation makes a pattern's variables global, and files have come to rely on that.
	leaked := (&scope{compiler: c}).inner()
	global := leaked.inner()
	for _, pattern := range root.all("pattern") {
		if !pattern.abstract() {
			own := global.inner()
			own.declare(pattern)
			maps.Copy(leaked.lets, own.lets)
		}
	}
	global.declare(root)
	if phase != nil {
		global.declare(phase)
	}
	global.compileDeclared()
	return global
}

// declare adds the variables directly inside an element.
func (s *scope) declare(parent *element) {
	seen := map[string]bool{}
	for _, e := range parent.all("let", "xsl:variable", "xsl:param") {
		name := e.need("name")
		if seen[name] {
			e.refuse("name", "the variable $%s is declared twice", name)
		}
		seen[name], s.lets[name] = true, &let{element: e, scope: s}
		s.order = append(s.order, s.lets[name])
	}
}

// compileDeclared finds the faults in variables that nothing uses.
func (s *scope) compileDeclared() {
	for _, l := range s.order {
		l.compile()
	}
}

func (l *let) compile() *xpath.Variable {
	if l.variable != nil {
		return l.variable
	}
	if l.compiling {
		l.element.refuse("name", "the variable $%s is defined by way of itself", l.element.value("name"))
	}
	if l.scope.letDepth++; l.scope.letDepth > maxLetDepth {
		l.element.refuse("name", "variables are defined by later ones beyond the limit of %d levels", maxLetDepth)
	}
	l.compiling = true
	l.variable = l.scope.variable(l.element, xpath.Global)
	l.scope.letDepth--
	return l.variable
}

// withLocal returns the scope after a let in a rule, which may hide an earlier one of the same name.
func (s *scope) withLocal(e *element) *scope {
	after := s.inner()
	after.lets[e.need("name")] = &let{variable: s.variable(e, xpath.Local)}
	return after
}

func (s *scope) find(name string) (*xpath.Variable, error) {
	for ; s != nil; s = s.outer {
		if l := s.lets[name]; l != nil {
			return l.compile(), nil
		}
	}
	return nil, nil
}

func (s *scope) variable(e *element, bind func(*xpath.Expr) *xpath.Variable) *xpath.Variable {
	attribute := "select"
	if e.name == "let" {
		attribute = "value"
	}
	if !e.has(attribute) {
		return literalVariable(e)
	}
	value := s.expression(e, attribute)
	declared := strings.TrimRight(e.value("as"), "?*+")
	if strings.Contains(declared, ":") && !strings.Contains(declared, "(") {
		value = s.compileExpression(e, "as", "("+s.text(e, attribute)+") ! "+declared+"(.)")
	}
	return bind(value)
}

// literalVariable holds what is written inside a variable's element, such as a list of codes.
func literalVariable(e *element) *xpath.Variable {
	for n := range e.node.Descendants() {
		inside := &element{file: e.file, node: n}
		if name := nameOf(n); strings.Contains(name, ":") || name == "value-of" || name == "include" {
			inside.refuse("", "<%s> is not supported inside a variable", n.QName())
		}
		for a := range n.Attrs() {
			if strings.Contains(a.Value(), "{") {
				inside.refuse(a.QName(), "an attribute with { } is not supported inside a variable")
			}
		}
	}
	switch as := e.value("as"); {
	case as == "":
		return xpath.Nodes([]xpath.Item{e.file.tree.Item(e.node.Index())}) // it stands in for a document node
	case !strings.HasPrefix(as, "element("):
		e.refuse("as", "a variable with content is not supported with the type %s", as)
	}
	var nodes []xpath.Item
	for n := range e.node.Elements() {
		nodes = append(nodes, e.file.tree.Item(n.Index()))
	}
	return xpath.Nodes(nodes)
}

// key declares a key. Its pattern is an attribute of owner.
func (s *scope) key(e, owner *element, match, use string) {
	if e.value("composite") != "" || e.has("collation") {
		e.refuse("", "a key that is composite or has a collation is not supported")
	}
	name := e.value("name")
	s.keys[name] = append(s.keys[name], xpath.Key{Match: s.context(owner, match), Use: s.expression(e, use)})
}

var paramReference = regexp.MustCompile(`\$[\pL_][\pL\pN_.-]*`)

// fill puts the parameters of an abstract pattern into text.
func (s *scope) fill(e *element, text string) string {
	if s.grow(e, len(text)); len(s.params) == 0 {
		return text
	}
	return paramReference.ReplaceAllStringFunc(text, func(reference string) string {
		name := strings.TrimRight(reference[1:], ".") // a sentence may end with one
		for _, name := range []string{reference[1:], name} {
			if value, found := s.params[name]; found {
				s.grow(e, len(value))
				return value + reference[1+len(name):]
			}
		}
		return reference
	})
}

func (s *scope) text(e *element, attribute string) string { return s.fill(e, e.need(attribute)) }

func (s *scope) place(e *element, attribute string) place {
	return place{filepath.Base(e.file.name), e.line(attribute), s.text(e, attribute)}
}

func (s *scope) env(e *element) *xpath.Env {
	s.count(e)
	files, from := s.folder, e.file
	return &xpath.Env{
		Version1: s.version1, Namespaces: s.namespaces, Variable: s.find, Keys: s.keys,
		Document: func(href string) (*xpath.Tree, error) {
			f, err := files.open(from, href)
			if err != nil {
				return nil, err
			}
			return f.tree, nil
		},
	}
}

func (s *scope) expression(e *element, attribute string) *xpath.Expr {
	return s.compileExpression(e, attribute, s.text(e, attribute))
}

func (s *scope) compileExpression(e *element, attribute, source string) *xpath.Expr {
	compiled, err := xpath.Compile(source, s.env(e))
	if err != nil {
		e.blame(attribute, "in "+finding.Quote(source)+", ", err)
	}
	return compiled
}

func (s *scope) context(e *element, attribute string) *xpath.Pattern {
	source := s.text(e, attribute)
	compiled, err := xpath.CompilePattern(source, s.env(e))
	if err != nil {
		e.blame(attribute, "in "+finding.Quote(source)+", ", err)
	}
	return compiled
}
