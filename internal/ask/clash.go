package ask

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
)

// A Unique is a value that only one record of a repository may have.
type Unique struct {
	Field string // as the importer's error names it, such as id_0 or ead_id
	Value string // as it is stored
}

// Offer is Ask for a value that may turn out to clash with another file's. The question is put only if it does.
func (a *Asker) Offer(value Unique, q finding.Question, apply func(answer string) error) bool {
	q.File, q.Count = a.path, 1
	a.offers[value] = q
	if earlier, ok := a.settled[q.Key]; ok && earlier.Rule != q.Rule || !a.HasAnswer(q.Key) {
		return false
	}
	return a.Ask(q, apply)
}

// Clash puts the question that was offered for a value, as one that has to be answered. If the value is an answer
// itself, the question is open again.
func (a *Asker) Clash(value Unique, f finding.Finding) {
	q, ok := a.offers[value]
	if !ok {
		return
	}
	if earlier, asked := a.settled[q.Key]; asked && earlier.Answer != "" {
		q = earlier
		q.Problem = "it clashes too. " + strings.TrimSuffix(f.Message, ".")
	} else if open, asked := a.open[q.Key]; asked && open.Answer != "" {
		q = open
	} else {
		q.Rule, q.Text = f.Rule, f.Message+" "+q.Text
	}
	q.Required = true
	delete(a.settled, q.Key)
	if _, known := a.order[q.Key]; !known {
		a.order[q.Key] = len(a.order)
	}
	a.open[q.Key] = q
}

// Offered returns the question that was offered for a value. It has no key if there is none.
func (a *Asker) Offered(value Unique) finding.Question { return a.offers[value] }

// Put notes a question that arises between files, once the file's repairs are over. One that they have met stays as
// it is.
func (a *Asker) Put(q finding.Question) {
	if _, met := a.order[q.Key]; met {
		return
	}
	q.Count = 1
	if FileOf(q.Key) != "" {
		q.File = a.path
	}
	a.order[q.Key], a.open[q.Key] = len(a.order), q
}
