package fix

import (
	"flag"
	"strings"
	"testing"
)

var seeds = flag.Uint64("seeds", 600, "how many finding aids to generate")

func TestGeneratedFindingAids(t *testing.T) {
	rejected, repaired := 0, 0
	for seed := range *seeds {
		input := generate(seed)
		for _, invent := range []bool{false, true} {
			result, broken := brokenPromises(input, Options{Invent: invent})
			if broken != nil {
				t.Fatalf("seed %d, placeholders %t: %s\n%s\n\n%s", seed, invent, strings.Join(broken, "\n"), input, result.Output)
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
