package syntax

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// TrailingText reports that something stands after the end of the finding aid.
var TrailingText = &rule.Rule{
	Rule: rule.Blocker("xml-trailing-text", "Something stands after the end of the finding aid",
		"Only comments may follow the last end tag. Two finding aids pasted into one file are a common cause.",
		"Remove what follows the last end tag, or move it to a file of its own."),
	Message: problemMessage,
	Find:    rule.OnProblem(ead2002.TextAfterRoot),
	Repair:  &rule.Repair{Stage: rule.Syntax, Can: canDropTrailer, Mend: dropTrailer, Ask: askAboutTrailer},
}

// canDropTrailer leaves words after the last end tag to a person: they may be description, or a second finding aid.
func canDropTrailer(p *rule.Prediction, f *rule.Fault) finding.Fix {
	return rule.AutomaticIf(!prose.HasWords(p.Doc.Source[f.Problem.Span.Start:]))
}

func dropTrailer(m *rule.Mender, f *rule.Fault) {
	m.Replace(m.Trimmed(f.Problem.Span), "")
	m.Say("Removed stray characters after the last end tag.")
}

const (
	keepInNote = "keep in an internal note"
	leaveOut   = "leave out"
)

// askAboutTrailer does not offer to put a second finding aid away: that needs a file of its own.
func askAboutTrailer(m *rule.Mender, f *rule.Fault) {
	rest := m.Trimmed(finding.Span{Start: f.Problem.Span.Start, End: len(m.Doc.Source)})
	did, source := m.Doc.Root().Child("archdesc").Child("did"), m.Raw(rest)
	if !prose.HasWords(source) || !did.Exists() || strings.Contains(source, "<archdesc") {
		return
	}
	words := prose.WithoutTags(source)
	m.Ask(did, finding.Question{
		Key: m.Asker.Key("trailer", words), Rule: f.Rule.Name, Required: true,
		Text: "Some text stands after the end of the finding aid, where the importer stops. It may be left over " +
			"from editing. Should it be kept in an internal note, or left out?",
		Context: describe.Shorten(words, prose.MaxField), Suggestion: keepInNote,
		Choices: []string{keepInNote, leaveOut},
	}, func(answer string) error {
		choice, err := ask.Choose(answer, keepInNote, leaveOut)
		m.Replace(rest, edit.Comment(source))
		m.Say("Made a comment of the text after the last end tag.")
		if choice == keepInNote && prose.HasWords(words) {
			m.StaffNoteOn(did, "Text after the end of the finding aid", words)
			m.Say("Moved the text after the last end tag into an internal note.")
		}
		return err
	})
}
