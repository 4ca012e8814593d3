package grammar

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// Validate returns the violations of every <ead> in a document, in document order, in time linear in its size.
// A wrapper around them is not looked at. A document that could not be read to its end has no violations,
// as nothing can be said of what it lacks.
func Validate(doc *ead2002.Document) (violations []Violation) {
	Report(doc, func(v Violation) { violations = append(violations, v) })
	slices.SortStableFunc(violations, func(a, b Violation) int { return cmp.Compare(a.Node.Index(), b.Node.Index()) })
	return violations
}

// Report is like [Validate], but hands over each violation as it is found, in no particular order.
func Report(doc *ead2002.Document, found func(Violation)) {
	if !doc.Complete() {
		return
	}
	v := validator{found: found, doc: doc, holds: map[*model]string{}}
	for i := 1; i < doc.Len(); i++ {
		if n := doc.Node(i); n.Kind() == ead2002.ElementNode && strings.EqualFold(n.Name(), "ead") {
			v.findingAid(n)
			i = n.Limit() - 1
		}
	}
}

type validator struct {
	doc      *ead2002.Document
	holds    map[*model]string // what model.holds has returned
	entities *entities         // read when first needed
	found    func(Violation)

	// Of the finding aid in hand:
	form      form
	namespace string
	ids       map[string]ead2002.Node
	refs      []reference
}

func (v *validator) report(kind Kind, n ead2002.Node, name, format string, args ...any) {
	v.found(Violation{kind, n, name, fmt.Sprintf(format, args...)})
}

func (v *validator) findingAid(ead ead2002.Node) {
	v.form, v.namespace, v.ids, v.refs = schemaForm, ead.Namespace(), map[string]ead2002.Node{}, nil
	switch v.namespace {
	case "":
		v.form = dtdForm
	case ead2002.Namespace:
	default:
		v.report(WrongNamespace, ead, "", "<%s> is in the namespace %s. EAD 2002 allows %q, or no namespace.",
			ead.QName(), finding.Quote(v.namespace), ead2002.Namespace)
	}
	if ead.Name() != "ead" {
		v.report(UnknownElement, ead, "", "EAD 2002 has no element <%s>.%s", ead.QName(), hintFor(ead.Name()))
		return
	}
	v.element(ead, elements["ead"])
	v.resolveReferences()
}

func (v *validator) element(n ead2002.Node, e *element) {
	v.attributes(n, &e.attrs[v.form])
	c := cursor{parent: n, model: e.content, state: start}
	for child := range n.Children() {
		switch child.Kind() {
		case ead2002.TextNode:
			v.text(child, &c)
		case ead2002.ElementNode:
			v.child(child, &c)
		}
	}
	if c.state&c.final == 0 && !c.holdsStray {
		for _, step := range c.route(c.state, c.final) {
			if step&c.present() == 0 { // else it is there, and was reported as out of order
				v.missing(&c, step)
			}
		}
	}
}

// A cursor is the progress through one element's children.
type cursor struct {
	*model
	parent     ead2002.Node
	state      placeSet
	last       ead2002.Node // the last child that fitted
	all        placeSet     // see present
	holdsStray bool         // it holds text where elements belong, which is the likely cause of any lack
}

// present returns the places that some child could take.
func (c *cursor) present() placeSet {
	if c.all == 0 {
		c.all = start
		for child := range c.parent.Elements() {
			c.all |= c.places[child.Name()]
		}
	}
	return c.all
}

func (v *validator) canHold(m *model) string {
	if _, ok := v.holds[m]; !ok {
		v.holds[m] = m.holds()
	}
	return v.holds[m]
}

func (v *validator) text(n ead2002.Node, c *cursor) {
	switch {
	case c.text:
	case !n.Blank():
		c.holdsStray = true
		v.report(TextNotAllowed, n, "", "The text %s cannot stand directly in <%s>, which can hold %s.",
			finding.Quote(n.Text()), c.parent.Name(), v.canHold(c.model))
	case len(c.places) == 0:
		v.report(TextNotAllowed, n, "", "<%[1]s> has to be empty, even of spaces and line breaks: write <%[1]s/>.",
			c.parent.Name())
	}
}

func (v *validator) child(n ead2002.Node, c *cursor) {
	name := n.Name()
	e, places := elements[name], c.places[name]
	switch {
	case e == nil:
		v.report(UnknownElement, n, "", "EAD 2002 has no element <%s>.%s <%s> can hold %s.",
			n.QName(), hintFor(name), c.parent.Name(), v.canHold(c.model))
		v.insideUnknown(n)
		return
	case n.Namespace() != c.parent.Namespace() && n.Namespace() != v.namespace:
		v.report(WrongNamespace, n, "", "<%s> is in %s, but the finding aid is in %s.",
			n.QName(), namespaceName(n.Namespace()), namespaceName(v.namespace))
	}
	switch next := c.after(c.state) & places; {
	case next != 0:
		c.state, c.last = next, n
	case places == 0:
		v.report(ElementNotAllowed, n, "", "<%s> is not allowed in <%s>, which can hold %s.",
			name, c.parent.Name(), v.canHold(c.model))
	default:
		v.misplaced(n, c, places)
	}
	v.element(n, e)
}

func namespaceName(namespace string) string {
	if namespace == "" {
		return "no namespace"
	}
	return "the namespace " + finding.Quote(namespace)
}

// insideUnknown checks the EAD elements that an unknown one holds, each by itself.
func (v *validator) insideUnknown(n ead2002.Node) {
	for child := range n.Elements() {
		if e := elements[child.Name()]; e != nil && child.Namespace() == v.namespace {
			v.element(child, e)
		} else {
			v.insideUnknown(child)
		}
	}
}

// misplaced handles a child that its parent can hold, but not next. Either something that has to come first is
// absent altogether, or the child is out of order.
func (v *validator) misplaced(n ead2002.Node, c *cursor, places placeSet) {
	if steps := c.route(c.state, places); steps != nil {
		skipped := steps[:len(steps)-1]
		if !slices.ContainsFunc(skipped, func(step placeSet) bool { return step&c.present() != 0 }) {
			for _, step := range skipped {
				v.missing(c, step)
			}
			c.state, c.last = steps[len(steps)-1], n
			return
		}
	}
	where := "come first"
	if c.last.Name() == n.Name() {
		where = "be repeated"
	} else if c.last.Exists() {
		where = "follow <" + c.last.Name() + ">"
	}
	v.report(ElementOutOfOrder, n, "", "<%s> cannot %s in <%s>. %s",
		n.Name(), where, c.parent.Name(), c.expects(c.state))
}

func (v *validator) missing(c *cursor, places placeSet) {
	names := c.namesAt(places)
	if len(names) == 1 {
		v.report(ElementMissing, c.parent, names[0], "<%s> lacks the <%s> that it has to hold.",
			c.parent.Name(), names[0])
		return
	}
	v.report(ElementMissing, c.parent, "", "<%s> is incomplete: it has to hold one of %s.",
		c.parent.Name(), tags(names))
}
