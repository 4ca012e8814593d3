package grammar

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// valueType says what an attribute's value has to look like.
type valueType uint8

const (
	anyText   valueType = iota
	word                // NMTOKEN
	choice              // one of a list
	ownID               // ID
	oneRef              // IDREF
	manyRefs            // IDREFS
	entityRef           // ENTITY
	isoDate             // the schema's subset of ISO 8601
	address             // anyURI
)

// An attr declares one attribute.
type attr struct {
	name     string
	typ      valueType
	values   []string
	required bool
	absent   [2]bool // by form
}

type attrList struct {
	byName   map[string]*attr
	names    []string // in alphabetical order
	required []*attr
}

func (e *element) declare(attrs []attr) {
	for f := range e.attrs {
		list := &e.attrs[f]
		if list.byName == nil {
			list.byName = map[string]*attr{}
		}
		for i := range attrs {
			a := &attrs[i]
			if a.absent[f] {
				continue
			}
			list.byName[a.name] = a
			at, _ := slices.BinarySearch(list.names, a.name)
			list.names = slices.Insert(list.names, at, a.name)
			if a.required {
				list.required = append(list.required, a)
			}
		}
	}
}

func typed(typ valueType, names string) []attr {
	var attrs []attr
	for name := range strings.FieldsSeq(names) {
		attrs = append(attrs, attr{name: name, typ: typ})
	}
	return attrs
}

func text(names string) []attr  { return typed(anyText, names) }
func words(names string) []attr { return typed(word, names) }

func oneOf(name, values string) []attr {
	return []attr{{name: name, typ: choice, values: strings.Fields(values)}}
}

func required(attrs []attr) []attr {
	attrs = slices.Clone(attrs)
	for i := range attrs {
		attrs[i].required = true
	}
	return attrs
}

// only restricts attributes to one form.
func only(f form, groups ...[]attr) []attr {
	attrs := slices.Concat(groups...)
	for i := range attrs {
		attrs[i].absent[1-f] = true
	}
	return attrs
}

func isSpace(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }

func isNameStart(r rune) bool { return r == '_' || r == ':' || unicode.IsLetter(r) }

func isNameChar(r rune) bool {
	return isNameStart(r) || r == '-' || r == '.' || r == '·' || unicode.IsDigit(r) || unicode.IsMark(r)
}

func isWord(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return !isNameChar(r) })
}

// isID reports whether s can be an id. The schema form has no colons in them.
func isID(s string, f form) bool {
	return isWord(s) && strings.IndexFunc(s, isNameStart) == 0 && (f == dtdForm || !strings.Contains(s, ":"))
}

const (
	month   = `(0[1-9]|1[0-2])`
	day     = `(0[1-9]|[12]\d|3[01])`
	oneDate = `-?[012]\d{3}(` + month + day + `|-` + month + `(-` + day + `)?)?`
)

var datePattern = regexp.MustCompile(`^` + oneDate + `(/` + oneDate + `)?$`)

var (
	addressParts = regexp.MustCompile(`^(?:[A-Za-z][A-Za-z0-9+.-]*:|[^:/?#]*(?:[/?#]|$))`)
	hostAndPort  = regexp.MustCompile(`^(?:[^:/?#]+:)?//(?:[^/?#@\[\]]*@)?` +
		`(?:\[[^\]]*\]|[^/?#:@\[\]]*)(?::\d*)?([/?#]|$)`)
	hasHost   = regexp.MustCompile(`^(?:[^:/?#]+:)?//`)
	badEscape = regexp.MustCompile(`%(?:[^0-9A-Fa-f]|.[^0-9A-Fa-f]|.?$)`)
)

// isAddress reports whether s is a URI reference once spaces and other unsafe characters are escaped,
// which is what XML Schema asks of an anyURI.
func isAddress(s string) bool {
	if !addressParts.MatchString(s) || strings.Count(s, "#") > 1 ||
		strings.Contains(s, "%") && badEscape.MatchString(s) {
		return false
	}
	if hasHost.MatchString(s) {
		match := hostAndPort.FindStringSubmatchIndex(s)
		if match == nil {
			return false
		}
		s = s[match[2]:]
	}
	beforeFragment, _, _ := strings.Cut(s, "#")
	return !strings.ContainsAny(beforeFragment, "[]")
}
