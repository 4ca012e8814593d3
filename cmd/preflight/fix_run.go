package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/fix"
	"github.com/aspace-preflight/preflight/internal/ordered"
	"github.com/aspace-preflight/preflight/internal/safefile"
)

// A fixRun repairs the inputs in parallel, and writes the results in their order.
type fixRun struct {
	cmd    *cobra.Command
	fixer  *fix.Fixer
	inputs []check.Input

	dir   string // empty for a preview
	files *safefile.Writer
	log   fix.Log
	diff  io.Writer // may be nil

	summary    fix.Summary
	unreadable []error
}

type fixedInput struct {
	result *fix.Result
	err    error
}

func (r *fixRun) all() error {
	plan := ordered.Plan[fixedInput]{Sizes: make([]int64, len(r.inputs)), Work: r.fixOne, Weight: fixedInput.weight}
	for i, in := range r.inputs {
		plan.Sizes[i] = min(max(in.Size, 0), check.MaxInputSize)
	}
	bar := newProgress(r.cmd.ErrOrStderr(), len(r.inputs))
	defer bar.clear()
	err := plan.Run(r.cmd.Context(), func(done fixedInput) error {
		bar.clear()
		defer bar.step()
		if done.err != nil {
			r.unreadable = append(r.unreadable, done.err)
			return nil
		}
		return r.write(done.result)
	})
	if err != nil {
		return err
	}
	bar.clear()
	return r.log.End(&r.summary)
}

func (r *fixRun) fixOne(i int) fixedInput {
	in := r.inputs[i]
	data, err := in.ReadAll()
	if err != nil {
		return fixedInput{err: fmt.Errorf("cannot read %s: %w", in.Path, err)}
	}
	return fixedInput{result: r.fixer.Fix(fix.File{Path: in.Path, Name: in.Rel, Data: data, Siblings: in.ReadSibling})}
}

// weight estimates the memory that a result holds: its input, its output and its changes.
func (f fixedInput) weight() int64 {
	const perChange = 256
	if f.result == nil {
		return 0
	}
	return int64(2*len(f.result.Output) + perChange*len(f.result.Changes))
}

func (r *fixRun) write(result *fix.Result) error {
	if r.dir != "" {
		err := r.files.WriteUnder(r.cmd.Context(), r.dir, result.Name, func(w io.Writer) error {
			_, err := io.WriteString(w, result.Output)
			return err
		})
		if err != nil {
			return err
		}
	}
	if r.diff != nil {
		if err := result.WriteDiff(r.diff); err != nil {
			return err
		}
	}
	r.summary.Add(result)
	return r.log.File(result)
}

func (r *fixRun) outcome() error {
	if len(r.unreadable) == 0 && r.summary.Blocked > 0 {
		return exitFindings
	}
	return errors.Join(r.unreadable...)
}
