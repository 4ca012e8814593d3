package fix

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/ordered"
	"github.com/aspace-preflight/preflight/internal/rules/names"
)

// Run repairs the inputs in parallel, and checks the copies as one import job. It calls each with every result in the
// order of the inputs, on the calling goroutine. It fails only with an error of each's, or when the context ends.
func (x *Fixer) Run(ctx context.Context, inputs *check.Inputs, each func(*Result) error) (*Summary, error) {
	taken := newCopyNames(inputs.List)
	return x.run(ctx, inputs, func(i int) *Result { return x.fixAndCheck(inputs.List[i], taken) }, each)
}

func (x *Fixer) fixAndCheck(in check.Input, taken copyNames) *Result {
	result := x.fixInRun(in, taken)
	if result.checked == nil && result.After != NotRepaired {
		result.checked = x.copies.Check(result.Copy())
	}
	return result
}

// run takes the results that work gives for the inputs as one job.
func (x *Fixer) run(
	ctx context.Context, inputs *check.Inputs, work func(i int) *Result, each func(*Result) error,
) (*Summary, error) {
	plan := ordered.Plan[*Result]{Work: work, Weight: (*Result).weight}
	for _, in := range inputs.List {
		plan.Sizes = append(plan.Sizes, min(max(in.Size, 0), check.MaxInputSize))
	}
	summary, job := &Summary{Clashes: []finding.Finding{}}, x.copies.NewJob()
	required := map[string]bool{} // by key, since files share the questions about the whole job
	err := plan.Run(ctx, func(result *Result) error {
		if result.checked != nil {
			job.Add(result.checked)
			result.addClashes(job.Blockers()[len(summary.Clashes):])
			result.askAboutMerges(job.LastMerges(), x.repairs.Off)
		}
		if result.Err == nil {
			summary.add(result)
		}
		for _, q := range result.Questions {
			if q.Required && q.Open() {
				required[q.Key] = true
			}
		}
		return each(result)
	})
	if err != nil {
		return nil, err
	}
	summary.Questions = len(required)
	return summary, nil
}

// Copy returns the repaired copy as an input, under the path of its original.
func (r *Result) Copy() check.Input {
	open := func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(r.Output)), nil }
	return check.Input{Path: r.Path, Rel: r.Name, Size: int64(len(r.Output)), Open: open}
}

// Ready reports whether the copy imports, and clashes with no earlier copy of its run and nothing on the site.
func (r *Result) Ready() bool { return r.After == Imports && !r.Blocked() && len(r.Clashes) == 0 }

func (r *Result) addClashes(clashes []finding.Finding) {
	if len(clashes) == 0 {
		return
	}
	r.Clashes, r.asker = slices.Clone(clashes), r.asker.Clone() // a [Rerun] keeps the asker as it was
	for _, f := range clashes {
		value := ask.Unique{Value: f.Value}
		if len(f.ImporterErrors) > 0 {
			value.Field = f.ImporterErrors[0].Field
		}
		r.asker.Clash(value, f)
	}
	r.gatherQuestions()
}

// askAboutMerges puts the questions about the names and terms that a finding aid shares with earlier files.
func (r *Result) askAboutMerges(merges []names.Merge, off map[string]bool) {
	if len(merges) == 0 || r.revision == nil || r.Kept {
		return
	}
	r.asker = r.asker.Clone()
	for _, merge := range merges {
		if !off[merge.Rule.Name] {
			merge.Ask(r.asker)
		}
	}
	r.gatherQuestions()
}
