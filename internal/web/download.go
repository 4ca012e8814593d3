package web

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"path"
	"strings"
	"time"
)

// content writes a file that can be downloaded.
type content func(context.Context, io.Writer) error

// downloads holds files by their names.
type downloads map[string]content

func text(whole string) content {
	return func(_ context.Context, w io.Writer) error {
		_, err := io.WriteString(w, whole)
		return err
	}
}

// A member is a file in a zip archive.
type member struct {
	name  string
	write content
}

func zipOf(members []member) content {
	return func(ctx context.Context, w io.Writer) error {
		archive, taken := zip.NewWriter(w), fileNames{}
		for _, m := range members {
			header := &zip.FileHeader{Name: taken.free(m.name), Method: zip.Deflate, Modified: time.Now()}
			file, err := archive.CreateHeader(header)
			if err != nil {
				return err
			}
			if err := cmp.Or(m.write(ctx, file), ctx.Err()); err != nil {
				return err
			}
		}
		return archive.Close()
	}
}

// fileNames holds names in lower case: those that differ only in letter case are one file on Windows and macOS.
type fileNames map[string]bool

// free takes a name, or one like it if it is taken.
func (taken fileNames) free(name string) string {
	name = freeName(name, func(name string) bool { return taken[strings.ToLower(name)] })
	taken[strings.ToLower(name)] = true
	return name
}

// link returns the address of a path that may hold any characters.
func link(to string) string { return (&url.URL{Path: to}).EscapedPath() }

func (s *Server) download(w http.ResponseWriter, req *http.Request, r *run) {
	s.sendFile(w, req, r.offers().downloads)
}

// sendFile sends the file that the request names.
func (s *Server) sendFile(w http.ResponseWriter, req *http.Request, files downloads) {
	name := req.PathValue("name")
	write := files[name]
	if write == nil {
		s.fail(w, http.StatusNotFound, errors.New("this result has no such file"))
		return
	}
	var whole bytes.Buffer // so that a failure is a message, and not half a file
	if err := write(req.Context(), &whole); err != nil {
		s.fail(w, http.StatusInternalServerError, err)
		return
	}
	disposition := mime.FormatMediaType("attachment", map[string]string{"filename": path.Base(name)})
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", disposition)
	_, _ = whole.WriteTo(w) // the browser has gone
}
