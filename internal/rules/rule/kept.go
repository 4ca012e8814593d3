package rule

import (
	"iter"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// IsKept reports whether any words of a node reach a record.
func (p *Prediction) IsKept(n ead2002.Node) bool {
	return ead.Holds(n, func(inside ead2002.Node) bool {
		return ead.IsText(inside) && p.Mapped.Kept(inside) && ead.IsWorded(inside)
	})
}

// IsPublic reports whether any words of a node are published.
func (p *Prediction) IsPublic(n ead2002.Node) bool {
	return ead.Holds(n, func(inside ead2002.Node) bool {
		return ead.IsText(inside) && p.Mapped.Public(inside) && ead.IsWorded(inside)
	})
}

// MayReuse reports whether the words of a part of the header may be copied to the collection. Many templates mark the
// whole header as internal, which the importer ignores: what it stores of such a header is shown with the collection
// anyway.
func (p *Prediction) MayReuse(n, archdesc ead2002.Node) bool {
	header := n.Ancestor("eadheader")
	return ead.VisibleFrom(n, archdesc) || header.Exists() && ead.VisibleFrom(n, header) && p.IsKept(n)
}

// Dropped yields each text of the document that has words and reaches no record.
func (p *Prediction) Dropped() iter.Seq[ead2002.Node] {
	return func(yield func(ead2002.Node) bool) {
		if p.Mapped == nil {
			return
		}
		for i := range p.Doc.Len() {
			n := p.Doc.Node(i)
			if n.Kind() == ead2002.TextNode && !p.Mapped.Kept(n) && !n.Blank() && prose.HasWords(n.Text()) &&
				!yield(n) {
				return
			}
		}
	}
}
