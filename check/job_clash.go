package check

import (
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/identifiers"
	"github.com/aspace-preflight/preflight/model"
)

// identifierName returns what staff call a value that names a whole resource or accession, or "" for any other.
func (u *uniqueUse) identifierName() string {
	switch {
	case u.Key.Kind == model.RepeatedEADID:
		return "EAD id"
	case u.Key.Kind != model.RepeatedIdentifier:
		return ""
	case u.RecordType == "accession":
		return "accession number"
	}
	return "identifier"
}

// place says where in its file the value is, as the file's own findings do.
func (u *uniqueUse) place() string {
	if u.row > 0 {
		return "row " + strconv.Itoa(u.row)
	}
	return "line " + strconv.Itoa(u.line)
}

// addUnique reports the values of a file that an earlier one, or the repository, has taken. Clashes inside the file
// are among its own findings.
func (j *Job) addUnique(f *File) {
	seen := map[model.UniqueKey]bool{}
	for _, use := range f.stored.unique {
		if seen[use.Key] {
			continue
		}
		seen[use.Key], use.path = true, f.Path
		if j.clashWithSite(&use) {
			if use.identifierName() == "" {
				continue // each file's box is the site's, and not an earlier file's
			}
		} else if name := use.identifierName(); name != "" && j.exists(use.parts) {
			const text = "The %s %s is in the repository already."
			j.report(&use, identifierExists.Findingf(text, name, finding.Quote(use.value)))
		}
		if first := j.first[use.Key]; first != nil {
			j.clash(first, &use)
		} else {
			j.first[use.Key] = &use
		}
	}
}

func (j *Job) clash(first, later *uniqueUse) {
	value, holder, firstHolder := finding.Quote(later.value), finding.Quote(later.holder), finding.Quote(first.holder)
	if later.Key.Kind == model.RepeatedBarcode {
		j.summary.Creates.TopContainers-- // the later file links to the first one's
	}
	var f finding.Finding
	switch {
	case later.identifierName() != "":
		f = identifiers.Repeated.Findingf("The %s %s is used in %s too, at %s.",
			later.identifierName(), value, first.path, first.place())
		if first.value != later.value {
			f.Message += " It is written " + finding.Quote(first.value) +
				" there, which the database takes for the same."
		}
	case later.Key.Kind == model.RepeatedBarcode && !strings.EqualFold(first.holder, later.holder):
		f = barcodeClash.Findingf("The barcode %s is on %s here, and on %s in %s, at line %d.",
			value, holder, firstHolder, first.path, first.line)
	default:
		return
	}
	f.Files = []string{first.path, later.path}
	j.report(later, f)
}

func (j *Job) report(use *uniqueUse, f finding.Finding) {
	f.Path, f.Line, f.Row, f.Value = use.path, use.line, use.row, use.value
	if use.identifierName() != "" {
		f.ImporterErrors = []finding.ImporterError{use.ImporterError()}
	}
	j.summary.Batch = append(j.summary.Batch, f)
}
