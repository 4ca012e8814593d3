package tac

import (
	"slices"

	"github.com/aspace-preflight/preflight/internal/profile/house"
)

const (
	titles       = house.Components + "/did/unittitle"
	restrictions = house.Components + "/accessrestrict " + house.Components + "/descgrp/accessrestrict"
)

func componentRules() []house.Rule {
	return []house.Rule{
		item("title-length", "A component's title has more than 1,277 characters",
			"imports a title of up to 8,192 characters",
			"Shorten the title, and move the rest to a note.",
			house.At(titles, atMost(1277))),
		item("title-emph", "A component's title has <emph> in it",
			"imports it, and keeps the markup",
			"Remove the <emph> tags and keep their text.",
			house.At(titles, without("emph"))),
		item("date-reversed", "A range of dates ends before it begins",
			"rejects the file",
			"Put the earlier date first in @normal.",
			house.At("//unitdate", inOrder)),
		item("date-invalid", "A date is not valid",
			"rejects the file for a day that the month does not have, and for a date with nothing that it can read. "+
				"It drops any other @normal that it cannot read",
			"Write @normal as a real date or range, such as 1950-05-04 or 1900/1950.",
			house.At("//unitdate", validDate)),
		item("date-length", "A date has more than 255 characters",
			"rejects the file",
			"Shorten the date, and move the rest to a note.",
			house.At("//unitdate", atMost(255))),
		item("accessrestrict-type", "A component's access note is not typed as open, closed or review",
			"imports it, and does not read @type",
			`Add type="open", type="closed" or type="review" to <accessrestrict>.`,
			house.At(restrictions, house.OneOf("type", "open", "closed", "review"))),
		item("accessrestrict-altrender", "A closed or review access note has no @altrender",
			"imports it, and does not read @altrender",
			"Add @altrender to <accessrestrict>, with the kind or the end of the restriction.",
			house.At(restrictions, explainsRestriction)),
		item("accessrestrict", "A component has no access note",
			"imports it",
			`Add <accessrestrict type="open">, or closed or review, with a paragraph of text.`,
			house.At(house.Components, hasAccessNote)),
		item("level", "A component has no level",
			"rejects the file",
			`Add a @level, such as "series", "file" or "item".`,
			house.At(house.Components, house.NeedsValue("level"))),
		item("pointer", "A name or a biographical note has a pointer in it",
			"imports it, and keeps the tag as a part of the name or note",
			"Remove the <ptr> or <extptr>, or move it to another note.",
			house.At("//persname //corpname //famname //name //bioghist", without("ptr", "extptr"))),
		item("title-or-date", "A component has neither a title nor a date",
			"rejects the file",
			"Add a <unittitle> or a <unitdate> to the component's <did>.",
			house.At(house.Components, titledOrDated)),
	}
}

func explainsRestriction(note house.Element) {
	if kind := note.Value("type"); (kind == "closed" || kind == "review") && note.Trimmed("altrender") == "" {
		note.Failf("<accessrestrict> has @type %q, and %s.", kind, note.Describe("altrender"))
	}
}

func hasAccessNote(c house.Element) {
	if !c.Has("accessrestrict descgrp/accessrestrict") {
		c.Failf("%s has no <accessrestrict>.", c.Label())
	}
}

func titledOrDated(c house.Element) {
	if !c.HasText("did/unittitle") && !slices.ContainsFunc(c.All("did"), dated) {
		c.Failf("<%s> has neither a title nor a date.", c.Name())
	}
}
