package sheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/model"
)

// A Question asks a person what the sheet does not settle.
type Question struct {
	// About says what it is about, in words that do not change when other rows do. One answer settles all the faults
	// of a rule that are about the same.
	About      []string
	JobKey     string // of a question that is about the whole job, and not about this file
	Text       string
	Suggestion string
	Choices    []string
	// List names a controlled list, if the question is about a Value that the list lacks.
	List, Value string
	Read        func(answer string) ([]Edit, error)
}

// None is the answer that empties a cell.
const None = "none"

// IsNone reports whether an answer says to empty the cell.
func IsNone(answer string) bool { return strings.EqualFold(answer, None) }

// Ask gives the fault a question about this cell of this row.
func (f *Fault) Ask(text string, read func(answer string) ([]Edit, error)) *Fault {
	f.Question = &Question{About: f.Place(), Text: text, Read: read}
	return f
}

// Place returns what tells the fault from others of its rule, wherever its row is moved.
func (f *Fault) Place() []string {
	if f.At.Row == nil {
		return []string{f.Code, f.Message}
	}
	return []string{f.At.Sheet.RowKeys[f.Row], f.Code, f.At.Text()}
}

// Shared makes the question one for all faults of the rule that are about the same thing.
func (f *Fault) Shared(about ...string) *Fault {
	f.Question.About = about
	return f
}

// Suggest gives the fault's question, if it has one by now, the answer that its repair stands for.
func (f *Fault) Suggest(answer string) *Fault {
	if f.Question != nil {
		f.Question.Suggestion = answer
	}
	return f
}

// AskForCell asks for a new text for the fault's cell.
func (f *Fault) AskForCell() *Fault {
	c := f.At
	text := fmt.Sprintf("What should the %s be for %s? Answer %q to leave it empty.",
		c.Column().Name, RowName(c.Row), None)
	return f.Ask(text, func(answer string) ([]Edit, error) {
		if IsNone(answer) {
			return []Edit{c.Set("")}, nil
		}
		isUnique := c.FieldCode == "ref_id" || c.FieldCode == "digital_object_id" ||
			c.Column().Is(ContainerGroup, "barcode")
		if isUnique && c.IsTaken(answer) {
			return nil, fmt.Errorf("the sheet has that %s already", c.Column().Name)
		}
		return []Edit{c.Set(answer)}, nil
	})
}

// IsTaken reports whether the cell's column has a text already, as the database compares them.
func (c Cell) IsTaken(text string) bool {
	if c.Sheet.memory.taken[c.FieldCode] == nil {
		c.Sheet.memory.taken[c.FieldCode] = map[string]bool{}
		for _, other := range c.Sheet.TextsIn(c.FieldCode) {
			c.Sheet.memory.taken[c.FieldCode][model.CollationKey(other)] = true
		}
	}
	return c.Sheet.memory.taken[c.FieldCode][model.CollationKey(text)]
}

// AskToChoose asks for one of some answers.
func (f *Fault) AskToChoose(text string, choices []string, chosen func(index int) []Edit) *Fault {
	f.Ask(text, func(answer string) ([]Edit, error) {
		choice, err := ask.Choose(answer, choices...)
		if err != nil {
			return nil, err
		}
		return chosen(slices.Index(choices, choice)), nil
	})
	f.Question.Choices = choices
	return f
}
