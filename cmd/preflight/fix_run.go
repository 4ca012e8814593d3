package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
	"github.com/aspace-preflight/preflight/internal/safefile"
)

// A fixRun writes the copies, the diff and the log of a repair.
type fixRun struct {
	cmd    *cobra.Command
	fixer  *fix.Fixer
	inputs *check.Inputs

	dir   string // empty for a preview
	files *safefile.Writer
	log   fixlog.Log
	diff  io.Writer // may be nil

	summary    *fix.Summary
	unreadable []error
}

func (r *fixRun) all() (err error) {
	bar := newProgress(r.cmd.ErrOrStderr(), len(r.inputs.List))
	r.summary, err = r.fixer.Run(r.cmd.Context(), r.inputs, func(result *fix.Result) error {
		bar.clear()
		defer bar.step()
		return r.write(result)
	})
	bar.clear()
	if err != nil {
		return err
	}
	return r.log.End(r.summary)
}

func (r *fixRun) write(result *fix.Result) error {
	if result.Err != nil {
		r.unreadable = append(r.unreadable, result.Err)
		return nil //nolint:nilerr // the other files are still repaired, and the outcome names it
	}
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
	return r.log.File(result)
}

func (r *fixRun) outcome() error {
	if len(r.unreadable) == 0 && r.summary.Blocked > 0 {
		return exitFindings
	}
	return errors.Join(r.unreadable...)
}
