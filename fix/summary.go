package fix

import (
	"github.com/aspace-preflight/preflight/finding"
)

// A Summary counts the results of a run.
type Summary struct {
	Files    int `json:"files"`
	Changed  int `json:"changed"`
	Rejected int `json:"rejected_before"`
	Repaired int `json:"repaired"` // rejected before, and now importable
	Blocked  int `json:"blocked"`  // with a blocker left
	// NeedPlaceholders counts the blocked files whose every blocker a placeholder would mend.
	NeedPlaceholders int `json:"need_placeholders"`
	Changes          int `json:"changes"`
	Invented         int `json:"invented"`
	Inferred         int `json:"inferred"`
	Answered         int `json:"answered"`
	Kept             int `json:"kept"` // edited copies
	// Clashes holds what would make a job of the copies fail, although each may import by itself.
	Clashes []finding.Finding `json:"clashes"`
	// Ready counts the copies that import, and clash with nothing before them.
	Ready int `json:"ready"`
	// Questions counts the questions that have to be answered, and are not yet.
	Questions int `json:"required_questions"`
}

func (s *Summary) add(r *Result) {
	count := func(total *int, is bool) {
		if is {
			*total++
		}
	}
	s.Files++
	s.Changes += len(r.Changes)
	count(&s.Changed, len(r.Changes) > 0)
	count(&s.Rejected, r.Before == Rejected)
	count(&s.Repaired, r.Before == Rejected && r.After == Imports)
	s.Clashes = append(s.Clashes, r.Clashes...)
	count(&s.Ready, r.Ready())
	count(&s.Kept, r.Kept)
	count(&s.Blocked, r.Blocked())
	count(&s.NeedPlaceholders, r.needsOnlyPlaceholders())
	for i := range r.Changes {
		count(&s.Invented, r.Changes[i].Invented)
		count(&s.Inferred, r.Changes[i].Certainty == finding.Inferred)
		count(&s.Answered, r.Changes[i].Certainty == finding.Answered)
	}
}
