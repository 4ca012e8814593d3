package names

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of markup in the fields that hold plain text.
var (
	TagsStored = &rule.Rule{
		Rule: rule.Loss("tags-in-field", "Tags become part of a name, a subject or an identifier",
			"These fields hold plain text, and the importer puts the tags into them as they are written. "+
				"Staff see the tags, the name sorts by them, and it matches no other form of itself.",
			"Take the tags out, and keep the words."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("This %s of %s will be stored as %s.",
				ead.Tag(f.Node), ead.UnitName(f.Node), finding.Quote(f.Value))
		},
		Find:   findStoredTags,
		Repair: &rule.Repair{Can: canDropTags, Mend: dropTags},
	}

	AmpersandStored = &rule.Rule{
		Rule: rule.Warning(ampersandName, `An "&" in a name, a subject or an identifier is stored as "&amp;"`,
			"The importer escapes every ampersand, even in the fields that hold plain text. Staff see the escape, "+
				`and the name does not match one that was typed with "&". No form of EAD avoids this.`,
			`Correct it in ArchivesSpace after the import, or write "and".`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s will be stored as %s.", ead.Excerpt(f.Node), finding.Quote(f.Value))
		},
		Find:   findStoredAmpersands,
		Repair: &rule.Repair{Ask: askForAnd},
	}
)

const ampersandName = "ampersand-in-field"

// plainFields holds the element and the stored text of each heading and identifier that has a tag or an ampersand.
type plainFields []rule.Fault

func findPlainFields(p *rule.Prediction) (fields plainFields) {
	check := func(n ead2002.Node, stored string) {
		if strings.ContainsAny(stored, "<&") && n.Exists() {
			fields = append(fields, rule.Fault{Node: n, Value: stored})
		}
	}
	for n, stored := range headings(p) {
		check(n, stored)
	}
	for resource := range rule.Records[*model.Resource](p) {
		origin, _ := p.Mapped.Source(&resource.ID0)
		check(p.Node(origin), resource.ID0)
	}
	for c := range rule.Records[*model.Component](p) {
		if c.ComponentID != "" {
			check(ead.FirstFilled(p.Node(c.Origin).Child("did"), "unitid"), c.ComponentID)
		}
	}
	return fields
}

func findStoredTags(p *rule.Prediction) (faults []rule.Fault) {
	for _, f := range rule.Once(p, findPlainFields) {
		if ead.FirstElement(f.Node).Exists() && ead.HasWords(f.Node) {
			faults = append(faults, f)
		}
	}
	return faults
}

func findStoredAmpersands(p *rule.Prediction) (faults []rule.Fault) {
	for _, f := range rule.Once(p, findPlainFields) {
		if !ead.FirstElement(f.Node).Exists() && strings.Contains(f.Value, "&amp;") {
			faults = append(faults, f)
		}
	}
	return faults
}

// canDropTags leaves cross-references to a person, and internal words to their own rule.
func canDropTags(_ *rule.Prediction, f *rule.Fault) finding.Fix {
	for n := range f.Node.Descendants() {
		if ead.Internal(n) || ead.HasAttr(n, "target") || ead.HasAttr(n, "id") ||
			ead.HasAttr(n, "entityref") || ead.MakesRecord(n) || ead.IsText(n) && strings.Contains(n.Text(), "<") {
			return ""
		}
	}
	return rule.AutomaticIf(ead.HasPlaceForNote(f.Node))
}

// dropTags puts punctuation between parts that only their tags kept apart, as in the Archives Hub's names and subjects.
func dropTags(m *rule.Mender, f *rule.Fault) {
	joint := " "
	switch name := f.Node.Name(); {
	case name == "corpname":
		joint = ". "
	case name == "persname" || name == "famname":
		joint = ", "
	case name != "unitid" && name != "title":
		joint = " -- "
	}
	m.Say("Took the tags out of a field that holds plain text.")
	text, afterPart := "", false
	for child := range f.Node.Children() {
		isPart := child.Name() == "subarea" || child.Name() == "emph" && ead.HasAttr(child, "altrender")
		words := child.Text()
		switch {
		case child.Kind() == ead2002.CommentNode || child.Kind() == ead2002.InstructionNode:
			continue
		case child.Name() == "lb":
			words = " "
		case isPart && (afterPart || child.Name() == "subarea") && endsInWord(text):
			text = strings.TrimSpace(text) + joint
			m.SayInferred("Took the tags out of a heading, and put punctuation between its parts.")
		case isPart && text != "":
			text += " "
		}
		text += words
		afterPart = isPart || afterPart && strings.TrimSpace(words) == ""
	}
	m.SetContent(f.Node, edit.EscapeText(prose.OneLine(text)))
	for n := range f.Node.Descendants() {
		if address := ead.LinkValue(n, "href"); address != "" {
			m.NoteOn(f.Node, "Link", edit.Element("p", edit.EscapeText(prose.OneLine(text)+": "+address)))
		}
	}
}

func endsInWord(text string) bool {
	runes := []rune(strings.TrimSpace(text))
	return len(runes) > 0 && (prose.IsAlphanumeric(runes[len(runes)-1]) || runes[len(runes)-1] == ')')
}

// askForAnd leaves identifiers alone: another spelling would be another identifier.
func askForAnd(m *rule.Mender, f *rule.Fault) {
	text := ead.PlainText(f.Node)
	if f.Node.Name() == "unitid" || !strings.Contains(text, " & ") {
		return
	}
	const keep, spell = "keep &", `write "and"`
	m.Ask(f.Node, finding.Question{
		Key: ask.JobKey("ampersand"), Rule: ampersandName, Context: text, Choices: []string{keep, spell},
		Text: `An "&" in a name or subject is stored as "&amp;", to be corrected after the import. ` +
			`Should it be kept, or written "and"?`,
	}, func(answer string) error {
		choice, err := ask.Choose(answer, keep, spell)
		if spelt := strings.ReplaceAll(text, " & ", " and "); choice == spell {
			m.SetContent(f.Node, edit.EscapeText(spelt))
			m.Say(`Wrote "and" for "&".`)
		}
		return err
	})
}
