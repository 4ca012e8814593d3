package rlg

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

func componentRules() []house.Rule {
	var levels []house.Test
	path := "archdesc/dsc"
	for depth := 1; depth <= 12; depth++ {
		path += fmt.Sprintf("/c%02d", depth)
		levels = append(levels, house.At(path, house.NeedsAttr("level")))
	}
	return []house.Rule{
		rule("component-level", finding.Error, "A numbered component has no level",
			"Each of <c01> to <c12> says in @level what kind of unit it is.",
			`Add a @level, such as "series", "subseries", "file" or "item".`,
			levels...),
		rule("component-title", finding.Error, "A top component has no title",
			"Each <c01> needs a <unittitle>.",
			"Add a <unittitle> to the <did>.",
			house.At("archdesc/dsc/c01/did", house.Needs("unittitle"))),
		rule("component-title-date", finding.Warning, "A top component's title has no date in it",
			"The date of a <c01> is encoded inside its <unittitle>.",
			"If the title has a date, put <unitdate> around it, inside the <unittitle>.",
			house.At("archdesc/dsc/c01/did/unittitle", house.Needs("unitdate"))),
		rule("container-label", finding.Warning, "A container has no label",
			"The @label of a <container> is displayed beside its number.",
			`Add a label, such as label="Box". ArchivesSpace reads the label as the instance type, `+
				`so do this only in the copy that you publish.`,
			house.At("archdesc/dsc//container", house.NeedsAttr("label"))),
	}
}
