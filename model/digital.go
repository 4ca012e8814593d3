package model

// ObjectDescription is what a digital object and a component of one have in common, beyond what EAD can give them.
type ObjectDescription struct {
	Dates         []*Date         `json:"dates,omitempty" validate:"omitempty,dive"`
	LangMaterials []*LangMaterial `json:"lang_materials,omitempty" validate:"omitempty,dive"`
	ExternalIDs   []*ExternalID   `json:"external_ids,omitempty" validate:"omitempty,dive"`
	LinkedAgents  []*LinkedAgent  `json:"linked_agents,omitempty" validate:"omitempty,dive"`
	Subjects      []LinkedSubject `json:"subjects,omitempty" validate:"-"`
}

// A DigitalObjectComponent is a part of a digital object at any level, such as a page.
type DigitalObjectComponent struct {
	Type         TypeName[*DigitalObjectComponent] `json:"jsonmodel_type" validate:"-"`
	Header       `validate:"-"`
	ComponentID  string         `json:"component_id,omitempty" validate:"omitempty,varchar"`
	Title        string         `json:"title,omitempty" validate:"omitempty,max=16384,title_column"`
	Label        string         `json:"label,omitempty" validate:"omitempty,varchar"`
	Position     *int           `json:"position,omitempty" validate:"-"`
	Publish      bool           `json:"publish" validate:"-"`
	FileVersions []*FileVersion `json:"file_versions,omitempty" validate:"omitempty,dive"`
	Notes        Notes          `json:"notes,omitempty" validate:"omitempty,dive"`
	ObjectDescription
	DigitalObject Ref[DigitalObject]          `json:"digital_object,omitzero" validate:"-"`
	Parent        Ref[DigitalObjectComponent] `json:"parent,omitzero" validate:"-"`
}

// RecordType implements [Record].
func (*DigitalObjectComponent) RecordType() string { return "digital_object_component" }
