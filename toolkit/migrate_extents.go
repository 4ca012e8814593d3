package toolkit

import (
	"strings"

	"github.com/aspace-preflight/preflight/model"
)

// A measure is the extent on a record itself.
type measure struct {
	number        number
	kind, summary string
}

func (m *migrator) extent(at row, portion string, e measure, standIn string) *model.Extent {
	extent := &model.Extent{Origin: at.origin(), Portion: portion, Number: standIn, ExtentType: "unknown", ContainerSummary: e.summary}
	if e.number.set {
		if extent.Number = e.number.String(); strings.Contains(extent.Number, "E") {
			m.report(at, ruleValueChanged, "The extent number %s is copied as %s.", coordinate{numeric: e.number}.indicator(), extent.Number)
		}
	}
	if e.kind != "" {
		extent.ExtentType = m.controlled(at, extentTypes, e.kind)
	}
	switch {
	case !e.number.set && e.kind == "":
		m.report(at, ruleInvented, "The extent is empty, and becomes \"%s unknown\".", standIn)
	case !e.number.set:
		m.invent(at, "extent number", "", standIn)
	case e.kind == "":
		m.invent(at, "extent type", "", extent.ExtentType)
	}
	return extent
}

func (m *migrator) physicalExtents(o owner) []*model.Extent {
	var extents []*model.Extent
	for _, p := range m.db.physicalsOf.of(o) {
		extent := m.extent(p.row, "part", measure{p.ExtentNumber, p.ExtentType, p.ContainerSummary}, "1")
		extent.PhysicalDetails, extent.Dimensions = p.PhysicalDetail, p.Dimensions
		extents = append(extents, extent)
	}
	return extents
}

// mainExtents are those of a resource or an accession, which always gets one.
func (m *migrator) mainExtents(at row, o owner, own measure) []*model.Extent {
	extents := m.physicalExtents(o)
	if own.number.set || extents == nil {
		return append(extents, m.extent(at, "whole", own, "0"))
	}
	const why = ", because the extent number is empty"
	m.drop(at, "extent type", own.kind, why)
	m.drop(at, "container summary", own.summary, why)
	return extents
}

func (m *migrator) componentExtents(c *component, d *model.Description) {
	if c.ExtentType != "" {
		d.Extents = append(d.Extents, m.extent(c.row, "whole", measure{c.ExtentNumber, c.ExtentType, c.ContainerSummary}, "0"))
	} else {
		if c.ExtentNumber.nonZero() {
			m.drop(c.row, "extent number", c.ExtentNumber.String(), ", because the extent type is empty")
		}
		if c.ContainerSummary != "" {
			header := model.NoteHeader{Origin: c.origin(), Label: "Container Summary", Publish: d.Publish}
			d.Notes = append(d.Notes, &model.SinglepartNote{NoteHeader: header, NoteType: "physdesc", Content: []string{c.ContainerSummary}})
		}
	}
	d.Extents = append(d.Extents, m.physicalExtents(owner{c.id, componentKind})...)
}

func (m *migrator) deaccessions(o owner) []*model.Deaccession {
	var all []*model.Deaccession
	for _, d := range m.db.deaccessionsOf.of(o) {
		record := &model.Deaccession{
			Origin: d.origin(), Scope: "part", Description: d.Description, Reason: d.Reason, Disposition: d.Disposition,
			Notification: d.Notification.optional(),
		}
		if day := string(d.DeaccessionDate); day == "" {
			m.stop(d.row, "The deaccession has no date (column deaccessionDate).")
		} else {
			record.Date = &model.Date{Origin: d.origin(), DateType: "single", Label: "deaccession", Expression: day, Begin: day, Era: "ce"}
		}
		if d.Extent.set {
			record.Extents = []*model.Extent{m.extent(d.row, "whole", measure{d.Extent, d.ExtentType, d.Description}, "")}
		}
		if d.Description == "" {
			m.reject(d.row, "ArchivesSpace rejects a record whose deaccession has no description.")
		}
		all = append(all, record)
	}
	return all
}
