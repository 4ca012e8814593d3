package house

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
)

// Needs wants each of the named elements as a child.
func Needs(names ...string) Check {
	return func(e Element) {
		for _, name := range names {
			if !e.Child(name).Exists() {
				e.Failf("%s has no <%s>.", e.Label(), name)
			}
		}
	}
}

// NeedsAny wants an element at one of the paths. The message calls it what.
func NeedsAny(paths, what string) Check {
	return func(e Element) {
		if !e.Has(paths) {
			e.Failf("%s has no %s.", e.Label(), what)
		}
	}
}

// NeedsText wants an element with text at one of the paths. The message calls it what.
func NeedsText(paths, what string) Check {
	return func(e Element) {
		switch {
		case e.HasText(paths):
		case e.Has(paths):
			e.Failf("%s has only an empty %s.", e.Label(), what)
		default:
			e.Failf("%s has no %s.", e.Label(), what)
		}
	}
}

// NotEmpty wants text in the element itself.
func NotEmpty(e Element) {
	if e.Blank() {
		e.Failf("<%s> is empty.", e.Name())
	}
}

// NeedsAttr wants an attribute, whatever it holds.
func NeedsAttr(name string) Check {
	return func(e Element) {
		if _, found := e.Attr(name); !found {
			e.Failf("%s has no @%s.", e.Label(), name)
		}
	}
}

// NeedsValue wants an attribute that is not blank.
func NeedsValue(name string) Check {
	return func(e Element) {
		if e.Trimmed(name) == "" {
			e.Failf("%s has %s.", e.Label(), e.Describe(name))
		}
	}
}

// OneOf wants an attribute with exactly one of the values.
func OneOf(name string, values ...string) Check {
	return func(e Element) {
		if !slices.Contains(values, e.Value(name)) {
			e.Failf("%s has %s: it should be %s.", e.Label(), e.Describe(name), Alternatives(values))
		}
	}
}

// Label names e in a message: its tag, with a unit's title, or with its text if it holds no elements.
func (e Element) Label() string {
	named := e.Node
	switch {
	case e.IsComponent():
		named = e.Child("did").Child("unittitle")
	case e.Name() == "did":
		named = e.Child("unittitle")
	default:
		for range e.Elements() {
			return "<" + e.Name() + ">"
		}
	}
	if !named.Exists() || named.Blank() {
		return "<" + e.Name() + ">"
	}
	return "<" + e.Name() + "> " + finding.Quote(named.Text())
}

// Describe says what e has for an attribute, to follow the word "has".
func (e Element) Describe(attribute string) string {
	a, found := e.Attr(attribute)
	switch {
	case !found:
		return "no @" + attribute
	case e.Trimmed(attribute) == "":
		return "an empty @" + attribute
	}
	return "@" + attribute + " " + Exactly(a.Value())
}

// Exactly quotes a value that failed an exact comparison, and mentions the spaces that quoting hides.
func Exactly(value string) string {
	if value != strings.Join(strings.Fields(value), " ") {
		return finding.Quote(value) + " (with stray spaces or line breaks)"
	}
	return finding.Quote(value)
}

// Alternatives lists values in full, as in: "a", "b" or "c".
func Alternatives(values []string) string {
	quoted := make([]string, len(values))
	for i, value := range values {
		quoted[i] = `"` + value + `"`
	}
	return prose.Alternatives(quoted)
}
