// Package check tells what ArchivesSpace will do with finding aids, accession sheets and Archivists' Toolkit
// databases: what it will refuse, and what it will lose.
package check

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/headings"
	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/profile"
	"github.com/aspace-preflight/preflight/internal/schematron"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/model"
)

// A Checker checks inputs under one set of options. It is safe for concurrent use.
type Checker struct {
	options        Options
	profiles       *profile.Set
	toolkitProfile bool
	schemas        []*schematron.Schema
	ignored        map[string]bool
	target         target.Target
	onSite         map[model.UniqueKey]siteRecord
	headings       *headings.Index
}

// New returns a checker, or an error if the options name a profile, rule or Schematron file that cannot be used.
func New(options Options) (*Checker, error) {
	release, err := options.release()
	if err != nil {
		return nil, err
	}
	if options.Lists == nil && options.Site != nil {
		options.Lists = options.Site.Lists
	}
	c := &Checker{options: options, ignored: map[string]bool{}}
	c.onSite, c.headings = uniqueValuesOf(options.Site), headings.Of(options.Site)
	c.target = target.Target{
		Site: options.Site, Release: release.Release, Name: release.Name,
		Lists: options.Lists, UTF8MB4: options.UTF8MB4, Today: options.Today}.WithDefaults()
	c.target.Encoding, c.target.Columns = options.Encoding, options.Columns
	c.target.Collection = target.CollectionNamed(options.Resource)
	if err := charset.CheckName(options.Encoding); err != nil {
		return nil, err
	}
	if err := accessioncsv.CheckOwnNames(options.Columns); err != nil {
		return nil, err
	}
	for _, name := range options.Ignore {
		name = strings.ToLower(strings.TrimSpace(name))
		if c.Rule(name) == nil {
			return nil, fmt.Errorf(`there is no rule named %q to ignore: "preflight rules" lists them`, name)
		}
		c.ignored[name] = true
	}
	if err := c.chooseProfiles(); err != nil {
		return nil, err
	}
	if err := c.compileSchematron(); err != nil {
		return nil, err
	}
	return c, nil
}

// Target is the installation that a checker's options describe. The package fix repairs for the same one.
type Target = target.Target

// Target returns the installation that the checker predicts for.
func (c *Checker) Target() Target { return c.target }

func (c *Checker) chooseProfiles() (err error) {
	var names []string
	for _, name := range c.options.Profiles {
		name = strings.ToLower(strings.TrimSpace(name))
		switch {
		case name == toolkitProfile:
			c.toolkitProfile = true
		case slices.Contains(profile.Names(), name):
			names = append(names, name)
		default:
			return fmt.Errorf("there is no profile named %q: the profiles are %s", name, strings.Join(Profiles(), ", "))
		}
	}
	c.profiles, err = profile.New(names, c.options.ProfileSettings)
	return err
}

func (c *Checker) compileSchematron() error {
	for _, path := range c.options.Schematron {
		schema, err := schematron.Load(path, c.options.Phase)
		if err != nil {
			return err
		}
		c.schemas = append(c.schemas, schema)
	}
	for _, name := range slices.Sorted(maps.Keys(c.options.SchematronTexts)) {
		schema, err := schematron.Parse(name, c.options.SchematronTexts[name], c.options.Phase)
		if err != nil {
			return err
		}
		c.schemas = append(c.schemas, schema)
	}
	if c.options.Phase != "" && c.schemas == nil {
		return fmt.Errorf("the phase %q is given, but no Schematron file to take it from", c.options.Phase)
	}
	return nil
}

// Check checks one input on its own. Its kind is told from its content. Whatever goes wrong is reported in the result.
func (c *Checker) Check(in Input) *File {
	return c.guarded(in.Path, func(r *recorder) error {
		content, err := input.Load(in)
		if err != nil {
			return err
		}
		switch content.Kind {
		case input.ToolkitDump, input.ToolkitFile:
			return c.checkToolkit(in, content, r)
		case input.Accessions:
			c.checkSheet(content.Data, r)
		case input.Components, input.DigitalObjects:
			return c.checkSpreadsheet(content, r)
		case input.XML:
			c.checkXML(in, content.Data, r)
		default:
			r.File = notChecked(in.Path, content.Finding())
		}
		return nil
	})
}

// guarded runs a check, and turns its error or its panic into the file's only finding.
func (c *Checker) guarded(path string, check func(*recorder) error) (file *File) {
	defer func() {
		if cause := recover(); cause != nil {
			file = notChecked(path,
				internalError.Findingf("Preflight itself failed on this file (%v). "+
					"The fault is ours, and says nothing about the file.", cause))
		}
	}()
	r := c.newRecorder(path)
	err := check(r)
	if err == nil {
		return r.finish()
	}
	rule := unreadable
	if errors.Is(err, ErrTooLarge) {
		rule = overLimit
	}
	file = notChecked(path, rule.Findingf("This could not be read: %v.", err))
	file.Err = err
	return file
}
