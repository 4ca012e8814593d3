// Package sheets checks and repairs sheets for "Load via Spreadsheet". It lists the rules, which stand in the packages
// layout and description, and runs their repairs in rounds.
package sheets

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/description"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/layout"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
)

// formRules are those under which the importer never gets to see the cells as a person does.
var formRules = []*sheet.Rule{layout.Encoding, layout.Separator, layout.Quote, layout.LineEnds, layout.NotFirst}

// all lists the rules. Where two could report one cell, the more exact stands first.
var all = []*sheet.Rule{
	layout.Encoding, layout.Separator, layout.Quote, layout.LineEnds, layout.NotFirst, layout.OtherList,
	layout.AbsentRow, layout.FieldCodes, layout.RepeatedCode, layout.UnknownColumn, layout.NoRows,
	layout.RowSkipped, layout.LeftoverRow, layout.Ditto, layout.DateCell, layout.NumberCell, layout.ExcelDate,
	layout.Garbled, layout.ColumnGap, layout.Collection, layout.NotOnSite, layout.Depth, layout.DepthCut,
	layout.ParentRejected, layout.WrongParent, description.Level, description.OtherLevel, description.Untitled,
	description.RefID, description.NoComponent, description.Flag, description.RestrictionDate,
	description.RestrictionNote, description.Date, description.DateMisread, description.SingleDate,
	description.DateInWords, description.ExtentIncomplete, description.ContainerIncomplete,
	description.BarcodeRepeated, description.BarcodeOnSite, description.BoxTwice, description.BoxesMerged,
	description.Markup, description.NoteType, description.LanguageNote, description.RecordID,
	description.RecordIDUnknown, description.HeadingRepeated, description.HeadingVariant,
	description.SubjectUnsplit, description.ObjectID, description.ObjectEmpty, description.FileSize,
	description.NewValue, description.TypeNotAdded, description.ListValue, description.FourByte,
	description.TooLong, description.OtherRefusal, layout.CellIgnored,
}

// Rules lists the rules.
func Rules() (rules []*finding.Rule) {
	for _, r := range all {
		if r != description.NewValue { // a job reports new list values once for all its files, under a rule of its own
			rules = append(rules, &r.Rule)
		}
	}
	return rules
}

// WithRepair lists the names of the rules that have a repair or a question.
func WithRepair() (names []string) {
	for _, r := range all {
		if !r.ByHand && r != description.NewValue {
			names = append(names, r.Name)
		}
	}
	return names
}

// findFaults returns all that is wrong with the sheet as it now stands, in the order of its cells.
func findFaults(s *sheet.Sheet) (faults []*sheet.Fault) {
	add := func(r *sheet.Rule, f *sheet.Fault) bool {
		if f != nil && f != sheet.Harmless {
			f.Rule, f.Severity = r, cmp.Or(f.Severity, r.Severity)
			faults = append(faults, f)
		}
		return f != nil
	}
	for _, r := range all {
		if r.Find != nil {
			for _, f := range r.Find(s) {
				add(r, f)
			}
		}
	}
	for _, row := range s.Rows {
		for c := range s.FilledCells(row) {
			firstToAnswer(func(r *sheet.Rule) bool { return r.Filled != nil && add(r, r.Filled(c)) })
		}
		for _, f := range row.Faults {
			at := sheet.Refusal{Cell: s.At(row, f.Code), Fault: f}
			firstToAnswer(func(r *sheet.Rule) bool { return r.Refused != nil && add(r, r.Refused(at)) })
		}
		for _, part := range s.UnreadParts(row) {
			firstToAnswer(func(r *sheet.Rule) bool { return r.Unread != nil && add(r, r.Unread(part)) })
		}
	}
	slices.SortStableFunc(faults, func(a, b *sheet.Fault) int { return cmp.Or(a.Row-b.Row, a.Index-b.Index) })
	return faults
}

func firstToAnswer(answers func(*sheet.Rule) bool) {
	for _, r := range all {
		if answers(r) {
			return
		}
	}
}
