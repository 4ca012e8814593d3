// Package ask gathers the questions that the repairs of one file have for a person, and gives them the answers.
package ask

import (
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// An Asker serves the repairs of one file.
type Asker struct {
	path, name string
	answers    map[string]string
	lookedUp   map[string]bool // the keys whose answers a repair has looked for; clones share it

	settled   map[string]finding.Question // by an answer, an inference or a placeholder, in any round so far
	open      map[string]finding.Question // in this round
	applied   map[string]int              // how many places an answer has settled in this round
	order     map[string]int              // in which the keys first came
	covered   map[string]bool             // the keys of inferred changes that a question stands for
	explained map[string]string
	offers    map[Unique]finding.Question
	undone    map[string]bool // the keys of inferred changes that an answer has overruled
}

// New returns the asker for a file. Reports show it under path. name is its path below the folder that was given.
func New(path, name string, answers map[string]string) *Asker {
	return &Asker{
		path: path, name: name, answers: answers, lookedUp: map[string]bool{},
		settled: map[string]finding.Question{}, open: map[string]finding.Question{},
		applied: map[string]int{}, order: map[string]int{},
		covered: map[string]bool{}, undone: map[string]bool{},
		explained: map[string]string{}, offers: map[Unique]finding.Question{},
	}
}

// Clone returns an asker that can go its own way.
func (a *Asker) Clone() *Asker {
	c := *a
	c.settled, c.open, c.order = maps.Clone(a.settled), maps.Clone(a.open), maps.Clone(a.order)
	c.applied, c.covered, c.undone = maps.Clone(a.applied), maps.Clone(a.covered), maps.Clone(a.undone)
	c.explained, c.offers = maps.Clone(a.explained), maps.Clone(a.offers)
	return &c
}

// Key returns the key of a question about this file. The topic is one word. The place is whatever tells this question
// from others of its topic, and has to stay the same when other parts of the file are edited: so no line or row.
func (a *Asker) Key(topic string, place ...string) string { return Key(topic, a.name, place...) }

// JobKey returns the key of a question about the whole job.
func JobKey(topic string, place ...string) string { return Key(topic, "", place...) }

// Key returns the key of a question about the file of that name.
func Key(topic, name string, place ...string) string {
	return topic + "|" + name + "|" + Digest(place...)
}

// FileOf returns the name of the file that a key is about, or "" if it is about the whole job.
func FileOf(key string) string {
	_, rest, _ := strings.Cut(key, "|")
	return rest[:max(strings.LastIndexByte(rest, '|'), 0)]
}

// Digest returns a short word that stands for some texts.
func Digest(texts ...string) string {
	if len(texts) == 0 {
		return ""
	}
	sum := sha256.Sum256([]byte(strings.Join(texts, "\n")))
	return hex.EncodeToString(sum[:6])
}

// TurnedDown is the problem of a question whose answer is only "no".
const TurnedDown = "the suggestion is turned down, and a value is still wanted"

// Ask notes a question. If it has an answer, apply is called with it, and returns an error in an archivist's words if
// the answer will not do. Ask reports whether an answer was applied. Questions with the same key are one.
func (a *Asker) Ask(q finding.Question, apply func(answer string) error) bool {
	q.Count, q.Answer = max(q.Count, 1), a.Answer(q.Key)
	if FileOf(q.Key) != "" {
		q.File = a.path
	}
	if _, known := a.order[q.Key]; !known {
		a.order[q.Key] = len(a.order)
	}
	if q.Answer != "" && IsNo(q.Answer) && !slices.Contains(q.Choices, No) {
		q.Problem = TurnedDown
	} else if q.Answer != "" {
		err := apply(q.Answer)
		if err == nil {
			a.applied[q.Key] += q.Count
			q.Count = max(a.applied[q.Key], a.settled[q.Key].Count)
			a.settled[q.Key] = q
			return true
		}
		q.Problem = err.Error()
	}
	if earlier, ok := a.open[q.Key]; ok {
		earlier.Count += q.Count
		earlier.Required = earlier.Required || q.Required
		q = earlier
	}
	a.open[q.Key] = q
	return false
}

// HasAnswer reports whether a key has been answered. A repair that asks only on demand can look before it asks.
func (a *Asker) HasAnswer(key string) bool { return a.Answer(key) != "" }

// Answer returns the answer to a question, or "". It serves a repair that follows from the answer to another's.
func (a *Asker) Answer(key string) string {
	a.lookedUp[key] = true
	return a.answers[key]
}

// AnsweredAlike reports whether the repairs would have gone the same way with other answers.
func (a *Asker) AnsweredAlike(others map[string]string) bool {
	for key := range a.lookedUp {
		if a.answers[key] != others[key] {
			return false
		}
	}
	return true
}

// Mended says that a place which was asked about has been mended without an answer. The question stays, as one that
// need not be answered, unless the change is certain. change is the key of an inferred change.
func (a *Asker) Mended(question string, certainty finding.Certainty, change string) {
	q, ok := a.open[question]
	if !ok {
		return
	}
	if certainty != finding.Certain {
		kept := q
		kept.Required, kept.Count = false, a.settled[question].Count+1
		a.settled[question], a.covered[change] = kept, true
	}
	if q.Count--; q.Count > 0 {
		a.open[question] = q
	} else {
		delete(a.open, question)
	}
}

// ChangeKey returns the key of an inferred change of a rule. Changes with the same place are overruled together.
func (a *Asker) ChangeKey(rule string, place ...string) string {
	return a.Key("keep", append([]string{rule}, place...)...)
}

// Overruled reports whether a person has said no to the inferred change, or the question, with this key.
func (a *Asker) Overruled(key string) bool {
	if IsNo(a.Answer(key)) {
		a.undone[key] = true
	}
	return a.undone[key]
}

// Undone lists the keys of which Overruled has been true.
func (a *Asker) Undone() []string { return slices.Collect(maps.Keys(a.undone)) }

// NextRound forgets the open questions. Those whose faults are still there will be asked again.
func (a *Asker) NextRound() {
	clear(a.open)
	clear(a.applied)
	clear(a.offers)
}

// Questions returns the open questions and the settled ones, in the order in which they first came.
func (a *Asker) Questions() []finding.Question {
	all := maps.Clone(a.settled)
	for key, q := range a.open {
		q.Count += a.settled[key].Count
		all[key] = q
	}
	return slices.SortedFunc(maps.Values(all), func(p, q finding.Question) int {
		return a.order[p.Key] - a.order[q.Key]
	})
}
