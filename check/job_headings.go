package check

import (
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/headings"
	"github.com/aspace-preflight/preflight/model"
)

var (
	headingExists = &finding.Rule{
		Name: "heading-exists", Severity: finding.Advice,
		Summary: "A name or subject is linked to one that the site has",
		Doc: "The importer makes no new record for a name with the same authority id, or the same text, source and " +
			"rules, nor for a subject with the same terms and source. The site's record stays as it is.",
		Remedy: "Nothing, if it is the same person, body or subject. If not, add dates or a qualifier to the name.",
	}

	headingNearlyExists = &finding.Rule{
		Name: "heading-nearly-exists", Severity: finding.Warning,
		Summary: "A name or subject will stand beside a near twin that the site has",
		Doc: "Any difference in spelling, punctuation, source, rules or type makes a new record. " +
			"So does a note, a date or a contact that only one of two agents has. Staff must then merge them by hand.",
		Remedy: "If they are the same, give the name the site's authority id, or write it with the site's text, " +
			"source and rules. Or merge the two after the import.",
	}
)

// A headingUse is a name or subject of a file that meets one of the site's.
type headingUse struct {
	headings.Meeting
	line int
}

func (r *recorder) meetHeadings(record model.Record, records *Records) {
	if meeting, met := r.checker.headings.Meet(record); met {
		r.stored.headings = append(r.stored.headings, headingUse{meeting, records.Line(record.Identity().Origin)})
	}
}

// addHeadings reports each meeting once for the job, with all the files that have it.
func (j *Job) addHeadings(f *File) {
	for _, use := range f.stored.headings {
		if i, known := j.headings[use.Meeting]; known {
			if earlier := &j.summary.Batch[i]; !slices.Contains(earlier.Files, f.Path) {
				earlier.Files = append(earlier.Files, f.Path)
			}
			continue
		}
		rule := headingNearlyExists
		if use.Linked {
			rule = headingExists
		}
		found := rule.Findingf("%s", use.Message)
		found.Path, found.Line, found.Files = f.Path, use.line, []string{f.Path}
		j.headings[use.Meeting] = len(j.summary.Batch)
		j.summary.Batch = append(j.summary.Batch, found)
	}
}
