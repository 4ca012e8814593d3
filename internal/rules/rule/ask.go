package rule

import (
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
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
