package main

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/report/fixlog"
	"github.com/aspace-preflight/preflight/internal/safefile"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// A fixRun writes the copies, the diff and the log of a repair.
type fixRun struct {
	cmd    *cobra.Command
	fixer  *fix.Fixer
	inputs *check.Inputs

	dir    string // empty for a preview
	files  *safefile.Writer
	copies *safefile.Folder // nil for a preview
	log    fixlog.Log
	diff   io.Writer // may be nil

	questions *questionFlags
	jobs      *jobFolders

	badAnswer  bool
	summary    *fix.Summary
	kept       []string // the paths of copies that a person has edited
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
	if r.copies != nil {
		err = cmp.Or(err, r.copies.Close())
	}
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
	if err := r.writeCopy(result); err != nil {
		return err
	}
	if r.questions.given() {
		r.questions.list.Add(result)
	}
	if err := r.writeDiff(result); err != nil {
		return err
	}
	return r.log.File(result)
}

// edited returns a copy of an earlier run, if a person has edited it since.
func (r *fixRun) edited(name string) ([]byte, bool) {
	if content, edited := r.editedCopy(name); edited {
		return content, true
	}
	place, content := r.jobs.edited(name)
	return content, place != ""
}

func (r *fixRun) editedCopy(name string) ([]byte, bool) {
	if r.copies == nil {
		return nil, false
	}
	return r.copies.Edited(name)
}

func (r *fixRun) writeCopy(result *fix.Result) error {
	kept, err := r.jobs.write(r.cmd.Context(), result)
	if kept != "" {
		r.kept = append(r.kept, kept)
	}
	if err != nil || r.copies == nil {
		return err
	}
	if result.Kept {
		if _, here := r.editedCopy(result.Name); here {
			r.kept = append(r.kept, filepath.Join(r.dir, filepath.FromSlash(result.Name)))
			return nil
		}
	}
	return r.copies.Write(r.cmd.Context(), result.Name, result.Output)
}

// writeDiff spells out a file's control characters for a terminal. Anywhere else the diff has to apply as a patch.
func (r *fixRun) writeDiff(result *fix.Result) error {
	if r.diff == nil {
		return nil
	}
	if !terminal.Is(r.cmd.OutOrStdout()) {
		return result.WriteDiff(r.diff)
	}
	var text strings.Builder
	if err := result.WriteDiff(&text); err != nil {
		return err
	}
	_, err := io.WriteString(r.diff, terminal.SafeLines(text.String()))
	return err
}

func (r *fixRun) outcome() error {
	if len(r.unreadable) == 0 && (r.summary.Blocked+len(r.summary.Clashes) > 0 || r.badAnswer) {
		return exitFindings
	}
	return errors.Join(r.unreadable...)
}
