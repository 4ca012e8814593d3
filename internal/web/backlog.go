package web

import (
	"context"
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/aspace-preflight/preflight/check"
	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/fix"
	"github.com/aspace-preflight/preflight/internal/describe"
)

// A backlog is the files that a user takes through the steps, with the answers so far. It is safe for concurrent use.
type backlog struct {
	mutex   sync.Mutex
	setup   setup
	answers fix.Questionnaire
	unsaved bool // an answer has changed since the workbook was last saved

	// asked has every question so far, since a page may still show one that an answer has since done away with.
	asked       map[string]finding.Question
	wasRequired map[string]bool

	rerun   *fix.Rerun // nil until the setup is first repaired
	current *attempt   // for the present setup and answers; nil until someone wants it
	latest  *standing  // of the last attempt that came to its end
}

// A setup is what a user has chosen, but for the answers.
type setup struct {
	inputs     *check.Inputs
	options    fix.Options
	jobRecords int
	account    account  // as last typed
	workbooks  []string // of answers, that came among the files
}

// An attempt is one repair of a backlog. It is stopped when an answer outdates it.
type attempt struct {
	*run
	standing *standing // is set once the run has finished without an error
}

func newBacklog(settings fix.Settings) *backlog {
	return &backlog{
		setup: setup{options: fix.Options{Infer: true, Settings: settings}, jobRecords: fix.DefaultJobRecords},
		asked: map[string]finding.Question{}, wasRequired: map[string]bool{},
	}
}

// state returns the setup, and whether there are answers that have not been saved.
func (b *backlog) state() (chosen setup, unsaved bool) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.setup, b.unsaved
}

// change alters the setup, so that every file is repaired again. The answers stay.
func (b *backlog) change(alter func(*setup)) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	alter(&b.setup)
	b.rerun = nil
	b.outdate()
}

// remember keeps an account for the next form that asks for one.
func (b *backlog) remember(typed account) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.setup.account = typed
}

// interrupt stops a repair that is under way.
func (b *backlog) interrupt() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.outdate()
}

// outdate needs the mutex held.
func (b *backlog) outdate() {
	if b.current != nil {
		b.current.cancel()
		b.current = nil
	}
}

// attempt returns the repair with the present answers, and starts it if need be.
func (b *backlog) attempt() *attempt {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.current != nil {
		return b.current
	}
	var err error
	if b.rerun == nil {
		var fixer *fix.Fixer
		if fixer, err = fix.New(b.setup.options); err == nil {
			b.rerun = fixer.NewRerun(b.setup.inputs)
		}
	}
	a, chosen, rerun, answers := &attempt{}, b.setup, b.rerun, b.answers.Answers()
	work := func(ctx context.Context, fileDone func()) (*result, error) {
		if err != nil {
			return nil, err
		}
		done, err := gatherRepairs(fileDone, func(each func(*fix.Result) error) (*fix.Summary, error) {
			return rerun.Run(ctx, answers, each)
		})
		if err != nil {
			return nil, err
		}
		a.standing = newStanding(chosen, done)
		return &result{}, b.takeIn(ctx, a.standing)
	}
	files := len(chosen.inputs.List)
	a.run = launch(task{title: "Repairing " + describe.Count(files, "file"), files: files, work: work})
	b.current = a
	return a
}

// takeIn gathers the questions of a repair, unless that is outdated.
func (b *backlog) takeIn(ctx context.Context, now *standing) error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	b.answers.Reset()
	for _, result := range now.results {
		b.answers.Add(result)
	}
	for _, q := range b.answers.Questions() {
		b.asked[q.Key] = q
		if q.Required {
			b.wasRequired[q.Key] = true
		}
		// An answer does away with a clash, and the question about it is to stay where the user found it.
		q.Required = q.Required || b.wasRequired[q.Key] && q.Answer != "" && q.Problem == ""
		if !q.Review || q.Answer != "" {
			now.questions = append(now.questions, q)
		}
	}
	b.latest = now
	return nil
}

// standing waits for the repair with the present answers.
func (b *backlog) standing(ctx context.Context) (*standing, error) {
	for {
		a := b.attempt()
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-a.finished:
		}
		if !errors.Is(a.err, context.Canceled) {
			return a.standing, a.err
		}
	}
}

// answer takes answers by their keys: all of them, or none. An empty one takes an answer back.
func (b *backlog) answer(answers map[string]string) error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	for key := range answers {
		if _, known := b.asked[key]; known {
			continue
		}
		q, found := b.latest.reviewOf(key)
		if !found {
			return errors.New("that question is no longer asked: reload the page")
		}
		b.asked[key] = q
	}
	for key, answer := range answers {
		b.give(key, answer)
	}
	b.unsaved = true
	b.outdate()
	return nil
}

// give needs the mutex held.
func (b *backlog) give(key, answer string) {
	q := b.asked[key]
	q.Key, q.Answer = key, answer
	b.answers.Answer(q)
}

// load takes the answers of a workbook. Those that were given before stay, where the workbook has none.
func (b *backlog) load(name string, workbook []byte) error {
	var loaded fix.Questionnaire
	if err := loaded.ReadAnswers(workbook); err != nil {
		return fmt.Errorf("cannot read the answers in %s: %w", name, err)
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	earlier, later := b.answers.Answers(), loaded.Answers()
	b.answers, b.unsaved = loaded, false
	for key, answer := range earlier {
		if later[key] == "" {
			b.give(key, answer)
			b.unsaved = true
		}
	}
	b.outdate()
	return nil
}

// save writes the workbook of questions and answers.
func (b *backlog) save(_ context.Context, w io.Writer) error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if err := b.answers.WriteWorkbook(w); err != nil {
		return err
	}
	b.unsaved = false
	return nil
}
