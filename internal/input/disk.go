package input

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// addPattern adds a path, or all that it matches if it has wildcards that the shell left alone, as Windows shells do.
func (s *Inputs) addPattern(pattern string) {
	if runtime.GOOS == "windows" {
		pattern = strings.TrimSuffix(pattern, `"`) // "My Folder\" arrives as: My Folder"
	}
	if _, err := os.Lstat(pattern); err == nil || !hasWildcard(pattern) {
		s.addPath(pattern)
		return
	}
	matches := expandWildcards(pattern)
	if len(matches) == 0 {
		s.List = append(s.List, failedInput(pattern, rewordedError{"no file matches this pattern", fs.ErrNotExist}))
	}
	for _, match := range matches {
		s.addPath(match)
	}
}

func hasWildcard(name string) bool { return strings.ContainsAny(name, "*?") }

// wildcardSyntax leaves * and ? as the only special characters: brackets are common in archivists' file names.
var wildcardSyntax = strings.NewReplacer(`[`, `\[`, `\`, `\\`)

// expandWildcards matches in any letter case, as Windows does, and leaves out hidden files and Excel's lock files.
func expandWildcards(pattern string) []string {
	dir, name := filepath.Dir(pattern), filepath.Base(pattern)
	dirs := []string{dir}
	if hasWildcard(dir[len(filepath.VolumeName(dir)):]) {
		dirs = expandWildcards(dir)
	}
	name = wildcardSyntax.Replace(strings.ToLower(name))
	var matches []string
	for _, dir := range dirs {
		entries, _ := os.ReadDir(dir) // what cannot be listed matches nothing
		for _, entry := range entries {
			hidden := strings.HasPrefix(entry.Name(), ".") || strings.HasPrefix(entry.Name(), "~$")
			if ok, _ := path.Match(name, strings.ToLower(entry.Name())); ok && !hidden {
				matches = append(matches, filepath.Join(dir, entry.Name()))
			}
		}
	}
	return matches
}

// addPath adds what the user named, following a symbolic link wherever it leads.
func (s *Inputs) addPath(name string) {
	info, err := os.Stat(name)
	if err == nil && info.IsDir() {
		s.addFolder(diskFolder(name), "")
		return
	}
	if !s.firstSight(name) {
		return
	}
	var file *os.File
	if err == nil {
		file, err = os.Open(name)
	}
	if err != nil {
		s.List = append(s.List, failedInput(name, err))
		return
	}
	in := diskFolder(filepath.Dir(name)).input(filepath.Base(name), info)
	in.Path = name
	switch {
	case !holdsBytes(info.Mode()):
		s.addStream(name, file)
	case s.addIfArchive(in, file):
		s.archives = append(s.archives, file)
		return
	default:
		s.List = append(s.List, in)
	}
	file.Close()
}

// addFolder adds the inputs at rel and below. Links to folders are not followed: one that stays inside leads to files
// that are found anyway.
func (s *Inputs) addFolder(top diskFolder, rel string) {
	entries, err := os.ReadDir(top.join(rel))
	if err != nil {
		s.List = append(s.List, failedInput(top.join(rel), err))
	}
	for _, entry := range entries {
		name := entry.Name()
		switch child := path.Join(rel, name); {
		case jobList.MatchString(name) && slices.ContainsFunc(entries, IsJobFolder):
			s.PassedOver++
		case !entry.IsDir():
			if s.firstSight(top.join(child)) {
				s.pick(child, top.entry(child, entry))
			}
		case name != ".git" && name != ".svn" && name != ".hg":
			s.addFolder(top, child)
		}
	}
}

// The names that "fix --jobs" gives to its folders, and to the list beside them.
var (
	jobFolder = regexp.MustCompile(`^(?:job-\d{3,}|needs-work)$`)
	jobList   = regexp.MustCompile(`^jobs(?: \(\d+\))?\.csv$`)
)

// IsJobFolder reports whether an entry is one of the folders that "fix --jobs" makes.
func IsJobFolder(entry fs.DirEntry) bool { return entry.IsDir() && jobFolder.MatchString(entry.Name()) }

func (s *Inputs) firstSight(name string) bool {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if s.seen[name] {
		return false
	}
	if s.seen == nil {
		s.seen = map[string]bool{}
	}
	s.seen[name] = true
	return true
}

// holdsBytes tells a file from a pipe, device or link. Windows calls the files in a OneDrive folder irregular.
func holdsBytes(mode fs.FileMode) bool { return (mode &^ fs.ModeIrregular).IsRegular() }

// A diskFolder is the path of a folder that the user gave. Nothing that is found in it leads out of it.
type diskFolder string

func (d diskFolder) join(rel string) string { return filepath.Join(string(d), filepath.FromSlash(rel)) }

func (d diskFolder) input(rel string, info fs.FileInfo) Input {
	name := d.join(rel)
	open := func() (io.ReadCloser, error) {
		file, err := os.Open(name)
		if err != nil {
			return nil, plainCause(err)
		}
		return file, nil
	}
	return Input{Path: name, Rel: rel, OnDisk: name, Size: info.Size(), Open: open, neighbour: d.confined}
}

func (d diskFolder) entry(rel string, entry fs.DirEntry) Input {
	if info, err := entry.Info(); err == nil && holdsBytes(info.Mode()) {
		return d.input(rel, info)
	}
	return d.confined(rel)
}

// confined returns the file at rel if, with all symbolic links followed, it is an ordinary file inside the folder.
func (d diskFolder) confined(rel string) Input {
	info, err := d.statInside(rel)
	if err != nil {
		failed := failedInput(d.join(rel), err)
		failed.Rel = rel
		return failed
	}
	return d.input(rel, info)
}

func (d diskFolder) statInside(rel string) (fs.FileInfo, error) {
	top, err := resolvedPath(string(d))
	if err != nil {
		return nil, err
	}
	target, err := resolvedPath(d.join(rel))
	if err != nil {
		return nil, err
	}
	if below, err := filepath.Rel(top, target); err != nil || !filepath.IsLocal(below) {
		return nil, errors.New("it is a link that leads outside the folder that was given")
	}
	info, err := os.Stat(target)
	if err == nil && !holdsBytes(info.Mode()) {
		return nil, errors.New("it is not an ordinary file")
	}
	return info, err
}

func resolvedPath(name string) (string, error) {
	absolute, err := filepath.Abs(name)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(absolute)
}
