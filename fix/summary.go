package fix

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
	count(&s.Blocked, r.Blocked())
	count(&s.NeedPlaceholders, r.needsOnlyPlaceholders())
	for i := range r.Changes {
		count(&s.Invented, r.Changes[i].Invented)
	}
}
