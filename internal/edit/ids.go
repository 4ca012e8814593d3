package edit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/model"
)

// A linkIndex holds a document's ids, and the elements that refer to each.
type linkIndex struct {
	owners  map[string]ead2002.Node // the first element with each id
	folded  map[string]bool         // the ids as the database compares them, with those given out in this round
	sources map[string][]ead2002.Node
	serial  int
}

// Referring lists the attributes that hold ids.
var Referring = []string{"target", "parent"}

func (e *Editor) index() *linkIndex {
	if e.links != nil {
		return e.links
	}
	e.links = &linkIndex{owners: map[string]ead2002.Node{}, sources: map[string][]ead2002.Node{}}
	for n := range e.doc.Node(0).Descendants() {
		for a := range n.Attrs() {
			switch name := a.Name(); {
			case a.QName() == "id":
				if id := strings.TrimSpace(a.Value()); !e.links.owners[id].Exists() {
					e.links.owners[id] = n
				}
			case slices.Contains(Referring, name), name == "href" && strings.HasPrefix(a.Value(), "#"):
				for _, id := range IDsIn(a) {
					e.links.sources[id] = append(e.links.sources[id], n)
				}
			}
		}
	}
	return e.links
}

// IDsIn returns the ids that an attribute names. A @parent may name several, or one that has a space in it.
func IDsIn(a ead2002.Attr) []string {
	value := strings.TrimSpace(strings.TrimPrefix(a.Value(), "#"))
	if a.Name() == "parent" && strings.Contains(value, " ") {
		return append(strings.Fields(value), value)
	}
	return []string{value}
}

// IsTarget reports whether anything refers to an element's id.
func (e *Editor) IsTarget(n ead2002.Node) bool {
	id := strings.TrimSpace(n.Value("id"))
	return id != "" && len(e.index().sources[id]) > 0
}

// targetID returns the @id for an element that takes the place of n, if links lead to n and the markup does not have
// it.
func (e *Editor) targetID(n ead2002.Node, markup string) string {
	a, ok := ead.Written(n, "id")
	if ok && e.IsTarget(n) && !Required(n) && !strings.Contains(markup, e.Raw(a.Span())) {
		return " " + e.Raw(a.Span())
	}
	return ""
}

// NewID returns an id that the file does not have yet: the stem itself, or the stem and a number.
func (e *Editor) NewID(stem string) string {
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

// A lostTarget is an id that links lead to, and whose element a repair has replaced.
type lostTarget struct{ id, rule string }

var idAttribute = regexp.MustCompile(`\sid\s*=\s*["']([^"']*)`)

// noteTargets remembers the ids in the text that the draft replaces, so that the next round can see whether they are
// still there.
func (e *Editor) noteTargets(rule string) {
	for _, ed := range e.draft.edits {
		for _, match := range idAttribute.FindAllStringSubmatch(e.withIDs(ed.Span), -1) {
			if id := strings.TrimSpace(match[1]); len(e.index().sources[id]) > 0 {
				e.revision.lostTargets = append(e.revision.lostTargets, lostTarget{strings.Clone(id), rule})
			}
		}
	}
}

// withIDs returns the source of a span, or "" if it cannot hold an id. That spares most spans the pattern.
func (e *Editor) withIDs(s finding.Span) string {
	if text := e.Raw(s); strings.Contains(text, "id=") || strings.Contains(text, "id =") {
		return text
	}
	return ""
}

// UnlinkLostTargets takes off the references to elements that an earlier round removed. They would make the file
// invalid.
func (e *Editor) UnlinkLostTargets() {
	lost := e.revision.lostTargets
	e.revision.lostTargets = nil
	for _, target := range lost {
		if e.index().owners[target.id].Exists() {
			continue
		}
		for _, source := range e.index().sources[target.id] {
			for _, name := range Referring {
				if strings.TrimSpace(source.Value(name)) == target.id {
					e.RemoveAttr(source, name)
				}
			}
			e.Say("Took off a reference to an element that was removed.")
			e.Commit(target.rule, source.Span().Start)
		}
	}
}

// Owner returns the first element that has an id.
func (e *Editor) Owner(id string) ead2002.Node { return e.index().owners[id] }

// Referrers returns the elements that refer to an id.
func (e *Editor) Referrers(id string) []ead2002.Node { return e.index().sources[id] }
