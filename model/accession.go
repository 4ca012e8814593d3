package model

// An Accession records the arrival of material.
type Accession struct {
	Type          TypeName[*Accession] `json:"jsonmodel_type" validate:"-"`
	Header        `validate:"-"`
	Title         string `json:"title,omitempty" validate:"max=8192,title_column"`
	ID0           string `json:"id_0,omitempty" validate:"required,identifier"`
	ID1           string `json:"id_1,omitempty" validate:"identifier"`
	ID2           string `json:"id_2,omitempty" validate:"identifier"`
	ID3           string `json:"id_3,omitempty" validate:"identifier"`
	AccessionDate string `json:"accession_date,omitempty"`
	Publish       *bool  `json:"publish,omitempty"`
	IsSlugAuto    bool   `json:"is_slug_auto"`

	AcquisitionType      string `json:"acquisition_type,omitempty" validate:"list=accession_acquisition_type"`
	ResourceType         string `json:"resource_type,omitempty" validate:"list=accession_resource_type"`
	Language             string `json:"language,omitempty" validate:"list=language_iso639_2"`
	Script               string `json:"script,omitempty" validate:"list=script_iso15924"`
	ContentDescription   string `json:"content_description,omitempty" validate:"text"`
	ConditionDescription string `json:"condition_description,omitempty" validate:"text"`
	Disposition          string `json:"disposition,omitempty" validate:"text"`
	Inventory            string `json:"inventory,omitempty" validate:"text"`
	Provenance           string `json:"provenance,omitempty" validate:"text"`
	RetentionRule        string `json:"retention_rule,omitempty" validate:"text"`
	GeneralNote          string `json:"general_note,omitempty" validate:"text"`

	// A flag is nil where the importer could not read it. It is then saved as false.
	RestrictionsApply      *bool  `json:"restrictions_apply,omitempty"`
	AccessRestrictions     *bool  `json:"access_restrictions,omitempty"`
	AccessRestrictionsNote string `json:"access_restrictions_note,omitempty" validate:"text"`
	UseRestrictions        *bool  `json:"use_restrictions,omitempty"`
	UseRestrictionsNote    string `json:"use_restrictions_note,omitempty" validate:"text"`

	Dates         []*Date         `json:"dates,omitempty" validate:"dive"`
	Extents       []*Extent       `json:"extents,omitempty" validate:"dive"`
	LangMaterials []*LangMaterial `json:"lang_materials,omitempty" validate:"dive"`
	Instances     []*Instance     `json:"instances,omitempty" validate:"dive"`
	ExternalIDs   []*ExternalID   `json:"external_ids,omitempty" validate:"dive"`
	LinkedAgents  []*LinkedAgent  `json:"linked_agents,omitempty" validate:"dive"`
	Subjects      []LinkedSubject `json:"subjects,omitempty" validate:"-"`

	Deaccessions         []*Deaccession        `json:"deaccessions,omitempty" validate:"dive"`
	ExternalDocuments    []*ExternalDocument   `json:"external_documents,omitempty" validate:"dive"`
	RightsStatements     []*RightsStatement    `json:"rights_statements,omitempty" validate:"dive"`
	CollectionManagement *CollectionManagement `json:"collection_management,omitempty"`
	UserDefined          *UserDefined          `json:"user_defined,omitempty"`
}

// UnknownAccessionDate is the date that ArchivesSpace gives an accession that has none.
const UnknownAccessionDate = "9999-12-31"

// NewAccession returns an accession with ArchivesSpace's defaults.
func NewAccession(origin Origin) *Accession {
	return &Accession{Header: Header{Origin: origin}, IsSlugAuto: true, AccessionDate: UnknownAccessionDate,
		RestrictionsApply: new(false), AccessRestrictions: new(false), UseRestrictions: new(false)}
}

// RecordType implements [Record].
func (*Accession) RecordType() string { return "accession" }
