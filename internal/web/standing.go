package web

import (
	"cmp"
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// A standing is what a backlog comes to with one set of answers. It does not change once it is shown.
type standing struct {
	*repairs
	setup setup
	// questions leaves out the inferred changes that have no answer, which are in the review.
	questions []finding.Question

	jobs    *fix.Jobs
	folders []*folder // the jobs in their order
	left    *folder   // the copies that need work
	scripts []*fix.Result
}

func newStanding(chosen setup, done *repairs) *standing {
	s := &standing{repairs: done, setup: chosen}
	s.sortIntoJobs()
	return s
}

// reviewOf returns the question whether to keep the inferred change with a key. The standing may be nil.
func (s *standing) reviewOf(key string) (q finding.Question, found bool) {
	if s == nil || key == "" {
		return q, false
	}
	for _, result := range s.results {
		for _, c := range result.Changes {
			if c.Key == key {
				return finding.Question{
					Key: key, Rule: c.Rule, Review: true, Count: 1, Text: c.Message + " Keep this?",
					File: result.Path, Line: cmp.Or(c.Row, c.Line), Collection: result.Title,
				}, true
			}
		}
	}
	return q, false
}

// A tally says how far a backlog has come.
type tally struct {
	Ready    int    `json:"ready"`
	Files    int    `json:"files"`
	Headline string `json:"headline"`
	Detail   string `json:"detail"`
}

func (s *standing) tally() tally {
	_, ready, left := s.jobs.Count()
	t := tally{Ready: ready, Files: ready + left + len(s.unreadable)}
	switch {
	case t.Files == 0:
		t.Headline = describe.Count(len(s.scripts), "script") + " to repair the Toolkit’s database"
	case t.Files == 1 && ready == 1:
		t.Headline = "The file is ready"
	case t.Files == 1:
		t.Headline = "The file is not ready yet"
	case ready == t.Files:
		t.Headline = fmt.Sprintf("All %s files are ready", describe.Number(ready))
	default:
		t.Headline = fmt.Sprintf("%s of %s files ready", describe.Number(ready), describe.Number(t.Files))
	}
	switch {
	case s.summary.Questions > 0:
		t.Detail = describe.Count(s.summary.Questions, "required question") + " to answer"
	case ready < t.Files:
		t.Detail = "No answer settles the rest: step 5 says what is left"
	default:
		t.Detail = "No required question is left"
	}
	return t
}
