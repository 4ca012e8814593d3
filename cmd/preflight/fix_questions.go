package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/config"
	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/internal/safefile"
	"github.com/aspace-preflight/preflight/internal/terminal"
)

// questionFlags holds the two files by which a repair asks a person, and is answered.
type questionFlags struct {
	questions, answers string
	list               fix.Questionnaire
}

func addQuestionFlags(cmd *cobra.Command) *questionFlags {
	q := &questionFlags{}
	cmd.Flags().StringVar(&q.questions, "questions", "",
		"write what only a person can settle to `FILE`: a workbook (.xlsx), or one table (.csv)")
	cmd.Flags().StringVar(&q.answers, "answers", "", "apply the answers in `FILE`, which --questions wrote")
	return q
}

func (q *questionFlags) given() bool { return q.questions != "" || q.answers != "" }

func (q *questionFlags) asCSV() bool { return strings.EqualFold(filepath.Ext(q.questions), ".csv") }

// read takes in the answers to apply, and those in the file that is to be written again.
func (q *questionFlags) read() error {
	if q.questions != "" && !q.asCSV() && !strings.EqualFold(filepath.Ext(q.questions), ".xlsx") {
		return fmt.Errorf("the name for --questions has to end in .xlsx or .csv, and %s does not", q.questions)
	}
	if q.answers != "" {
		if err := readInto(q.answers, q.list.ReadAnswers); err != nil {
			return fmt.Errorf("cannot read the answers in %s: %w", q.answers, err)
		}
	}
	if info, err := os.Stat(q.questions); err == nil && info.Size() > 0 {
		if err := readInto(q.questions, q.list.KeepAnswers); err != nil {
			return fmt.Errorf("%s is there already, and is left as it is: %w. Give --questions another name",
				q.questions, err)
		}
	}
	return nil
}

func readInto(path string, take func([]byte) error) error {
	data, err := config.ReadFile(path)
	if err != nil {
		return err
	}
	return take(data)
}

// leaveOutOf takes the files of questions out of the inputs, where they lie in a folder that was given.
func (q *questionFlags) leaveOutOf(inputs *check.Inputs) {
	inputs.List = slices.DeleteFunc(inputs.List, func(in check.Input) bool {
		return safefile.Same(in.OnDisk, q.questions) || safefile.Same(in.OnDisk, q.answers)
	})
}

// finish writes the questions, and tells what became of the answers. It reports whether one of those was at fault.
func (q *questionFlags) finish(cmd *cobra.Command, files *safefile.Writer) (badAnswer bool, err error) {
	const mostGone = 10
	gone := 0
	for _, unused := range q.list.Unused() {
		if unused.Gone {
			gone++
		}
		badAnswer = badAnswer || !unused.Gone
		if !unused.Gone || gone <= mostGone {
			cmd.PrintErrln(terminal.Safe(fmt.Sprintf("%s, cell %s: the answer %s%s was not used: %s.",
				q.answers, unused.Cell, finding.Quote(unused.Answer), forFile(unused.File), unused.Problem)))
		}
	}
	if gone > mostGone {
		cmd.PrintErrf("%s were not used, since their questions were not asked.\n",
			describe.Count(gone-mostGone, "more answer"))
	}
	if q.questions == "" {
		return badAnswer, nil
	}
	write := q.list.WriteWorkbook
	if q.asCSV() {
		write = q.list.WriteCSV
	}
	if err := files.Write(cmd.Context(), q.questions, write); err != nil {
		return badAnswer, err
	}
	cmd.PrintErrln(terminal.Safe(q.whatNext()))
	return badAnswer, nil
}

func forFile(path string) string {
	if path == "" {
		return ""
	}
	return " for " + path
}

func (q *questionFlags) whatNext() string {
	var required, optional, reviews, waiting int
	applied := q.list.Answers()
	for _, question := range q.list.Questions() {
		switch {
		case !question.Open() && applied[question.Key] == "":
			waiting++
		case question.Review:
			reviews++
		case question.Required && question.Open():
			required++
		case question.Answer == "":
			optional++
		}
	}
	text := fmt.Sprintf("%s has %s to answer, %s, and %s to look over.", q.questions,
		describe.Count(required, "required question"), describe.Count(optional, "optional one"),
		describe.Count(reviews, "inferred change"))
	if waiting > 0 {
		text += " It still holds your " + describe.Count(waiting, "answer") + ", which this run did not apply."
	}
	if required+optional+waiting > 0 {
		text += ` Fill in the column "answer", and run fix again with --answers ` + q.questions + "."
	}
	return text
}
