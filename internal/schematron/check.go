package schematron

import (
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

// Check returns a finding for each failed assert and each fired report, in document order.
//
// A document that could not be read to its end gives none, since all that is missing would be blamed.
func (s *Schema) Check(doc *ead2002.Document) []finding.Finding { return s.CheckFile(doc, "") }

// CheckFile is like [Schema.Check], and gives the document's path to rules that ask for it with base-uri().
// The path is not opened.
func (s *Schema) CheckFile(doc *ead2002.Document, path string) []finding.Finding {
	if !doc.Complete() {
		return nil
	}
	tree := xpath.NewTree(doc)
	c := &checker{run: xpath.NewRun(tree), findings: s.checkNamespace(doc), failures: map[*place]*failure{}}
	if path != "" {
		c.run.URI = "file:" + (&url.URL{Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).EscapedPath()
	}
	attributes := &s.dispatch[xpath.Attribute]
	for i := 0; i < doc.Len() && !c.stopped; i++ {
		n := doc.Node(i)
		c.visit(tree.Item(i), s.dispatch[n.Kind()].named(n.Name()))
		if attributes.empty() {
			continue
		}
		for position := range n.AttrCount() {
			if a := n.AttrAt(position); !a.DeclaresNamespace() {
				c.visit(tree.Item(i).Attribute(position), attributes.named(a.Name()))
			}
		}
	}
	for _, f := range c.failures {
		if f.count > 1 {
			c.findings[f.finding].Message += fmt.Sprintf(" It fails at %d places in this file.", f.count)
		}
	}
	return c.findings
}

type checker struct {
	run      *xpath.Run
	findings []finding.Finding
	failures map[*place]*failure
	stopped  bool // the run has used up its work
}

// A failure counts the nodes at which one expression could not be evaluated.
type failure struct{ finding, count int }

func (c *checker) visit(node xpath.Item, rules []*rule) {
	settled := -1
	for _, r := range rules {
		if r.pattern == settled {
			continue
		}
		matches, err := c.run.Matches(r.context, node)
		if err != nil {
			c.fail(&r.place, "context", node, err)
		}
		if matches {
			settled = r.pattern
			c.apply(r, node)
		}
	}
}

func (c *checker) apply(r *rule, node xpath.Item) {
	for _, a := range r.assertions {
		holds, err := c.run.Test(a.test, node)
		if err != nil {
			c.fail(&a.place, "test", node, err)
		} else if holds == a.firesOn {
			c.report(a, node)
		}
	}
}

func (c *checker) report(a *assertion, node xpath.Item) {
	f := finding.Finding{
		Rule: a.ruleName, Severity: a.severity, Message: c.render(a, a.message, node), Remedy: a.remedy,
	}
	if f.Message == "" {
		f.Message = fmt.Sprintf("The test %s is %t here.", finding.Quote(a.source), a.firesOn)
	}
	for _, diagnostic := range slices.Backward(a.diagnostics) {
		if text := c.render(a, diagnostic, node); text != "" {
			f.Remedy = strings.TrimSuffix(text, ".") + ". " + f.Remedy
		}
	}
	c.subject(a, node).Locate(&f)
	c.findings = append(c.findings, f)
}

func (c *checker) render(a *assertion, m message, node xpath.Item) string {
	text, err := m.render(c.run, node)
	if err != nil {
		c.fail(&a.place, "message of the test", node, err)
	}
	return text
}

// subject returns the node at which a finding is placed.
func (c *checker) subject(a *assertion, node xpath.Item) ead2002.Node {
	n := node.Node()
	if a.subject != nil {
		subject, found, err := c.run.Select(a.subject, node)
		if err != nil {
			c.fail(&a.place, "subject of the test", node, err)
		}
		if found && subject.Node().Document() == n.Document() {
			n = subject.Node()
		}
	}
	return locatable(n)
}

// locatable stands the root element in for the document node, which has no tag to point at.
func locatable(n ead2002.Node) ead2002.Node {
	if n.Kind() == ead2002.DocumentNode {
		return n.Document().Root()
	}
	return n
}

func (c *checker) fail(at *place, part string, node xpath.Item, err error) {
	if c.stopped {
		return
	}
	c.stopped = errors.Is(err, xpath.ErrTooMuchWork)
	if known := c.failures[at]; known != nil && !c.stopped {
		known.count++
		return
	}
	f := ruleNotEvaluated.Findingf("The %s %s, on line %d of %s, could not be worked out here: %v.",
		part, finding.Quote(at.source), at.line, at.file, err)
	if c.stopped {
		f.Message += " The rest of the file was not checked against the Schematron rules."
		f.Remedy = "Have the rules changed so that they do not search the whole file again at every element: " +
			"xsl:key does that once."
	} else {
		c.failures[at] = &failure{len(c.findings), 1}
	}
	locatable(node.Node()).Locate(&f)
	c.findings = append(c.findings, f)
}
