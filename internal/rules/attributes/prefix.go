package attributes

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// PrefixStored reports that a prefix such as ns2: is stored in a note, and breaks the collection's export.
var PrefixStored = &rule.Rule{
	Rule: rule.Loss("prefix-stored", "A prefix such as ns2: is stored in a note, and breaks the collection's export",
		"The importer stores the tags in notes and titles as they are written, without the declarations on <ead>. "+
			"ArchivesSpace declares only xlink: and xsi: when it exports, so the EAD that it then writes is not "+
			"well-formed. Exports of the Archivists' Toolkit have ns2: for links. There is one finding for each "+
			"prefix.",
		"Use the prefix xlink: for links. Take out the tags and attributes of any other namespace."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("%s will be stored in %s without the declaration of its prefix, as will all others with "+
			"%s:. The EAD export of this collection will not be well-formed.", f.Attr, ead.UnitName(f.Node), f.Value)
	},
	Find:   findStoredPrefixes,
	Repair: &rule.Repair{Stage: rule.Structure, Can: canRenamePrefix, Mend: renamePrefix},
}

func findStoredPrefixes(p *rule.Prediction) (faults []rule.Fault) {
	if p.Incidents(mapping.PrefixedElement) != nil {
		return nil
	}
	known := []string{"", "xlink", "xsi", "xml", "xmlns"}
	check := func(n ead2002.Node, prefix, name string) {
		if !slices.Contains(known, prefix) && !isDeclarationStored(p, n, prefix) {
			known = append(known, prefix)
			faults = append(faults, rule.Fault{Node: n, Attr: name, Value: prefix})
		}
	}
	for n := range p.Doc.Node(0).Descendants() {
		if n.Prefix() != "" && inNote(n) {
			check(n, n.Prefix(), ead.Tag(n))
		}
		for a := range n.Attrs() {
			if a.Prefix() != "" && p.Mapped.Used(a) && (n.Name() != "dao" || inNote(n)) {
				check(n, a.Prefix(), "@"+a.QName())
			}
		}
	}
	return faults
}

func inNote(n ead2002.Node) bool { return ead.Outermost(n.Parent(), ead.IsNote).Exists() }

func isDeclarationStored(p *rule.Prediction, n ead2002.Node, prefix string) bool {
	for ; n.Exists(); n = n.Parent() {
		if declaration, ok := n.Attr("xmlns:" + prefix); ok {
			return p.Mapped.Used(declaration)
		}
	}
	return false
}

// canRenamePrefix asks that the prefix and xlink stand for XLink wherever they are declared, and are written out.
func canRenamePrefix(p *rule.Prediction, f *rule.Fault) finding.Fix {
	for n := range p.Doc.Node(0).Descendants() {
		if n.Prefix() == f.Value {
			return ""
		}
		for a := range n.Attrs() {
			declares := a.Prefix() == "xmlns" && (a.Name() == f.Value || a.Name() == "xlink")
			uses := a.Prefix() == f.Value
			if declares && a.Value() != ead2002.XLinkNamespace || uses && a.Namespace() != ead2002.XLinkNamespace ||
				(declares || uses) && a.Borrowed() {
				return ""
			}
		}
	}
	return finding.FixAutomatic
}

// renamePrefix changes the prefix in the whole file, since a second one for XLink would change how each <dao> is read.
func renamePrefix(m *rule.Mender, f *rule.Fault) {
	m.Reserve(m.Doc.Root(), "xlink")
	for n := range m.Doc.Node(0).Descendants() {
		for a := range n.Attrs() {
			start := a.Span().Start
			switch {
			case a.Prefix() == f.Value:
				m.Replace(finding.Span{Start: start, End: start + len(f.Value)}, "xlink")
			case a.QName() != "xmlns:"+f.Value:
			case ead.HasAttr(n, "xmlns:xlink"):
				m.RemoveAttr(n, a.QName())
			default:
				m.Replace(finding.Span{Start: start, End: start + len(a.QName())}, "xmlns:xlink")
			}
		}
	}
	m.Say("Gave all links the prefix xlink:, which is the one that ArchivesSpace declares in its exports.")
}
