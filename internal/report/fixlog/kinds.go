package fixlog

import (
	"cmp"
	"maps"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
)

// Certainties lists the grades in the order in which they deserve a look.
var Certainties = []finding.Certainty{finding.Inferred, finding.Invented, finding.Answered, finding.Certain}

// A Kind is the changes of one rule and certainty in a run.
type Kind struct {
	Certainty      finding.Certainty
	Rule           string
	Changes, Files int
	// What is their commonest message.
	What string

	messages map[string]int
}

type kindKey struct {
	certainty finding.Certainty
	rule      string
}

// Kinds counts the changes of a run by kind. The zero value is ready.
type Kinds struct{ byKey map[kindKey]*Kind }

// Add counts the changes of one file.
func (k *Kinds) Add(r *fix.Result) {
	if k.byKey == nil {
		k.byKey = map[kindKey]*Kind{}
	}
	inFile := map[*Kind]bool{}
	for _, c := range r.Changes {
		key := kindKey{c.Certainty, c.Rule}
		if k.byKey[key] == nil {
			k.byKey[key] = &Kind{Certainty: c.Certainty, Rule: c.Rule, messages: map[string]int{}}
		}
		kind := k.byKey[key]
		kind.Changes++
		kind.messages[c.Message]++
		inFile[kind] = true
	}
	for kind := range inFile {
		kind.Files++
	}
}

// List returns the kinds in the order of [Certainties], and within each the commonest first.
func (k *Kinds) List() []*Kind {
	for _, kind := range k.byKey {
		kind.What = slices.MaxFunc(slices.Sorted(maps.Keys(kind.messages)), func(a, b string) int {
			return kind.messages[a] - kind.messages[b]
		})
		if len(kind.messages) > 1 {
			kind.What += " And the like."
		}
	}
	return slices.SortedFunc(maps.Values(k.byKey), func(a, b *Kind) int {
		byCertainty := slices.Index(Certainties, a.Certainty) - slices.Index(Certainties, b.Certainty)
		return cmp.Or(byCertainty, b.Changes-a.Changes, cmp.Compare(a.Rule, b.Rule))
	})
}

// Count returns the number of changes of one certainty.
func (k *Kinds) Count(certainty finding.Certainty) (changes int) {
	for _, kind := range k.byKey {
		if kind.Certainty == certainty {
			changes += kind.Changes
		}
	}
	return changes
}
