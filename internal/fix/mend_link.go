package fix

import (
	"cmp"
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/predict"
)

// linkValue returns the value of a link's attribute, under whatever prefix it is written.
func linkValue(n node, name string) string {
	for a := range n.Attrs() {
		if a.Name() == name && !a.DeclaresNamespace() {
			if value := strings.TrimSpace(a.Value()); value != "" {
				return value
			}
		}
	}
	return ""
}

// xlinkNames gives the XLink name of each attribute of a link, and xlinkValues the values that the DTD spells otherwise.
var (
	xlinkNames = map[string]string{
		"href": "href", "title": "title", "role": "role", "arcrole": "arcrole", "show": "show", "actuate": "actuate",
		"label": "label", "from": "from", "to": "to", "linktype": "type",
	}
	xlinkValues = map[string]string{
		"onload": "onLoad", "onrequest": "onRequest", "actuatenone": "none", "actuateother": "other", "shownone": "none", "showother": "other",
	}
)

// mendLink brings a digital object one step nearer to the importer: first its attributes, then its address, then its title.
func mendLink(e *editor, f *fault) {
	object := f.Node
	if object.Name() == "daoloc" {
		object = object.Parent()
	}
	if !e.claim(object, "link") {
		return
	}
	if !holds(object, func(link node) bool { return (link == object || link.Name() == "daoloc") && e.addressOf(link) != "" }) {
		e.dropObject(object)
		return
	}
	if e.renameLinkAttrs(object) {
		return
	}
	prefix := linkPrefix(object)
	e.mendBlindLinks(object)
	if object.Name() == "dao" && linkValue(object, "href") == "" {
		e.setAttr(object, prefix+"href", e.addressOf(object))
		e.say("Gave the link the address that its entity names.")
	}
	if object.Name() == "daogrp" {
		prefix = ""
	}
	if (object.Name() == "dao" || f.Rule == predict.DaoTitleMissing) && strings.TrimSpace(object.Value(prefix+"title")) == "" {
		e.setAttr(object, prefix+"title", e.objectTitle(object))
		e.say("Gave the digital object a title from its description or its component.")
		// The importer publishes a digital object whatever its component says, and the title must not come out with it.
		if !visibleFrom(object, e.p.Doc.Node(0)) && !predict.Internal(object) {
			e.setAttr(object, "audience", "internal")
		}
	}
}

// linkPrefix returns the prefix, with its colon, under which the importer reads the links of a <dao> or <daogrp>.
func linkPrefix(object node) string {
	if object.Name() == "dao" {
		return predict.XLinkPrefix(object)
	}
	return "xlink:"
}

// renameLinkAttrs gives an object's attributes the names that the importer reads, and reports whether any needed it.
func (e *editor) renameLinkAttrs(object node) bool {
	ead, prefix := object.Ancestor("ead"), linkPrefix(object)
	for a := range object.Attrs() {
		if prefix == "" && a.Prefix() != "" && !a.DeclaresNamespace() && (a.Name() == "href" || a.Name() == "title") && object.Value(a.Name()) == "" {
			e.setAttr(ead, "xmlns:xlink", ead2002.XLinkNamespace)
			e.say("Declared XLink on <ead>, which is where the importer looks for it.")
			return true
		}
	}
	if prefix == "" {
		return false
	}
	drafted := len(e.draft.edits)
	e.renameAttrsOf(object, prefix)
	for link := range object.Elements() {
		if name := link.Name(); name == "daoloc" || name == "arc" || name == "resource" {
			e.renameAttrsOf(link, prefix)
		}
	}
	if len(e.draft.edits) == drafted {
		return false
	}
	e.say("Gave the link's attributes the prefix that the importer reads.")
	if object.Name() == "daogrp" && predict.XLinkPrefix(object) == "" && !e.claims[claim{ead, "xlink"}] {
		e.claim(ead, "xlink")
		e.setAttr(ead, "xmlns:xlink", ead2002.XLinkNamespace)
	} else if declared := predict.XLinkPrefix(object); declared != "" && declared != prefix && !hasAttr(object, "xmlns:xlink") {
		e.setAttr(object, "xmlns:xlink", ead2002.XLinkNamespace) // a second prefix on <ead> would change how each <dao> is read
	}
	return true
}

func (e *editor) renameAttrsOf(link node, prefix string) {
	e.spanOf(link)
	done := map[string]bool{}
	for a := range link.Attrs() {
		name := xlinkNames[a.Name()]
		if a.Name() == "type" && a.Prefix() != "" {
			name = "type"
		}
		if name == "" || a.Borrowed() || a.DeclaresNamespace() || a.QName() == prefix+name || done[name] || link.Name() == "daogrp" && name == "title" {
			continue
		}
		value := a.Value()
		if name == "show" || name == "actuate" {
			value = cmp.Or(xlinkValues[value], value)
		}
		if other, taken := written(link, prefix+name); !taken {
			e.replaceAttr(a, prefix+name, value)
		} else if strings.TrimSpace(other.Value()) == "" && strings.TrimSpace(value) != "" {
			e.replaceAttr(other, prefix+name, value)
		}
		done[name] = true
	}
}

// addressOf returns a link's address, from its own attribute or from the entity that it names.
func (e *editor) addressOf(link node) string {
	if address := linkValue(link, "href"); address != "" || !hasAttr(link, "entityref") {
		return address
	}
	if e.entities == nil {
		e.entities, _ = declarations(e.doctype())
	}
	return strings.TrimSpace(e.entities[link.Value("entityref")].file)
}

// mendBlindLinks mends the links of a group that have no href.
func (e *editor) mendBlindLinks(group node) {
	for link := range named(group, "daoloc") {
		switch address := e.addressOf(link); {
		case linkValue(link, "href") != "":
		case address == "":
			e.dropObject(link)
		default:
			e.setAttr(link, "xlink:href", address)
			if !hasAttr(group.Ancestor("ead"), "xmlns:xlink") && !hasAttr(link, "xmlns:xlink") {
				e.setAttr(link, "xmlns:xlink", ead2002.XLinkNamespace)
			}
			e.say("Gave the link the address that its entity names.")
		}
	}
}

// dropObject removes a link that leads nowhere, and keeps what it says in a note.
func (e *editor) dropObject(object node) {
	var blocks []string
	for n := range within(object, nil) {
		if title := linkValue(n, "title"); title != "" {
			blocks = append(blocks, element("p", escapeText(title)))
		}
		if entity := n.Value("entityref"); entity != "" {
			e.staffNoteOn(n, "Digital object with no address", entity)
		}
	}
	for part := range object.Children() {
		if hasWords(part) {
			blocks = append(blocks, e.paragraphs(part)...)
		}
	}
	e.noteOn(object, heads["dao"], blocks...)
	e.remove(object)
	if e.say("Removed a link with nothing in it."); len(e.draft.notes) > 0 {
		e.say("Moved the words of a link that has no address into a note.")
	}
}

// objectTitle returns the nearest words that can name a digital object.
func (e *editor) objectTitle(object node) string {
	description := firstWorded(object, "daodesc", object)
	title := cmp.Or(publicText(firstWorded(description, "p", object)), publicText(description))
	for unit := unitOf(object); title == "" && unit.Exists(); unit = predict.Unit(unit.Parent()) {
		did := unit.Child("did")
		title = publicText(cmp.Or(firstWorded(did, "unittitle", object), firstWorded(did, "unitdate", object), firstWorded(did, "unitid", object)))
	}
	title = cmp.Or(title, path.Base(e.addressOf(cmp.Or(object.Child("daoloc"), object))))
	return shorten(visibleBrackets(cmp.Or(strings.TrimRight(title, " ,;:"), title)), maxField)
}

// keepLinkTitle copies the title of a link in a group to its description, which the importer keeps as a note.
func keepLinkTitle(e *editor, f *fault) {
	link, paragraph := f.Node, element("p", escapeText(oneLine(f.Value)))
	start := "<daodesc>"
	if hidden(link) {
		start = `<daodesc audience="internal">`
	}
	e.say("Copied the title of the link into its description, which the importer keeps.")
	switch description := link.Child("daodesc"); {
	case description.Exists():
		e.appendChild(description, paragraph)
		if hidden(link) && !predict.Internal(description) {
			e.setAttr(description, "audience", "internal")
		}
	case firstElement(link).Exists():
		e.insertBefore(firstElement(link), start+paragraph+"</daodesc>")
	default:
		e.appendChild(link, start+paragraph+"</daodesc>")
	}
}

// spellOutARK writes an ARK as plain text. Any other words of its link go into a note.
func spellOutARK(e *editor, f *fault) {
	text := plainText(f.Node)
	ark := cmp.Or(linkValue(firstElement(f.Node), "href"), text)
	if !strings.Contains(ark, text) {
		e.noteOn(f.Node, "ARK", element("p", escapeText(text)))
	}
	e.setContent(f.Node, escapeText(ark))
	e.say("Wrote the ARK as plain text.")
}
