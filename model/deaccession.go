package model

// A Deaccession records that material has left a resource or an accession.
type Deaccession struct {
	Type         TypeName[*Deaccession] `json:"jsonmodel_type" validate:"-"`
	Origin       Origin                 `json:"-" validate:"-"`
	Scope        string                 `json:"scope,omitempty" validate:"required,list=deaccession_scope"`
	Description  string                 `json:"description,omitempty" validate:"required,text"`
	Reason       string                 `json:"reason,omitempty" validate:"omitempty,text"`
	Disposition  string                 `json:"disposition,omitempty" validate:"omitempty,text"`
	Notification *bool                  `json:"notification,omitempty" validate:"-"`
	Date         *Date                  `json:"date,omitempty"`
	Extents      []*Extent              `json:"extents,omitempty" validate:"omitempty,dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Deaccession) RecordType() string { return "deaccession" }

// An ExternalDocument points to a file that is kept elsewhere, such as a deed of gift.
type ExternalDocument struct {
	Type     TypeName[*ExternalDocument] `json:"jsonmodel_type" validate:"-"`
	Origin   Origin                      `json:"-" validate:"-"`
	Title    string                      `json:"title,omitempty" validate:"required,column=8704,utf8mb3"`
	Location string                      `json:"location,omitempty" validate:"required,column=8704,utf8mb3"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*ExternalDocument) RecordType() string { return "external_document" }

// A RightsStatement says what rights the repository has in the material.
type RightsStatement struct {
	Type TypeName[*RightsStatement] `json:"jsonmodel_type" validate:"-"`

	RightsType string `json:"rights_type,omitempty" validate:"required,list=rights_statement_rights_type"`
	OtherBasis string `json:"other_rights_basis,omitempty" validate:"list=rights_statement_other_rights_basis"`
	StartDate  string `json:"start_date,omitempty" validate:"-"`

	Notes []*RightsNote `json:"notes,omitempty" validate:"omitempty,dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*RightsStatement) RecordType() string { return "rights_statement" }

// A RightsNote is a note of a [RightsStatement].
type RightsNote struct {
	Type     TypeName[*RightsNote] `json:"jsonmodel_type" validate:"-"`
	NoteType string                `json:"type,omitempty" validate:"required,notelist=note_rights_statement_type"`
	Content  []string              `json:"content,omitempty" validate:"some_text,dive,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*RightsNote) RecordType() string { return "note_rights_statement" }
