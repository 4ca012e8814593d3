package mapping

import (
	"bytes"
	"encoding/json"
	"io"
	"reflect"
	"slices"
	"strings"
)

// WriteJSON writes the converter's JSON, with the empty values that it leaves in records that fail validation.
func (r *Result) WriteJSON(w io.Writer) error {
	if len(r.blanks) == 0 {
		return r.Batch.WriteJSON(w)
	}
	var written bytes.Buffer
	if err := r.Batch.WriteJSON(&written); err != nil {
		return err
	}
	lines := bytes.Split(written.Bytes(), []byte("\n")) // the opening bracket, and then one for each record
	for i, record := range r.Records {
		if blanks := r.blanks[record]; blanks != nil {
			comma, object := lines[i+1][:min(i, 1)], lines[i+1][min(i, 1):]
			object, err := jsonOfBlanks(blanks).restore(reflect.ValueOf(record), object)
			if err != nil {
				return err
			}
			lines[i+1] = slices.Concat(comma, object)
		}
	}
	_, err := w.Write(bytes.Join(lines, []byte("\n")))
	return err
}

// blankJSON holds the JSON that the importer has for each blank field or item.
type blankJSON map[*string]string

func jsonOfBlanks(blanks []blank) blankJSON {
	byField := blankJSON{}
	for _, b := range blanks {
		if b.list != nil {
			byField[&(*b.list)[b.index]] = `{}`
		} else {
			byField[b.field] = `""`
		}
	}
	return byField
}

// restore puts the blanks inside a value into its JSON, which is nil if the value was left out.
func (b blankJSON) restore(value reflect.Value, encoded []byte) ([]byte, error) {
	switch kind := value.Kind(); {
	case kind == reflect.Pointer, kind == reflect.Interface:
		return b.restore(value.Elem(), encoded)
	case kind == reflect.String && value.Len() == 0:
		if field, _ := value.Addr().Interface().(*string); b[field] != "" {
			return []byte(b[field]), nil
		}
	case kind == reflect.Slice && encoded != nil:
		return b.restoreItems(value, encoded)
	case kind == reflect.Struct && bytes.HasPrefix(encoded, []byte("{")):
		return b.restoreFields(value, encoded)
	}
	return encoded, nil
}

func (b blankJSON) restoreItems(list reflect.Value, encoded []byte) (_ []byte, err error) {
	var items []json.RawMessage
	if err := json.Unmarshal(encoded, &items); err != nil {
		return nil, err
	}
	restored := make([][]byte, len(items))
	for i, item := range items {
		if restored[i], err = b.restore(list.Index(i), item); err != nil {
			return nil, err
		}
	}
	return enclose("[", restored, "]"), nil
}

func (b blankJSON) restoreFields(part reflect.Value, encoded []byte) ([]byte, error) {
	var written map[string]json.RawMessage
	if err := json.Unmarshal(encoded, &written); err != nil {
		return nil, err
	}
	member := func(key string, value []byte) []byte { return append([]byte(`"`+key+`":`), value...) }
	var members [][]byte
	for _, field := range reflect.VisibleFields(part.Type()) {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if key == "" || key == "-" {
			continue
		}
		value, err := b.restore(part.FieldByIndex(field.Index), written[key])
		if err != nil {
			return nil, err
		}
		if delete(written, key); value != nil {
			members = append(members, member(key, value))
		}
	}
	// A part that writes its own JSON starts it with one key that is no field: its "ref" or its "jsonmodel_type".
	for key, value := range written {
		members = slices.Insert(members, 0, member(key, value))
	}
	return enclose("{", members, "}"), nil
}

func enclose(opening string, items [][]byte, closing string) []byte {
	return slices.Concat([]byte(opening), bytes.Join(items, []byte(",")), []byte(closing))
}
