package schematron

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/xpath"
)

// A compiler turns a file into a Schema. It stops by panicking with an [*Error], which compile returns.
type compiler struct {
	folder      *folder
	parts, size int
	letDepth    int

	version1    bool
	namespaces  map[string]string
	keys        map[string][]xpath.Key
	patterns    map[string]*element // by id, as are the next two
	abstract    map[string]*element
	diagnostics map[string]*element

	rules []*rule
}

func compile(name, data, phase string, files *folder) (schema *Schema, err error) {
	main, err := parseFile(name, filepath.Base(name), data)
	if err != nil {
		return nil, err
	}
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case *Error:
			err = thrown
		default:
			panic(thrown)
		}
	}()
	c := &compiler{
		folder: files, namespaces: map[string]string{}, keys: map[string][]xpath.Key{},
		patterns: map[string]*element{}, abstract: map[string]*element{}, diagnostics: map[string]*element{},
	}
	root := c.read(main, main.doc.Root(), 0)
	if root.name != "schema" {
		root.refuse("", "this is not a Schematron file: it begins with <%s>, and not with <schema> in the namespace %s",
			root.node.QName(), isoNamespace)
	}
	c.declarations(root)
	c.schema(root, phase)
	return &Schema{name: filepath.Base(name), dispatch: newDispatch(c.rules), elements: elementsNamed(c.rules)}, nil
}

// count keeps includes and abstract rules from multiplying without bound.
func (c *compiler) count(e *element) {
	if c.parts++; c.parts > maxParts {
		e.refuse("", "with all that it includes and extends, the schema has more than the limit of %d parts", maxParts)
	}
}

// grow does the same for the text of expressions and messages.
func (c *compiler) grow(e *element, size int) {
	if c.size += size; c.size > maxFileSize {
		e.refuse("", "with all that it includes and extends, the schema is larger than the limit of %d MB",
			maxFileSize>>20)
	}
}

// declarations notes what can be referred to from anywhere.
func (c *compiler) declarations(root *element) {
	switch binding := root.value("queryBinding"); strings.ToLower(binding) {
	case "", "xslt", "xslt1", "xslt1.1", "exslt", "xpath", "xpath1":
		c.version1 = true
	case "xslt2", "xslt3", "xpath2", "xpath3", "xpath31":
	default:
		root.refuse("queryBinding", "the query language %q is not supported: use xslt, xslt2 or xslt3", binding)
	}
	for _, ns := range root.all("ns") {
		c.namespaces[ns.need("prefix")] = ns.value("uri")
	}
	for _, key := range root.all("xsl:key") {
		c.keys[key.need("name")] = nil
	}
	for _, group := range root.all("diagnostics") {
		for _, diagnostic := range group.children {
			c.diagnostics[diagnostic.need("id")] = diagnostic
		}
	}
	for _, pattern := range root.all("pattern", "rules") {
		c.patterns[pattern.value("id")] = pattern
		for _, r := range pattern.all("rule") {
			if r.abstract() {
				c.abstract[r.need("id")] = r
			}
			for _, key := range r.all("key") {
				c.keys[key.need("name")] = nil
			}
		}
	}
}

func (c *compiler) schema(root *element, phaseName string) {
	phase := findPhase(root, phaseName)
	global := c.globalScope(root, phase)
	for _, key := range root.all("xsl:key") {
		global.key(key, key, "match", "use")
	}
	active := 0
	for _, pattern := range root.all("pattern") {
		for _, r := range pattern.all("rule") {
			for _, key := range r.all("key") { // Schematron 1.5's form
				global.key(key, r, "context", "path")
			}
		}
		if !pattern.abstract() && c.isActive(pattern, phase) {
			c.pattern(active, pattern, global)
			active++
		}
	}
	if len(c.rules) == 0 {
		cmp.Or(phase, root).refuse("", "there is no rule to run, so nothing would be checked")
	}
}

// findPhase returns nil for all patterns.
func findPhase(root *element, name string) *element {
	if name == "" || name == "#DEFAULT" {
		name = root.value("defaultPhase")
	}
	if name == "" || name == "#ALL" {
		return nil
	}
	var names []string
	for _, phase := range root.all("phase") {
		if phase.need("id") == name {
			return phase
		}
		names = append(names, phase.value("id"))
	}
	choice := "It has no phases"
	if names != nil {
		choice = "Its phases are " + strings.Join(names, ", ") + ", and #ALL runs every rule"
	}
	panic(&Error{File: root.file.name, Message: fmt.Sprintf("there is no phase %q. %s", name, choice)})
}

func (c *compiler) isActive(pattern, phase *element) bool {
	if phase == nil {
		return true
	}
	return slices.ContainsFunc(phase.all("active"), func(active *element) bool {
		return active.need("pattern") == pattern.value("id")
	})
}

func (c *compiler) pattern(number int, pattern *element, global *scope) {
	body, s := pattern, global.inner()
	if pattern.has("is-a") {
		if body = c.patterns[pattern.need("is-a")]; body == nil || !body.abstract() {
			pattern.refuse("is-a", "there is no abstract pattern with the id %q", pattern.value("is-a"))
		}
		for _, r := range pattern.all("rule") {
			r.refuse("", "a pattern with is-a takes its rules from the abstract pattern, and cannot have its own")
		}
		s.params = map[string]string{}
		for _, param := range pattern.all("param") {
			s.params[param.need("name")] = param.node.Value("value")
		}
		s.declare(body)
	}
	s.declare(pattern)
	s.compileDeclared()
	for _, e := range body.all("rule") {
		if !e.abstract() {
			r := &rule{place: s.place(e, "context"), pattern: number, context: s.context(e, "context")}
			s.ruleBody(r, []*element{e, pattern}, 0)
			c.rules = append(c.rules, r)
		}
	}
}

// ruleBody adds the assertions of around[0], which is a rule, and returns the scope after its last let.
func (s *scope) ruleBody(r *rule, around []*element, depth int) *scope {
	for _, e := range around[0].children {
		s.count(e)
		switch e.name {
		case "let", "xsl:variable":
			s = s.withLocal(e)
		case "assert", "report":
			r.assertions = append(r.assertions, s.assertion(slices.Concat([]*element{e}, around)))
		case "extends":
			base := s.abstract[e.need("rule")]
			if base == nil {
				e.refuse("rule", "there is no abstract rule with the id %q", e.value("rule"))
			}
			if depth == maxIncludeDepth {
				e.refuse("rule", "rules extend one another beyond the limit of %d levels. One may extend itself",
					maxIncludeDepth)
			}
			s = s.ruleBody(r, slices.Concat([]*element{base}, around), depth+1)
		}
	}
	return s
}

// assertion compiles around[0]. The rest of around are its rules and its pattern.
func (s *scope) assertion(around []*element) *assertion {
	e := around[0]
	a := &assertion{
		place: s.place(e, "test"), test: s.expression(e, "test"), firesOn: e.name == "report",
		severity: severity(around...), message: s.message(e),
	}
	a.remedy = fmt.Sprintf("The rule is on line %d of %s.", a.line, a.file)
	id := ""
	for _, outer := range around {
		id = cmp.Or(id, outer.value("id"))
		if a.subject == nil && outer.value("subject") != "" {
			a.subject = s.expression(outer, "subject")
		}
	}
	a.ruleName = ruleName(id)
	for id := range strings.FieldsSeq(e.value("diagnostics")) {
		// One that is missing costs only some words of advice, and other processors run such files too.
		if diagnostic := s.diagnostics[id]; diagnostic != nil {
			a.diagnostics = append(a.diagnostics, s.message(diagnostic))
		}
	}
	return a
}
