// Package config reads preflight.toml, and the files that its settings name.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/model"
)

// FileName is the settings file that is read from the current folder when none is named.
const FileName = "preflight.toml"

// Settings holds what preflight.toml can set. A top-level key has the name and meaning of a flag of the check command.
type Settings struct {
	Format string           `toml:"format"`
	Output string           `toml:"output"`
	FailOn finding.Severity `toml:"fail-on"`
	All    bool             `toml:"all"`
	Brief  bool             `toml:"summary"`

	Ignore     List   `toml:"ignore"`
	Profiles   List   `toml:"profile"`
	Schematron List   `toml:"schematron"`
	Phase      string `toml:"phase"`

	Target   string `toml:"target"`
	Lists    string `toml:"lists"`
	Existing string `toml:"existing"`
	UTF8MB4  bool   `toml:"utf8mb4"`
	Encoding string `toml:"encoding"`
	Resource string `toml:"resource"` // that "Load via Spreadsheet" sheets go into

	Columns map[string]string `toml:"columns"` // of accession sheets

	check.ProfileSettings // a table for each profile that has settings

	Fix fix.Settings `toml:"fix"`

	file string // that they were read from
}

// Load reads a settings file. An empty path means [FileName], which need not exist.
// Paths in the file are taken as relative to it.
func Load(path string) (*Settings, error) {
	s := &Settings{FailOn: finding.Error}
	file := cmp.Or(path, FileName)
	text, err := readText(file)
	if path == "" && errors.Is(err, fs.ErrNotExist) {
		return s, nil
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the settings in %s: %w", file, err)
	}
	if err := decode(file, text, s); err != nil {
		return nil, err
	}
	s.file = file
	for _, path := range s.inputPaths() {
		*path = beside(file, *path)
	}
	if s.Output != "-" {
		s.Output = beside(file, s.Output)
	}
	return s, nil
}

func (s *Settings) inputPaths() []*string {
	paths := []*string{&s.Lists, &s.Existing}
	for i := range s.Schematron {
		paths = append(paths, &s.Schematron[i])
	}
	return paths
}

func beside(file, path string) string {
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(file), path)
}

// Files lists the settings file and the files that the settings read, so that no output replaces one.
func (s *Settings) Files() []string {
	files := []string{s.file}
	for _, path := range s.inputPaths() {
		files = append(files, *path)
	}
	return files
}

// Options reads the files that the settings name, and returns the options for a checker.
func (s *Settings) Options() (options check.Options, err error) {
	options = check.Options{
		Release: s.Target,
		UTF8MB4: s.UTF8MB4, Encoding: s.Encoding, Resource: s.Resource, Columns: s.Columns, Ignore: s.Ignore,
		Profiles: s.Profiles, ProfileSettings: s.ProfileSettings, Schematron: s.Schematron, Phase: s.Phase,
	}
	if s.Lists != "" {
		if options.Lists, err = readLists(s.Lists); err != nil {
			return options, fmt.Errorf("cannot read the controlled lists in %s: %w", s.Lists, err)
		}
	}
	if s.Existing != "" {
		if options.Existing, err = readIdentifiers(s.Existing, s.Encoding); err != nil {
			return options, fmt.Errorf("cannot read the existing identifiers in %s: %w", s.Existing, err)
		}
	}
	return options, nil
}

func readLists(path string) (*model.Lists, error) {
	text, err := readText(path)
	if err != nil {
		return nil, err
	}
	return model.ReadLists(strings.NewReader(text))
}
