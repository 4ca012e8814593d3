// Package safefile writes files whole or not at all, and never in the place of an input.
//
// A file is written under a temporary name beside its place, and renamed once it is complete. So an error, a full disk
// or Ctrl-C leaves whatever was there before.
package safefile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

// The reasons for which a [Writer] refuses a path.
var (
	ErrInput  = errors.New("it is one of the inputs, and an input is never changed")
	ErrOutput = errors.New("another output of this run has the same name")
)

// A Writer writes the outputs of one run. It is safe for concurrent use.
type Writer struct {
	mu    sync.Mutex
	taken map[stamp][]takenFile
}

// A stamp narrows down which files may be the same one. Names cannot: links and letter case give a file several.
type stamp struct{ size, modified int64 }

type takenFile struct {
	info   fs.FileInfo
	reason error
}

func stampOf(info fs.FileInfo) stamp { return stamp{info.Size(), info.ModTime().UnixNano()} }

// NewWriter returns a writer that refuses to replace any of these files, under whatever name, or one that it has
// written itself. Paths that lead to no file are ignored.
func NewWriter(inputs ...string) *Writer {
	w := &Writer{taken: map[stamp][]takenFile{}}
	for _, path := range inputs {
		w.take(path, ErrInput)
	}
	return w
}

func (w *Writer) take(path string, reason error) {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		w.taken[stampOf(info)] = append(w.taken[stampOf(info)], takenFile{info, reason})
	}
}

func (w *Writer) refusal(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // nothing is there to lose
	}
	if info.IsDir() {
		return errors.New("it is a folder")
	}
	for _, file := range w.taken[stampOf(info)] {
		if os.SameFile(file.info, info) {
			return file.reason
		}
	}
	return nil
}

// Check returns the error with which the writer would refuse the path, so that a run can stop before it writes.
func (w *Writer) Check(path string) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return writeError(path, w.refusal(path))
}

// Write makes the file at a path that the user chose, from what produce writes. A symbolic link is followed, and a
// device or pipe is written to directly. An error of produce's own is returned as it is.
func (w *Writer) Write(ctx context.Context, path string, produce func(io.Writer) error) error {
	if err := w.Check(path); err != nil {
		return err
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		device, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return writeError(path, err)
		}
		return fill(ctx, device, path, produce)
	}
	if info, err := os.Lstat(path); err == nil && info.Mode()&fs.ModeSymlink != 0 {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
	}
	return w.WriteUnder(ctx, filepath.Dir(path), filepath.Base(path), produce)
}

// WriteUnder is Write for a slash-separated name that came from an input. It makes the folders that are missing, and
// neither the name nor a symbolic link can lead it out of dir.
func (w *Writer) WriteUnder(ctx context.Context, dir, name string, produce func(io.Writer) error) error {
	name = filepath.FromSlash(name)
	path := filepath.Join(dir, name)
	if err := w.Check(path); err != nil {
		return err
	}
	d, err := newDraft(dir, name)
	if err != nil {
		return writeError(path, err)
	}
	defer d.discard()
	if err := fill(ctx, d.file, path, produce); err != nil {
		return err
	}

	w.mu.Lock()
	defer w.mu.Unlock()
	if err := w.refusal(path); err != nil { // a concurrent write may have come first
		return writeError(path, err)
	}
	if err := d.publish(); err != nil {
		return writeError(path, err)
	}
	w.take(path, ErrOutput)
	return nil
}

// writeError names the output, and not the temporary file, in an error.
func writeError(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = fmt.Errorf("%w (is it open in another program?)", linkErr.Err)
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
