package links

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// ARKDropped reports that an ARK is not stored, unless the site has ARKs switched on.
var ARKDropped = &rule.Rule{
	Rule: rule.Loss("ark-dropped", "An ARK is not stored, unless the site has ARKs switched on",
		`The importer reads <unitid type="ark"> and "ark-superseded", but ArchivesSpace saves them only with the `+
			"setting arks_enabled, which is off in a new installation.",
		"Have arks_enabled switched on before the import, and then ignore this rule. Or keep the ARK in a note."),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("The ARK %s of %s is dropped.", finding.Quote(f.Value), ead.UnitName(f.Node))
	},
	Find:   findDroppedARKs,
	Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: copyARK},
}

func findDroppedARKs(p *rule.Prediction) (faults []rule.Fault) {
	check := func(origin model.Origin, d *model.Description) {
		for _, ark := range append([]string{d.CurrentARK}, d.PreviousARKs...) {
			if ark == "" || isStoredElsewhere(ark, d) {
				continue
			}
			for n := range ead.Named(ead.UnitOf(p.Node(origin)).Child("did"), "unitid") {
				kind, text := n.Value("type")+n.Value("localtype"), n.Text()+ead.LinkValue(ead.FirstElement(n), "href")
				if strings.HasPrefix(kind, "ark") && strings.Contains(text, ark) {
					faults = append(faults, rule.Fault{Node: n, Value: ark})
					break
				}
			}
		}
	}
	for resource := range rule.Records[*model.Resource](p) {
		if !strings.Contains(resource.EADLocation, resource.CurrentARK) || resource.PreviousARKs != nil {
			check(resource.Origin, &resource.Description)
		}
	}
	for component := range rule.Records[*model.Component](p) {
		check(component.Origin, &component.Description)
	}
	return faults
}

func isStoredElsewhere(ark string, d *model.Description) bool {
	return slices.ContainsFunc(d.Notes, func(note model.Note) bool {
		return strings.Contains(describe.Note(note), ark)
	}) ||
		slices.ContainsFunc(d.ExternalIDs, func(id *model.ExternalID) bool { return id.ExternalID == ark })
}

// copyARK leaves the <unitid>, for a site that has ARKs switched on.
func copyARK(m *rule.Mender, f *rule.Fault) {
	head := "ARK"
	if strings.HasSuffix(f.Node.Value("type")+f.Node.Value("localtype"), "superseded") {
		head = "Superseded ARK"
	}
	m.StaffNoteOn(f.Node, head, f.Value)
	m.Say("Copied the ARK into an internal note.")
}
