package fix

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

var anyTag = pattern(`(?s)<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|<(/?)([\pL_][\pL\d_.:-]*)(?:[^<>"']|"[^"<]*"|'[^'<]*')*>`)

// missingEnds returns the edits that close a file's open tags, or nil unless each has only one place to end and all
// tags then pair up. That is so for an element that is always empty, as SGML wrote <lb>, and for one that holds
// nothing but text and is followed by its parent's end tag, or by one of an element that is not open.
func missingEnds(doc *ead2002.Document) (edits []edit) {
	type opened struct {
		name   string
		parent bool
	}
	var open []opened
	source := doc.Source
	for at := doc.Doctype.Span.End; ; {
		match := anyTag().FindStringSubmatchIndex(source[at:])
		if match == nil {
			break
		}
		start, end, base := at+match[0], at+match[1], at
		if at = end; match[4] < 0 {
			continue
		}
		name, closing, last := source[base+match[4]:base+match[5]], match[3] > match[2], len(open)-1
		switch unpaired := closing && last > 0 && open[last].name != name && !open[last].parent && grammar.AllowsText(open[last].name); {
		case unpaired && open[last-1].name == name:
			start = len(strings.TrimRight(source[:start], xmlSpace))
			edits = append(edits, edit{span{Start: start, End: start}, "</" + open[last].name + ">"})
			last--
		case unpaired && !slices.ContainsFunc(open, func(o opened) bool { return o.name == name }):
			name = open[last].name
			edits = append(edits, edit{span{Start: start, End: end}, "</" + name + ">"})
		case !closing && last >= 0 && name != "emph" && name != "lb":
			open[last].parent = true
		}
		switch {
		case closing && (last < 0 || open[last].name != name):
			return nil
		case closing:
			open = open[:last]
		case len(open) > ead2002.MaxDepth:
			return nil
		case source[end-2] == '/':
		case alwaysEmpty(name) && !strings.HasPrefix(strings.TrimLeft(source[end:], xmlSpace), "</"+name):
			edits = append(edits, edit{span{Start: end - 1, End: end}, "/>"})
		default:
			open = append(open, opened{name: name})
		}
	}
	if len(open) > 0 || edits == nil || !ead2002.Parse(apply(source, 0, edits)).Complete() {
		return nil
	}
	return edits
}

func alwaysEmpty(name string) bool {
	switch name {
	case "arc", "colspec", "extptr", "extptrloc", "lb", "ptr", "ptrloc":
		return true
	}
	return false
}

func canCloseTags(s scene, f *fault) finding.Fix {
	return automaticIf(f.Problem.Kind == ead2002.Malformed && missingEnds(s.p.Doc) != nil)
}

func closeTags(e *editor, f *fault) {
	if e.p.Doc.Encoding.Actual != "UTF-8" {
		declareUTF8(e, f)
		e.commit(predict.XMLEncoding.Name, 0)
	}
	for _, ed := range missingEnds(e.p.Doc) {
		e.replace(ed.span, ed.text)
		e.say("Closed an element that was left open, at the one place where it can end.")
		e.commit(f.Rule.Name, ed.Start)
	}
}

func eadAround(n node) node {
	if n.Name() == "ead" {
		return n
	}
	return n.Ancestor("ead")
}

func canDropPrefix(_ scene, f *fault) finding.Fix { return automaticIf(eadAround(f.Node).Exists()) }

// dropPrefix takes one prefix off all elements of a finding aid, and makes its namespace the default.
func dropPrefix(e *editor, f *fault) {
	prefix, ead := f.Node.Prefix(), eadAround(f.Node)
	if namespace := ead.Namespace(); ead.Prefix() == prefix && ead.Value("xmlns") != namespace {
		e.setAttr(ead, "xmlns", namespace)
	}
	for n := range within(ead, nil) {
		if n.Kind() == ead2002.ElementNode && n.Prefix() == prefix {
			e.respell(n, n.Name())
		}
	}
	e.say("Took the prefix off every element.")
}

// respell changes the name in an element's tags, and nothing else.
func (e *editor) respell(n node, name string) {
	length := len(n.QName())
	start := e.startTag(n).Start
	e.replace(span{Start: start, End: start + 1 + length}, "<"+name)
	if start = e.endTag(n).Start; !selfClosed(n) {
		e.replace(span{Start: start, End: start + 2 + length}, "</"+name)
	}
}

// capitalEAD returns the root element if it is <EAD>, as SGML allowed.
func (s scene) capitalEAD() node {
	if root := s.p.Doc.Root(); root.Name() != "ead" && strings.EqualFold(root.Name(), "ead") {
		return root
	}
	return node{}
}

func canLowerNames(s scene, _ *fault) finding.Fix { return automaticIf(s.capitalEAD().Exists()) }

func lowerNames(e *editor, _ *fault) {
	if !e.claim(e.capitalEAD(), "names") {
		return
	}
	for n := range within(e.capitalEAD(), nil) {
		if name := strings.ToLower(n.QName()); n.Kind() == ead2002.ElementNode && name != n.QName() {
			e.respell(n, name)
		}
		for a := range n.Attrs() {
			name := strings.ToLower(a.QName())
			if _, taken := n.Attr(name); !taken && !a.Borrowed() && a.Prefix() == "" {
				e.replaceAttr(a, name, a.Value())
			}
		}
	}
	e.say("Wrote the names of all elements and attributes in small letters.")
}
