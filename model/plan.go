package model

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// A ListUse is a field that holds a value of a controlled list.
type ListUse struct {
	List   string
	Value  *string
	Origin Origin
	InNote bool
}

// EachListValue visits every value of a controlled list that a record holds.
func EachListValue(record Record, visit func(ListUse)) {
	w := walker{visit: visit}
	w.part(reflect.ValueOf(record), 0)
}

// passes reports whether a record is free of faults. It gives the validator's answer from the same tags, much
// sooner, so that only the few records that fail go through the validator to learn why.
func passes(record Record) bool {
	w := walker{}
	w.report = func(string, Fault, string) { w.failed = true }
	w.part(reflect.ValueOf(record), 0)
	return !w.failed
}

// A plan is a struct's validate tags, read once.
type plan struct {
	origin       []int
	fields       []fieldPlan
	crossChecked bool
}

type fieldPlan struct {
	index, origin []int
	kind          reflect.Kind
	list          string
	inNote        bool

	required bool                // a string may not be empty, nor a slice
	partner  []int               // a string that, if set, makes this one required
	someText bool                // a slice needs a string that is not empty
	tests    []func(string) bool // for a string, or each one of a slice
	unknown  bool                // a tag that only the validator knows
}

var plans sync.Map // reflect.Type to *plan

func planOf(t reflect.Type) *plan {
	if known, ok := plans.Load(t); ok {
		return known.(*plan)
	}
	p := &plan{crossChecked: slices.ContainsFunc(crossChecked, func(c crossChecker) bool { return reflect.TypeOf(c).Elem() == t })}
	if origin, ok := t.FieldByName("Origin"); ok {
		p.origin = origin.Index
	}
	for _, field := range reflect.VisibleFields(t) {
		tags, kind := field.Tag.Get("validate"), field.Type.Kind()
		nested := kind == reflect.Struct || kind == reflect.Pointer && field.Type.Elem().Kind() == reflect.Struct
		if field.Anonymous || tags == "-" || tags == "" && !nested {
			continue
		}
		f := fieldPlan{index: field.Index, kind: kind}
		if origin, ok := t.FieldByName(field.Tag.Get("origin")); ok {
			f.origin = origin.Index
		}
		f.read(t, tags)
		p.fields = append(p.fields, f)
	}
	plans.Store(t, p)
	return p
}

func (f *fieldPlan) read(holder reflect.Type, tags string) {
	for tag := range strings.SplitSeq(tags, ",") {
		name, param, _ := strings.Cut(tag, "=")
		switch {
		case tag == "", name == "omitempty", name == "dive":
		case aliases[name] != "":
			f.read(holder, aliases[name])
		case name == "required", name == "some_subnote", tag == "min=1":
			f.required = true
		case name == "required_with":
			partner, _ := holder.FieldByName(param)
			f.partner = partner.Index
		case name == "some_text":
			f.someText = true
		case name == "max":
			f.tests = append(f.tests, atMostCharacters(param))
		case textRules[name] != nil:
			f.tests = append(f.tests, textRules[name](param))
			if name == "list" || name == "notelist" {
				f.list, f.inNote = param, name == "notelist"
			}
		default:
			f.unknown = true
		}
	}
}

// A walker follows the plans through a record, either to visit its list values or to test it.
type walker struct {
	visit  func(ListUse)
	report reporter
	failed bool
}

func (w *walker) part(v reflect.Value, origin Origin) {
	for v.Kind() != reflect.Struct {
		if v.IsNil() {
			return
		}
		v = v.Elem()
	}
	p := planOf(v.Type())
	if w.visit != nil && p.origin != nil {
		origin = Origin(v.FieldByIndex(p.origin).Int())
	}
	for i := range p.fields {
		f := &p.fields[i]
		w.failed = w.failed || f.unknown
		switch field := v.FieldByIndex(f.index); f.kind {
		case reflect.String:
			w.text(v, f, field, origin)
		case reflect.Slice:
			w.slice(f, field, origin)
		case reflect.Pointer, reflect.Struct:
			w.failed = w.failed || f.required && field.IsZero()
			w.part(field, origin)
		}
	}
	if w.visit == nil && p.crossChecked {
		v.Addr().Interface().(crossChecker).crossCheck(w.report)
	}
}

func (w *walker) text(holder reflect.Value, f *fieldPlan, field reflect.Value, origin Origin) {
	text := field.String()
	switch {
	case text == "":
		w.failed = w.failed || f.required || f.partner != nil && holder.FieldByIndex(f.partner).Len() > 0
	case w.visit == nil:
		w.test(f, text)
	case f.list != "":
		if f.origin != nil {
			origin = Origin(holder.FieldByIndex(f.origin).Int())
		}
		w.visit(ListUse{List: f.list, Value: field.Addr().Interface().(*string), Origin: origin, InNote: f.inNote})
	}
}

func (w *walker) test(f *fieldPlan, text string) {
	for _, test := range f.tests {
		w.failed = w.failed || !test(text)
	}
}

func (w *walker) slice(f *fieldPlan, field reflect.Value, origin Origin) {
	w.failed = w.failed || f.required && field.Len() == 0 || f.someText && !hasText(field)
	for i := range field.Len() {
		if item := field.Index(i); item.Kind() != reflect.String {
			w.part(item, origin)
		} else if w.visit == nil {
			w.test(f, item.String())
		}
	}
}
