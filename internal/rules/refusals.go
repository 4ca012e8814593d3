package rules

import (
	"slices"

	"github.com/aspace-preflight/preflight/internal/rules/dates"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/structure"
	"github.com/aspace-preflight/preflight/model"
)

// byRefusal gives the rule for each description of an error of validation.
var byRefusal = func() map[rule.Refusal]*rule.Rule {
	index := map[rule.Refusal]*rule.Rule{}
	for _, r := range ofImport {
		for _, refusal := range r.Refusals {
			index[refusal] = r
		}
	}
	return index
}()

// ruleFor returns the rule that describes an error most closely.
func ruleFor(v *model.Violation, element string) *rule.Rule {
	for _, refusal := range [...]rule.Refusal{
		{Kind: v.Fault, Element: element},
		{Kind: v.Fault, Field: v.Name(), Record: v.Record.RecordType()},
		{Kind: v.Fault, Field: v.Name()},
		{Kind: v.Fault},
	} {
		if r := byRefusal[refusal]; r != nil {
			return r
		}
	}
	return structure.RecordInvalid
}

// addRefusals turns the errors of one record into faults of the file. Those of one rule at one element are one fault.
func addRefusals(p *rule.Prediction, violations []model.Violation) {
	const reach = 8 // the errors of one element come together
	first := len(p.Faults)
	for i := range violations {
		v := &violations[i]
		if v.Fault == model.FourByteCharacter && p.Target.UTF8MB4 || dates.ExplainsAsCrash(v) ||
			!p.Target.Release.Refuses(v) {
			continue
		}
		f := rule.Fault{Other: p.Node(v.Other), Value: v.Value, Violations: []*model.Violation{v}}
		f.Node, f.Attr = p.Place(v.Record, v.Origin, v.Target, v.Name())
		f.Rule = ruleFor(v, f.Node.Name())
		if f.Rule.Adjust != nil {
			f.Rule.Adjust(&f)
		}
		recent := p.Faults[max(first, len(p.Faults)-reach):]
		same := slices.IndexFunc(recent, func(earlier rule.Fault) bool {
			return earlier.Rule == f.Rule && earlier.Node == f.Node && (earlier.Attr == f.Attr || !f.Rule.EachAttr)
		})
		if same >= 0 {
			recent[same].Violations = append(recent[same].Violations, v)
		} else {
			p.Faults = append(p.Faults, f)
		}
	}
}
