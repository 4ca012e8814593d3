package accessions

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
)

// A question asks a person to settle a fault. Its key is made when it is put, unless it has one.
type question struct {
	finding.Question
	// about tells a question that covers several rows from the sheet's others. It is nil for one about a cell.
	about []string
	// ofRow says that it is about the accession number, whichever of its cells is at fault.
	ofRow bool
	// apply makes the edits for an answer, or says why that will not do.
	apply func(e *editor, answer string) error
}

// ask adds a question. It is required if the fault is a blocker.
func (f *fault) ask(text string, apply func(e *editor, answer string) error) *fault {
	f.question = &question{apply: apply}
	f.question.Rule, f.question.Text, f.question.Required = f.Rule, text, f.Severity == finding.Blocker
	return f
}

// askCell asks what the cell at fault should hold.
func (f *fault) askCell(format string, args ...any) *fault {
	return f.ask(fmt.Sprintf(format, args...), func(e *editor, answer string) error {
		text, err := e.readCell(f.at.Column, answer)
		if err == nil {
			e.rewrite(f.at, text)
		}
		return err
	})
}

// forAll makes the question one with all the sheet's others that are about the same.
func (f *fault) forAll(about ...string) *fault {
	f.question.about = append([]string{f.ColumnName}, about...)
	return f
}

func (f *fault) offer(choices ...string) *fault {
	f.question.Choices = choices
	return f
}

// suggest gives a likely answer, which may be empty.
func (f *fault) suggest(answer string) *fault {
	f.question.Suggestion = answer
	return f
}

// infer gives the answer that the sheet implies, if any. It is applied where the user allows inferences.
func (f *fault) infer(answer string) {
	if answer == "" {
		return
	}
	f.suggest(answer).mendByInference(func(e *editor) {
		_ = f.question.apply(e, answer) // one that will not do changes nothing, and the question stays open
	})
}

// presume is infer for an answer that is applied in every run, since the row is refused without it.
func (f *fault) presume(answer string) {
	f.infer(answer)
	if answer != "" {
		f.Fix = finding.FixAutomatic
	}
}

func (f *fault) mendByInference(repair func(*editor)) *fault {
	f.repair, f.Fix, f.certainty = repair, finding.FixInfer, finding.Inferred
	return f
}

// answer applies an answer. Unless the question is one of yes or no, yes takes the suggestion, and no leaves the cell.
func (q *question) answer(e *editor, answer string) error {
	answer = strings.TrimSpace(answer)
	switch {
	case slices.Contains(q.Choices, ask.Yes):
	case ask.IsNo(answer):
		return nil
	case ask.IsYes(answer) && q.Suggestion != "":
		answer = q.Suggestion
	}
	return q.apply(e, answer)
}

// word completes a fault's question with its key and its place.
func (e *editor) word(f *fault) finding.Question {
	q := f.question.Question
	q.Line = f.Row
	switch about := f.question.about; {
	case q.Key != "":
		return q
	case f.question.ofRow:
		q.Key = e.options.Asker.Key("number", e.rowKeys[f.Row])
	case about != nil:
		q.Key = e.options.Asker.Key("column", about...)
	default:
		q.Key = e.options.Asker.Key("cell", e.rowKeys[f.Row], f.ColumnName, f.at.Text)
	}
	q.Context = cmp.Or(q.Context, e.describeRow(f.Row))
	if !q.Required && len(q.Choices) > 0 && !slices.Contains(q.Choices, ask.No) {
		q.Choices = append(slices.Clone(q.Choices), ask.No)
	}
	return q
}

// describeRow tells a person which accession a row is.
func (e *editor) describeRow(number int) string {
	words := "Row " + strconv.Itoa(number)
	for _, name := range []string{"accession_number_1", "accession_number_2", "accession_title"} {
		if text := filledText(e.Rows[number-1].Cell(e.indexOf(accessioncsv.ColumnNamed(name)))); text != "" {
			words += ", " + finding.Quote(text)
		}
	}
	return words
}

// rowKeys names each row in a way that survives sorting, and edits elsewhere: by its accession number, or by its
// cells if that does not tell it from the others.
func (c *checker) rowKeys() map[int]string {
	uses := map[string]int{}
	for _, r := range c.body() {
		uses[c.numberOf(r.Number)]++
	}
	keys, twins := map[int]string{}, map[string]int{}
	for _, r := range c.body() {
		key := c.numberOf(r.Number)
		if key == "" || uses[key] > 1 {
			texts := map[string]bool{}
			for _, cell := range r.Cells {
				texts[filledText(cell)] = true
			}
			delete(texts, "")
			key = ask.Digest(slices.Sorted(maps.Keys(texts))...)
			twins[key]++
			key += strconv.Itoa(twins[key])
		}
		keys[r.Number] = key
	}
	return keys
}

const longestShortField = 255

// readCell returns an answer in the form that a column takes.
func (e *editor) readCell(column *accessioncsv.Column, answer string) (string, error) {
	switch {
	case column.HoldsDate():
		if day := oneDay(answer); day != "" {
			return day, nil
		}
		return "", errors.New("it has to be one day that can be read in only one way, such as 2001-05-04")
	case column.HoldsFlag():
		choice, err := ask.Choose(answer, ask.Yes, ask.No)
		return map[string]string{ask.Yes: "1", ask.No: "0"}[choice], err
	case column.HoldsNumber():
		return readNumber(column, answer)
	case column.Name == "agent_type":
		choice, err := ask.Choose(answer, agentChoices...)
		if meant := accessioncsv.MeantAgentType(cmp.Or(choice, answer)); meant != "" {
			return meant, nil
		}
		return "", err
	case listOf(column) != "":
		return readListValue(e.options.Target.WithDefaults().Lists, listOf(column), answer)
	case strings.HasPrefix(column.Field, "number_"):
		return answer, ask.Text(answer, longestNumberPart)
	}
	return answer, ask.Text(answer, longestShortField)
}
