package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/report"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// A checkRun checks the inputs into a report, and keeps what the exit code depends on.
type checkRun struct {
	cmd      *cobra.Command
	checker  *check.Checker
	inputs   *check.Inputs
	database *database

	summary    *check.Summary
	unreadable []error
}

func (r *checkRun) report(writer report.Writer) error {
	bar := newProgress(r.cmd.ErrOrStderr(), len(r.inputs.List))
	defer bar.clear()
	write := func(file *check.File) error {
		if file.Err != nil {
			r.unreadable = append(r.unreadable, fmt.Errorf("cannot read %s: %w", terminal.Safe(file.Path), file.Err))
		}
		return writer.File(file)
	}
	job := r.checker.NewJob()
	if r.database.given() {
		file, err := r.database.check(r.cmd, r.checker)
		if err != nil {
			return err
		}
		job.Add(file)
		if err := write(file); err != nil {
			return err
		}
	}
	each := func(file *check.File) error {
		bar.clear()
		defer bar.step()
		return write(file)
	}
	if err := r.checker.RunJob(r.cmd.Context(), job, r.inputs, each); err != nil {
		return err
	}
	r.summary = job.Summary()
	return writer.End(r.summary)
}

func (r *checkRun) outcome(failOn finding.Severity) error {
	switch {
	case len(r.unreadable) > 1:
		return fmt.Errorf("%w (and %d more, which the report names)", r.unreadable[0], len(r.unreadable)-1)
	case len(r.unreadable) == 1:
		return r.unreadable[0]
	case r.summary.Gravest() >= failOn, r.summary.Verdicts[check.NotChecked] > 0:
		return exitFindings
	}
	return nil
}
