package publishing

import (
	"fmt"
	"iter"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/edit"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Rules of the fields that AtoM exports as general notes.
var (
	DraftPublished = &rule.Rule{
		Rule: rule.Loss("draft-published", "A description that AtoM marks as a draft will be published",
			`AtoM exports the status of each description as <odd type="publicationStatus">. The importer takes that `+
				"for a note like any other, and publishes the record.",
			`Put audience="internal" on the component, or on <archdesc>.`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s has the publication status %s, and will be published.",
				ead.SubjectName(f.Node), ead.Excerpt(f.Other))
		},
		Point: func(f *rule.Fault) ead2002.Node { return f.Other },
		Find:  findDrafts,
		Repair: &rule.Repair{Stage: rule.Structure, Mend: func(m *rule.Mender, f *rule.Fault) {
			m.SetAttr(f.Node, "audience", "internal")
			m.Say("Marked a draft as internal.")
		}},
	}

	AtoMFieldUnnamed = &rule.Rule{
		Rule: rule.Loss("atom-field-unnamed", "A field of AtoM becomes a general note with no heading",
			`AtoM exports the fields that EAD lacks as <odd>, with the field's name in @type. `+
				`The importer drops that, `+
				`and publishes a note that says only "Published", "Final" or "Partial".`,
			`Give the note a <head>, and audience="internal" if it is for staff.`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The field %s of %s will be a general note that says only %s.",
				finding.Quote(f.Value), ead.UnitName(f.Node), ead.Excerpt(f.Node))
		},
		Find:   findUnnamedFields,
		Repair: &rule.Repair{Mend: nameField},
	}
)

const statusField = "publicationStatus"

// atomFields gives the name of each field by the type of its note.
var atomFields = map[string]string{
	statusField: "Publication status", "levelOfDetail": "Level of detail", "statusDescription": "Status of description",
	"descriptionIdentifier": "Description identifier", "institutionIdentifier": "Institution identifier",
	"titleVariation": "Variations in title", "titleAttributions": "Attributions and conjectures",
	"titleContinuation": "Continuation of title", "titleStatRep": "Statements of responsibility",
	"titleParallel": "Parallel titles and other title information", "titleSource": "Source of title proper",
	"alphanumericDesignation": "Alpha-numeric designations", "bibSeries": "Publisher's series",
	"physDesc": "Physical description",
}

// isDraft knows the word in the languages that AtoM is shipped in, and the French one that sites put in its place.
var isDraft = prose.OneOf("draft drafft draf ébauche brouillon entwurf concept borrador esborrany zirriborroa bozza " +
	"rascunho preliminar proiect nacrt návrh szkic osnutek vázlat utkast uppkast xomaki dự σχέδιο черновик нацрт " +
	"مسودة 下書き 草稿 초안 დრაფტი முன்வரைவு")

func atomNotes(p *rule.Prediction) iter.Seq[ead2002.Node] {
	return func(yield func(ead2002.Node) bool) {
		for n := range p.Doc.Node(0).Descendants() {
			if n.Name() == "odd" && atomFields[n.Value("type")] != "" && ead.IsUnit(n.Parent()) && !yield(n) {
				return
			}
		}
	}
}

func findDrafts(p *rule.Prediction) (faults []rule.Fault) {
	for note := range atomNotes(p) {
		unit := note.Parent()
		word, _, _ := strings.Cut(strings.ToLower(ead.PlainText(note.Child("p"))), " ")
		hidden := unit.Value("audience") == "internal" ||
			!unit.IsComponent() && unit.Parent().Value("audience") == "internal"
		if note.Value("type") == statusField && isDraft(word) && !hidden {
			faults = append(faults, rule.Fault{Node: unit, Other: note, Attr: "audience"})
		}
	}
	return faults
}

func findUnnamedFields(p *rule.Prediction) (faults []rule.Fault) {
	for note := range atomNotes(p) {
		if first := ead.FirstElement(note); first.Exists() && first.Name() != "head" && p.IsKept(note) {
			faults = append(faults, rule.Fault{Node: note, Attr: "type", Value: atomFields[note.Value("type")]})
		}
	}
	return faults
}

// nameField also hides the publication status, which is the one field that AtoM does not show to the public.
func nameField(m *rule.Mender, f *rule.Fault) {
	m.InsertBefore(ead.FirstElement(f.Node), edit.Element("head", edit.EscapeText(f.Value)))
	m.Say("Gave a note the name of the AtoM field that it holds.")
	if f.Node.Value("type") == statusField {
		m.SetAttr(f.Node, "audience", "internal")
		m.Say("Gave the note of AtoM's publication status a heading, and marked it as internal.")
	}
}
