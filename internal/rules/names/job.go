package names

import (
	"errors"
	"fmt"
	"iter"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// This file has the questions about names and terms that are merged between the files of a job. No file shows such a
// loss by itself, so the job puts the question, and each file looks for the answers to its own names and terms.

// A Merge is a loss that a later file's name or term suffers by an earlier file's.
type Merge struct {
	Rule         *rule.Rule
	First, Later *Mention
	Message      string
}

// Ask puts the question that settles the merge. The asker is that of the later file.
func (m Merge) Ask(a *ask.Asker) {
	var q finding.Question
	switch m.Rule {
	case SpellingReplaced:
		q = spellingQuestion.about(a, m.First)
		q.Choices = []string{describe.Plain(m.First.Text), describe.Plain(m.Later.Text)}
		q.Suggestion = q.Choices[0]
	case AuthorityIDLost:
		q = authorityQuestion.about(a, m.Later)
		q.Suggestion = m.Later.AuthorityID
	case PublicationLost:
		q = publicationQuestion.about(a, m.Later)
	case NamesakesMerged:
		q = namesakeQuestion.about(a, m.Later)
	case Merged:
		q = a.Offered(ask.Unique{Value: m.Later.AuthorityID})
		q.Rule = m.Rule.Name
	}
	if q.Key != "" {
		q.Context = m.Message
		a.Put(q)
	}
}

// A jobQuestion is a question about one name or term. Few are ever worded: most are only looked up by their keys.
type jobQuestion struct {
	rule, topic string
	// ofOneFile is set if the answer is for one file's name with one authority id, and not for the whole job.
	ofOneFile bool
	word      func(*Mention) finding.Question
}

func (j jobQuestion) key(a *ask.Asker, about *Mention) string {
	if j.ofOneFile {
		return a.Key(j.topic, about.key, about.AuthorityID)
	}
	return ask.JobKey(j.topic, about.key)
}

func (j jobQuestion) about(a *ask.Asker, mention *Mention) finding.Question {
	q := j.word(mention)
	q.Key, q.Rule = j.key(a, mention), j.rule
	return q
}

// applyAnswer commits the edits of an answer, if the question has one.
func (j jobQuestion) applyAnswer(m *rule.Mender, n ead2002.Node, mention *Mention, apply func(answer string) error) {
	if m.Asker.HasAnswer(j.key(m.Asker, mention)) && !n.Borrowed() && m.Ask(n, j.about(m.Asker, mention), apply) {
		m.Commit(j.rule, n.Span().Start)
	}
}

var (
	spellingQuestion    = jobQuestion{rule: spellingName, topic: "respell", word: wordSpelling}
	authorityQuestion   = jobQuestion{rule: authorityLostName, topic: "identify", word: wordAuthority}
	publicationQuestion = jobQuestion{rule: publicationName, topic: "publishall", word: wordPublication}
	namesakeQuestion    = jobQuestion{rule: namesakesName, topic: "rename", ofOneFile: true, word: wordNamesake}
)

func wordSpelling(term *Mention) finding.Question {
	return finding.Question{
		Text: fmt.Sprintf("The files spell %s in different ways. How should it be spelt in all of them?",
			finding.Quote(describe.Plain(term.Text))),
	}
}

func wordAuthority(name *Mention) finding.Question {
	return finding.Question{
		Text: fmt.Sprintf("%s has an authority id in some files only. If it is the same agent in all, which id is it?",
			finding.Quote(name.Text)),
	}
}

func wordPublication(name *Mention) finding.Question {
	return finding.Question{
		Suggestion: ask.No, Choices: []string{ask.Yes, ask.No},
		Text: fmt.Sprintf("%s is marked for the public in one file, and not in another. Publish it?",
			finding.Quote(name.Text)),
	}
}

func wordNamesake(name *Mention) finding.Question {
	return finding.Question{
		Text: fmt.Sprintf("An agent in another file is called %s too. What name, with dates or a qualifier, should "+
			"the one with the authority id %s have?", finding.Quote(name.Text), finding.Quote(name.AuthorityID)),
	}
}

// agentsOf yields each element that names an agent, with its mention.
func agentsOf(p *rule.Prediction) iter.Seq2[ead2002.Node, *Mention] {
	mentions := rule.Once(p, func(p *rule.Prediction) (all []Mention) {
		for agent := range rule.Records[*model.Agent](p) {
			all = append(all, MentionsIn(agent)...)
		}
		return all
	})
	return func(yield func(ead2002.Node, *Mention) bool) {
		for i := range mentions {
			if !yield(p.Node(mentions[i].Origin), &mentions[i]) {
				return
			}
		}
	}
}

func applySpellings(m *rule.Mender) {
	for description := range m.Descriptions() {
		for _, link := range description.Subjects {
			n := m.Node(link.Origin)
			for _, term := range MentionsIn(link.To) {
				spellingQuestion.applyAnswer(m, n, &term, func(answer string) error { return respell(m, n, answer) })
			}
		}
	}
}

func respell(m *rule.Mender, term ead2002.Node, answer string) error {
	switch text := ead.PlainText(term); {
	case model.CollationKey(answer) != model.CollationKey(text):
		return errors.New("it has to be the same term, and may differ only in capital letters and accents")
	case answer != text && !ead.FirstElement(term).Exists():
		m.SetContent(term, edit.EscapeText(answer))
		m.Say("Wrote the term as it was given.")
	}
	return nil
}

func applyAuthorityIDs(m *rule.Mender) {
	for n, name := range agentsOf(m.Prediction) {
		authorityQuestion.applyAnswer(m, n, name, func(answer string) error {
			if err := ask.Text(answer, prose.MaxField); err != nil || name.AuthorityID != "" {
				return err
			}
			m.SetAttr(n, "authfilenumber", answer)
			m.Say("Gave the name the authority id that was given.")
			return nil
		})
	}
}

func applyPublication(m *rule.Mender) {
	for n, name := range agentsOf(m.Prediction) {
		publicationQuestion.applyAnswer(m, n, name, func(answer string) error { return publish(m, answer, n) })
	}
}

func applyQualifiers(m *rule.Mender) {
	for n, name := range agentsOf(m.Prediction) {
		if name.AuthorityID != "" && ead.HasPlaceForNote(n) {
			namesakeQuestion.applyAnswer(m, n, name, func(answer string) error { return rename(m, n, answer) })
		}
	}
}
