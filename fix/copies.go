package fix

import (
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/input"
)

// copyNames holds the names of a run's inputs, in lower case: Windows and macOS know no other difference.
type copyNames map[string]bool

func newCopyNames(inputs []check.Input) copyNames {
	names := copyNames{}
	for _, in := range inputs {
		names[strings.ToLower(in.Rel)] = true
	}
	return names
}

// fixInRun is [Fixer.Fix] for a copy that is to lie beside others, and beside those of earlier runs.
func (x *Fixer) fixInRun(in check.Input, names copyNames) *Result {
	result := x.Fix(in)
	if result.Name != in.Rel { // gifts.xlsx beside gifts.csv becomes gifts.xlsx.csv
		ending := path.Ext(result.Name)
		for stem := in.Rel; names[strings.ToLower(result.Name)]; stem += ending {
			result.Name = stem + ending
		}
	}
	if x.options.Edited == nil || result.Err != nil {
		return result
	}
	edited, ok := x.options.Edited(result.Name)
	if !ok || string(edited) == result.Output {
		return result
	}
	if result.Script {
		result.Output, result.Changes, result.Kept = string(edited), nil, true
		return result
	}
	in.Rel = result.Name
	kept := x.withoutRepairs().fixContent(in, input.Tell(in.Rel, edited))
	kept.Before, kept.Kept = result.Before, true
	kept.Questions, kept.asker = result.Questions, result.asker // so that the answers so far are not lost
	return kept
}

// withoutRepairs returns a fixer that only judges.
func (x *Fixer) withoutRepairs() *Fixer {
	judge := *x
	judge.options.Only = Rules() // which leaves sheets alone
	judge.options.Infer, judge.options.Answers, judge.repairs.Infer = false, nil, false
	judge.repairs.Off, _ = rulesLeftOut(nil, Rules())
	return &judge
}
