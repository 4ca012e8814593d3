package model

// A Note is one of the note types of this package.
type Note interface {
	RecordType() string
	// Common returns the fields that all notes have.
	Common() *NoteHeader
}

// Notes is a list of notes of any types.
type Notes []Note

// UnmarshalJSON implements [json.Unmarshaler].
func (n *Notes) UnmarshalJSON(data []byte) (err error) {
	*n, err = unmarshalEach[Note](data, new(MultipartNote), new(SinglepartNote), new(BibliographyNote), new(IndexNote),
		new(DigitalObjectNote), new(BioghistNote))
	return err
}

// NoteHeader is embedded in every [Note].
type NoteHeader struct {
	Origin       Origin `json:"-" validate:"-"`
	Publish      bool   `json:"publish" validate:"-"`
	Label        string `json:"label,omitempty" validate:"omitempty,max=65000"`
	PersistentID string `json:"persistent_id,omitempty" validate:"omitempty,varchar"`
}

// Common implements [Note].
func (h *NoteHeader) Common() *NoteHeader { return h }

// A MultipartNote is a run of texts and lists, such as a scope and content note.
type MultipartNote struct {
	Type TypeName[*MultipartNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	NoteType string   `json:"type,omitempty" validate:"required,notelist=note_multipart_type"`
	Subnotes Subnotes `json:"subnotes,omitempty" validate:"some_subnote,dive"`

	Restriction *RightsRestriction `json:"rights_restriction,omitempty"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*MultipartNote) RecordType() string { return "note_multipart" }

// A SinglepartNote is plain text, such as an abstract.
type SinglepartNote struct {
	Type TypeName[*SinglepartNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	NoteType string   `json:"type,omitempty" validate:"required,notelist=note_singlepart_type"`
	Content  []string `json:"content,omitempty" validate:"some_text,dive,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*SinglepartNote) RecordType() string { return "note_singlepart" }

// A LangMaterialNote describes the languages of the material in words.
type LangMaterialNote struct {
	Type TypeName[*LangMaterialNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	NoteType string   `json:"type,omitempty" validate:"required,notelist=note_langmaterial_type"`
	Content  []string `json:"content,omitempty" validate:"some_text,dive,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*LangMaterialNote) RecordType() string { return "note_langmaterial" }

// A DigitalObjectNote describes a digital object.
type DigitalObjectNote struct {
	Type TypeName[*DigitalObjectNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	NoteType string   `json:"type,omitempty" validate:"required,notelist=note_digital_object_type"`
	Content  []string `json:"content,omitempty" validate:"some_text,dive,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*DigitalObjectNote) RecordType() string { return "note_digital_object" }

// A BioghistNote is the biography or history of an agent.
type BioghistNote struct {
	Type TypeName[*BioghistNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	Subnotes Subnotes `json:"subnotes,omitempty" validate:"omitempty,dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*BioghistNote) RecordType() string { return "note_bioghist" }

// A BibliographyNote lists publications.
type BibliographyNote struct {
	Type TypeName[*BibliographyNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	Content []string `json:"content,omitempty" validate:"dive,max=65000"`
	Items   []string `json:"items,omitempty" validate:"dive,max=65000"`

	NoteType string `json:"type,omitempty" validate:"-"` // "bibliography", where an importer says so
}

// RecordType returns ArchivesSpace's name for the type.
func (*BibliographyNote) RecordType() string { return "note_bibliography" }

// An IndexNote lists terms, with the places that they refer to.
type IndexNote struct {
	Type TypeName[*IndexNote] `json:"jsonmodel_type" validate:"-"`
	NoteHeader
	Content []string     `json:"content,omitempty" validate:"dive,max=65000"`
	Items   []*IndexItem `json:"items,omitempty" validate:"dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*IndexNote) RecordType() string { return "note_index" }

// An IndexItem is one term of an index.
type IndexItem struct {
	Type          TypeName[*IndexItem] `json:"jsonmodel_type" validate:"-"`
	Origin        Origin               `json:"-" validate:"-"`
	ItemType      string               `json:"type,omitempty" validate:"required,notelist=note_index_item_type"`
	Value         string               `json:"value,omitempty" validate:"required,max=65000"`
	Reference     string               `json:"reference,omitempty" validate:"omitempty,max=65000"`
	ReferenceText string               `json:"reference_text,omitempty" validate:"omitempty,max=65000"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*IndexItem) RecordType() string { return "note_index_item" }
