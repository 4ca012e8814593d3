// Package ead answers the questions that rules and repairs ask of the elements of a finding aid.
package ead

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/mapping"
)

// HasAttr reports whether an element has an attribute, even an empty one.
func HasAttr(n ead2002.Node, name string) bool {
	_, ok := n.Attr(name)
	return ok
}

// Written returns an attribute that stands in the start tag itself, and is no default from the doctype.
func Written(n ead2002.Node, name string) (ead2002.Attr, bool) {
	a, ok := n.Attr(name)
	return a, ok && !a.Borrowed()
}

// LinkValue returns the value of a link's attribute, under whatever prefix it is written.
func LinkValue(n ead2002.Node, name string) string {
	for a := range n.Attrs() {
		if a.Name() == name && !a.DeclaresNamespace() {
			if value := strings.TrimSpace(a.Value()); value != "" {
				return value
			}
		}
	}
	return ""
}

// XLinkPrefix returns the prefix, with its colon, under which the importer looks for the attributes of a <dao>.
// It is empty unless <ead> itself declares one.
func XLinkPrefix(n ead2002.Node) string {
	if prefix := mapping.XLinkPrefix(n.Ancestor("ead")); prefix != "" {
		return prefix + ":"
	}
	return ""
}

// ContainerType returns the @type of a container.
func ContainerType(n ead2002.Node) string { return strings.TrimSpace(n.Value("type")) }
