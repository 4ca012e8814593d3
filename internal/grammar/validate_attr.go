package grammar

import (
	"regexp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

const schemaInstanceNamespace = "http://www.w3.org/2001/XMLSchema-instance"

// A reference is one id that an attribute points at.
type reference struct {
	from     ead2002.Node
	attr, id string
}

// tableName returns the name under which the table declares an attribute.
func tableName(a ead2002.Attr) string {
	if a.Prefix() != "xlink" && a.Namespace() == ead2002.XLinkNamespace {
		return "xlink:" + a.Name()
	}
	return a.QName()
}

func (v *validator) attributes(n ead2002.Node, declared *attrList) {
	required := len(declared.required)
	for a := range n.Attrs() {
		switch decl := declared.byName[tableName(a)]; {
		case decl == nil && v.tolerates(a):
		case decl == nil:
			v.unknownAttribute(n, a, declared)
		case a.Prefix() != "" && a.Namespace() != ead2002.XLinkNamespace:
			v.report(WrongNamespace, n, a.QName(), "@%s of <%s> is in %s. It needs xmlns:xlink=%q.",
				a.QName(), n.Name(), namespaceName(a.Namespace()), ead2002.XLinkNamespace)
			fallthrough
		default:
			v.value(n, a, decl)
			if decl.required {
				required--
			}
		}
	}
	if required > 0 {
		v.missingAttribute(n, declared.required[0]) // no element requires two
	}
}

// tolerates reports whether an attribute belongs to XML's own machinery in this form. A DTD knows none of it,
// but a finding aid inside a wrapper needs xmlns="" to leave the wrapper's namespace.
func (v *validator) tolerates(a ead2002.Attr) bool {
	if v.form == dtdForm {
		return a.QName() == "xmlns" && v.doc.Root().Name() != "ead"
	}
	return a.DeclaresNamespace() || a.Namespace() == schemaInstanceNamespace &&
		(a.Name() == "schemaLocation" || a.Name() == "noNamespaceSchemaLocation")
}

func (v *validator) unknownAttribute(n ead2002.Node, a ead2002.Attr, declared *attrList) {
	var advice string
	switch {
	case v.form == dtdForm && (a.DeclaresNamespace() || a.Namespace() == schemaInstanceNamespace):
		advice = `Without xmlns="` + ead2002.Namespace +
			`" on <ead> the file is held to the DTD, which has no namespaces.`
	case v.form == dtdForm && a.Prefix() == "xlink" && declared.byName[a.Name()] != nil:
		advice = "In a file without the EAD namespace it is written @" + a.Name() + "."
	case a.QName() == "linktype" && declared.byName["xlink:type"] != nil:
		advice = "In a file with the EAD namespace it is written @xlink:type."
	case declared.byName["xlink:"+a.QName()] != nil:
		advice = "In a file with the EAD namespace it is written @xlink:" + a.QName() + "."
	case len(declared.names) == 0:
		advice = "It takes no attributes."
	default:
		advice = "It takes " + list(declared.names, "@", "") + "."
	}
	v.report(UnknownAttribute, n, a.QName(), "<%s> cannot have @%s. %s", n.Name(), a.QName(), advice)
}

func (v *validator) missingAttribute(n ead2002.Node, decl *attr) {
	v.report(AttributeMissing, n, decl.name, "<%s> lacks its required @%s, which takes %s.",
		n.Name(), decl.name, decl.accepts(v.form))
}

// accepts describes the values that an attribute can have.
func (a *attr) accepts(f form) string {
	id := "a name that starts with a letter or _ and goes on with letters, digits and . - _"
	if f == dtdForm {
		id += " :"
	}
	switch a.typ {
	case choice:
		return list(a.values, `"`, `"`)
	case word:
		return "one word, without spaces, of letters, digits and . - _ :"
	case manyRefs:
		return "one or more ids with spaces between them, each " + id
	case isoDate:
		return "YYYY, YYYY-MM, YYYY-MM-DD or YYYYMMDD, or two such dates with / between them"
	case address:
		return "a web address or file name in which % starts a code such as %20, and [, ] and a second # are so encoded"
	}
	return id
}

func (v *validator) value(n ead2002.Node, a ead2002.Attr, decl *attr) {
	if decl.typ == anyText {
		return
	}
	value, ok := strings.TrimFunc(a.Value(), isSpace), false
	switch decl.typ {
	case word:
		ok = isWord(value)
	case choice:
		ok = slices.Contains(decl.values, value)
	case isoDate:
		ok = datePattern.MatchString(value)
	case address:
		ok = isAddress(value)
	case ownID:
		ok = isID(value, v.form)
		v.declareID(n, value)
	case oneRef, manyRefs:
		ok = v.refer(n, decl, value)
	case entityRef:
		if ok = isID(value, v.form); ok {
			v.referToEntity(n, value)
		}
	}
	if !ok {
		v.report(BadValue, n, a.QName(), "@%s of <%s> is %s, but takes %s.",
			a.QName(), n.Name(), finding.Quote(a.Value()), decl.accepts(v.form))
	}
}

func (v *validator) declareID(n ead2002.Node, id string) {
	first, taken := v.ids[id]
	if !taken {
		v.ids[id] = n
	} else if id != "" {
		line, _ := v.doc.Position(first.Span().Start)
		v.report(DuplicateID, n, "id", "The id %s of <%s> is already that of the <%s> on line %d.",
			finding.Quote(id), n.Name(), first.Name(), line)
	}
}

// refer notes the ids that a value points at, and reports whether it is well formed.
func (v *validator) refer(n ead2002.Node, decl *attr, value string) bool {
	before := len(v.refs)
	for id := range strings.FieldsFuncSeq(value, isSpace) {
		if !isID(id, v.form) || decl.typ == oneRef && id != value {
			v.refs = v.refs[:before]
			return false
		}
		v.refs = append(v.refs, reference{n, decl.name, id})
	}
	return value != ""
}

func (v *validator) resolveReferences() {
	for _, ref := range v.refs {
		if _, ok := v.ids[ref.id]; !ok {
			v.report(DanglingReference, ref.from, ref.attr, "@%s of <%s> points at %s, but no element has that id.",
				ref.attr, ref.from.Name(), finding.Quote(ref.id))
		}
	}
}

// entities is what the doctype says of the files that an @entityref can name.
type entities struct {
	names     map[string]bool
	elsewhere bool // it includes declarations from another file, which may have more
}

var (
	unparsedEntity = regexp.MustCompile(`<!ENTITY\s+([^\s%]+)\s+(?:SYSTEM|PUBLIC)` +
		`(?:\s*(?:"[^"]*"|'[^']*'))+\s+NDATA\s`)
	parameterEntity = regexp.MustCompile(`[\s\[>;]%[\w.:-]+;`)
)

func (v *validator) referToEntity(n ead2002.Node, name string) {
	if v.entities == nil {
		doctype := v.doc.Source[v.doc.Doctype.Span.Start:v.doc.Doctype.Span.End]
		v.entities = &entities{names: map[string]bool{}, elsewhere: parameterEntity.MatchString(doctype)}
		for _, match := range unparsedEntity.FindAllStringSubmatch(doctype, -1) {
			v.entities.names[match[1]] = true
		}
	}
	if !v.entities.names[name] && !v.entities.elsewhere {
		v.report(DanglingReference, n, "entityref",
			"@entityref of <%s> names %s, but the DOCTYPE declares no such file with <!ENTITY … NDATA …>.",
			n.Name(), finding.Quote(name))
	}
}
