package identifiers

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

const repeatedName = "identifier-repeated"

// Rules of <unitid>.
var (
	TooLong = &rule.Rule{
		Rule: rule.Blocker("identifier-too-long", "The collection's identifier is longer than 50 characters",
			"The importer puts the whole <unitid>, with any tags in it, into the first part of the identifier, "+
				"which holds 50 characters.",
			"Keep only the call number in the first <unitid>, and move the rest to a note."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The identifier %s has %s characters, and ArchivesSpace allows 50.",
				finding.Quote(f.Value), describe.Number(utf8.RuneCountInString(f.Value)))
		},
		Refusals: []rule.Refusal{{Kind: model.IdentifierTooLong}, {Kind: model.TooLong, Field: "id_0"}},
		Repair:   &rule.Repair{Ask: askForShorter, Mend: shortenIdentifier},
	}

	Repeated = &rule.Rule{
		Rule: rule.Blocker(repeatedName, "Two collections have the same identifier or EAD id",
			"Each must be unique in a repository. The database ignores letter case and accents when it compares "+
				"them. One clash rolls back every file of the import job.",
			`Change one of the two, or leave out the file if it is a copy. `+
				`"preflight fix --questions FILE" asks for another.`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The %s %s is used already by the finding aid that begins at line %d.",
				ead.Tag(f.Node), finding.Quote(f.Value), ead.Line(f.Other))
		},
		Refusals: rule.Refused(model.RepeatedIdentifier, model.RepeatedEADID),
		Repair:   &rule.Repair{Ask: askWithinFile, Sweep: offerOthers},
	}

	Dropped = &rule.Rule{
		Rule: rule.Loss("unitid-dropped", "A second identifier is dropped",
			"The importer takes the first <unitid> for the identifier. "+
				"It keeps a later one only if that has a @type, as an external id.",
			`Give this <unitid> a @type, such as type="former".`),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The further identifier %s of %s is dropped.", ead.Excerpt(f.Node), ead.UnitName(f.Node))
		},
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: typeIdentifier},
	}
)

func shortenIdentifier(m *rule.Mender, f *rule.Fault) {
	unitid := f.Node
	if unitid.Name() != "unitid" {
		unitid = ead.UnitOf(unitid).Child("did").Child("unitid")
	}
	m.ShortenText(unitid, prose.MaxIdentifier)
	if prose.ImportedLength(ead.PublicText(unitid)) > prose.MaxIdentifier { // and not only its tags were too long
		m.Grade(finding.Inferred)
	}
}

// typeIdentifier has the importer keep a further <unitid> as an external id, which the public does not see.
func typeIdentifier(m *rule.Mender, f *rule.Fault) {
	kind := strings.TrimRight(prose.OneLine(f.Node.Value("label")), ": ")
	if field := prose.OneLine(f.Node.Value("encodinganalog")); !strings.ContainsAny(field, "0123456789") {
		kind = cmp.Or(kind, field) // a name such as "Altsignatur", and no MARC field
	}
	kind = cmp.Or(kind, "other")
	if ead.HasAttr(f.Node, "type") || f.Node.Parent().Name() != "did" || strings.HasPrefix(kind, "ark") {
		m.Salvage(f.Node)
		return
	}
	m.SetAttr(f.Node, "type", prose.CutToFit(kind, prose.MaxField))
	m.Say("Gave a further identifier a type, so that it is kept as an external id.")
}
