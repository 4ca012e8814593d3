package input

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// inputEndings picks the inputs in a folder or archive, in any letter case.
var inputEndings = []string{".xml", ".ead", ".csv", ".xlsx", ".sql", ".sql.gz"}

// Inputs gathers the inputs of one job. The zero value is empty and ready to use.
//
// Adding never fails: what cannot be read becomes an [Input] whose Open says why, so that the rest is still checked.
type Inputs struct {
	// List is in the order of adding, and within a folder or archive in the order of names.
	List []Input
	// PassedOver counts the files in folders and archives that are no kind of input.
	PassedOver int

	seen     map[string]bool // absolute paths, so that a file named twice does not clash with itself
	archives []io.Closer
}

// Collect gathers files, folders and zip archives as a command line names them. The path "-" stands for stdin.
// The caller closes the result.
func Collect(paths []string, stdin io.Reader) *Inputs {
	inputs := &Inputs{}
	for _, name := range paths {
		switch {
		case name != "-" || stdin == nil:
			inputs.addPattern(name)
		case inputs.firstSight(name):
			inputs.addStream("stdin", stdin)
		}
	}
	return inputs
}

// Err returns an error that says what was looked for if there are no inputs, and otherwise nil.
func (s *Inputs) Err() error {
	if len(s.List) > 0 {
		return nil
	}
	return fmt.Errorf("found nothing to read: in a folder or zip archive, only names that end in %s are picked",
		strings.Join(inputEndings, ", "))
}

// Close closes the archives that were opened. Their inputs cannot be read afterwards.
func (s *Inputs) Close() error {
	var errs []error
	for _, archive := range s.archives {
		errs = append(errs, archive.Close())
	}
	s.archives = nil
	return errors.Join(errs...)
}

// OnDisk lists the files on disk that the inputs are read from.
func (s *Inputs) OnDisk() []string {
	var paths []string
	for _, in := range s.List {
		if in.OnDisk != "" {
			paths = append(paths, in.OnDisk)
		}
	}
	return slices.Compact(paths)
}

// AddBytes adds a file or zip archive that is held in memory. Like a file named on the command line, it is told by its
// content, whatever its name ends in.
func (s *Inputs) AddBytes(name string, data []byte) {
	if in := FromBytes(name, data); !s.addIfArchive(in, bytes.NewReader(data)) {
		s.List = append(s.List, in)
	}
}

// AddFiles adds a folder that is held in memory: its files' bytes by their slash-separated paths, which reports show.
func (s *Inputs) AddFiles(files map[string][]byte) {
	members := make([]Input, 0, len(files))
	for name, data := range files {
		in := FromBytes(name, data)
		in.Rel = name
		members = append(members, in)
	}
	s.addMembers(members)
}

// addStream adds what can be read only once: standard input, or a pipe.
func (s *Inputs) addStream(name string, r io.Reader) {
	data, err := readUpToLimit(r, 0)
	if err != nil {
		s.List = append(s.List, failedInput(name, err))
		return
	}
	s.AddBytes(name, data)
}

// addMembers adds the inputs among all the files of an archive or upload, whose Rel is as yet the name that it
// gave them.
func (s *Inputs) addMembers(members []Input) {
	slices.SortStableFunc(members, func(a, b Input) int { return compareNames(a.Rel, b.Rel) })
	byName := make(map[string]Input, len(members))
	neighbour := func(rel string) Input {
		if in, ok := byName[rel]; ok {
			return in
		}
		return failedInput(rel, fs.ErrNotExist)
	}
	for _, in := range members {
		rel, inside := relativeName(in.Rel)
		if inside {
			in.Rel, in.neighbour = rel, neighbour
			byName[rel] = in
		} else {
			in = failedInput(in.Path, errors.New("its name leads out of the folder or archive that holds it"))
		}
		s.pick(rel, in)
	}
}

// pick adds a file that was found, not named, if it is a kind of input.
func (s *Inputs) pick(rel string, in Input) {
	if isInputName(rel) {
		s.List = append(s.List, in)
	} else {
		s.PassedOver++
	}
}

func isInputName(rel string) bool {
	base := strings.ToLower(path.Base(rel))
	// macOS and Excel leave files of their own under the names of real ones.
	if strings.HasPrefix(base, "._") || strings.HasPrefix(base, "~$") || strings.Contains("/"+rel, "/__MACOSX/") {
		return false
	}
	return slices.ContainsFunc(inputEndings, func(ending string) bool { return strings.HasSuffix(base, ending) })
}

// compareNames orders paths as a walk through their folders meets them.
func compareNames(a, b string) int {
	return cmp.Compare(strings.ReplaceAll(a, "/", "\x00"), strings.ReplaceAll(b, "/", "\x00"))
}
