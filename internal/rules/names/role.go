package names

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/labels"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of what a name has to do with the material.
var (
	SourceAsCreator = &rule.Rule{
		Rule: rule.Loss("source-becomes-creator", "A donor or other source is linked as the creator",
			"The importer makes a creator of every name in <origination>, whatever its @label says. ArchivesSpace "+
				`itself exports a donor there, with label="source". No form of EAD makes a link as source.`,
			"Name the source in <acqinfo>, and link the agent as source after the import."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s is marked %s, and will be linked as a creator of %s.",
				ead.Excerpt(f.Node), finding.Quote(f.Value), ead.UnitName(f.Node))
		},
		Find:   onLinks("creator", findSource),
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: moveSourceToNote},
	}

	CreatorAsSubject = &rule.Rule{
		Rule: rule.Loss(creatorAsSubjectName, "A creator among the index terms is linked as a subject",
			"The importer makes a subject of every name in <controlaccess>, even if its @role or its MARC field "+
				"(100, 110, 111, 700, 710 or 711) says that it had a part in making the material.",
			"Move the name into an <origination> in the <did>."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s has %s=%s, and will be linked as a subject of %s.",
				ead.Excerpt(f.Node), f.Attr, finding.Quote(f.Value), ead.UnitName(f.Node))
		},
		Find:   onLinks("subject", findCreator),
		Repair: &rule.Repair{Can: canMakeCreator, Mend: makeCreator, Ask: askIfCreator},
	}

	RoleDropped = &rule.Rule{
		Rule: rule.Loss("role-dropped", "A role that only the label gives, such as photographer, is dropped",
			"The importer does not read the @label of <origination>. It takes the relator from the name's @role.",
			`Give the name the code of its role, as in role="pht".`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s is labelled %s, and will be a creator of %s with no role.",
				ead.Excerpt(f.Node), finding.Quote(f.Other.Value("label")), ead.UnitName(f.Node))
		},
		Find: onLinks("creator", findLabelledRole),
		Repair: &rule.Repair{Mend: func(m *rule.Mender, f *rule.Fault) {
			m.SetAttr(f.Node, "role", f.Value)
			m.Say("Gave the name the code of the role that its label names.")
		}},
	}
)

const (
	creatorAsSubjectName = "creator-becomes-subject"
	relatorList          = "linked_agent_archival_record_relators"
)

// relatorCodes gives the code of a relator by its code or its name, folded.
var relatorCodes = sync.OnceValue(func() map[string]string {
	codes := map[string]string{}
	for _, code := range model.DefaultLists().Values(relatorList) {
		codes[code], codes[prose.Fold(labels.Of(relatorList, code))] = code, code
	}
	return codes
})

// onLinks returns a Find that judges the element of each link in a role. The judge returns no Node for a sound one.
func onLinks(role string, judge func(ead2002.Node, *model.LinkedAgent, *model.Description) rule.Fault,
) func(*rule.Prediction) []rule.Fault {
	return func(p *rule.Prediction) (faults []rule.Fault) {
		for description := range p.Descriptions() {
			for _, link := range description.LinkedAgents {
				if link.Role != role {
					continue
				}
				if f := judge(p.Node(link.Origin), link, description); f.Node.Exists() {
					faults = append(faults, f)
				}
			}
		}
		return faults
	}
}

var (
	// saysSource matches a text that tells how the material came to the archive, and not who made it.
	saysSource = regexp.MustCompile(`(?i)\b(source|donors?|dnr|donated|gift|depositor|dpt|deposited|former owner|` +
		`(purchased|acquired|received|transferred|bought) from|(given|presented|bequeathed) by|bequest|` +
		`fmo|seller|vendor|dealer|donat(eur|rice|ore)|déposant|schenker|donante|doador)\b`)
	saysCreator = regexp.MustCompile(`(?i)\b(creator|cre|author|aut|auteur|autor|producteur|créateur)\b`)
	mainEntry   = regexp.MustCompile(`^\D*1[01][01](\D*$|[^,\d]|\d\d)`)
	addedEntry  = regexp.MustCompile(`^\D*7[01][01]`)
)

// findSource trusts a label of creator over a role of donor: one who made the papers has often given them too.
func findSource(n ead2002.Node, _ *model.LinkedAgent, _ *model.Description) rule.Fault {
	origination := n.Ancestor("origination")
	label, role := origination.Value("label"), n.Value("role")
	switch {
	case origination.Parent().Name() != "did", saysCreator.MatchString(label + " " + role):
	case saysSource.MatchString(label):
		return rule.Fault{Node: n, Other: origination, Value: strings.TrimRight(prose.OneLine(label), ": ")}
	case label == "" && saysSource.MatchString(role) && !mainEntry.MatchString(n.Value("encodinganalog")):
		return rule.Fault{Node: n, Other: origination, Value: prose.OneLine(role)}
	}
	return rule.Fault{}
}

// moveSourceToNote keeps the name from the public unless its agent would have been published.
func moveSourceToNote(m *rule.Mender, f *rule.Fault) {
	n, text := f.Node, ead.PlainText(f.Node)
	var details []string
	if role := prose.OneLine(n.Value("role")); role != "" {
		details = append(details, labels.Of(relatorList, role))
	}
	if id := prose.OneLine(n.Value("authfilenumber")); id != "" {
		details = append(details, id)
	}
	if details != nil {
		text += " (" + strings.Join(details, "; ") + ")"
	}
	place := m.PlaceNear(n)
	place.Name, place.Head = "acqinfo", prose.Capital(labels.Of(relatorList, f.Value))
	place.Internal = place.Internal || n.Value("audience") != "external"
	m.AddNote(place, edit.Element("p", edit.EscapeText(text)))
	if ead.PlainText(f.Other) == ead.PlainText(n) {
		n = f.Other
	}
	m.Remove(n)
	m.SayInferred("Moved the name of a source into a note on the acquisition, so that it is not linked as creator.")
}

func findLabelledRole(n ead2002.Node, link *model.LinkedAgent, _ *model.Description) rule.Fault {
	origination := n.Ancestor("origination")
	label := prose.Fold(origination.Value("label"))
	code := relatorCodes()[label]
	if link.Relator != "" || code == "" || code == label || saysCreator.MatchString(code) && code != "aut" ||
		code == "org" || saysSource.MatchString(origination.Value("label")) || prose.Says(n.Text(), label) {
		return rule.Fault{}
	}
	return rule.Fault{Node: n, Other: origination, Attr: "role", Value: code}
}

// isMaker knows the relators of those who make material, as against those whom it shows, addresses or passes through.
var isMaker = prose.OneOf("arc art aut cmp col com cre ctb ctg drt edt egr ill ive ivr lyr pht prf pro scl trl")

// findCreator passes over a name that is a creator of the record already: it may well be its subject too.
func findCreator(n ead2002.Node, link *model.LinkedAgent, description *model.Description) rule.Fault {
	field := n.Value("encodinganalog")
	f := rule.Fault{Node: n, Attr: "role", Value: link.Relator}
	switch role := prose.Fold(link.Relator); {
	case strings.Contains(role, "subject") || strings.Contains(role, "sujet"):
		return rule.Fault{}
	case saysCreator.MatchString(link.Relator) || isMaker(relatorCodes()[role]):
	case strings.Contains(n.Text(), "--"): // only a subject has subdivisions
		return rule.Fault{}
	case role == "" && (mainEntry.MatchString(field) || addedEntry.MatchString(field)):
		f.Attr, f.Value = "encodinganalog", field
	default:
		return rule.Fault{}
	}
	if slices.ContainsFunc(description.LinkedAgents, func(other *model.LinkedAgent) bool {
		return other.Role == "creator" &&
			prose.SameName(other.Agent.To.Names[0].Primary(), link.Agent.To.Names[0].Primary())
	}) {
		return rule.Fault{}
	}
	return f
}

func isMovable(n ead2002.Node) bool {
	return n.Parent().Name() == "controlaccess" && ead.Unit(n).Child("did").Exists() && !ead.Sensitive(n)
}

// canMakeCreator leaves added entries and lesser roles to a person: many catalogues list correspondents that way. So it
// does a name whose MARC field is one for subjects.
func canMakeCreator(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	plain := saysCreator.MatchString(f.Value) || mainEntry.MatchString(f.Value)
	return rule.AutomaticIf(plain && isMovable(f.Node) && !strings.HasPrefix(f.Node.Value("encodinganalog"), "6"))
}

func makeCreator(m *rule.Mender, f *rule.Fault) {
	m.AddToDid(ead.Unit(f.Node), edit.Element("origination", m.Raw(m.SpanOf(f.Node))))
	m.Cut(f.Node, "")
	m.SayInferred("Moved a name that is marked as a creator from the index terms to the creators.")
}

func askIfCreator(m *rule.Mender, f *rule.Fault) {
	if canMakeCreator(m.Prediction, f) != "" || !isMovable(f.Node) {
		return
	}
	mark, key := "as added entries (MARC 700, 710 or 711)", "added"
	if f.Attr == "role" {
		key = prose.Fold(f.Value)
		mark = "with the role " + finding.Quote(labels.Of(relatorList, f.Value))
	}
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("creator", key), Rule: creatorAsSubjectName,
		Text:    "Some names among the index terms are marked " + mark + ". Should each be a creator or a subject?",
		Context: ead.PlainText(f.Node), Choices: []string{"creator", "subject"},
	}, func(answer string) error {
		choice, err := ask.Choose(answer, "creator", "subject")
		if choice == "creator" {
			makeCreator(m, f)
		}
		return err
	})
}
