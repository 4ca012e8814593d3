package predict

import (
	"fmt"
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/mapping"
	"github.com/aspace-preflight/preflight/model"
)

const separateContainers = "Give each box an @id, and each folder a @parent that names the @id of its box in the same <did>."

// Rules of containers.
var (
	ContainerIncomplete = &Rule{
		Rule: blocker("container-incomplete", "A container lacks its number, or a folder its type",
			"Every container needs a number. One that lies inside another, as a folder does in a box, needs a @type too.",
			`Write it in full, as in <container type="folder">3</container>, or remove it if it is empty.`),
		say: func(f *Fault) string {
			if f.Node.Blank() {
				return fmt.Sprintf("A container of %s has no number.", unitName(f.Node))
			}
			return fmt.Sprintf("The container %s of %s has no @type, which it needs as it lies inside another.", excerpt(f.Node), unitName(f.Node))
		}}

	ContainerParentFirst = &Rule{
		Rule: blocker("container-parent-first", "A container has @parent before any box has been named",
			"The importer looks for the parent among the containers that it has read so far, and crashes if there are none.",
			"Put the box, with its @id, before the folder that names it, or remove @parent."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The importer crashes on %s of %s: it has parent=%s, and no box comes before it.", boxName(f.Node), unitName(f.Node), quote(f.Node.Value("parent")))
		}}

	ContainerLabel = &Rule{
		Rule: blocker("container-label", "A container's @label is no usable instance type",
			`The @label of a box becomes its instance type. That may not be empty, nor "digital_object".`,
			`Write label="mixed_materials" or another instance type, or leave @label out.`),
		say: func(f *Fault) string {
			return fmt.Sprintf("The label %s on %s of %s cannot be an instance type.", quote(f.Node.Value("label")), boxName(f.Node), unitName(f.Node))
		}}

	BarcodeRepeated = &Rule{
		Rule: blocker("barcode-repeated", "Two barcodes differ only in letter case or accents",
			"The importer takes them for two boxes, and the database refuses the second as a repeat.",
			"Write the barcode alike on both if they are one box, or correct one."),
		say: func(f *Fault) string {
			return fmt.Sprintf("The barcode %s of %s counts as the same as that at line %d.", quote(f.Value), boxName(f.Node), lineOf(f.Other))
		}}

	ContainerDropped = &Rule{
		Rule: loss("container-dropped", "A container is dropped",
			"The importer joins containers into a box with at most two levels inside it. It drops a fourth, one whose @parent names nothing or names a box of an earlier component, "+
				"one without @id that follows a digital object, and an inner one without @type that another follows.",
			separateContainers),
		say: func(f *Fault) string {
			reason := "the importer passes over it here"
			if f.Incident != nil {
				reason = containerDropReason(f)
			}
			return fmt.Sprintf("%s of %s is dropped: %s.", capital(boxName(f.Node)), unitName(f.Node), reason)
		}}

	ContainerMoved = &Rule{
		Rule: loss("container-moved", "A container is given to a component further up",
			"A container is added to the box that its @parent names, in the record where that box stands.",
			"Repeat the box in this component's <did>, with a new @id for @parent to name."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s of %s will be recorded on %s instead, where its box stands (line %d).", capital(boxName(f.Node)), unitName(f.Node), unitName(f.Other), lineOf(f.Other))
		}}

	ContainerNested = &Rule{
		Rule: loss("container-nested", "Two boxes are read as a box inside a box",
			"The importer puts each container without @id inside the one before it, whatever their types.", separateContainers),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s of %s will be recorded as lying inside %s.", capital(boxName(f.Node)), unitName(f.Node), boxName(f.Other))
		}}

	BoxesMerged = &Rule{
		Rule: loss("boxes-merged", "Box numbers start again in a series, so different boxes become one",
			"The importer makes one top container of all boxes in a file that have the same type and number and no barcode. "+
				"This is reported where two series begin with box 1 and the same folder, or, without folders, where the earlier one went on to further boxes.",
			`If these are different boxes, number them apart, as in "2.1", or give each its barcode in @label: label="mixed_materials [31234]".`),
		say: func(f *Fault) string {
			return fmt.Sprintf("Numbering starts again in %s: its %s becomes the same box as that at line %d, and so on for the later boxes.", f.Value, boxName(f.Node), lineOf(f.Other))
		}}

	BarcodeReused = &Rule{
		Rule: loss("barcode-reused", "One barcode is on two boxes, so they become one",
			"The importer takes whatever stands in brackets at the end of @label for a barcode, and uses the first box that had it, whatever the later one's number. That holds across the files of a job.",
			"Correct the barcode, or take the brackets out of @label if it is none."),
		say: func(f *Fault) string {
			return fmt.Sprintf("%s of %s will be recorded as %s (line %d), since both have label=%s.",
				capital(boxName(f.Node)), unitName(f.Node), boxName(f.Other), lineOf(f.Other), quote(f.Node.Value("label")))
		}}
)

func containerDropReason(f *Fault) string {
	switch f.Incident.Kind {
	case mapping.UnknownParent:
		return fmt.Sprintf("its parent=%s names no container before it", quote(f.Node.Value("parent")))
	case mapping.ContainerTooDeep:
		return fmt.Sprintf("%s has two levels inside it already", boxName(f.Other))
	case mapping.ContainerReplaced:
		return fmt.Sprintf("it has no @type, so %s takes its place", boxName(f.Other))
	}
	if _, ok := f.Node.Attr("parent"); ok {
		return fmt.Sprintf("its @parent names a box of another component (line %d)", lineOf(f.Other))
	}
	return "it has no @id and comes after a digital object"
}

func (p *Prediction) checkNesting(sub *model.SubContainer, top model.Origin) {
	kinds := [...]string{sub.TopContainer.To.ContainerType, sub.Type2, sub.Type3}
	origins := [...]model.Origin{top, sub.Origin2, sub.Origin3}
	for inner := 1; inner < len(kinds) && kinds[inner] != ""; inner++ {
		for outer := range inner {
			n := p.node(origins[inner])
			if _, meant := n.Attr("parent"); !meant && strings.EqualFold(kinds[inner], kinds[outer]) {
				p.add(Fault{Rule: ContainerNested, Node: n, Other: p.node(origins[outer])})
				break
			}
		}
	}
}

// A boxRun is the use of boxes in one series, from its first.
type boxRun struct {
	series ead2002.Node
	first  *model.Instance
	goesOn bool
}

// noteBoxes follows the boxes of each top-level series. Components come series by series.
func (p *Prediction) noteBoxes(c *model.Component) {
	for _, instance := range c.Instances {
		if instance.SubContainer != nil {
			p.noteBox(instance)
		}
	}
}

func (p *Prediction) noteBox(instance *model.Instance) {
	runs, n := &p.seen.runs, p.node(instance.Origin)
	if last := len(*runs) - 1; last >= 0 && (*runs)[last].series.Contains(n) {
		run := &(*runs)[last]
		run.goesOn = run.goesOn || instance.SubContainer.TopContainer.To != run.first.SubContainer.TopContainer.To
		if instance.Origin < run.first.Origin {
			run.first = instance
		}
		return
	}
	var series ead2002.Node
	for unit := Unit(n); unit.IsComponent(); unit = Unit(unit.Parent()) {
		series = unit
	}
	if series != Unit(n) || series.Value("level") == "series" {
		*runs = append(*runs, boxRun{series: series, first: instance})
	}
}

func (p *Prediction) checkRestarts() {
	earlier := map[*model.TopContainer]*boxRun{}
	for i := range p.seen.runs {
		run := &p.seen.runs[i]
		sub := run.first.SubContainer
		top := sub.TopContainer.To
		if top.Barcode != "" || strings.TrimLeft(top.Indicator, "0") != "1" {
			continue
		}
		before := earlier[top]
		if before == nil || sub.Indicator2 == "" && !before.goesOn {
			earlier[top] = run
		} else if sub.Indicator2 == "" || sub.Indicator2 == before.first.SubContainer.Indicator2 {
			p.add(Fault{Rule: BoxesMerged, Node: p.node(run.first.Origin), Other: p.node(before.first.Origin), Value: unitName(run.series)})
		}
	}
}
