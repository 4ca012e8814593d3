package model

// Description is what a resource and a component have in common.
type Description struct {
	Level      string `json:"level,omitempty" validate:"required,list=archival_record_level"`
	OtherLevel string `json:"other_level,omitempty" validate:"omitempty,varchar"`
	Publish    bool   `json:"publish" validate:"-"`
	IsSlugAuto bool   `json:"is_slug_auto" validate:"-"`

	Dates         []*Date         `json:"dates,omitempty" validate:"omitempty,dive"`
	Extents       []*Extent       `json:"extents,omitempty" validate:"omitempty,dive"`
	LangMaterials []*LangMaterial `json:"lang_materials,omitempty" validate:"omitempty,dive"`
	Notes         Notes           `json:"notes,omitempty" validate:"omitempty,dive"`
	Instances     []*Instance     `json:"instances,omitempty" validate:"omitempty,dive"`
	ExternalIDs   []*ExternalID   `json:"external_ids,omitempty" validate:"omitempty,dive"`
	LinkedAgents  []*LinkedAgent  `json:"linked_agents,omitempty" validate:"omitempty,dive"`
	Subjects      []LinkedSubject `json:"subjects,omitempty" validate:"-"`

	RepositoryProcessingNote string `json:"repository_processing_note,omitempty" validate:"omitempty,text"`

	CurrentARK   string   `json:"import_current_ark,omitempty" validate:"-"`
	PreviousARKs []string `json:"import_previous_arks,omitempty" validate:"-"`
}

// A Resource is a collection: the top of a finding aid.
type Resource struct {
	Type   TypeName[*Resource] `json:"jsonmodel_type" validate:"-"`
	Header `validate:"-"`
	Title  string `json:"title,omitempty" validate:"required,max=16384,title_column"`
	ID0    string `json:"id_0,omitempty" validate:"required,identifier"`
	ID1    string `json:"id_1,omitempty" validate:"omitempty,identifier"`
	ID2    string `json:"id_2,omitempty" validate:"omitempty,identifier"`
	ID3    string `json:"id_3,omitempty" validate:"omitempty,identifier"`
	Description
	Restrictions bool `json:"restrictions"`

	EADID                 string `json:"ead_id,omitempty" validate:"varchar"`
	EADLocation           string `json:"ead_location,omitempty" validate:"varchar"`
	FindingAidTitle       string `json:"finding_aid_title,omitempty" validate:"text"`
	FindingAidSubtitle    string `json:"finding_aid_subtitle,omitempty" validate:"text"`
	FindingAidFilingTitle string `json:"finding_aid_filing_title,omitempty" validate:"text"`
	FindingAidDate        string `json:"finding_aid_date,omitempty" validate:"varchar"`
	FindingAidAuthor      string `json:"finding_aid_author,omitempty" validate:"text"`

	FindingAidDescriptionRules string `json:"finding_aid_description_rules,omitempty" validate:"list=resource_finding_aid_description_rules"`

	FindingAidLanguage     string `json:"finding_aid_language,omitempty" validate:"required,list=language_iso639_2"`
	FindingAidScript       string `json:"finding_aid_script,omitempty" validate:"required,list=script_iso15924"`
	FindingAidLanguageNote string `json:"finding_aid_language_note,omitempty" validate:"max=65000,column=255,utf8mb3"`

	FindingAidSponsor           string `json:"finding_aid_sponsor,omitempty" validate:"text"`
	FindingAidEditionStatement  string `json:"finding_aid_edition_statement,omitempty" validate:"text"`
	FindingAidSeriesStatement   string `json:"finding_aid_series_statement,omitempty" validate:"text"`
	FindingAidStatus            string `json:"finding_aid_status,omitempty" validate:"list=resource_finding_aid_status"`
	IsFindingAidStatusPublished bool   `json:"is_finding_aid_status_published"`
	FindingAidNote              string `json:"finding_aid_note,omitempty" validate:"text"`

	RevisionStatements []*RevisionStatement `json:"revision_statements,omitempty" validate:"dive"`
	Deaccessions       []*Deaccession       `json:"deaccessions,omitempty" validate:"omitempty,dive"`
	RelatedAccessions  []Ref[Accession]     `json:"related_accessions,omitempty" validate:"-"`
}

// NewResource returns a resource with ArchivesSpace's defaults.
func NewResource(origin Origin) *Resource {
	r := &Resource{Header: Header{Origin: origin}, IsFindingAidStatusPublished: true}
	r.IsSlugAuto = true
	return r
}

// RecordType implements [Record].
func (*Resource) RecordType() string { return "resource" }

// A Component is a part of a resource at any level. ArchivesSpace calls it an archival object.
type Component struct {
	Type        TypeName[*Component] `json:"jsonmodel_type" validate:"-"`
	Header      `validate:"-"`
	Title       string `json:"title,omitempty" validate:"omitempty,max=8192,title_column"`
	RefID       string `json:"ref_id,omitempty" validate:"omitempty,max=255,ref_id"`
	ComponentID string `json:"component_id,omitempty" validate:"omitempty,varchar"`
	Description
	Position          *int           `json:"position,omitempty" validate:"-"`
	RestrictionsApply bool           `json:"restrictions_apply" validate:"-"`
	Resource          Ref[Resource]  `json:"resource,omitzero" validate:"-"`
	Parent            Ref[Component] `json:"parent,omitzero" validate:"-"`
}

// NewComponent returns a component with ArchivesSpace's defaults.
func NewComponent(origin Origin) *Component {
	return &Component{Header: Header{Origin: origin}, Description: Description{IsSlugAuto: true}}
}

// RecordType implements [Record].
func (*Component) RecordType() string { return "archival_object" }

// A RevisionStatement notes a change to the finding aid.
type RevisionStatement struct {
	Type        TypeName[*RevisionStatement] `json:"jsonmodel_type" validate:"-"`
	Origin      Origin                       `json:"-" validate:"-"`
	Publish     bool                         `json:"publish"`
	Date        string                       `json:"date,omitempty" validate:"required,varchar"`
	Description string                       `json:"description,omitempty" validate:"required,text"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*RevisionStatement) RecordType() string { return "revision_statement" }
