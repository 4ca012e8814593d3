package validate

import (
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/toolkit/internal/records"
	"github.com/aspace-preflight/preflight/toolkit/internal/text"
)

// record applies the Toolkit's rules that span columns. Those for one column are in its field's validate tag.
func (c checker) record(r any) {
	switch r := r.(type) {
	case *records.Accession:
		c.years(r.Years)
	case *records.Resource:
		c.resource(r)
	case *records.Component:
		c.component(r)
	case *records.DigitalObject:
		c.digitalObject(r)
	case *records.Assessment:
		c.assessment(r)
	case *records.Instance:
		c.instance(r)
	case *records.PhysicalDescription:
		c.physicalDescription(r)
	case *records.NameLink:
		c.nameLink(r)
	case *records.Note:
		c.note(r)
	case *records.ChronologyItem:
		c.chronologyItem(r)
	case *records.Name:
		c.name(r)
	case *records.NonPreferredName:
		c.nameParts(&r.NameParts)
	case *records.ContactNote:
		c.contactNote(r)
	case *records.Location:
		c.location(r)
	}
}

func (c checker) years(y records.Years) {
	c.yearRange("date", y.DateBegin, y.DateEnd)
	c.yearRange("bulk date", y.BulkDateBegin, y.BulkDateEnd)
	switch {
	case (y.BulkDateBegin.Set || y.BulkDateEnd.Set) && !y.DateBegin.Set && !y.DateEnd.Set:
		c.fault(ruleBulkDates, "There are bulk dates but no inclusive dates: date begin and date end are empty.")
	case !y.DateBegin.Set || !y.DateEnd.Set || !y.BulkDateBegin.Set || !y.BulkDateEnd.Set:
	case y.BulkDateBegin.N < y.DateBegin.N || y.BulkDateEnd.N > y.DateEnd.N:
		c.fault(ruleBulkDates, "The bulk dates %v-%v are not within the inclusive dates %v-%v.",
			y.BulkDateBegin, y.BulkDateEnd, y.DateBegin, y.DateEnd)
	}
}

func (c checker) yearRange(field string, begin, end records.Integer) {
	switch {
	case begin.Set && !end.Set:
		c.fault(ruleRangeIncomplete, "The %s begin is %v, but the %[1]s end is empty.", field, begin)
	case end.Set && !begin.Set:
		c.fault(ruleRangeIncomplete, "The %s end is %v, but the %[1]s begin is empty.", field, end)
	case begin.N > end.N:
		c.fault(ruleRangeReversed, "The %s begin, %v, is after the %[1]s end, %[3]v.", field, begin, end)
	}
	if latest := max(begin.N, end.N); int(latest) > c.year {
		c.fault(ruleFuture, "The %s range has the year %d, which is in the future.", field, latest)
	}
}

// manualNotes are the notes that the manual requires of a resource: ArchivesSpace's type, and the Toolkit's name.
var manualNotes = [][2]string{
	{"accessrestrict", "Conditions Governing Access"}, {"scopecontent", "Scope and Contents"},
	{"langmaterial", "Language of Materials"},
}

func (c checker) resource(r *records.Resource) {
	c.require(!text.Blank(r.Title), "The title is empty.")
	c.require(r.ExtentNumber.NonZero(), "The extent number is empty or 0.")
	c.require(r.Dated(), "There is no date: it needs a date expression or a date begin other than 0.")
	c.years(r.Years)

	var missing []string
	has := c.noteTypes(r)
	for _, note := range manualNotes {
		if !has[note[0]] {
			missing = append(missing, finding.Quote(note[1]))
		}
	}
	if missing != nil {
		c.fault(ruleManual,
			"The Toolkit's manual requires notes that this resource lacks: %s. The Toolkit itself does not insist.",
			text.Join(", ", missing...))
	}
}

func (c checker) component(r *records.Component) {
	c.require(!text.Blank(r.Title) || r.Dated(), "There is neither a title nor a date.")
	c.years(r.Years)
}

func (c checker) digitalObject(d *records.DigitalObject) {
	c.years(d.Years)
	if d.ParentID != 0 {
		c.require(!text.Blank(d.Title) || !text.Blank(d.Label) || d.Dated(), "There is no title, label or date.")
		return
	}
	c.require(!text.Blank(d.MetsIdentifier), "The digital object ID is empty.")
	c.require(!text.Blank(d.Title) || d.Dated(), "There is neither a title nor a date.")
	if text.Blank(d.ObjectType) {
		c.fault(ruleManual,
			"The object type is empty. The Toolkit's manual requires it, but the Toolkit itself does not insist.")
	}
}

func (c checker) assessment(a *records.Assessment) {
	if !c.db.Assessed[a.ID] {
		c.fault(ruleUnlinked, "The assessment is linked to no accession, resource or digital object.")
	}
}

func (c checker) instance(i *records.Instance) {
	if i.Digital() {
		return
	}
	c.require(!text.Blank(i.InstanceType), "The instance type is empty.")
	c.require(!text.Blank(i.Container1Type), "The container 1 type is empty.")
	c.require(i.Container1NumericIndicator.NonZero() || !text.Blank(i.Container1AlphaNumIndicator),
		"The container 1 indicator is empty or 0.")
}

func (c checker) physicalDescription(p *records.PhysicalDescription) {
	c.require(p.ExtentNumber.NonZero(), "The extent number is empty or 0.")
}

func (c checker) nameLink(l *records.NameLink) {
	if l.Owners == (records.Owners{}) {
		c.fault(ruleUnlinked, "The name link belongs to no accession, resource, component or digital object.")
	}
	if strings.EqualFold(l.NameLinkFunction, "source") && (l.ResourceComponentID != 0 || l.DigitalObjectID != 0) {
		c.fault(ruleSourceLink, "The name is linked as a source, which only an accession or a resource can have.")
	}
}

func (c checker) note(n *records.Note) {
	switch n.Kind {
	case records.PlainNote:
		c.plainNote(n)
	case records.Bibliography:
		c.require(!text.Blank(n.Note) || c.db.BibItemsOf.HasID(n.ID), "The bibliography has neither text nor items.")
	case records.IndexNote:
		c.require(c.db.IndexItemsOf.HasID(n.ID), "The index has no items.")
	case records.Chronology:
		c.require(c.db.ChronologyItemsOf.HasID(n.ID), "The chronology has no items.")
	case records.OrderedList:
		c.require(c.db.OrderedItemsOf.HasID(n.ID), "The list has no items.")
	case records.DefinitionList:
		c.require(c.db.DefinitionItemsOf.HasID(n.ID), "The list has no items.")
	}
}

func (c checker) plainNote(n *records.Note) {
	if n.Basic == records.Yes {
		if n.ParentID == 0 {
			c.fault(ruleUnlinked, "The text is part of no multi-part note.")
		}
		c.require(!text.Blank(n.NoteContent), "The note content is empty.")
		return
	}
	t := c.db.NoteTypeOf[n.NotesEtcTypeID]
	c.require(t != nil && !text.Blank(t.NotesEtcLabel), "The note has no type.")
	c.require(n.MultiPart == records.Yes || !text.Blank(n.NoteContent), "The note content is empty.")
	if n.ResourceID == 0 && n.ResourceComponentID == 0 && n.DigitalObjectID == 0 {
		c.fault(ruleUnlinked, "The note belongs to no resource, component or digital object.")
	}
	if n.MultiPart == records.Yes && text.Blank(n.NoteContent) &&
		!c.db.NotesOf.Has(n.AsOwner()) {
		c.fault(ruleManual,
			"The multi-part note has no content and no parts. The Toolkit's manual requires content, but the Toolkit "+
				"itself does not insist.")
	}
}

func (c checker) chronologyItem(i *records.ChronologyItem) {
	c.require(c.db.EventsOf.HasID(i.ID), "The chronology item has no event.")
}

func (c checker) nameParts(n *records.NameParts) {
	switch {
	case n.Is(records.PersonType):
		c.require(!text.Blank(n.PersonalPrimaryName), "The primary name of this person is empty.")
	case n.Is(records.CorporateType):
		c.require(!text.Blank(n.CorporatePrimaryName), "The primary name of this corporate body is empty.")
	case n.Is(records.FamilyType):
		c.require(!text.Blank(n.FamilyName), "The family name is empty.")
	}
}

func (c checker) name(n *records.Name) {
	c.nameParts(&n.NameParts)
	c.require(!text.Blank(n.NameSource) || !text.Blank(n.NameRule), "The name has neither a source nor rules.")
	c.require(text.Blank(n.DescriptionNote) || !text.Blank(n.DescriptionType),
		"There is a description note, but the description type is empty.")
}

func (c checker) contactNote(n *records.ContactNote) {
	c.require(n.SequenceNumber.Set, "The sequence number is empty.")
	c.require(n.Kind != "repository" || bool(n.Label), "The label is empty.")
}

func (c checker) location(l *records.Location) {
	c.require(!text.Blank(l.Barcode) || !text.Blank(l.ClassificationNumber) ||
		!text.Blank(l.Building) && !text.Blank(l.Coordinate1Label),
		"The location needs a barcode, a classification number, or a building together with a coordinate 1 label.")
	if text.Blank(l.Area) {
		c.fault(ruleManual,
			"The area is empty. The Toolkit's manual requires it, but the Toolkit itself does not insist.")
	}
}
