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
	Type string `json:"jsonmodel_type" validate:"-"` // one of the Agent constants
	Header
	AgentType  string `json:"agent_type,omitempty" validate:"-"` // the same again
	Publish    *bool  `json:"publish,omitempty" validate:"-"`
	IsSlugAuto bool   `json:"is_slug_auto" validate:"-"`
	Names      Names  `json:"names,omitempty" validate:"dive"`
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
	Authorized           bool   `json:"authorized" validate:"-"`
	IsDisplayName        bool   `json:"is_display_name" validate:"-"`
	SortNameAutoGenerate bool   `json:"sort_name_auto_generate" validate:"-"`
}

// Common implements [Name].
func (h *NameHeader) Common() *NameHeader { return h }

// A PersonName is a name of a person.
type PersonName struct {
	Type TypeName[*PersonName] `json:"jsonmodel_type" validate:"-"`
	NameHeader
	PrimaryName string `json:"primary_name,omitempty" validate:"required,varchar"`
	NameOrder   string `json:"name_order,omitempty" validate:"required,list=name_person_name_order"`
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
	ConferenceMeeting bool   `json:"conference_meeting" validate:"-"`
	Jurisdiction      bool   `json:"jurisdiction" validate:"-"`
}

// RecordType returns ArchivesSpace's name for the type.
func (*CorporateName) RecordType() string { return "name_corporate_entity" }

// Primary implements [Name].
func (n *CorporateName) Primary() string { return n.PrimaryName }

// A LinkedAgent says what an agent has to do with a record.
type LinkedAgent struct {
	Origin  Origin     `json:"-" validate:"-"`
	Agent   Ref[Agent] `json:"-" validate:"-"`
	Role    string     `json:"role,omitempty" validate:"required,list=linked_agent_role"`
	Relator string     `json:"relator,omitempty" validate:"omitempty,list=linked_agent_archival_record_relators"`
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
