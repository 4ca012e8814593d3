package structure

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of files that are no EAD 2002.
var (
	NotEAD2002 = &rule.Rule{
		Rule: rule.Blocker("not-ead-2002", "The file is EAD3, EAD 4 or a web page",
			"The EAD importer reads EAD 2002 only. "+
				"Of a later version it misses the extent, among much else, and so refuses the file.",
			"Export the finding aid as EAD 2002, or convert it."),
		Message: func(f *rule.Fault) string {
			return "This file is " + f.Value + ". The importer reads EAD 2002 only."
		},
		Advice: func(f *rule.Fault) string {
			if strings.Contains(f.Value, "HTML") {
				return "It may be an error page that was saved in place of the finding aid. Download the XML again."
			}
			return ""
		},
	}

	NoResource = &rule.Rule{
		Rule: rule.Loss("no-resource", "The import succeeds and creates no collection",
			"The importer makes a resource only of an element named exactly <ead>. "+
				"Given any other XML, it reports success.",
			"Check that this is the right file, and that the import type suits it."),
		Message: func(f *rule.Fault) string {
			return "The import will report success and create no collection: " + f.Value + "."
		},
		Advice: func(f *rule.Fault) string {
			if strings.EqualFold(f.Node.Name(), "ead") {
				return "Write the names of all elements and attributes in small letters."
			}
			return ""
		},
		Find:   findNoResource,
		Repair: &rule.Repair{Stage: rule.Structure, Can: canLowerNames, Mend: lowerNames},
	}
)

// capitalEAD returns the root element if it is <EAD>, as SGML allowed.
func capitalEAD(p *rule.Prediction) ead2002.Node {
	if root := p.Doc.Root(); root.Name() != "ead" && strings.EqualFold(root.Name(), "ead") {
		return root
	}
	return ead2002.Node{}
}

func canLowerNames(p *rule.Prediction, _ *rule.Fault) finding.Fix {
	return rule.AutomaticIf(capitalEAD(p).Exists())
}

func lowerNames(m *rule.Mender, _ *rule.Fault) {
	if !m.Reserve(capitalEAD(m.Prediction), "names") {
		return
	}
	for n := range ead.Within(capitalEAD(m.Prediction), nil) {
		if name := strings.ToLower(n.QName()); n.Kind() == ead2002.ElementNode && name != n.QName() {
			m.Respell(n, name)
		}
		for a := range n.Attrs() {
			name := strings.ToLower(a.QName())
			if _, taken := n.Attr(name); !taken && !a.Borrowed() && a.Prefix() == "" {
				m.ReplaceAttr(a, name, a.Value())
			}
		}
	}
	m.Say("Wrote the names of all elements and attributes in small letters.")
}

// WebPage is the value of a fault of [NotEAD2002] in an HTML file.
const WebPage = "a web page (HTML)"

var laterVersions = map[ead2002.Format]string{ead2002.EAD3: "EAD3", ead2002.EAD4: "EAD 4"}

// SumUpOtherFormat makes one fault of all those of a rejected file that is no EAD 2002, since they follow from that.
func SumUpOtherFormat(p *rule.Prediction) {
	format, element := p.Doc.Format()
	switch {
	case !p.Rejected():
	case laterVersions[format] != "":
		whole := rule.Fault{Rule: NotEAD2002, Node: element, Value: laterVersions[format]}
		for _, f := range p.Faults {
			whole.Violations = append(whole.Violations, f.Violations...)
		}
		p.Faults, p.NewValues = []rule.Fault{whole}, nil
	case format == ead2002.HTML && !p.MakesCollection():
		p.Faults = []rule.Fault{{Rule: NotEAD2002, Node: element, Value: WebPage, Problem: p.Faults[0].Problem}}
	}
}

func findNoResource(p *rule.Prediction) []rule.Fault {
	format, element := p.Doc.Format()
	if p.MakesCollection() || format == ead2002.EAD && p.Rejected() {
		return nil
	}
	reason := fmt.Sprintf("the file begins with %s and holds no <ead>", ead.Tag(element))
	switch {
	case format == ead2002.HTML:
		reason = "this is a web page (HTML), perhaps an error page saved in place of the finding aid"
	case format == ead2002.EAD && element.Name() == "ead":
		reason = ead.Tag(element) + " is empty"
	case format == ead2002.EAD:
		reason = "the importer knows <ead> only in small letters, and this file has " + ead.Tag(element)
	}
	return []rule.Fault{{Node: element, Value: reason}}
}
