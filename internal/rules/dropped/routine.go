package dropped

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Always reports the parts that are never imported, such as the title page.
var Always = &rule.Rule{
	Rule: rule.Advice("always-dropped", "The repository's details, the title page and stock headings are not imported",
		"ArchivesSpace keeps the publisher and its address in the repository record, and supplies its own headings. "+
			"So the importer drops these from every file, with the statement of who encoded it.",
		"Nothing needs doing, unless they say something that the repository record does not. "+
			"The JSON report lists the text under \"dropped\"."),
	Message: func(f *rule.Fault) string { return "As in every import, these are dropped: " + f.Value + "." },
}

const titlePage = "the title page"

func routineKind(node, text ead2002.Node) string {
	switch name, parent := node.Name(), node.Parent(); {
	case name == "titlepage":
		return titlePage
	case parent.Name() == "publicationstmt" && name != "date":
		return "the publisher and its address"
	case name == "creation":
		return "who encoded the file"
	case name == "repository":
		return "the name of the repository"
	case name == "runner", name == "thead", text.Ancestor("listhead").Exists(),
		name == "head" && !parent.IsComponent() && (parent.Name() != "did" || !parent.Parent().IsComponent()):
		return "stock headings"
	}
	return ""
}

// repeated reports whether an overwritten element of the header says nothing that a kept one does not.
func repeated(p *rule.Prediction, element ead2002.Node) bool {
	const reach = 2000 // nodes: the header and the title page
	words := element.Text()
	for i := element.Limit(); i < min(element.Limit()+reach, p.Doc.Len()); i++ {
		later := p.Doc.Node(i)
		if later.Name() == element.Name() && keptAny(p, later) && prose.Says(later.Text(), words) {
			return true
		}
	}
	return false
}

func keptAny(p *rule.Prediction, element ead2002.Node) bool {
	for n := range element.Descendants() {
		if n.Kind() == ead2002.TextNode && p.Mapped.Kept(n) {
			return true
		}
	}
	return false
}
