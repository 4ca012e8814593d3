package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/rubytext"
)

// collapseSpace turns each run of two or more white-space characters into a space. The importer does this to the whole
// file before it parses it, so a lone line break survives and an indented one does not.
func collapseSpace(source string) string {
	var b strings.Builder
	copied := 0
	for i := 1; i < len(source); i++ {
		if source[i] > ' ' {
			i++ // a run can end here at the earliest
			continue
		}
		if !rubytext.IsSpace(source[i]) || !rubytext.IsSpace(source[i-1]) {
			continue
		}
		start := i - 1
		for i < len(source) && rubytext.IsSpace(source[i]) {
			i++
		}
		if start == 0 && i == len(source) {
			return " "
		}
		b.Grow(len(source) - copied - (i - start - 1))
		b.WriteString(source[copied:start])
		b.WriteByte(' ')
		copied = i
	}
	if copied == 0 {
		return source
	}
	b.WriteString(source[copied:])
	return b.String()
}

// inner returns the markup inside the current element as the importer has it: references are resolved, and then only
// "&" is escaped again. So a "<" in the text can no longer be told from the start of a tag.
func (m *mapper) inner() string {
	m.useMarkup(m.element, "")
	return m.innerMarkup()
}

// innerMarkup is like inner, for markup that is not stored as it is.
func (m *mapper) innerMarkup() string {
	if only := m.element.FirstChild(); m.element.Limit() == only.Index()+1 && only.Kind() == ead2002.TextNode {
		return rubytext.Strip(escapeAmpersands(m.text(only)))
	}
	var b strings.Builder
	content := m.element.Content()
	b.Grow(content.End - content.Start)
	m.writeInner(&b, m.element)
	m.copyBudget -= b.Len()
	return rubytext.Strip(b.String())
}

func escapeAmpersands(text string) string { return strings.ReplaceAll(text, "&", "&amp;") }

func (m *mapper) text(n ead2002.Node) string {
	text := n.TextThrough(m.filter)
	if n.Index() > m.lastLiteral && strings.IndexByte(text, '<') >= 0 {
		m.lastLiteral = n.Index()
		m.notice(LiteralMarkup, n, m.element)
	}
	return text
}

func (m *mapper) writeInner(b *strings.Builder, parent ead2002.Node) {
	for n := range parent.Children() {
		if n.Kind() == ead2002.TextNode {
			b.WriteString(escapeAmpersands(m.text(n)))
		}
		if n.Kind() != ead2002.ElementNode {
			continue
		}
		name := n.QName()
		if m.prefixed {
			name = n.Name() // go on as if the prefixes had been taken off
		}
		write(b, "<", name)
		for a := range n.Attrs() {
			value := a.ValueThrough(m.attrFilter)
			if n.Index() > m.lastQuoted && strings.ContainsAny(value, `"<`) {
				m.lastQuoted = n.Index()
				m.notice(QuoteInAttribute, n, m.element)
			}
			write(b, " ", a.QName(), `="`, escapeAmpersands(value), `"`)
		}
		if childless, _ := contentOf(n); childless {
			b.WriteString("/>")
			continue
		}
		b.WriteByte('>')
		m.writeInner(b, n)
		write(b, "</", name, ">")
	}
}

func write(b *strings.Builder, texts ...string) {
	for _, text := range texts {
		b.WriteString(text)
	}
}

// prose returns the current element's markup with paragraphs and line breaks turned into blank lines.
func (m *mapper) prose() string { return formatProse(m.inner()) }

func formatProse(markup string) string {
	markup = strings.ReplaceAll(markup, "\n", " ")
	var b strings.Builder
	copied := 0
	for i := 0; ; {
		offset := strings.IndexByte(markup[i:], '<')
		if offset < 0 {
			break
		}
		i += offset
		length, replacement := breakTag(markup[i:])
		if length == 0 {
			i++
			continue
		}
		b.Grow(len(markup) - copied)
		b.WriteString(markup[copied:i])
		b.WriteString(replacement)
		i += length
		copied = i
	}
	if copied == 0 {
		return rubytext.Strip(markup)
	}
	b.WriteString(markup[copied:])
	return rubytext.Strip(b.String())
}

// breakTag returns the length of the paragraph or line-break tag that starts markup, or zero, and what it becomes.
func breakTag(markup string) (length int, replacement string) {
	for _, tag := range [...]struct{ from, to string }{
		{"<p>", ""}, {"</p>", "\n\n"}, {"<p/>", "\n\n"}, {"<lb/>", "\n\n"}, {"<lb>", "\n\n"}, {"</lb>", ""},
	} {
		if strings.HasPrefix(markup, tag.from) {
			return len(tag.from), tag.to
		}
	}
	if len(markup) < 3 || markup[1] != 'p' || !rubytext.IsSpace(markup[2]) {
		return 0, ""
	}
	tag, _, closed := strings.Cut(markup, ">")
	switch {
	case closed && strings.HasSuffix(tag, "/"):
		return len(tag) + 1, "\n\n"
	case closed && markup[2] == ' ' && !strings.Contains(tag, "/"):
		return len(tag) + 1, ""
	}
	return 0, "" // a slash in an attribute keeps the start tag in, though its end tag goes
}

// cutHead takes the first <head> that has no attributes out of markup, wherever it stands.
func cutHead(markup string, acrossLines bool) (rest string, cut bool) {
	before, after, found := strings.Cut(markup, "<head>")
	head, after, closed := strings.Cut(after, "</head>")
	if !found || !closed || !acrossLines && strings.Contains(head, "\n") {
		return markup, false
	}
	if rubytext.Strip(before) == "" {
		return after, true // as nearly always, and the caller strips it
	}
	return before + after, true
}

// plainHead returns the element that cutHead takes out of the current one.
func (m *mapper) plainHead() ead2002.Node {
	for n := range m.element.Descendants() {
		if n.Name() == "head" && n.AttrCount() == 0 && n.FirstChild().Exists() {
			return n
		}
	}
	return ead2002.Node{}
}
