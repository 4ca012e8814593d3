package profile

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// A collector keeps the first few findings of each rule in the order of the source, in whatever order they come.
type collector struct {
	perRule  int // zero means all
	count    int
	kept     map[*finding.Rule][]collected
	unlisted map[*finding.Rule]int
}

type collected struct {
	rule    *finding.Rule
	at      ead2002.Node
	message string
	turn    int // orders those at one place
}

func bySource(a, b collected) int {
	return cmp.Or(a.at.Span().Start-b.at.Span().Start, a.turn-b.turn)
}

func (c *collector) add(rule *finding.Rule, at ead2002.Node, message string) {
	c.count++
	c.kept[rule] = append(c.kept[rule], collected{rule, at, message, c.count})
	if len(c.kept[rule])/2 > c.perRule {
		c.trim(rule)
	}
}

func (c *collector) trim(rule *finding.Rule) {
	if kept := c.kept[rule]; c.perRule > 0 && len(kept) > c.perRule {
		slices.SortFunc(kept, bySource)
		c.unlisted[rule] += len(kept) - c.perRule
		c.kept[rule] = kept[:c.perRule]
	}
}

// findings locates what was kept, in the order of the source.
func (c *collector) findings() []finding.Finding {
	var all []collected
	for rule := range c.kept {
		c.trim(rule)
		all = append(all, c.kept[rule]...)
	}
	slices.SortFunc(all, bySource)
	findings := slices.Grow([]finding.Finding(nil), len(all))
	for _, one := range all {
		f := one.rule.Findingf("%s", one.message)
		one.at.Locate(&f)
		findings = append(findings, f)
	}
	return findings
}
