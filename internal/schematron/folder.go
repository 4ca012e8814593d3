package schematron

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/xpath"
)

// A folder gives the files beside and below a Schematron file, each read once. It is safe for concurrent use.
type folder struct {
	dir string // empty where there is no folder

	mutex sync.Mutex
	files map[string]*file
	size  int
}

// A file is a well-formed XML file.
type file struct {
	name string // for messages
	path string // from the folder, with forward slashes
	doc  *ead2002.Document
	tree *xpath.Tree
}

func newFolder(dir string) *folder { return &folder{dir: dir, files: map[string]*file{}} }

var errTooLarge = fmt.Errorf("it is larger than the limit of %d MB", maxFileSize>>20)

func parseFile(name, location, data string) (*file, error) {
	if len(data) > maxFileSize {
		return nil, &Error{File: name, Message: errTooLarge.Error()}
	}
	doc := ead2002.Parse(data)
	for _, problem := range doc.Problems {
		if problem.Kind == ead2002.NotUTF8 {
			continue
		}
		line, _ := doc.Position(problem.Span.Start)
		return nil, &Error{name, line, "it cannot be read as XML. " + problem.Message}
	}
	return &file{name, location, doc, xpath.NewTree(doc)}, nil
}

// open returns the file that an href in another refers to.
func (f *folder) open(from *file, href string) (*file, error) {
	location, err := f.locate(from, href)
	if err != nil {
		return nil, fmt.Errorf("%q cannot be read: %w", href, err)
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if known := f.files[location]; known != nil {
		return known, nil
	}
	data, err := f.read(location)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, absentError(href)
	} else if err != nil {
		return nil, fmt.Errorf("%q cannot be read: %s", href, cause(err))
	}
	opened, err := parseFile(filepath.FromSlash(location), location, data)
	if err == nil {
		f.files[location] = opened
	}
	return opened, err
}

func (f *folder) locate(from *file, href string) (string, error) {
	name := strings.ReplaceAll(strings.TrimSpace(href), `\`, "/")
	if unescaped, err := url.PathUnescape(name); err == nil {
		name = unescaped
	}
	location := path.Join(path.Dir(from.path), name)
	switch {
	case name == "":
		return "", errors.New("it names no file")
	case strings.Contains(name, ":") || strings.HasPrefix(name, "/"):
		return "", errors.New("web addresses and full paths are never opened. " +
			"Put a copy in the Schematron file's folder, and refer to it by its name")
	case f.dir == "":
		return "", errors.New("this Schematron file came alone, without its folder. " +
			"Copy what it needs into the one file, or run preflight check --schematron on the command line")
	case !filepath.IsLocal(filepath.FromSlash(location)):
		return "", errors.New("it lies outside the Schematron file's folder. " +
			"Put a copy in that folder, or in one below it")
	}
	return location, nil
}

// read goes through [os.Root], so that a symbolic link cannot lead out of the folder either.
func (f *folder) read(location string) (string, error) {
	root, err := os.OpenRoot(f.dir)
	if err != nil {
		return "", err
	}
	defer root.Close()
	name := filepath.FromSlash(location)
	info, err := root.Stat(name)
	switch {
	case err != nil && strings.Contains(err.Error(), "escapes"): // package os does not export this error
		return "", errors.New("it is a link that leads outside the Schematron file's folder, or that gives a full path")
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "", errors.New("it is not an ordinary file")
	case info.Size() > maxFileSize:
		return "", errTooLarge
	}
	if f.size += int(info.Size()); f.size > maxTotalSize {
		return "", fmt.Errorf("the files that the rules read are together larger than the limit of %d MB",
			maxTotalSize>>20)
	}
	return readAll(root.Open(name))
}

func readGiven(path string) (string, error) { return readAll(os.Open(path)) }

func readAll(f *os.File, err error) (string, error) {
	if err != nil {
		return "", err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxFileSize+1))
	return string(data), err
}

// cause returns an error's text without the operation and path that package os puts before it.
func cause(err error) string {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return err.Error()
}

type absentError string

func (href absentError) Error() string {
	return fmt.Sprintf("there is no file %q in the Schematron file's folder", string(href))
}

func (absentError) Unwrap() error { return fs.ErrNotExist }
