package containers

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/model"
)

func askToComplete(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	if m.Mends(f) != finding.FixPlaceholder || m.Reserved(n.Parent(), "containers") {
		return
	}
	if ead.PlainText(n) == "" {
		askForNumber(m, f)
		return
	}
	types := m.Target.Lists.Values("container_type")
	m.Ask(n, finding.Question{
		Key: m.Asker.Key("container-type"), Rule: f.Rule.Name, Required: true, Choices: types,
		Text:    "Some containers lie inside a box and do not say what they are. Are they folders, or what else?",
		Context: "The first: " + ead.Nearby(ead.UnitOf(n)),
	}, func(answer string) error {
		kind := cmp.Or(suggest.NewGuesser(m.Target.Lists, "container_type").Same(answer), answer)
		if !prose.IsToken(kind) {
			return errors.New("it has to be one word, such as folder")
		}
		m.SetAttr(n, "type", kind)
		m.Say("Gave the container the type that was supplied.")
		return ask.Text(kind, prose.MaxField)
	})
}

func askForNumber(m *rule.Mender, f *rule.Fault) {
	n := f.Node
	kind := strings.ToLower(cmp.Or(ead.ContainerType(n), "container"))
	own := finding.Question{
		Key: m.Asker.Key("container", m.UnitKey(n), kind), Rule: f.Rule.Name, Required: true,
		Text: "A " + kind + " of this component has no number. What is it?", Context: ead.Nearby(ead.UnitOf(n)),
	}
	all := finding.Question{
		Key: m.Asker.Key("containers"), Rule: f.Rule.Name, Context: "The first: " + own.Context,
		Text: "Several containers have no number. Each has a row of its own further down. What should those be " +
			"called that you leave empty there? Boxes of one name become one box. For example: unnumbered",
	}
	m.AskEach(f, own, all, func(answer string) error {
		m.SetContent(n, edit.EscapeText(answer))
		m.Say("Gave the container the number that was supplied.")
		return ask.Text(answer, prose.MaxField)
	})
}

const sameBoxes = "same boxes"

// askAboutRestart tells the boxes of a series from those of an earlier one by something before their numbers.
func askAboutRestart(m *rule.Mender, f *rule.Fault) {
	series := topSeries(f.Node)
	m.Ask(series, finding.Question{
		Key: m.Asker.Key("boxes", m.UnitKey(series)), Rule: f.Rule.Name,
		Text: "Box numbers start again in " + ead.UnitName(series) + ", so ArchivesSpace would take its boxes for " +
			`the earlier ones. If they are others, type what to put before their numbers: "2." makes box 1 into 2.1. ` +
			`If not, answer "` + sameBoxes + `".`,
		Context: fmt.Sprintf("%s holds %s, and also %s.", prose.Capital(ead.BoxName(f.Node)),
			ead.UnitName(f.Other), ead.UnitName(f.Node)),
		Choices: []string{seriesPrefix(series), sameBoxes},
	}, func(answer string) error {
		if prose.Says(answer, "same") {
			return nil
		}
		if ask.IsYes(answer) || prose.Says(answer, "different") {
			answer = seriesPrefix(series)
		}
		renumber(m, series, answer)
		return ask.Text(answer, prose.MaxIdentifier)
	})
}

// seriesPrefix returns the place of a series among its like, with a point after it.
func seriesPrefix(series ead2002.Node) string {
	place := 0
	for sibling := range series.Parent().Elements() {
		if sibling.IsComponent() && sibling.Index() <= series.Index() {
			place++
		}
	}
	return strconv.Itoa(place) + "."
}

// renumber puts a prefix before the number of each outermost container of a series that has no barcode to tell it by.
func renumber(m *rule.Mender, series ead2002.Node, prefix string) {
	if last, _ := utf8.DecodeLastRuneInString(prefix); prose.IsAlphanumeric(last) {
		prefix += "." // a spreadsheet program drops the point of "2."
	}
	for c := range rule.Records[*model.Component](m.Prediction) {
		for _, instance := range c.Instances {
			box := m.Node(instance.Origin)
			if instance.SubContainer != nil && instance.SubContainer.TopContainer.To.Barcode == "" &&
				series.Contains(box) && !box.Blank() {
				m.Insert(m.Trimmed(box.Content()).Start, edit.EscapeText(prefix))
				m.SpanOf(box)
			}
		}
	}
	m.Say("Numbered the boxes of the series apart from the earlier ones, as was answered.")
}
