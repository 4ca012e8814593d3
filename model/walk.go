package model

import (
	"reflect"
	"strconv"
	"unsafe"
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
	w.record(record)
}

// A walker follows the plans through a record. It reaches fields by their offsets, which reflection gave it once.
type walker struct {
	visit    func(ListUse) // may be nil
	brokeTag bool          // in a part that has parts of its own, so that the validator has to judge the whole record

	path     []step
	failures []failure
	report   reporter
}

type step struct {
	name  string
	index int // or -1
}

func (w *walker) record(record Record) {
	if w.brokeTag, w.failures = false, w.failures[:0]; w.report == nil {
		w.report = func(field string, fault Fault, param string) {
			w.failures = append(w.failures, failure{w.here() + field, param, fault})
		}
	}
	w.dynamic(reflect.ValueOf(record), 0)
}

// here returns the path of the current part, ready for a field's name.
func (w *walker) here() (path string) {
	for _, s := range w.path {
		if s.index >= 0 {
			path += s.name + "[" + strconv.Itoa(s.index) + "]."
		} else {
			path += s.name + "."
		}
	}
	return path
}

func (w *walker) dynamic(pointer reflect.Value, origin Origin) {
	if pointer.IsValid() {
		w.part(pointer.UnsafePointer(), planOf(pointer.Type().Elem()), origin)
	}
}

func at[T any, Offset int | uintptr](part unsafe.Pointer, offset Offset) *T {
	return (*T)(unsafe.Add(part, offset))
}

func (w *walker) part(part unsafe.Pointer, p *plan, origin Origin) {
	if part == nil {
		return
	}
	if p.origin >= 0 {
		origin = *at[Origin](part, p.origin)
	}
	brokenBefore := w.brokeTag
	w.brokeTag = brokenBefore || p.unknown
	for i := range p.texts {
		switch f := &p.texts[i]; {
		case f.slice:
			w.texts(f, *at[[]string](part, f.offset))
		case *at[string](part, f.offset) == "":
			w.brokeTag = w.brokeTag || f.required || f.partner >= 0 && *at[string](part, f.partner) != ""
		default:
			w.text(f, part, origin)
		}
	}
	if w.brokeTag && !brokenBefore && len(p.parts) == 0 {
		w.brokeTag, w.failures = false, judge(w.failures, reflect.NewAt(p.holder, part).Interface(), w.here())
		return
	}
	for i := range p.parts {
		w.parts(&p.parts[i], unsafe.Add(part, p.parts[i].offset), origin)
	}
	if p.crossChecked {
		reflect.NewAt(p.holder, part).Interface().(crossChecker).crossCheck(w.report)
	}
}

func (w *walker) text(f *textPlan, part unsafe.Pointer, origin Origin) {
	field := at[string](part, f.offset)
	if w.test(f, *field); f.list == "" || w.visit == nil {
		return
	}
	if f.origin >= 0 {
		origin = *at[Origin](part, f.origin)
	}
	w.visit(ListUse{List: f.list, Value: field, Origin: origin, InNote: f.inNote})
}

func (w *walker) texts(f *textPlan, texts []string) {
	some := false
	for _, text := range texts {
		some = some || text != ""
		w.test(f, text)
	}
	w.brokeTag = w.brokeTag || f.required && len(texts) == 0 || f.someText && !some
}

func (w *walker) test(f *textPlan, text string) {
	if len(text) > f.safeLength {
		for _, within := range f.limits {
			w.brokeTag = w.brokeTag || !within(text)
		}
	}
	for _, passes := range f.tests {
		w.brokeTag = w.brokeTag || !passes(text)
	}
}

func (w *walker) parts(f *partPlan, field unsafe.Pointer, origin Origin) {
	kind := f.holder.Kind()
	// The length of a slice does not depend on the type of its items.
	if kind == reflect.Slice && len(*(*[]struct{})(field)) == 0 || kind == reflect.Pointer && *(*unsafe.Pointer)(field) == nil {
		w.brokeTag = w.brokeTag || f.required
		return
	}
	depth := len(w.path)
	w.path = append(w.path, step{f.name, -1})
	switch {
	case kind == reflect.Struct:
		w.brokeTag = w.brokeTag || f.required // left to the validator
		w.part(field, f.plan, origin)
	case kind == reflect.Pointer:
		w.part(*(*unsafe.Pointer)(field), f.plan, origin)
	case f.plan != nil:
		for i, item := range *(*[]unsafe.Pointer)(field) {
			w.path[depth].index = i
			w.part(item, f.plan, origin)
		}
	default:
		items := reflect.NewAt(f.holder, field).Elem()
		for i := range items.Len() {
			w.path[depth].index = i
			w.dynamic(items.Index(i).Elem(), origin)
		}
	}
	w.path = w.path[:depth]
}
