package links

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

var xlinkNames = map[string]string{
	"href": "href", "title": "title", "role": "role", "arcrole": "arcrole", "show": "show", "actuate": "actuate",
	"label": "label", "from": "from", "to": "to", "linktype": "type",
}

var xlinkValues = map[string]string{
	"onload": "onLoad", "onrequest": "onRequest", "actuatenone": "none", "actuateother": "other", "shownone": "none",
	"showother": "other",
}

// linkPrefix returns the prefix, with its colon, under which the importer reads the links of a <dao> or <daogrp>.
func linkPrefix(object ead2002.Node) string {
	if object.Name() == "dao" {
		return ead.XLinkPrefix(object)
	}
	return "xlink:"
}

// renameLinkAttrs gives an object's attributes the names that the importer reads, and reports whether any needed it.
func renameLinkAttrs(m *rule.Mender, object ead2002.Node) bool {
	root, prefix := object.Ancestor("ead"), linkPrefix(object)
	for a := range object.Attrs() {
		isNeeded := a.Name() == "href" || a.Name() == "title"
		if prefix == "" && a.Prefix() != "" && !a.DeclaresNamespace() && isNeeded && object.Value(a.Name()) == "" {
			m.SetAttr(root, "xmlns:xlink", ead2002.XLinkNamespace)
			m.Say("Declared XLink on <ead>, which is where the importer looks for it.")
			return true
		}
	}
	if prefix == "" {
		return false
	}
	drafted := len(m.Drafted())
	renameAttrsOf(m, object, prefix)
	for link := range object.Elements() {
		if name := link.Name(); name == "daoloc" || name == "arc" || name == "resource" {
			renameAttrsOf(m, link, prefix)
		}
	}
	if len(m.Drafted()) == drafted {
		return false
	}
	m.Say("Gave the link's attributes the prefix that the importer reads.")
	declared := ead.XLinkPrefix(object)
	if object.Name() == "daogrp" && declared == "" && !m.Reserved(root, "xlink") {
		m.Reserve(root, "xlink")
		m.SetAttr(root, "xmlns:xlink", ead2002.XLinkNamespace)
	} else if declared != "" && declared != prefix && !ead.HasAttr(object, "xmlns:xlink") {
		// A second prefix on <ead> would change how each <dao> is read.
		m.SetAttr(object, "xmlns:xlink", ead2002.XLinkNamespace)
	}
	return true
}

func renameAttrsOf(m *rule.Mender, link ead2002.Node, prefix string) {
	m.SpanOf(link)
	done := map[string]bool{}
	for a := range link.Attrs() {
		name := xlinkNames[a.Name()]
		if a.Name() == "type" && a.Prefix() != "" {
			name = "type"
		}
		if name == "" || a.Borrowed() || a.DeclaresNamespace() || a.QName() == prefix+name || done[name] ||
			link.Name() == "daogrp" && name == "title" {
			continue
		}
		value := a.Value()
		if name == "show" || name == "actuate" {
			value = cmp.Or(xlinkValues[value], value)
		}
		if other, taken := ead.Written(link, prefix+name); !taken {
			m.ReplaceAttr(a, prefix+name, value)
		} else if strings.TrimSpace(other.Value()) == "" && strings.TrimSpace(value) != "" {
			m.ReplaceAttr(other, prefix+name, value)
		}
		done[name] = true
	}
}
