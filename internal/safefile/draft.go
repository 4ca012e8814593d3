package safefile

import (
	"bufio"
	"context"
	"crypto/rand"
	"io"
	"os"
	"path/filepath"
	"sync"
)

// A draft is a file that is being written under a temporary name.
type draft struct {
	root            *os.Root
	temporary, name string
	file            *os.File
}

// drafts holds those not yet published or discarded, for [Abandon].
var drafts = struct {
	sync.Mutex
	open      map[*draft]bool
	abandoned bool
}{open: map[*draft]bool{}}

func newDraft(dir, name string) (*draft, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	temporary := filepath.Join(filepath.Dir(name), ".preflight-"+rand.Text()[:10]+".tmp")
	d := &draft{root: root, name: name, temporary: temporary}
	if err := d.create(); err != nil {
		root.Close()
		return nil, err
	}
	return d, nil
}

func (d *draft) create() (err error) {
	if err := d.root.MkdirAll(filepath.Dir(d.name), 0o777); err != nil {
		return err
	}
	mode := os.FileMode(0o666)
	if old, err := d.root.Stat(d.name); err == nil {
		mode = old.Mode().Perm() // a private file stays private
	}

	drafts.Lock()
	defer drafts.Unlock()
	if drafts.abandoned {
		return context.Canceled
	}
	if d.file, err = d.root.OpenFile(d.temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode); err == nil {
		drafts.open[d] = true
	}
	return err
}

func (d *draft) publish() error { return d.root.Rename(d.temporary, d.name) }

// discard removes the temporary file, if it is still there.
func (d *draft) discard() {
	drafts.Lock()
	defer drafts.Unlock()
	d.remove()
}

func (d *draft) remove() {
	delete(drafts.open, d)
	d.file.Close() // Windows removes no open file
	_ = d.root.Remove(d.temporary)
	d.root.Close()
}

// Abandon removes the files that are still being written, and lets no more begin. Call it before the program exits.
func Abandon() {
	drafts.Lock()
	defer drafts.Unlock()
	drafts.abandoned = true
	for d := range drafts.open {
		d.remove()
	}
}

// fill runs produce on a buffered file, and closes the file.
func fill(ctx context.Context, file *os.File, path string, produce func(io.Writer) error) error {
	defer file.Close()
	buffered := bufio.NewWriterSize(sink{ctx, file, path}, 64<<10)
	if err := produce(buffered); err != nil {
		return err
	}
	if err := buffered.Flush(); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return writeError(path, file.Close())
}

// A sink writes to a file until its context ends, and gives errors the output's name.
type sink struct {
	ctx  context.Context
	file *os.File
	path string
}

func (s sink) Write(p []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := s.file.Write(p)
	return n, writeError(s.path, err)
}
