package names

import (
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of the form in which a name or a subject is stored.
var (
	NormalDropped = &rule.Rule{
		Rule: rule.Loss(normalDroppedName, "The authorized form of a name or subject is dropped",
			"The importer takes the text of a name or a subject for its heading, and does not read @normal.",
			"Write the authorized form as the text."),
		Message: func(f *rule.Fault) string {
			if f.Node.Blank() {
				return fmt.Sprintf("The name %s stands only in @normal, and is dropped.", finding.Quote(f.Value))
			}
			return fmt.Sprintf("The heading will be %s. Its authorized form %s is dropped.",
				ead.Excerpt(f.Node), finding.Quote(f.Value))
		},
		Find:   findDroppedForms,
		Repair: &rule.Repair{Can: canUseNormal, Mend: useNormal, Ask: askForHeading},
	}

	Cut = &rule.Rule{
		Rule: rule.Loss(cutName, "A long name is cut in lists and exports",
			"ArchivesSpace stores the name whole, but shows and exports its sort name, which has 255 characters.",
			"Shorten the name, and put the rest in a note. If it is several names, give each its own element."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The name %s will be shown and exported without its end, %s.",
				ead.Excerpt(f.Node), finding.Quote(string([]rune(f.Value)[prose.MaxField:])))
		},
		Find:   findLongNames,
		Repair: &rule.Repair{Ask: askForShortName},
	}
)

const normalDroppedName, cutName = "normal-form-dropped", "name-cut"

// headings yields the element of each name and subject that a record links to, with the text that is stored.
func headings(p *rule.Prediction) iter.Seq2[ead2002.Node, string] {
	return func(yield func(ead2002.Node, string) bool) {
		for description := range p.Descriptions() {
			for _, link := range description.LinkedAgents {
				if !yield(p.Node(link.Origin), link.Agent.To.Names[0].Primary()) {
					return
				}
			}
			for _, link := range description.Subjects {
				if !yield(p.Node(link.Origin), link.To.Terms[0].Term) {
					return
				}
			}
		}
	}
}

func findDroppedForms(p *rule.Prediction) (faults []rule.Fault) {
	check := func(n ead2002.Node) {
		normal := prose.OneLine(n.Value("normal"))
		if prose.HasWords(normal) && !prose.Says(norm.NFC.String(n.Text()), norm.NFC.String(normal)) {
			faults = append(faults, rule.Fault{Node: n, Attr: "normal", Value: normal})
		}
	}
	for n := range headings(p) {
		if !n.Blank() {
			check(n)
		}
	}
	for n := range p.Doc.Node(0).Descendants() {
		switch n.Name() {
		case "persname", "famname", "corpname":
			if parent := n.Parent().Name(); n.Blank() && (parent == "origination" || parent == "controlaccess") {
				check(n)
			}
		}
	}
	return faults
}

// canUseNormal asks that the authorized form has every word of the text, so that it is surely the fuller of the two.
func canUseNormal(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	inNormal := map[string]bool{}
	for word := range prose.Words(strings.ToLower(f.Value)) {
		inNormal[word] = true
	}
	for word := range prose.Words(strings.ToLower(f.Node.Text())) {
		if !inNormal[word] {
			return ""
		}
	}
	return rule.AutomaticIf(isPlainHeading(f.Node) && prose.ImportedLength(f.Value) <= prose.MaxField &&
		!strings.Contains(f.Value, "<"))
}

// isPlainHeading is false of a name in a sentence, which another form would spoil, and of one with tags in it.
func isPlainHeading(n ead2002.Node) bool {
	return !ead.FirstElement(n).Exists() && !ead.HasLooseText(n.Parent())
}

func useNormal(m *rule.Mender, f *rule.Fault) {
	m.SetContent(f.Node, edit.EscapeText(f.Value))
	m.SayInferred("Wrote the authorized form of a name or subject as its text.")
}

func askForHeading(m *rule.Mender, f *rule.Fault) {
	if canUseNormal(m.Prediction, f) != "" || !isPlainHeading(f.Node) || !ead.HasPlaceForNote(f.Node) {
		return
	}
	const authorized, written = "the authorized form", "the text"
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("heading", f.Node.Name()), Rule: normalDroppedName,
		Text: "Some names or subjects have an authorized form that differs from their text. " +
			"Which should be the heading? The other is kept in an internal note.",
		Context:    "Text: " + ead.PlainText(f.Node) + ". Authorized form: " + f.Value,
		Suggestion: authorized, Choices: []string{authorized, written},
	}, func(answer string) error {
		choice, err := ask.Choose(answer, authorized, written)
		if err != nil {
			return err
		}
		m.StaffNoteOn(f.Node, "Other forms of headings", ead.PlainText(f.Node)+": "+f.Value)
		if choice == authorized && prose.ImportedLength(f.Value) <= prose.MaxField {
			m.SetContent(f.Node, edit.EscapeText(f.Value))
		} else {
			m.RemoveAttr(f.Node, "normal")
		}
		m.Say("Made one form of a name or subject its heading, and kept the other in an internal note.")
		return nil
	})
}

// findLongNames passes over persons, whose names the importer refuses at that length.
func findLongNames(p *rule.Prediction) (faults []rule.Fault) {
	for agent := range rule.Records[*model.Agent](p) {
		name := agent.Names[0].Primary()
		if agent.Type != model.AgentPerson && utf8.RuneCountInString(name) > prose.MaxField {
			faults = append(faults, rule.Fault{Node: p.Node(agent.Origin), Value: name})
		}
	}
	return faults
}

func askForShortName(m *rule.Mender, f *rule.Fault) {
	askForName(m, f, finding.Question{
		Key: m.Asker.Key("name", ask.Digest(f.Value)), Rule: cutName, Context: ead.PlainText(f.Node),
		Text: "ArchivesSpace shows only the first 255 characters of this name. What shorter name should it have?",
	})
}

func askForName(m *rule.Mender, f *rule.Fault, q finding.Question) {
	if ead.HasPlaceForNote(f.Node) {
		m.Ask(f.Node, q, func(answer string) error { return rename(m, f.Node, answer) })
	}
}

// rename replaces a name by an answer. What the answer does not repeat is kept in a note.
func rename(m *rule.Mender, name ead2002.Node, answer string) error {
	text := ead.PlainText(name)
	if err := ask.Text(answer, prose.MaxField); err != nil || answer == text {
		return err
	}
	if !prose.Says(answer, text) {
		m.StaffNoteOn(name, "Other forms of headings", answer+": "+text)
	}
	m.SetContent(name, edit.EscapeText(answer))
	m.Say("Wrote the name that was given.")
	return nil
}
