package target

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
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
	// OnlyOneIsYes: in a sheet for "Load via Spreadsheet", a flag is true only if its cell is 1, and not for TRUE.
	OnlyOneIsYes bool
}

// Refuses reports whether the release counts a violation of the newest one's rules.
func (r Release) Refuses(v *model.Violation) bool {
	return v.Fault != model.BadMarkup || !r.AnyTitleMarkup
}

// ImporterErrors returns a violation as the release's log has it.
func (r Release) ImporterErrors(v *model.Violation) []finding.ImporterError {
	logged := v.ImporterError()
	switch {
	case r.UnnamedRefIDError && v.Fault == model.BadRefID:
		logged.Field = "unknown"
		logged.Message = fmt.Sprintf(`The property '#/ref_id' value %q did not match the regex `+
			`'\A[a-zA-Z0-9\-_:\.]*\z'`,
			v.Value)
	case r.SeparateRevisions && strings.HasPrefix(logged.Field, "revision_statements/"):
		own := finding.ImporterError{RecordType: "revision_statement", Field: v.Name(), Message: logged.Message}
		return []finding.ImporterError{own, logged}
	}
	return []finding.ImporterError{logged}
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
		AnyDateType: true, AttributesByLocalName: true, OnlyOneIsYes: true,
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

// A Match is the known release that a name stands for.
type Match struct {
	Release
	// Name is what reports call it: "ArchivesSpace 4.1.1".
	Name string
	// Notice is empty, or tells the user that the name is not known and which release is taken for it.
	Notice string
}

// FindRelease returns the release of a name such as "4.1" or "v4.1.1", or the nearest that is known. The empty name
// stands for the newest. So does one that is no release number, and then ok is false.
func FindRelease(name string) (match Match, ok bool) {
	if name == "" {
		return Match{Name: model.Target}, true
	}
	v, ok := parseVersion(name)
	row := releases[0]
	for _, later := range releases {
		if !ok || slices.Compare(later.from[:], v[:]) <= 0 {
			row = later
		}
	}
	if ok && row.from.series() == v.series() {
		return Match{Release: row.Release, Name: "ArchivesSpace " + strings.TrimLeft(name, " vV")}, true
	}
	match = Match{Release: row.Release, Name: "ArchivesSpace " + row.from.series()}
	match.Notice = fmt.Sprintf("The release %q is not one that preflight knows, so it is treated as %s.",
		name, match.Name)
	return match, ok
}
