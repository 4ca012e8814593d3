package extents

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing is the rule extent-missing.
var Missing = &rule.Rule{
	Rule: rule.Blocker("extent-missing", "The collection has no extent that the importer can read",
		`A resource needs an extent. The importer makes one only of an <extent> directly inside <physdesc> whose `+
			`text is a number, a space and a unit, as in "2.5 linear feet". `+
			"The number may hold only digits and a decimal point. @unit is not read.",
		"Give the collection's <did> an extent such as <physdesc><extent>2.5 linear feet</extent></physdesc>."),
	Point: unreadExtent,
	Message: func(f *rule.Fault) string {
		switch n := unreadExtent(f); n.Name() {
		case "extent":
			return fmt.Sprintf("The collection's extent %s is not a number in digits, a space and a unit, "+
				"so it does not count as one.", ead.Excerpt(n))
		case "physdesc":
			return fmt.Sprintf("The collection has no extent: %s is not in an <extent> directly inside <physdesc>.",
				ead.Excerpt(n))
		}
		return "The collection has no extent."
	},
	Refusals: rule.Missing("extents"),
	Repair:   &rule.Repair{Can: canSupplyExtent, Mend: supplyExtent},
}

// unreadExtent returns what was meant as the collection's extent, if anything was.
func unreadExtent(f *rule.Fault) ead2002.Node {
	for physdesc := range f.Node.Elements() {
		if extent := ead.FirstFilled(physdesc, "extent"); physdesc.Name() == "physdesc" && extent.Exists() {
			return extent
		}
	}
	return ead.FirstFilled(f.Node, "physdesc")
}

// extentMarkup writes a quantity. The importer makes the container summary of any <extent> after the first.
func extentMarkup(q quantity) string {
	if q.summary == "" {
		return edit.Element("extent", edit.EscapeText(q.String()))
	}
	return edit.Element("extent", edit.EscapeText(q.String())) + " " + edit.Element("extent",
		edit.EscapeText(q.summary))
}

// QuantityOf reads an <extent>, a <physfacet> or a text. A bare number takes its unit from an attribute or the next
// element.
func QuantityOf(n ead2002.Node) (quantity, bool) {
	unit := cmp.Or(strings.TrimSpace(n.Value("unit")), strings.TrimSpace(n.Value("type")),
		strings.Trim(n.Value("label"), ": "))
	if next := ead.ElementBeside(n, ead2002.Node.Next); unit == "" && IsUnitName(ead.PlainText(next)) {
		unit = strings.TrimRight(ead.PlainText(next), ".")
	}
	return readQuantity(ead.PlainText(n), unit)
}

// extentSource returns the first public part of a collection's physical description that states an amount.
func extentSource(archdesc ead2002.Node) (ead2002.Node, quantity) {
	for _, name := range []string{"extent", "", "physfacet"} {
		for physdesc := range ead.Named(archdesc.Child("did"), "physdesc") {
			if !ead.VisibleFrom(physdesc, archdesc) || ead.Holds(physdesc, ead.Internal) {
				continue
			}
			for part := range ead.Within(physdesc, nil) {
				if part.Name() != name || name == "" && (!ead.IsText(part) || part.Parent() != physdesc) {
					continue
				}
				if q, ok := QuantityOf(part); ok {
					return part, q
				}
			}
		}
	}
	return ead2002.Node{}, quantity{}
}

func canSupplyExtent(p *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.FromFile(func(_ *rule.Prediction, archdesc ead2002.Node) string {
		_, q := extentSource(archdesc)
		return q.number
	})(p, f)
}

func supplyExtent(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	source, q := extentSource(archdesc)
	if !source.Exists() {
		m.AddToDid(archdesc, edit.Element("physdesc", edit.Element("extent", edit.EscapeText(m.Placeholders.Extent))))
		m.SayInvented("Invented an extent for the collection.")
		return
	}
	Restate(m, source, q)
}

// Restate has the importer read a quantity from a part of a <physdesc>. The original stays wherever the wording
// changes.
func Restate(m *rule.Mender, source ead2002.Node, q quantity) {
	physdesc := source.Ancestor("physdesc")
	m.Reserve(physdesc, "parts")
	m.About(physdesc)
	m.Say("Wrote the extent as a number and a unit, which is the form that the importer reads.")
	switch plain := source.Limit() <= source.Index()+2 && source.Parent() == physdesc; {
	case ead.IsText(source):
		m.Replace(m.Trimmed(m.SpanOf(source)), extentMarkup(q))
	case source.Name() == "extent" && plain && q.summary != ead.PlainText(source):
		m.SetContent(source, edit.EscapeText(q.String()))
		if q.summary != "" {
			m.Insert(m.SpanOf(source).End, " "+edit.Element("extent", edit.EscapeText(q.summary)))
		}
	default:
		for source.Parent() != physdesc {
			source = source.Parent()
		}
		m.Insert(m.SpanOf(source).Start,
			edit.Element("extent", edit.EscapeText(q.String()))+cmp.Or(m.Indent(source), " "))
	}
}
