package model

// Vocabulary is the URI of the one vocabulary that an installation has.
const Vocabulary = "/vocabularies/1"

// A Subject is a heading of one or more terms.
type Subject struct {
	Type       TypeName[*Subject] `json:"jsonmodel_type" validate:"-"`
	Header     `validate:"-"`
	Publish    bool    `json:"publish" validate:"-"`
	IsSlugAuto bool    `json:"is_slug_auto" validate:"-"`
	Source     string  `json:"source,omitempty" validate:"required,list=subject_source"`
	Vocabulary string  `json:"vocabulary,omitempty" validate:"required"`
	Terms      []*Term `json:"terms,omitempty" validate:"min=1,dive"`

	ScopeNote   string        `json:"scope_note,omitempty" validate:"omitempty,bytes=65535,utf8mb3"`
	ExternalIDs []*ExternalID `json:"external_ids,omitempty" validate:"omitempty,dive"`
}

// NewSubject returns a subject with ArchivesSpace's defaults.
func NewSubject(origin Origin) *Subject {
	return &Subject{Header: Header{Origin: origin}, Publish: true, IsSlugAuto: true, Vocabulary: Vocabulary}
}

// RecordType implements [Record].
func (*Subject) RecordType() string { return "subject" }

// A Term is a subject heading or a subdivision of one.
type Term struct {
	Term       string `json:"term,omitempty" validate:"required,varchar"`
	TermType   string `json:"term_type,omitempty" validate:"required,list=subject_term_type"`
	Vocabulary string `json:"vocabulary,omitempty" validate:"required"`
}

// A LinkedSubject is one use of a subject.
type LinkedSubject struct {
	Ref[Subject]
	Origin Origin
}
