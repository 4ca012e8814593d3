package extents

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/extent"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

const (
	howToAnswer = `Give a number and a unit, such as "2.5 linear feet", or parts, such as "3 boxes and 2 volumes".`
	// contextLength is the most characters of a statement that a question shows.
	contextLength = 400
)

func readAnswer(answer string) (extent.Statement, error) {
	if err := ask.Text(answer, prose.MaxField); err != nil {
		return extent.Statement{}, err
	}
	return extent.ReadAnswer(answer)
}

// asAnswer words a reading as a person would answer.
func asAnswer(s extent.Statement) string {
	var parts []string
	for _, a := range s.Amounts {
		parts = append(parts, a.String())
	}
	return strings.Join(parts, " and ")
}

// answerMarkup returns the <physdesc>s for an answer. One amount keeps the remarks that came with it.
func answerMarkup(s extent.Statement, between string) string {
	if len(s.Amounts) > 1 {
		return strings.Join(physdescs(s.Amounts), between)
	}
	return "<physdesc>" + element("extent", s.Amounts[0].String()) + remainder(s, " ") + "</physdesc>"
}

func askForExtent(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	if archdesc.Name() != "archdesc" {
		return
	}
	passages := passagesOf(archdesc)
	q := finding.Question{
		Key: m.Asker.Key("extent"), Rule: f.Rule.Name, Required: true,
		Text:    "How much is there of the collection? " + howToAnswer,
		Context: prose.CutToFit(descriptionOf(archdesc, passages), contextLength),
	}
	if s, ok := readPassages(passages); ok {
		q.Suggestion = asAnswer(s)
	} else if boxes := listedBoxes(archdesc); boxes != "" {
		q.Context = strings.TrimSpace(q.Context + " (The container list has " + boxes + ".)")
		if len(passages) == 0 {
			q.Suggestion = boxes
		}
	}
	m.Ask(cmp.Or(unreadExtent(f), f.Node), q, func(answer string) error {
		s, err := readAnswer(answer)
		if err != nil {
			return err
		}
		reserve(m, passages)
		m.AddToDid(archdesc, answerMarkup(s, m.Indent(ead.FirstElement(archdesc.Child("did")))))
		m.Say("Gave the collection the extent from the answers.")
		return nil
	})
}

// descriptionOf returns the passages of a collection, or else whatever its physical description says.
func descriptionOf(archdesc ead2002.Node, passages []passage) string {
	if len(passages) > 0 {
		return joined(passages)
	}
	var texts []string
	for physdesc := range ead.Named(archdesc.Child("did"), "physdesc") {
		if ead.HasWords(physdesc) {
			texts = append(texts, ead.PlainText(physdesc))
		}
	}
	return strings.Join(texts, "; ")
}

// listedBoxes counts the boxes of the container list, as in "12 boxes". It returns "" unless they are numbered from 1
// with no gap, since others may be shared with another collection.
func listedBoxes(archdesc ead2002.Node) string {
	boxes, highest := map[int]bool{}, 0
	for n := range archdesc.Descendants() {
		if n.Name() != "container" || !strings.EqualFold(ead.ContainerType(n), "box") {
			continue
		}
		number, err := strconv.Atoi(ead.PlainText(n))
		if err != nil || number < 1 {
			return ""
		}
		boxes[number], highest = true, max(highest, number)
	}
	switch {
	case highest == 0 || highest != len(boxes):
		return ""
	case highest == 1:
		return "1 box"
	}
	return fmt.Sprintf("%d boxes", highest)
}

// askWhatIsMeant asks once for each wording that the importer misreads in a file.
func askWhatIsMeant(m *rule.Mender, f *rule.Fault) {
	n, text := f.Node, ead.PlainText(f.Node)
	if n.Name() != "extent" || ead.Sensitive(n) {
		return
	}
	q := finding.Question{
		Key: m.Asker.Key("amount", text), Rule: f.Rule.Name,
		Text:    "What is the extent of " + ead.UnitName(n) + "? The importer would misread it. " + howToAnswer,
		Context: prose.CutToFit(text, contextLength),
	}
	if s, ok := reread(f); ok {
		q.Suggestion = asAnswer(s)
	}
	m.Ask(n, q, func(answer string) error {
		s, err := readAnswer(answer)
		if err != nil {
			return err
		}
		if !CanRestate(n, s) {
			return errors.New("only one number and unit can stand in this place")
		}
		Restate(m, n, extent.Statement{Amounts: s.Amounts, Text: text})
		m.Say("Wrote the extent from the answers, and kept the words that were there.")
		return nil
	})
}
