package containers

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/model"
)

// BoxesMerged reports that box numbers start again in a series, so different boxes become one.
var BoxesMerged = &rule.Rule{
	Rule: rule.Loss("boxes-merged", "Box numbers start again in a series, so different boxes become one",
		"The importer makes one top container of all boxes in a file that have the same type and number and no "+
			"barcode. This is reported where two series begin with box 1 and the same folder, or, without folders, "+
			"where the earlier one went on to further boxes.",
		`If these are different boxes, number them apart, as in "2.1", or give each its barcode in @label: `+
			`label="mixed_materials [31234]".`),
	Message: func(f *rule.Fault) string {
		return fmt.Sprintf("Numbering starts again in %s: its %s becomes the same box as that at line %d, "+
			"and so on for the later boxes.", f.Value, ead.BoxName(f.Node), ead.Line(f.Other))
	},
	Find:   findRestarts,
	Repair: &rule.Repair{Ask: askAboutRestart},
}

// A boxRun is the use of boxes in one series, from its first.
type boxRun struct {
	series ead2002.Node
	first  *model.Instance
	goesOn bool
}

// boxRuns follows the boxes of each top-level series. Components come series by series.
func boxRuns(p *rule.Prediction) (runs []*boxRun) {
	for c := range rule.Records[*model.Component](p) {
		for _, instance := range c.Instances {
			n := p.Node(instance.Origin)
			switch last := len(runs) - 1; {
			case instance.SubContainer == nil:
			case last >= 0 && runs[last].series.Contains(n):
				runs[last].add(instance)
			case topSeries(n) != ead.Unit(n) || topSeries(n).Value("level") == "series":
				runs = append(runs, &boxRun{series: topSeries(n), first: instance})
			}
		}
	}
	return runs
}

func (run *boxRun) add(instance *model.Instance) {
	run.goesOn = run.goesOn || instance.SubContainer.TopContainer.To != run.first.SubContainer.TopContainer.To
	if instance.Origin < run.first.Origin {
		run.first = instance
	}
}

func topSeries(n ead2002.Node) (series ead2002.Node) {
	for unit := ead.Unit(n); unit.IsComponent(); unit = ead.Unit(unit.Parent()) {
		series = unit
	}
	return series
}

func findRestarts(p *rule.Prediction) (faults []rule.Fault) {
	earlier := map[*model.TopContainer]*boxRun{}
	for _, run := range boxRuns(p) {
		sub := run.first.SubContainer
		top := sub.TopContainer.To
		if top.Barcode != "" || strings.TrimLeft(top.Indicator, "0") != "1" {
			continue
		}
		before := earlier[top]
		if before == nil || sub.Indicator2 == "" && !before.goesOn {
			earlier[top] = run
		} else if sub.Indicator2 == "" || sub.Indicator2 == before.first.SubContainer.Indicator2 {
			faults = append(faults, rule.Fault{
				Node: p.Node(run.first.Origin), Other: p.Node(before.first.Origin), Value: ead.UnitName(run.series),
			})
		}
	}
	return faults
}
