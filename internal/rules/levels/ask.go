package levels

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/level"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
)

// A batch is the units that one question is about: the lowest components, or those of one depth and one likely level.
type batch struct {
	lowest bool
	depth  int
	level  string
}

func batchOf(guess level.Guess) batch {
	if guess.Lowest {
		return batch{lowest: true}
	}
	return batch{depth: guess.Depth, level: guess.Level}
}

// A plan holds the guesses and the questions for the units of a file that have no level.
type plan struct {
	guesses   map[ead2002.Node]level.Guess
	questions map[batch]finding.Question
	// main is the batch of the one required question. Its answer also accepts the guesses for the others.
	main batch
}

func planOf(m *rule.Mender) *plan {
	return rule.Once(m.Prediction, func(p *rule.Prediction) *plan {
		archdesc := p.Doc.Root().Find("archdesc")
		made := &plan{guesses: level.Infer(archdesc), questions: map[batch]finding.Question{}}
		members := map[batch][]ead2002.Node{}
		for n := range ead.Within(archdesc, nil) {
			if guess, ok := made.guesses[n]; ok && !ead.IsEmptyComponent(n) {
				if len(members) == 0 || guess.Lowest {
					made.main = batchOf(guess)
				}
				members[batchOf(guess)] = append(members[batchOf(guess)], n)
			}
		}
		for b, units := range members {
			q := made.question(b, units)
			q.Key = m.Asker.Key("level", strconv.Itoa(b.depth), b.level)
			q.Required = b == made.main
			if q.Required && len(members) > 1 {
				q.Text += " The other missing levels then follow from the arrangement, as their own rows suggest."
			}
			made.questions[b] = q
		}
		return made
	})
}

func (p *plan) question(b batch, units []ead2002.Node) finding.Question {
	q := finding.Question{Context: examples(units), Suggestion: nameOf(b.level)}
	choices := []string{level.Series, level.Subseries, level.Subgroup, level.File, level.Item}
	switch {
	case b.lowest:
		q.Text, q.Suggestion = "Are the lowest components files or items?", level.File
		items := slices.DeleteFunc(slices.Clone(units), func(n ead2002.Node) bool {
			return p.guesses[n].Level != level.Item
		})
		if len(items) > len(units)/2 {
			q.Suggestion = level.Item
		}
		choices = []string{level.File, level.Item}
	case b.depth == 0:
		q.Text = "What is the level of the whole that this finding aid describes?"
		choices = []string{level.Collection, level.Fonds, level.RecordGroup, level.Series, level.File, level.Item}
	case b.depth == 1:
		q.Text = "What is the level of these components at the top of the list?"
	default:
		q.Text = fmt.Sprintf("What is the level of these components, which stand %d steps down in the list?", b.depth)
	}
	for _, choice := range choices {
		q.Choices = append(q.Choices, nameOf(choice))
	}
	return q
}

// examples gives the titles of the first few units.
func examples(units []ead2002.Node) string {
	const few, titleLength = 4, 60
	var titles []string
	for _, n := range units {
		if title := ead.PlainText(n.Child("did").Child("unittitle")); title != "" {
			titles = append(titles, prose.CutToFit(title, titleLength))
		}
		if len(titles) == few {
			break
		}
	}
	if more := len(units) - len(titles); more > 0 && len(titles) > 0 {
		titles = append(titles, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(titles, "; ")
}

// nameOf returns a level in ordinary words.
func nameOf(code string) string {
	switch code {
	case level.RecordGroup:
		return "record group"
	case level.Subgroup:
		return "subgroup"
	}
	return code
}

// levelNamed returns the level of EAD that an answer names, in the singular or the plural, or "".
func levelNamed(answer string) string {
	key := suggest.ValueKey(answer)
	for _, code := range ead.Levels {
		if name := suggest.ValueKey(nameOf(code)); key == code || key == name || key == name+"s" {
			return code
		}
	}
	return ""
}

func askForLevel(m *rule.Mender, f *rule.Fault) {
	p := planOf(m)
	guess, ok := p.guesses[f.Node]
	if !ok || ead.IsEmptyComponent(f.Node) {
		return
	}
	own := batchOf(guess)
	if askBatch(m, f, p.questions[own]) || own == p.main {
		return
	}
	main := p.questions[p.main]
	if levelNamed(m.Asker.Answer(main.Key)) != "" {
		inferLevel(m, f)
	}
}

func askBatch(m *rule.Mender, f *rule.Fault, q finding.Question) bool {
	q.Rule = f.Rule.Name
	return m.Ask(f.Node, q, func(answer string) error {
		code := levelNamed(answer)
		if code == "" {
			return fmt.Errorf("it has to be a level, such as: %s", strings.Join(q.Choices, ", "))
		}
		m.SetAttr(f.Node, "level", code)
		m.Say("Gave the level from the answers.")
		return nil
	})
}
