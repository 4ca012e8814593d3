package sheets

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
	"github.com/aspace-preflight/preflight/model"
)

// A question asks a person what the sheet does not settle.
type question struct {
	// about says what it is about, in words that do not change when other rows do. One answer settles all the faults
	// of a rule that are about the same.
	about      []string
	jobKey     string // of a question that is about the whole job, and not about this file
	text       string
	suggestion string
	choices    []string
	read       func(answer string) ([]edit, error)
}

// none is the answer that empties a cell.
const none = "none"

func isNone(answer string) bool { return strings.EqualFold(answer, none) }

// ask gives the fault a question about this cell of this row.
func (f *fault) ask(text string, read func(answer string) ([]edit, error)) *fault {
	f.question = &question{about: f.place(), text: text, read: read}
	return f
}

// place returns what tells the fault from others of its rule, wherever its row is moved.
func (f *fault) place() []string {
	if f.at.row == nil {
		return []string{f.code, f.message}
	}
	return []string{f.at.sheet.rowKeys[f.row], f.code, f.at.text()}
}

// shared makes the question one for all faults of the rule that are about the same thing.
func (f *fault) shared(about ...string) *fault {
	f.question.about = about
	return f
}

// suggest gives the fault's question, if it has one by now, the answer that its repair stands for.
func (f *fault) suggest(answer string) *fault {
	if f.question != nil {
		f.question.suggestion = answer
	}
	return f
}

// askForCell asks for a new text for the fault's cell.
func (f *fault) askForCell() *fault {
	c := f.at
	text := fmt.Sprintf("What should the %s be for %s? Answer %q to leave it empty.", c.column().name, rowName(c.row), none)
	return f.ask(text, func(answer string) ([]edit, error) {
		if isNone(answer) {
			return []edit{c.set("")}, nil
		}
		isUnique := c.code == "ref_id" || c.code == "digital_object_id" || c.column().is(containerGroup, "barcode")
		if isUnique && c.isTaken(answer) {
			return nil, fmt.Errorf("the sheet has that %s already", c.column().name)
		}
		return []edit{c.set(answer)}, nil
	})
}

// isTaken reports whether the cell's column has a text already, as the database compares them.
func (c cell) isTaken(text string) bool {
	if c.sheet.memory.taken[c.code] == nil {
		c.sheet.memory.taken[c.code] = map[string]bool{}
		for _, other := range c.sheet.textsIn(c.code) {
			c.sheet.memory.taken[c.code][model.CollationKey(other)] = true
		}
	}
	return c.sheet.memory.taken[c.code][model.CollationKey(text)]
}

// askToChoose asks for one of some answers.
func (f *fault) askToChoose(text string, choices []string, chosen func(index int) []edit) *fault {
	f.ask(text, func(answer string) ([]edit, error) {
		choice, err := ask.Choose(answer, choices...)
		if err != nil {
			return nil, err
		}
		return chosen(slices.Index(choices, choice)), nil
	})
	f.question.choices = choices
	return f
}

// try returns an error if the importer would refuse a cell that an answer writes into the fault's row.
func (s *sheet) try(f *fault, edits []edit) error {
	if f.at.row == nil {
		return nil
	}
	codes, cells := slices.Clone(s.load.Codes), make([]string, len(s.load.Codes))
	copy(cells[1:], f.at.row.Cells[1:])
	var written []string
	for _, e := range edits {
		if e.row != f.row || e.code == "" {
			continue
		}
		if !slices.Contains(codes, e.code) {
			codes, cells = append(codes, e.code), append(cells, "")
		}
		cells[slices.Index(codes, e.code)], written = e.text, append(written, e.code)
	}
	alone := spreadsheet.Load(spreadsheet.Sheet{Rows: [][]string{codes, cells}}, s.template, s.site)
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
	switch r := (refusal{Fault: f}); {
	case r.violates(model.TooLong, model.TooLongForColumn):
		return "it is longer than " + f.Violation.Param + " characters"
	case r.violates(model.FourByteCharacter):
		return "it has an emoji or another character that ArchivesSpace cannot store"
	case r.violates(model.BadRefID):
		return "it may hold only letters without accents, digits, and the signs - _ : and ."
	case r.violates(model.ReversedDate):
		return "the end would lie before the begin"
	case r.violates(model.BadMarkup), f.Cause == spreadsheet.BadMarkup:
		return "its tags are broken"
	case f.Cause == spreadsheet.NoTitleOrDate, f.Cause == spreadsheet.EmptyCell:
		return "the row cannot do without it"
	case f.Cause == spreadsheet.BadRecordID:
		return "it has to be a number"
	}
	return "ArchivesSpace would refuse that too"
}

// asked returns a fault's question as people get it.
func (m *mender) asked(f *fault) finding.Question {
	q := f.question
	key := m.options.Asker.Key("sheet", append([]string{f.rule.Name}, q.about...)...)
	return finding.Question{
		Key: cmp.Or(q.jobKey, key), Rule: f.rule.Name, Required: f.severity == finding.Blocker, Line: f.row,
		Text: q.text, Context: f.message, Suggestion: q.suggestion, Choices: q.choices,
	}
}
