package syntax

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Rules of prefixes.
var (
	UnboundPrefix = &rule.Rule{
		Rule: rule.Blocker("xml-unbound-prefix", "A prefix such as xlink: is not declared",
			"Every prefix has to be declared on the element that uses it, or on one around it.",
			`Declare the prefix on <ead>; for links, xmlns:xlink="http://www.w3.org/1999/xlink".`),
		Message: problemMessage,
		Find:    rule.OnProblem(ead2002.UnboundPrefix),
		Repair:  &rule.Repair{Stage: rule.Syntax, Can: canBindPrefix, Mend: bindPrefix},
	}

	ElementPrefix = &rule.Rule{
		Rule: rule.Blocker("element-prefix", "The elements have a prefix, as in <ead:c>",
			"This is valid XML, but the importer crashes on the first prefixed element that it makes a record of. "+
				"The rest of the file is checked as if it had no prefixes.",
			`Take the prefix off every element, and declare xmlns="urn:isbn:1-931666-22-9" on <ead>.`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The importer crashes on elements that have a prefix, such as %s.", ead.Tag(f.Node))
		},
		Find:   rule.OnIncident(mapping.PrefixedElement),
		Repair: &rule.Repair{Stage: rule.Structure, Can: canDropPrefix, Mend: dropPrefix},
	}
)

var usualNamespaces = map[string]string{
	"xlink": ead2002.XLinkNamespace, "ns2": ead2002.XLinkNamespace, "ead": ead2002.Namespace,
	"xsi": "http://www.w3.org/2001/XMLSchema-instance",
}

func canBindPrefix(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(usualNamespaces[f.Problem.Name] != "")
}

func bindPrefix(m *rule.Mender, f *rule.Fault) {
	_, owner := m.Doc.Format()
	if s := owner.Span(); f.Problem.Span.Start < s.Start || f.Problem.Span.Start >= s.End {
		owner = m.Doc.Root()
	}
	m.SetAttr(owner, "xmlns:"+f.Problem.Name, usualNamespaces[f.Problem.Name])
	m.Say("Declared the prefix.")
}

func canDropPrefix(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(ead.FindingAid(f.Node).Exists())
}

// dropPrefix takes one prefix off all elements of a finding aid, and makes its namespace the default.
func dropPrefix(m *rule.Mender, f *rule.Fault) {
	prefix, root := f.Node.Prefix(), ead.FindingAid(f.Node)
	if namespace := root.Namespace(); root.Prefix() == prefix && root.Value("xmlns") != namespace {
		m.SetAttr(root, "xmlns", namespace)
	}
	for n := range ead.Within(root, nil) {
		if n.Kind() == ead2002.ElementNode && n.Prefix() == prefix {
			m.Respell(n, n.Name())
		}
	}
	m.Say("Took the prefix off every element.")
}
