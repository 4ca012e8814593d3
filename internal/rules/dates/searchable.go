package dates

import (
	"fmt"
	"iter"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/datetext"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

const normalMissing = "normal-missing"

// NormalMissing reports that dates have a year but no @normal. A file has one fault of it at most, whose Value is the
// number of dates.
var NormalMissing = &rule.Rule{
	Rule: rule.Advice(normalMissing, "Dates have a year but no @normal",
		"The importer takes the beginning and end of a date from @normal alone. Without them the date is shown, "+
			"but ArchivesSpace cannot search or sort by it. This is reported once for a file.",
		`Add a @normal such as "1900/1950" to each. "preflight fix --infer" does so wherever it can read the whole `+
			`text, and --questions asks for the rest.`),
	Message: func(f *rule.Fault) string {
		if f.Value == "1" {
			return fmt.Sprintf("The date %s has no @normal, so ArchivesSpace cannot search or sort by it.",
				ead.Excerpt(f.Node))
		}
		return fmt.Sprintf("%s dates, such as %s, have no @normal, so ArchivesSpace cannot search or sort by them.",
			f.Value, ead.Excerpt(f.Node))
	},
	Find:   findMissingNormals,
	Repair: &rule.Repair{Can: canReadAll, Sweep: addNormals},
}

// withoutNormal yields the imported dates that have no @normal, with their texts.
func withoutNormal(p *rule.Prediction) iter.Seq2[ead2002.Node, string] {
	return func(yield func(ead2002.Node, string) bool) {
		for description := range p.Descriptions() {
			for _, d := range description.Dates {
				n, text := p.Node(d.Origin), d.Expression
				if strings.Trim(n.Value("normal"), " /") != "" {
					continue
				}
				if strings.ContainsAny(text, "<&\n\t") {
					text = ead.PlainText(n)
				}
				if !yield(n, text) {
					return
				}
			}
		}
	}
}

func findMissingNormals(p *rule.Prediction) []rule.Fault {
	var first ead2002.Node
	count := 0
	for n, text := range withoutNormal(p) {
		if len(datetext.Years(text)) == 0 {
			continue
		}
		count++
		if count == 1 || n.Index() < first.Index() {
			first = n
		}
	}
	if count == 0 {
		return nil
	}
	return []rule.Fault{{Node: first, Attr: "normal", Value: describe.Number(count)}}
}

// canReadAll promises the repair only if it leaves nothing of the finding.
func canReadAll(p *rule.Prediction, _ *rule.Fault) finding.Fix {
	for n, text := range withoutNormal(p) {
		if reading, _ := readerOf(p).readDate(n, text); reading.Normal() == "" && len(datetext.Years(text)) > 0 {
			return ""
		}
	}
	return finding.FixInfer
}

// addNormals gives each date the @normal that was answered, or with --infer the one that its text implies.
func addNormals(m *rule.Mender) {
	if m.Mapped == nil {
		return
	}
	for n, text := range withoutNormal(m.Prediction) {
		reading, ok := readerOf(m.Prediction).readDate(n, text)
		if m.Gone(n) || reading.Undated() && ok || !prose.HasWords(text) {
			continue
		}
		m.NextFault()
		m.About(n)
		switch {
		case reading.Normal() == "":
			askForNormal(m, n, text)
		case reading.YearOnly && askForOrder(m, n, text):
		case m.Infer:
			writeNormal(m, n, text, readerOf(m.Prediction).Habits)
			m.SayInferred("Gave the date the @normal that its text implies.")
		}
		m.Commit(normalMissing, n.Span().Start)
	}
}

// writeNormal reads a date with the site's margin for "circa", and reports whether that gave it a @normal.
func writeNormal(m *rule.Mender, n ead2002.Node, text string, habits *datetext.Habits) bool {
	reader := readerOf(m.Prediction).Reader
	reader.Habits, reader.CircaYears = habits, m.CircaYears
	reading, _ := reader.Read(text)
	if reading.Normal() == "" {
		return false
	}
	m.SetAttr(n, "normal", reading.Normal())
	qualify(m, n, reading)
	return true
}

func contextOf(n ead2002.Node, text string) string {
	return finding.Quote(text) + " is the date of " + ead.UnitName(n) + "."
}

// askForNormal asks once for all dates of a file that have the same text.
func askForNormal(m *rule.Mender, n ead2002.Node, text string) {
	question := finding.Question{
		Key: m.Asker.Key("normal", text), Rule: normalMissing, Context: contextOf(n, text),
		Text: fmt.Sprintf(`Under which dates should a search find %s? Write them as "1900-1950" or "3 May 1950". `+
			`The text stays as it is.`, finding.Quote(text)),
	}
	m.Ask(n, question, func(answer string) error {
		reading, err := readAnswer(m, answer)
		if err != nil {
			return err
		}
		if reading.Normal() == "" {
			return fmt.Errorf("%s has no first year; give one, or leave the answer empty", finding.Quote(answer))
		}
		m.SetAttr(n, "normal", reading.Normal())
		qualify(m, n, reading)
		m.Say("Gave the date the @normal that was answered.")
		return nil
	})
}

// askForOrder asks once for a file which comes first in "3/7/1990", and reports whether an answer was applied.
func askForOrder(m *rule.Mender, n ead2002.Node, text string) bool {
	const dayFirst, monthFirst = "day first", "month first"
	question := finding.Question{
		Key: m.Asker.Key("order"), Rule: normalMissing, Context: contextOf(n, text),
		Text:    "Which comes first in this file, the day or the month? Without an answer only the year is used.",
		Choices: []string{dayFirst, monthFirst},
	}
	return m.Ask(n, question, func(answer string) error {
		order, err := ask.Choose(answer, question.Choices...)
		if err != nil {
			return err
		}
		if !writeNormal(m, n, text, readerOf(m.Prediction).Habits.WithOrder(order == dayFirst)) {
			return fmt.Errorf("with the %s, %s ends before it begins", order, finding.Quote(text))
		}
		m.Say("Gave the date its @normal, with the day and the month in the order that was answered.")
		return nil
	})
}
