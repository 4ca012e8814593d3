package values

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/dates"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of empty values.
var (
	ElementEmpty = &rule.Rule{
		Rule: rule.Blocker("element-empty", "A note, date, subject or identifier has nothing in it",
			"The importer passes over an element only if it has no attributes and no elements in it. Of any other it "+
				"makes a note, date, subject or external id, which ArchivesSpace then refuses for being empty. A "+
				"heading alone does not fill a note.",
			"Fill the element in, or remove it."),
		Message: func(f *rule.Fault) string {
			if head := f.Node.Child("head"); !head.Blank() {
				return fmt.Sprintf("The %s of %s has the heading %s and no text.",
					ead.Tag(f.Node), ead.UnitName(f.Node), ead.Excerpt(head))
			}
			if normal := f.Node.Value("normal"); normal != "" && f.Node.Name() == "unitdate" {
				return fmt.Sprintf("The date of %s has no text, and the importer cannot read its @normal, %s.",
					ead.UnitName(f.Node), finding.Quote(normal))
			}
			if f.Node.Name() == "physdesc" && !f.Node.Blank() {
				return fmt.Sprintf("The <physdesc> of %s holds an element with nothing in it.", ead.UnitName(f.Node))
			}
			return fmt.Sprintf("This %s of %s is empty.", ead.Tag(f.Node), ead.UnitName(f.Node))
		},
		Refusals: append(rule.Missing("content", "term", "external_id"),
			rule.Refused(model.EmptyDate, model.NoSubnote)...),
		Repair: &rule.Repair{Mend: mendEmpty},
	}

	AttributeEmpty = &rule.Rule{
		Rule: rule.Blocker("attribute-empty", `An attribute is there but empty, as in source=""`,
			"Where @source, @langcode or the @type of a <unitid> is absent, the importer supplies a value or does "+
				"without. Where it is empty, ArchivesSpace refuses the record.",
			"Fill the attribute in, or remove it."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s in %s is empty.", ValueName(f), ead.UnitName(f.Node))
		},
		Refusals: rule.Missing("source", "language", "finding_aid_language", "finding_aid_script"),
		EachAttr: true,
		Repair:   &rule.Repair{Can: rule.IfInTag, Mend: dropEmptyAttribute},
	}
)

// ValueName names the value at fault: the @level of "Letters".
func ValueName(f *rule.Fault) string {
	if f.Attr != "" {
		return fmt.Sprintf("The @%s of this %s", f.Attr, ead.Tag(f.Node))
	}
	return fmt.Sprintf("The %s of %s", ead.Tag(f.Node), ead.UnitName(f.Node))
}

func mendEmpty(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	normal, head := prose.OneLine(n.Value("normal")), n.Child("head")
	m.Say(edit.RemovedEmpty)
	switch {
	case n.Name() == "unitdate" && !ead.HasSubstance(n) && !dates.RepeatsNormal("", normal):
		dates.MendNormal(m, f)
	case ead.IsTerm(n) && !ead.HasSubstance(n) && prose.HasWords(normal):
		m.SetContent(n, edit.EscapeText(normal))
		m.Say("Gave an empty term the words of its @normal.")
	case ead.IsTerm(n) && !ead.HasSubstance(n) && prose.HasWords(n.Value("authfilenumber")):
		m.StaffNoteOn(n, "Authority identifiers", prose.OneLine(n.Value("authfilenumber")))
		m.Remove(n)
		m.Say("Moved the authority id of a term that has no words into an internal note.")
	case !ead.HasSubstance(n):
		m.RemoveEmpty(n)
	case n.Name() == "physdesc":
		for part := range n.Elements() {
			if part.Blank() && part.Name() != "lb" {
				m.MoveToNote(part)
			}
		}
	case ead.HasSubstance(head) && !hasSubstanceBeside(head):
		mendLoneHeading(m, n)
	case ead.HasSubstance(head): // the rest is in elements that the importer takes no text from
		headingAsText(m, n)
		m.SayInferred("Made the heading of a note its text, as the importer finds no other in it.")
	default:
		m.MoveToNote(n)
		m.Say("Moved words in which the importer finds no text into a note.")
	}
}

func dropEmptyAttribute(m *rule.Mender, f *rule.Fault) {
	m.RemoveAttr(f.Node, f.Attr)
	m.Say("Took off an empty attribute.")
}
