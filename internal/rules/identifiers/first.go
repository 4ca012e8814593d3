package identifiers

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// WrongFirst reports that a former number or a system's address becomes the identifier.
var WrongFirst = &rule.Rule{
	Rule: rule.Loss(wrongFirstName, "A former number or a system's address becomes the identifier",
		"The importer takes the first <unitid> for the identifier, whatever its @type or @label says. That may be a "+
			"former number, or the address that an ArchivesSpace export gives each record.",
		"Put the current call number first. From ArchivesSpace, export without URIs."),
	Message: func(f *rule.Fault) string {
		message := fmt.Sprintf("%s is marked %s, and will be the identifier of %s",
			ead.Excerpt(f.Node), finding.Quote(f.Value), ead.UnitName(f.Node))
		if f.Other.Exists() {
			message += " in place of " + ead.Excerpt(f.Other)
		}
		return message + "."
	},
	Find:   findWrongFirst,
	Repair: &rule.Repair{Can: canPutRightFirst, Mend: putRightFirst, Ask: askForCallNumber},
}

const wrongFirstName = "identifier-wrong-kind"

var (
	marksFormer = regexp.MustCompile(`(?i)\b(former|old|previous|obsolete|legacy|superseded|alternat\w+|ancien\w*|` +
		`alt|alte|altsignatur\w*|früher\w*|oud|oude|vorig\w*|antigu[ao]|anterior|vecchi[ao]|precedente)\b`)
	marksSystem = regexp.MustCompile(`(?i)^(aspace uri|archivists toolkit database.*|ur[il]|handle|uuid|guid)$`)
	// marksOther matches the numbers that are current, and yet are no call numbers.
	marksOther = regexp.MustCompile(`(?i)^ark|\b(accession\w*|acc|isbn|issn|standard|oclc|bib\w*|irn|doi|barcode)\b`)
)

// marks holds the type or label of a <unitid> that each of the patterns matches, or "".
type marks struct{ former, system, other string }

// knownMarks holds the marks of each type and label so far. A file has few, on thousands of identifiers.
type knownMarks map[[2]string]marks

func (known knownMarks) of(unitid ead2002.Node) marks {
	texts := [2]string{unitid.Value("type"), unitid.Value("label")}
	found, ok := known[texts]
	if !ok {
		found = marks{matching(texts, marksFormer), matching(texts, marksSystem), matching(texts, marksOther)}
		known[texts] = found
	}
	return found
}

func matching(texts [2]string, pattern *regexp.Regexp) string {
	for _, text := range texts {
		mark := strings.TrimRight(prose.OneLine(text), ": ")
		if mark != "" && pattern.MatchString(strings.ReplaceAll(mark, "_", " ")) {
			return mark
		}
	}
	return ""
}

func isARK(unitid ead2002.Node) bool {
	kind := unitid.Value("type")
	return kind == "ark" || kind == "ark-superseded"
}

// findWrongFirst lets a former number pass on a component that has no other, and leaves internal ones to their rule.
func findWrongFirst(p *rule.Prediction) (faults []rule.Fault) {
	known := knownMarks{}
	for did := range p.Doc.Node(0).Descendants() {
		if did.Name() != "did" || !ead.IsUnit(did.Parent()) {
			continue
		}
		first, current := firstAndCurrent(did, known)
		if first == current || ead.Internal(first) || !p.IsKept(first) {
			continue
		}
		mark := known.of(first).system
		if mark == "" && (current.Exists() || !did.Parent().IsComponent()) {
			mark = known.of(first).former
		}
		if mark != "" {
			faults = append(faults, rule.Fault{Node: first, Other: current, Value: mark})
		}
	}
	return faults
}

// firstAndCurrent returns the <unitid> that the importer takes, and the first that may be a current call number.
func firstAndCurrent(did ead2002.Node, known knownMarks) (first, current ead2002.Node) {
	for n := range ead.Named(did, "unitid") {
		if n.Blank() || isARK(n) {
			continue
		}
		if !first.Exists() {
			first = n
		}
		if known.of(n) == (marks{}) && !ead.Internal(n) {
			return first, n
		}
	}
	return first, ead2002.Node{}
}

func canPutRightFirst(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	if !f.Other.Exists() {
		return rule.AutomaticIf(ead.Unit(f.Node).IsComponent() && ead.HasPlaceForNote(f.Node))
	}
	return rule.AutomaticIf(ead.Unit(f.Node).IsComponent() ||
		prose.MostImported(f.Other.Text()) <= prose.MaxIdentifier && !ead.FirstElement(f.Other).Exists())
}

func putRightFirst(m *rule.Mender, f *rule.Fault) {
	if !f.Other.Exists() {
		m.StaffNoteOn(f.Node, "Identifiers in other systems", f.Value+": "+ead.PlainText(f.Node))
		m.Remove(f.Node)
		m.SayInferred("Moved a system's identifier into an internal note, so that it is not shown as a call number.")
		return
	}
	first, current := m.SpanOf(f.Node), m.SpanOf(f.Other)
	m.Replace(first, m.Raw(current))
	m.Replace(current, m.Raw(first))
	m.SayInferred("Put the current call number first, so that it becomes the identifier.")
}

func askForCallNumber(m *rule.Mender, f *rule.Fault) {
	if canPutRightFirst(m.Prediction, f) != "" || ead.Unit(f.Node).IsComponent() {
		return
	}
	old := ead.PlainText(f.Node)
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("callnumber", old), Rule: wrongFirstName, Context: f.Value + ": " + old,
		Text: "The collection's first identifier is not marked as its current one. What is its call number?",
	}, func(answer string) error {
		if err := ask.Text(answer, prose.MaxIdentifier); err != nil || answer == old {
			return err
		}
		m.InsertBefore(f.Node, edit.Element("unitid", edit.EscapeText(answer)))
		m.Say("Put the call number that was given first.")
		return nil
	})
}
