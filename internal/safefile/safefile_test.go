package safefile

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func text(s string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return err
	}
}

// folderWithOld returns a folder, and the path of the one file in it.
func folderWithOld(t *testing.T) (dir, path string) {
	t.Helper()
	dir = t.TempDir()
	path = filepath.Join(dir, "out.txt")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	return dir, path
}

func wantFiles(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		data, _ := os.ReadFile(filepath.Join(dir, entry.Name()))
		got[entry.Name()] = string(data)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestWriteReplacesOnce(t *testing.T) {
	dir, path := folderWithOld(t)
	w := NewWriter()
	if err := w.Write(t.Context(), path, text("new")); err != nil {
		t.Fatal(err)
	}
	if err := w.Write(t.Context(), path, text("newer")); !errors.Is(err, ErrOutput) {
		t.Errorf("second write: %v", err)
	}
	wantFiles(t, dir, map[string]string{"out.txt": "new"})
}

func TestAWriteThatIsCutShortLeavesTheOldFile(t *testing.T) {
	for name, stop := range map[string]func(cancel func()) error{
		"error":     func(func()) error { return io.ErrUnexpectedEOF },
		"cancelled": func(cancel func()) error { cancel(); return nil },
		"abandoned": func(func()) error { Abandon(); return nil },
	} {
		t.Run(name, func(t *testing.T) {
			t.Cleanup(func() { drafts.abandoned = false })
			dir, path := folderWithOld(t)
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			err := NewWriter().Write(ctx, path, func(w io.Writer) error {
				return errors.Join(text(strings.Repeat("half", 50_000))(w), stop(cancel))
			})
			if err == nil {
				t.Error("no error")
			}
			wantFiles(t, dir, map[string]string{"out.txt": "old"})
		})
	}
}

func TestAnInputIsNeverReplaced(t *testing.T) {
	dir, path := folderWithOld(t)
	alias := filepath.Join(t.TempDir(), "alias")
	if err := os.Symlink(path, alias); err != nil {
		t.Skip(err)
	}
	for _, name := range []string{path, alias} {
		if err := NewWriter(path).Write(t.Context(), name, text("new")); !errors.Is(err, ErrInput) {
			t.Errorf("%s: %v", name, err)
		}
	}
	wantFiles(t, dir, map[string]string{"out.txt": "old"})
}

func TestWriteUnderStaysInside(t *testing.T) {
	outside, _ := folderWithOld(t)
	dir := t.TempDir()
	if err := os.Symlink(outside, filepath.Join(dir, "link")); err != nil {
		t.Skip(err)
	}
	for _, name := range []string{"link/out.txt", "link/new.txt", "../" + filepath.Base(outside) + "/out.txt"} {
		if err := NewWriter().WriteUnder(t.Context(), dir, name, text("new")); err == nil {
			t.Errorf("%s was written", name)
		}
	}
	wantFiles(t, outside, map[string]string{"out.txt": "old"})

	if err := NewWriter().WriteUnder(t.Context(), dir, "a/b/c.xml", text("new")); err != nil {
		t.Fatal(err)
	}
	wantFiles(t, filepath.Join(dir, "a", "b"), map[string]string{"c.xml": "new"})
}
