package titles

import (
	"cmp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Untitled reports that a component has neither a title nor a date.
var Untitled = &rule.Rule{
	Rule: rule.Blocker("component-untitled", "A component has neither a title nor a date",
		"A component needs a <unittitle> or a <unitdate>. A <head>, a <unitid> or a container does not count.",
		"Give its <did> a <unittitle> or a <unitdate>, or remove the component if it is empty."),
	Message: func(f *rule.Fault) string {
		if !ead.FirstFilled(f.Node.Child("did"), "unittitle").Exists() {
			if name := ead.SubjectName(f.Node); strings.Contains(name, `"`) {
				return name + " has neither a title nor a date."
			}
			return "This component has neither a title nor a date."
		}
		return ead.SubjectName(f.Node) +
			" ends up with neither a title nor a date, as the importer misreads it. See the other findings here."
	},
	Refusals: rule.Refused(model.NoTitleOrDate),
	Repair:   &rule.Repair{Ask: askForComponentTitle, Can: canTitleComponent, Mend: titleComponent},
}

// componentTitle returns the heading or the identifier that can serve as a component's title, or the zero node.
func componentTitle(c ead2002.Node) ead2002.Node {
	did := c.Child("did")
	return cmp.Or(ead.FirstWorded(c, "head", c), ead.FirstWorded(did, "head", c), ead.FirstWorded(did, "unitid", c))
}

// isMisread reports whether a component has the title or date that the importer misses, through a fault of its own.
func isMisread(c ead2002.Node) bool {
	did := c.Child("did")
	return ead.HasWords(did.Child("unittitle")) || ead.HasWords(did.Child("unitdate"))
}

func canTitleComponent(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticOrPlaceholder(isMisread(f.Node) || componentTitle(f.Node).Exists() ||
		ead.IsEmptyComponent(f.Node))
}

func titleComponent(m *rule.Mender, f *rule.Fault) {
	c := f.Node
	m.Reserve(c, "title")
	switch source := componentTitle(c); {
	case isMisread(c):
	case source.Name() == "head" && !ead.Holds(source, ead.Internal):
		m.Remove(source)
		m.FillIn(c, "unittitle", ead.PlainText(source))
		if ead.Hidden(source) && c.Value("audience") != "internal" {
			m.SetAttr(c, "audience", "internal")
		}
		m.SayInferred("Made the component's heading its title.")
	case source.Exists():
		m.FillIn(c, "unittitle", ead.PublicText(source))
		m.SayInferred("Gave the component its identifier or heading as its title.")
	case ead.IsEmptyComponent(c):
		removeComponent(m, c)
	default:
		m.FillIn(c, "unittitle", m.Placeholders.Title)
		m.SayInvented("Invented a title for the component.")
	}
}

func removeComponent(m *rule.Mender, c ead2002.Node) {
	m.Remove(c)
	// EAD allows a table heading only where components follow it.
	before, after := ead.ElementBeside(c, ead2002.Node.Previous), ead.ElementBeside(c, ead2002.Node.Next)
	if before.Name() == "thead" && !after.IsComponent() && ead.HasPlaceForNote(before) {
		m.MoveToNote(before)
	}
	m.Say("Removed a component with nothing in it.")
}
