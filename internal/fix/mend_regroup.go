package fix

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// maxLevels is how many containers ArchivesSpace holds inside one another.
const maxLevels = 3

// A regrouping goes through the containers of one <did>, and has the importer read each inside the ones that the file means.
type regrouping struct {
	*editor
	paths   map[node][]node // each container so far, after those around it
	chain   []node          // the path that the importer would add the next container to
	last    node            // of the <did>
	chainID string          // an id by which @parent can name the chain, if it has one
}

func regroupContainers(e *editor, f *fault) {
	did := f.Node.Parent()
	if grammar.AllowsText(did.Name()) {
		detachReference(e, f)
		return
	}
	if !e.claim(did, "containers") || e.mendBlankContainers(did, f) {
		return
	}
	e.say("Grouped the containers by @id and @parent, and repeated a box where the importer needs it.")
	g := regrouping{editor: e, paths: map[node][]node{}, last: lastOf(named(did, "container"))}
	for n := range named(did, "container") {
		if box := g.parentOf(n); box.Parent() == did && box.Index() > n.Index() && !hasAttr(box, "parent") {
			e.draft.edits = e.draft.edits[:0]
			e.draft.notes = e.draft.notes[:0]
			e.insertBefore(n, e.raw(e.spanOf(box)))
			e.cut(box, "")
			e.say("Put the box before the container that lies in it.")
			return
		}
		if n.AttrCount() > 0 || !n.Blank() {
			g.place(n)
		}
	}
}

// mendBlankContainers comes before a regrouping, which would copy them. It reports whether there were any to mend.
func (e *editor) mendBlankContainers(did node, f *fault) (found bool) {
	for n := range named(did, "container") {
		switch {
		case plainText(n) != "":
		case e.boxNamed(n.Child("ptr").Value("target"), n).Exists():
			box := e.boxNamed(n.Child("ptr").Value("target"), n)
			e.replace(e.spanOf(n), copyOf(box, cmp.Or(n.Value("id"), e.newID("container-")), ""))
			e.say("Wrote out the container that a pointer leads to.")
			found = true
		case hasSubstance(n):
			e.moveToNote(n)
			e.say("Moved a container that holds only a link into a note.")
			found = true
		case n.AttrCount() == 0 || !holdsOthers(n) || n == f.Node && f.Rule == predict.ContainerDropped && !e.options.Invent:
			e.remove(n)
			e.say(removedEmpty)
			found = true
		case e.options.Invent && !e.off[predict.ContainerIncomplete.Name]:
			e.setContent(n, escapeText(e.options.Settings.Placeholders.ContainerNumber))
			e.say("Invented a number for the container.")
			found, e.draft.invented = true, true
		}
	}
	return found
}

// parentOf returns the container that @parent names.
func (e *editor) parentOf(n node) node { return e.boxNamed(n.Value("parent"), n) }

// boxNamed returns the first container among some ids that n can lie in. The id of a component stands for its container.
func (e *editor) boxNamed(ids string, n node) node {
	for _, id := range strings.Fields(ids) {
		box := e.index().owners[id]
		if box.IsComponent() {
			box = box.Child("did").Child("container")
		}
		if box.Name() == "container" && box != n && !box.Blank() && visibleFrom(box, n) {
			return box
		}
	}
	return node{}
}

// around returns the containers that n is meant to lie in, the outermost first.
func (g *regrouping) around(n node) (path []node) {
	if box := g.parentOf(n); box.Exists() {
		for ; box.Exists() && len(path) < maxLevels; box = g.parentOf(box) {
			if known := g.paths[box]; known != nil {
				return slices.Concat(known, path)
			}
			path = slices.Insert(path, 0, box)
		}
		return path
	}
	if hasAttr(n, "id") && !hasAttr(n, "parent") {
		return nil
	}
	for i, outer := range g.chain {
		if containerType(n) != "" && strings.EqualFold(containerType(outer), containerType(n)) {
			return g.chain[:i]
		}
	}
	return g.chain
}

func (g *regrouping) place(n node) {
	path := g.around(n)
	untyped := len(path) > 0 && containerType(n) == ""
	if len(path) >= maxLevels || untyped && typeFromLabel(n) == "" && (!g.isKept(n) || n != g.last) {
		g.keepAsNote(n, path)
		return
	}
	if untyped && typeFromLabel(n) != "" {
		g.setAttr(n, "type", typeFromLabel(n))
	}
	id, parent := n.Value("id"), n.Value("parent")
	switch continues := slices.Equal(path, g.chain); {
	case len(path) == 0:
		if g.removeAttr(n, "parent"); id == "" && (g.chain != nil || followsInstance(n)) {
			id = g.newID("container-")
			g.setAttr(n, "id", id)
		}
		g.chainID = ""
	case continues && !hasAttr(n, "id") && !hasAttr(n, "parent") && g.isComponentsDid(n):
	case continues && slices.ContainsFunc(path, func(box node) bool { return box.Parent() == n.Parent() && box.Value("id") == parent && parent != "" }):
	default:
		if !continues || g.chainID == "" {
			g.repeat(path, n)
		}
		if g.chainID != "" {
			g.setAttr(n, "parent", g.chainID)
		} else if g.removeAttr(n, "parent"); id == "" {
			id = g.newID("container-")
			g.setAttr(n, "id", id)
		}
	}
	g.chain, g.chainID = append(slices.Clone(path), n), cmp.Or(id, g.chainID)
	g.paths[n] = g.chain
}

// followsInstance reports whether something before n has given its record an instance. Without @id, n would then begin none.
func followsInstance(n node) bool {
	for before := range within(unitOf(n), nil) {
		if isObject(before) || before.Name() == "container" {
			return before != n
		}
	}
	return false
}

// isComponentsDid reports whether n's neighbours nest by their order. In the collection's <did> they may not.
func (g *regrouping) isComponentsDid(n node) bool {
	return n.Parent().Parent().IsComponent() || n.Parent().Child("langmaterial").Exists()
}

// repeat puts copies of the containers of a path before n, so that n gets an instance of its own.
func (g *regrouping) repeat(path []node, n node) {
	g.chainID = ""
	for _, box := range path {
		if box.Blank() {
			continue
		}
		id := g.newID("container-")
		g.insertBefore(n, copyOf(box, id, g.chainID))
		g.chainID = id
	}
}

func copyOf(box node, id, parent string) string {
	attrs := attribute("id", id)
	for _, name := range []string{"type", "label", "altrender", "audience"} {
		if hasAttr(box, name) {
			attrs += attribute(name, box.Value(name))
		}
	}
	if parent != "" {
		attrs += attribute("parent", parent)
	}
	return "<container" + attrs + ">" + escapeText(publicText(box)) + "</container>"
}

// keepAsNote moves a container that ArchivesSpace has no level for into a note, which names those around it too.
func (g *regrouping) keepAsNote(n node, path []node) {
	var names []string
	place := g.placeNear(n)
	for _, box := range append(slices.Clone(path), n) {
		names = append(names, oneLine(containerType(box)+" "+plainText(box)))
		place.internal = place.internal || predict.Internal(box)
	}
	if place.head = heads["container"]; !n.Blank() {
		g.addNote(place, element("p", escapeText(strings.Join(names, ", "))))
	}
	g.remove(n)
	g.paths[n] = append(slices.Clone(path), n)
	g.say("Moved a container that ArchivesSpace has no level for into a note, and grouped the others by @id and @parent.")
}
