package accessions

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/accessioncsv"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/input/charset"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
)

// Options says how to repair. The zero value makes the repairs that the sheet itself settles, for a new installation.
type Options struct {
	Target target.Target
	// Infer allows what the sheet only implies to be written out.
	Infer bool
	// CircaYears widens a date that is marked "circa" by so many years on each side.
	CircaYears int
	// Values holds the user's values to write in place of others, as [lists.ReadTable] returns them.
	Values map[string]map[string]string
	// Asker takes the questions, and has the answers. It may be nil.
	Asker *ask.Asker
}

// A Change is one thing that [Repair] did. Its place is in the input.
type Change struct {
	finding.Change
	Column string // its name; empty for a change to a row or to the whole file
}

// Repaired is a sheet with every fault mended that the options allow.
type Repaired struct {
	// Output is a CSV file in the form that the importer reads. If there are no changes, it is the input itself.
	Output  []byte
	Changes []Change
	// Before holds the input's findings, and After the output's. The places of both are in the input.
	Before, After []finding.Finding
	// Foreign is as in a [Result], of the input.
	Foreign bool
	// Text is the input as UTF-8. It is empty for a workbook.
	Text string
	// Err says why nothing was changed: the cells, their characters or their columns cannot be told for certain.
	Err error
}

// Repair repairs a sheet in rounds, since one repair can bring the next to light.
func Repair(data []byte, options Options) *Repaired {
	options.Asker = cmp.Or(options.Asker, ask.New("", "sheet", nil))
	e := &editor{Sheet: accessioncsv.Open(data, options.Target), options: options}
	c := check(e.Sheet, options)
	r := &Repaired{Output: data, Before: c.findings(), Foreign: c.foreign(), Text: e.Text, Err: c.formObstacle()}
	r.After = r.Before
	if r.Err != nil || e.Header < 0 {
		return r
	}
	byteOrderMark := e.Encoding.Marked || e.Encoding.Name != charset.UTF8
	for e.round(c) {
		c = check(e.Sheet, options)
	}
	if c.lacksNumberColumn() {
		r.Err = errors.New("no column is known to hold the accession number, as accession_number_1 does")
	} else if len(e.changes) > 0 {
		slices.SortStableFunc(e.changes, func(a, b Change) int { return cmp.Compare(a.Row, b.Row) })
		r.Output = table.ForImport(e.Rows[e.Header:], e.LineEnd, byteOrderMark)
		r.Changes, r.After = e.changes, c.findings()
	}
	return r
}

// The repairs are made in this order, since each kind changes what the later ones see.
const (
	formStage = iota
	titleStage
	ownNameStage
	headerStage
	blankStage
	orderStage
	cellStage
)

func stageOf(rule string) int {
	switch rule {
	case workbook.Name, otherSheet.Name, encoding.Name, delimiter.Name, quote.Name, lineEnds.Name:
		return formStage
	case titleRow.Name:
		return titleStage
	case unknownColumn.Name:
		return ownNameStage
	case header.Name, blankHeader.Name:
		return headerStage
	case blankCell.Name:
		return blankStage
	case columnOrder.Name:
		return orderStage
	}
	return cellStage
}

// formObstacle says why the cells or their characters cannot be told for certain, or returns nil.
func (c *checker) formObstacle() error {
	for _, f := range c.faults {
		if f.repair == nil && stageOf(f.Rule) == formStage && f.Severity == finding.Blocker {
			return fmt.Errorf("row %d: %s %s", f.Row, f.Message, f.Remedy)
		}
	}
	return nil
}

// round makes the repairs of the first stage that has any, and reports whether it changed anything.
func (e *editor) round(c *checker) bool {
	before := len(e.changes)
	e.moved, e.touched = false, map[[2]int]bool{}
	e.options.Asker.NextRound()
	for stage := formStage; stage <= cellStage; stage++ {
		if stage == headerStage && c.lacksNumberColumn() {
			return false // the other columns keep their names until a person has said what they are
		}
		if stage == cellStage && e.rowKeys == nil {
			e.rowKeys = c.rowKeys()
		}
		for _, f := range c.faults {
			if stageOf(f.Rule) == stage && !e.moved && !e.touched[[2]int{f.at.Row, f.at.Index}] {
				e.mend(f)
			}
		}
		if len(e.changes) > before {
			e.AsSaved()
			return true
		}
	}
	e.offerNumbers(c)
	return len(e.changes) > before
}

// mend applies the answer to a fault's question, or else makes its repair if the options allow it.
func (e *editor) mend(f *fault) {
	asker, logged := e.options.Asker, len(e.changes)
	e.fault, e.certainty, e.changeKey = f, finding.Answered, ""
	var question finding.Question
	if f.question != nil {
		question = e.word(f)
		if asker.Ask(question, func(answer string) error { return f.question.answer(e, answer) }) {
			return
		}
	}
	if f.repair == nil || f.Fix == finding.FixInfer && !e.options.Infer {
		return
	}
	e.certainty = cmp.Or(f.certainty, finding.Certain)
	if e.certainty == finding.Inferred {
		e.changeKey = asker.ChangeKey(f.Rule, f.ColumnName, f.at.Text)
		if asker.Overruled(e.changeKey) || asker.Overruled(question.Key) {
			return
		}
	}
	f.repair(e)
	if len(e.changes) > logged {
		asker.Mended(question.Key, e.certainty, e.changeKey)
	}
}
