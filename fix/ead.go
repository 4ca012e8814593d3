package fix

import (
	"maps"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/rules"
	"github.com/aspace-preflight/preflight/internal/rules/publishing"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/structure"
)

// A finding aid is repaired in rounds. Each predicts the import, gathers edits for the faults that it can mend, and
// applies those that do not overlap. The rounds end when one finds nothing to do, so a second run changes nothing.
// Repairs that do harm or never come to an end are left out of a further attempt.
const (
	maxRounds   = 24
	maxAttempts = 4
)

// An attempt is one series of rounds.
type attempt struct {
	*Fixer
	in      check.Input
	result  Result
	off     map[string]bool
	suspect []string // the rules to leave out if the attempt fails
}

// fixXML repairs a file. If some repairs had to be left out, it goes on from the result with all of them, as a second
// run would.
func (x *Fixer) fixXML(in check.Input, data []byte) *Result {
	result := x.unchanged(in, data)
	for range maxAttempts {
		logged := len(result.Changes)
		var whole bool
		if result, whole = x.attemptFrom(in, result); whole || len(result.Changes) == logged {
			break
		}
	}
	slices.SortStableFunc(result.Changes, func(a, b finding.Change) int { return a.Line - b.Line })
	return result
}

// attemptFrom goes on from a result until an attempt succeeds, and reports whether that had all the repairs.
func (x *Fixer) attemptFrom(in check.Input, from *Result) (result *Result, whole bool) {
	off := maps.Clone(x.repairs.Off)
	for count := 1; ; count++ {
		a := &attempt{Fixer: x, in: in, result: *from, off: off}
		a.result.asker = from.asker.Clone()
		if from.revision != nil {
			a.result.revision = from.revision.Clone()
		}
		if a.rounds() {
			return &a.result, count == 1
		}
		if count >= maxAttempts {
			a.suspect = Rules()
		}
		for _, name := range a.suspect {
			off[name] = true
		}
	}
}

// rounds reports whether it came to a sound end.
func (a *attempt) rounds() bool {
	var wasComplete bool
	var secrets publishing.Secrets
	var lastRound []finding.Change
	var harmful []string // the rules of the round that made the importer refuse what it had taken
	result := &a.result
	for range maxRounds {
		doc := ead2002.ParseAs(result.Output, a.target.Encoding)
		if format, _ := doc.Format(); format == ead2002.EACCPF2 || format == ead2002.EACCPF2010 {
			return true
		}
		if wasComplete && !doc.Complete() {
			return false
		}
		p := rules.Predict(doc, a.target, a.in.ReadSibling)
		if limit := p.OverLimit(); limit != nil && result.revision == nil {
			result.stop("over-limit", limit.Message, "Split the file, or simplify it at that place.")
			return true
		}
		if a.off[publishing.InternalPublished.Name] && p.Mapped != nil {
			if secrets == nil {
				secrets = publishing.SecretsOf(p)
			} else if secrets.GivenAway(p) {
				return false
			}
		}
		verdict := Imports
		if p.Rejected() {
			verdict = Rejected
		}
		if result.revision == nil {
			result.Before, result.input, result.revision = verdict, doc.Source, edit.NewRevision(doc.Source)
			result.encoding = doc.Encoding.Actual
		}
		if result.After == Imports && verdict == Rejected && !slices.Contains(a.suspect, structure.NoResource.Name) {
			harmful = a.blame(p, lastRound)
		}
		result.After, wasComplete = verdict, doc.Complete()

		if lastRound = a.mend(p); len(lastRound) == 0 {
			result.Remaining = a.remaining(p)
			if p.Mapped != nil {
				result.describe(&p.Mapped.Batch)
			}
			result.checked = a.copies.CheckPredicted(result.Copy(), p)
			a.suspect = harmful
			return verdict == Imports || harmful == nil
		}
		a.suspect = rulesOf(lastRound)
	}
	return false
}

// mend makes the repairs of one round, and returns their changes.
func (a *attempt) mend(p *rule.Prediction) []finding.Change {
	revision, options := a.result.revision, a.repairs
	options.Off = a.off
	logged := len(revision.Changes)
	m := &rule.Mender{
		Editor: revision.Begin(p.Doc), Prediction: p, Options: &options, FileName: a.in.Rel, Asker: a.result.asker,
	}
	m.Asker.NextRound()
	rules.Mend(m)
	if m.Changed() {
		m.Finish()
		a.result.Output, a.result.Changes = revision.Text, revision.Changes
	}
	return revision.Changes[logged:]
}

// blame returns the rules of the changes that lie nearest to the first blocker.
func (a *attempt) blame(p *rule.Prediction, changes []finding.Change) []string {
	blocker := slices.IndexFunc(p.Faults, func(f rule.Fault) bool { return f.Rule.Severity == finding.Blocker })
	line := a.result.revision.Line(p.Faults[blocker].Span().Start)
	distance := func(c finding.Change) int { return max(c.Line-line, line-c.Line) }
	least := distance(slices.MinFunc(changes, func(a, b finding.Change) int { return distance(a) - distance(b) }))
	return rulesOf(slices.DeleteFunc(slices.Clone(changes), func(c finding.Change) bool { return distance(c) > least }))
}

func (a *attempt) remaining(p *rule.Prediction) []Remainder {
	var left remainders
	for i := range p.Faults {
		f := &p.Faults[i]
		left.add(f.Rule.Name, f.Rule.Severity, p.Mends(f), func() finding.Finding {
			out := p.Finding(f)
			out.Line = a.result.revision.Line(f.Span().Start)
			return out
		})
	}
	return left
}

func rulesOf(changes []finding.Change) (names []string) {
	for i := range changes {
		if !slices.Contains(names, changes[i].Rule) {
			names = append(names, changes[i].Rule)
		}
	}
	return names
}
