package model

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// A plan is a struct's validate tags, read once. It lets a [walker] pass a sound record many times sooner than the
// validator, which then has to judge only the few that break a tag.
type plan struct {
	holder       reflect.Type
	origin       int // the offset of the Origin field, or -1
	texts        []textPlan
	parts        []partPlan
	crossChecked bool
	unknown      bool // it has a tag that only the validator knows
}

type fieldPlan struct {
	name     string
	offset   uintptr
	required bool // a string may not be empty, nor a slice
}

// A textPlan is for a string, or for each of a slice of them.
type textPlan struct {
	fieldPlan
	slice           bool
	origin, partner int // offsets, or -1: of its own Origin, and of a string that, if set, makes this one required
	someText        bool
	safeLength      int                 // no limit applies to a string of at most so many bytes
	limits, tests   []func(string) bool // of length, and of content
	list            string
	inNote          bool
}

// A partPlan is for a struct, a pointer to one, or a slice of pointers or interfaces.
type partPlan struct {
	fieldPlan
	holder reflect.Type
	plan   *plan // nil for interfaces
}

var plans sync.Map // reflect.Type to *plan

func planOf(t reflect.Type) *plan {
	if known, ok := plans.Load(t); ok {
		return known.(*plan)
	}
	p := &plan{holder: t, origin: offsetOf(t, "Origin")}
	p.crossChecked = slices.ContainsFunc(crossChecked, func(c crossChecker) bool { return reflect.TypeOf(c).Elem() == t })
	for _, field := range reflect.VisibleFields(t) {
		// The fields of an embedded struct count as the holder's own. An embedded pointer is a part like any other.
		flattened := field.Anonymous && field.Type.Kind() == reflect.Struct
		if tags := field.Tag.Get("validate"); !flattened && tags != "-" && offsetOf(t, field.Name) >= 0 {
			p.add(t, field, tags)
		}
	}
	plans.Store(t, p)
	return p
}

// offsetOf finds a field, even one of an embedded struct, or returns -1.
func offsetOf(t reflect.Type, name string) (offset int) {
	field, ok := t.FieldByName(name)
	if !ok {
		return -1
	}
	for _, i := range field.Index {
		if t.Kind() != reflect.Struct {
			return -1
		}
		offset, t = offset+int(t.Field(i).Offset), t.Field(i).Type
	}
	return offset
}

func (p *plan) add(t reflect.Type, field reflect.StructField, tags string) {
	f := textPlan{
		fieldPlan: fieldPlan{name: field.Name, offset: uintptr(offsetOf(t, field.Name))},
		origin:    offsetOf(t, field.Tag.Get("origin")), partner: -1, safeLength: 1 << 30,
	}
	p.unknown = !f.read(t, tags) || p.unknown
	item := field.Type
	if f.slice = item.Kind() == reflect.Slice; f.slice {
		item = item.Elem()
	}
	switch kind := item.Kind(); {
	case kind == reflect.String && tags != "":
		p.texts = append(p.texts, f)
	case f.slice && tags == "":
	case kind == reflect.Pointer && item.Elem().Kind() == reflect.Struct:
		p.parts = append(p.parts, partPlan{f.fieldPlan, field.Type, planOf(item.Elem())})
	case kind == reflect.Struct && !f.slice:
		p.parts = append(p.parts, partPlan{f.fieldPlan, field.Type, planOf(item)})
	case kind == reflect.Interface && f.slice:
		p.parts = append(p.parts, partPlan{f.fieldPlan, field.Type, nil})
	default:
		p.unknown = p.unknown || tags != ""
	}
}

// read takes in a field's tags, and reports whether it knew them all.
func (f *textPlan) read(holder reflect.Type, tags string) (known bool) {
	known = true
	for tag := range strings.SplitSeq(tags, ",") {
		name, param, _ := strings.Cut(tag, "=")
		switch {
		case tag == "", name == "omitempty", name == "dive":
		case aliases[name] != "":
			known = f.read(holder, aliases[name]) && known
		case name == "required", name == "some_subnote", tag == "min=1":
			f.required = true
		case name == "required_with":
			f.partner = offsetOf(holder, param)
		case name == "some_text":
			f.someText = true
		case name == "max", name == "column", name == "identifier_length":
			f.limits, f.safeLength = append(f.limits, atMostCharacters(param)), min(f.safeLength, atoi(param))
		case textRules[name] != nil:
			f.tests = append(f.tests, textRules[name](param))
			if name == "list" || name == "notelist" {
				f.list, f.inNote = param, name == "notelist"
			}
		default:
			known = false
		}
	}
	return known
}
