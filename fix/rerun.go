package fix

import (
	"context"
	"sync/atomic"

	"github.com/aspace-preflight/preflight/check"
)

// A Rerun repairs the same inputs again and again as answers come, and each time works only on the files that a
// changed answer concerns. It keeps every result in memory. It is safe for concurrent use.
type Rerun struct {
	fixer  *Fixer
	inputs *check.Inputs
	names  copyNames
	kept   []atomic.Pointer[Result] // by input, without clashes
}

// NewRerun returns a rerun of the inputs, which must not change while it is in use.
func (x *Fixer) NewRerun(inputs *check.Inputs) *Rerun {
	return &Rerun{
		fixer: x, inputs: inputs, names: newCopyNames(inputs.List),
		kept: make([]atomic.Pointer[Result], len(inputs.List)),
	}
}

// Run is [Fixer.Run] with these answers in the place of the options'. The caller must not change the map afterwards,
// nor what the results' slices hold.
func (r *Rerun) Run(ctx context.Context, answers map[string]string, each func(*Result) error) (*Summary, error) {
	x := *r.fixer
	x.options.Answers = answers
	work := func(i int) *Result {
		result := r.kept[i].Load()
		if result == nil || !result.asker.AnsweredAlike(answers) {
			result = x.fixAndCheck(r.inputs.List[i], r.names)
			result.reviews = result.asker.Reviews(result.Changes)
			if result.After != NotRepaired || result.Script { // a failure leaves no trace of the answers it met
				r.kept[i].Store(result)
			}
		}
		return new(*result) // to which the run adds its clashes
	}
	return x.run(ctx, r.inputs, work, each)
}
