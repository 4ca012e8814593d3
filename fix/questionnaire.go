package fix

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
)

// A Questionnaire gathers the questions of a whole job, with the answers so far. The zero value has none.
//
// Read the answers into it, give [Questionnaire.Answers] to the fixer, add each result, and write it out again.
type Questionnaire struct {
	given     []ask.Row // what a person has written, in the order of reading
	added     []string  // the columns that they have added
	applied   map[string]string
	questions []finding.Question
	index     map[string]int
	undone    map[string]bool
	files     map[string]bool
}

// ReadAnswers reads a workbook or a CSV file that [Questionnaire.WriteWorkbook] or [Questionnaire.WriteCSV] wrote, and
// that a person has filled in.
func (q *Questionnaire) ReadAnswers(data []byte) error {
	t, err := ask.Read(data)
	if err != nil {
		return err
	}
	q.addColumns(t)
	for _, row := range t.Rows {
		q.given = append(q.given, row)
		if row.Answer != "" && row.Problem == "" {
			q.apply(row.Key, row.Answer)
		}
	}
	return nil
}

// KeepAnswers reads a file that is about to be written again, so that what a person wrote in it is carried over. Its
// answers are not applied. It fails if the file holds something that would be lost.
func (q *Questionnaire) KeepAnswers(data []byte) error {
	t, err := ask.Read(data)
	if err != nil {
		return err
	}
	if len(t.OtherSheets) > 0 {
		return fmt.Errorf("its sheet %s would be lost", finding.Quote(t.OtherSheets[0]))
	}
	q.addColumns(t)
	read := map[[2]string]bool{}
	for _, row := range q.given {
		read[[2]string{row.Key, row.Answer}] = true
	}
	for _, row := range t.Rows {
		if !read[[2]string{row.Key, row.Answer}] {
			row.Cell = ""
			q.given = append(q.given, row)
		}
	}
	return nil
}

func (q *Questionnaire) addColumns(t *ask.Table) {
	for _, name := range t.Added {
		if !slices.Contains(q.added, name) {
			q.added = append(q.added, name)
		}
	}
}

func (q *Questionnaire) apply(key, answer string) {
	if q.applied == nil {
		q.applied = map[string]string{}
	}
	q.applied[key] = answer
}

// Answer gives a question its Answer, in the place of any earlier one. An empty one takes that back.
func (q *Questionnaire) Answer(question finding.Question) {
	row := ask.Row{Question: question}
	row.Answer, row.Problem = strings.Join(strings.Fields(row.Answer), " "), ""
	q.given = slices.DeleteFunc(q.given, func(earlier ask.Row) bool {
		if earlier.Key == row.Key {
			row.Added = earlier.Added
		}
		return earlier.Key == row.Key
	})
	delete(q.applied, row.Key)
	if row.Answer != "" {
		q.apply(row.Key, row.Answer)
	}
	if row.Answer != "" || row.Added != nil {
		q.given = append(q.given, row)
	}
}

// Answers returns the answers to apply, for [Options].
func (q *Questionnaire) Answers() map[string]string { return maps.Clone(q.applied) }

// Reset forgets the questions and keeps the answers, for another run.
func (q *Questionnaire) Reset() { q.questions, q.index, q.undone, q.files = nil, nil, nil, nil }

// Add takes in a result's questions and its inferred changes. A question about the whole job is listed once.
func (q *Questionnaire) Add(r *Result) {
	if q.index == nil {
		q.index, q.undone, q.files = map[string]int{}, map[string]bool{}, map[string]bool{}
	}
	q.files[r.inputName] = true
	for _, key := range r.asker.Undone() {
		q.undone[key] = true
	}
	reviews := r.reviews
	if reviews == nil {
		reviews = r.asker.Reviews(r.Changes)
	}
	for _, question := range slices.Concat(r.Questions, reviews) {
		if question.Review {
			question.Collection = r.Title
		}
		i, seen := q.index[question.Key]
		if !seen {
			q.index[question.Key] = len(q.questions)
			q.questions = append(q.questions, question)
			continue
		}
		first := &q.questions[i]
		first.Count += question.Count
		first.Required = first.Required || question.Required
		first.Problem = cmp.Or(first.Problem, question.Problem)
	}
}

// Questions lists the questions: the required ones, the others of each file, those of the whole job with the commonest
// first, and the inferred changes. Last come answers whose questions are no longer asked.
func (q *Questionnaire) Questions() []finding.Question {
	rows := q.rows()
	questions := make([]finding.Question, len(rows))
	for i := range rows {
		questions[i] = rows[i].Question
	}
	return questions
}

func (q *Questionnaire) rows() []ask.Row {
	rows := make([]ask.Row, len(q.questions))
	for i, question := range q.questions {
		if question.File == "" {
			question.Line = 0
		}
		rows[i].Question = question
	}
	var gone []ask.Row
	for _, given := range q.given {
		i, asked := q.index[given.Key]
		switch {
		case !asked && q.undone[given.Key]:
			given.Choices = []string{ask.Yes, ask.No}
			rows = append(rows, given)
		case !asked:
			given.Required, given.Problem = false, cmp.Or(given.Problem, q.whyNotAsked(&given))
			gone = append(gone, given)
		case rows[i].Answer != "" && given.Answer != "" && given.Answer != rows[i].Answer:
			given.Required, given.Problem = false, cmp.Or(given.Problem, "another answer to this question was used")
			gone = append(gone, given)
		default:
			rows[i].Answer = cmp.Or(given.Answer, rows[i].Answer)
			rows[i].Cell, rows[i].Problem = cmp.Or(rows[i].Cell, given.Cell), cmp.Or(rows[i].Problem, given.Problem)
			if given.Added != nil {
				rows[i].Added = given.Added
			}
		}
	}
	slices.SortStableFunc(rows, func(a, b ask.Row) int {
		order := cmp.Compare(rank(&a.Question), rank(&b.Question))
		if order == 0 && a.File == "" && b.File == "" {
			return b.Count - a.Count
		}
		return order
	})
	return append(rows, gone...)
}

func rank(q *finding.Question) int {
	switch {
	case q.Required && q.File == "":
		return 0
	case q.Required:
		return 1
	case q.Review:
		return 4
	case q.File == "":
		return 3
	}
	return 2
}

const (
	otherFile = "its file was not among those given"
	placeGone = "its question is no longer asked, since that place has changed or needs no repair"
)

func (q *Questionnaire) whyNotAsked(row *ask.Row) string {
	switch name := ask.FileOf(row.Key); {
	case row.Answer == "" || row.Review && ask.IsYes(row.Answer):
		return ""
	case name != "" && !q.files[name]:
		return otherFile
	}
	return placeGone
}

// An UnusedAnswer is an answer that was read and not applied. Its Problem says why.
type UnusedAnswer struct {
	finding.Question
	// Cell is where it stands in its file, such as G12.
	Cell string
	// Gone says that nothing is wrong with the answer, but its question was not asked.
	Gone bool
}

// Unused lists the answers from [Questionnaire.ReadAnswers] that were not applied. A suggestion that was only turned
// down is not among them.
func (q *Questionnaire) Unused() (unused []UnusedAnswer) {
	for _, row := range q.rows() {
		if row.Cell != "" && row.Problem != "" && row.Problem != ask.TurnedDown {
			gone := row.Problem == otherFile || row.Problem == placeGone
			unused = append(unused, UnusedAnswer{row.Question, row.Cell, gone})
		}
	}
	return unused
}

// WriteWorkbook writes the questions for Excel.
func (q *Questionnaire) WriteWorkbook(w io.Writer) error {
	return (&ask.Table{Rows: q.rows(), Added: q.added}).WriteWorkbook(w)
}

// WriteCSV writes the questions as one table of text.
func (q *Questionnaire) WriteCSV(w io.Writer) error {
	return (&ask.Table{Rows: q.rows(), Added: q.added}).WriteCSV(w)
}
