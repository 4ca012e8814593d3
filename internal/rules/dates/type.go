package dates

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// UnknownType is the rule date-type.
var UnknownType = &rule.Rule{
	Rule: rule.Blocker("date-type", "A date's @type is not one that the importer knows",
		`The importer takes exactly "inclusive", "bulk" and "single", in small letters, `+
			`and any value that your site has added to its list of date types.`,
		`Write type="inclusive", type="bulk" or type="single", or leave @type out.`),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The date %s of %s has the type %s, which the importer does not know.",
			ead.Excerpt(f.Node), ead.UnitName(f.Node), finding.Quote(f.Value))
	},
	Find:   findUnknownTypes,
	Repair: &rule.Repair{Can: rule.IfInTag, Mend: mendDateType},
}

func mendDateType(m *rule.Mender, f *rule.Fault) {
	kind := suggest.ValueKey(f.Value)
	for _, known := range []string{"bulk", "inclusive", "single"} {
		if strings.HasPrefix(kind, known) && known != f.Value {
			m.SetAttr(f.Node, "type", known)
			m.Say("Wrote the type of the date as the importer knows it.")
			return
		}
	}
	a, _ := ead.Written(f.Node, "type")
	if _, taken := f.Node.Attr("datechar"); taken || kind == "" || f.Node.Borrowed() {
		m.RemoveAttr(f.Node, "type")
		m.Say("Took off a type of date that the importer does not know.")
		return
	}
	m.ReplaceAttr(a, "datechar", a.Value())
	m.Say("Moved a type of date that the importer does not know to @datechar, which it passes over.")
}

// ExplainsAsCrash reports whether an error of validation is a part of the importer's crash on a date's type.
func ExplainsAsCrash(v *model.Violation) bool { return v.Name() == "date_type" }

func findUnknownTypes(p *rule.Prediction) []rule.Fault {
	faults := p.Incidents(mapping.BadDateType)
	if faults == nil {
		return nil
	}
	refused := map[ead2002.Node][]*model.Violation{}
	for _, inspection := range p.Mapped.Inspections {
		for i := range inspection.Violations {
			if v := &inspection.Violations[i]; ExplainsAsCrash(v) {
				refused[p.Node(v.Origin)] = []*model.Violation{v}
			}
		}
	}
	seen := map[string]bool{}
	for i := range faults {
		f := &faults[i]
		f.Attr, f.Value, f.Violations = "type", f.Node.Value("type"), refused[f.Node]
		if !seen[f.Value] { // the importer counts a type against the field once
			f.Crash.RecordType, f.Crash.Field = "date", "date_type"
		}
		seen[f.Value] = f.Value != ""
	}
	return faults
}
