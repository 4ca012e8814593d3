package mapping

import (
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// reader is the state of the importer's loop over start and end tags.
//
// Its parser gives no end tag for an element with nothing in it. To make up for that, the loop remembers the last
// element that it started, and ends it at the next tag that seems to lie outside it.
type reader struct {
	element ead2002.Node // the last one started, with its tag and depth
	tag     *tag
	depth   int
	pending bool // no end tag has been met since
	empty   bool

	tags     map[string]*tag
	contexts []*tag // the open elements that change how those inside them are read
	ignoring bool

	leftOpen    ead2002.Node
	lastAtDepth []int
	spare       [][]string
}

// A tag is the state of one element name.
type tag struct {
	name         string
	handle       func(*mapper)
	givesContext bool
	made         [][]string // by depth: the types of the parts to finish at the end tag
}

func (m *mapper) tagOf(name string) *tag {
	t := m.tags[name]
	if t == nil {
		t = &tag{name: name, handle: handlerOf(name), givesContext: givesContext(name)}
		m.tags[name] = t
	}
	return t
}

func (m *mapper) walk() {
	type opened struct {
		element ead2002.Node
		tag     *tag
		limit   int
	}
	var open []opened
	for i, limit := 1, m.doc.Len(); ; i++ {
		for last := len(open) - 1; last >= 0 && open[last].limit <= i; last-- {
			m.endTag(open[last].element, open[last].tag, last)
			open = open[:last]
		}
		if i >= limit {
			return
		}
		n := m.doc.Node(i)
		if n.Kind() != ead2002.ElementNode {
			continue
		}
		t := m.tagOf(n.Name())
		childless, blank := contentOf(n)
		m.startTag(n, t, len(open), blank && (!childless || m.reachedAgain(n, len(open))))
		if m.copyBudget < 0 {
			m.notice(TooMuchText, n, ead2002.Node{})
			return
		}
		if !childless {
			open = append(open, opened{n, t, n.Limit()})
		}
	}
}

// contentOf says whether an element holds nothing, and whether it holds nothing but white space. Comments are not seen.
func contentOf(n ead2002.Node) (childless, blank bool) {
	childless = true
	for child := range n.Children() {
		switch kind := child.Kind(); {
		case kind == ead2002.ElementNode, kind == ead2002.TextNode && !child.Blank():
			return false, false
		case kind == ead2002.TextNode:
			childless = childless && n.Limit() == n.Index()+2 && child.Text() == ""
		}
	}
	return childless, true
}

// reachedAgain reports whether anything after n lies at its depth. Only then does the importer notice that a
// childless element was empty.
func (m *mapper) reachedAgain(n ead2002.Node, depth int) bool {
	for next := n.Next(); next.Exists(); next = next.Next() {
		if significant(next) {
			return true
		}
	}
	if m.lastAtDepth == nil {
		m.findLastAtDepth(m.doc.Node(0), 0)
	}
	return m.lastAtDepth[depth] > n.Index()
}

func (m *mapper) findLastAtDepth(parent ead2002.Node, depth int) {
	if depth == len(m.lastAtDepth) {
		m.lastAtDepth = append(m.lastAtDepth, 0)
	}
	for child := range parent.Children() {
		if significant(child) {
			m.lastAtDepth[depth] = child.Index()
		}
		if child.Limit() > child.Index()+1 {
			m.findLastAtDepth(child, depth+1)
		}
	}
}

func significant(n ead2002.Node) bool {
	return n.Kind() == ead2002.ElementNode || n.Kind() == ead2002.TextNode && !n.Blank()
}

func (m *mapper) startTag(n ead2002.Node, t *tag, depth int, empty bool) {
	if m.ignoring {
		return
	}
	if m.pending && m.empty {
		m.end(m.tag, m.depth)
	}
	if empty && n.AttrCount() == 0 {
		return
	}
	m.element, m.tag, m.depth, m.pending, m.empty = n, t, depth, true, empty
	if t.handle != nil {
		t.handle(m)
	}
	if t.givesContext {
		m.contexts = append(m.contexts, t)
	}
}

func (m *mapper) endTag(n ead2002.Node, t *tag, depth int) {
	switch {
	case !m.pending || m.element == n:
	case m.tag == t && depth < m.depth:
		m.leftOpen = m.element // <c><c/></c>: the names agree, so only the outer one is ended
	case m.tag != t:
		// The end of a blank element that was passed over also ends the element around it.
		if depth > m.depth && m.needsItsRest() && followed(n) {
			m.notice(ClosedEarly, n, m.element)
		}
		m.end(m.tag, m.depth)
	}
	m.end(t, depth)
}

// needsItsRest reports whether ending the current element now would change how the rest of it is read.
func (m *mapper) needsItsRest() bool {
	if !m.hasMade() {
		return m.tag.givesContext
	}
	switch m.top().part.(type) {
	case *model.Resource, *model.Component, *model.RevisionStatement, *model.DigitalObject,
		*model.BibliographyNote, *model.IndexNote, *model.OrderedList, *model.DefinedList, *model.Chronology:
		return true
	case *model.MultipartNote:
		return m.element.Find("list").Exists() || m.element.Find("chronlist").Exists() ||
			!m.element.Child("head").Blank()
	}
	return false
}

// followed reports whether an element comes after n inside its parent.
func followed(n ead2002.Node) bool {
	for n = n.Next(); n.Exists() && n.Kind() != ead2002.ElementNode; {
		n = n.Next()
	}
	return n.Exists()
}

func (m *mapper) end(t *tag, depth int) {
	m.pending, m.ignoring = false, false // a title page is ignored only as far as the first end tag
	if depth < len(t.made) && t.made[depth] != nil {
		types := t.made[depth]
		for _, recordType := range slices.Backward(types) {
			m.closeFrame(recordType)
		}
		t.made = slices.Delete(t.made, depth, depth+1) // which moves any deeper entry up a level, as in the importer
		m.spare = append(m.spare, types[:0])
	}
	if last := len(m.contexts) - 1; last >= 0 && m.contexts[last] == t {
		m.contexts = m.contexts[:last]
	}
}

// hasMade reports whether parts are waiting for the end of the current element.
func (m *mapper) hasMade() bool { return m.depth < len(m.tag.made) && m.tag.made[m.depth] != nil }

// finishAtEnd notes a part to finish at the end of the current element.
func (m *mapper) finishAtEnd(recordType string) {
	for len(m.tag.made) <= m.depth {
		m.tag.made = append(m.tag.made, nil)
	}
	types := &m.tag.made[m.depth]
	if last := len(m.spare) - 1; *types == nil && last >= 0 {
		*types, m.spare = m.spare[last], m.spare[:last]
	}
	*types = append(*types, recordType)
}

// within returns the name of the innermost element that gives context, or with outward set, of one further out.
func (m *mapper) within(outward int) string {
	if i := len(m.contexts) - 1 - outward; i >= 0 {
		return m.contexts[i].name
	}
	return ""
}
