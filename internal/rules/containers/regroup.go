package containers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/references"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// maxLevels is how many containers ArchivesSpace holds inside one another.
const maxLevels = 3

// A regrouping goes through the containers of one <did>, and has the importer read each inside the ones that the file
// means.
type regrouping struct {
	*rule.Mender
	paths   map[ead2002.Node][]ead2002.Node // each container so far, after those around it
	chain   []ead2002.Node                  // the path that the importer would add the next container to
	last    ead2002.Node                    // of the <did>
	chainID string                          // an id by which @parent can name the chain, if it has one
}

func regroupContainers(m *rule.Mender, f *rule.Fault) {
	did := f.Node.Parent()
	if grammar.AllowsText(did.Name()) {
		references.Detach(m, f)
		return
	}
	if !m.Reserve(did, "containers") || mendBlankContainers(m, did, f) {
		return
	}
	m.Say("Grouped the containers by @id and @parent, and repeated a box where the importer needs it.")
	g := regrouping{Mender: m, paths: map[ead2002.Node][]ead2002.Node{}, last: ead.LastOf(ead.Named(did, "container"))}
	for n := range ead.Named(did, "container") {
		if box := parentOf(g.Mender, n); box.Parent() == did && box.Index() > n.Index() && !ead.HasAttr(box, "parent") {
			m.StartOver()
			m.InsertBefore(n, m.Raw(m.SpanOf(box)))
			m.Cut(box, "")
			m.Say("Put the box before the container that lies in it.")
			return
		}
		if n.AttrCount() > 0 || !n.Blank() {
			g.place(n)
		}
	}
}

// mendBlankContainers comes before a regrouping, which would copy them. It reports whether there were any to mend.
func mendBlankContainers(m *rule.Mender, did ead2002.Node, f *rule.Fault) (found bool) {
	for n := range ead.Named(did, "container") {
		switch {
		case ead.PlainText(n) != "":
		case boxNamed(m, n.Child("ptr").Value("target"), n).Exists():
			box := boxNamed(m, n.Child("ptr").Value("target"), n)
			m.Replace(m.SpanOf(n), copyOf(box, cmp.Or(n.Value("id"), m.NewID("container-")), ""))
			m.Say("Wrote out the container that a pointer leads to.")
			found = true
		case ead.HasSubstance(n):
			m.MoveToNote(n)
			m.Say("Moved a container that holds only a link into a note.")
			found = true
		case n.AttrCount() == 0 || !holdsOthers(n) || n == f.Node && f.Rule.Name == droppedName && !m.Invent:
			m.Remove(n)
			m.Say(edit.RemovedEmpty)
			found = true
		case m.Invent && !m.Off[Incomplete.Name]:
			m.SetContent(n, edit.EscapeText(m.Placeholders.ContainerNumber))
			m.SayInvented("Invented a number for the container.")
			found = true
		}
	}
	return found
}

// parentOf returns the container that @parent names.
func parentOf(m *rule.Mender, n ead2002.Node) ead2002.Node { return boxNamed(m, n.Value("parent"), n) }

// boxNamed returns the first container among some ids that n can lie in. The id of a component stands for its
// container.
func boxNamed(m *rule.Mender, ids string, n ead2002.Node) ead2002.Node {
	for _, id := range strings.Fields(ids) {
		box := m.Owner(id)
		if box.IsComponent() {
			box = box.Child("did").Child("container")
		}
		if box.Name() == "container" && box != n && !box.Blank() && ead.VisibleFrom(box, n) {
			return box
		}
	}
	return ead2002.Node{}
}

// around returns the containers that n is meant to lie in, the outermost first.
func (g *regrouping) around(n ead2002.Node) (path []ead2002.Node) {
	if box := parentOf(g.Mender, n); box.Exists() {
		for ; box.Exists() && len(path) < maxLevels; box = parentOf(g.Mender, box) {
			if known := g.paths[box]; known != nil {
				return slices.Concat(known, path)
			}
			path = slices.Insert(path, 0, box)
		}
		return path
	}
	if ead.HasAttr(n, "id") && !ead.HasAttr(n, "parent") {
		return nil
	}
	for i, outer := range g.chain {
		if ead.ContainerType(n) != "" && strings.EqualFold(ead.ContainerType(outer), ead.ContainerType(n)) {
			g.Grade(finding.Inferred) // only the order and the types say which lies in which
			return g.chain[:i]
		}
	}
	return g.chain
}

func (g *regrouping) place(n ead2002.Node) {
	path := g.around(n)
	untyped := len(path) > 0 && ead.ContainerType(n) == ""
	if len(path) >= maxLevels || untyped && typeFromLabel(n) == "" && (!g.IsKept(n) || n != g.last) {
		g.keepAsNote(n, path)
		return
	}
	if untyped && typeFromLabel(n) != "" {
		g.SetAttr(n, "type", typeFromLabel(n))
	}
	id, parent := n.Value("id"), n.Value("parent")
	switch continues := slices.Equal(path, g.chain); {
	case len(path) == 0:
		g.RemoveAttr(n, "parent")
		if id == "" && (g.chain != nil || followsInstance(n)) {
			id = g.NewID("container-")
			g.SetAttr(n, "id", id)
		}
		g.chainID = ""
	case continues && !ead.HasAttr(n, "id") && !ead.HasAttr(n, "parent") && g.isComponentsDid(n):
	case continues && slices.ContainsFunc(path, func(box ead2002.Node) bool {
		return box.Parent() == n.Parent() && box.Value("id") == parent && parent != ""
	}):
	default:
		if !continues || g.chainID == "" {
			g.repeat(path, n)
		}
		if g.chainID != "" {
			g.SetAttr(n, "parent", g.chainID)
		} else {
			g.RemoveAttr(n, "parent")
			if id == "" {
				id = g.NewID("container-")
				g.SetAttr(n, "id", id)
			}
		}
	}
	g.chain, g.chainID = append(slices.Clone(path), n), cmp.Or(id, g.chainID)
	g.paths[n] = g.chain
}

// followsInstance reports whether something before n has given its record an instance. Without @id, n would then begin
// none.
func followsInstance(n ead2002.Node) bool {
	for before := range ead.Within(ead.UnitOf(n), nil) {
		if ead.IsObject(before) || before.Name() == "container" {
			return before != n
		}
	}
	return false
}

// isComponentsDid reports whether n's neighbours nest by their order. In the collection's <did> they may not.
func (g *regrouping) isComponentsDid(n ead2002.Node) bool {
	return n.Parent().Parent().IsComponent() || n.Parent().Child("langmaterial").Exists()
}

// repeat puts copies of the containers of a path before n, so that n gets an instance of its own.
func (g *regrouping) repeat(path []ead2002.Node, n ead2002.Node) {
	g.chainID = ""
	for _, box := range path {
		if box.Blank() {
			continue
		}
		id := g.NewID("container-")
		g.InsertBefore(n, copyOf(box, id, g.chainID))
		g.chainID = id
	}
}

func copyOf(box ead2002.Node, id, parent string) string {
	attrs := edit.Attribute("id", id)
	for _, name := range []string{"type", "label", "altrender", "audience"} {
		if ead.HasAttr(box, name) {
			attrs += edit.Attribute(name, box.Value(name))
		}
	}
	if parent != "" {
		attrs += edit.Attribute("parent", parent)
	}
	return "<container" + attrs + ">" + edit.EscapeText(ead.PublicText(box)) + "</container>"
}

// keepAsNote moves a container that ArchivesSpace has no level for into a note, which names those around it too.
func (g *regrouping) keepAsNote(n ead2002.Node, path []ead2002.Node) {
	var names []string
	place := g.PlaceNear(n)
	for _, box := range append(slices.Clone(path), n) {
		names = append(names, prose.OneLine(ead.ContainerType(box)+" "+ead.PlainText(box)))
		place.Internal = place.Internal || ead.Internal(box)
	}
	place.Head = edit.Heads["container"]
	if !n.Blank() {
		g.AddNote(place, edit.Element("p", edit.EscapeText(strings.Join(names, ", "))))
	}
	g.Remove(n)
	g.paths[n] = append(slices.Clone(path), n)
	g.Say("Moved a container that ArchivesSpace has no level for into a note, " +
		"and grouped the others by @id and @parent.")
}
