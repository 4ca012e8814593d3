package model

import "testing"

func TestSubjectsMergeByTermTypeAndSource(t *testing.T) {
	key := func(term, termType, source string) string {
		subject := NewSubject(0)
		subject.Source, subject.Terms = source, []*Term{{Term: term, TermType: termType}}
		return MergeKey(subject)
	}
	harbors := key("Harbors", "topical", "lcsh")
	if again := key("Harbors", "topical", "lcsh"); again != harbors {
		t.Errorf("one subject has the keys %q and %q", harbors, again)
	}
	for _, other := range []string{
		key("Mills", "topical", "lcsh"), key("Harbors", "geographic", "lcsh"), key("Harbors", "topical", "local"),
	} {
		if other == harbors {
			t.Errorf("two subjects have the key %q", other)
		}
	}
}
