package mapping

import (
	"slices"

	"github.com/aspace-preflight/preflight/model"
)

// store validates a finished record, and adds it to the batch.
func (m *mapper) store(record model.Record, f *frame) {
	violations, newValues := m.inspector.Inspect(record)
	if !slices.ContainsFunc(violations, stopsConversion) {
		if f.blankItems {
			dropBlankItems(record)
		}
		if subject, ok := record.(*model.Subject); ok {
			m.rememberSubject(subject)
		}
	} else if !m.options.Discard {
		m.blanks = append(m.blanks, f.blanks...)
	}
	if !m.options.Discard {
		m.Records = append(m.Records, record)
	}
	if m.options.Inspect == nil {
		return
	}
	switch record.(type) {
	case *model.TopContainer, *model.Subject:
		if len(violations)+len(newValues) > 0 {
			m.faulty[record] = Inspection{record, slices.Clone(violations), slices.Clone(newValues), true}
		}
	}
	m.options.Inspect(m.Result, Inspection{Record: record, Violations: violations, NewValues: newValues})
}

func stopsConversion(v model.Violation) bool {
	return !v.Fault.OnSaving() && v.Fault != model.ListValueTooLong
}

// linkAgain reports what is wrong with a stored record at the current element too.
func (m *mapper) linkAgain(record model.Record) {
	again, ok := m.faulty[record]
	if !ok {
		return
	}
	for i := range again.Violations {
		again.Violations[i].Origin, again.Violations[i].Masked = m.origin(), true
	}
	for i := range again.NewValues {
		again.NewValues[i].Origin = m.origin()
	}
	again.Violations = slices.Clone(again.Violations)
	m.options.Inspect(m.Result, again)
}
