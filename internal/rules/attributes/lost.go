package attributes

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Dropped reports that an attribute that says something is dropped.
var Dropped = &rule.Rule{
	Rule: rule.Loss(droppedName, "An attribute that says something is dropped",
		"The importer reads few attributes. This rule reports those that say something which the text does not: "+
			"a label, the kind of a note, a role, an address, a persistent identifier. "+
			`There is one finding for each kind in a file. The JSON report lists every one under "lost_attributes".`,
		"Say it in the text, or have fix keep it in an internal note by answering its question."),
	Message: func(f *rule.Fault) string { return f.Value },
	Find:    findDropped,
	Repair:  &rule.Repair{Ask: askToKeep},
}

const droppedName = "attribute-dropped"

// A Loss is an attribute that says something, and that the importer makes no use of.
type Loss struct {
	Element ead2002.Node
	ead2002.Attr
	class *class
}

// Lost lists the losses of a file, in its order.
func Lost(p *rule.Prediction) []Loss { return rule.Once(p, findLost) }

func findLost(p *rule.Prediction) (lost []Loss) {
	targets := map[string]bool{}
	var candidates []Loss
	for n := range p.Doc.Node(0).Descendants() {
		for a := range n.Attrs() {
			if p.Mapped.Used(a) {
				if a.Name() == "target" {
					targets[strings.TrimSpace(a.Value())] = true
				}
				continue
			}
			c, value := classOf(n.Name(), a.Name()), strings.TrimSpace(a.Value())
			if c != nil && c.says != nil && value != "" && !a.DeclaresNamespace() && c.says(n, value) {
				candidates = append(candidates, Loss{n, a, c})
			}
		}
	}
	for _, loss := range candidates {
		if loss.Name() != "id" || targets[strings.TrimSpace(loss.Value())] {
			lost = append(lost, loss)
		}
	}
	return lost
}

// A kind is an attribute of the elements of one name.
type kind struct{ element, attribute string }

// unexplained holds the losses that no other finding speaks of.
type unexplained struct {
	kinds  []kind
	byKind map[kind][]Loss
}

func findUnexplained(p *rule.Prediction) unexplained {
	u := unexplained{byKind: map[kind][]Loss{}}
	if !p.MakesCollection() || len(Lost(p)) == 0 {
		return u
	}
	reported := map[ead2002.Node]bool{}
	for i := range p.Faults {
		if f := &p.Faults[i]; f.Rule.Severity >= finding.Loss && !ead.IsUnit(f.Node) {
			reported[f.Node] = true
		}
	}
	for _, loss := range Lost(p) {
		n := loss.Element
		if loss.class.what == "" || reported[n] || ead.IsObject(n.Parent()) && reported[n.Parent()] ||
			isOfHeading(loss) || isLostWhole(p, n) {
			continue
		}
		k := kind{n.Name(), loss.Name()}
		if u.byKind[k] == nil {
			u.kinds = append(u.kinds, k)
		}
		u.byKind[k] = append(u.byKind[k], loss)
	}
	return u
}

// isOfHeading reports whether the rules of names and subjects speak of the attribute, and know when it has been kept.
func isOfHeading(loss Loss) bool {
	n := loss.Element
	return (loss.Name() == "authfilenumber" || loss.Name() == "normal") && ead.IsTerm(n) &&
		(n.Ancestor("controlaccess").Exists() || n.Ancestor("origination").Exists())
}

// isLostWhole reports whether an element's words are lost too, or, if it has none, whether it stands where every
// import drops all: the logo on a title page, say.
func isLostWhole(p *rule.Prediction, n ead2002.Node) bool {
	if ead.HasWords(n) {
		return !p.IsKept(n)
	}
	return !ead.FindingAid(n).Exists() || ead.InRepositoryDetails(n) ||
		!ead.IsUnit(n.Parent()) && ead.HasWords(n.Parent()) && !p.IsKept(n.Parent())
}

func findDropped(p *rule.Prediction) (faults []rule.Fault) {
	u := rule.Once(p, findUnexplained)
	for _, k := range u.kinds {
		losses := u.byKind[k]
		first := losses[0]
		message := fmt.Sprintf("The %s %s, in @%s of %s, is dropped", first.class.what, finding.Quote(first.Value()),
			first.QName(), ead.Tag(first.Element))
		if more := len(losses) - 1; more > 0 {
			message += ", with " + describe.Number(more) + " more like it"
		}
		faults = append(faults, rule.Fault{Node: first.Element, Attr: first.Name(), Value: message + "."})
	}
	return faults
}

const (
	keepInNote = "keep in a note"
	leaveOut   = "leave out"
)

// askToKeep asks once for the job, since files from one source have the same attributes.
func askToKeep(m *rule.Mender, f *rule.Fault) {
	k := kind{f.Node.Name(), f.Attr}
	losses := rule.Once(m.Prediction, findUnexplained).byKind[k]
	if !ead.HasPlaceForNote(f.Node) {
		return
	}
	what := losses[0].class.what
	m.Ask(f.Node, finding.Question{
		Key: ask.JobKey("attribute", k.element, k.attribute), Rule: droppedName,
		Text: fmt.Sprintf(`ArchivesSpace has no place for the %s that the files give to "%s" elements. `+
			"Should it be kept in an internal note?", what, k.element),
		Context: describeLoss(losses[0]), Choices: []string{keepInNote, leaveOut},
	}, func(answer string) error {
		choice, err := ask.Choose(answer, keepInNote, leaveOut)
		for _, loss := range losses {
			if choice == keepInNote && !loss.Borrowed() {
				m.StaffNoteOn(loss.Element, prose.Capital(what), describeLoss(loss))
				m.RemoveAttr(loss.Element, loss.QName())
				m.Say("Moved the value of an attribute that the importer drops into an internal note.")
			}
		}
		return err
	})
}

// describeLoss gives the value with the start of the text that it is about.
func describeLoss(loss Loss) string {
	value := prose.OneLine(loss.Value())
	if ead.IsUnit(loss.Element) || !ead.HasWords(loss.Element) {
		return value
	}
	return strings.TrimRight(value, ": ") + ": " + prose.CutToFit(ead.PlainText(loss.Element), 80)
}
