package spreadsheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

const (
	noTitleOrDate = "Missing Title AND Valid Date definition"
	notValid      = "Validation error when attempting to save archival object: "
)

func refID(id string) uniqueValue { return uniqueValue{"ref_id", model.CollationKey(id)} }

// loadComponent maps a row of the archival object template. The importer saves the component twice: first with its
// description, and then with its links to other records.
func (d *draft) loadComponent() {
	c := model.NewComponent(d.origin())
	c.Resource.To = d.loader.resource
	d.rejectFor(d.checkCollection())
	d.rejectFor(d.checkParent())
	d.rejectFor(slices.Concat(d.checkDepth(), d.checkTitle(), d.readLevel(c)))

	d.describe(c)
	d.saveDescription(c)
	linked := d.saveLinks(c)

	switch t := &d.loader.tree; {
	case d.Fate == Unreached:
	case linked && !d.masked:
		t.opened(d.Row)
		d.loader.succeeded++
	default:
		t.failedAt(d.Row)
	}
}

// checkTitle returns the fault of a row without a title. Only the first date can stand in for one, so far.
func (d *draft) checkTitle() []Fault {
	if d.Cell("title") != "" {
		return nil
	}
	f := Fault{Cause: NoTitleOrDate, Code: "title", Lost: WholeRow, Message: noTitleOrDate}
	if d.hasAny("", dateCells...) {
		_, bad := d.lookUp("date_label", "dates_label", "creation")
		if bad == nil {
			return nil
		}
		f.Message = fmt.Sprintf("Invalid date label definition in first date (%s); %s", bad[0].Message, f.Message)
	}
	return []Fault{f}
}

func (d *draft) readLevel(c *model.Component) (faults []Fault) {
	c.Level, faults = d.lookUp("archival_record_level", "level", "")
	if faults != nil {
		faults[0].Lost = WholeRow
		faults[0].Message += "; Missing valid Description Level"
		c.Level = "file" // so that the rest of the row can be judged
	}
	if c.Level == "otherlevel" {
		d.set(&c.OtherLevel, "other_level")
		c.OtherLevel = cmp.Or(c.OtherLevel, "unspecified")
	}
	return faults
}

func (d *draft) describe(c *model.Component) {
	d.set(&c.Title, "title")
	c.Dates = d.dates()
	known := slices.ContainsFunc(d.Faults, func(f Fault) bool { return f.Cause == NoTitleOrDate })
	if c.Title == "" && c.Dates == nil && !known {
		d.refuse(Fault{Cause: NoTitleOrDate, Code: "title", Lost: WholeRow, Message: noTitleOrDate})
		d.giveUp(Rejected)
	}
	d.set(&c.RefID, "ref_id")
	d.set(&c.ComponentID, "unit_id")
	d.set(&c.RepositoryProcessingNote, "processing_note")
	c.Publish = d.flag("publish", false)
	c.RestrictionsApply = d.flag("restrictions_flag", false)
	c.LangMaterials = d.languages(c.Publish)
	c.Extents = d.extents()
	c.Notes = d.componentNotes(c.Publish)
}

// saveDescription is the importer's first save.
func (d *draft) saveDescription(c *model.Component) {
	faults := slices.DeleteFunc(d.violations(c), func(f Fault) bool { return f.Violation.Fault == model.NoTitleOrDate })
	faults = d.stopForNotes(faults)
	repeated := d.store.repeats(refID(c.RefID), "ref_id",
		"ref_id An Archival Object Ref ID must be unique to its resource")
	if len(faults) > 0 && foundBySchema(faults[0]) {
		faults = append(faults, repeated...)
	} else {
		faults = append(repeated, faults...)
	}
	if len(faults) > 0 {
		fate, lost := Rejected, WholeRow
		if !d.masked && keepHalfWritten(c, faults) {
			fate, lost = Created, MostOfRow
			d.place(c)
		}
		d.refuseAll(faults, lost, fmt.Sprintf("Problem with initial save of %s -- %s", c.Title, saveError(faults)))
		d.giveUp(fate)
		return
	}
	d.store.firstRow[refID(c.RefID)] = d.Number
	if !d.masked {
		d.place(c)
	}
}

func saveError(faults []Fault) string {
	if foundBySchema(faults[0]) {
		return notValid + schemaErrors(faults, "")
	}
	return exception(faults, "")
}

// keepHalfWritten reports whether only the database refuses the component, and only for an extent. It has written the
// component by then, and keeps it with nothing but its earlier extents.
func keepHalfWritten(c *model.Component, faults []Fault) bool {
	for _, f := range faults {
		if f.Violation == nil || foundBySchema(f) || !strings.HasPrefix(f.Violation.Field, "extents/") {
			return false
		}
	}
	refused, _ := leadingInteger(strings.TrimPrefix(faults[0].Violation.Field, "extents/"))
	c.Extents, c.Dates, c.LangMaterials, c.Notes = c.Extents[:refused], nil, nil, nil
	return true
}

// stopForNotes ends the load if a note breaks its schema, and returns the other faults. The importer validates each
// note by itself, and then crashes while it words the error.
func (d *draft) stopForNotes(faults []Fault) (others []Fault) {
	const crash = "Some system error has occurred  [undefined method `title' for nil:NilClass]."
	stops := false
	for _, f := range faults {
		if !foundBySchema(f) || !strings.HasPrefix(f.Violation.Field, "notes/") {
			others = append(others, f)
			continue
		}
		f.Lost, f.Message, stops = LaterRows, stoppedAt(d.Number, crash), true
		d.fault(f)
	}
	if stops && !d.masked {
		d.loader.stop(d.Number, crash)
		d.giveUp(Rejected)
	}
	return others
}

// place puts a saved component into the hierarchy.
func (d *draft) place(c *model.Component) {
	t := &d.loader.tree
	d.Fate, d.Record, d.Parent = Created, c, t.open[t.depth-1]
	if d.Parent != nil {
		c.Parent.To = d.Parent.Record.(*model.Component)
	}
	c.Position = new(t.nextPosition(d.Parent))
	d.store.add(c)
}

// saveLinks is the importer's second save. If it fails, the component stays as it was, and is no parent to any row.
func (d *draft) saveLinks(c *model.Component) (saved bool) {
	links := d.bareComponent()
	taken := len(d.taken)
	links.Instances = append(d.containers(), d.attachedObject(c)...)
	links.Subjects = d.subjects()
	links.LinkedAgents = d.agents()
	if faults := d.violations(links); faults != nil {
		for i, f := range faults {
			if f.Violation.Fault == model.EmptyInstance { // a box with the instance type of a digital object
				index, _ := leadingInteger(strings.TrimPrefix(f.Violation.Field, "instances/"))
				faults[i].Code = d.source[&links.Instances[index].InstanceType]
			}
		}
		faults[0].Takes = slices.Clone(d.taken[taken:])
		d.refuseAll(faults, Links, saveError(faults))
		return false
	}
	if !d.masked {
		c.Instances, c.Subjects, c.LinkedAgents = links.Instances, links.Subjects, links.LinkedAgents
	}
	return true
}

// bareComponent returns a valid component, in which parts can be judged by themselves.
func (d *draft) bareComponent() *model.Component {
	c := model.NewComponent(d.origin())
	c.Title, c.Level, c.Resource.To = "-", "file", d.loader.resource
	return c
}
