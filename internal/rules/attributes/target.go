package attributes

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// TargetLost reports that a cross-reference will lead nowhere. A fault's Other is the component or note that could have
// the id instead.
var TargetLost = &rule.Rule{
	Rule: rule.Loss("link-target-lost", "A cross-reference will lead nowhere",
		"The importer keeps the @id of a component and of a note, but not that of a title, a heading or a paragraph. "+
			"A <ref> or <ptr> that points to one is stored, and has no target.",
		"Move the @id to the component or the note."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("A link points to the id %s of this %s of %s, which is dropped.",
			finding.Quote(f.Value), ead.Tag(f.Node), ead.UnitName(f.Node))
	},
	Find:   findLostTargets,
	Repair: &rule.Repair{Can: canMoveTarget, Mend: moveTarget},
}

func findLostTargets(p *rule.Prediction) (faults []rule.Fault) {
	for _, loss := range Lost(p) {
		if n := loss.Element; loss.Name() == "id" && p.IsKept(n) {
			holder := ead.Outermost(n.Parent(), ead.IsNote)
			if !holder.Exists() && (n == ead.Unit(n) || ead.Outermost(n, isDid).Exists()) {
				holder = ead.Unit(n)
			}
			faults = append(faults, rule.Fault{Node: n, Other: holder, Attr: loss.QName(), Value: loss.Value()})
		}
	}
	return faults
}

func canMoveTarget(p *rule.Prediction, f *rule.Fault) finding.Fix {
	own, hasOwn := f.Other.Attr("id")
	if !f.Other.Exists() || f.Other.Name() == "archdesc" || hasOwn && !prose.IsToken(own.Value()) {
		return ""
	}
	return rule.IfInTag(p, f)
}

func moveTarget(m *rule.Mender, f *rule.Fault) {
	id := strings.TrimSpace(f.Value)
	m.Reserve(f.Other, "id")
	if !ead.HasAttr(f.Other, "id") {
		m.RemoveAttr(f.Node, f.Attr)
		m.SetAttr(f.Other, "id", id)
		m.Say("Moved the id that a link points to onto the component or note, where it is kept.")
	} else {
		for _, link := range m.Referrers(id) {
			if ead.HasAttr(link, "target") {
				m.SetAttr(link, "target", f.Other.Value("id"))
			}
		}
		m.Say("Pointed the links at the component or note, whose id is kept.")
	}
	if ead.IsNote(f.Other) && (f.Node.Name() != "head" || f.Node.Parent() != f.Other) {
		m.SayInferred("Made a link lead to the top of a note. The place inside it that it led to is not kept.")
	}
}
