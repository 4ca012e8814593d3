package house

import (
	"fmt"
	"strings"

	"github.com/beevik/etree"

	"github.com/aspace-preflight/preflight/ead2002"
)

// An Element is an element under test.
type Element struct {
	ead2002.Node
	element *etree.Element
	run     *run
}

func (r *run) element(e *etree.Element) Element { return Element{r.nodes[e], e, r} }

// All returns what any of the etree paths, with spaces between them, selects from e.
// They do not reach into the components inside it.
func (e Element) All(paths string) (selected []Element) {
	for path := range strings.FieldsSeq(paths) {
		for found := range e.element.FindElementsPathSeq(e.run.compile(path)) {
			selected = append(selected, e.run.element(found))
		}
	}
	return selected
}

// Has reports whether any of the paths selects an element.
func (e Element) Has(paths string) bool { return len(e.All(paths)) > 0 }

// HasText reports whether any of the paths selects an element with text in it, a heading aside.
func (e Element) HasText(paths string) bool {
	for _, found := range e.All(paths) {
		if !found.Empty() {
			return true
		}
	}
	return false
}

// Empty reports whether e has no text but its heading.
func (e Element) Empty() bool {
	for child := range e.Children() {
		holdsText := child.Kind() == ead2002.TextNode || child.Kind() == ead2002.ElementNode && child.Name() != "head"
		if holdsText && !child.Blank() {
			return false
		}
	}
	return true
}

// Words returns e's text with one space between words, and none around them.
func (e Element) Words() string {
	isSpace := func(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }
	return strings.Join(strings.FieldsFunc(e.Text(), isSpace), " ")
}

// Trimmed returns an attribute's value without the spaces around it.
func (e Element) Trimmed(attribute string) string { return strings.TrimSpace(e.Value(attribute)) }

// Earlier returns the first element of this finding aid for which the current rule gave the same key.
// It returns the zero Node to that first element.
func (e Element) Earlier(key string) ead2002.Node {
	first, met := e.run.seen[seenKey{e.run.rule, key}]
	if !met {
		e.run.seen[seenKey{e.run.rule, key}] = e.Node
	}
	return first
}

// Failf reports that e breaks the current rule.
func (e Element) Failf(format string, args ...any) { e.FailAtf(e.Node, format, args...) }

// FailAtf is like Failf, and places the finding at another node.
func (e Element) FailAtf(at ead2002.Node, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if source := e.run.rule.Source; source != "" {
		message += " " + source
	}
	e.run.report(&e.run.rule.Rule, at, message)
}
