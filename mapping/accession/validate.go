package accession

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// A need is a column that the row has been told to fill in.
type need struct {
	column  *column
	finding int
}

// examples says what to put in the required columns that take one of a few values.
var examples = map[string]string{
	"agent_type":            "agent_person, agent_family or agent_corporate_entity",
	"agent_role":            "creator, source or subject",
	"agent_name_name_order": "inverted or direct",
	"extent_type":           "a unit such as linear_feet",
	"subject_source":        "a source such as lcsh or local",
	"subject_term_type":     "a type such as topical or geographic",
}

// needs reports that a part cannot do without a column that the row leaves empty.
func (c *converter) needs(d *draft, col *column) *placed {
	cause, at := d.firstFilled(), c.placeOf(col)
	if cause.blank() && d.part != accessionPart {
		return c.blameBlank(cause)
	}
	if i := slices.IndexFunc(c.row.needed, func(n need) bool { return n.column == col }); i >= 0 {
		return &c.findings[c.row.needed[i].finding]
	}
	c.row.needed = append(c.row.needed, need{col, len(c.findings)})
	lack, action := col.name+" is empty", "Fill in "+col.name
	if at.index < 0 {
		lack, action = "The sheet has no column "+col.name, "Add that column and fill it in"
	}
	if example := examples[col.name]; example != "" {
		action += " with " + example
	}
	if col.field == "number_1" {
		return c.report(ruleRequired, at, "%s, and every row needs an accession number.", lack).remedy("%s.", action)
	}
	if role := d.get("role"); role != nil {
		cause = role
	}
	if cause.column == col || col.field == "role" && d.part == accessionPart {
		return c.report(ruleRequired, at, "%s, and the importer needs it for the rest of the row.", lack).remedy("%s.", action)
	}
	return c.report(ruleRequired, at, "%s, and the importer needs it because %s is filled in.", lack, cause.column.name).remedy("%s.", action)
}

const missingProperty = "Property is required but was missing"

// validate reports what ArchivesSpace has against a draft's record.
func (c *converter) validate(d *draft) {
	record := d.record
	switch r := record.(type) {
	case *model.Accession:
		c.checkDates(d)
		if len(r.LinkedAgents) > 0 && r.LinkedAgents[0].Agent.To == nil && !c.row.typeGiven {
			c.needsRoleAgent(d).logs(finding.ImporterError{RecordType: r.RecordType(), Field: "linked_agents/0/ref", Message: missingProperty})
		}
	case *model.Agent:
		if len(r.Names) == 0 {
			c.needs(d, columns().byField[namePart]["primary_name"]).
				logs(finding.ImporterError{RecordType: r.Type, Field: "names", Message: "At least 1 item(s) is required"})
		}
	case *model.LooseCollectionManagement:
		// Where there is an accession, its copy has the same faults, and they are reported there.
		if c.row.accession != nil {
			return
		}
		record = &model.Accession{ID0: "-", CollectionManagement: r.CollectionManagement}
	}
	var last *placed
	violations := model.Validate(record)
	for i, v := range violations {
		// Of two faults in one field, the importer logs the later.
		replaced := v.Fault == model.TooLong && slices.ContainsFunc(violations[i+1:], func(w model.Violation) bool { return w.Field == v.Field && !w.Masked })
		if replaced || v.Fault == model.FourByteCharacter && c.UTF8MB4 || v.Fault == model.IdentifierGap && v.Masked {
			continue
		}
		if v.Fault != model.EmptyDate || v.Name() == "expression" { // the first of its three errors
			last = c.explain(d, &v)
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
	model.EachListValue(record, c.checkListValue)
}

func (c *converter) needsRoleAgent(d *draft) *placed {
	if role, relator := d.get("role"), d.get("relator"); role.blank() && (relator == nil || relator.blank()) {
		return c.blameBlank(role)
	}
	return c.needs(d, typeColumn())
}

func (c *converter) sourceOf(target *string) (source, bool) {
	i := slices.IndexFunc(c.row.sources, func(s source) bool { return s.target == target })
	if i < 0 {
		return source{}, false
	}
	return c.row.sources[i], true
}

// explain words a violation in terms of the sheet.
func (c *converter) explain(d *draft, violation *model.Violation) *placed {
	s, found := c.sourceOf(violation.Target)
	if !found { // a list is empty: an event's accessions, or a citation's lines
		if d.part >= firstEventPart {
			return c.needs(d, columns().byField[accessionPart]["number_1"])
		}
		i := slices.IndexFunc(c.row.drafts, func(d *draft) bool { return d.part == citationPart })
		return c.blameBlank(c.row.drafts[i].firstFilled())
	}
	v, at := s.value(), c.placeOf(s.column)
	switch violation.Fault {
	case model.Missing:
		if s.column.part == date1Part || s.column.part == date2Part { // an empty cell would have had a default
			return c.blameBlank(v)
		}
		return c.needs(s.draft, s.column)
	case model.NoExtentType:
		return c.needs(&draft{part: managementPart, values: []value{*s.draft.get("processing_total_extent")}}, s.column)
	case model.EmptyDate:
		if s.column.part >= firstEventPart {
			return c.blameBlank(v)
		}
		cause, prefix := s.draft.firstFilled(), strings.TrimSuffix(s.column.name, s.column.field)
		return c.refuse(s.draft, ruleEmptyDate, cause.at, "%s is filled in, but %sexpression, %[2]sbegin and %[2]send are all empty.", cause.column.name, prefix)
	case model.IdentifierGap:
		return c.report(ruleNumberGap, at, "%s is empty, but a later part of the accession number is filled in.", at.name)
	}
	return c.explainValue(s.draft, v, violation)
}

func (c *converter) explainValue(d *draft, v *value, violation *model.Violation) *placed {
	switch violation.Fault {
	case model.InvalidDate:
		f := c.report(ruleDateInvalid, v.at, "%s in %s is not a real date in the form YYYY, YYYY-MM or YYYY-MM-DD.", v.quoted(), v.at.name)
		if meant, sure := plainDay(v.cell); sure {
			f.rewrite(meant.iso())
		}
		return f
	case model.ReversedDate:
		f := c.report(ruleDateReversed, v.at, "The date ends at %s, before it begins at %s.", v.quoted(), d.get("begin").quoted())
		if strings.Count(v.cell, "-") < strings.Count(d.get("begin").cell, "-") {
			f.remedy("Put the earlier date first. An end with no month or day counts as the first one, so write it in full.")
		}
		return f
	case model.NotInteger:
		return c.report(ruleNumber, v.at, "%s in %s is not a whole number in plain digits.", v.quoted(), v.at.name)
	case model.NotDecimal:
		return c.report(ruleNumber, v.at, "%s in %s is not a number with at most nine digits before a decimal point and five after it.", v.quoted(), v.at.name)
	case model.FourByteCharacter:
		r, _ := utf8.DecodeRuneInString(violation.Value[model.FirstFourByteCharacter(violation.Value):])
		return c.report(ruleCharacter, v.at, "%s holds the character %c (%U), which the database cannot store.", v.at.name, r, r)
	case model.BadMarkup:
		return c.report(ruleMarkup, v.at, "The title %s has what ArchivesSpace takes for a tag, and one that is unclosed or not allowed.", v.quoted())
	case model.TooManyBytes:
		return c.report(ruleTooLong, v.at, "%s takes %d bytes, and the database has room for %s.", v.at.name, len(violation.Value), violation.Param)
	case model.ListValueTooLong:
		return c.report(ruleTooLong, v.at, "%s has %d characters, and the limit is 255.", v.at.name, utf8.RuneCountInString(violation.Value))
	}
	return c.report(ruleTooLong, v.at, "%s has %d characters, and the limit is %s.", v.at.name, utf8.RuneCountInString(violation.Value), violation.Param)
}

// noteClashable remembers the cells that [model.Batch.Clashes] may point to, once the row is gone.
func (c *converter) noteClashable() {
	for _, s := range c.row.sources {
		if *s.target != "" && (s.column.kind == listed || s.column.field == "number_1" || s.column.field == "authority_id") {
			if v := s.value(); v != nil {
				c.clashable[s.target] = *v
			}
		}
	}
}

func (c *converter) checkClashes() {
	for _, clash := range c.batch.Clashes(c.Lists) {
		v := c.clashable[clash.Target]
		var f *placed
		switch clash.Fault {
		case model.RepeatedIdentifier:
			a := clash.Record.(*model.Accession)
			number := strings.TrimRight(strings.Join([]string{a.ID0, a.ID1, a.ID2, a.ID3}, "-"), "-")
			f = c.report(ruleNumberRepeated, v.at, "The accession number %s is also that of row %d.", finding.Quote(number), clash.Other)
		case model.SharedAuthorityID:
			f = c.report(ruleAuthorityClash, v.at, "The authority id %s is also that of another type of agent, in row %d.", v.quoted(), clash.Other)
		default:
			if v.column == nil { // a default, which clashes with a padded cell of an earlier row
				continue
			}
			f = c.report(ruleListPadding, v.at, "%s in %s differs from another value of its list only by spaces at the end. The importer can neither add it nor find it.", v.quoted(), v.at.name)
			if rubytext.Strip(v.cell) != v.cell {
				f.rewrite(rubytext.Strip(v.cell))
				f.Remedy = ruleListPadding.Remedy
			}
		}
		f.logs(clash.ImporterError())
	}
}
