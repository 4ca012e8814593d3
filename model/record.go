// Package model holds ArchivesSpace 4.2.1's records as structs, with the JSON that its importers make and the rules
// that it validates them by.
//
// An empty string stands for a missing value, as it does for ArchivesSpace.
package model

import (
	"encoding/json"
	"fmt"
)

// Target is the release of ArchivesSpace that these records and rules follow.
const Target = "ArchivesSpace 4.2.1"

// Origin says where in its input a record or a part of one came from. For EAD it is the index of a node of the
// document, which gives the span; for a sheet it is a row. Zero means unknown.
type Origin int32

// A Record is stored under a URI of its own. Everything else is part of one.
type Record interface {
	// RecordType returns ArchivesSpace's name for the type, such as "archival_object".
	RecordType() string
	// Identity returns the fields that all records have.
	Identity() *Header
}

// Header is embedded in every [Record].
type Header struct {
	Origin Origin `json:"-" validate:"-"`
	// URI is a temporary address by which the records of one batch link to each other in JSON.
	// [Batch.WriteJSON] fills it in.
	URI string `json:"uri" validate:"-"`
}

// Identity implements [Record].
func (h *Header) Identity() *Header { return h }

// A Ref links to another record. In JSON it is {"ref": uri}.
type Ref[T any] struct{ To *T }

type jsonRef struct {
	URI string `json:"ref,omitempty"`
}

func (r Ref[T]) uri() string {
	if r.To == nil {
		return ""
	}
	return any(r.To).(Record).Identity().URI
}

// setURI points r at a stand-in that has only its URI. [ReadJSON] then puts the record in its place.
func (r *Ref[T]) setURI(uri string) {
	if r.To = nil; uri == "" {
		return
	}
	r.To = new(T)
	any(r.To).(Record).Identity().URI = uri
}

// MarshalJSON implements [json.Marshaler].
func (r Ref[T]) MarshalJSON() ([]byte, error) { return json.Marshal(jsonRef{r.uri()}) }

// UnmarshalJSON implements [json.Unmarshaler].
func (r *Ref[T]) UnmarshalJSON(data []byte) error {
	var ref jsonRef
	if err := json.Unmarshal(data, &ref); err != nil {
		return err
	}
	r.setURI(ref.URI)
	return nil
}

func (r *Ref[T]) resolve(byURI map[string]Record) error {
	if r.To == nil {
		return nil
	}
	target, ok := any(byURI[r.uri()]).(*T)
	if !ok {
		return fmt.Errorf("a link points to %q, and no record of the right type has that URI", r.uri())
	}
	r.To = target
	return nil
}

type typed interface{ RecordType() string }

// A TypeName takes no memory, and writes T's record type as the "jsonmodel_type" of its JSON.
type TypeName[T typed] struct{}

// MarshalText implements [encoding.TextMarshaler].
func (TypeName[T]) MarshalText() ([]byte, error) {
	var zero T
	return []byte(zero.RecordType()), nil
}

// UnmarshalText accepts any name, since the struct that holds it has been chosen already.
func (*TypeName[T]) UnmarshalText([]byte) error { return nil }
