package model

import "encoding/json"

// SoftwareAgent is the URI of the agent that stands for ArchivesSpace itself.
const SoftwareAgent = "/agents/software/1"

// An Event is something that was done about an accession, such as sending an agreement.
type Event struct {
	Type          TypeName[*Event] `json:"jsonmodel_type" validate:"-"`
	Header        `validate:"-"`
	EventType     string         `json:"event_type,omitempty" validate:"required,list=event_event_type"`
	Date          *Date          `json:"date,omitempty"`
	Outcome       string         `json:"outcome,omitempty" validate:"list=event_outcome"`
	OutcomeNote   string         `json:"outcome_note,omitempty" validate:"max=16384,utf8mb3"`
	LinkedAgents  []*EventAgent  `json:"linked_agents,omitempty" validate:"min=1,dive"`
	LinkedRecords []*EventRecord `json:"linked_records,omitempty" validate:"min=1,dive"`
}

// RecordType implements [Record].
func (*Event) RecordType() string { return "event" }

// An EventAgent says who acted in an [Event]. The agent is one that the installation has already.
type EventAgent struct {
	Role string `json:"role,omitempty" validate:"required,list=linked_agent_event_roles"`
	URI  string `json:"ref,omitempty" validate:"required"`
}

// An EventRecord says which accession an [Event] concerns.
type EventRecord struct {
	Accession Ref[Accession] `validate:"-"`
	Role      string         `json:"role" validate:"required,list=linked_event_archival_record_roles"`
}

type jsonEventRecord struct {
	Role string `json:"role,omitempty"`
	jsonRef
}

// MarshalJSON implements [json.Marshaler].
func (e *EventRecord) MarshalJSON() ([]byte, error) {
	return json.Marshal(jsonEventRecord{e.Role, jsonRef{e.Accession.uri()}})
}

// UnmarshalJSON implements [json.Unmarshaler].
func (e *EventRecord) UnmarshalJSON(data []byte) error {
	var link jsonEventRecord
	err := json.Unmarshal(data, &link)
	e.Role = link.Role
	e.Accession.setURI(link.URI)
	return err
}
