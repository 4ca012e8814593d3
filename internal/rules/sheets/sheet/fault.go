package sheet

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A Fault is one finding, with what can be done about it.
type Fault struct {
	Rule       *Rule
	Severity   finding.Severity // the rule's, unless it is set
	Row, Index int
	Code       string
	Message    string
	Remedy     string // where it is more exact than the rule's
	Importer   string // the importer's own words

	At       Cell // the zero cell, for a fault of the file or of a column
	Repair   *Repair
	StandIn  func(rule.Placeholders) []Edit
	Question *Question
	Answered bool
	// Counted says that another fault's finding speaks for this one too.
	Counted  bool
	NewValue *NewValue
}

// A Repair is what the sheet itself gives ground for.
type Repair struct {
	Certainty finding.Certainty
	Message   string
	Edits     []Edit
	// Rewrite says that the repair lies in writing the file anew. Shift first moves every cell one column right.
	Rewrite, Shift bool
	// OnRequest keeps an inference that mends a blocker or a loss for --infer, like those that mend less.
	OnRequest bool
}

// FaultAt returns a fault of a place that is no cell under a field code. index is -1 for a whole row.
func FaultAt(row, index int, format string, args ...any) *Fault {
	return &Fault{Row: row, Index: index, Message: prose.Capital(fmt.Sprintf(format, args...))}
}

// Faultf returns a fault of the cell.
func (c Cell) Faultf(format string, args ...any) *Fault {
	f := FaultAt(c.Row.Number, c.Index(), format, args...)
	f.At, f.Code = c, c.FieldCode
	return f
}

// Because returns the fault of a refusal. Its message says what is lost, and then the reason.
func (r Refusal) Because(format string, args ...any) *Fault {
	f := r.Faultf("%s: %s.", r.outcome(), fmt.Sprintf(format, args...))
	f.Importer = r.Message
	switch r.Lost {
	case spreadsheet.LaterRows, spreadsheet.WholeRow:
		f.Severity = finding.Blocker
	case spreadsheet.Nothing:
		f.Severity = finding.Warning
	default:
		f.Severity = finding.Loss
	}
	return f
}

// outcome says what a refusal costs. In a row that has been given up before, that is what it would cost.
func (r Refusal) outcome() string {
	name, is := RowName(r.Row), "is"
	if r.Row.Fate != spreadsheet.Created || r.Masked {
		is = "would be"
	}
	switch r.Lost {
	case spreadsheet.LaterRows:
		if r.Masked {
			return "the load would stop at " + name
		}
		return "the load stops at " + name + r.Sheet.NeverRead(r.Row.Number)
	case spreadsheet.WholeRow:
		if r.Masked {
			return name + " would not be created"
		}
		return name + " is not created"
	case spreadsheet.Nothing:
		return name + " " + is + " created, with a false report"
	}
	return fmt.Sprintf("%s %s created without its %s", name, is, r.Lost)
}

// NeverRead ends a sentence with the number of rows below one, if there are any.
func (s *Sheet) NeverRead(row int) string {
	switch count := len(s.Rows) - s.Position(&spreadsheet.Row{Number: row + 1}); count {
	case 0:
		return ""
	case 1:
		return ", and the row below it is never read"
	default:
		return fmt.Sprintf(", and the %d rows below it are never read", count)
	}
}

// Mend gives the fault a repair.
func (f *Fault) Mend(certainty finding.Certainty, message string, edits ...Edit) *Fault {
	f.Repair = &Repair{Certainty: certainty, Message: message, Edits: edits}
	return f
}

// Write gives the fault the repair of a new text in its cell, unless that text is empty.
func (f *Fault) Write(certainty finding.Certainty, text string) *Fault {
	if text == "" {
		return f
	}
	f.Remedy = "Write " + finding.Quote(text) + "."
	if certainty != finding.Certain {
		f.Remedy = "Write " + finding.Quote(text) + ", if that is what is meant."
	}
	f.Suggest(text)
	return f.Mend(certainty, fmt.Sprintf("Wrote %s as the %s.", finding.Quote(text), f.At.Column().Name),
		f.At.Set(text))
}

// Finding returns the fault as reports show it.
func (s *Sheet) Finding(f *Fault) finding.Finding {
	out := f.Rule.Findingf("%s", f.Message)
	out.Severity, out.Row, out.Line, out.ColumnName = f.Severity, f.Row, s.Line(f.Row), f.Code
	if f.Remedy != "" {
		out.Remedy = f.Remedy
	}
	if f.Importer != "" {
		out.ImporterErrors = []finding.ImporterError{{Message: f.Importer}}
	}
	return out
}
