package check

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/internal/target"
)

// A Site is what a repository of an archive's own ArchivesSpace holds. Package site reads one from the API or from
// a saved file. Its fields Address, Repository, Version and ReadAt say which it is.
type Site = target.Site

// Releases returns the values for [Options.Release], from the oldest.
func Releases() []string { return target.Series() }

// releaseName returns the release that the options ask for, or "" for the newest.
func (o Options) releaseName() string {
	if o.Site == nil {
		return o.Release
	}
	return cmp.Or(o.Release, o.Site.Version)
}

// ReleaseNotice returns what to tell the user if the release is not one that preflight knows, or is not the site's.
// Otherwise it returns "".
func (o Options) ReleaseNotice() string {
	if o.releaseName() == "" {
		return ""
	}
	release, notice, ok := target.FindRelease(o.releaseName())
	switch {
	case o.Release == "":
		return notice
	case !ok:
		return "" // New refuses it
	case o.Site != nil && notice == "":
		if own, _, _ := target.FindRelease(o.Site.Version); own != release {
			return fmt.Sprintf("The site runs ArchivesSpace %s, but this predicts %s, as asked.",
				o.Site.Version, o.Release)
		}
	}
	return notice
}

// release returns the release to predict. A site's own name for its release is never an error.
func (o Options) release() (target.Release, error) {
	release, _, ok := target.FindRelease(o.releaseName())
	if !ok && o.Release != "" {
		return release, fmt.Errorf("%q is no release of ArchivesSpace: the target can be %s",
			o.Release, strings.Join(Releases(), ", "))
	}
	return release, nil
}
