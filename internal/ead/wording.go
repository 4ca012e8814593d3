package ead

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Excerpt quotes the start of a node's text, without gathering all of a large element's.
func Excerpt(n ead2002.Node) string {
	const enough = 400
	var b strings.Builder
	for i := n.Index(); i < n.Limit() && b.Len() < enough; i++ {
		if inside := n.Document().Node(i); inside.Kind() == ead2002.TextNode {
			b.WriteString(inside.Text())
		} else if name := inside.Name(); name == "lb" || name == "p" || name == "item" {
			b.WriteByte(' ')
		}
	}
	return finding.Quote(b.String())
}

// Tag names an element as a message shows it: <did>.
func Tag(n ead2002.Node) string { return "<" + n.QName() + ">" }

// Line returns the line on which a node begins, or zero.
func Line(n ead2002.Node) int {
	if !n.Exists() {
		return 0
	}
	line, _ := n.Document().Position(n.Span().Start)
	return line
}

// UnitName names the unit of description that n belongs to, as an archivist would know it.
func UnitName(n ead2002.Node) string {
	unit := Unit(n)
	if !unit.Exists() {
		return "the finding aid"
	}
	if !unit.IsComponent() {
		return "the collection"
	}
	did := unit.Child("did")
	for _, name := range []string{"unittitle", "unitdate", "unitid"} {
		if part := did.Child(name); !part.Blank() {
			return Excerpt(part)
		}
	}
	if head := unit.Child("head"); !head.Blank() {
		return Excerpt(head)
	}
	return "an untitled component"
}

// SubjectName is UnitName for the start of a sentence.
func SubjectName(n ead2002.Node) string {
	name := UnitName(n)
	if strings.HasPrefix(name, `"`) {
		return "The component " + name
	}
	return prose.Capital(name)
}

// BoxName names a container as it is written: box "12".
func BoxName(container ead2002.Node) string {
	if kind := strings.TrimSpace(container.Value("type")); kind != "" {
		return fmt.Sprintf("%.40s %s", kind, Excerpt(container))
	}
	return "container " + Excerpt(container)
}

// Nearby returns what a component or the collection says of itself and of its place, for a person who has to know it
// again without seeing the XML.
func Nearby(unit ead2002.Node) string {
	const most, mostOfPart = 300, 100
	var parts []string
	if above := Unit(unit.Parent()); above.IsComponent() {
		parts = append(parts, "In "+UnitName(above))
	}
	if eadid := FindingAid(unit).Child("eadheader").Child("eadid"); !unit.IsComponent() && HasWords(eadid) {
		parts = append(parts, "EAD id "+Excerpt(eadid))
	}
	for _, holder := range []ead2002.Node{unit.Child("did"), unit} {
		for n := range holder.Elements() {
			own := holder != unit && n.Name() != "head" && n.Name() != "repository" || unit.IsComponent() && IsNote(n)
			if own && len(parts) < 8 && HasWords(n) {
				text := describe.Shorten(PlainText(n), mostOfPart)
				if n.Name() == "container" {
					text = prose.OneLine(ContainerType(n) + " " + text)
				}
				parts = append(parts, text)
			}
		}
	}
	if before := ElementBeside(unit, ead2002.Node.Previous); before.IsComponent() && HasWords(before.Child("did")) {
		parts = append(parts, "after "+UnitName(before))
	}
	return describe.Shorten(strings.Join(parts, "; "), most)
}
