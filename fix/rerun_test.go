package fix_test

import (
	"io"
	"maps"
	"reflect"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/testenv"
)

// An outcome is all that a run comes to.
type outcome struct {
	summary   *fix.Summary
	copies    string
	questions []finding.Question
}

func outcomeOf(t *testing.T, run func(each func(*fix.Result) error) (*fix.Summary, error)) outcome {
	t.Helper()
	var list fix.Questionnaire
	var copies strings.Builder
	summary, err := run(func(r *fix.Result) error {
		list.Add(r)
		copies.WriteString(r.Output)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return outcome{summary, copies.String(), list.Questions()}
}

func TestRerunEqualsAFreshRunAndRepairsOnlyWhatAnAnswerConcerns(t *testing.T) {
	inputs := check.Collect([]string{testenv.Root("examples", "backlog")}, nil)
	defer inputs.Close()
	var opened atomic.Int32
	for i, in := range inputs.List {
		inputs.List[i].Open = func() (io.ReadCloser, error) {
			opened.Add(1)
			return in.Open()
		}
	}
	newFixer := func(answers map[string]string) *fix.Fixer {
		fixer, err := fix.New(fix.Options{Infer: true, Answers: answers})
		if err != nil {
			t.Fatal(err)
		}
		return fixer
	}
	rerun, answers := newFixer(nil).NewRerun(inputs), map[string]string{}
	again := func() outcome {
		return outcomeOf(t, func(each func(*fix.Result) error) (*fix.Summary, error) {
			return rerun.Run(t.Context(), maps.Clone(answers), each)
		})
	}
	first := again()
	for _, step := range []struct{ question, answer, written string }{
		{"How much is there", "3 volumes", "3 volumes"},
		{`"MS 101" is used`, "MS 103", "MS 103"},
		{`"snapshots" is not in the list`, "add it as photographs", "140 photographs"},
		{`"snapshots" is not in the list`, "add it as snapshots", "140 snapshots"},
		{"Keep this?", "no", "<unitdate>1900-1950"},
		{`"MS 101" is used`, "", "MS 101"},
	} {
		for _, q := range first.questions {
			if strings.Contains(q.Text, step.question) {
				answers[q.Key] = step.answer
				break
			}
		}
		opened.Store(0)
		got := again()
		if files := opened.Load(); files != 1 || !strings.Contains(got.copies, step.written) {
			t.Errorf("%+v: %d files were read, and the copies are\n%s", step, files, got.copies)
		}
		want := outcomeOf(t, func(each func(*fix.Result) error) (*fix.Summary, error) {
			return newFixer(answers).Run(t.Context(), inputs, each)
		})
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%+v: the rerun gives\n%+v\nand a fresh run\n%+v", step, got, want)
		}
	}
}
