package xpath

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
)

var nodeFunctions = map[string]*function{
	"position": {typ: numberType, uses: usesPosition, body: func(a args) sequence { return integer(a.focus.position) }},
	"last":     {typ: numberType, uses: usesPosition, body: func(a args) sequence { return integer(a.focus.size) }},
	"current":  {typ: nodesType, uses: usesCurrent, body: func(a args) sequence { return sequence{a.current} }},

	"name":          nodeProperty(Item.qualifiedName),
	"local-name":    nodeProperty(Item.localName),
	"namespace-uri": nodeProperty(Item.namespaceName),
	"generate-id": nodeProperty(func(n Item) string {
		return fmt.Sprintf("d%dn%ds%d", n.tree.serial, n.index, n.slot)
	}),
	"base-uri":     {most: 1, onContext: true, typ: otherType, uses: usesRun, body: baseURI},
	"document-uri": {most: 1, onContext: true, typ: otherType, uses: usesRun, body: documentURI},
	"root":         {most: 1, onContext: true, typ: nodesType, body: rootOf},
	"lang":         {least: 1, most: 2, typ: otherType, prepare: contextAs(1), body: lang},
	"id":           {least: 1, most: 2, typ: nodesType, prepare: rootAs(1), body: elementsWithID},
	"key":          {least: 2, most: 3, typ: nodesType, uses: usesRun, prepare: prepareKey, body: key},

	"doc":      {least: 1, most: 1, typ: nodesType, uses: usesRun, prepare: prepareDocument, body: documents},
	"document": {least: 1, most: 1, typ: nodesType, uses: usesRun, prepare: prepareDocument, body: documents},
	"doc-available": {least: 1, most: 1, typ: otherType, uses: usesRun, prepare: prepareDocument,
		body: documentAvailable},
}

func (a args) nodeAt(i int) (node Item, found bool) {
	if node, found = a.item(i); found {
		a.node(node)
	}
	return node, found
}

// neededNode returns an argument that must not be empty.
func (a args) neededNode(i int) Item {
	node, found := a.nodeAt(i)
	if !found {
		fail("%s takes a node, but is given nothing", a.name)
	}
	return node
}

func nodeProperty(property func(Item) string) *function {
	return &function{most: 1, onContext: true, typ: otherType, body: func(a args) sequence {
		if n, found := a.nodeAt(0); found {
			return str(property(n))
		}
		return str("")
	}}
}

// contextAs supplies "." where the argument at a position is left out.
func contextAs(position int) func(*parser, *call) {
	return func(p *parser, c *call) {
		if len(c.operands) == position {
			c.operands = append(c.operands, p.dot())
		}
	}
}

// rootAs supplies "/" where the argument at a position is left out.
func rootAs(position int) func(*parser, *call) {
	return func(_ *parser, c *call) {
		if len(c.operands) == position {
			c.operands = append(c.operands, rootTerm)
		}
	}
}

func rootOf(a args) sequence {
	if n, found := a.nodeAt(0); found {
		return sequence{n.tree.Item(0)}
	}
	return nil
}

func (a args) uriOf(n Item) sequence {
	if n.tree != a.tree || a.URI == "" {
		fail("%s needs the name of the file, which is not known here", a.name)
	}
	return str(a.URI)
}

func baseURI(a args) sequence {
	n, found := a.nodeAt(0)
	if !found {
		return nil
	}
	if _, moved := inherited(n.Node(), "xml:base"); moved {
		fail("%s is not supported under an xml:base attribute", a.name)
	}
	return a.uriOf(n)
}

func documentURI(a args) sequence {
	if n, found := a.nodeAt(0); found && n.nodeType() == Document {
		return a.uriOf(n)
	}
	return nil
}

func lang(a args) sequence {
	language, found := inherited(a.neededNode(1).Node(), "xml:lang")
	return boolean(found && strings.HasPrefix(strings.ToLower(language)+"-", strings.ToLower(a.str(0))+"-"))
}

func elementsWithID(a args) (elements sequence) {
	tree := a.neededNode(1).tree
	for _, item := range a.items(0) {
		for id := range strings.FieldsFuncSeq(a.text(item), isSpace) {
			if element, found := tree.withID(id); found {
				elements = a.extend(elements, sequence{element})
			}
		}
	}
	return a.sorted(elements)
}

func prepareKey(p *parser, c *call) {
	rootAs(2)(p, c)
	c.keyDeclarations = p.env.Keys
	if name, ok := c.constantText(0); ok {
		c.declarations(name)
	}
}

func (c *call) declarations(name string) []Key {
	declarations, known := c.keyDeclarations[name]
	if !known {
		fail("the key %q is not declared", name)
	}
	return declarations
}

func key(a args) (nodes sequence) {
	name, top := a.str(0), a.neededNode(2)
	for _, n := range a.keyIndex(keyID{name, top.tree}, a.declarations(name)).find(a.Run, a.items(1)) {
		if n == top || top.slot == 0 && top.Node().Contains(n.Node()) {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func prepareDocument(p *parser, c *call) {
	if c.open = p.env.Document; c.open == nil {
		fail("%s is not supported here", c.name)
	}
	// A file that is absent may be guarded by doc-available(), so only a run can tell whether that is a fault.
	if href, ok := c.constantText(0); ok {
		asks := strings.HasSuffix(c.name, "doc-available()")
		if _, err := c.open(href); err != nil && (!errors.Is(err, fs.ErrNotExist) || !asks && !p.asksForFiles) {
			panic(failure{err})
		}
		p.asksForFiles = p.asksForFiles || asks
	}
}

func documents(a args) (roots sequence) {
	for _, href := range a.items(0) {
		if href.kind == nodeKind && href.tree == a.tree && strings.HasSuffix(a.name, "document()") {
			fail("%s would open a file beside the one being checked, which is not allowed", a.name)
		}
		a.spend(openingSteps)
		tree, err := a.open(a.text(href))
		if err != nil {
			panic(failure{err})
		}
		roots = append(roots, tree.Item(0))
	}
	return a.sorted(roots)
}

// openingSteps is the charge for asking for a file.
const openingSteps = 100

func documentAvailable(a args) sequence {
	href, found := a.item(0)
	if !found {
		return no
	}
	a.spend(openingSteps)
	_, err := a.open(a.text(href))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		panic(failure{err})
	}
	return boolean(err == nil)
}
