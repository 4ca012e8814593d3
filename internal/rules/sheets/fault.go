package sheets

import (
	"fmt"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/prose"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// A fault is one finding, with what can be done about it.
type fault struct {
	rule       *sheetRule
	severity   finding.Severity // the rule's, unless it is set
	row, index int
	code       string
	message    string
	remedy     string // where it is more exact than the rule's
	importer   string // the importer's own words

	at       cell // the zero cell, for a fault of the file or of a column
	repair   *repair
	standIn  func(rule.Placeholders) []edit
	question *question
	answered bool
	// counted says that another fault's finding speaks for this one too.
	counted  bool
	newValue *NewValue
}

// A repair is what the sheet itself gives ground for.
type repair struct {
	certainty finding.Certainty
	message   string
	edits     []edit
	// rewrite says that the repair lies in writing the file anew. shift moves every cell one column to the right first.
	rewrite, shift bool
	// onRequest keeps an inference that mends a blocker or a loss for --infer, like those that mend less.
	onRequest bool
}

// faultAt returns a fault of a place that is no cell under a field code. index is -1 for a whole row.
func faultAt(row, index int, format string, args ...any) *fault {
	return &fault{row: row, index: index, message: prose.Capital(fmt.Sprintf(format, args...))}
}

// fault returns a fault of the cell.
func (c cell) fault(format string, args ...any) *fault {
	f := faultAt(c.row.Number, c.index(), format, args...)
	f.at, f.code = c, c.code
	return f
}

// because returns the fault of a refusal. Its message says what is lost, and then the reason.
func (r refusal) because(format string, args ...any) *fault {
	f := r.fault("%s: %s.", r.outcome(), fmt.Sprintf(format, args...))
	f.importer = r.Message
	switch r.Lost {
	case spreadsheet.LaterRows, spreadsheet.WholeRow:
		f.severity = finding.Blocker
	case spreadsheet.Nothing:
		f.severity = finding.Warning
	default:
		f.severity = finding.Loss
	}
	return f
}

// outcome says what a refusal costs. In a row that has been given up before, that is what it would cost.
func (r refusal) outcome() string {
	name, is := rowName(r.row), "is"
	if r.row.Fate != spreadsheet.Created || r.Masked {
		is = "would be"
	}
	switch r.Lost {
	case spreadsheet.LaterRows:
		if r.Masked {
			return "the load would stop at " + name
		}
		return "the load stops at " + name + r.sheet.neverRead(r.row.Number)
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

// neverRead ends a sentence with the number of rows below one, if there are any.
func (s *sheet) neverRead(row int) string {
	switch count := len(s.rows) - s.position(&spreadsheet.Row{Number: row + 1}); count {
	case 0:
		return ""
	case 1:
		return ", and the row below it is never read"
	default:
		return fmt.Sprintf(", and the %d rows below it are never read", count)
	}
}

// mend gives the fault a repair.
func (f *fault) mend(certainty finding.Certainty, message string, edits ...edit) *fault {
	f.repair = &repair{certainty: certainty, message: message, edits: edits}
	return f
}

// write gives the fault the repair of a new text in its cell, unless that text is empty.
func (f *fault) write(certainty finding.Certainty, text string) *fault {
	if text == "" {
		return f
	}
	f.remedy = "Write " + finding.Quote(text) + "."
	if certainty != finding.Certain {
		f.remedy = "Write " + finding.Quote(text) + ", if that is what is meant."
	}
	f.suggest(text)
	return f.mend(certainty, fmt.Sprintf("Wrote %s as the %s.", finding.Quote(text), f.at.column().name),
		f.at.set(text))
}

// finding returns the fault as reports show it.
func (s *sheet) finding(f *fault) finding.Finding {
	out := f.rule.Findingf("%s", f.message)
	out.Severity, out.Row, out.Line, out.ColumnName = f.severity, f.row, s.line(f.row), f.code
	if f.remedy != "" {
		out.Remedy = f.remedy
	}
	if f.importer != "" {
		out.ImporterErrors = []finding.ImporterError{{Message: f.importer}}
	}
	return out
}
