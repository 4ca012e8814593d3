package spreadsheet

import "github.com/aspace-preflight/preflight/model"

// Fate is what becomes of a row.
type Fate uint8

// The fates of a row.
const (
	Created   Fate = iota + 1 // its record exists afterwards, perhaps without some of its parts
	Rejected                  // the importer reads it, and makes no record
	Skipped                   // it has text in its first cell, and so counts as a row of headings
	Unreached                 // the load ends above it
)

// A Row is a row of the sheet, and what the importer does with it.
type Row struct {
	Number int      // as a spreadsheet program shows it
	Cells  []string // trimmed
	Fate   Fate
	// Record is the component or the digital object that is created, and Parent the row of a component's parent.
	Record model.Record
	Parent *Row

	// Errors holds the lines of the importer's own report.
	Errors []string
	// Faults holds what the importer refuses in the row, and the values that it adds to controlled lists.
	Faults []Fault
	// Unused holds the indexes of the cells whose text the importer passes over without a word. In a row that it
	// does not create, they are those that it would pass over.
	Unused []int

	columns map[string]int
}

// Cell returns the text under a field code, or "".
func (r *Row) Cell(code string) string {
	if i, ok := r.columns[code]; ok && i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// Depth returns the row's depth in the hierarchy, as the importer reads it: 1 for "1.2", and 0 for a word.
func (r *Row) Depth() int {
	depth, _ := leadingInteger(r.Cell("hierarchy"))
	return int(depth)
}

// Cause is a kind of [Fault].
type Cause uint8

// The causes of faults.
const (
	WrongCollection Cause = iota + 1 // the EAD id or the URI is missing, or is another collection's
	BadDepth                         // the depth is missing, below 1, or more than one deeper than the row before
	BelowRejected                    // the row is deeper than the one at which the importer last failed
	NoTitleOrDate                    // the row has no title, and no date that stands in for one
	NotInList                        // the value is neither in Fault.List nor one of its labels
	NewValue                         // the importer adds the value to Fault.List, and says nothing
	AddedTwice                       // the importer tries to add a value that Fault.List has by now, or has suppressed
	LabelTaken                       // the importer adds the value, and loses it: another has its label
	EmptyCell                        // a part needs this cell
	SingleWithEnd                    // a single date has an end, which is stored although the report says otherwise
	BadMarkup                        // a note has tags, and is not well-formed XML
	BadNoteType                      // the importer has no such type of note
	BadRecordID                      // the id of an agent or a subject is no number
	UnknownRecordID                  // the site has no record with that id
	Repeated                         // a record with this identifier or name exists already: see Fault.Other
	NoComponent                      // the component that a digital object is for is not found
	Invalid                          // a record breaks a rule of ArchivesSpace's: see Fault.Violation
)

// Part is what a [Fault] costs, in an archivist's word.
type Part string

// The parts that can be lost.
const (
	Nothing   Part = ""
	LaterRows Part = "later rows" // and the row itself
	WholeRow  Part = "row"
	MostOfRow Part = "extent, dates, languages, notes, containers, digital object, agents and subjects"
	Links     Part = "containers, digital object, agents and subjects"

	Agent         Part = "agent"
	BoxType       Part = "box type"
	Certainty     Part = "certainty"
	Container     Part = "container"
	Date          Part = "date"
	DigitalObject Part = "digital object"
	Extent        Part = "extent"
	Language      Part = "language"
	Note          Part = "note"
	Script        Part = "script"
	Subject       Part = "subject"
)

// A Fault is one thing that the importer refuses in a row.
type Fault struct {
	Cause Cause
	Code  string // the field code of the cell at fault, which the sheet may lack
	Lost  Part
	// Message is the importer's wording, if it has any.
	Message string
	// Masked is set where the importer has given the row up before it gets this far.
	Masked bool

	List      string
	Violation *model.Violation
	// Other is the row that came first, or the one at which the importer failed. It is zero for a record of the site.
	Other int
	// Takes holds the field codes of the cells that are lost with the part.
	Takes []string
}
