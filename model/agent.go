package model

import "encoding/json"

// The record types of agents.
const (
	AgentPerson          = "agent_person"
	AgentFamily          = "agent_family"
	AgentCorporateEntity = "agent_corporate_entity"
)

// An Agent is a person, a family or a corporate body.
type Agent struct {
	Type       string `json:"jsonmodel_type" validate:"-"` // one of the Agent constants
	Header     `validate:"-"`
	AgentType  string `json:"agent_type,omitempty" validate:"-"` // the same again
	Publish    *bool  `json:"publish,omitempty" validate:"-"`
	IsSlugAuto bool   `json:"is_slug_auto" validate:"-"`
	Names      Names  `json:"names,omitempty" validate:"dive"`

	DatesOfExistence []*StructuredDate `json:"dates_of_existence,omitempty" validate:"omitempty,dive"`
	Contacts         []*AgentContact   `json:"agent_contacts,omitempty" validate:"omitempty,dive"`
	Notes            Notes             `json:"notes,omitempty" validate:"omitempty,dive"`
	ExternalIDs      []*ExternalID     `json:"external_ids,omitempty" validate:"omitempty,dive"`
}

// NewAgent returns an agent with ArchivesSpace's defaults.
func NewAgent(origin Origin, agentType string) *Agent {
	return &Agent{Type: agentType, Header: Header{Origin: origin}, AgentType: agentType, IsSlugAuto: true}
}

// RecordType implements [Record].
func (a *Agent) RecordType() string { return a.Type }

// A Name is a [*PersonName], [*FamilyName] or [*CorporateName].
type Name interface {
	RecordType() string
	// Common returns the fields that all names have.
	Common() *NameHeader
	// Primary returns the part of the name that is always there.
	Primary() string
}

// Names is a list of names of any types.
type Names []Name

// UnmarshalJSON implements [json.Unmarshaler].
func (n *Names) UnmarshalJSON(data []byte) (err error) {
	*n, err = unmarshalEach[Name](data, new(PersonName), new(FamilyName), new(CorporateName))
	return err
}

// NameHeader is embedded in every [Name].
type NameHeader struct {
	AuthorityID          string `json:"authority_id,omitempty" validate:"omitempty,varchar"`
	Source               string `json:"source,omitempty" validate:"omitempty,list=name_source"`
	Rules                string `json:"rules,omitempty" validate:"omitempty,list=name_rule"`
	Dates                string `json:"dates,omitempty" validate:"omitempty,varchar"`
	Qualifier            string `json:"qualifier,omitempty" validate:"omitempty,varchar"`
	SortName             string `json:"sort_name,omitempty" validate:"omitempty,max=255"`
	Authorized           bool   `json:"authorized" validate:"-"`
	IsDisplayName        bool   `json:"is_display_name" validate:"-"`
	SortNameAutoGenerate bool   `json:"sort_name_auto_generate" validate:"-"`

	UseDates []*StructuredDate `json:"use_dates,omitempty" validate:"omitempty,dive"`
}

// Common implements [Name].
func (h *NameHeader) Common() *NameHeader { return h }

// A PersonName is a name of a person.
type PersonName struct {
	Type TypeName[*PersonName] `json:"jsonmodel_type" validate:"-"`
	NameHeader
	PrimaryName string `json:"primary_name,omitempty" validate:"required,varchar"`
	NameOrder   string `json:"name_order,omitempty" validate:"required,list=name_person_name_order"`
	RestOfName  string `json:"rest_of_name,omitempty" validate:"omitempty,text"`
	Prefix      string `json:"prefix,omitempty" validate:"omitempty,text"`
	Suffix      string `json:"suffix,omitempty" validate:"omitempty,text"`
	Title       string `json:"title,omitempty" validate:"omitempty,max=16384,column=8704,utf8mb3"`
	Number      string `json:"number,omitempty" validate:"omitempty,varchar"`
	FullerForm  string `json:"fuller_form,omitempty" validate:"omitempty,text"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*PersonName) RecordType() string { return "name_person" }

// Primary implements [Name].
func (n *PersonName) Primary() string { return n.PrimaryName }

// A FamilyName is a name of a family.
type FamilyName struct {
	Type TypeName[*FamilyName] `json:"jsonmodel_type" validate:"-"`
	NameHeader
	FamilyName string `json:"family_name,omitempty" validate:"required,text"`
	Prefix     string `json:"prefix,omitempty" validate:"omitempty,text"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*FamilyName) RecordType() string { return "name_family" }

// Primary implements [Name].
func (n *FamilyName) Primary() string { return n.FamilyName }

// A CorporateName is a name of a corporate body.
type CorporateName struct {
	Type TypeName[*CorporateName] `json:"jsonmodel_type" validate:"-"`
	NameHeader
	PrimaryName       string `json:"primary_name,omitempty" validate:"required,text"`
	SubordinateName1  string `json:"subordinate_name_1,omitempty" validate:"omitempty,text"`
	SubordinateName2  string `json:"subordinate_name_2,omitempty" validate:"omitempty,text"`
	Number            string `json:"number,omitempty" validate:"omitempty,varchar"`
	ConferenceMeeting bool   `json:"conference_meeting" validate:"-"`
	Jurisdiction      bool   `json:"jurisdiction" validate:"-"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*CorporateName) RecordType() string { return "name_corporate_entity" }

// Primary implements [Name].
func (n *CorporateName) Primary() string { return n.PrimaryName }

// A StructuredDate is a date in an agent's life: either a single one or a range.
type StructuredDate struct {
	Type TypeName[*StructuredDate] `json:"jsonmodel_type" validate:"-"`

	Label    string      `json:"date_label,omitempty" validate:"required,list=date_label"`
	DateType string      `json:"date_type_structured,omitempty" validate:"required,list=date_type_structured"`
	Single   *SingleDate `json:"structured_date_single,omitempty"`
	Range    *DateRange  `json:"structured_date_range,omitempty"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*StructuredDate) RecordType() string { return "structured_date_label" }

// A SingleDate is the value of a [StructuredDate] that is no range.
type SingleDate struct {
	Role       string `json:"date_role,omitempty" validate:"required,list=date_role"`
	Expression string `json:"date_expression,omitempty" validate:"omitempty,varchar"`
}

// A DateRange is the value of a [StructuredDate] that has a begin and an end.
type DateRange struct {
	Begin string `json:"begin_date_standardized,omitempty" validate:"omitempty,varchar"`
	End   string `json:"end_date_standardized,omitempty" validate:"omitempty,varchar"`
}

// A LinkedAgent says what an agent has to do with a record.
type LinkedAgent struct {
	Origin  Origin     `json:"-" validate:"-"`
	Agent   Ref[Agent] `json:"-" validate:"-"`
	Role    string     `json:"role,omitempty" validate:"required,list=linked_agent_role"`
	Relator string     `json:"relator,omitempty" validate:"omitempty,list=linked_agent_archival_record_relators"`
	Terms   []*Term    `json:"terms,omitempty" validate:"omitempty,dive"`
}

type linkedAgentFields LinkedAgent

type jsonLinkedAgent struct {
	jsonRef
	*linkedAgentFields
}

// MarshalJSON implements [json.Marshaler].
func (l *LinkedAgent) MarshalJSON() ([]byte, error) {
	return json.Marshal(jsonLinkedAgent{jsonRef{l.Agent.uri()}, (*linkedAgentFields)(l)})
}

// UnmarshalJSON implements [json.Unmarshaler].
func (l *LinkedAgent) UnmarshalJSON(data []byte) error {
	link := jsonLinkedAgent{linkedAgentFields: (*linkedAgentFields)(l)}
	err := json.Unmarshal(data, &link)
	l.Agent.setURI(link.URI)
	return err
}
