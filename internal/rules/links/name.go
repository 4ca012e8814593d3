package links

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/brackets"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
)

// objectTitle returns the nearest words that name a digital object, or "". A description that is the text of a link or
// a stock remark names nothing. It stays a note of the object.
func objectTitle(p *rule.Prediction, object ead2002.Node) string {
	title := descriptionOf(object)
	if isLinkText(title) || rule.Once(p, stockDescriptions)[title] {
		title = ""
	}
	title = cmp.Or(title, recordTitle(object), descriptionOf(object))
	return prose.CutToFit(brackets.Visible(cmp.Or(strings.TrimRight(title, " ,;:"), title)), prose.MaxField)
}

func descriptionOf(object ead2002.Node) string {
	description := ead.FirstWorded(object, "daodesc", object)
	return cmp.Or(ead.PublicText(ead.FirstWorded(description, "p", object)), ead.PublicText(description))
}

// recordTitle returns the title of an object's record. If that has only a date or a number, the title of the record
// above it comes first.
func recordTitle(object ead2002.Node) string {
	var below string
	for unit := ead.UnitOf(object); unit.Exists(); unit = ead.Unit(unit.Parent()) {
		did := unit.Child("did")
		if title := ead.PublicText(ead.FirstWorded(did, "unittitle", object)); title != "" {
			return strings.TrimSuffix(strings.TrimRight(title, " ,;:")+", "+below, ", ")
		}
		other := cmp.Or(ead.FirstWorded(did, "unitdate", object), ead.FirstWorded(did, "unitid", object))
		below = cmp.Or(below, ead.PublicText(other))
	}
	return below
}

var (
	isCommand = prose.OneOf("click view see listen watch download access browse open follow go select play read " +
		"cliquer cliquez voir consulter accéder klik bekijk klicken ver")
	isPreposition = prose.OneOf("of from toward towards across over along down up")
	isLinkWord    = prose.OneOf("a an the this of to for here link links lien online available digital digitized " +
		"digitised electronic object objects image images version copy content resource scan thumbnail file pdf url")
)

// isLinkText reports whether a description only tells the reader to follow the link: "Click for images", "Online".
func isLinkText(text string) bool {
	words := slices.Collect(prose.Words(strings.ToLower(text)))
	isAddress := strings.Contains(text, "://") && !strings.Contains(text, " ")
	if isAddress || prose.AllWords(text, isLinkWord) {
		return true
	}
	isView := len(words) > 1 && isPreposition(words[1]) // "View of the mill"
	return isCommand(words[0]) && !isView || slices.Contains(words, "click")
}

// A descriptionSet holds descriptions of digital objects.
type descriptionSet map[string]bool

// stockDescriptions returns those that objects of differently titled records share.
func stockDescriptions(p *rule.Prediction) descriptionSet {
	stock, titleOf := descriptionSet{}, map[string]string{}
	for n := range p.Doc.Node(0).Descendants() {
		if n.Name() != "daodesc" || !ead.IsObject(n.Parent()) {
			continue
		}
		description, title := descriptionOf(n.Parent()), recordTitle(n.Parent())
		if first, seen := titleOf[description]; !seen {
			titleOf[description] = title
		} else if first != title {
			stock[description] = true
		}
	}
	return stock
}
