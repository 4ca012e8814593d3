// Package structure holds the rules of where elements stand, and of files that are no EAD 2002.
package structure

import (
	"fmt"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
)

// Rules of empty elements that confuse the importer.
var (
	LeftOpen = &rule.Rule{
		Rule: rule.Blocker("element-left-open", "The importer misses the end of an empty element",
			"If an element with nothing in it is the last thing inside another of the same name, "+
				"the importer takes the two for one, loses count, and crashes further on.",
			"Remove the empty element."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The importer misses the end of this %s in %s, and crashes further on.",
				ead.Tag(f.Node), ead.UnitName(f.Node.Parent()))
		},
		Find:   rule.OnIncident(mapping.LeftOpen),
		Repair: &rule.Repair{Stage: rule.Structure, Can: canDropLeftOpen, Mend: dropLeftOpen},
	}

	ClosedEarly = &rule.Rule{
		Rule: rule.Loss("closed-early", "A blank element makes the importer end a record or note too soon",
			"If the first thing in a component, note, list or <controlaccess> is an element that holds only a space, "+
				"the importer takes its end for the end of both. What follows goes to the record further out, or "+
				"nowhere.",
			"Remove the blank element."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("This blank %s makes the importer end the %s of %s here, before the rest of it.",
				ead.Tag(f.Node), ead.Tag(f.Other), ead.UnitName(f.Node))
		},
		Loses:  func(f *rule.Fault) ead2002.Node { return f.Other },
		Find:   rule.OnIncident(mapping.ClosedEarly),
		Repair: &rule.Repair{Stage: rule.Structure, Mend: dropBlank},
	}
)

// dropBlank mends an element that holds only white space. Where it has to stay, it is left with nothing at all in it.
func dropBlank(m *rule.Mender, f *rule.Fault) {
	m.Remove(f.Node)
	m.Say("Removed a blank element, at which the importer would end the record or note around it.")
}

func canDropLeftOpen(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(!ead.HasSubstance(f.Node))
}

func dropLeftOpen(m *rule.Mender, f *rule.Fault) {
	m.Remove(f.Node)
	m.Say(edit.RemovedEmpty)
}
