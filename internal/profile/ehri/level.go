package ehri

import (
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

func levelRules() []house.Rule {
	const rearrange = "Change the component's @level, or that of the unit above it."
	return []house.Rule{
		mustEAD.rule("otherlevel", "A level of otherlevel is not named",
			`Where @level is "otherlevel", @otherlevel says what the level is.`,
			`Add the level's name, such as otherlevel="subfile".`,
			house.At("archdesc "+house.Components, namesOther("level", "otherlevel"))),
		shouldWP19.rule("fonds", "A component is a fonds",
			"A fonds is the top of a hierarchy, so only <archdesc> can be one.",
			`Use level="subfonds", or give the fonds a finding aid of its own.`,
			house.At(house.Components, notFonds)),
		shouldWP19.rule("recordgrp", "A record group is not inside a record group",
			`A component with level="recordgrp" belongs directly inside another record group, `+
				`which can be the collection.`,
			rearrange, house.At(house.Components, inside("recordgrp", "recordgrp"))),
		shouldWP19.rule("subgrp", "A subgroup is not inside a record group or subgroup",
			`A component with level="subgrp" belongs directly inside a record group or another subgroup.`,
			rearrange, house.At(house.Components, inside("subgrp", "recordgrp", "subgrp"))),
		shouldWP19.rule("subseries", "A subseries is not inside a series or subseries",
			`A component with level="subseries" belongs directly inside a series or another subseries.`,
			rearrange, house.At(house.Components, inside("subseries", "series", "subseries"))),
	}
}

func dscRules() []house.Rule {
	return []house.Rule{
		mustEAD.rule("dsc-type", "The list of components has no type",
			"The @type of <dsc> says how the components are presented.",
			`Add type="combined", "analyticover", "in-depth" or "othertype" to <dsc>.`,
			house.At("//dsc", house.NeedsValue("type"))),
		mustEAD.rule("dsc-othertype", "A type of othertype is not named",
			`Where the @type of <dsc> is "othertype", @othertype says what the type is.`,
			`Add the type's name, such as othertype="boxlist".`,
			house.At("//dsc", namesOther("type", "othertype"))),
	}
}

// deepest is the last numbered component that EHRI has a rule for.
const deepest = 6

func componentRules() (rules []house.Rule) {
	for depth := 1; depth <= deepest; depth++ {
		name, also := fmt.Sprintf("c%02d", depth), "at that depth"
		if depth == deepest {
			also += " or below"
		}
		needsLevel := house.NeedsValue("level")
		rules = append(rules, mustWP19.rule(name+"-level", fmt.Sprintf("A component at depth %d has no level", depth),
			"Each <"+name+">, and each unnumbered <c> "+also+", must say what kind of unit it is.",
			`Add a @level, such as "series", "file" or "item".`,
			house.At("//"+name, needsLevel),
			house.At("//c", func(c house.Element) {
				if depthOf(c.Node) == depth {
					needsLevel(c)
				}
			})))
	}
	return rules
}

// depthOf counts a component and those around it, up to deepest.
func depthOf(component ead2002.Node) (depth int) {
	for n := component; n.IsComponent() && depth < deepest; n = unitAbove(n) {
		depth++
	}
	return depth
}

// unitAbove returns the component or <archdesc> that n is a part of.
func unitAbove(n ead2002.Node) ead2002.Node {
	n = n.Parent()
	for n.Exists() && !n.IsComponent() && n.Name() != "archdesc" {
		n = n.Parent()
	}
	return n
}

// namesOther wants the attribute called other wherever that name is the value of attribute.
func namesOther(attribute, other string) house.Check {
	return func(e house.Element) {
		if e.Trimmed(attribute) == other && e.Trimmed(other) == "" {
			e.Failf("%s has @%s %q, and %s.", e.Label(), attribute, other, e.Describe(other))
		}
	}
}

func notFonds(c house.Element) {
	if c.Trimmed("level") == "fonds" {
		c.Failf(`%s has @level "fonds", which is only for the collection as a whole.`, c.Label())
	}
}

func inside(level string, parents ...string) house.Check {
	return func(c house.Element) {
		if c.Trimmed("level") != level {
			return
		}
		above := unitAbove(c.Node).Value("level")
		if slices.Contains(parents, above) {
			return
		}
		found := "has no level"
		if above != "" {
			found = "is " + finding.Quote(above)
		}
		c.Failf("%s has @level %q, but the unit above it %s: that should be %s.",
			c.Label(), level, found, house.Alternatives(parents))
	}
}
