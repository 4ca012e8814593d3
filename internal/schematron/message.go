package schematron

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

// maxValue is the most bytes of a document's text that one value-of puts into a message.
const maxValue = 300

// A message is the text of an assertion or a diagnostic.
type message []fragment

// A fragment is fixed text, or else a value.
type fragment struct {
	text  string
	value *xpath.Expr
}

func (s *scope) message(e *element) message {
	m := s.content(nil, e)
	if len(m) == 1 {
		m[0].text = oneLine(m[0].text) // so that all its findings share one string
	}
	return m
}

// content adds what is inside an element to m. Markup for emphasis is dropped, and its text kept.
func (s *scope) content(m message, parent *element) message {
	for n := range parent.node.Children() {
		e := &element{file: parent.file, node: n, name: nameOf(n)}
		if n.Kind() == ead2002.TextNode {
			m = append(m, fragment{text: s.fill(parent, n.Text())})
		} else if n.Kind() == ead2002.ElementNode {
			m = s.markup(m, e)
		}
	}
	return m
}

func (s *scope) markup(m message, e *element) message {
	s.count(e)
	switch e.name {
	case "value-of", "xsl:value-of":
		if separator, found := e.node.Attr("separator"); found {
			quoted := "'" + strings.ReplaceAll(separator.Value(), "'", "''") + "'"
			joined := "string-join((" + s.text(e, "select") + "), " + quoted + ")"
			return append(m, fragment{value: s.compileExpression(e, "select", joined)})
		}
		return append(m, fragment{value: s.expression(e, "select")})
	case "name":
		source := "name()"
		if e.has("path") {
			// Files give either a node or, as the standard's own implementation wants, name(node).
			source = "(" + s.text(e, "path") + ") ! (if (. instance of node()) then name() else .)"
		}
		return append(m, fragment{value: s.compileExpression(e, "path", source)})
	case "", "emph", "span", "dir", "p", "xsl:text":
		return s.content(m, e)
	}
	e.refuse("", "<%s> is not supported inside a message", e.node.QName())
	return nil
}

// render returns the message on one line. A value that cannot be worked out is shown as "?", with the first error.
func (m message) render(run *xpath.Run, node xpath.Item) (text string, err error) {
	if len(m) == 1 && m[0].value == nil {
		return m[0].text, nil
	}
	var b strings.Builder
	for _, f := range m {
		if f.value == nil {
			b.WriteString(f.text)
			continue
		}
		value, fault := run.Text(f.value, node)
		if fault != nil {
			value, err = "?", cmp.Or(err, fault)
		}
		b.WriteString(shorten(value))
	}
	return oneLine(b.String()), err
}

func oneLine(text string) string {
	if text = strings.TrimSpace(text); !strings.ContainsAny(text, "\t\r\n") && !strings.Contains(text, "  ") {
		return text
	}
	return strings.Join(strings.Fields(text), " ")
}

func shorten(text string) string {
	if len(text) > maxValue {
		text = oneLine(text)
	}
	if len(text) <= maxValue {
		return text
	}
	end := maxValue
	for !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end] + "…"
}
