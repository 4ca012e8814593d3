package rule

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ead"
)

// Ask notes a question about a node, before anything is drafted. Its key comes from [ask.Asker.Key] or [ask.JobKey]. If
// it has an answer, apply drafts the edits and says what it did, or returns an error in an archivist's words. Ask
// reports whether an answer was applied. If not, and the next draft mends the place by an inference or a placeholder,
// the question need no longer be answered.
func (m *Mender) Ask(about ead2002.Node, q finding.Question, apply func(answer string) error) bool {
	q.Line = m.InputLine(about.Span().Start)
	m.About(about)
	m.answered = m.Asker.Ask(q, apply)
	if m.answered {
		m.question = ""
		m.Grade(finding.Answered)
	} else {
		m.question = q.Key
		m.Discard()
		m.About(about)
	}
	return m.answered
}

// Commit accepts the draft as [edit.Editor.Commit] does, unless it is an inference that a person has overruled. It
// reports whether the fault is dealt with: mended, answered, or to be mended in a later round.
func (m *Mender) Commit(rule string, at int) bool {
	certainty, about := m.Draft()
	drafted, key := len(m.Drafted()) > 0 || m.DraftedNote(), ""
	if drafted && certainty == finding.Inferred {
		key = m.changeKey(rule, about)
		if m.Asker.Overruled(key) || m.Asker.Overruled(m.question) {
			m.Discard()
			return false
		}
		m.SetKey(key)
		m.Asker.Explain(key, wordsOf(about))
	}
	if m.Editor.Commit(rule, at) {
		m.Asker.Mended(m.question, certainty, key)
	}
	done := drafted || m.answered
	if done {
		m.NextFault()
	}
	return done
}

// NextFault says that the drafts to come have nothing to do with the question that was asked last.
func (m *Mender) NextFault() { m.question, m.answered = "", false }

// changeKey makes one decision of all changes to the same words in a file, such as a date that recurs.
func (m *Mender) changeKey(rule string, about ead2002.Node) string {
	if ead.IsUnit(about) || about.Name() == "did" || !ead.HasWords(about) {
		return m.Asker.ChangeKey(rule, about.Name(), m.UnitKey(about))
	}
	return m.Asker.ChangeKey(rule, about.Name(), ead.PlainText(about))
}

// wordsOf returns the words by which an archivist knows an element.
func wordsOf(n ead2002.Node) string {
	if ead.IsUnit(n) || n.Name() == "did" || !ead.HasWords(n) {
		return ead.SubjectName(n)
	}
	return ead.PlainText(n)
}

// Offer is Ask for a value that may turn out to clash with another file's. The question is put only if it does.
// It commits the edits of an answer.
func (m *Mender) Offer(about ead2002.Node, value ask.Unique, q finding.Question, apply func(answer string) error) {
	q.Line = m.InputLine(about.Span().Start)
	m.NextFault()
	m.About(about)
	if m.Asker.Offer(value, q, apply) {
		m.Grade(finding.Answered)
		m.Commit(q.Rule, about.Span().Start)
	}
	m.Discard()
}

// AskEach is Ask for a blocker that only a person can mend, and that a file may have many of. If it has, one answer
// for all of them is required, and an answer for this one goes before that.
func (m *Mender) AskEach(f *Fault, own, all finding.Question, apply func(answer string) error) {
	alone := Once(m.Prediction, countUnmended)[f.Rule] <= 1 && !m.Asker.HasAnswer(all.Key)
	own.Required, all.Required = alone, true
	if !m.Ask(f.Node, own, apply) && !alone {
		m.Ask(f.Node, all, apply)
	}
}

// unmended counts, by rule, the blockers that the file itself does not settle.
type unmended map[*Rule]int

func countUnmended(p *Prediction) unmended {
	counts := unmended{}
	for i := range p.Faults {
		if f := &p.Faults[i]; f.Rule.Severity == finding.Blocker && p.Mends(f) != finding.FixAutomatic {
			counts[f.Rule]++
		}
	}
	return counts
}
