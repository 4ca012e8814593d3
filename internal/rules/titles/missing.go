package titles

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// Missing reports that the collection has no title.
var Missing = &rule.Rule{
	Rule: rule.Blocker("title-missing", "The collection has no title",
		"The title of a resource comes from the <unittitle> in the <did> of <archdesc>, less any <unitdate> in it. "+
			"The <titleproper> of the header does not count.",
		"Give the collection's <did> a <unittitle> with words in it, outside any <unitdate>."),
	Message: func(f *rule.Fault) string {
		if f.Node.Name() == "unittitle" && !f.Node.Blank() {
			return "The collection's title holds only a date, which the importer takes out of it."
		}
		return "The collection has no title."
	},
	Refusals: rule.Missing("title"),
	Repair:   &rule.Repair{Ask: askForTitle, Can: rule.FromFile(CollectionTitle), Mend: supplyTitle},
}

// CollectionTitle returns the words that can serve as a collection's title, or "".
func CollectionTitle(p *rule.Prediction, archdesc ead2002.Node) string {
	root := archdesc.Ancestor("ead")
	statement := root.Child("eadheader").Child("filedesc").Child("titlestmt")
	titlePage := root.Child("frontmatter").Child("titlepage")
	for _, parent := range []ead2002.Node{statement, titlePage} {
		for _, filing := range []bool{false, true} {
			for n := range ead.Named(parent, "titleproper") {
				text := titleOfMaterial(n)
				if (n.Value("type") == "filing") == filing && p.MayReuse(n, archdesc) && prose.HasWords(text) {
					return text
				}
			}
		}
	}
	return ead.PublicText(ead.FirstWorded(archdesc.Child("did"), "unittitle", archdesc)) // which holds only a date
}

// aboutFindingAid matches the words by which the title of a finding aid differs from that of its collection.
var aboutFindingAid = regexp.MustCompile(`(?i)^(?:an? |the )?(?:preliminary )?` +
	`(?:guide|inventory|finding aid|register|catalog(?:ue)?) (?:to|of|for) the |^finding aid(?: to| for|:)? |` +
	`[\s,.:;-]+(?:an? )?(?:finding aid|guide|inventory)\.?$`)

// titleOfMaterial returns a <titleproper> without "Guide to the", and without the call number at its end.
func titleOfMaterial(titleproper ead2002.Node) string {
	text := ead.PublicText(titleproper)
	if last := ead.LastOf(titleproper.Elements()); last.Name() == "num" {
		text = strings.TrimRight(strings.TrimSuffix(text, ead.PublicText(last)), " ,:;")
	}
	if rest := aboutFindingAid.ReplaceAllString(text, ""); rest != text && rest != "" {
		return prose.Capital(rest)
	}
	return text
}

func supplyTitle(m *rule.Mender, f *rule.Fault) {
	archdesc := ead.UnitOf(f.Node)
	title := CollectionTitle(m.Prediction, archdesc)
	m.FillIn(archdesc, "unittitle", cmp.Or(title, m.Placeholders.Title))
	m.SayInferred("Gave the collection a title from that of the finding aid.")
	if title == "" {
		m.SayInvented("Invented a title for the collection.")
	}
}
