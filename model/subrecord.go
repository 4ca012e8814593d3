package model

// An Extent says how much material there is.
type Extent struct {
	Type             TypeName[*Extent] `json:"jsonmodel_type" validate:"-"`
	Origin           Origin            `json:"-" validate:"-"`
	Number           string            `json:"number,omitempty" validate:"required,varchar"`
	ExtentType       string            `json:"extent_type,omitempty" validate:"required,list=extent_extent_type"`
	Portion          string            `json:"portion,omitempty" validate:"required,list=extent_portion"`
	ContainerSummary string            `json:"container_summary,omitempty" validate:"omitempty,text"`
	PhysicalDetails  string            `json:"physical_details,omitempty" validate:"omitempty,text"`
	Dimensions       string            `json:"dimensions,omitempty" validate:"omitempty,varchar"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Extent) RecordType() string { return "extent" }

// An ExternalID is a record's identifier in another system.
type ExternalID struct {
	Type       TypeName[*ExternalID] `json:"jsonmodel_type" validate:"-"`
	Origin     Origin                `json:"-" validate:"-"`
	Source     string                `json:"source,omitempty" validate:"required,varchar"`
	ExternalID string                `json:"external_id,omitempty" validate:"required,varchar"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*ExternalID) RecordType() string { return "external_id" }

// A LangMaterial names a language of the material, or holds a note on its languages.
type LangMaterial struct {
	Type              TypeName[*LangMaterial] `json:"jsonmodel_type" validate:"-"`
	Origin            Origin                  `json:"-" validate:"-"`
	LanguageAndScript *LanguageAndScript      `json:"language_and_script,omitempty"`
	Notes             []*LangMaterialNote     `json:"notes,omitempty" validate:"omitempty,dive"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*LangMaterial) RecordType() string { return "lang_material" }

// LanguageAndScript holds an ISO 639-2 and an ISO 15924 code.
type LanguageAndScript struct {
	Type     TypeName[*LanguageAndScript] `json:"jsonmodel_type" validate:"-"`
	Language string                       `json:"language,omitempty" validate:"required,list=language_iso639_2"`
	Script   string                       `json:"script,omitempty" validate:"omitempty,list=script_iso15924"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*LanguageAndScript) RecordType() string { return "language_and_script" }
