// Package references holds the rules of elements that a note only mentions.
package references

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/grammar"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Attached reports that a date or container that a note mentions is attached to the record itself.
var Attached = &rule.Rule{
	Rule: rule.Loss("reference-attached", "A date or container that a note mentions is attached to the record itself",
		"The importer makes a date, extent, container or creator of these elements wherever they stand, "+
			"even in an <archref> to another collection.",
		"Take the tags off inside the note and keep the words. <date> is safe."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The %s %s inside %s will be recorded as belonging to %s.",
			ead.Tag(f.Node), ead.Excerpt(f.Node), ead.Tag(f.Other), ead.UnitName(f.Node))
	},
	Find:   findAttached,
	Repair: &rule.Repair{Can: canDetachReference, Mend: Detach},
}

// canDetachReference leaves alone a date or an extent without which the importer would refuse the record.
func canDetachReference(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	unit := ead.UnitOf(f.Node)
	did := unit.Child("did")
	switch f.Node.Name() {
	case "unitdate":
		return rule.AutomaticIf(ead.HasWords(did.Find("unitdate")) && !did.Find("unitdate").Contains(f.Node) ||
			unit.IsComponent() && ead.HasWords(did.Child("unittitle")))
	case "extent", "physdesc":
		own := unit.IsComponent()
		for physdesc := range ead.Named(did, "physdesc") {
			own = own || ead.CountedExtent(physdesc).Exists()
		}
		return rule.AutomaticIf(own)
	}
	return finding.FixAutomatic
}

// Detach takes off the tags by which the importer would attach an element to its record.
func Detach(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	if around := n.Ancestor("origination"); ead.IsTerm(n) && around.Exists() {
		n = around
	} else if n.Name() == "extent" {
		n = n.Parent()
	}
	m.Say("Took off the tags by which the importer would attach this to the record, and kept the words.")
	switch {
	case n.Name() == "unitdate" && grammar.AllowsChild(n.Parent().Name(), "date") && !ead.FirstElement(n).Exists():
		m.Rename(n, "date")
	case ead.Holds(n, ead.Internal):
		m.MoveToNote(n)
	default:
		var gap string
		before := n.Previous()
		afterWord := ead.IsText(before) && strings.TrimRightFunc(before.Text(), prose.IsAlphanumeric) != before.Text()
		if before.Kind() == ead2002.ElementNode || afterWord {
			gap = " "
		}
		m.Replace(m.SpanOf(n), gap+m.Phrases(n)+m.Comments(n))
	}
}

func findAttached(p *rule.Prediction) (faults []rule.Fault) {
	check := func(origin model.Origin) {
		if around := referenceAround(p.Node(origin)); around.Exists() {
			faults = append(faults, rule.Fault{Node: p.Node(origin), Other: around})
		}
	}
	for description := range p.Descriptions() {
		for _, date := range description.Dates {
			check(date.Origin)
		}
		for _, extent := range description.Extents {
			check(extent.Origin)
		}
		for _, link := range description.LinkedAgents {
			check(link.Origin)
		}
		for _, instance := range description.Instances {
			if instance.SubContainer != nil {
				check(instance.Origin)
			}
		}
	}
	return faults
}

// referenceAround returns the reference or the prose that an element stands in, or the zero Node.
func referenceAround(n ead2002.Node) ead2002.Node {
	for around := n.Parent(); around.Exists(); around = around.Parent() {
		switch around.Name() {
		case "did", "controlaccess", "archdesc":
			return ead2002.Node{}
		case "archref":
			return around
		case "p", "item", "event", "entry":
			if n.Parent().Name() != "origination" && n.Ancestor("controlaccess").Exists() &&
				strings.HasSuffix(n.Name(), "name") {
				return ead2002.Node{} // an access point, whether or not it stands in a paragraph or a list
			}
			return around
		}
	}
	return ead2002.Node{}
}
