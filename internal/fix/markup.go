package fix

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/grammar"
)

// This file has the edits to attributes and elements that repairs are made of.

const xmlSpace = " \t\r\n"

var (
	escapeText = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace
	escapeAttr = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;").Replace
)

func attribute(name, value string) string { return " " + name + `="` + escapeAttr(value) + `"` }

func element(name, content string) string { return "<" + name + ">" + content + "</" + name + ">" }

// spanOf returns the source of a node. If that lies in an entity, the draft has to wait until the entity is spelled out.
func (e *editor) spanOf(n node) span {
	if n.Borrowed() {
		e.draft.borrowed = true
		return span{}
	}
	return n.Span()
}

func (e *editor) raw(s span) string {
	if s.End > len(e.source) {
		return ""
	}
	return e.source[s.Start:s.End]
}

func (e *editor) startTag(n node) span {
	if e.spanOf(n).End == 0 {
		return span{}
	}
	return n.StartTag()
}

// endTag returns the source of an element's end tag, which is empty for <name/>.
func (e *editor) endTag(n node) span {
	end := e.spanOf(n).End
	return span{Start: min(n.Content().End, end), End: end}
}

func selfClosed(n node) bool { return n.StartTag().End == n.Span().End }

// spaceBefore returns the offset at which the white space before an offset begins.
func (e *editor) spaceBefore(at int) int { return len(strings.TrimRight(e.source[:at], xmlSpace)) }

// lead returns the line end and the indentation before a node, or "" if it does not begin a line.
func (e *editor) lead(n node) string {
	start := e.spanOf(n).Start
	space := e.source[e.spaceBefore(start):start]
	at := strings.LastIndexAny(space, "\r\n")
	if at < 0 {
		return ""
	}
	if strings.HasSuffix(space[:at+1], "\r\n") {
		at--
	}
	return space[at:]
}

// step returns what the file adds to the indentation for the elements inside n.
func (e *editor) step(n node) string {
	if step, ok := strings.CutPrefix(e.lead(firstElement(n)), e.lead(n)); ok && e.lead(n) != "" && firstElement(n).Exists() {
		return step
	}
	if outer := e.lead(n.Parent()); outer != "" && strings.HasPrefix(e.lead(n), outer) {
		return e.lead(n)[len(outer):]
	}
	return ""
}

// attrsEnd returns the offset after an element's last attribute, or after its name.
func (e *editor) attrsEnd(n node) int {
	tag := e.startTag(n)
	return tag.Start + len(strings.TrimRight(strings.TrimSuffix(strings.TrimSuffix(e.raw(tag), ">"), "/"), xmlSpace))
}

// written returns an attribute that stands in the start tag itself, and is no default from the doctype.
func written(n node, name string) (ead2002.Attr, bool) {
	a, ok := n.Attr(name)
	return a, ok && !a.Borrowed()
}

func (e *editor) setAttr(n node, name, value string) {
	if a, ok := written(n, name); ok {
		e.replaceAttr(a, name, value)
		return
	}
	e.claim(n, name)
	e.insert(e.attrsEnd(n), attribute(name, value))
}

// replaceAttr keeps the attribute's place, and its kind of quotation marks.
func (e *editor) replaceAttr(a ead2002.Attr, name, value string) {
	between := e.source[a.Span().Start+len(a.QName()) : a.ValueSpan().Start]
	quote, text := between[len(between)-1:], e.raw(a.ValueSpan())
	if value != a.Value() {
		text = escapeAttr(value)
	}
	if quote == "'" {
		text = strings.ReplaceAll(text, "'", "&apos;")
	}
	e.replace(a.Span(), name+between+text+quote)
}

func (e *editor) removeAttr(n node, name string) {
	if a, ok := written(n, name); ok {
		e.replace(span{Start: e.spaceBefore(a.Span().Start), End: a.Span().End}, "")
	}
}

// attrsFor returns the source of those attributes of n that an element of the given name may have, but for the one left out.
func (e *editor) attrsFor(n node, name, without string) string {
	var b strings.Builder
	for a := range n.Attrs() {
		if !a.Borrowed() && a.QName() != without && (a.DeclaresNamespace() || name == n.Name() || grammar.AllowsAttr(name, a.QName())) {
			b.WriteString(" " + e.raw(a.Span()))
		}
	}
	return b.String()
}

func (e *editor) rename(n node, name string) {
	if selfClosed(n) {
		e.replace(e.spanOf(n), "<"+name+e.attrsFor(n, name, "")+"/>")
		return
	}
	e.replace(e.startTag(n), "<"+name+e.attrsFor(n, name, "")+">")
	e.replace(e.endTag(n), "</"+name+">")
}

// unwrap takes an element's tags off, and puts other text in their place.
func (e *editor) unwrap(n node, before, after string) {
	e.replace(e.startTag(n), before)
	e.replace(e.endTag(n), after)
}

// dropTag removes a tag, and its line if nothing else stands there.
func (e *editor) dropTag(tag span) {
	start, rest := e.spaceBefore(tag.Start), strings.TrimLeft(e.source[tag.End:], " \t")
	if strings.ContainsAny(e.source[start:tag.Start], "\r\n") && strings.IndexAny(rest[:min(len(rest), 1)], "\r\n") == 0 {
		tag.Start = start
	}
	e.replace(tag, "")
}

// setContent replaces all that is inside an element, but for its comments.
func (e *editor) setContent(n node, markup string) {
	if s := e.spanOf(n); selfClosed(n) {
		e.replace(span{Start: e.attrsEnd(n), End: s.End}, ">"+markup+"</"+n.QName()+">")
	} else {
		e.replace(n.Content(), markup+e.comments(n))
	}
}

func (e *editor) comments(n node) string {
	var b strings.Builder
	for inside := range n.Descendants() {
		if inside.Kind() == ead2002.CommentNode {
			b.WriteString(e.raw(e.spanOf(inside)))
		}
	}
	return b.String()
}

// insertAfter and insertBefore add a sibling, on a line of its own if n has one.
func (e *editor) insertAfter(n node, markup string) {
	e.draft.gained = n.Parent()
	e.insert(e.spanOf(n).End, e.lead(n)+markup)
}

func (e *editor) insertBefore(n node, markup string) {
	e.draft.gained = n.Parent()
	e.insert(e.spanOf(n).Start-len(e.lead(n)), e.lead(n)+markup)
}

// appendChild adds an element after the last one inside parent.
func (e *editor) appendChild(parent node, markup string) {
	switch last := lastOf(parent.Elements()); {
	case last.Exists():
		e.insertAfter(last, markup)
	case selfClosed(parent):
		e.setContent(parent, markup)
	default:
		e.insert(e.startTag(parent).End, markup)
	}
}

// addToDid gives a component or the collection one more element in its <did>, and a <did> if it has none.
func (e *editor) addToDid(unit node, markup string) {
	if did := unit.Child("did"); did.Exists() {
		e.appendChild(did, markup)
		return
	}
	e.claim(unit, "did")
	for child := range unit.Elements() {
		if name := child.Name(); name != "head" && name != "runner" {
			e.insertBefore(child, element("did", markup))
			return
		}
	}
	e.appendChild(unit, element("did", markup))
}
