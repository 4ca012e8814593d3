package names

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of what is lost where ArchivesSpace takes a name or a term for an earlier one. [FindMerged] finds them all.
// A fault's Other is the earlier element, and its Value the message.
var (
	NamesakesMerged = &rule.Rule{
		Rule: rule.Loss(namesakesName, "Two agents with one name become one, though their authority ids differ",
			"ArchivesSpace tells agents apart by their name, source and rules, across the files of a job too. "+
				"It keeps the first one's authority id.",
			"If they are two, add dates or a qualifier to one name. If they are one, correct the id."),
		Message: worded,
		Repair:  &rule.Repair{Ask: askForQualifier, Sweep: applyQualifiers},
	}

	AuthorityIDLost = &rule.Rule{
		Rule: rule.Loss(authorityLostName, "An authority id is lost, because the name comes first without it",
			"ArchivesSpace makes an agent of the first mention of a name, and links later ones to it as it is. "+
				"That holds across the files of a job.",
			"Put the @authfilenumber on the first mention too, or import the file that has it first."),
		Message: worded,
		Repair:  &rule.Repair{Can: canCopyAuthorityID, Mend: copyAuthorityID, Sweep: applyAuthorityIDs},
	}

	PublicationLost = &rule.Rule{
		Rule: rule.Loss(publicationName, "The first mention of a name decides whether it is published",
			`An agent is published only if its first mention in the job has audience="external". `+
				"What later ones say is passed over.",
			"Give every mention of the name the same @audience."),
		Message: worded,
		Repair: &rule.Repair{
			Can: canAgreeOnAudience, Mend: agreeOnAudience, Ask: askIfPublished, Sweep: applyPublication,
		},
	}

	SpellingReplaced = &rule.Rule{
		Rule: rule.Loss(spellingName, "A subject takes the spelling of an earlier one",
			"The database takes terms of one type that differ only in letter case or accents for the same, whatever "+
				"their source. All get the spelling that comes first in the job.",
			"If they are one term, write the first as you want it. If they are two, add a qualifier to one."),
		Message: worded,
		Repair:  &rule.Repair{Ask: askForSpelling, Sweep: applySpellings},
	}
)

const (
	namesakesName     = "namesakes-merged"
	authorityLostName = "authority-id-lost"
	publicationName   = "agent-publication-lost"
	spellingName      = "subject-spelling-replaced"
)

func worded(f *rule.Fault) string { return f.Value }

// FindMerged saves the file's agents and subjects in the importer's order, and returns what is lost by that.
func FindMerged(p *rule.Prediction) (faults []rule.Fault) {
	var saved Saved
	for _, record := range p.Mapped.Records {
		for _, later := range MentionsIn(record) {
			n := p.Node(later.Origin)
			later.Internal = ead.Hidden(n)
			first, rules := saved.Save(&later)
			for _, broken := range rules {
				f := rule.Fault{Rule: broken, Node: n, Other: p.Node(first.Origin)}
				switch broken {
				case AuthorityIDShared: // which validation has found
					continue
				case Merged:
					f.Attr, f.Value = "authfilenumber", later.AuthorityID
				default:
					f.Value = Explain(broken, first, &later, fmt.Sprintf("at line %d", ead.Line(f.Other)))
				}
				faults = append(faults, f)
			}
		}
	}
	return faults
}

func askForQualifier(m *rule.Mender, f *rule.Fault) {
	name, id := ead.PlainText(f.Node), f.Node.Value("authfilenumber")
	askForName(m, f, finding.Question{
		Key: m.Asker.Key("namesake", name, id), Rule: namesakesName,
		Text: fmt.Sprintf("Two agents are called %s, and would become one. What name, with dates or a qualifier, "+
			"should the one with the authority id %s have?", finding.Quote(name), finding.Quote(id)),
		Context: "The other has the authority id " + f.Other.Value("authfilenumber"),
	})
}

// authorityIDs holds the different ids of each name of a file, and the different names of each id.
type authorityIDs map[string][]string

func findAuthorityIDs(p *rule.Prediction) authorityIDs {
	index := authorityIDs{}
	add := func(key, value string) {
		if len(index[key]) < 2 && !slices.Contains(index[key], value) {
			index[key] = append(index[key], value)
		}
	}
	for agent := range rule.Records[*model.Agent](p) {
		if id := model.CollationKey(agent.Names[0].Common().AuthorityID); id != "" {
			n := p.Node(agent.Origin)
			add(nameKey(n), id)
			add(id, nameKey(n))
		}
	}
	return index
}

func nameKey(n ead2002.Node) string { return ead.Tag(n) + ead.PlainText(n) }

// canCopyAuthorityID asks that the name has no other id in the file, and the id no other name.
func canCopyAuthorityID(p *rule.Prediction, f *rule.Fault) finding.Fix {
	index, id := rule.Once(p, findAuthorityIDs), model.CollationKey(f.Node.Value("authfilenumber"))
	return rule.AutomaticIf(len(index[nameKey(f.Node)]) == 1 && len(index[id]) == 1 && !ead.Hidden(f.Node))
}

func copyAuthorityID(m *rule.Mender, f *rule.Fault) {
	if m.Reserve(f.Other, "authfilenumber") {
		m.SetAttr(f.Other, "authfilenumber", f.Node.Value("authfilenumber"))
		m.SayInferred("Copied the authority id of a name to its first mention, which is the one that is stored.")
	}
}

// internalNames holds the names that are marked internal anywhere in a file.
type internalNames map[string]bool

func findInternalNames(p *rule.Prediction) internalNames {
	names := internalNames{}
	for agent := range rule.Records[*model.Agent](p) {
		if n := p.Node(agent.Origin); ead.Hidden(n) {
			names[nameKey(n)] = true
		}
	}
	return names
}

// canAgreeOnAudience is true where a name is marked for the public in one place, and internal in none.
func canAgreeOnAudience(p *rule.Prediction, f *rule.Fault) finding.Fix {
	internal := rule.Once(p, findInternalNames)
	return rule.AutomaticIf(!internal[nameKey(f.Node)] && nameKey(f.Node) == nameKey(f.Other))
}

func agreeOnAudience(m *rule.Mender, f *rule.Fault) {
	if m.Reserve(f.Other, "audience") {
		m.SetAttr(f.Other, "audience", "external")
		m.SayInferred("Marked the first mention of a name for the public, as a later one is.")
	}
}

func askIfPublished(m *rule.Mender, f *rule.Fault) {
	if canAgreeOnAudience(m.Prediction, f) != "" {
		return
	}
	name := ead.PlainText(f.Node)
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("publish", name), Rule: publicationName, Choices: []string{ask.Yes, ask.No},
		Text: fmt.Sprintf("%s is marked for the public in one place, and not in another. Publish it?",
			finding.Quote(name)),
		Suggestion: ask.No,
	}, func(answer string) error { return publish(m, answer, f.Other, f.Node) })
}

// publish marks the mentions of a name for the public, or takes that mark off, as a person has answered.
func publish(m *rule.Mender, answer string, mentions ...ead2002.Node) error {
	choice, err := ask.Choose(answer, ask.Yes, ask.No)
	for _, n := range mentions {
		switch external := n.Value("audience") == "external"; {
		case choice == ask.Yes && !external:
			m.SetAttr(n, "audience", "external")
		case choice == ask.No && external:
			m.RemoveAttr(n, "audience")
		}
	}
	m.Say("Made the mentions of a name agree on whether it is published.")
	return err
}

// askForSpelling takes another spelling of the term for both, and any other answer for the later one alone.
func askForSpelling(m *rule.Mender, f *rule.Fault) {
	first, later := ead.PlainText(f.Other), ead.PlainText(f.Node)
	if ead.FirstElement(f.Node).Exists() || ead.FirstElement(f.Other).Exists() {
		return
	}
	m.Ask(f.Node, finding.Question{
		Key: ask.JobKey("spelling", f.Node.Name(), model.CollationKey(later)), Rule: spellingName,
		Text: fmt.Sprintf("%s and %s will be one term. How should it be spelt? If they are two, write the second "+
			"with a qualifier.", finding.Quote(first), finding.Quote(later)),
		Suggestion: first, Choices: []string{first, later},
	}, func(answer string) error {
		if err := ask.Text(answer, prose.MaxField); err != nil {
			return err
		}
		if answer != first && model.CollationKey(answer) == model.CollationKey(first) {
			m.SetContent(f.Other, edit.EscapeText(answer))
		}
		if answer != later {
			m.SetContent(f.Node, edit.EscapeText(answer))
		}
		m.Say("Wrote the term as it was given.")
		return nil
	})
}
