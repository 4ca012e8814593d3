package edit

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Space is the white space of XML.
const Space = " \t\r\n"

var (
	// EscapeText makes text safe to stand between tags.
	EscapeText = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace
	escapeAttr = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;").Replace
)

// Attribute returns an attribute with the space before it.
func Attribute(name, value string) string { return " " + name + `="` + escapeAttr(value) + `"` }

// Element puts tags around markup.
func Element(name, content string) string { return "<" + name + ">" + content + "</" + name + ">" }

// SpanOf returns the source of a node. If that lies in an entity, the draft has to wait until the entity is spelled
// out.
func (e *Editor) SpanOf(n ead2002.Node) finding.Span {
	if n.Borrowed() {
		e.draft.borrowed = true
		return finding.Span{}
	}
	return n.Span()
}

// Raw returns the source of a span.
func (e *Editor) Raw(s finding.Span) string {
	if s.End > len(e.source) {
		return ""
	}
	return e.source[s.Start:s.End]
}

// StartTag returns the source of an element's start tag.
func (e *Editor) StartTag(n ead2002.Node) finding.Span {
	if e.SpanOf(n).End == 0 {
		return finding.Span{}
	}
	return n.StartTag()
}

// EndTag returns the source of an element's end tag, which is empty for <name/>.
func (e *Editor) EndTag(n ead2002.Node) finding.Span {
	end := e.SpanOf(n).End
	return finding.Span{Start: min(n.Content().End, end), End: end}
}

// SelfClosed reports whether an element is written as <name/>.
func SelfClosed(n ead2002.Node) bool { return n.StartTag().End == n.Span().End }

// SpaceBefore returns the offset at which the white space before an offset begins.
func (e *Editor) SpaceBefore(at int) int { return len(strings.TrimRight(e.source[:at], Space)) }

// Indent returns the line end and the indentation before a node, or "" if it does not begin a line.
func (e *Editor) Indent(n ead2002.Node) string {
	start := e.SpanOf(n).Start
	space := e.source[e.SpaceBefore(start):start]
	at := strings.LastIndexAny(space, "\r\n")
	if at < 0 {
		return ""
	}
	if strings.HasSuffix(space[:at+1], "\r\n") {
		at--
	}
	return space[at:]
}

// indentStep returns what the file adds to the indentation for the elements inside n.
func (e *Editor) indentStep(n ead2002.Node) string {
	first := ead.FirstElement(n)
	if step, ok := strings.CutPrefix(e.Indent(first), e.Indent(n)); ok && e.Indent(n) != "" && first.Exists() {
		return step
	}
	if outer := e.Indent(n.Parent()); outer != "" && strings.HasPrefix(e.Indent(n), outer) {
		return e.Indent(n)[len(outer):]
	}
	return ""
}

// AttrsEnd returns the offset after an element's last attribute, or after its name.
func (e *Editor) AttrsEnd(n ead2002.Node) int {
	tag := e.StartTag(n)
	return tag.Start + len(strings.TrimRight(strings.TrimSuffix(strings.TrimSuffix(e.Raw(tag), ">"), "/"), Space))
}

// SetAttr adds an attribute, or changes it in its place.
func (e *Editor) SetAttr(n ead2002.Node, name, value string) {
	if a, ok := ead.Written(n, name); ok {
		e.ReplaceAttr(a, name, value)
		return
	}
	e.Reserve(n, name)
	e.Insert(e.AttrsEnd(n), Attribute(name, value))
}

// ReplaceAttr keeps the attribute's place, and its kind of quotation marks.
func (e *Editor) ReplaceAttr(a ead2002.Attr, name, value string) {
	between := e.source[a.Span().Start+len(a.QName()) : a.ValueSpan().Start]
	quote, text := between[len(between)-1:], e.Raw(a.ValueSpan())
	if value != a.Value() {
		text = escapeAttr(value)
	}
	if quote == "'" {
		text = strings.ReplaceAll(text, "'", "&apos;")
	}
	e.Replace(a.Span(), name+between+text+quote)
}

// RemoveAttr takes an attribute off, with the space before it.
func (e *Editor) RemoveAttr(n ead2002.Node, name string) {
	if a, ok := ead.Written(n, name); ok {
		e.Replace(finding.Span{Start: e.SpaceBefore(a.Span().Start), End: a.Span().End}, "")
	}
}

// AttrsFor returns the source of those attributes of n that an element of the given name may have, but for the one left
// out.
func (e *Editor) AttrsFor(n ead2002.Node, name, without string) string {
	var b strings.Builder
	for a := range n.Attrs() {
		allowed := a.DeclaresNamespace() || name == n.Name() || grammar.AllowsAttr(name, a.QName())
		if allowed && !a.Borrowed() && a.QName() != without {
			b.WriteString(" " + e.Raw(a.Span()))
		}
	}
	return b.String()
}

// Rename gives an element another name, and keeps the attributes that it may then have.
func (e *Editor) Rename(n ead2002.Node, name string) {
	if SelfClosed(n) {
		e.Replace(e.SpanOf(n), "<"+name+e.AttrsFor(n, name, "")+"/>")
		return
	}
	e.Replace(e.StartTag(n), "<"+name+e.AttrsFor(n, name, "")+">")
	e.Replace(e.EndTag(n), "</"+name+">")
}

// Unwrap takes an element's tags off, and puts other text in their place.
func (e *Editor) Unwrap(n ead2002.Node, before, after string) {
	e.Replace(e.StartTag(n), before)
	e.Replace(e.EndTag(n), after)
}

// DropTag removes a tag, and its line if nothing else stands there.
func (e *Editor) DropTag(tag finding.Span) {
	start, rest := e.SpaceBefore(tag.Start), strings.TrimLeft(e.source[tag.End:], " \t")
	startsLine := strings.ContainsAny(e.source[start:tag.Start], "\r\n")
	endsLine := strings.HasPrefix(rest, "\r") || strings.HasPrefix(rest, "\n")
	if startsLine && endsLine {
		tag.Start = start
	}
	e.Replace(tag, "")
}

// SetContent replaces all that is inside an element, but for its comments.
func (e *Editor) SetContent(n ead2002.Node, markup string) {
	if s := e.SpanOf(n); SelfClosed(n) {
		e.Replace(finding.Span{Start: e.AttrsEnd(n), End: s.End}, ">"+markup+"</"+n.QName()+">")
	} else {
		e.Replace(n.Content(), markup+e.Comments(n))
	}
}

// Comments returns the source of the comments inside a node.
func (e *Editor) Comments(n ead2002.Node) string {
	var b strings.Builder
	for inside := range n.Descendants() {
		if inside.Kind() == ead2002.CommentNode {
			b.WriteString(e.Raw(e.SpanOf(inside)))
		}
	}
	return b.String()
}

// InsertAfter adds a sibling, on a line of its own if n has one.
func (e *Editor) InsertAfter(n ead2002.Node, markup string) {
	e.draft.gained = n.Parent()
	e.Insert(e.SpanOf(n).End, e.Indent(n)+markup)
}

// InsertBefore adds a sibling, on a line of its own if n has one.
func (e *Editor) InsertBefore(n ead2002.Node, markup string) {
	e.draft.gained = n.Parent()
	e.Insert(e.SpanOf(n).Start-len(e.Indent(n)), e.Indent(n)+markup)
}

// AppendChild adds an element after the last one inside parent.
func (e *Editor) AppendChild(parent ead2002.Node, markup string) {
	switch last := ead.LastOf(parent.Elements()); {
	case last.Exists():
		e.InsertAfter(last, markup)
	case SelfClosed(parent):
		e.SetContent(parent, markup)
	default:
		e.Insert(e.StartTag(parent).End, markup)
	}
}

// AddToDid gives a component or the collection one more element in its <did>, and a <did> if it has none.
func (e *Editor) AddToDid(unit ead2002.Node, markup string) {
	if did := unit.Child("did"); did.Exists() {
		e.AppendChild(did, markup)
		return
	}
	e.Reserve(unit, "did")
	for child := range unit.Elements() {
		if name := child.Name(); name != "head" && name != "runner" {
			e.InsertBefore(child, Element("did", markup))
			return
		}
	}
	e.AppendChild(unit, Element("did", markup))
}

// InternalIf returns audience="internal", or nothing.
func InternalIf(internal bool) string {
	if internal {
		return Attribute("audience", "internal")
	}
	return ""
}

// FillIn puts text into the first blank element of that name in a unit's <did>, or else into a new one.
func (e *Editor) FillIn(unit ead2002.Node, name, text string) {
	for n := range ead.Named(unit.Child("did"), name) {
		if !ead.HasSubstance(n) && !ead.Internal(n) && n.Value("type") == "" && !ead.FirstElement(n).Exists() {
			e.SetContent(n, EscapeText(text))
			return
		}
	}
	e.AddToDid(unit, Element(name, EscapeText(text)))
}

// Respell changes the name in an element's tags, and nothing else.
func (e *Editor) Respell(n ead2002.Node, name string) {
	length := len(n.QName())
	start := e.StartTag(n).Start
	e.Replace(finding.Span{Start: start, End: start + 1 + length}, "<"+name)
	if !SelfClosed(n) {
		start = e.EndTag(n).Start
		e.Replace(finding.Span{Start: start, End: start + 2 + length}, "</"+name)
	}
}

// LineEnd returns what the file ends its lines with.
func (e *Editor) LineEnd() string {
	if at := strings.IndexAny(e.source, "\r\n"); at >= 0 && strings.HasPrefix(e.source[at:], "\r\n") {
		return "\r\n"
	} else if at >= 0 {
		return e.source[at : at+1]
	}
	return ""
}

// Comment makes a comment of any text.
func Comment(text string) string {
	return "<!-- " + strings.ReplaceAll(strings.ReplaceAll(prose.OneLine(text), "--", "- -"), "--", "- -") + " -->"
}
