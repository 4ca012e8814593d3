// Package sheet holds what the rules of "Load via Spreadsheet" are made of: the cells, what is known of them, and
// faults with their repairs and questions.
package sheet

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// A Rule is all that is known of one kind of fault. It finds its faults in one or more of four ways, each of
// which returns nil for what is not the rule's business. Of the last three, the first rule in the list to answer has
// the cell.
type Rule struct {
	finding.Rule
	// Stage orders the repairs: those of a later stage wait until the earlier ones have nothing more to do.
	Stage Stage
	// ByHand says that the rule has neither a repair nor a question.
	ByHand bool

	// Find looks at the whole sheet.
	Find func(*Sheet) []*Fault
	// Filled looks at a cell that has text.
	Filled func(Cell) *Fault
	// Refused looks at something that the importer refuses.
	Refused func(Refusal) *Fault
	// Unread looks at the cells of one part of a row, such as its second date, that the importer passes over.
	Unread func([]Cell) *Fault
}

// Stage says when the repairs of a rule have their turn.
type Stage int

// The stages, in their order.
const (
	LayoutStage   Stage = iota - 2 // where rows and columns stand
	SpellingStage                  // what single cells say
	MeaningStage                   // what rows say between them
)

// Harmless is a rule's answer for something that is its business, and needs no word.
var Harmless = new(Fault)

// A Refusal is something that the importer refuses, at the cell that causes it.
type Refusal struct {
	Cell
	spreadsheet.Fault
}

// Violates reports whether the refusal is one of ArchivesSpace's validators', of one of some kinds.
func (r Refusal) Violates(kinds ...model.ViolationKind) bool {
	for _, kind := range kinds {
		if r.Violation != nil && r.Violation.Fault == kind {
			return true
		}
	}
	return false
}
