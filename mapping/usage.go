package mapping

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// usage counts, for each node, the fields that hold its text. Until total is called it holds the change from the
// node before, so that the use of a large element costs no more than that of a small one.
type usage []struct{ all, public int16 }

// A textUse says that the text of a run of nodes went into a field. The zero value is none.
type textUse struct {
	start, limit int32
	public       bool
}

func (u usage) add(c textUse, count int16) {
	u[c.start].all += count
	u[c.limit].all -= count
	if c.public {
		u[c.start].public += count
		u[c.limit].public -= count
	}
}

func (u usage) total() {
	for i := 1; i < len(u); i++ {
		u[i].all += u[i-1].all
		u[i].public += u[i-1].public
	}
}

// Kept reports whether a text node reaches a record.
func (r *Result) Kept(text ead2002.Node) bool { return r.usage[text.Index()].all > 0 }

// Public reports whether a text node reaches a published field of a published record.
func (r *Result) Public(text ead2002.Node) bool { return r.usage[text.Index()].public > 0 }

func useOf(n ead2002.Node, f *frame) textUse {
	if f == nil || f.list != nil && f.list.dropped {
		return textUse{}
	}
	return textUse{int32(n.Index()), int32(n.Limit()), f.public}
}

// keep notes that the text of n went into the part of a frame. A nil frame keeps nothing.
func (m *mapper) keep(n ead2002.Node, f *frame) textUse {
	c := useOf(n, f)
	m.usage.add(c, 1)
	if f != nil && f.list != nil {
		f.list.changes = append(f.list.changes, change{c, 1})
	}
	return c
}

// except takes a node out of the use of an element around it.
func (m *mapper) except(n ead2002.Node, f *frame) { m.usage.add(useOf(n, f), -1) }

// overwrite is like keep for the current element, where its text replaces what the field held.
func (m *mapper) overwrite(earlier *textUse, f *frame) {
	if f.list == nil || !f.list.dropped {
		m.usage.add(*earlier, -1)
	}
	if f.list != nil && *earlier != (textUse{}) {
		f.list.changes = append(f.list.changes, change{*earlier, -1})
	}
	*earlier = m.keep(m.element, f)
}

// keepFound keeps those texts inside n that are found, in their order, in what was stored. It serves where the
// importer has cut up its own markup, so that the stored text no longer follows the elements. skip may be nil.
func (m *mapper) keepFound(n ead2002.Node, stored string, f *frame, skip func(ead2002.Node) bool) {
	rest := letters(stored)
	for i := n.Index(); i < n.Limit(); i++ {
		switch inside := m.doc.Node(i); {
		case inside.Kind() == ead2002.TextNode:
			if _, after, found := strings.Cut(rest, letters(inside.TextThrough(m.filter))); found {
				rest = after
				m.keep(inside, f)
			}
		case skip != nil && skip(inside):
			i = inside.Limit() - 1
		}
	}
}

var escapes = strings.NewReplacer("&amp;", "", "&lt;", "", "&gt;", "", "&quot;", "", "amp;", "")

// letters leaves out all that escaping and reformatting may change.
func letters(text string) string {
	if strings.Contains(text, ";") {
		text = escapes.Replace(text)
	}
	return strings.Map(func(r rune) rune {
		if prose.IsAlphanumeric(r) {
			return r
		}
		return -1
	}, text)
}
