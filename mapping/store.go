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
	} else if len(f.blanks) > 0 && !m.options.Discard {
		m.blanks[record] = f.blanks
	}
	if !m.options.Discard {
		m.Records = append(m.Records, record)
	}
	found := Inspection{Record: record, Violations: violations, NewValues: newValues}
	switch record.(type) {
	case *model.TopContainer, *model.Subject:
		if found.any() {
			m.faulty[record] = found
		}
	}
	m.report(found)
}

func (in Inspection) any() bool { return len(in.Violations)+len(in.NewValues) > 0 }

func (m *mapper) report(found Inspection) {
	if found.any() {
		m.Inspections = append(m.Inspections, found)
	}
	if m.options.Inspect != nil {
		m.options.Inspect(m.Result, found)
	}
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
	again.Violations = slices.Clone(again.Violations)
	again.NewValues = slices.Clone(again.NewValues)
	again.Repeat = true
	for i := range again.Violations {
		again.Violations[i].Origin, again.Violations[i].Masked = m.origin(), true
	}
	for i := range again.NewValues {
		again.NewValues[i].Origin = m.origin()
	}
	m.report(again)
}

// maskSavingErrors marks the fields that the importer would refuse on saving, if it never gets so far.
func (m *mapper) maskSavingErrors() {
	stops := func(in Inspection) bool { return slices.ContainsFunc(in.Violations, stopsConversion) }
	badType := func(in Incident) bool { return in.Kind == BadDateType }
	if !slices.ContainsFunc(m.Inspections, stops) && !slices.ContainsFunc(m.Incidents, badType) {
		return
	}
	for _, in := range m.Inspections {
		for i, v := range in.Violations {
			if v.Fault == model.BadMarkup || v.Fault == model.DisplayStringTooLong || v.Fault == model.RepeatedBarcode {
				in.Violations[i].Masked = true
			}
		}
	}
}
