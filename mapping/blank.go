package mapping

import (
	"slices"

	"github.com/aspace-preflight/preflight/internal/rubytext"
	"github.com/aspace-preflight/preflight/model"
)

// The importer clears empty values out of a record that passes validation. In one that fails they stay in the
// parts that have a record type of their own, and so show in the JSON of a rejected file.

// A blank is a field that was set to "", or an item of a list of strings that was set to an empty object.
type blank struct {
	field *string
	list  *[]string
	index int
}

// holder returns the frame of the record that the part made last goes into, or an empty one.
func (m *mapper) holder() *frame {
	if holder := m.top().holder; holder != nil {
		return holder
	}
	return new(frame)
}

// put sets a field of a part as it is.
func (m *mapper) put(field *string, value string) {
	if *field = value; value == "" {
		holder := m.holder()
		holder.blanks = append(holder.blanks, blank{field: field})
	}
}

// set is like put for the fields whose lines the importer trims: those that are not from a controlled list.
func (m *mapper) set(field *string, value string) { m.put(field, rubytext.StripLines(value)) }

func (m *mapper) putAttr(field *string, name string) {
	if value, ok := m.attr(name); ok {
		m.put(field, value)
	}
}

func (m *mapper) setAttr(field *string, name string) {
	if value, ok := m.attr(name); ok {
		m.set(field, value)
	}
}

// push adds to a list of strings.
func (m *mapper) push(list *[]string, value string) {
	if *list = append(*list, value); value == "" {
		m.holder().blankItems = true
	}
}

func dropBlankItems(record model.Record) {
	var notes model.Notes
	switch record := record.(type) {
	case *model.Resource:
		notes = record.Notes
		dropBlank(&record.PreviousARKs)
	case *model.Component:
		notes = record.Notes
		dropBlank(&record.PreviousARKs)
	case *model.DigitalObject:
		notes = record.Notes
	}
	for _, note := range notes {
		switch note := note.(type) {
		case *model.SinglepartNote:
			dropBlank(&note.Content)
		case *model.DigitalObjectNote:
			dropBlank(&note.Content)
		case *model.BibliographyNote:
			dropBlank(&note.Content)
			dropBlank(&note.Items)
		case *model.IndexNote:
			dropBlank(&note.Content)
		case *model.MultipartNote:
			for _, subnote := range note.Subnotes {
				dropBlankListItems(subnote)
			}
		}
	}
}

func dropBlankListItems(subnote model.Subnote) {
	switch list := subnote.(type) {
	case *model.OrderedList:
		dropBlank(&list.Items)
	case *model.DefinedList:
		list.Items = slices.DeleteFunc(list.Items, func(item *model.DefinedItem) bool {
			return item.Label == "" && item.Value == ""
		})
	case *model.Chronology:
		list.Items = slices.DeleteFunc(list.Items, func(item *model.ChronologyItem) bool {
			return item.EventDate == "" && item.Events == nil
		})
		for _, item := range list.Items {
			dropBlank(&item.Events)
		}
	}
}

func dropBlank(list *[]string) {
	*list = slices.DeleteFunc(*list, func(s string) bool { return s == "" })
}
