package mapping

import (
	"strings"
	"unicode/utf16"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/mapping/internal/fragment"
)

// Used reports whether the importer reads an attribute, or stores it inside markup.
func (r *Result) Used(a ead2002.Attr) bool {
	return a.Index() < len(r.usedAttrs) && r.usedAttrs[a.Index()]
}

func (m *mapper) use(a ead2002.Attr) {
	if missing := a.Index() + 1 - len(m.usedAttrs); missing > 0 {
		m.usedAttrs = append(m.usedAttrs, make([]bool, missing)...)
	}
	m.usedAttrs[a.Index()] = true
}

// useMarkup notes that the tags inside an element are stored. Those of paragraphs and lists are not, nor the named one.
func (m *mapper) useMarkup(parent ead2002.Node, except string) {
	for n := range parent.Elements() {
		if n.Name() == "list" || n.Name() == "chronlist" || n.Name() == except {
			continue
		}
		if n.Name() != "p" {
			for a := range n.Attrs() {
				m.use(a)
			}
		}
		m.useMarkup(n, except)
	}
}

// attr returns an attribute of the current element.
func (m *mapper) attr(name string) (string, bool) {
	a, ok := m.findAttr(name)
	if !ok {
		return "", false
	}
	m.use(a)
	return a.ValueThrough(m.attrFilter), true
}

// findAttr finds an attribute by its name as written. An older release takes the last with that name after any prefix.
func (m *mapper) findAttr(name string) (found ead2002.Attr, ok bool) {
	if !m.options.Release.AttributesByLocalName {
		return m.element.Attr(name)
	}
	for a := range m.element.Attrs() {
		if a.Name() == name && !a.DeclaresNamespace() {
			found, ok = a, true
		}
	}
	return found, ok
}

func (m *mapper) attrOr(name, absent string) string {
	if value, ok := m.attr(name); ok {
		return value
	}
	return absent
}

// pieceAttr returns an attribute of an element that was parsed a second time.
func (m *mapper) pieceAttr(p *fragment.Piece, name string) (string, bool) {
	value, found := p.Attr(name)
	if a, ok := p.LikelySource.Attr(name); ok && found && a.ValueThrough(m.attrFilter) == value {
		m.use(a)
	}
	return value, found
}

// published reports whether the current element is meant for the public. Only the exact word counts.
func (m *mapper) published() bool { return m.attrOr("audience", "") != "internal" }

// withoutUnknownEntities extends a filter for attribute values. In those the importer's parser passes over an entity
// that the file does not declare, if a DTD might.
func withoutUnknownEntities(doc *ead2002.Document, filter func(string) string) func(string) string {
	var pairs []string
	for _, problem := range doc.Problems {
		if problem.Kind == ead2002.UndeclaredEntity && problem.InAttribute && doc.Doctype.Incomplete {
			pairs = append(pairs, "&"+problem.Name+";", "")
		}
	}
	if pairs == nil {
		return filter
	}
	remover := strings.NewReplacer(pairs...)
	return func(source string) string { return remover.Replace(filter(source)) }
}

// XLinkPrefix returns the prefix, without its colon, under which the importer reads the attributes of a <dao>, or "".
// Of several that <ead> declares it takes the one that comes last out of a Java HashMap of the declarations.
func XLinkPrefix(ead ead2002.Node) (prefix string) {
	count, buckets := 0, uint32(16)
	for a := range ead.Attrs() {
		if a.DeclaresNamespace() {
			count++
		}
	}
	for count > int(buckets)*3/4 {
		buckets *= 2
	}
	var last uint32
	for a := range ead.Attrs() {
		if a.Prefix() != "xmlns" || a.Value() != ead2002.XLinkNamespace {
			continue
		}
		if bucket := javaHash(a.QName()) % buckets; bucket >= last {
			prefix, last = a.Name(), bucket
		}
	}
	return prefix
}

func javaHash(key string) (hash uint32) {
	for _, unit := range utf16.Encode([]rune(key)) {
		hash = 31*hash + uint32(unit)
	}
	return hash ^ hash>>16
}
