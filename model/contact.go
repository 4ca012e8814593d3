package model

// An AgentContact says how to reach an agent.
type AgentContact struct {
	Type TypeName[*AgentContact] `json:"jsonmodel_type" validate:"-"`

	Name             string       `json:"name,omitempty" validate:"required,text"`
	Salutation       string       `json:"salutation,omitempty" validate:"omitempty,list=agent_contact_salutation"`
	Address1         string       `json:"address_1,omitempty" validate:"omitempty,text"`
	Address2         string       `json:"address_2,omitempty" validate:"omitempty,text"`
	Address3         string       `json:"address_3,omitempty" validate:"omitempty,text"`
	City             string       `json:"city,omitempty" validate:"omitempty,text"`
	Region           string       `json:"region,omitempty" validate:"omitempty,text"`
	Country          string       `json:"country,omitempty" validate:"omitempty,text"`
	PostCode         string       `json:"post_code,omitempty" validate:"omitempty,text"`
	Email            string       `json:"email,omitempty" validate:"omitempty,text"`
	EmailSignature   string       `json:"email_signature,omitempty" validate:"omitempty,text"`
	Telephones       []*Telephone `json:"telephones,omitempty" validate:"omitempty,dive"`
	IsRepresentative bool         `json:"is_representative" validate:"-"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*AgentContact) RecordType() string { return "agent_contact" }

// A Telephone is one number of an [AgentContact].
type Telephone struct {
	Type       TypeName[*Telephone] `json:"jsonmodel_type" validate:"-"`
	Number     string               `json:"number,omitempty" validate:"omitempty,text"`
	Ext        string               `json:"ext,omitempty" validate:"omitempty,text"`
	NumberType string               `json:"number_type,omitempty" validate:"omitempty,list=telephone_number_type"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*Telephone) RecordType() string { return "telephone" }
