package sheets

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// isHeading reports whether a column holds the name of an agent or the term of a subject.
func (c column) isHeading() bool { return c.field.code == "header" || c.is(subjectGroup, "term") }

// heading returns the name or the term that goes with a record id.
func (c cell) heading() cell {
	if c.column().group == subjectGroup {
		return c.beside("term")
	}
	return c.beside("header")
}

var idInURI = regexp.MustCompile(`(?:^|/)(agents/\w+|subjects)/(\d+)$`)

var recordID = &sheetRule{
	Rule: rule.Loss("sheet-record-id", "The record id of an agent or a subject is not a number",
		"The column is for the number at the end of the record's address in your ArchivesSpace, not for the address, "+
			"a name or an authority's identifier. The row is created without the agent or the subject.",
		"Write the number alone, or empty the cell and give the name."),
	stage:   spellingStage,
	refused: badRecordID,
}

func badRecordID(r refusal) *fault {
	if r.Cause != spreadsheet.BadRecordID {
		return nil
	}
	f := r.because("%s is not a number", r.cell).askForCell()
	kind, _, _ := strings.Cut(r.code, "_agent_")
	uri, name := idInURI.FindStringSubmatch(r.text()), r.heading()
	switch number, isDecimal := strings.CutSuffix(r.text(), ".0"); {
	case uri != nil && !strings.Contains(r.text(), "://") &&
		(uri[1] == "agents/"+kind || uri[1] == "subjects" && r.column().group == subjectGroup):
		return f.write(finding.Certain, uri[2])
	case isDecimal && prose.AllDigits(number):
		return f.write(finding.Certain, number)
	case name.text() == "" && !strings.ContainsAny(r.text(), "/") && strings.Map(keepDigit, r.text()) == "",
		name.text() == "" && strings.Contains(r.text(), ", "):
		return f.mend(finding.Inferred, "Moved the name to its own column.", r.moveTo(name.code, r.text())...)
	case name.text() != "" && r.sheet.template == spreadsheet.Components:
		remark := "Identifier given for " + name.text() + ": " + r.text()
		return f.mend(finding.Inferred, "Linked by the name, and kept the identifier in the processing note.",
			r.moveTo("processing_note", remark)...).suggest(none)
	}
	return f
}

var recordIDUnknown = &sheetRule{
	Rule: rule.Advice("sheet-record-id-unknown", "The record id of an agent or a subject may find no record",
		"A record that has this id outranks the name beside it. If there is none, the importer makes a new record of "+
			"the name, or else a placeholder. Without --site, the records shown are those of a new installation, "+
			"which has no such record.",
		"Check that the id is the right one in your ArchivesSpace."),
	byHand: true,
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.UnknownRecordID {
			return nil
		}
		if r.sheet.site.Site != nil {
			f := r.fault("%s is not that of a record in your ArchivesSpace, so the importer goes by the name.", r.cell)
			f.severity = finding.Warning
			if r.heading().text() == "" {
				f = r.fault("%s is not that of a record in your ArchivesSpace, so the importer makes a placeholder.",
					r.cell)
				f.severity = finding.Loss
			}
			return f
		}
		if name := r.heading().text(); name != "" {
			return r.fault("%s outranks %s: if your ArchivesSpace has that record, it is linked whatever its name.",
				r.cell,
				finding.Quote(name))
		}
		return r.fault("%s makes a placeholder record, unless your ArchivesSpace has a record with that id.", r.cell)
	},
}

var headingRepeated = &sheetRule{
	Rule: rule.Loss("sheet-heading-repeated", "A new agent or subject is linked only to its first digital object",
		"With the digital object template the importer forgets what it has created, tries to create it again, and "+
			"fails.",
		"Create the agent or the subject in ArchivesSpace before the load."),
	byHand: true,
	refused: func(r refusal) *fault {
		if r.Cause != spreadsheet.Repeated || !r.column().isHeading() {
			return nil
		}
		return r.because("row %d creates %s, unless your ArchivesSpace has it already", r.Other, r.cell)
	},
}

var headingVariant = &sheetRule{
	Rule: rule.Warning("sheet-heading-variant", "One name or subject is spelt in two ways",
		"A difference in letter case, accents or punctuation makes a second agent or subject.",
		"Spell it the same way in every row."),
	find: func(s *sheet) (faults []*fault) {
		key := func(c cell) string {
			kind := c.column().group.name
			if c.column().group == subjectGroup {
				kind = suggest.ValueKey(c.beside("type").text() + c.beside("source").text())
			}
			return kind + " " + suggest.ValueKey(model.CollationKey(c.text()))
		}
		spellings := map[string][]string{}
		for c := range s.cellsOf(column.isHeading) {
			if !c.isRefused() {
				spellings[key(c)] = append(spellings[key(c)], c.text())
			}
		}
		usual := map[string]string{}
		for k, texts := range spellings {
			usual[k] = commonest(texts)
		}
		for c := range s.cellsOf(column.isHeading) {
			if want := usual[key(c)]; want != "" && c.text() != want && c.beside("record_id").text() == "" {
				f := c.fault("%s makes a second %s beside %s.", c, c.column().group.name, finding.Quote(want))
				f.askForCell().question.text = "How should " + finding.Quote(c.text()) + " be spelt?"
				faults = append(faults,
					f.shared(c.column().group.name, c.text()).write(finding.Inferred, want))
			}
		}
		return faults
	},
}

var subjectUnsplit = &sheetRule{
	Rule: rule.Warning("sheet-subject-unsplit", "A cell with several terms becomes one term",
		`The importer does not split a subject at "--" or ";". Unless your ArchivesSpace has a subject with that `+
			"very heading, it makes one whose single term is the whole cell.",
		"Give each subject its own columns. For one with subdivisions, create it first and give its record id."),
	byHand: true,
	filled: func(c cell) *fault {
		several := strings.Contains(c.text(), "--") || strings.Contains(c.text(), ";")
		if !c.column().is(subjectGroup, "term") || !several || c.beside("record_id").text() != "" {
			return nil
		}
		return c.fault("%s is not split, and becomes a single term.", c)
	},
}
