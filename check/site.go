package check

import (
	"fmt"
	"path"
	"strings"

	"github.com/aspace-preflight/preflight/internal/input"
	"github.com/aspace-preflight/preflight/internal/target"
)

// A Site is what a repository of an archive's own ArchivesSpace holds. Package site reads one from the API or from
// a saved file. Its fields Address, Repository, Version and ReadAt say which it is.
type Site = target.Site

// Releases returns the values for [Options.Release], from the oldest.
func Releases() []string { return target.Series() }

// release returns the release to predict. A site's own name for its release is never an error.
func (o Options) release() (target.Match, error) {
	name := o.Release
	if name == "" && o.Site != nil {
		name = o.Site.Version
	}
	match, ok := target.FindRelease(name)
	if !ok && o.Release != "" {
		return target.Match{}, fmt.Errorf("%q is no release of ArchivesSpace: the target can be %s",
			o.Release, strings.Join(Releases(), ", "))
	}
	return match, nil
}

// ReleaseNotice returns what to tell the user if the release is not one that preflight knows, or is not the site's.
// Otherwise it returns "".
func (o Options) ReleaseNotice() string {
	match, err := o.release()
	if err == nil && match.Notice == "" && o.Site != nil {
		if own, _ := target.FindRelease(o.Site.Version); own.Release != match.Release {
			return fmt.Sprintf("The site runs %s, but this is for %s, as asked.", own.Name, match.Name)
		}
	}
	return match.Notice
}

// ForRecords returns the options for mapping alone: for the same installation, keeping the records, and without the
// choice of rules.
func (o Options) ForRecords() Options {
	o.Profiles, o.Ignore = nil, nil
	o.Schematron, o.SchematronTexts, o.Phase = nil, nil, ""
	o.KeepRecords, o.ListDropped, o.PerRule = true, false, 1
	return o
}

// CollectionsNamed returns the EAD ids and URIs of the collections that the inputs are to be loaded into, if any of
// them is a sheet for "Load via Spreadsheet". A site has to read their components before such sheets are checked.
func CollectionsNamed(inputs *Inputs, options Options) ([]string, error) {
	options.Site = nil
	checker, err := New(options.ForRecords())
	if err != nil {
		return nil, err
	}
	var names []string
	for _, in := range inputs.List {
		if strings.EqualFold(path.Ext(in.Path), ".xml") { // spares a second reading of every finding aid
			continue
		}
		content, err := input.Load(in) // an error comes again when the input is checked
		if err == nil && (content.Kind == input.Components || content.Kind == input.DigitalObjects) {
			names = append(names, checker.Check(in).LoadsInto)
		}
	}
	return names, nil
}
