package links

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of what a digital object must have.
var (
	TitleMissing = &rule.Rule{
		Rule: rule.Blocker("dao-title-missing", "A digital object has no title",
			"A digital object needs a title, from the title attribute. The text of <daodesc> does not count. "+
				linkAttributes,
			"Give the link a title attribute."),
		Message:  func(f *rule.Fault) string { return missingLinkAttr(f, "title") },
		Advice:   func(f *rule.Fault) string { return adviseLinkAttr(f, "title", "the name of the object") },
		Refusals: []rule.Refusal{{Kind: model.Missing, Field: "title", Record: "digital_object"}},
		Repair:   &rule.Repair{Can: canTitleLink, Mend: mendLink},
	}

	AddressMissing = &rule.Rule{
		Rule: rule.Blocker("dao-address-missing", "A digital object has no address that the importer reads",
			"Each link needs an href attribute. @entityref is not read. "+linkAttributes,
			"Give the link an href attribute, or remove it."),
		Message:  func(f *rule.Fault) string { return missingLinkAttr(f, "address") },
		Advice:   func(f *rule.Fault) string { return adviseLinkAttr(f, "href", "the address of the file") },
		Refusals: rule.Missing("file_uri"),
		Repair:   &rule.Repair{Mend: mendLink},
	}
)

const linkAttributes = "The importer reads the attributes of a <dao> under the prefix that <ead> declares for XLink, " +
	"and with no prefix if <ead> declares none. " +
	`On a <daoloc> it reads them only with exactly "xlink:".`

// otherwisePrefixed finds an attribute of that name that is written in another way than the importer asks for.
func otherwisePrefixed(n ead2002.Node, name, asked string) (ead2002.Attr, bool) {
	for a := range n.Attrs() {
		if a.Name() == name && a.QName() != asked && a.Value() != "" {
			return a, true
		}
	}
	return ead2002.Attr{}, false
}

func missingLinkAttr(f *rule.Fault, what string) string {
	if a, ok := otherwisePrefixed(f.Node, map[string]string{"title": "title", "address": "href"}[what], f.Attr); ok {
		return fmt.Sprintf("The digital object of %s has its %s in @%s, but the importer looks for @%s here.",
			ead.UnitName(f.Node), what, a.QName(), f.Attr)
	}
	return fmt.Sprintf("The digital object of %s has no %s.", ead.UnitName(f.Node), what)
}

func adviseLinkAttr(f *rule.Fault, name, content string) string {
	a, misnamed := otherwisePrefixed(f.Node, name, f.Attr)
	switch {
	case misnamed && f.Attr == name:
		return fmt.Sprintf(`Declare xmlns:%s="http://www.w3.org/1999/xlink" on <ead> itself.`, a.Prefix())
	case misnamed:
		return fmt.Sprintf("Rename @%s to @%s, and have <ead> declare that prefix.", a.QName(), f.Attr)
	}
	return fmt.Sprintf(`Add %s="…" with %s, or remove the link.`, f.Attr, content)
}

// mendLink brings a digital object one step nearer to the importer: first its attributes, then its address, then its
// title.
func mendLink(m *rule.Mender, f *rule.Fault) {
	object := f.Node
	if object.Name() == "daoloc" {
		object = object.Parent()
	}
	if !m.Reserve(object, "link") {
		return
	}
	if !ead.Holds(object, func(link ead2002.Node) bool {
		return (link == object || link.Name() == "daoloc") && addressOf(m, link) != ""
	}) {
		dropObject(m, object)
		return
	}
	if renameLinkAttrs(m, object) {
		return
	}
	prefix := linkPrefix(object)
	mendMissingAddresses(m, object)
	if object.Name() == "dao" && ead.LinkValue(object, "href") == "" {
		m.SetAttr(object, prefix+"href", addressOf(m, object))
		m.Say("Gave the link the address that its entity names.")
	}
	if object.Name() == "daogrp" {
		prefix = ""
	}
	if (object.Name() == "dao" || f.Attr == "title") && strings.TrimSpace(object.Value(prefix+"title")) == "" {
		giveTitle(m, object, prefix+"title")
	}
}

// canTitleLink needs a placeholder only where neither the link nor any record above it has words.
func canTitleLink(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	hasAddress := ead.Holds(f.Node, func(n ead2002.Node) bool {
		return ead.LinkValue(n, "href") != "" || ead.HasAttr(n, "entityref")
	})
	return rule.AutomaticOrPlaceholder(!hasAddress || ead.LinkValue(f.Node, "title") != "" ||
		recordTitle(f.Node) != "" || descriptionOf(f.Node) != "")
}

func giveTitle(m *rule.Mender, object ead2002.Node, attr string) {
	switch own, title := ead.LinkValue(object, "title"), objectTitle(m.Prediction, object); {
	case own != "":
		m.SetAttr(object, attr, own)
		m.Say("Copied the title of the link to the attribute that the importer reads.")
		return
	case title != "":
		m.SetAttr(object, attr, title)
		m.SayInferred("Gave the digital object a title from its description or its component.")
	case m.Invent:
		m.SetAttr(object, attr, m.Placeholders.Title)
		m.SayInvented("Invented a title for the digital object.")
	default:
		return
	}
	// The importer publishes a digital object whatever its component says, and the title must not come out with it.
	if !ead.VisibleFrom(object, m.Doc.Node(0)) && !ead.Internal(object) {
		m.SetAttr(object, "audience", "internal")
	}
}

// addressOf returns a link's address, from its own attribute or from the entity that it names.
func addressOf(m *rule.Mender, link ead2002.Node) string {
	if address := ead.LinkValue(link, "href"); address != "" || !ead.HasAttr(link, "entityref") {
		return address
	}
	return strings.TrimSpace(m.EntityFile(link.Value("entityref")))
}

// mendMissingAddresses mends the links of a group that have no href.
func mendMissingAddresses(m *rule.Mender, group ead2002.Node) {
	for link := range ead.Named(group, "daoloc") {
		switch address := addressOf(m, link); {
		case ead.LinkValue(link, "href") != "":
		case address == "":
			dropObject(m, link)
		default:
			m.SetAttr(link, "xlink:href", address)
			if !ead.HasAttr(group.Ancestor("ead"), "xmlns:xlink") && !ead.HasAttr(link, "xmlns:xlink") {
				m.SetAttr(link, "xmlns:xlink", ead2002.XLinkNamespace)
			}
			m.Say("Gave the link the address that its entity names.")
		}
	}
}

// dropObject removes a link that leads nowhere, and keeps what it says in a note.
func dropObject(m *rule.Mender, object ead2002.Node) {
	var blocks []string
	for n := range ead.Within(object, nil) {
		if title := ead.LinkValue(n, "title"); title != "" {
			blocks = append(blocks, edit.Element("p", edit.EscapeText(title)))
		}
		if entity := n.Value("entityref"); entity != "" {
			m.StaffNoteOn(n, "Digital object with no address", entity)
		}
	}
	for part := range object.Children() {
		if ead.HasWords(part) {
			blocks = append(blocks, m.Paragraphs(part)...)
		}
	}
	m.NoteOn(object, edit.Heads["dao"], blocks...)
	m.Remove(object)
	m.Say("Removed a link with nothing in it.")
	if m.DraftedNote() {
		m.Say("Moved the words of a link that has no address into a note.")
	}
}
