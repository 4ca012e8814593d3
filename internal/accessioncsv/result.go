// Package accessioncsv does what ArchivesSpace's accession CSV importer does with a sheet. It returns the records, the
// cells that they were made of, and what went wrong on the way. Where the importer would stop, it goes on.
package accessioncsv

import (
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/model"
)

// A Result is what a sheet becomes.
type Result struct {
	Layout
	// Batch holds the records, each with its row as its origin.
	Batch *model.Batch
	// Accessions lists the rows that make one.
	Accessions []int
	// Used lists the cells that reach a record. NewValues lists those that add a value to a controlled list.
	Used      []Value
	NewValues []NewValue
	// Dropped lists the cells whose text reaches none. Their Column is nil if the importer ignores it.
	Dropped   []Value
	Incidents []*Incident
}

// A NewValue is a cell whose text is not in its column's list.
type NewValue struct {
	Value
	List string
}

// An Incident is something that the importer refuses, or does otherwise than the sheet means.
type Incident struct {
	Kind  IncidentKind
	Value // the cell concerned
	Other Value
	// Violation is set for the kind [Invalid].
	Violation *model.Violation
	// Errors holds the importer's own words.
	Errors []finding.ImporterError
}

// IncidentKind says what happened.
type IncidentKind uint8

// The kinds of incident.
const (
	// Missing: the row leaves a column empty, or the sheet lacks it. Other is the cell that calls for it, if any.
	Missing IncidentKind = iota
	// BlankCell: a cell that only looks empty starts a part, which is refused. A row has at most one.
	BlankCell
	// Invalid: ArchivesSpace refuses the value. Other is the begin of a reversed date.
	Invalid
	UnknownDateType
	UnknownAgentType
	// TooEarly: the cell stands before the column of Other, on which it depends.
	TooEarly
	// Replaced: Other is a later cell under the same name.
	Replaced
	// NotYes: the cell of a flag is taken for no, or for an empty one.
	NotYes
	// LeftBehind: the cell is dropped, because the column of Other is not filled in.
	LeftBehind
	// CarriedOver: the empty cell is given Other, which an earlier row left behind.
	CarriedOver
	// NotInName: the type of agent in Other has no such part of a name.
	NotInName
	SortNameReplaced
	// AgentMerged: Other has the same authority id. Both have the whole name for their text.
	AgentMerged
	// NoAccession: the row has only parts, and this is its first cell.
	NoAccession
)

// crashes adds the message with which the importer stops.
func (i *Incident) crashes(message string) {
	i.Errors = append(i.Errors, finding.ImporterError{Message: message})
}

func (i *Incident) logs(e finding.ImporterError) { i.Errors = append(i.Errors, e) }

func (c *converter) note(kind IncidentKind, v Value) *Incident {
	incident := &Incident{Kind: kind, Value: v}
	c.Incidents = append(c.Incidents, incident)
	return incident
}

// lose notes a cell that the importer drops.
func (c *converter) lose(kind IncidentKind, v Value) *Incident {
	c.drop(v)
	return c.note(kind, v)
}

func (c *converter) drop(v Value) {
	if !v.Blank() {
		c.Dropped = append(c.Dropped, v)
	}
}

// blameBlank notes a refusal whose cause is a cell that only looks empty.
func (c *converter) blameBlank(v *Value) *Incident {
	if c.row.blank == nil {
		c.row.blank = c.note(BlankCell, *v)
	}
	return c.row.blank
}

// needs notes that a part cannot do without a column that the row leaves empty.
func (c *converter) needs(d *draft, column *Column) *Incident {
	cause := d.firstFilled()
	if cause.Blank() && d.part != accessionPart {
		return c.blameBlank(cause)
	}
	for _, earlier := range c.row.missing {
		if earlier.Column == column {
			return earlier
		}
	}
	if role := d.get("role"); role != nil {
		cause = role
	}
	incident := c.note(Missing, c.Place(c.row.number, column))
	if cause.Column != column && (column.Field != "role" || d.part != accessionPart) {
		incident.Other = *cause
	}
	c.row.missing = append(c.row.missing, incident)
	return incident
}
