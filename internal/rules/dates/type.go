package dates

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// UnknownType reports that a date's @type is not one that the importer knows.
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

// typeNames gives the words that files use for each type of date.
var typeNames = map[string][]string{
	"bulk": {"bulk", "predominant", "predominantly", "predominate", "predom", "majority", "mostly", "mainly", "chiefly",
		"main", "principal", "primarily"},
	"inclusive": {"inclusive", "incl", "range", "span", "covering", "extreme", "extremes", "outside"},
	"single":    {"single"},
}

// typeMeant returns the type that a value is another word for, or "". It also reports whether it is that very word.
func typeMeant(value string) (kind string, same bool) {
	word := strings.NewReplacer("dates", "", "date", "").Replace(suggest.ValueKey(value))
	for kind, names := range typeNames {
		if slices.Contains(names, word) || suggest.Misspelt(word, names[:1]) != "" && word[0] == kind[0] {
			return kind, word == kind
		}
	}
	// The words of other languages are those of a date's text.
	if reading, ok := datetext.Read(value + " 2000"); ok && reading.Bulk {
		return "bulk", false
	}
	return "", false
}

func mendDateType(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	kind, same := typeMeant(f.Value)
	if said, ok := datetext.Read(ead.PlainText(n)); ok && said.Bulk && kind == "" {
		kind = "bulk"
	}
	if kind != "" && kind != f.Value {
		m.SetAttr(n, "type", kind)
		m.Say("Wrote the type of the date as the importer knows it.")
		if !same {
			m.SayInferred("Gave the date the type that its own means.")
		}
		return
	}
	written, _ := ead.Written(n, "type")
	vague, _ := datetext.Read(f.Value + " 2000")
	switch {
	case !prose.HasWords(f.Value) || n.Borrowed() || prose.SameName(f.Value, n.Value("datechar")):
		m.RemoveAttr(n, "type")
		m.Say("Took off a type of date that says nothing.")
	case vague.Certainty != "" && !ead.HasAttr(n, "certainty"):
		m.ReplaceAttr(written, "certainty", string(vague.Certainty))
		m.SayInferred("Moved a type of date that says how exact it is to @certainty.")
	case ead.HasAttr(n, "datechar"):
		m.RemoveAttr(n, "type")
		m.StaffNoteOn(n, "Type of date", ead.PlainText(n)+": "+f.Value)
		m.SayInferred("Moved a type of date that the importer does not know into an internal note.")
	default:
		m.ReplaceAttr(written, "datechar", written.Value())
		m.SayInferred("Moved a type of date that the importer does not know to @datechar. " +
			"It imports as a date of creation.")
	}
}

// ExplainsAsCrash reports whether an error of validation is a part of the importer's crash on a date's type.
func ExplainsAsCrash(v *model.Violation) bool { return v.Name() == "date_type" }

// findUnusableTypes serves the releases that take any word, and refuse only a type that cannot be stored.
func findUnusableTypes(p *rule.Prediction) (faults []rule.Fault) {
	for _, inspection := range p.Mapped.Inspections {
		for i := range inspection.Violations {
			if v := &inspection.Violations[i]; ExplainsAsCrash(v) {
				faults = append(faults, rule.Fault{
					Node: p.Node(v.Origin), Attr: "type", Value: v.Value, Violations: []*model.Violation{v},
				})
			}
		}
	}
	return faults
}

func findUnknownTypes(p *rule.Prediction) []rule.Fault {
	if p.Target.Release.AnyDateType {
		return findUnusableTypes(p)
	}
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
