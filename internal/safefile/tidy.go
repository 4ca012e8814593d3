package safefile

import (
	"os"
	"path"
	"path/filepath"
)

// Same reports whether two paths lead to one file that exists.
func Same(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// Holds reports whether a file lies in a folder, or anywhere below it.
func Holds(dir, path string) bool {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	path, _ = filepath.Abs(path)
	for ; path != filepath.Dir(path); path = filepath.Dir(path) {
		if Same(filepath.Dir(path), dir) {
			return true
		}
	}
	return false
}

// Move gives an edited file another name in the folder. It stays known as edited.
func (f *Folder) Move(from, to string) error {
	if from == to {
		return nil
	}
	path := filepath.Join(f.dir, filepath.FromSlash(to))
	_, edited, err := f.read(to)
	if edited {
		err = ErrEdited
	}
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	if err == nil {
		err = os.Rename(filepath.Join(f.dir, filepath.FromSlash(from)), path)
	}
	if err != nil {
		return writeError(path, err)
	}
	return nil
}

// RemoveEarlier removes the files that earlier runs wrote, unless this run has written them, they are to be kept, or a
// person has edited them. A folder that this leaves empty goes too.
func (f *Folder) RemoveEarlier(keep map[string]bool) error {
	root, err := os.OpenRoot(f.dir)
	if err != nil {
		return writeError(f.dir, err)
	}
	defer root.Close()
	for name := range f.earlier {
		content, edited, err := f.read(name)
		if f.written[name] != nil || keep[name] || edited || err != nil {
			continue
		}
		if content != nil {
			if err := root.Remove(name); err != nil {
				return writeError(filepath.Join(f.dir, name), err)
			}
		}
		delete(f.earlier, name)
		if dir := path.Dir(name); dir != "." {
			_ = root.Remove(dir) // which fails while anything is in it
		}
	}
	return nil
}
