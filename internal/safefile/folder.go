package safefile

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// The list of a [Folder] is a hidden text file in it. After its first line, which has the version of the format, each
// line has the SHA-256 of a file that was written, and its name in quotation marks. A line is added before a file is
// written, so a run that is cut short forgets nothing.
const (
	listName    = ".preflight-copies"
	listHeading = "preflight copies, format 1"
	listLine    = "%s %q\n"
)

// ErrEdited is why a [Folder] refuses to replace a file.
var ErrEdited = errors.New("it has been edited, and an edit is never overwritten")

// A Folder takes copies that people may edit afterwards. It knows which files it wrote, and replaces no other.
type Folder struct {
	writer  *Writer
	dir     string
	earlier map[string][]string // the checksums that earlier runs wrote, by name
	written map[string][]string // by this run
	list    *os.File            // nil until something is written
}

// Folder opens a folder, which need not exist yet.
func (w *Writer) Folder(dir string) (*Folder, error) {
	f := &Folder{writer: w, dir: dir, earlier: map[string][]string{}, written: map[string][]string{}}
	path := filepath.Join(dir, listName)
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(text) == 0 {
		return f, nil
	} else if err != nil {
		return nil, writeError(dir, err)
	}
	heading, lines, _ := strings.Cut(string(text), "\n")
	if strings.TrimSpace(heading) != listHeading {
		return nil, fmt.Errorf("cannot tell which files in %s were edited: %s is damaged, or from a newer preflight; "+
			"choose another folder", dir, path)
	}
	for line := range strings.Lines(lines) {
		var sum, name string
		if _, err := fmt.Sscanf(line, listLine, &sum, &name); err == nil { // a line that is lost only keeps a file
			f.earlier[name] = append(f.earlier[name], sum)
		}
	}
	return f, nil
}

func checksum(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// Edited returns the content of the file with that slash-separated name, if there is one that no earlier run wrote like
// that. It is safe for concurrent use.
func (f *Folder) Edited(name string) (content []byte, edited bool) {
	content, edited, _ = f.read(name) // Write reports the error
	return content, edited
}

func (f *Folder) read(name string) (content []byte, edited bool, err error) {
	path := filepath.Join(f.dir, filepath.FromSlash(name))
	if info, _ := os.Stat(path); info == nil || !info.Mode().IsRegular() {
		return nil, false, nil
	}
	content, err = os.ReadFile(path)
	return content, err == nil && !slices.Contains(f.earlier[name], checksum(content)), err
}

// Write writes a file, or refuses to if one with other content was edited.
func (f *Folder) Write(ctx context.Context, name, content string) error {
	there, edited, err := f.read(name)
	if edited && string(there) != content {
		err = ErrEdited
	}
	sum := checksum([]byte(content))
	if err == nil {
		err = f.note(name, sum)
	}
	if err != nil {
		return writeError(filepath.Join(f.dir, name), err)
	}
	err = f.writer.WriteUnder(ctx, f.dir, name, func(w io.Writer) error {
		_, err := io.WriteString(w, content)
		return err
	})
	if err == nil {
		f.written[name] = []string{sum}
	}
	return err
}

func (f *Folder) note(name, sum string) error {
	if f.list == nil {
		if err := f.saveList(); err != nil {
			return err
		}
		list, err := os.OpenFile(filepath.Join(f.dir, listName), os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return err
		}
		f.list = list
	}
	_, err := fmt.Fprintf(f.list, listLine, sum, name)
	return err
}

func (f *Folder) saveList() error {
	sums := maps.Clone(f.earlier)
	maps.Copy(sums, f.written)
	return NewWriter().WriteUnder(context.Background(), f.dir, listName, func(w io.Writer) error {
		_, err := fmt.Fprintln(w, listHeading)
		for _, name := range slices.Sorted(maps.Keys(sums)) {
			for _, sum := range sums[name] {
				_, err = fmt.Fprintf(w, listLine, sum, name) // the writer keeps its first error
			}
		}
		return err
	})
}

// Close takes the files that were replaced off the list.
func (f *Folder) Close() error {
	if f.list == nil {
		return nil
	}
	if err := f.list.Close(); err != nil {
		return writeError(f.list.Name(), err)
	}
	return f.saveList()
}
