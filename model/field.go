package model

import (
	"cmp"
	"reflect"
	"strings"
	"sync"
)

// A foundField is the field of a record that the validator has named.
type foundField struct {
	jsonPath string  // such as "dates/0/end"
	origin   Origin  // of the innermost part that holds it
	text     *string // the field itself, if it is a string
}

// findField follows a path of Go names such as "Description.Dates[0].End".
func findField(record Record, path string) (found foundField) {
	value := reflect.ValueOf(record)
	steps := make([]string, 0, 8)
	for step := range strings.SplitSeq(path, ".") {
		for value.Kind() != reflect.Struct {
			value = value.Elem()
		}
		name, index, indexed := strings.Cut(strings.TrimSuffix(step, "]"), "[")
		layout := layoutOf(value.Type(), name)
		if layout.origin != nil {
			found.origin = cmp.Or(Origin(value.FieldByIndex(layout.origin).Int()), found.origin)
		}
		value = value.FieldByIndex(layout.index)
		if layout.json != "" {
			steps = append(steps, layout.json)
		}
		if indexed {
			value = value.Index(atoi(index))
			steps = append(steps, index)
		}
	}
	found.jsonPath = strings.Join(steps, "/")
	found.text, _ = value.Addr().Interface().(*string)
	return found
}

type fieldLayout struct {
	index, origin []int
	json          string
}

type fieldKey struct {
	holder reflect.Type
	name   string
}

var layouts sync.Map // fieldKey to *fieldLayout

// layoutOf finds a field, and the Origin that goes with it: the one that its origin tag names, or else its struct's.
func layoutOf(holder reflect.Type, name string) *fieldLayout {
	if known, ok := layouts.Load(fieldKey{holder, name}); ok {
		return known.(*fieldLayout)
	}
	field, _ := holder.FieldByName(name)
	layout := &fieldLayout{index: field.Index}
	layout.json, _, _ = strings.Cut(field.Tag.Get("json"), ",")
	originName, named := field.Tag.Lookup("origin")
	if !named {
		originName = "Origin"
	}
	if origin, ok := holder.FieldByName(originName); ok {
		layout.origin = origin.Index
	}
	layouts.Store(fieldKey{holder, name}, layout)
	return layout
}
