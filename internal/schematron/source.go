package schematron

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
)

const (
	isoNamespace      = "http://purl.oclc.org/dsdl/schematron"
	asccNamespace     = "http://www.ascc.net/xml/schematron" // Schematron 1.5
	xsltNamespace     = "http://www.w3.org/1999/XSL/Transform"
	xincludeNamespace = "http://www.w3.org/2001/XInclude"
)

// An element is a part of a schema, with its includes resolved.
type element struct {
	file     *file
	node     ead2002.Node
	name     string
	children []*element
}

// nameOf returns "rule" or "xsl:key", say, whichever prefix the file uses. It is empty in a namespace that has no
// effect on the findings, such as that of quick fixes.
func nameOf(n ead2002.Node) string {
	switch n.Namespace() {
	case isoNamespace, asccNamespace:
		return n.Name()
	case xsltNamespace:
		return "xsl:" + n.Name()
	case xincludeNamespace:
		return "xi:" + n.Name()
	}
	return ""
}

// allowedInside lists what is supported in each element that holds others. The rest is refused.
var allowedInside = map[string][]string{
	"schema":      {"ns", "let", "phase", "pattern", "rules", "diagnostics", "xsl:key", "xsl:variable", "xsl:param"},
	"phase":       {"active", "let"},
	"pattern":     {"rule", "let", "param", "xsl:variable"},
	"rules":       {"rule"},
	"rule":        {"assert", "report", "let", "extends", "key", "xsl:variable"},
	"diagnostics": {"diagnostic"},
}

// ignored elements have no effect on the findings.
var ignored = []string{"", "title", "p", "properties", "xsl:output"}

// unsupportedAttributes would change which nodes are checked.
var unsupportedAttributes = map[string][]string{
	"pattern": {"documents"}, "phase": {"from", "when"}, "rule": {"visit-each"},
}

// read returns an element with all that is inside it. depth counts the includes that led to it.
func (c *compiler) read(f *file, n ead2002.Node, depth int) *element {
	e := &element{file: f, node: n, name: nameOf(n)}
	c.count(e)
	for _, name := range unsupportedAttributes[e.name] {
		if e.has(name) {
			e.refuse(name, "the %s attribute of <%s> is not supported", name, n.QName())
		}
	}
	if allowedInside[e.name] != nil {
		for child := range n.Elements() {
			c.adopt(e, &element{file: f, node: child, name: nameOf(child)}, depth)
		}
	}
	return e
}

func (c *compiler) adopt(parent, child *element, depth int) {
	c.count(child)
	switch {
	case child.name == "include" || child.name == "extends" && child.has("href"):
		c.include(parent, child, depth+1)
	case slices.Contains(allowedInside[parent.name], child.name):
		parent.children = append(parent.children, c.read(child.file, child.node, depth))
	case child.node.Namespace() == "" && slices.Contains(allowedInside[parent.name], child.node.Name()):
		child.refuse("",
			"<%s> is not in Schematron's namespace, so it would be passed over. It may lack a prefix such as sch:",
			child.node.Name())
	case !slices.Contains(ignored, child.name):
		child.refuse("", "<%s> is not supported inside <%s>", child.node.QName(), parent.node.QName())
	}
}

func (c *compiler) include(parent, reference *element, depth int) {
	href, id, _ := strings.Cut(reference.need("href"), "#")
	if depth > maxIncludeDepth {
		reference.refuse("href", "files include one another beyond the limit of %d levels. One may include itself",
			maxIncludeDepth)
	}
	f := reference.file
	if href != "" {
		var err error
		if f, err = c.folder.open(f, href); err != nil {
			reference.blame("href", "", err)
		}
	}
	target := &element{file: f, node: findID(f.doc, id)}
	if !target.node.Exists() {
		reference.refuse("href", "%s has no element with the id %q", f.name, id)
	}
	if target.name = nameOf(target.node); target.name == "" {
		reference.refuse("href", "the included <%s> is not in Schematron's namespace", target.node.QName())
	}
	if reference.name == "include" && target.name != "schema" {
		c.adopt(parent, target, depth)
		return
	}
	for child := range target.node.Elements() {
		c.adopt(parent, &element{file: f, node: child, name: nameOf(child)}, depth)
	}
}

// findID returns the element with an id, or the root for the empty one.
func findID(doc *ead2002.Document, id string) ead2002.Node {
	if id == "" {
		return doc.Root()
	}
	for n := range doc.Node(0).Descendants() {
		if n.Value("id") == id || n.Value("xml:id") == id {
			return n
		}
	}
	return ead2002.Node{}
}

// all returns the children that have any of the names.
func (e *element) all(names ...string) (found []*element) {
	for _, child := range e.children {
		if slices.Contains(names, child.name) {
			found = append(found, child)
		}
	}
	return found
}

func (e *element) has(attribute string) bool {
	_, found := e.node.Attr(attribute)
	return found
}

func (e *element) value(attribute string) string { return strings.TrimSpace(e.node.Value(attribute)) }

func (e *element) abstract() bool { return e.value("abstract") == "true" }

// need returns an attribute that must not be missing or empty.
func (e *element) need(attribute string) string {
	value := e.value(attribute)
	if value == "" {
		e.refuse(attribute, "<%s> needs a value in its %s attribute", e.node.QName(), attribute)
	}
	return value
}

// line returns the line of an attribute, or of the start tag if there is no such attribute.
func (e *element) line(attribute string) int {
	span := e.node.StartTag()
	if a, found := e.node.Attr(attribute); found {
		span = a.Span()
	}
	line, _ := e.file.doc.Position(span.Start)
	return line
}

// refuse stops the compiler.
func (e *element) refuse(attribute, format string, args ...any) {
	panic(&Error{e.file.name, e.line(attribute), fmt.Sprintf(format, args...)})
}

// blame stops the compiler for an error, which keeps its own place if it has one.
func (e *element) blame(attribute, lead string, err error) {
	if placed, ok := errors.AsType[*Error](err); ok {
		panic(placed)
	}
	e.refuse(attribute, "%s%v", lead, err)
}
