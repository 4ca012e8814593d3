package check

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/predict"
	"github.com/aspace-preflight/preflight/model"
)

var claimNames = map[claimKind]string{resourceIdentifier: "identifier", accessionIdentifier: "accession number", eadID: "EAD id"}

// addClaims reports what a file wants that an earlier one, or the repository, has taken. Clashes inside the file are
// among its own findings.
func (j *Job) addClaims(f *File) {
	seen := map[claimKey]bool{}
	for _, c := range f.claims.unique {
		if seen[c.claimKey] {
			continue
		}
		seen[c.claimKey], c.path = true, f.Path
		if claimNames[c.kind] != "" && j.existing[model.CollationKey(c.value)] {
			j.report(&c, identifierExists.Findingf("The %s %s is in the repository already.", claimNames[c.kind], finding.Quote(c.value)))
		}
		if first := j.first[c.claimKey]; first != nil {
			j.clash(first, &c)
		} else {
			j.first[c.claimKey] = &c
		}
	}
}

func (j *Job) clash(first, later *claim) {
	value, holder, firstHolder := finding.Quote(later.value), finding.Quote(later.holder), finding.Quote(first.holder)
	var f finding.Finding
	switch {
	case claimNames[later.kind] != "":
		f = predict.IdentifierRepeated.Findingf("The %s %s is used in %s too, at line %d.", claimNames[later.kind], value, first.path, first.line)
		if first.value != later.value {
			f.Message += " It is written " + finding.Quote(first.value) + " there, which the database takes for the same."
		}
	case later.kind == barcode && !strings.EqualFold(first.holder, later.holder):
		f = barcodeClash.Findingf("The barcode %s is on %s here, and on %s in %s, at line %d.", value, holder, firstHolder, first.path, first.line)
	case later.kind == authorityID && first.recordType != later.recordType:
		f = predict.AuthorityIDShared.Findingf("The authority id %s is on the %s %s here, and on the %s %s in %s, at line %d.",
			value, describe.Type(later.recordType), holder, describe.Type(first.recordType), firstHolder, first.path, first.line)
	case later.kind == authorityID && !predict.SameName(first.holder, later.holder):
		f = predict.NamesMerged.Findingf("%s will be stored as %s, which has the authority id %s too, in %s, at line %d.",
			holder, firstHolder, value, first.path, first.line)
	}
	if later.kind == barcode {
		j.summary.Creates.TopContainers-- // the later file links to the first one's
	}
	if f.Rule != "" {
		f.Files = []string{first.path, later.path}
		j.report(later, f)
	}
}

func (j *Job) report(c *claim, f finding.Finding) {
	f.Path, f.Line = c.path, c.line
	switch c.kind {
	case resourceIdentifier, accessionIdentifier:
		f.ImporterErrors = []finding.ImporterError{{RecordType: c.recordType, Field: "id_0", Message: "That ID is already in use"}}
	case eadID:
		f.ImporterErrors = []finding.ImporterError{{RecordType: c.recordType, Field: "ead_id", Message: "Must be unique"}}
	}
	j.summary.Batch = append(j.summary.Batch, f)
}
