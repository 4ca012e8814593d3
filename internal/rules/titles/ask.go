package titles

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

const maxTitle = 8000

func askForTitle(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	if archdesc.Name() != "archdesc" {
		return
	}
	m.Ask(f.Node, finding.Question{
		Key: m.Asker.Key("title", m.UnitKey(archdesc)), Rule: f.Rule.Name, Required: true,
		Text: "The collection has no title. What is it called?", Context: ead.Nearby(archdesc),
		Suggestion: CollectionTitle(m.Prediction, archdesc),
	}, giveTitle(m, archdesc))
}

func giveTitle(m *rule.Mender, unit ead2002.Node) func(string) error {
	return func(answer string) error {
		m.Reserve(unit, "title")
		m.FillIn(unit, "unittitle", answer)
		m.Say("Put in the title that was supplied.")
		return ask.Text(answer, maxTitle)
	}
}

func askForComponentTitle(m *rule.Mender, f *rule.Fault) {
	c := f.Node
	if isMisread(c) || ead.IsEmptyComponent(c) {
		return
	}
	own := finding.Question{
		Key: m.Asker.Key("title", m.UnitKey(c)), Rule: f.Rule.Name, Required: true,
		Text: "This component has neither a title nor a date. What is its title?", Context: ead.Nearby(c),
	}
	if source := componentTitle(c); source.Exists() {
		own.Suggestion = ead.PublicText(source)
		m.Ask(c, own, giveTitle(m, c))
		return
	}
	all := finding.Question{
		Key: m.Asker.Key("titles"), Rule: f.Rule.Name, Context: "The first: " + own.Context,
		Text: "Several components have neither a title nor a date. Each has a row of its own further down. " +
			"Which title should those have that you leave empty there? For example: Untitled",
	}
	m.AskEach(f, own, all, giveTitle(m, c))
}
