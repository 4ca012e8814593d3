package fix

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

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
