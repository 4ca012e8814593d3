package accessioncsv

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// build makes a draft's part and says how to link it. It reports whether there is one.
func (c *converter) build(d *draft) bool {
	d.record, d.link = nil, func() {}
	switch d.part {
	case accessionPart:
		c.buildAccession(d)
	case managementPart:
		c.buildManagement(d)
	case languagePart:
		c.buildLanguage(d)
	case date1Part, date2Part:
		c.buildDate(d)
	case extentPart:
		c.buildExtent(d)
	case userDefinedPart:
		c.buildUserDefined(d)
	case subjectPart:
		c.buildSubject(d)
	case agentPart:
		c.buildAgent(d)
	case namePart:
		c.buildName(d)
	case contactPart:
		c.buildContact(d)
	case notePart:
		c.buildNote(d)
	case citationPart:
		c.buildCitation(d)
	case faxPart:
		return c.buildTelephone(d, "fax", "fax")
	case telephonePart:
		return c.buildTelephone(d, "telephone", "home")
	default:
		return c.buildEvent(d, eventTypes[d.part-firstEventPart])
	}
	return true
}

func (c *converter) origin() model.Origin { return model.Origin(c.row.number) }

// linkToAccession has a part joined to the row's accession. With none, the importer crashes by calling the named
// method, or drops the part if there is no name.
func (c *converter) linkToAccession(d *draft, method string, join func(*model.Accession)) {
	d.link = func() {
		if c.row.accession != nil {
			join(c.row.accession)
		} else if method != "" {
			c.needs(d, numberColumn()).crashes(nilCrash(method))
		}
	}
}

func nilCrash(method string) string { return "undefined method `" + method + "' for nil:NilClass" }

func (c *converter) buildAccession(d *draft) {
	a := model.NewAccession(c.origin())
	d.record, c.row.accession = a, a
	c.fill(d, fields{"title": &a.Title, "number_1": &a.ID0, "number_2": &a.ID1, "number_3": &a.ID2, "number_4": &a.ID3,
		"accession_date": &a.AccessionDate, "acquisition_type": &a.AcquisitionType, "resource_type": &a.ResourceType,
		"language": &a.Language, "script": &a.Script, "condition_description": &a.ConditionDescription,
		"content_description": &a.ContentDescription, "disposition": &a.Disposition, "general_note": &a.GeneralNote,
		"inventory": &a.Inventory, "provenance": &a.Provenance, "retention_rule": &a.RetentionRule,
		"access_restrictions_note": &a.AccessRestrictionsNote, "use_restrictions_note": &a.UseRestrictionsNote})
	a.AccessionDate = rubytext.StripLines(a.AccessionDate)
	a.RestrictionsApply = c.readDigit(d, "restrictions_apply")
	a.AccessRestrictions = c.readDigit(d, "access_restrictions")
	a.UseRestrictions = c.readDigit(d, "use_restrictions")
	if d.get("publish") != nil {
		a.Publish = new(true)
	}
	c.buildAgentLink(d, a)
}

func (c *converter) buildManagement(d *draft) {
	m := &model.CollectionManagement{RightsDetermined: c.readDigit(d, "rights_determined")}
	c.fill(d, fields{"processing_hours_total": &m.HoursTotal, "processing_plan": &m.Plan,
		"processing_priority":     &m.Priority,
		"processing_total_extent": &m.TotalExtent, "processing_total_extent_type": &m.TotalExtentType,
		"processing_status": &m.Status, "processors": &m.Processors})
	d.record = &model.LooseCollectionManagement{Header: model.Header{Origin: c.origin()}, CollectionManagement: m}
	c.linkToAccession(d, "", func(a *model.Accession) { a.CollectionManagement = m })
}

func (c *converter) buildLanguage(d *draft) {
	l := &model.LanguageAndScript{}
	c.fill(d, fields{"language": &l.Language, "script": &l.Script})
	c.linkToAccession(d, "lang_materials", func(a *model.Accession) {
		a.LangMaterials = append(a.LangMaterials, &model.LangMaterial{Origin: c.origin(), LanguageAndScript: l})
	})
}

func (c *converter) newDate() *model.Date {
	return &model.Date{Origin: c.origin(), Label: "other", DateType: "inclusive"}
}

func (c *converter) buildDate(d *draft) {
	date := c.newDate()
	c.fill(d, fields{"label": &date.Label, "type": &date.DateType, "expression": &date.Expression, "begin": &date.Begin,
		"end": &date.End})
	c.linkToAccession(d, "", func(a *model.Accession) {
		c.checkDateType(d, date.DateType)
		a.Dates = append(a.Dates, date)
	})
}

// DateTypes returns the values of the one list to which this importer adds nothing.
func DateTypes(lists *model.Lists) []string {
	return slices.DeleteFunc(lists.Values("date_type"), func(value string) bool { return value == "range" })
}

func (c *converter) checkDateType(d *draft, dateType string) {
	allowed := DateTypes(c.target.Lists)
	if slices.Contains(allowed, dateType) || c.target.Release.AnyDateType {
		return
	}
	logged := fmt.Sprintf(`Invalid date type provided: %s; must be one of: ["%s"]; `,
		dateType, strings.Join(allowed, `", "`))
	logged += `Date provided: #<JSONModel(:date) {"jsonmodel_type"=>"date", "uri"=>nil`
	for _, v := range d.values {
		logged += fmt.Sprintf(", %q=>%q", strings.Replace(v.Column.Field, "type", "date_type", 1), v.Stored())
	}
	if d.get("label") == nil {
		logged += `, "label"=>"other"`
	}
	logged += "}>;"
	switch v := d.get("type"); {
	case v == nil: // the site has suppressed "inclusive"
		c.needs(d, columnOf(d.part, "type")).crashes(logged)
	case v.Blank():
		c.blameBlank(v).crashes(logged)
	default:
		c.note(UnknownDateType, *v).crashes(logged)
	}
}

func (c *converter) buildExtent(d *draft) {
	e := &model.Extent{Origin: c.origin(), Portion: "whole"}
	c.fill(d, fields{"type": &e.ExtentType, "number": &e.Number, "container_summary": &e.ContainerSummary})
	c.linkToAccession(d, "", func(a *model.Accession) { a.Extents = append(a.Extents, e) })
}

func (c *converter) buildUserDefined(d *draft) {
	u := &model.UserDefined{Boolean1: c.readDigit(d, "boolean_1"), Boolean2: c.readDigit(d, "boolean_2"),
		Boolean3: c.readDigit(d, "boolean_3")}
	c.fill(d, fields{"integer_1": &u.Integer1, "integer_2": &u.Integer2, "integer_3": &u.Integer3,
		"real_1": &u.Real1, "real_2": &u.Real2, "real_3": &u.Real3,
		"string_1": &u.String1, "string_2": &u.String2, "string_3": &u.String3, "string_4": &u.String4,
		"text_1": &u.Text1, "text_2": &u.Text2, "text_3": &u.Text3, "text_4": &u.Text4, "text_5": &u.Text5,
		"date_1": &u.Date1, "date_2": &u.Date2, "date_3": &u.Date3,
		"enum_1": &u.Enum1, "enum_2": &u.Enum2, "enum_3": &u.Enum3, "enum_4": &u.Enum4})
	c.linkToAccession(d, "", func(a *model.Accession) { a.UserDefined = u })
}

func (c *converter) buildSubject(d *draft) {
	s, term := model.NewSubject(c.origin()), &model.Term{Vocabulary: model.Vocabulary}
	d.record, s.Terms = s, []*model.Term{term}
	c.fill(d, fields{"source": &s.Source, "term": &term.Term, "term_type": &term.TermType})
	c.linkToAccession(d, "subjects", func(a *model.Accession) {
		a.Subjects = append(a.Subjects, model.LinkedSubject{Ref: model.Ref[model.Subject]{To: s}, Origin: c.origin()})
	})
}

func (c *converter) buildEvent(d *draft, eventType string) bool {
	if !c.hasLead(d, eventType) {
		return false
	}
	e := &model.Event{Header: model.Header{Origin: c.origin()}, EventType: eventType, Date: c.newDate(),
		LinkedAgents: []*model.EventAgent{{Role: "executing_program", URI: model.SoftwareAgent}}}
	d.record, e.Date.Expression = e, "unknown"
	c.fill(d, fields{"date": &e.Date.Expression})
	if eventType == "cataloged" {
		c.fill(d, fields{"note": &e.OutcomeNote})
	}
	c.linkToAccession(d, "", func(a *model.Accession) {
		e.LinkedRecords = []*model.EventRecord{{Role: "source", Accession: model.Ref[model.Accession]{To: a}}}
	})
	return true
}

// hasLead reports whether a draft has the one value without which the importer makes nothing of it.
// It notes the values that are left behind for want of it, and those that an earlier row left behind.
func (c *converter) hasLead(d *draft, field string) bool {
	lead, found := columnOf(d.part, field), d.get(field) != nil
	for i := range d.values {
		switch v := &d.values[i]; {
		case v.Blank():
		case !found && v.Row == c.row.number:
			c.lose(LeftBehind, *v).Other.Column = lead
		case found && v.Row != c.row.number:
			c.note(CarriedOver, c.Place(c.row.number, v.Column)).Other = *v
		}
	}
	return found
}
