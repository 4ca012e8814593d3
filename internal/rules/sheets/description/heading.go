package description

import (
	"regexp"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/internal/suggest"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// isHeading reports whether a column holds the name of an agent or the term of a subject.
func isHeading(c sheet.Column) bool {
	return c.Code == "header" || c.Is(sheet.SubjectGroup, "term")
}

// heading returns the name or the term that goes with a record id.
func heading(c sheet.Cell) sheet.Cell {
	if c.Column().Group == sheet.SubjectGroup {
		return c.Beside("term")
	}
	return c.Beside("header")
}

var idInURI = regexp.MustCompile(`(?:^|/)(agents/\w+|subjects)/(\d+)$`)

// RecordID reports that the record id of an agent or a subject is not a number.
var RecordID = &sheet.Rule{
	Rule: rule.Loss("sheet-record-id", "The record id of an agent or a subject is not a number",
		"The column is for the number at the end of the record's address in your ArchivesSpace, not for the address, "+
			"a name or an authority's identifier. The row is created without the agent or the subject.",
		"Write the number alone, or empty the cell and give the name."),
	Stage:   sheet.SpellingStage,
	Refused: badRecordID,
}

func badRecordID(r sheet.Refusal) *sheet.Fault {
	if r.Cause != spreadsheet.BadRecordID {
		return nil
	}
	f := r.Because("%s is not a number", r.Cell).AskForCell()
	kind, _, _ := strings.Cut(r.FieldCode, "_agent_")
	uri, name := idInURI.FindStringSubmatch(r.Text()), heading(r.Cell)
	switch number, isDecimal := strings.CutSuffix(r.Text(), ".0"); {
	case uri != nil && !strings.Contains(r.Text(), "://") &&
		(uri[1] == "agents/"+kind || uri[1] == "subjects" && r.Column().Group == sheet.SubjectGroup):
		return f.Write(finding.Certain, uri[2])
	case isDecimal && prose.AllDigits(number):
		return f.Write(finding.Certain, number)
	case name.Text() == "" && !strings.ContainsAny(r.Text(), "/") && strings.Map(sheet.KeepDigit, r.Text()) == "",
		name.Text() == "" && strings.Contains(r.Text(), ", "):
		return f.Mend(finding.Inferred, "Moved the name to its own column.", r.MoveTo(name.FieldCode, r.Text())...)
	case name.Text() != "" && r.Sheet.Template == spreadsheet.Components:
		remark := "Identifier given for " + name.Text() + ": " + r.Text()
		return f.Mend(finding.Inferred, "Linked by the name, and kept the identifier in the processing note.",
			r.MoveTo("processing_note", remark)...).Suggest(sheet.None)
	}
	return f
}

// RecordIDUnknown reports that the record id of an agent or a subject may find no record.
var RecordIDUnknown = &sheet.Rule{
	Rule: rule.Advice("sheet-record-id-unknown", "The record id of an agent or a subject may find no record",
		"A record that has this id outranks the name beside it. If there is none, the importer makes a new record of "+
			"the name, or else a placeholder. Without --site, the records shown are those of a new installation, "+
			"which has no such record.",
		"Check that the id is the right one in your ArchivesSpace."),
	ByHand: true,
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.UnknownRecordID {
			return nil
		}
		if r.Sheet.Site.Site != nil {
			f := r.Faultf("%s is not that of a record in your ArchivesSpace, so the importer goes by the name.", r.Cell)
			f.Severity = finding.Warning
			if heading(r.Cell).Text() == "" {
				f = r.Faultf("%s is not that of a record in your ArchivesSpace, so the importer makes a placeholder.",
					r.Cell)
				f.Severity = finding.Loss
			}
			return f
		}
		if name := heading(r.Cell).Text(); name != "" {
			return r.Faultf("%s outranks %s: if your ArchivesSpace has that record, it is linked whatever its name.",
				r.Cell,
				finding.Quote(name))
		}
		return r.Faultf("%s makes a placeholder record, unless your ArchivesSpace has a record with that id.", r.Cell)
	},
}

// HeadingRepeated reports that a new agent or subject is linked only to its first digital object.
var HeadingRepeated = &sheet.Rule{
	Rule: rule.Loss("sheet-heading-repeated", "A new agent or subject is linked only to its first digital object",
		"With the digital object template the importer forgets what it has created, tries to create it again, and "+
			"fails.",
		"Create the agent or the subject in ArchivesSpace before the load."),
	ByHand: true,
	Refused: func(r sheet.Refusal) *sheet.Fault {
		if r.Cause != spreadsheet.Repeated || !isHeading(r.Column()) {
			return nil
		}
		return r.Because("row %d creates %s, unless your ArchivesSpace has it already", r.Other, r.Cell)
	},
}

// HeadingVariant reports that one name or subject is spelt in two ways.
var HeadingVariant = &sheet.Rule{
	Rule: rule.Warning("sheet-heading-variant", "One name or subject is spelt in two ways",
		"A difference in letter case, accents or punctuation makes a second agent or subject.",
		"Spell it the same way in every row."),
	Find: func(s *sheet.Sheet) (faults []*sheet.Fault) {
		key := func(c sheet.Cell) string {
			kind := c.Column().Group.Name
			if c.Column().Group == sheet.SubjectGroup {
				kind = suggest.ValueKey(c.Beside("type").Text() + c.Beside("source").Text())
			}
			return kind + " " + suggest.ValueKey(model.CollationKey(c.Text()))
		}
		spellings := map[string][]string{}
		for c := range s.CellsOf(isHeading) {
			if !isRefused(c) {
				spellings[key(c)] = append(spellings[key(c)], c.Text())
			}
		}
		usual := map[string]string{}
		for k, texts := range spellings {
			usual[k] = sheet.Commonest(texts)
		}
		for c := range s.CellsOf(isHeading) {
			if want := usual[key(c)]; want != "" && c.Text() != want && c.Beside("record_id").Text() == "" {
				f := c.Faultf("%s makes a second %s beside %s.", c, c.Column().Group.Name, finding.Quote(want))
				f.AskForCell().Question.Text = "How should " + finding.Quote(c.Text()) + " be spelt?"
				faults = append(faults,
					f.Shared(c.Column().Group.Name, c.Text()).Write(finding.Inferred, want))
			}
		}
		return faults
	},
}

// SubjectUnsplit reports that a cell with several terms becomes one term.
var SubjectUnsplit = &sheet.Rule{
	Rule: rule.Warning("sheet-subject-unsplit", "A cell with several terms becomes one term",
		`The importer does not split a subject at "--" or ";". Unless your ArchivesSpace has a subject with that `+
			"very heading, it makes one whose single term is the whole cell.",
		"Give each subject its own columns. For one with subdivisions, create it first and give its record id."),
	ByHand: true,
	Filled: func(c sheet.Cell) *sheet.Fault {
		several := strings.Contains(c.Text(), "--") || strings.Contains(c.Text(), ";")
		if !c.Column().Is(sheet.SubjectGroup, "term") || !several || c.Beside("record_id").Text() != "" {
			return nil
		}
		return c.Faultf("%s is not split, and becomes a single term.", c)
	},
}
