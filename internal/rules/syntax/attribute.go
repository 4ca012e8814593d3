// Package syntax holds the rules of a file as XML.
package syntax

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// RepeatedAttribute reports that an element has the same attribute twice.
var RepeatedAttribute = &rule.Rule{
	Rule: rule.Blocker("xml-attribute-repeated", "An element has the same attribute twice",
		"XML allows each attribute once on an element.", "Keep one of the two."),
	Message: problemMessage,
	Find:    rule.OnProblem(ead2002.RepeatedAttribute),
	Repair:  &rule.Repair{Stage: rule.Syntax, Mend: dropRepeatedAttribute},
}

func dropRepeatedAttribute(m *rule.Mender, f *rule.Fault) {
	s := f.Problem.Span
	text := m.Raw(s)
	owner := elementAt(m, s.Start)
	name, value, _ := strings.Cut(text, "=")
	name, value = strings.TrimSpace(name), strings.Trim(value, edit.Space+`"'`)
	first, ok := ead.Written(owner, cmp.Or(f.Problem.Name, name))
	if ok && first.Span() != s && first.Value() != value {
		if name == "audience" && value == "internal" || strings.TrimSpace(first.Value()) == "" {
			m.Replace(first.Span(), text)
		} else {
			m.Insert(owner.Span().Start, edit.Comment(text))
		}
	}
	m.Replace(finding.Span{Start: m.SpaceBefore(min(s.Start, len(m.Doc.Source))), End: s.End}, "")
	m.Say("Removed the repeat of an attribute. If its value differs, it stays in a comment.")
}

// elementAt returns the element whose start tag holds an offset, or the zero node.
func elementAt(m *rule.Mender, offset int) ead2002.Node {
	doc := m.Doc
	for low, high := 1, doc.Len(); low < high; {
		middle := (low + high) / 2
		probe := middle
		for probe < high-1 && doc.Node(probe).Borrowed() {
			probe++
		}
		switch n := doc.Node(probe); {
		case n.Borrowed() || offset < n.StartTag().Start:
			high = middle
		case offset >= n.StartTag().End:
			low = probe + 1
		default:
			return n
		}
	}
	return ead2002.Node{}
}
