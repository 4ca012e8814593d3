package dates

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing reports that the collection has no date.
var Missing = &rule.Rule{
	Rule: rule.Blocker("date-missing", "The collection has no date",
		"A resource needs at least one date, from a <unitdate> of its own. Those of its components do not count.",
		`Give the collection's <did> a <unitdate>, if only "undated".`),
	Message:  func(*rule.Fault) string { return "The collection has no date." },
	Refusals: rule.Missing("dates"),
	Repair:   &rule.Repair{Can: rule.FromFile(settledDates), Mend: supplyDate, Ask: askForDate},
}

// settledDates returns the years that a collection's title and components agree on, or "".
func settledDates(p *rule.Prediction, archdesc ead2002.Node) string {
	if s := surveyOf(p, archdesc); s.doubt() == "" {
		return s.years()
	}
	return ""
}

func supplyDate(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	s := surveyOf(m.Prediction, archdesc)
	if s.doubt() != "" {
		m.AddToDid(archdesc, edit.Element("unitdate", edit.EscapeText(m.Placeholders.Date)))
		m.SayInvented("Invented a date for the collection.")
		return
	}
	reading := datetext.Reading{Begin: datetext.Date{Year: s.first.year}, End: datetext.Date{Year: s.last.year}}
	if s.first.vague || s.last.vague {
		reading.Certainty = datetext.Approximate
	}
	m.AddToDid(archdesc, newDate(m, s.years(), reading))
	m.SayInferred("Gave the collection the years that its title or its components have.")
}

// newDate returns the markup of a date.
func newDate(m *rule.Mender, text string, reading datetext.Reading) string {
	var attrs string
	if normal := reading.Normal(); normal != "" {
		attrs = edit.Attribute("normal", normal)
	}
	for _, a := range qualities(m, reading) {
		attrs += edit.Attribute(a.name, a.value)
	}
	return "<unitdate" + attrs + ">" + edit.EscapeText(text) + "</unitdate>"
}

func askForDate(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	if archdesc.Name() != "archdesc" {
		return
	}
	s := surveyOf(m.Prediction, archdesc)
	question := finding.Question{
		Key: m.Asker.Key("date", m.UnitKey(archdesc)), Rule: f.Rule.Name, Required: true,
		Text:    `What are the dates of the collection? Write them as "1900-1950" or "circa 1920", or write "undated".`,
		Context: s.doubt(), Suggestion: s.years(),
	}
	if question.Suggestion != "" {
		question.Context = prose.OneLine("The dates in the file come to " + s.years() + ". " + s.doubt())
	}
	m.Ask(archdesc, question, func(answer string) error {
		if err := ask.Text(answer, prose.MaxField); err != nil {
			return err
		}
		reading, err := readAnswer(m, answer)
		if err != nil && !otherEra.MatchString(answer) { // such a date can only be text
			return err
		}
		m.AddToDid(archdesc, newDate(m, prose.OneLine(answer), reading))
		m.Say("Gave the collection the dates that were answered.")
		return nil
	})
}
