package sheets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aspace-preflight/preflight/finding"
	"github.com/aspace-preflight/preflight/internal/ask"
	"github.com/aspace-preflight/preflight/internal/rules/rule"
	"github.com/aspace-preflight/preflight/internal/rules/sheets/sheet"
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
	s := sheet.Open(file, template, site)
	s.OwnValue, s.CircaYears = options.OwnValue, options.CircaYears
	faults := findFaults(s)
	repaired := &Repaired{Output: input, Before: findings(s, faults)}
	m := mend(s, faults, options)
	repaired.Changes, repaired.After, repaired.Load = m.changes, findings(s, m.left), s.Load
	if len(m.changes) == 0 {
		return repaired, nil
	}
	var err error
	repaired.Output, err = s.Write(input)
	return repaired, err
}

func findings(s *sheet.Sheet, faults []*sheet.Fault) (findings []finding.Finding) {
	for _, f := range faults {
		findings = append(findings, s.Finding(f))
		if f.StandIn != nil {
			findings[len(findings)-1].Fix = finding.FixPlaceholder
		}
	}
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return cmp.Compare(b.Severity, a.Severity) })
	return findings
}

// A mender makes rounds of repairs: each can bring faults to light that an earlier one hid.
type mender struct {
	*sheet.Sheet
	options Options
	changes []finding.Change
	left    []*sheet.Fault
}

// mostRounds is far more than a sheet needs. It ends repairs that would undo each other.
const mostRounds = 40

func mend(s *sheet.Sheet, faults []*sheet.Fault, options Options) *mender {
	m := &mender{Sheet: s, options: options, left: faults}
	for round := 0; round < mostRounds && m.canWrite() && m.round(); round++ {
		s.Reload()
		m.left = findFaults(s)
	}
	slices.SortStableFunc(m.changes, func(a, b finding.Change) int { return a.Line - b.Line })
	return m
}

// canWrite reports whether the cells are known for certain, and the file's form may be changed where it has to be.
func (m *mender) canWrite() bool {
	return !slices.ContainsFunc(m.left, func(f *sheet.Fault) bool {
		return slices.Contains(formRules, f.Rule) && (f.Repair == nil || m.options.Off[f.Rule.Name])
	})
}

// round makes one kind of change, and reports whether there was any: the answers, or else the repairs of the earliest
// stage that has some, or else the placeholders.
func (m *mender) round() bool {
	m.options.Asker.NextRound()
	if m.apply(m.answer) {
		return true
	}
	for stage := sheet.LayoutStage; stage <= sheet.MeaningStage; stage++ {
		if m.apply(func(f *sheet.Fault) *sheet.Repair { return m.repairAt(stage, f) }) {
			return true
		}
	}
	return m.options.Invent && m.apply(func(f *sheet.Fault) *sheet.Repair {
		if f.StandIn == nil || f.Answered {
			return nil
		}
		return &sheet.Repair{
			Certainty: finding.Invented, Message: "Wrote a placeholder.", Edits: f.StandIn(m.options.Placeholders),
		}
	})
}

// answer asks a fault's question, and returns the repair that its answer makes, if it has one.
func (m *mender) answer(f *sheet.Fault) (r *sheet.Repair) {
	if f.Question == nil {
		return nil
	}
	f.Answered = m.options.Asker.Ask(m.asked(f), func(answer string) error {
		edits, err := f.Question.Read(answer)
		if err == nil {
			err = try(m.Sheet, f, edits)
		}
		if err == nil {
			r = &sheet.Repair{Certainty: finding.Answered, Message: "Wrote what the answer says.", Edits: edits}
		}
		return err
	})
	return r
}

func (m *mender) repairAt(stage sheet.Stage, f *sheet.Fault) *sheet.Repair {
	switch asker := m.options.Asker; {
	case f.Rule.Stage != stage, f.Repair == nil, f.Answered:
		return nil
	case f.Repair.Certainty == finding.Certain:
		return f.Repair
	case (f.Severity < finding.Loss || f.Repair.OnRequest) && !m.options.Infer:
		return nil
	case asker.Overruled(m.changeKey(f)), f.Question != nil && asker.Overruled(m.asked(f).Key):
		return nil
	}
	return f.Repair
}

// changeKey returns the key under which an inferred repair can be turned down.
func (m *mender) changeKey(f *sheet.Fault) string {
	if f.Question != nil {
		return m.options.Asker.ChangeKey(f.Rule.Name, f.Question.About...)
	}
	return m.options.Asker.ChangeKey(f.Rule.Name, f.Place()...)
}

// apply makes the chosen repairs, but for one that wants a cell which another has just changed.
func (m *mender) apply(choose func(*sheet.Fault) *sheet.Repair) (changed bool) {
	type at struct{ row, index int }
	touched := map[at]bool{}
	for _, f := range m.left {
		if m.options.Off[f.Rule.Name] {
			continue
		}
		r := choose(f)
		if r == nil {
			continue
		}
		edits := slices.DeleteFunc(slices.Clone(r.Edits), func(e sheet.Edit) bool { return !r.Shift && m.IsIdle(e) })
		isTouched := func(e sheet.Edit) bool { return touched[at{e.Row, m.IndexOf(e)}] }
		if len(edits) == 0 && !r.Rewrite || slices.ContainsFunc(edits, isTouched) {
			continue
		}
		if r.Shift {
			m.ShiftColumns()
		}
		var before, after []string
		for _, e := range edits {
			before, after = append(before, m.Shown(e, m.TextAt(e))...), append(after, m.Shown(e, e.Text)...)
			touched[at{e.Row, m.Put(e)}] = true
		}
		m.Rewritten, changed = m.Rewritten || r.Rewrite, true
		m.log(f, r, strings.Join(before, " … "), strings.Join(after, " … "))
	}
	return changed
}

func (m *mender) log(f *sheet.Fault, r *sheet.Repair, before, after string) {
	change := finding.Change{
		Line: m.Line(f.Row), Row: f.Row, Rule: f.Rule.Name, Message: r.Message, Before: before, After: after,
		Certainty: r.Certainty, Invented: r.Certainty == finding.Invented,
	}
	if r.Certainty == finding.Inferred {
		change.Key = m.changeKey(f)
	}
	if f.Question != nil && !f.Answered {
		m.options.Asker.Mended(m.asked(f).Key, r.Certainty, change.Key)
	}
	m.changes = append(m.changes, change)
}
