package schematron

import (
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

// elementsNamed returns, for each local name that the rules' contexts tie to a namespace, those namespaces.
func elementsNamed(rules []*rule) map[string][]string {
	elements := map[string][]string{}
	for _, r := range rules {
		for _, name := range r.context.Names() {
			if name.Type == xpath.Element && name.InNamespace &&
				!slices.Contains(elements[name.Local], name.Namespace) {
				elements[name.Local] = append(elements[name.Local], name.Namespace)
			}
		}
	}
	return elements
}

// checkNamespace warns where the document has elements that the rules name, but none in the namespace that they ask
// for. A few rules on "*" or "*:name" may still match, which does not make the others any less silent.
func (s *Schema) checkNamespace(doc *ead2002.Document) []finding.Finding {
	if len(s.elements) == 0 {
		return nil
	}
	var missed ead2002.Node
	for n := range doc.Node(0).Descendants() {
		if n.Kind() != ead2002.ElementNode {
			continue
		}
		wanted := s.elements[n.Name()]
		if slices.Contains(wanted, n.Namespace()) || slices.Contains(s.elements[""], n.Namespace()) {
			return nil
		}
		if wanted != nil && !missed.Exists() {
			missed = n
		}
	}
	if !missed.Exists() {
		return nil
	}
	f := ruleNamespace.Findingf("%s looks for <%s> %s, but this file has it %s. "+
		"The rules that name elements in that way were not applied.",
		s.name, missed.Name(), inNamespace(s.elements[missed.Name()][0]), inNamespace(missed.Namespace()))
	doc.Root().Locate(&f)
	return []finding.Finding{f}
}

func inNamespace(namespace string) string {
	if namespace == "" {
		return "with no namespace"
	}
	return "in the namespace " + finding.Quote(namespace)
}
