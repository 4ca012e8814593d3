package check

import (
	"context"

	"github.com/aspace-preflight/preflight/internal/ordered"
)

// Run checks the inputs in parallel, as one import job. It calls each, unless that is nil, with every result in the
// order of the inputs, on the calling goroutine. Memory depends on the largest inputs, not on their number, provided
// that each does not keep the results.
//
// A fault in an input is part of its result. Run fails only with an error of each's, or when the context ends.
func (c *Checker) Run(ctx context.Context, inputs *Inputs, each func(*File) error) (*Summary, error) {
	job := c.NewJob()
	err := c.RunJob(ctx, job, inputs, each)
	if err != nil {
		return nil, err
	}
	return job.Summary(), nil
}

// RunJob is [Checker.Run] for a job that has other files too.
func (c *Checker) RunJob(ctx context.Context, job *Job, inputs *Inputs, each func(*File) error) error {
	type checked struct {
		file *File
		size int64
	}
	plan := ordered.Plan[checked]{
		Sizes:  make([]int64, len(inputs.List)),
		Work:   func(i int) checked { return checked{c.Check(inputs.List[i]), inputs.List[i].Size} },
		Weight: func(r checked) int64 { return r.file.weight(r.size) },
	}
	for i, in := range inputs.List {
		plan.Sizes[i] = min(max(in.Size, 0), MaxInputSize)
	}
	job.summary.PassedOver += inputs.PassedOver
	return plan.Run(ctx, func(r checked) error {
		job.Add(r.file)
		if each == nil {
			return nil
		}
		return each(r.file)
	})
}

// weight estimates the memory that a result holds. Its strings may be slices of the source, and keep all of that alive.
func (f *File) weight(sourceSize int64) int64 {
	const perFinding, perPassage, recordsPerSourceByte = 1024, 128, 8
	if f.Records != nil {
		sourceSize *= recordsPerSourceByte
	}
	return sourceSize + perFinding*int64(1+len(f.Findings)) + perPassage*int64(len(f.Dropped)+len(f.LostAttributes))
}
