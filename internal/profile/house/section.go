package house

import (
	"iter"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"github.com/aspace-preflight/preflight/ead2002"
)

// unitsPerSection bounds memory: an etree of a whole finding aid takes up to 50 times the size of the file.
const unitsPerSection = 1000

// A section is an etree of some units of a finding aid. A unit is the <ead> or a component, with all the elements
// in it that lie in no further component. The elements around a unit are there too, so that paths lead to it.
type section struct {
	ead      *etree.Element
	elements map[ead2002.Node]*etree.Element
	nodes    map[*etree.Element]ead2002.Node
	around   map[*etree.Element]bool     // those that belong to a unit of another section
	byName   map[string][]*etree.Element // in document order
}

// sections yields the sections of a finding aid. Each of its elements belongs to exactly one.
func sections(ead ead2002.Node) iter.Seq[*section] {
	return func(yield func(*section) bool) {
		units := []ead2002.Node{ead}
		for n := range ead.Descendants() {
			if n.IsComponent() {
				units = append(units, n)
			}
		}
		for some := range slices.Chunk(units, unitsPerSection) {
			if !yield(newSection(ead, some)) {
				return
			}
		}
	}
}

func newSection(ead ead2002.Node, units []ead2002.Node) *section {
	s := &section{
		elements: map[ead2002.Node]*etree.Element{},
		nodes:    map[*etree.Element]ead2002.Node{},
		around:   map[*etree.Element]bool{},
		byName:   map[string][]*etree.Element{},
	}
	s.ead = s.create(ead)
	s.around[s.ead] = units[0] != ead
	for _, unit := range units {
		if unit != ead {
			s.surrounding(unit.Parent()).AddChild(s.create(unit))
		}
		s.addContent(unit)
	}
	for _, named := range s.byName {
		slices.SortFunc(named, s.inDocumentOrder)
	}
	return s
}

func (s *section) inDocumentOrder(a, b *etree.Element) int {
	return s.nodes[a].Index() - s.nodes[b].Index()
}

// create makes the element of a node, with its attributes. Its text is read from the node.
func (s *section) create(n ead2002.Node) *etree.Element {
	e := etree.NewElement(n.Name())
	for a := range n.Attrs() {
		e.CreateAttr(a.QName(), a.Value())
	}
	s.elements[n], s.nodes[e] = e, n
	s.byName[e.Tag] = append(s.byName[e.Tag], e)
	if n.IsComponent() {
		s.byName[anyComponent] = append(s.byName[anyComponent], e)
	}
	return e
}

func (s *section) addContent(parent ead2002.Node) {
	for child := range parent.Elements() {
		if !child.IsComponent() {
			s.elements[parent].AddChild(s.create(child))
			s.addContent(child)
		}
	}
}

// surrounding returns the element of a node around a unit, and adds it if an earlier section has it.
func (s *section) surrounding(n ead2002.Node) *etree.Element {
	if s.elements[n] == nil {
		e := s.create(n)
		s.around[e] = true
		s.surrounding(n.Parent()).AddChild(e)
	}
	return s.elements[n]
}

// selectAll answers each "//name" of a path from the index. Left to etree, it would visit all the elements below,
// and again for each match of the step before.
func (r *run) selectAll(path string) []*etree.Element {
	at := strings.LastIndex(path, "//")
	if at < 0 {
		return r.ead.FindElementsPath(r.compile(path))
	}
	name, rest, more := strings.Cut(path[at+len("//"):], "/")
	named := r.byName[name]
	if at > 0 {
		named = r.inside(r.selectAll(path[:at]), named)
	}
	if !more {
		return named
	}
	var selected []*etree.Element
	for _, e := range named {
		selected = slices.AppendSeq(selected, e.FindElementsPathSeq(r.compile(rest)))
	}
	return selected
}

// inside returns those of the candidates, which are in document order, that lie inside one of the containers.
func (s *section) inside(containers, candidates []*etree.Element) (kept []*etree.Element) {
	containers = slices.SortedFunc(slices.Values(containers), s.inDocumentOrder)
	limit := 0
	for _, e := range candidates {
		for len(containers) > 0 && s.inDocumentOrder(containers[0], e) < 0 {
			limit = max(limit, s.nodes[containers[0]].Limit())
			containers = containers[1:]
		}
		if s.nodes[e].Index() < limit {
			kept = append(kept, e)
		}
	}
	return kept
}
