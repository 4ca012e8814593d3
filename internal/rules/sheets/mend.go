package sheets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/table"
	"github.com/aspace-preflight/preflight/internal/target"
	"github.com/aspace-preflight/preflight/mapping/spreadsheet"
)

// Options says which repairs to make. The zero value makes the certain ones, and the inferred ones that mend a
// blocker or a loss.
type Options struct {
	Infer, Invent bool
	Placeholders  rule.Placeholders
	// Off names the rules not to mend.
	Off map[string]bool
	// CircaYears is the margin on each side of a year marked "circa".
	CircaYears int
	// OwnValue, if it is set, returns the value of a list that the archive wants in place of a text, or "".
	OwnValue func(list, text string) string
	Asker    *ask.Asker
}

// A Repaired is a sheet after its repairs.
type Repaired struct {
	// Output is the copy. It is the input itself if there are no changes.
	Output  []byte
	Changes []finding.Change
	// Before and After hold the findings of the input and of the copy, the gravest first.
	Before, After []finding.Finding
	// Load is the mapping of the copy.
	Load *spreadsheet.Result
}

// Repair mends a sheet. file is input as [Read] returns it.
func Repair(
	input []byte, file *table.File, template spreadsheet.Template, site target.Target, options Options,
) (*Repaired, error) {
	s := open(file, template, site)
	s.ownValue, s.circaYears = options.OwnValue, options.CircaYears
	faults := s.faults()
	repaired := &Repaired{Output: input, Before: s.findings(faults)}
	m := mend(s, faults, options)
	repaired.Changes, repaired.After, repaired.Load = m.changes, s.findings(m.left), s.load
	if len(m.changes) == 0 {
		return repaired, nil
	}
	var err error
	repaired.Output, err = s.write(input)
	return repaired, err
}

func (s *sheet) findings(faults []*fault) (findings []finding.Finding) {
	for _, f := range faults {
		findings = append(findings, s.finding(f))
		if f.standIn != nil {
			findings[len(findings)-1].Fix = finding.FixPlaceholder
		}
	}
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return cmp.Compare(b.Severity, a.Severity) })
	return findings
}

// A mender makes rounds of repairs: each can bring faults to light that an earlier one hid.
type mender struct {
	*sheet
	options Options
	changes []finding.Change
	left    []*fault
}

// mostRounds is far more than a sheet needs. It ends repairs that would undo each other.
const mostRounds = 40

func mend(s *sheet, faults []*fault, options Options) *mender {
	m := &mender{sheet: s, options: options, left: faults}
	for round := 0; round < mostRounds && m.canWrite() && m.round(); round++ {
		s.reload()
		m.left = s.faults()
	}
	slices.SortStableFunc(m.changes, func(a, b finding.Change) int { return a.Line - b.Line })
	return m
}

// canWrite reports whether the cells are known for certain, and the file's form may be changed where it has to be.
func (m *mender) canWrite() bool {
	return !slices.ContainsFunc(m.left, func(f *fault) bool {
		return slices.Contains(formRules, f.rule) && (f.repair == nil || m.options.Off[f.rule.Name])
	})
}

// round makes one kind of change, and reports whether there was any: the answers, or else the repairs of the earliest
// stage that has some, or else the placeholders.
func (m *mender) round() bool {
	m.options.Asker.NextRound()
	if m.apply(m.answer) {
		return true
	}
	for stage := layoutStage; stage <= meaningStage; stage++ {
		if m.apply(func(f *fault) *repair { return m.repairAt(stage, f) }) {
			return true
		}
	}
	return m.options.Invent && m.apply(func(f *fault) *repair {
		if f.standIn == nil || f.answered {
			return nil
		}
		return &repair{
			certainty: finding.Invented, message: "Wrote a placeholder.", edits: f.standIn(m.options.Placeholders),
		}
	})
}

// answer asks a fault's question, and returns the repair that its answer makes, if it has one.
func (m *mender) answer(f *fault) (r *repair) {
	if f.question == nil {
		return nil
	}
	f.answered = m.options.Asker.Ask(m.asked(f), func(answer string) error {
		edits, err := f.question.read(answer)
		if err == nil {
			err = m.try(f, edits)
		}
		if err == nil {
			r = &repair{certainty: finding.Answered, message: "Wrote what the answer says.", edits: edits}
		}
		return err
	})
	return r
}

func (m *mender) repairAt(stage stage, f *fault) *repair {
	switch asker := m.options.Asker; {
	case f.rule.stage != stage, f.repair == nil, f.answered:
		return nil
	case f.repair.certainty == finding.Certain:
		return f.repair
	case (f.severity < finding.Loss || f.repair.onRequest) && !m.options.Infer:
		return nil
	case asker.Overruled(m.changeKey(f)), f.question != nil && asker.Overruled(m.asked(f).Key):
		return nil
	}
	return f.repair
}

// changeKey returns the key under which an inferred repair can be turned down.
func (m *mender) changeKey(f *fault) string {
	if f.question != nil {
		return m.options.Asker.ChangeKey(f.rule.Name, f.question.about...)
	}
	return m.options.Asker.ChangeKey(f.rule.Name, f.place()...)
}

// apply makes the chosen repairs, but for one that wants a cell which another has just changed.
func (m *mender) apply(choose func(*fault) *repair) (changed bool) {
	type at struct{ row, index int }
	touched := map[at]bool{}
	for _, f := range m.left {
		if m.options.Off[f.rule.Name] {
			continue
		}
		r := choose(f)
		if r == nil {
			continue
		}
		edits := slices.DeleteFunc(slices.Clone(r.edits), func(e edit) bool { return !r.shift && m.isIdle(e) })
		isTouched := func(e edit) bool { return touched[at{e.row, m.indexOf(e)}] }
		if len(edits) == 0 && !r.rewrite || slices.ContainsFunc(edits, isTouched) {
			continue
		}
		if r.shift {
			m.shiftColumns()
		}
		var before, after []string
		for _, e := range edits {
			before, after = append(before, m.shown(e, m.textAt(e))...), append(after, m.shown(e, e.text)...)
			touched[at{e.row, m.put(e)}] = true
		}
		m.rewritten, changed = m.rewritten || r.rewrite, true
		m.log(f, r, strings.Join(before, " … "), strings.Join(after, " … "))
	}
	return changed
}

func (m *mender) log(f *fault, r *repair, before, after string) {
	change := finding.Change{
		Line: m.line(f.row), Row: f.row, Rule: f.rule.Name, Message: r.message, Before: before, After: after,
		Certainty: r.certainty, Invented: r.certainty == finding.Invented,
	}
	if r.certainty == finding.Inferred {
		change.Key = m.changeKey(f)
	}
	if f.question != nil && !f.answered {
		m.options.Asker.Mended(m.asked(f).Key, r.certainty, change.Key)
	}
	m.changes = append(m.changes, change)
}
