package fix

import (
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/input"
)

// copyNames holds the names of a run's inputs, in lower case: Windows and macOS know no other difference.
type copyNames struct {
	taken map[string]bool
	// wanted counts the inputs whose copy would get a name, if it were of another kind than its input.
	wanted map[string]int
}

func newCopyNames(inputs []check.Input) copyNames {
	names := copyNames{taken: map[string]bool{}, wanted: map[string]int{}}
	for _, in := range inputs {
		name := strings.ToLower(in.Rel)
		names.taken[name] = true
		names.wanted[scriptName(name)]++
		if strings.HasPrefix(path.Ext(name), ".xl") {
			names.wanted[csvName(name)]++
		}
	}
	return names
}

// apart returns a name for a copy that no other copy has. Beside gifts.csv, gifts.xlsx becomes gifts.xlsx.csv.
func (n copyNames) apart(name, inputName string) string {
	if name == inputName {
		return name
	}
	ending := path.Ext(name)
	if strings.HasSuffix(name, scriptEnding) {
		ending = scriptEnding
	}
	if n.wanted[strings.ToLower(name)] > 1 {
		name = inputName + ending
	}
	for stem := inputName; n.taken[strings.ToLower(name)]; stem += ending {
		name = stem + ending
	}
	return name
}

// fixInRun is [Fixer.Fix] for a copy that is to lie beside others, and beside those of earlier runs.
func (x *Fixer) fixInRun(in check.Input, names copyNames) *Result {
	result := x.Fix(in)
	result.Name = names.apart(result.Name, in.Rel)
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
