package model

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"reflect"
	"slices"
	"strconv"
)

// A Batch is the records that one input becomes. Components that share a parent stand in their order in the tree.
type Batch struct {
	Records []Record
}

// Each yields the batch's records of one type.
func Each[T Record](b *Batch) iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, record := range b.Records {
			if r, ok := record.(T); ok && !yield(r) {
				return
			}
		}
	}
}

// recordTypes has an empty record of each type that [ReadJSON] reads.
var recordTypes = []Record{
	new(Resource), new(Component), new(Accession), new(TopContainer), new(DigitalObject), new(Subject),
	new(DigitalObjectComponent), new(Location), new(Event), new(LooseCollectionManagement), new(LooseTelephone),
	&Agent{Type: AgentPerson}, &Agent{Type: AgentFamily}, &Agent{Type: AgentCorporateEntity},
}

func uriBase(recordType string) string {
	switch recordType {
	case "subject":
		return "/subjects"
	case "location":
		return "/locations"
	case "telephone":
		return "/telephone"
	case "collection_management":
		return "/repositories/import/collection_management"
	case AgentPerson:
		return "/agents/people"
	case AgentFamily:
		return "/agents/families"
	case AgentCorporateEntity:
		return "/agents/corporate_entities"
	}
	return "/repositories/import/" + recordType + "s"
}

// WriteJSON numbers the records' URIs, and writes the array that an ArchivesSpace converter makes, one record a line.
func (b *Batch) WriteJSON(w io.Writer) error {
	counts := map[string]int{}
	for _, record := range b.Records {
		counts[record.RecordType()]++
		record.Identity().URI = uriBase(record.RecordType()) + "/import_" + strconv.Itoa(counts[record.RecordType()])
	}
	out := bufio.NewWriterSize(w, 64<<10) // keeps the first error for Flush
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	_, _ = out.WriteString("[\n")
	for i, record := range b.Records {
		if i > 0 {
			_ = out.WriteByte(',')
		}
		if err := encoder.Encode(record); err != nil {
			return err
		}
	}
	_, _ = out.WriteString("]\n")
	return out.Flush()
}

// ReadJSON reads what [Batch.WriteJSON] wrote.
func ReadJSON(r io.Reader) (*Batch, error) {
	decoder := json.NewDecoder(r)
	if first, err := decoder.Token(); err != nil || first != json.Delim('[') {
		return nil, errors.New("it is not a JSON array of records")
	}
	batch, byURI := &Batch{}, map[string]Record{}
	for decoder.More() {
		var raw json.RawMessage
		if err := decoder.Decode(&raw); err != nil {
			return nil, fmt.Errorf("record %d: %w", len(batch.Records)+1, err)
		}
		record, err := unmarshalOneOf(raw, recordTypes)
		if err != nil {
			return nil, fmt.Errorf("record %d: %w", len(batch.Records)+1, err)
		}
		batch.Records = append(batch.Records, record)
		byURI[record.Identity().URI] = record
	}
	if _, err := decoder.Token(); err != nil {
		return nil, fmt.Errorf("the array of records is cut short: %w", err)
	}
	for i, record := range batch.Records {
		if err := resolveRefs(reflect.ValueOf(record), byURI); err != nil {
			return nil, fmt.Errorf("record %d: %w", i+1, err)
		}
	}
	return batch, nil
}

func resolveRefs(v reflect.Value, byURI map[string]Record) (err error) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return resolveRefs(v.Elem(), byURI)
	case reflect.Slice:
		for i := 0; i < v.Len() && err == nil; i++ {
			if item := v.Index(i); item.Kind() == reflect.Pointer && item.IsNil() {
				return errors.New("a list holds null")
			}
			err = resolveRefs(v.Index(i), byURI)
		}
	case reflect.Struct:
		if ref, ok := v.Addr().Interface().(interface{ resolve(map[string]Record) error }); ok {
			return ref.resolve(byURI)
		}
		for i := 0; i < v.NumField() && err == nil; i++ {
			err = resolveRefs(v.Field(i), byURI)
		}
	}
	return err
}

// unmarshalOneOf decodes data as whichever of the candidates' types its "jsonmodel_type" names.
func unmarshalOneOf[T typed](data []byte, candidates []T) (value T, err error) {
	var header struct {
		Type string `json:"jsonmodel_type"`
	}
	if err := json.Unmarshal(data, &header); err != nil {
		return value, err
	}
	i := slices.IndexFunc(candidates, func(c T) bool { return c.RecordType() == header.Type })
	if i < 0 {
		return value, fmt.Errorf("the jsonmodel_type %q is not known here", header.Type)
	}
	value = reflect.New(reflect.TypeOf(candidates[i]).Elem()).Interface().(T)
	return value, json.Unmarshal(data, value)
}

func unmarshalEach[T typed](data []byte, candidates ...T) ([]T, error) {
	var items []json.RawMessage
	if err := json.Unmarshal(data, &items); err != nil {
		return nil, err
	}
	values := make([]T, len(items))
	for i, item := range items {
		var err error
		if values[i], err = unmarshalOneOf(item, candidates); err != nil {
			return nil, err
		}
	}
	return values, nil
}
