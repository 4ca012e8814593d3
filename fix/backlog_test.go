package fix

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/finding"
)

// plainAnswer answers as an archivist might: with the suggestion, or else in plain words. n makes an identifier unique.
func plainAnswer(q finding.Question, n int) string {
	switch {
	case q.Suggestion != "" && !strings.HasPrefix(q.Rule, "identifier"):
		return q.Suggestion
	case strings.HasPrefix(q.Rule, "identifier"):
		return "MS 77" + strconv.Itoa(n)
	case strings.HasPrefix(q.Rule, "extent"):
		return "2.5 terabytes"
	case strings.HasPrefix(q.Rule, "date") || strings.HasPrefix(q.Rule, "normal"):
		return "1900-1950"
	case len(q.Choices) > 0:
		return q.Choices[0]
	}
	return "Untitled"
}

// One sitting with the required questions takes the real files in as one job, with no placeholder.
func TestBacklog(t *testing.T) {
	if os.Getenv("CI") == "" {
		t.Skip("takes a minute; it runs when CI is set")
	}
	files, q := map[string]string{}, &Questionnaire{}
	eachFindingAid(t, "real", ead2002.MaxSize, func(name, text string) { files[filepath.ToSlash(name)] = text })
	_, first := repairJob(t, files, Options{Infer: true}, q)
	byRule := map[string]int{}
	for i, question := range q.Questions() {
		if question.Required {
			byRule[question.Rule]++
			question.Answer = plainAnswer(question, i)
			q.Answer(question)
		}
	}
	results, summary := repairJob(t, files, Options{Infer: true}, q)
	t.Logf("%d of %d files ready with --infer; %d required questions %v; then %d ready",
		first.Ready, len(files), first.Questions, byRule, summary.Ready)
	for _, question := range q.Questions() {
		if question.Problem != "" || question.Required && question.Open() {
			t.Errorf("left open: %+v", question)
		}
	}
	for name, r := range results {
		if r.Blocked() {
			t.Log(name, r.Remaining[0].Message)
		}
	}
	if first.Questions > len(files) || summary.Invented > 0 || len(summary.Clashes) > 0 ||
		summary.Ready*100 < len(files)*99 {
		t.Errorf("%+v", summary)
	}
}

func TestThePromisesHoldWithInferencesAndAnswers(t *testing.T) {
	answered := 0
	for seed := range *seeds / 2 {
		input, options := generate(seed), Options{Infer: seed%4 != 0, Answers: map[string]string{}}
		for i, q := range repairText(input, options).Questions {
			if q.Required || seed%2 == 1 {
				options.Answers[q.Key] = plainAnswer(q, i)
			}
		}
		result, broken := brokenPromises(input, options)
		for _, q := range result.Questions {
			if q.Problem != "" {
				broken = append(broken, fmt.Sprintf("the answer %q to %s is refused: %s", q.Answer, q.Rule, q.Problem))
			}
		}
		if result.Blocked() && !slices.ContainsFunc(result.Questions, func(q finding.Question) bool {
			return q.Required && q.Open()
		}) {
			broken = append(broken, "no question is asked about: "+result.Remaining[0].Message)
		}
		if broken != nil {
			t.Fatalf("seed %d, %v: %s\n%s\n\n%s",
				seed, options.Answers, strings.Join(broken, "\n"), input, result.Output)
		}
		answered += len(options.Answers)
	}
	if answered == 0 {
		t.Error("no question was asked")
	}
}
