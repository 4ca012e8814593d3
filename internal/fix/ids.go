package fix

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/model"
)

// A linkIndex holds a document's ids, and the elements that refer to each.
type linkIndex struct {
	owners  map[string]node // the first element with each id
	folded  map[string]bool // the ids as the database compares them, with those given out in this round
	sources map[string][]node
	serial  int
}

// referring lists the attributes that hold ids.
var referring = []string{"target", "parent"}

func (e *editor) index() *linkIndex {
	if e.links != nil {
		return e.links
	}
	e.links = &linkIndex{owners: map[string]node{}, sources: map[string][]node{}}
	for n := range e.p.Doc.Node(0).Descendants() {
		for a := range n.Attrs() {
			switch name := a.Name(); {
			case a.QName() == "id":
				if id := strings.TrimSpace(a.Value()); !e.links.owners[id].Exists() {
					e.links.owners[id] = n
				}
			case slices.Contains(referring, name), name == "href" && strings.HasPrefix(a.Value(), "#"):
				for _, id := range idsIn(a) {
					e.links.sources[id] = append(e.links.sources[id], n)
				}
			}
		}
	}
	return e.links
}

// idsIn returns the ids that an attribute names. A @parent may name several, or one that has a space in it.
func idsIn(a ead2002.Attr) []string {
	value := strings.TrimSpace(strings.TrimPrefix(a.Value(), "#"))
	if a.Name() == "parent" && strings.Contains(value, " ") {
		return append(strings.Fields(value), value)
	}
	return []string{value}
}

// isTarget reports whether anything refers to an element's id.
func (e *editor) isTarget(n node) bool {
	id := strings.TrimSpace(n.Value("id"))
	return id != "" && len(e.index().sources[id]) > 0
}

// targetID returns the @id for an element that takes the place of n, if links lead to n and the markup does not have it.
func (e *editor) targetID(n node, markup string) string {
	if a, ok := written(n, "id"); ok && e.isTarget(n) && !required(n) && !strings.Contains(markup, e.raw(a.Span())) {
		return " " + e.raw(a.Span())
	}
	return ""
}

// newID returns an id that the file does not have yet: the stem itself, or the stem and a number.
func (e *editor) newID(stem string) string {
	links := e.index()
	if links.folded == nil {
		links.folded = make(map[string]bool, len(links.owners))
		for id := range links.owners {
			links.folded[model.CollationKey(id)] = true
		}
	}
	id := stem
	for links.folded[model.CollationKey(id)] || strings.HasSuffix(id, "-") {
		links.serial++
		id = strings.TrimSuffix(stem, "-") + "-" + strconv.Itoa(links.serial)
	}
	links.folded[model.CollationKey(id)] = true
	return id
}

// mendID gives an element an id that ArchivesSpace takes. References follow, unless an earlier element has the very same id.
func mendID(e *editor, f *fault) {
	old := strings.TrimSpace(f.Node.Value("id"))
	stem := strings.Map(func(r rune) rune {
		if model.RefusedInRefID(r) || r == ':' {
			return '_'
		}
		return r
	}, old)
	if first := stem[:min(len(stem), 1)]; strings.Trim(first, "0123456789-.") == "" {
		stem = "_" + stem
	}
	id := e.newID(stem[:min(len(stem), maxField-20)])
	e.setAttr(f.Node, "id", id)
	e.say("Changed the id to one that ArchivesSpace takes, here and in any references to it.")
	if e.index().owners[old] != f.Node {
		e.say("Gave the component an id of its own. References still lead to the first that had it.")
		return
	}
	for _, source := range slices.Compact(e.index().sources[old]) {
		e.spanOf(source)
		for a := range source.Attrs() {
			switch ids := idsIn(a); {
			case a.Borrowed() || !slices.Contains(ids, old):
			case a.Name() == "href" && strings.HasPrefix(a.Value(), "#"):
				e.replaceAttr(a, a.QName(), "#"+id)
			case slices.Contains(referring, a.Name()) && ids[len(ids)-1] == old:
				e.replaceAttr(a, a.QName(), id)
			case a.Name() == "parent":
				ids[slices.Index(ids, old)] = id
				e.replaceAttr(a, a.QName(), strings.Join(ids[:len(ids)-1], " "))
			}
		}
	}
}

// A lostTarget is an id that links lead to, and whose element a repair has replaced.
type lostTarget struct{ id, rule string }

var idAttribute = regexp.MustCompile(`\sid\s*=\s*["']([^"']*)`)

// noteTargets remembers the ids in the text that the draft replaces, so that the next round can see whether they are still there.
func (e *editor) noteTargets(rule string) {
	for _, ed := range e.draft.edits {
		for _, match := range idAttribute.FindAllStringSubmatch(e.withIDs(ed.span), -1) {
			if id := strings.TrimSpace(match[1]); len(e.index().sources[id]) > 0 {
				e.targets = append(e.targets, lostTarget{strings.Clone(id), rule})
			}
		}
	}
}

// withIDs returns the source of a span, or "" if it cannot hold an id. That spares most spans the pattern.
func (e *editor) withIDs(s span) string {
	if text := e.raw(s); strings.Contains(text, "id=") || strings.Contains(text, "id =") {
		return text
	}
	return ""
}

// unlinkLostTargets takes off the references to elements that an earlier round removed. They would make the file invalid.
func (e *editor) unlinkLostTargets() {
	lost := e.targets
	e.targets = nil
	for _, target := range lost {
		if e.index().owners[target.id].Exists() {
			continue
		}
		for _, source := range e.index().sources[target.id] {
			for _, name := range referring {
				if strings.TrimSpace(source.Value(name)) == target.id {
					e.removeAttr(source, name)
				}
			}
			e.say("Took off a reference to an element that was removed.")
			e.commit(target.rule, source.Span().Start)
		}
	}
}
