package names

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of subjects.
var (
	AuthorityIDDropped = &rule.Rule{
		Rule: rule.Loss("authority-id-dropped", "The authority id of a subject is dropped",
			"The importer keeps @authfilenumber on names, but not on subjects, places, genres, functions, "+
				"occupations or titles.",
			"Record it in a note, or add it to the subject in ArchivesSpace after the import."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The authority id %s of %s is dropped.", finding.Quote(f.Value), ead.Excerpt(f.Node))
		},
		Find:   findDroppedIDs,
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: keepAuthorityID},
	}

	SubjectSubdivided = &rule.Rule{
		Rule: rule.Warning("subject-subdivided", "A heading with subdivisions is stored as one term",
			`The importer does not split a heading at "--". Every word is kept, but the subdivisions get no types, `+
				`and the subject will not match one that was entered term by term. `+
				"No form of EAD makes the importer split it.",
			"Split the subject into terms in ArchivesSpace after the import."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s will be stored as a single term.", finding.Quote(f.Value))
		},
		Find: findSubdivided,
	}
)

// A noteIndex searches the text of a record's notes. It reads them when it is first asked.
type noteIndex struct {
	record *model.Description
	text   string
	words  map[string]bool // which spare a record with thousands of ids a search for each
}

func (x *noteIndex) mention(value string) bool {
	if x.words == nil {
		x.read()
	}
	value = strings.ReplaceAll(strings.TrimSpace(value), "&", "&amp;")
	return x.words[value] || strings.Contains(x.text, value)
}

func (x *noteIndex) read() {
	var b strings.Builder
	for _, note := range x.record.Notes {
		if note, ok := note.(*model.MultipartNote); ok {
			for _, subnote := range note.Subnotes {
				if text, ok := subnote.(*model.TextSubnote); ok {
					b.WriteString(text.Content + "\n")
				}
			}
		}
	}
	x.text, x.words = b.String(), map[string]bool{}
	if len(x.record.Subjects) > 100 {
		for word := range strings.FieldsSeq(x.text) {
			x.words[word] = true
		}
	}
}

func keepAuthorityID(m *rule.Mender, f *rule.Fault) {
	m.StaffNoteOn(f.Node, authorityHead, ead.PlainText(f.Node)+": "+strings.TrimSpace(f.Value))
	m.Say("Copied the authority id into an internal note.")
}

func findSubdivided(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		for _, link := range description.Subjects {
			if term := link.To.Terms[0].Term; link.Origin == link.To.Origin && strings.Contains(term, "--") {
				faults = append(faults, rule.Fault{Node: p.Node(link.Origin), Value: term})
			}
		}
	}
	return faults
}

func findDroppedIDs(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		notes := noteIndex{record: description}
		for _, link := range description.Subjects {
			n := p.Node(link.Origin)
			if id := n.Value("authfilenumber"); prose.HasWords(id) && !n.Blank() && !notes.mention(id) {
				faults = append(faults, rule.Fault{Node: n, Attr: "authfilenumber", Value: id})
			}
		}
	}
	return faults
}
