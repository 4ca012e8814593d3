package fix

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"github.com/aspace-preflight/preflight/finding"
)

var seeds = flag.Uint64("seeds", 600, "how many finding aids to generate")

func TestGeneratedFindingAids(t *testing.T) {
	rejected, repaired := 0, 0
	for seed := range *seeds {
		input := generate(seed)
		for _, invent := range []bool{false, true} {
			result, broken := brokenPromises(input, Options{Placeholders: invent})
			if broken != nil {
				t.Fatalf("seed %d, placeholders %t: %s\n%s\n\n%s",
					seed, invent, strings.Join(broken, "\n"), input, result.Output)
			}
			if invent && result.Before == Rejected {
				if rejected++; result.After == Imports {
					repaired++
				}
			}
		}
	}
	if rejected == 0 || repaired < rejected {
		t.Errorf("placeholders repaired %d of %d rejected files, want all", repaired, rejected)
	}
}

func TestChosenRepairsAlone(t *testing.T) {
	rules := Rules()
	for seed := range *seeds {
		rule := rules[int(seed/2)%len(rules)]
		options, only := Options{Placeholders: true, Skip: []string{rule}}, seed%2 == 0
		if only {
			options.Only, options.Skip = options.Skip, nil
		}
		result, broken := brokenPromises(generate(seed), options)
		if slices.ContainsFunc(result.Changes, func(c finding.Change) bool {
			return (c.Rule == rule) != only
		}) || broken != nil {
			t.Fatalf("seed %d, %s, only %t: mended %v; %v", seed, rule, only, rulesOf(result.Changes), broken)
		}
	}
}

func TestNothingIsPublishedWithoutItsOwnRepair(t *testing.T) {
	for seed := range *seeds {
		if _, broken := brokenPromises(generate(seed),
			Options{Placeholders: true, Skip: []string{"internal-published"}}); broken != nil {
			t.Fatalf("seed %d: %v", seed, broken)
		}
	}
}

func TestDiffLeadsToTheOutput(t *testing.T) {
	for seed := range *seeds {
		input := generate(seed)
		result := repairText(input, Options{Placeholders: true})
		if got, err := udiff.Apply(input, result.revision.LineEdits()); err != nil || got != result.Output {
			t.Fatalf("seed %d: %v\n%s\n\n%s", seed, err, got, result.Output)
		}
	}
}
