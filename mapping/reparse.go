package mapping

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
)

// parse reads markup as the importer does the second time. sound says that it was well-formed.
// The result is good until the next call.
func (m *mapper) parse(markup string) (f fragment.Fragment, sound bool) {
	m.pieces, sound = fragment.Parse(markup, m.pieces)
	return m.pieces, sound
}

// reparse parses the markup inside the current element. The result is good until the next call of parse.
// exact says that the pieces are the element's own nodes.
func (m *mapper) reparse() (f fragment.Fragment, exact bool) {
	f, sound := m.parse(m.innerMarkup())
	exact = sound && m.lastLiteral <= m.element.Index()
	next, limit := m.element.Index()+1, m.element.Limit()
	for i := range f {
		if f[i].Kind != fragment.Element {
			continue
		}
		for next < limit && m.doc.Node(next).Kind() != ead2002.ElementNode {
			next++
		}
		if next < limit && m.doc.Node(next).Name() == f[i].Name {
			f[i].LikelySource = m.doc.Node(next)
			next++
		}
		if exact {
			f[i].Source = f[i].LikelySource
		}
	}
	return f, exact
}

// keepPiece notes that an outermost element of the fragment of the current element went into the part of a frame.
func (m *mapper) keepPiece(child fragment.Fragment, f *frame) {
	if source := child[0].Source; source.Exists() {
		m.keep(source, f)
	} else {
		m.keepFound(m.element, child.Markup(fragment.Style{}), f, nil)
	}
}
