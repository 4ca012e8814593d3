package ead2002

import (
	"fmt"
	"math"
	"strings"
)

// Namespace names.
const (
	Namespace      = "urn:isbn:1-931666-22-9" // of EAD 2002 in its schema form
	XLinkNamespace = "http://www.w3.org/1999/xlink"

	xmlNamespace   = "http://www.w3.org/XML/1998/namespace"
	xmlnsNamespace = "http://www.w3.org/2000/xmlns/"
)

type binding struct{ prefix, namespace string }

type nameKey struct{ qualified, namespace string }

func (p *parser) bindNamespaces() {
	for _, a := range p.written {
		rest, found := strings.CutPrefix(a.qname, "xmlns")
		if !found || rest != "" && rest[0] != ':' {
			continue
		}
		if len(p.bindings) == MaxAttributes+MaxDepth {
			p.overLimit(int(a.start), "More than the limit of %d namespace declarations are in force at once.",
				len(p.bindings))
		}
		namespace := p.doc.decode(p.doc.text[a.valueStart:a.valueEnd], a.flags, nil, true)
		if b := (binding{strings.TrimPrefix(rest, ":"), namespace}); p.allowed(b, a) {
			p.bindings = append(p.bindings, b)
		}
	}
}

// allowed reports a declaration that XML forbids, and says whether there is none.
func (p *parser) allowed(b binding, a writtenAttr) bool {
	start, end := int(a.start), int(a.valueEnd)+1
	switch {
	case b.prefix != "" && b.namespace == "":
		problem := p.report(BadNamespace, start, end, "%s is empty, and a prefix has to stand for something.", a.qname)
		problem.ParserError = fmt.Sprintf(
			`The value of the attribute "%s" is invalid. Prefixed namespace bindings may not be empty.`, a.qname)
	case b.prefix == "xmlns", b.namespace == xmlnsNamespace, (b.prefix == "xml") != (b.namespace == xmlNamespace):
		p.report(BadNamespace, start, end, "%s declares a prefix or a namespace that XML keeps for itself.", a.qname)
	default:
		return true
	}
	return false
}

// repeatsUnderOtherPrefix reports an attribute that the current start tag has already, as xlink:href after ns2:href.
func (p *parser) repeatsUnderOtherPrefix(a attr, element string) bool {
	later := p.doc.names[a.name]
	if later.namespace == "" {
		return false
	}
	for _, b := range p.doc.attrs[p.attrsInUse:] {
		if first := p.doc.names[b.name]; first.local == later.local && first.namespace == later.namespace {
			problem := p.report(RepeatedAttribute, int(a.start), int(a.valueEnd)+1,
				"<%s> has @%s and @%s, which are one attribute, since both prefixes stand for the same namespace.",
				element, first.qualified, later.qualified)
			problem.Name = first.qualified
			problem.ParserError = fmt.Sprintf(
				`Attribute "%s" bound to namespace "%s" was already specified for element "%s".`,
				later.local, later.namespace, element)
			return true
		}
	}
	return false
}

func (p *parser) lookup(prefix string) string {
	for i := len(p.bindings) - 1; i >= 0; i-- {
		if p.bindings[i].prefix == prefix {
			return p.bindings[i].namespace
		}
	}
	switch prefix {
	case "xml":
		return xmlNamespace
	case "xmlns":
		return xmlnsNamespace
	}
	return ""
}

// resolve returns the id of the name at an offset. owner is the element's name if the name is an attribute's.
func (p *parser) resolve(qname string, at int, owner string) uint16 {
	colon := strings.IndexByte(qname, ':')
	switch {
	case colon < 0 && owner != "":
		return p.intern(qname, "")
	case colon < 0:
		return p.intern(qname, p.lookup(""))
	case colon == 0 || nameLength(qname[colon+1:]) == 0 || strings.Contains(qname[colon+1:], ":"):
		p.malformed(at, at+len(qname), "", `The name "%s" has a colon in the wrong place.`, qname)
	}
	prefix := qname[:colon]
	if prefix == "xmlns" && owner == "" {
		p.malformed(at, at+len(qname), "", `The element "%s" has the prefix xmlns, which XML keeps for itself.`, qname)
	}
	namespace := p.lookup(prefix)
	if namespace == "" {
		problem := p.report(UnboundPrefix, at, at+len(qname),
			`The prefix of "%s" is used, but there is no xmlns:%s to declare it.`, qname, prefix)
		problem.Name, problem.InAttribute = prefix, owner != ""
		problem.ParserError = fmt.Sprintf(`The prefix "%s" for element "%s" is not bound.`, prefix, qname)
		if owner != "" {
			problem.ParserError = fmt.Sprintf(`The prefix "%s" for attribute "%s" associated with an element type `+
				`"%s" is not bound.`, prefix, qname, owner)
		}
	}
	return p.intern(qname, namespace)
}

// intern returns a name's index in Document.names. A small cache in front of the map answers nearly every call.
func (p *parser) intern(qname, namespace string) uint16 {
	last := len(qname) - 1
	cached := &p.nameCache[(last*131+int(qname[0])*31+int(qname[last/2])*7+int(qname[last]))%len(p.nameCache)]
	if known := &p.doc.names[*cached]; known.qualified == qname && known.namespace == namespace {
		return *cached
	}
	id, known := p.nameIDs[nameKey{qname, namespace}]
	if !known {
		if len(p.doc.names) > math.MaxUint16 {
			p.overLimit(p.pos-1, "The file uses more than the limit of %d different names of elements and attributes.",
				math.MaxUint16)
		}
		// A copy, so that a name kept by a caller does not keep the whole file in memory.
		entry := name{qualified: strings.Clone(qname), namespace: namespace}
		entry.local = entry.qualified
		if prefix, local, found := strings.Cut(entry.qualified, ":"); found {
			entry.prefix, entry.local = prefix, local
		}
		id = uint16(len(p.doc.names))
		p.doc.names = append(p.doc.names, entry)
		p.nameIDs[nameKey{qname, namespace}] = id
	}
	*cached = id
	return id
}
