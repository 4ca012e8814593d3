// Package containers holds the rules of boxes and folders.
package containers

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ead"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

// Rules of which container lies in which.
var (
	ParentFirst = &rule.Rule{
		Rule: rule.Blocker("container-parent-first", "A container has @parent before any box has been named",
			"The importer looks for the parent among the containers that it has read so far, "+
				"and crashes if there are none.",
			"Put the box, with its @id, before the folder that names it, or remove @parent."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("The importer crashes on %s of %s: it has parent=%s, and no box comes before it.",
				ead.BoxName(f.Node), ead.UnitName(f.Node), finding.Quote(f.Node.Value("parent")))
		},
		Loses:  rule.ItsNode,
		Find:   rule.OnIncident(mapping.ParentBeforeContainers),
		Repair: &rule.Repair{Mend: regroupContainers},
	}

	Dropped = &rule.Rule{
		Rule: rule.Loss(droppedName, "A container is dropped",
			"The importer joins containers into a box with at most two levels inside it. It drops a fourth, one "+
				"whose @parent names nothing or names a box of an earlier component, one without @id that follows a "+
				"digital object, and an inner one without @type that another follows.",
			separateContainers),
		Message: func(f *rule.Fault) string {
			reason := "the importer passes over it here"
			if f.Incident != nil {
				reason = containerDropReason(f)
			}
			return fmt.Sprintf("%s of %s is dropped: %s.",
				prose.Capital(ead.BoxName(f.Node)), ead.UnitName(f.Node), reason)
		},
		Loses: rule.ItsNode,
		Find: rule.OnIncident(mapping.UnknownParent, mapping.ContainerTooDeep, mapping.ContainerStranded,
			mapping.ContainerReplaced),
		Repair: &rule.Repair{Can: rule.IfPlaceForNote, Mend: regroupContainers},
	}

	Moved = &rule.Rule{
		Rule: rule.Loss("container-moved", "A container is given to a component further up",
			"A container is added to the box that its @parent names, in the record where that box stands.",
			"Repeat the box in this component's <did>, with a new @id for @parent to name."),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s of %s will be recorded on %s instead, where its box stands (line %d).",
				prose.Capital(ead.BoxName(f.Node)), ead.UnitName(f.Node), ead.UnitName(f.Other), ead.Line(f.Other))
		},
		Find:   rule.OnIncident(mapping.ContainerMoved),
		Repair: &rule.Repair{Mend: regroupContainers},
	}

	Nested = &rule.Rule{
		Rule: rule.Loss("container-nested", "Two boxes are read as a box inside a box",
			"The importer puts each container without @id inside the one before it, whatever their types.",
			separateContainers),
		Message: func(f *rule.Fault) string {
			return fmt.Sprintf("%s of %s will be recorded as lying inside %s.",
				prose.Capital(ead.BoxName(f.Node)), ead.UnitName(f.Node), ead.BoxName(f.Other))
		},
		Find:   findNested,
		Repair: &rule.Repair{Mend: regroupContainers},
	}
)

const droppedName = "container-dropped"

const separateContainers = "Give each box an @id, and each folder a @parent that names the @id of its box in the " +
	"same <did>."

func containerDropReason(f *rule.Fault) string {
	switch f.Incident.Kind {
	case mapping.UnknownParent:
		return fmt.Sprintf("its parent=%s names no container before it", finding.Quote(f.Node.Value("parent")))
	case mapping.ContainerTooDeep:
		return fmt.Sprintf("%s has two levels inside it already", ead.BoxName(f.Other))
	case mapping.ContainerReplaced:
		return fmt.Sprintf("it has no @type, so %s takes its place", ead.BoxName(f.Other))
	}
	if _, ok := f.Node.Attr("parent"); ok {
		return fmt.Sprintf("its @parent names a box of another component (line %d)", ead.Line(f.Other))
	}
	return "it has no @id and comes after a digital object"
}

func findNested(p *rule.Prediction) (faults []rule.Fault) {
	for description := range p.Descriptions() {
		for _, instance := range description.Instances {
			sub := instance.SubContainer
			if sub == nil {
				continue
			}
			kinds := [...]string{sub.TopContainer.To.ContainerType, sub.Type2, sub.Type3}
			origins := [...]model.Origin{instance.Origin, sub.Origin2, sub.Origin3}
			for inner := 1; inner < len(kinds) && kinds[inner] != ""; inner++ {
				outer := slices.IndexFunc(kinds[:inner], func(kind string) bool {
					return strings.EqualFold(kind, kinds[inner])
				})
				if n := p.Node(origins[inner]); outer >= 0 && !ead.HasAttr(n, "parent") {
					faults = append(faults, rule.Fault{Node: n, Other: p.Node(origins[outer])})
				}
			}
		}
	}
	return faults
}
