package ehri

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

func didRules() []house.Rule {
	return []house.Rule{
		shouldWP17.rule("unitdate", "A unit has no date",
			"The collection and each component should be dated. A <unitdate> inside the title counts.",
			"Add a <unitdate> to the <did>.",
			house.At("//did", house.NeedsAny("unitdate unittitle/unitdate", "<unitdate>"))),
		could.rule("unitdate-label", "A date has no label",
			"The @label of a <unitdate> says what is dated, such as the making or the collecting of the material.",
			`Add a label, such as label="Creation".`,
			house.At("//unitdate", house.NeedsValue("label"))),
		shouldWP17.rule("extent", "A unit has no extent",
			"The collection and each component should say how much material they hold.",
			"Add <physdesc> with an <extent> to the <did>.",
			house.At("//did", house.NeedsText("physdesc/extent", "<extent>"))),
		mustWP19.rule("unitid", "A unit has no identifier",
			"The collection and each component are known by their <unitid>.",
			"Add a <unitid> with the unit's reference code to the <did>.",
			house.At("//did", house.Needs("unitid"))),
		shouldWP17.rule("unittitle", "A unit has no title element",
			"The collection and each component should have a <unittitle>.",
			"Add a <unittitle> to the <did>.",
			house.At("//did", house.Needs("unittitle"))),
		mustWP19.rule("unittitle-text", "A unit has no title with text in it",
			"At least one <unittitle> of the collection and of each component must hold text.",
			"Write the unit's title in a <unittitle>.",
			house.At("//did", house.NeedsText("unittitle", "<unittitle>"))),
		mustWP19.rule("unitid-repeated", "Two units have the same identifier",
			"No two <unitid> elements of a finding aid may have the same text.",
			"Give each unit an identifier of its own, for example by putting its parent's in front.",
			house.At("//did/unitid", uniqueIdentifier)),
		shouldWP17.rule("unitid-empty", "An identifier is empty",
			"An empty <unitid> identifies nothing.",
			"Put the unit's reference code in the <unitid>.",
			house.At("//did/unitid", house.NotEmpty)),
		shouldWP17.rule("unitdate-empty", "A date is empty",
			"A <unitdate> should have text, a @normal, or both.",
			"Fill in the date, or remove the <unitdate>.",
			house.At("//unitdate", dateGiven)),
		shouldWP19.rule("unitdate-normal", "A date has no standard form",
			"Programs search and sort by the @normal of a <unitdate>, not by its text.",
			`Add the date in ISO 8601 form, such as normal="1939/1945".`,
			house.At("//unitdate", house.NeedsValue("normal"))),
	}
}

func uniqueIdentifier(unitid house.Element) {
	identifier := unitid.Words()
	if first := unitid.Earlier(identifier); first.Exists() && identifier != "" {
		line, _ := first.Document().Position(first.Span().Start)
		unitid.Failf("The identifier %s is used on line %d already.", finding.Quote(identifier), line)
	}
}

func dateGiven(date house.Element) {
	if date.Blank() && date.Trimmed("normal") == "" {
		date.Failf("<unitdate> has neither text nor a @normal.")
	}
}
