package rlg

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

// Indiana checks the persons of components too, and other terms only for the collection.
const (
	persons = "archdesc//controlaccess//persname"
	terms   = "archdesc/controlaccess//"
)

func termRules() []house.Rule {
	sourced := persons + " " + under(terms, "corpname famname subject occupation geogname genreform function", "")
	return []house.Rule{
		rule("term-source", finding.Warning, "An index term does not name its vocabulary",
			"The @source of a name or subject says which authority file or thesaurus it comes from.",
			`If the term is from a controlled vocabulary, name that, as in source="lcsh".`,
			house.At(sourced, house.NeedsAttr("source"))),
		rule("term-browse", finding.Advice, "An index term will be listed among the subjects",
			"A site that follows Indiana's practice lists a term in its subject index if its @encodinganalog "+
				"is a MARC 6xx field, or if it has none.",
			"Nothing, if the term is a subject. Give a creator or contributor a 1xx or 7xx @encodinganalog.",
			house.At(sourced+" "+terms+"title", browsed)),
	}
}

func browsed(term house.Element) {
	if a, found := term.Attr(analog); !found || strings.HasPrefix(a.Value(), "6") {
		term.Failf("%s has %s, so it will be listed in the subject index.", term.Label(), term.Describe(analog))
	}
}
