package target

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Release says how the importers of a release of ArchivesSpace differ from the newest. The zero value is the newest.
type Release struct {
	// AnyDateType: a date's type is not checked, and a new word joins the list of date types.
	AnyDateType bool
	// AttributesByLocalName: the EAD importer finds an attribute whatever its prefix is.
	AttributesByLocalName bool
	// SeparateRevisions: a <change> is validated as a record of its own, and not as a part of its resource.
	SeparateRevisions bool
	// AnyTitleMarkup: the tags in a title are not checked.
	AnyTitleMarkup bool
	// UnnamedRefIDError: the error for a refused character in a component's id names no field.
	UnnamedRefIDError bool
}

// A version is a major, a minor and a patch number.
type version [3]int

func (v version) series() string { return fmt.Sprintf("%d.%d", v[0], v[1]) }

// releases has a row for each series, and for each release within one that changed an importer.
var releases = []struct {
	from version
	Release
}{
	{version{3, 5, 0}, Release{
		AnyDateType: true, AttributesByLocalName: true,
		SeparateRevisions: true, AnyTitleMarkup: true, UnnamedRefIDError: true,
	}},
	{version{4, 0, 0}, Release{SeparateRevisions: true, AnyTitleMarkup: true, UnnamedRefIDError: true}},
	{version{4, 1, 0}, Release{SeparateRevisions: true, AnyTitleMarkup: true, UnnamedRefIDError: true}},
	{version{4, 1, 1}, Release{AnyTitleMarkup: true, UnnamedRefIDError: true}},
	{version{4, 2, 0}, Release{}},
}

// Series returns the series of releases that are known, such as "4.1", from the oldest.
func Series() []string {
	var names []string
	for _, row := range releases {
		names = append(names, row.from.series())
	}
	return slices.Compact(names)
}

// parseVersion reads "4.1.1", "v4.1.1" or "v4.1.1-RC2". "4.1" stands for the last release of that series.
func parseVersion(name string) (v version, ok bool) {
	const lastPatch = 999
	name = strings.TrimLeft(strings.TrimSpace(name), "vV")
	suffix := strings.TrimLeft(name, "0123456789.")
	numbers := strings.Split(strings.TrimSuffix(strings.TrimSuffix(name, suffix), "."), ".")
	if len(numbers) < 2 {
		return v, false
	}
	v[2] = lastPatch
	for i, number := range numbers[:min(len(numbers), len(v))] {
		var err error
		if v[i], err = strconv.Atoi(number); err != nil {
			return v, false
		}
	}
	return v, true
}

// FindRelease returns the release of a name such as "4.1" or "v4.1.1". For one that is not known it returns the
// nearest, with a notice that says so. If the name is no release number at all, that is the newest and ok is false.
func FindRelease(name string) (release Release, notice string, ok bool) {
	const unknown = "ArchivesSpace %s is %s than the releases that preflight knows, so it is treated as %s."
	v, ok := parseVersion(name)
	oldest, newest := releases[0], releases[len(releases)-1]
	switch {
	case !ok:
		const text = "%q is no release number, so it is treated as ArchivesSpace %s."
		return newest.Release, fmt.Sprintf(text, name, newest.from.series()), false
	case slices.Compare(v[:], oldest.from[:]) < 0:
		return oldest.Release, fmt.Sprintf(unknown, name, "older", oldest.from.series()), true
	case slices.Compare(v[:2], newest.from[:2]) > 0:
		return newest.Release, fmt.Sprintf(unknown, name, "newer", newest.from.series()), true
	}
	for _, row := range releases {
		if slices.Compare(row.from[:], v[:]) <= 0 {
			release = row.Release
		}
	}
	return release, "", true
}
