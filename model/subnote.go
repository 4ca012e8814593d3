package model

import "encoding/json"

// A Subnote is a part of a [MultipartNote]: a [*TextSubnote], [*OrderedList], [*DefinedList] or [*Chronology].
// A [BioghistNote] may also hold a [*Citation].
type Subnote interface{ RecordType() string }

// Subnotes is a list of subnotes of any types.
type Subnotes []Subnote

// UnmarshalJSON implements [json.Unmarshaler].
func (s *Subnotes) UnmarshalJSON(data []byte) (err error) {
	*s, err = unmarshalEach[Subnote](data, new(TextSubnote), new(OrderedList), new(DefinedList), new(Chronology),
		new(Citation))
	return err
}

// A TextSubnote is prose, which may hold EAD markup.
type TextSubnote struct {
	Type    TypeName[*TextSubnote] `json:"jsonmodel_type" validate:"-"`
	Publish bool                   `json:"publish" validate:"-"`
	Content string                 `json:"content,omitempty" validate:"required,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*TextSubnote) RecordType() string { return "note_text" }

// A Citation names the sources of a [BioghistNote].
type Citation struct {
	Type    TypeName[*Citation] `json:"jsonmodel_type" validate:"-"`
	Publish bool                `json:"publish" validate:"-"`
	Content []string            `json:"content,omitempty" validate:"some_text,dive,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Citation) RecordType() string { return "note_citation" }

// An OrderedList is a list of items.
type OrderedList struct {
	Type        TypeName[*OrderedList] `json:"jsonmodel_type" validate:"-"`
	Origin      Origin                 `json:"-" validate:"-"`
	Publish     bool                   `json:"publish" validate:"-"`
	Title       string                 `json:"title,omitempty" validate:"max=16384"`
	Enumeration string                 `json:"enumeration,omitempty" validate:"notelist=note_orderedlist_enumeration"`
	Items       []string               `json:"items,omitempty" validate:"dive,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*OrderedList) RecordType() string { return "note_orderedlist" }

// UnmarshalJSON implements [json.Unmarshaler]. It reads as "" the empty objects that the EAD importer leaves among
// the items of a rejected record.
func (l *OrderedList) UnmarshalJSON(data []byte) error {
	type fields OrderedList
	list := struct {
		*fields
		Items []json.RawMessage `json:"items"`
	}{fields: (*fields)(l)}
	if err := json.Unmarshal(data, &list); err != nil {
		return err
	}
	for _, raw := range list.Items {
		var item string
		if err := json.Unmarshal(raw, &item); err != nil && json.Unmarshal(raw, &struct{}{}) != nil {
			return err
		}
		l.Items = append(l.Items, item)
	}
	return nil
}

// A DefinedList is a list of labels with their values.
type DefinedList struct {
	Type    TypeName[*DefinedList] `json:"jsonmodel_type" validate:"-"`
	Origin  Origin                 `json:"-" validate:"-"`
	Publish bool                   `json:"publish" validate:"-"`
	Title   string                 `json:"title,omitempty" validate:"max=16384"`
	Items   []*DefinedItem         `json:"items,omitempty" validate:"dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*DefinedList) RecordType() string { return "note_definedlist" }

// A DefinedItem needs both its parts. One that has neither is left out, and is no fault.
type DefinedItem struct {
	Origin Origin `json:"-" validate:"-"`
	Label  string `json:"label,omitempty" validate:"required_with=Value,max=65000"`
	Value  string `json:"value,omitempty" validate:"required_with=Label,max=65000"`
}

// A Chronology is a list of dates with their events.
type Chronology struct {
	Type    TypeName[*Chronology] `json:"jsonmodel_type" validate:"-"`
	Origin  Origin                `json:"-" validate:"-"`
	Publish bool                  `json:"publish" validate:"-"`
	Title   string                `json:"title,omitempty" validate:"max=16384"`
	Items   []*ChronologyItem     `json:"items,omitempty" validate:"dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Chronology) RecordType() string { return "note_chronology" }

// A ChronologyItem is what happened at one date.
type ChronologyItem struct {
	Origin    Origin   `json:"-" validate:"-"`
	EventDate string   `json:"event_date,omitempty" validate:"max=255"`
	Events    []string `json:"events,omitempty" validate:"dive,max=65000"`
}
