package model

import "encoding/json"

// UnmarshalJSON implements [json.Unmarshaler]. It reads an item that is {} as "": the importer leaves those in a record
// that fails validation.
func (l *OrderedList) UnmarshalJSON(data []byte) error {
	type fields OrderedList
	list := struct {
		*fields
		Items []json.RawMessage `json:"items"`
	}{fields: (*fields)(l)}
	if err := json.Unmarshal(data, &list); err != nil {
		return err
	}
	l.Items = nil
	for _, item := range list.Items {
		var text string
		if err := json.Unmarshal(item, &text); err != nil && json.Unmarshal(item, &struct{}{}) != nil {
			return err
		}
		l.Items = append(l.Items, text)
	}
	return nil
}
