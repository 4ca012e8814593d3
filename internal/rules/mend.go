package rules

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/publishing"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/structure"
	"github.com/aspace-preflight/preflight/internal/rules/syntax"
)

// Mend drafts and commits the repairs of one round: those of the first stage that has any to make.
func Mend(m *rule.Mender) {
	if m.Doc.Encoding.Doubtful || m.Doc.Encoding.Actual != "UTF-8" && m.Off[syntax.NotUTF8.Name] {
		return // edits are made to the text as UTF-8
	}
	r := round{Mender: m, endedEarly: map[ead2002.Node]bool{}}
	for stage := rule.Syntax; stage <= rule.Content && !m.Changed(); stage++ {
		r.mendStage(stage)
	}
	if !m.Changed() {
		m.SpellOutEntities()
	}
}

type round struct {
	*rule.Mender
	// endedEarly holds the elements that the importer ends too soon, and that are to stay so. What seems to be a fault
	// inside one may be none.
	endedEarly map[ead2002.Node]bool
}

var withRepair = WithRepair()

func (r *round) mendStage(stage rule.Stage) {
	if stage == rule.Content {
		r.UnlinkLostTargets()
	}
	for i := range r.Faults {
		if repair := r.Faults[i].Rule.Repair; repair != nil && repair.Stage == stage {
			r.mend(&r.Faults[i])
		}
	}
	if r.Mapped == nil {
		return
	}
	for _, swept := range withRepair {
		if repair := swept.Repair; repair.Stage == stage && repair.Sweep != nil && !r.Off[swept.Name] {
			r.NextFault()
			repair.Sweep(r.Mender)
			r.Discard()
		}
	}
}

// mend makes one repair, if the options allow it.
func (r *round) mend(f *rule.Fault) {
	if r.Off[f.Rule.Name] || r.mayPublish(f) {
		if f.Rule == structure.ClosedEarly {
			r.endedEarly[f.Other] = true
		}
		return
	}
	if f.Problem == nil && r.Gone(f.Node) || f.Rule.Repair.Stage == rule.Content && r.liesInEndedEarly(f.Node) {
		return
	}
	repair := f.Rule.Repair
	r.NextFault()
	if r.try(repair.Ask, f) {
		return
	}
	mends := r.Mends(f)
	if mends == finding.FixAutomatic {
		r.try(repair.Mend, f)
		return
	}
	if r.Infer && r.try(repair.Infer, f) {
		return
	}
	if mends == finding.FixPlaceholder && r.Invent {
		r.try(repair.Mend, f)
	}
}

// try runs one function of a repair, and reports whether that deals with the fault.
func (r *round) try(draft func(*rule.Mender, *rule.Fault), f *rule.Fault) bool {
	if draft == nil {
		return false
	}
	r.About(f.Node)
	draft(r.Mender, f)
	if f.Problem == nil && f.Node.Borrowed() && (len(r.Drafted()) > 0 || r.DraftedNote()) {
		r.WaitForEntities()
	}
	return r.Commit(f.Rule.Name, f.Span().Start)
}

// mayPublish reports whether a repair would rescue internal words while nothing keeps them from being published.
func (r *round) mayPublish(f *rule.Fault) bool {
	if f.Rule.Severity != finding.Loss || !r.Off[publishing.InternalPublished.Name] {
		return false
	}
	return ead.Hidden(f.Node) || f.Rule == structure.ClosedEarly && ead.Holds(f.Other, ead.Internal)
}

func (r *round) liesInEndedEarly(n ead2002.Node) bool {
	for ; len(r.endedEarly) > 0 && n.Exists(); n = n.Parent() {
		if r.endedEarly[n] {
			return true
		}
	}
	return false
}
