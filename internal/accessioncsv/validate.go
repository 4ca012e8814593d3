package accessioncsv

import (
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// validate notes what ArchivesSpace has against a draft's record.
func (c *converter) validate(d *draft) {
	record := d.record
	switch r := record.(type) {
	case *model.Accession:
		if len(r.LinkedAgents) > 0 && r.LinkedAgents[0].Agent.To == nil && !c.row.typeGiven {
			c.needsRoleAgent(d).logs(finding.ImporterError{RecordType: r.RecordType(), Field: "linked_agents/0/ref",
				Message: "Property is required but was missing"})
		}
	case *model.Agent:
		if len(r.Names) == 0 {
			c.needs(d, columnOf(namePart, "primary_name")).
				logs(finding.ImporterError{RecordType: r.Type, Field: "names",
					Message: "At least 1 item(s) is required"})
		}
	case *model.LooseCollectionManagement:
		// Where there is an accession, its copy has the same faults, and they are noted there.
		if c.row.accession != nil {
			return
		}
		record = &model.Accession{ID0: "-", CollectionManagement: r.CollectionManagement}
	}
	var last *Incident
	violations := model.Validate(record)
	for i, v := range violations {
		if c.passesOver(v, violations[i+1:]) {
			continue
		}
		if v.Fault != model.EmptyDate || v.Name() == "expression" { // the first of its three errors
			last = c.traceToCell(d, &v)
		}
		if v.Masked {
			continue
		}
		logged := v.ImporterError()
		if field, ok := strings.CutPrefix(logged.Field, "collection_management/"); ok {
			last.logs(finding.ImporterError{RecordType: "collection_management", Field: field, Message: logged.Message})
		}
		if record == d.record {
			last.logs(logged)
		}
	}
	model.EachListValue(record, c.noteListValue)
}

// passesOver reports whether a violation does not count. Of two faults in one field, the importer logs the later.
func (c *converter) passesOver(v model.Violation, later []model.Violation) bool {
	switch v.Fault {
	case model.TooLong:
		return slices.ContainsFunc(later, func(w model.Violation) bool { return w.Field == v.Field && !w.Masked })
	case model.FourByteCharacter:
		return c.target.UTF8MB4
	}
	return v.Fault == model.IdentifierGap && v.Masked || !c.target.Release.Refuses(&v)
}

func (c *converter) needsRoleAgent(d *draft) *Incident {
	if role, relator := d.get("role"), d.get("relator"); role.Blank() && (relator == nil || relator.Blank()) {
		return c.blameBlank(role)
	}
	return c.needs(d, typeColumn())
}

func (c *converter) sourceOf(field *string) (source, bool) {
	i := slices.IndexFunc(c.row.sources, func(s source) bool { return s.target == field })
	if i < 0 {
		return source{}, false
	}
	return c.row.sources[i], true
}

// traceToCell notes a violation at the cell that causes it.
func (c *converter) traceToCell(d *draft, violation *model.Violation) *Incident {
	s, found := c.sourceOf(violation.Target)
	if !found { // a list is empty: an event's accessions, or a citation's lines
		if d.part >= firstEventPart {
			return c.needs(d, numberColumn())
		}
		i := slices.IndexFunc(c.row.drafts, func(d *draft) bool { return d.part == citationPart })
		return c.blameBlank(c.row.drafts[i].firstFilled())
	}
	v := s.value()
	switch violation.Fault {
	case model.Missing:
		if s.column.part == date1Part || s.column.part == date2Part { // an empty cell would have had a default
			return c.blameBlank(v)
		}
		return c.needs(s.draft, s.column)
	case model.NoExtentType:
		return c.needs(&draft{part: managementPart, values: []Value{*s.draft.get("processing_total_extent")}}, s.column)
	case model.EmptyDate:
		if s.column.part >= firstEventPart {
			return c.blameBlank(v)
		}
		if v = s.draft.firstFilled(); v.Blank() {
			return c.blameBlank(v)
		}
	case model.IdentifierGap:
		v = new(c.Place(c.row.number, s.column))
	}
	incident := c.note(Invalid, *v)
	incident.Violation = violation
	if violation.Fault == model.ReversedDate {
		incident.Other = *s.draft.get("begin")
	}
	return incident
}

// noteListValue notes a value that the import would add to a controlled list.
func (c *converter) noteListValue(use model.ListUse) {
	lists := c.target.Lists
	if lists.Has(use.List, *use.Value) || lists.Has(use.List, strings.TrimRight(*use.Value, " ")) {
		return // the second is a clash
	}
	added := use.List != "date_type" || c.target.Release.AnyDateType
	if s, found := c.sourceOf(use.Value); found && s.value() != nil && added {
		c.NewValues = append(c.NewValues, NewValue{*s.value(), use.List})
	}
}

// noteUsed lists the cells of the row's records, and remembers those that [model.Batch.Clashes] may point to.
func (c *converter) noteUsed() {
	for _, s := range c.row.sources {
		v := s.value()
		if v == nil || *s.target == "" {
			continue
		}
		if c.row.accession != nil && v.Row == c.row.number {
			c.Used = append(c.Used, *v)
		}
		if s.column.kind == listed || s.column.Field == "number_1" || s.column.Field == "authority_id" {
			c.clashable[s.target] = *v
		}
	}
}

func (c *converter) noteClashes() {
	for _, clash := range c.Batch.Clashes(c.target.Lists) {
		// A default has no cell. It can clash with a padded cell of an earlier row.
		if v, hasCell := c.clashable[clash.Target]; hasCell {
			incident := c.note(Invalid, v)
			incident.Violation = &clash
			incident.logs(clash.ImporterError())
		}
	}
}

// maskSavingErrors takes back the importer's words on a title's markup, if it never gets as far as saving.
func (c *converter) maskSavingErrors() {
	onSaving := func(i *Incident) bool { return i.Violation != nil && i.Violation.Fault.OnSaving() }
	if !slices.ContainsFunc(c.Incidents, func(i *Incident) bool { return i.Errors != nil && !onSaving(i) }) {
		return
	}
	for _, i := range c.Incidents {
		if onSaving(i) && i.Violation.Fault == model.BadMarkup {
			i.Errors = nil
		}
	}
}
