package fixlog

import (
	"cmp"
	"maps"
	"slices"

	"github.com/aspace-preflight/preflight/check"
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
	// What is the message that all of them have, or else the fault that they mend.
	What string

	messagesDiffer bool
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
			k.byKey[key] = &Kind{Certainty: c.Certainty, Rule: c.Rule, What: c.Message}
		}
		kind := k.byKey[key]
		kind.Changes++
		kind.messagesDiffer = kind.messagesDiffer || c.Message != kind.What
		inFile[kind] = true
	}
	for kind := range inFile {
		kind.Files++
	}
}

// List returns the kinds in the order of [Certainties], and within each the commonest first.
func (k *Kinds) List() []*Kind {
	for _, group := range check.Rules() {
		for _, rule := range group.Rules {
			for _, certainty := range Certainties {
				if kind := k.byKey[kindKey{certainty, rule.Name}]; kind != nil && kind.messagesDiffer {
					kind.What = "Mended: " + rule.Summary + "."
				}
			}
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
