package publishing

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// TitlePageNote reports that a list on the title page becomes a published note of the collection.
var TitlePageNote = &rule.Rule{
	Rule: rule.Warning(titlePageName, "A list on the title page becomes a published note of the collection",
		"The importer means to pass over the title page, but does so only as far as the first end tag. A list after "+
			"that, often of addresses or of who encoded the file, becomes the collection's first general note.",
		`Put audience="internal" on the list, or take it out.`),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The %s on the title page that begins %s will be a published note of the collection.",
			ead.Tag(f.Node), ead.Excerpt(f.Node))
	},
	Find: findTitlePageNotes,
	Repair: &rule.Repair{
		Can:   func(*rule.Prediction, *rule.Fault) finding.Fix { return finding.FixInfer },
		Infer: hideTitlePageNote, Ask: askAboutTitlePage,
	},
}

const titlePageName = "title-page-published"

func findTitlePageNotes(p *rule.Prediction) (faults []rule.Fault) {
	for resource := range rule.Records[*model.Resource](p) {
		for _, note := range resource.Notes {
			n := p.Node(note.Common().Origin)
			if n.Ancestor("titlepage").Exists() && p.IsPublic(n) && !ead.Hidden(n) {
				faults = append(faults, rule.Fault{Node: n, Attr: "audience"})
			}
		}
	}
	return faults
}

func hideTitlePageNote(m *rule.Mender, f *rule.Fault) {
	m.SetAttr(f.Node, "audience", "internal")
	m.SayInferred("Marked a list on the title page as internal, so that it is not a public note of the collection.")
}

func askAboutTitlePage(m *rule.Mender, f *rule.Fault) {
	const publish, hide = "publish", "for staff only"
	m.Ask(f.Node, finding.Question{
		Key: ask.JobKey("titlepage"), Rule: titlePageName, Suggestion: hide, Choices: []string{publish, hide},
		Text:    "Lists on title pages become general notes of their collections. Should they be published?",
		Context: prose.CutToFit(ead.PlainText(f.Node), 200),
	}, func(answer string) error {
		choice, err := ask.Choose(answer, publish, hide)
		if choice == hide {
			hideTitlePageNote(m, f)
		}
		return err
	})
}
