package site

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/target"
)

const (
	formatName    = "preflight site"
	formatVersion = 1
)

type fileHeader struct {
	Format  string `json:"format"`
	Version int    `json:"format_version"`
}

// WriteFile saves a site as JSON, to be used offline. It holds no password, session or contact details.
func WriteFile(w io.Writer, s *check.Site) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(struct {
		fileHeader
		*target.Site
	}{fileHeader{formatName, formatVersion}, s})
}

// ReadFile reads what [WriteFile] wrote.
func ReadFile(r io.Reader) (*check.Site, error) {
	text, _, err := charset.NewReader(r) // Windows PowerShell saves a command's output as UTF-16
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(text)
	if err != nil {
		return nil, err
	}
	var header fileHeader
	if err := json.Unmarshal(data, &header); err != nil || header.Format != formatName {
		return nil, errors.New(`it is not a whole file that "preflight site" saved`)
	}
	if header.Version != formatVersion {
		return nil, fmt.Errorf("it has format version %d, and this preflight reads version %d. "+
			"Update preflight, or save the site again", header.Version, formatVersion)
	}
	s := &target.Site{}
	if err := json.Unmarshal(data, s); err != nil {
		return nil, fmt.Errorf("it is damaged, so save the site again: %w", err)
	}
	if slices.ContainsFunc(s.Subjects, func(subject target.SiteSubject) bool {
		return slices.Contains(subject.Terms, nil)
	}) {
		return nil, errors.New("it is damaged, so save the site again: a subject has an empty term")
	}
	return s, readLists(s)
}
