// Package sheets holds the rules of "Load via Spreadsheet": how each fault of a sheet is found, worded and mended.
package sheets

import (
	"cmp"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A sheetRule is all that is known of one kind of fault. It finds its faults in one or more of four ways, each of
// which returns nil for what is not the rule's business. Of the last three, the first rule in the list to answer has
// the cell.
type sheetRule struct {
	finding.Rule
	// stage orders the repairs: those of a later stage wait until the earlier ones have nothing more to do.
	stage stage
	// byHand says that the rule has neither a repair nor a question.
	byHand bool

	// find looks at the whole sheet.
	find func(*sheet) []*fault
	// filled looks at a cell that has text.
	filled func(cell) *fault
	// refused looks at something that the importer refuses.
	refused func(refusal) *fault
	// unread looks at the cells of one part of a row, such as its second date, that the importer passes over.
	unread func([]cell) *fault
}

type stage int

const (
	layoutStage   stage = iota - 2 // where rows and columns stand
	spellingStage                  // what single cells say
	meaningStage                   // what rows say between them
)

// all lists the rules. Where two could report one cell, the more exact stands first.
var all = []*sheetRule{
	encoding, separator, quote, lineEnds, notFirst, otherList, absentRow,
	fieldCodes, repeatedCode, unknownColumn, noRows, rowSkipped, leftoverRow,
	ditto, dateCell, numberCell, excelDate, garbled, columnGap,
	collection, notOnSite, depth, depthCut, parentRejected, wrongParent, level, otherLevel, untitled, refID,
	noComponent,
	flag, restrictionDate, restrictionNote, date, dateMisread, singleDate, dateInWords,
	extentIncomplete, containerIncomplete, barcodeRepeated, barcodeOnSite, boxTwice, boxesMerged,
	markup, noteType, languageNote, recordID, recordIDUnknown, headingRepeated, headingVariant, subjectUnsplit,
	objectID, objectEmpty, fileSize, newValue, typeAddedTwice, listValue, fourByte, tooLong,
	otherRefusal, cellIgnored,
}

// Rules lists the rules.
func Rules() (rules []*finding.Rule) {
	for _, r := range all {
		if r != newValue { // a job reports new list values once for all its files, under a rule of its own
			rules = append(rules, &r.Rule)
		}
	}
	return rules
}

// WithRepair lists the names of the rules that have a repair or a question.
func WithRepair() (names []string) {
	for _, r := range all {
		if !r.byHand && r != newValue {
			names = append(names, r.Name)
		}
	}
	return names
}

// faults returns all that is wrong with the sheet as it now stands, in the order of its cells.
func (s *sheet) faults() (faults []*fault) {
	add := func(r *sheetRule, f *fault) bool {
		if f != nil && f != harmless {
			f.rule, f.severity = r, cmp.Or(f.severity, r.Severity)
			faults = append(faults, f)
		}
		return f != nil
	}
	for _, r := range all {
		if r.find != nil {
			for _, f := range r.find(s) {
				add(r, f)
			}
		}
	}
	for _, row := range s.rows {
		for c := range s.filledCells(row) {
			firstToAnswer(func(r *sheetRule) bool { return r.filled != nil && add(r, r.filled(c)) })
		}
		for _, f := range row.Faults {
			at := refusal{cell: s.at(row, f.Code), Fault: f}
			firstToAnswer(func(r *sheetRule) bool { return r.refused != nil && add(r, r.refused(at)) })
		}
		for _, part := range s.unreadParts(row) {
			firstToAnswer(func(r *sheetRule) bool { return r.unread != nil && add(r, r.unread(part)) })
		}
	}
	slices.SortStableFunc(faults, func(a, b *fault) int { return cmp.Or(a.row-b.row, a.index-b.index) })
	return faults
}

func firstToAnswer(answers func(*sheetRule) bool) {
	for _, r := range all {
		if answers(r) {
			return
		}
	}
}

// harmless is a rule's answer for something that is its business, and needs no word.
var harmless = new(fault)

// A refusal is something that the importer refuses, at the cell that causes it.
type refusal struct {
	cell
	spreadsheet.Fault
}
