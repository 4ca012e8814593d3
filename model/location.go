package model

import "encoding/json"

// A Location is a place where containers are shelved.
type Location struct {
	Type           TypeName[*Location] `json:"jsonmodel_type" validate:"-"`
	Header         `validate:"-"`
	Building       string `json:"building,omitempty" validate:"required,varchar"`
	Floor          string `json:"floor,omitempty" validate:"omitempty,varchar"`
	Room           string `json:"room,omitempty" validate:"omitempty,varchar"`
	Area           string `json:"area,omitempty" validate:"omitempty,varchar"`
	Barcode        string `json:"barcode,omitempty" validate:"omitempty,varchar"`
	Classification string `json:"classification,omitempty" validate:"omitempty,varchar"`

	Coordinate1Label     string `json:"coordinate_1_label,omitempty" validate:"omitempty,varchar"`
	Coordinate1Indicator string `json:"coordinate_1_indicator,omitempty" validate:"omitempty,varchar"`
	Coordinate2Label     string `json:"coordinate_2_label,omitempty" validate:"omitempty,varchar"`
	Coordinate2Indicator string `json:"coordinate_2_indicator,omitempty" validate:"omitempty,varchar"`
	Coordinate3Label     string `json:"coordinate_3_label,omitempty" validate:"omitempty,varchar"`
	Coordinate3Indicator string `json:"coordinate_3_indicator,omitempty" validate:"omitempty,varchar"`

	ExternalIDs []*ExternalID `json:"external_ids,omitempty" validate:"omitempty,dive"`
}

// RecordType implements [Record].
func (*Location) RecordType() string { return "location" }

// A ContainerLocation says where a top container is, and since when.
type ContainerLocation struct {
	Location  Ref[Location] `json:"-"`
	Status    string        `json:"status,omitempty"`
	StartDate string        `json:"start_date,omitempty"`
	Note      string        `json:"note,omitempty"`
}

type containerLocationFields ContainerLocation

type jsonContainerLocation struct {
	jsonRef
	*containerLocationFields
}

// MarshalJSON implements [json.Marshaler].
func (l *ContainerLocation) MarshalJSON() ([]byte, error) {
	return json.Marshal(jsonContainerLocation{jsonRef{l.Location.uri()}, (*containerLocationFields)(l)})
}

// UnmarshalJSON implements [json.Unmarshaler].
func (l *ContainerLocation) UnmarshalJSON(data []byte) error {
	link := jsonContainerLocation{containerLocationFields: (*containerLocationFields)(l)}
	err := json.Unmarshal(data, &link)
	l.Location.setURI(link.URI)
	return err
}
