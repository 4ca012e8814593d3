package migration

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/model"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/vocabulary"
)

// A measure is the extent on a record itself.
type measure struct {
	number        records.Number
	kind, summary string
}

func (m *migrator) extent(at records.Row, portion string, e measure, standIn string) *model.Extent {
	extent := &model.Extent{
		Origin: at.Origin(), Portion: portion, Number: standIn, ExtentType: "unknown", ContainerSummary: e.summary,
	}
	if e.number.Set {
		if extent.Number = e.number.String(); strings.Contains(extent.Number, "E") {
			m.report(at, ruleValueChanged, "The extent number %s is copied as %s.", e.number.Plain(), extent.Number)
		}
	}
	if e.kind != "" {
		extent.ExtentType = m.controlled(at, vocabulary.ExtentTypes, e.kind)
	}
	switch {
	case !e.number.Set && e.kind == "":
		m.report(at, ruleInvented, "The extent is empty, and becomes \"%s unknown\".", standIn)
	case !e.number.Set:
		m.invent(at, "extent number", "", standIn)
	case e.kind == "":
		m.invent(at, "extent type", "", extent.ExtentType)
	}
	return extent
}

func (m *migrator) physicalExtents(o records.Owner) []*model.Extent {
	var extents []*model.Extent
	for _, p := range m.db.PhysicalsOf.Of(o) {
		extent := m.extent(p.Row, "part", measure{p.ExtentNumber, p.ExtentType, p.ContainerSummary}, "1")
		extent.PhysicalDetails, extent.Dimensions = p.PhysicalDetail, p.Dimensions
		extents = append(extents, extent)
	}
	return extents
}

// mainExtents are those of a resource or an accession, which always gets one.
func (m *migrator) mainExtents(at records.Row, o records.Owner, own measure) []*model.Extent {
	extents := m.physicalExtents(o)
	if own.number.Set || extents == nil {
		return append(extents, m.extent(at, "whole", own, "0"))
	}
	const why = ", because the extent number is empty"
	m.drop(at, "extent type", own.kind, why)
	m.drop(at, "container summary", own.summary, why)
	return extents
}

func (m *migrator) componentExtents(c *records.Component, d *model.Description) {
	if c.ExtentType != "" {
		d.Extents = append(d.Extents,
			m.extent(c.Row, "whole", measure{c.ExtentNumber, c.ExtentType, c.ContainerSummary}, "0"))
	} else {
		if c.ExtentNumber.NonZero() {
			m.drop(c.Row, "extent number", c.ExtentNumber.String(), ", because the extent type is empty")
		}
		if c.ContainerSummary != "" {
			header := model.NoteHeader{Origin: c.Origin(), Label: "Container Summary", Publish: d.Publish}
			d.Notes = append(d.Notes,
				&model.SinglepartNote{NoteHeader: header, NoteType: "physdesc", Content: []string{c.ContainerSummary}})
		}
	}
	d.Extents = append(d.Extents, m.physicalExtents(c.AsOwner())...)
}

func (m *migrator) deaccessions(o records.Owner) []*model.Deaccession {
	var all []*model.Deaccession
	for _, d := range m.db.DeaccessionsOf.Of(o) {
		record := &model.Deaccession{
			Origin: d.Origin(), Scope: "part", Description: d.Description, Reason: d.Reason, Disposition: d.Disposition,
			Notification: d.Notification.Optional(),
		}
		if day := string(d.DeaccessionDate); day == "" {
			if !slices.Contains(m.db.ZeroDates, records.ZeroDate{Row: d.Row, Column: "deaccessionDate"}) {
				m.stop(d.Row, nil, "The deaccession has no date (column deaccessionDate).")
			}
		} else {
			record.Date = &model.Date{
				Origin: d.Origin(), DateType: "single", Label: "deaccession", Expression: day, Begin: day, Era: "ce",
			}
		}
		if d.Extent.Set {
			record.Extents = []*model.Extent{m.extent(d.Row, "whole", measure{d.Extent, d.ExtentType, d.Description},
				"")}
		}
		if d.Description == "" {
			m.reject(d.Row, "ArchivesSpace rejects a record whose deaccession has no description.")
		}
		all = append(all, record)
	}
	return all
}
