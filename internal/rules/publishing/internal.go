// Package publishing holds the rules of what the public will see.
package publishing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of internal content.
var (
	InternalPublished = &rule.Rule{
		Rule: rule.Loss("internal-published", `Content marked audience="internal" will be published`,
			`The importer heeds audience="internal", in small letters, on the collection, components, notes, lists, `+
				`revisions and digital objects, and there only on the element itself. `+
				"A paragraph, title, date, container or subject so marked is published with its record. So is all "+
				"inside an internal <dsc>, <did> or <descgrp>, and a digital object of an internal component.",
			`Move it into a note of its own with audience="internal", or put that attribute on each note, `+
				`component and digital object inside it.`),
		Message: func(f *rule.Fault) string {
			what := "its digital object"
			if f.Other.Kind() == ead2002.TextNode {
				what = ead.Excerpt(f.Other)
			}
			return fmt.Sprintf("This %s of %s is marked internal, but %s will be published.",
				ead.Tag(f.Node), ead.UnitName(f.Node), what)
		},
		Find:   onExposed(false),
		Repair: &rule.Repair{Can: canHide, Mend: hide},
	}

	HeaderInternal = &rule.Rule{
		Rule: rule.Advice("header-internal", "The header is marked internal, and is published all the same",
			"Many templates mark <eadheader> as internal. ArchivesSpace has no such switch for the finding aid's "+
				"title, author, date and notes, and shows them with the collection.",
			"Check that the header says nothing that should stay private."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s is marked internal, but what is imported of it will be published with the "+
				"collection.", ead.Tag(f.Node))
		},
		Find: onExposed(true),
	}
)

// heedsAudience reports whether audience="internal" on the element keeps the importer from publishing it.
func heedsAudience(n ead2002.Node) bool {
	switch n.Name() {
	case "ead", "archdesc", "dao", "daogrp", "daoloc", "daodesc", "abstract", "materialspec", "physloc",
		"langmaterial", "change":
		return true
	case "bibliography", "index", "list", "chronlist":
		return true
	case "physdesc":
		return !ead.CountedExtent(n).Exists()
	}
	return n.IsComponent() || ead.IsNote(n) && !n.Ancestor("notestmt").Exists()
}

// isGroup reports whether an element only groups others, each of which can be hidden in its own way.
func isGroup(n ead2002.Node) bool {
	switch n.Name() {
	case "dsc", "did", "descgrp", "controlaccess", "revisiondesc", "notestmt", "profiledesc", "filedesc",
		"titlestmt", "add", "admininfo":
		return true
	}
	return false
}

// isNeeded reports whether the importer would refuse a record without this element, since no public one does its job.
func isNeeded(n ead2002.Node) bool {
	unit := ead.UnitOf(n)
	did := unit.Child("did")
	if !did.Contains(n) {
		return false
	}
	public := func(name string) bool {
		for other := range ead.Within(did, ead.Internal) {
			if other.Name() == name && ead.HasWords(other) &&
				(name != "physdesc" || ead.CountedExtent(other).Exists()) {
				return true
			}
		}
		return false
	}
	switch name := n.Name(); {
	case unit.IsComponent():
		return (name == "unittitle" || name == "unitdate") && !public("unittitle") && !public("unitdate")
	case name == "extent":
		return ead.CountedExtent(n.Parent()) == n
	default:
		return (name == "unittitle" || name == "unitdate" || name == "unitid" || name == "physdesc") && !public(name)
	}
}

func holdsNeeded(n ead2002.Node) bool {
	if n.Name() == "did" {
		return ead.Holds(n, isNeeded)
	}
	return !heedsAudience(n) && isNeeded(n)
}

// canHide leaves it to a person where only unpublishing the whole collection would do.
func canHide(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(ead.HasPlaceForNote(f.Node) && (ead.UnitOf(f.Node).IsComponent() || !holdsNeeded(f.Node)))
}

func hide(m *rule.Mender, f *rule.Fault) {
	if holdsNeeded(f.Node) {
		m.SetAttr(ead.UnitOf(f.Node), "audience", "internal")
		m.Say("Marked the component as internal, since it has no title or date that is not.")
		return
	}
	m.Say(`Put audience="internal" where the importer heeds it, or moved the words into an internal note.`)
	hideElement(m, f.Node)
}

func hideElement(m *rule.Mender, n ead2002.Node) {
	exposed := m.IsPublic(n)
	nested := ead.IsNote(n) && ead.Outermost(n.Parent(), ead.IsNote).Exists()
	switch {
	case nested && exposed:
		m.MoveOut(n)
		return
	case heedsAudience(n) && n.Value("audience") != "internal":
		if exposed || ead.MakesRecord(n) {
			m.SetAttr(n, "audience", "internal")
		}
	case heedsAudience(n) && exposed:
		// What is published is a part that the importer stores on its own.
		for child := range n.Elements() {
			hideElement(m, child)
			if ead.IsList(n) && len(m.Drafted()) == 0 {
				m.MoveToNote(n)
				return
			}
		}
		return
	case isGroup(n):
		for child := range n.Elements() {
			hideElement(m, child)
		}
		return
	case exposed:
		hideInNote(m, n)
		return
	}
	// A digital object is a record of its own, and is published whatever lies around it.
	for object := range ead.Within(n, nil) {
		if object != n && ead.IsObject(object) && object.Value("audience") != "internal" {
			m.SetAttr(object, "audience", "internal")
		}
	}
}

// hideInNote moves an element into an internal note, of the same kind as the one that it stands in.
func hideInNote(m *rule.Mender, n ead2002.Node) {
	if n.Parent().Name() == "change" {
		m.Reserve(n.Parent(), "items")
	}
	place := m.PlaceNear(n)
	place.Head, place.Internal = edit.HeadFor(n), true
	if around := ead.Outermost(n.Parent(), ead.IsNote); around.Exists() && around.Name() != "note" {
		place.Name, place.Head = around.Name(), prose.CutToFit(ead.PlainText(around.Child("head")), prose.MaxField)
	}
	blocks := m.Paragraphs(n)
	if id := n.Value("authfilenumber"); prose.HasWords(id) {
		blocks = []string{edit.Element("p", edit.EscapeText(ead.PlainText(n)+": "+id))}
	}
	if kind := ead.ContainerType(n); n.Name() == "container" && kind != "" {
		blocks = []string{edit.Element("p", edit.EscapeText(kind+" "+ead.PlainText(n)))}
	}
	if n.Parent().Name() == "titlepage" {
		earlier := n.Ancestor("ead").Child("eadheader").Find(n.Name())
		if ead.Hidden(earlier) && ead.HasWords(earlier) {
			m.MoveToNote(earlier) // which n overwrites, and which would come to light without it
		}
	}
	m.AddNote(place, blocks...)
	m.Remove(n)
}

// onExposed returns a Find of the outermost internal elements that have something in them that the public will see:
// either of the header and the front matter, or of all others.
func onExposed(ofHeader bool) func(*rule.Prediction) []rule.Fault {
	return func(p *rule.Prediction) []rule.Fault {
		return slices.DeleteFunc(slices.Clone(rule.Once(p, findExposed)), func(f rule.Fault) bool {
			return ofHeader != (f.Node.Name() == "eadheader" || f.Node.Name() == "frontmatter")
		})
	}
}

type exposures []rule.Fault

func findExposed(p *rule.Prediction) (faults exposures) {
	if !strings.Contains(p.Doc.Source, "audience") || !p.MakesCollection() {
		return nil
	}
	shown := shownToPublic(p)
	for i := 0; i < p.Doc.Len(); i++ {
		element := p.Doc.Node(i)
		if !ead.Internal(element) {
			continue
		}
		for n := range ead.Within(element, nil) {
			if shown(n) {
				faults = append(faults, rule.Fault{Node: element, Other: n, Attr: "audience"})
				break
			}
		}
		i = element.Limit() - 1
	}
	return faults
}

// shownToPublic returns a test that is true of the words and the links to files that the import publishes.
func shownToPublic(p *rule.Prediction) func(ead2002.Node) bool {
	published := false
	for resource := range rule.Records[*model.Resource](p) {
		published = published || resource.Publish
	}
	files := map[ead2002.Node]bool{}
	for object := range rule.Records[*model.DigitalObject](p) {
		for _, file := range object.FileVersions {
			files[p.Node(file.Origin)] = object.Publish && file.Publish
		}
	}
	return func(n ead2002.Node) bool {
		return files[n] || published && ead.IsText(n) && p.Mapped.Public(n) && prose.HasWords(n.Text())
	}
}
