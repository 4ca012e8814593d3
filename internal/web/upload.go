package web

import (
	"context"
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
	// fromOwnPage says that a browser vouches for it. The guard lets a request pass that names no origin at all.
	fromOwnPage bool
}

// receive reads a form. If it cannot, it answers the request and returns nil.
func (s *Server) receive(w http.ResponseWriter, r *http.Request) *upload {
	if r.ContentLength > s.config.MaxUpload {
		s.fail(w, http.StatusRequestEntityTooLarge, s.tooLarge())
		return nil
	}
	r.Body = http.MaxBytesReader(w, r.Body, s.config.MaxUpload)
	u, err := readUpload(r)
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		s.fail(w, http.StatusRequestEntityTooLarge, s.tooLarge())
	} else if err != nil {
		s.fail(w, http.StatusBadRequest, fmt.Errorf("the files did not arrive whole; please try again (%w)", err))
	}
	return u
}

// A plan returns the task that a form asks for, or says what is wrong while the form is still filled in.
type plan func(context.Context, *upload) (task, error)

// startUpload reads a form, and starts its task. That may be a step from another run.
func (s *Server) startUpload(w http.ResponseWriter, r *http.Request, from *run, taskOf plan) {
	u := s.receive(w, r)
	if u == nil {
		return
	}
	t, err := taskOf(r.Context(), u)
	if err != nil {
		s.fail(w, http.StatusBadRequest, err)
		return
	}
	t.size = u.size
	http.Redirect(w, r, s.start(t, from).URL(), http.StatusSeeOther)
}

func (s *Server) withUpload(taskOf plan) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) { s.startUpload(w, r, nil, taskOf) }
}

func (s *Server) withBacklogUpload(taskOf func(context.Context, *upload, *backlog) (task, error)) http.HandlerFunc {
	return s.withBacklog(func(w http.ResponseWriter, req *http.Request, r *run, b *backlog) {
		s.startUpload(w, req, r, func(ctx context.Context, u *upload) (task, error) { return taskOf(ctx, u, b) })
	})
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
	u.fromOwnPage = r.Header.Get("Origin") == "http://"+r.Host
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

// value returns the last value of a field, or the fallback if the form has no such field.
func (u *upload) value(field, fallback string) string {
	if values := u.values[field]; len(values) > 0 {
		return strings.TrimSpace(values[len(values)-1])
	}
	return fallback
}

// file returns the file of a field that takes one. Its name is empty if none was chosen.
func (u *upload) file(field string) (name string, data []byte) {
	for name, data := range u.files[field] {
		return name, data
	}
	return "", nil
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

// inputsBelowFolder is inputs, but names the files of one folder by their paths inside it, as the command line does.
// The keys of questions go by those names, so one workbook of answers serves both.
func (u *upload) inputsBelowFolder(field string) *check.Inputs {
	folder, members := u.name(field)+"/", map[string][]byte{}
	for name, data := range u.files[field] {
		inside, isInside := strings.CutPrefix(name, folder)
		if !isInside {
			return u.inputs(field)
		}
		members[inside] = data
	}
	inputs := &check.Inputs{}
	inputs.AddFiles(members)
	for i := range inputs.List {
		inputs.List[i].Path = folder + inputs.List[i].Path
	}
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
