package sheets

import (
	"cmp"
	"errors"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// try returns an error if the importer would refuse a cell that an answer writes into the fault's row.
func try(s *sheet.Sheet, f *sheet.Fault, edits []sheet.Edit) error {
	if f.At.Row == nil {
		return nil
	}
	codes, cells := slices.Clone(s.Load.Codes), make([]string, len(s.Load.Codes))
	copy(cells[1:], f.At.Row.Cells[1:])
	var written []string
	for _, e := range edits {
		if e.Row != f.Row || e.FieldCode == "" {
			continue
		}
		if !slices.Contains(codes, e.FieldCode) {
			codes, cells = append(codes, e.FieldCode), append(cells, "")
		}
		cells[slices.Index(codes, e.FieldCode)], written = e.Text, append(written, e.FieldCode)
	}
	alone := spreadsheet.Load(spreadsheet.Sheet{Rows: [][]string{codes, cells}}, s.Template, s.Site)
	for _, row := range alone.Rows {
		for _, refused := range row.Faults {
			if refused.Lost != spreadsheet.Nothing && refused.Cause != spreadsheet.BadDepth && slices.Contains(written,
				refused.Code) {
				return errors.New(whyNot(refused))
			}
		}
	}
	return nil
}

// whyNot says what is wrong with an answer that the importer refuses.
func whyNot(f spreadsheet.Fault) string {
	switch r := (sheet.Refusal{Fault: f}); {
	case r.Violates(model.TooLong, model.TooLongForColumn):
		return "it is longer than " + f.Violation.Param + " characters"
	case r.Violates(model.FourByteCharacter):
		return "it has an emoji or another character that ArchivesSpace cannot store"
	case r.Violates(model.BadRefID):
		return "it may hold only letters without accents, digits, and the signs - _ : and ."
	case r.Violates(model.ReversedDate):
		return "the end would lie before the begin"
	case r.Violates(model.BadMarkup), f.Cause == spreadsheet.BadMarkup:
		return "its tags are broken"
	case f.Cause == spreadsheet.NoTitleOrDate, f.Cause == spreadsheet.EmptyCell:
		return "the row cannot do without it"
	case f.Cause == spreadsheet.BadRecordID:
		return "it has to be a number"
	}
	return "ArchivesSpace would refuse that too"
}

// asked returns a fault's question as people get it.
func (m *mender) asked(f *sheet.Fault) finding.Question {
	q := f.Question
	key := m.options.Asker.Key("sheet", append([]string{f.Rule.Name}, q.About...)...)
	return finding.Question{
		Key: cmp.Or(q.JobKey, key), Rule: f.Rule.Name, Required: f.Severity == finding.Blocker, Line: f.Row,
		Text: q.Text, Context: f.Message, Suggestion: q.Suggestion, Choices: q.Choices, List: q.List, Value: q.Value,
	}
}
