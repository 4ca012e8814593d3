package web

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"mime"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/check"
)

// An upload is a form as it was sent. A file's name is only ever a label.
type upload struct {
	values map[string][]string
	files  map[string]map[string][]byte // by field, then by name
	size   int64
}

// withUpload reads a form, and starts the task that it asks for.
func (s *Server) withUpload(plan func(*upload) (task, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if r.ContentLength > s.config.MaxUpload {
			s.fail(w, http.StatusRequestEntityTooLarge, s.tooLarge())
			return
		}
		r.Body = http.MaxBytesReader(w, r.Body, s.config.MaxUpload)
		u, err := readUpload(r)
		if _, over := errors.AsType[*http.MaxBytesError](err); over {
			s.fail(w, http.StatusRequestEntityTooLarge, s.tooLarge())
			return
		} else if err != nil {
			s.fail(w, http.StatusBadRequest, fmt.Errorf("the files did not arrive whole; please try again (%w)", err))
			return
		}
		t, err := plan(u)
		if err != nil {
			s.fail(w, http.StatusBadRequest, err)
			return
		}
		t.size = u.size
		http.Redirect(w, r, s.start(t, nil).URL(), http.StatusSeeOther)
	}
}

func (s *Server) tooLarge() error {
	return fmt.Errorf(`these files are together larger than the limit of %d MB. Put them in a zip archive, `+
		`choose fewer at a time, or start "preflight serve" with a higher --max-upload`, s.config.MaxUpload>>20)
}

// readUpload reads the parts itself, since net/http would put large ones in temporary files, and drop their folders.
func readUpload(r *http.Request) (*upload, error) {
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, err
	}
	u := &upload{values: map[string][]string{}, files: map[string]map[string][]byte{}}
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF is a body that was cut short
			return u, nil
		} else if err != nil {
			return nil, err
		}
		data, err := io.ReadAll(part)
		if err != nil {
			return nil, err
		}
		u.size += int64(len(data))
		_, disposition, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
		if name, isFile := disposition["filename"]; !isFile {
			u.values[part.FormName()] = append(u.values[part.FormName()], string(data))
		} else if name != "" { // a file input that was left empty has no name
			u.addFile(part.FormName(), name, data)
		}
	}
}

// addFile keeps a second file of the same name too.
func (u *upload) addFile(field, name string, data []byte) {
	if u.files[field] == nil {
		u.files[field] = map[string][]byte{}
	}
	u.files[field][freeName(name, func(name string) bool { return u.files[field][name] != nil })] = data
}

// freeName returns the name, or else the first of "name (2).xml", "name (3).xml" and so on that is not taken.
func freeName(name string, taken func(string) bool) string {
	free := name
	for n := 2; taken(free); n++ {
		free = fmt.Sprintf("%s (%d)%s", strings.TrimSuffix(name, path.Ext(name)), n, path.Ext(name))
	}
	return free
}

// inputs gathers the files of one field. As on the command line, those in a folder are picked by their endings, and
// the others are told by their content. XML and entity files that were chosen together can refer to each other.
func (u *upload) inputs(field string) *check.Inputs {
	inputs, members := &check.Inputs{}, map[string][]byte{}
	for _, name := range slices.Sorted(maps.Keys(u.files[field])) {
		isXML := slices.Contains([]string{".xml", ".ead", ".ent", ".dtd"}, strings.ToLower(path.Ext(name)))
		if data := u.files[field][name]; isXML || strings.Contains(name, "/") {
			members[name] = data
		} else {
			inputs.AddBytes(name, data)
		}
	}
	inputs.AddFiles(members)
	return inputs
}

// name returns what to call the files of one field together.
func (u *upload) name(field string) string {
	var tops []string
	for name := range u.files[field] {
		top, _, _ := strings.Cut(name, "/")
		tops = append(tops, top)
	}
	slices.Sort(tops)
	if tops = slices.Compact(tops); len(tops) > 1 {
		return fmt.Sprintf("%s and %d more", tops[0], len(tops)-1)
	}
	return strings.Join(tops, "")
}
