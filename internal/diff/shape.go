package diff

import (
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/aspace-preflight/preflight/model"
)

// A field is a place in a record, known by the JSON names that lead to it. It learns from the struct tags which
// fields lie below it, so that whatever the model holds is compared.
type field struct {
	name    string // "begin"; empty for a record, and for a link that JSON merges with its holder
	path    string // "dates.begin"
	index   []int  // in the struct that holds it
	key     uint64 // the hash of name
	ignored bool
	linked  bool                // it lies in a record that does not stand alone
	clean   func(string) string // if set, removes from a value what is no difference

	ignore *ignoreList
	shapes atomic.Pointer[shape] // one for each type that was met here
}

// A shape is what one struct type holds at one field.
type shape struct {
	of      reflect.Type
	next    *shape
	typeKey uint64
	link    bool // it is a [model.Ref], and fields[0] is the record that it leads to
	fields  []*field
}

var (
	recordType = reflect.TypeFor[model.Record]()
	originType = reflect.TypeFor[model.Origin]()
)

// topFields holds the fields that stand for a whole record.
type topFields struct{ alone, dependent *field }

func newTopFields(ignore *ignoreList) topFields {
	return topFields{&field{ignore: ignore}, &field{ignore: ignore, linked: true}}
}

func (t topFields) of(record model.Record) *field {
	if standsAlone(record) {
		return t.alone
	}
	return t.dependent
}

func (f *field) shapeOf(t reflect.Type) *shape {
	for s := f.shapes.Load(); s != nil; s = s.next {
		if s.of == t {
			return s
		}
	}
	s := &shape{of: t, next: f.shapes.Load(), typeKey: hashText(t.Name()), link: isLink(t)}
	if s.link {
		target := f.child("", []int{0})
		target.linked = true
		s.fields = []*field{target}
	} else {
		for name, member := range jsonFields(t) {
			s.fields = append(s.fields, f.child(name, member.Index))
		}
	}
	f.shapes.Store(s) // if this loses a race, a shape is only made again
	return s
}

func (f *field) child(name string, index []int) *field {
	path := strings.Trim(f.path+"."+name, ".")
	return &field{
		name: name, path: path, index: index, key: hashText(name), linked: f.linked,
		ignore: f.ignore, ignored: f.ignore.covers(path), clean: cleaner(name, f.ignore.spacing),
	}
}

func isLink(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t.NumField() == 1 && t.Field(0).Name == "To" && t.Field(0).Type.Implements(recordType)
}

// jsonFields yields the fields that hold a struct's content, with their JSON names. A link without a name is yielded
// as "". Addresses within a batch are left out, and so are the links that make the tree, which is compared as a tree.
func jsonFields(t reflect.Type) func(func(string, reflect.StructField) bool) {
	return func(yield func(string, reflect.StructField) bool) {
		for _, member := range reflect.VisibleFields(t) {
			name, _, _ := strings.Cut(member.Tag.Get("json"), ",")
			switch {
			case !member.IsExported(), member.Type.Size() == 0, name == "uri":
				continue
			case t == reflect.TypeFor[model.Component]() && (name == "parent" || name == "resource" || name == "position"):
				continue
			case name != "" && name != "-":
			case isLink(member.Type):
				name = ""
			default:
				continue
			}
			if !yield(name, member) {
				return
			}
		}
	}
}

// of returns the field's value in the struct that holds it.
func (f *field) of(holder reflect.Value) reflect.Value {
	if len(f.index) == 1 {
		return holder.Field(f.index[0])
	}
	return holder.FieldByIndex(f.index)
}

// text returns a string of this field as it is compared.
func (f *field) text(value string) string {
	if f.clean == nil || value == "" {
		return value
	}
	return f.clean(value)
}

// byNameOnly reports whether a record that this field links to is known only by its name. That holds for one that is
// compared in its own right, and for a link within a linked record, which could lead in a circle.
func (f *field) byNameOnly(target model.Record) bool { return f.linked || standsAlone(target) }

func standsAlone(record model.Record) bool {
	switch record.(type) {
	case *model.Resource, *model.Component, *model.Accession:
		return true
	}
	return false
}

// deref follows pointers and interfaces. The result is not valid if one of them is nil.
func deref(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

// originOf returns where a part of a record came from, or else the fallback.
func originOf(v reflect.Value, fallback model.Origin) model.Origin {
	if v = deref(v); v.Kind() == reflect.Struct {
		if origin := v.FieldByName("Origin"); origin.IsValid() && origin.Type() == originType && origin.Int() != 0 {
			return model.Origin(origin.Int())
		}
	}
	return fallback
}

// FieldNames lists the names that the paths in [Options.Ignore] are made of.
var FieldNames = sync.OnceValue(func() []string {
	names := []string{ignoreOrder, ignoreSpacing}
	seen := map[reflect.Type]bool{}
	var visit func(reflect.Type)
	visit = func(t reflect.Type) {
		switch {
		case t.Kind() == reflect.Pointer, t.Kind() == reflect.Slice:
			visit(t.Elem())
		case isLink(t):
			visit(t.Field(0).Type)
		case t.Kind() == reflect.Struct && !seen[t]:
			seen[t] = true
			for name, member := range jsonFields(t) {
				names = append(names, name)
				visit(member.Type)
			}
		}
	}
	for _, example := range unreachableTypes {
		visit(reflect.TypeOf(example))
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" })
})

// unreachableTypes has the model's types that no struct field names: records, and what stands behind an interface.
var unreachableTypes = []any{
	(*model.Resource)(nil), (*model.Component)(nil), (*model.Accession)(nil), (*model.DigitalObjectComponent)(nil), (*model.Event)(nil),
	(*model.PersonName)(nil), (*model.FamilyName)(nil), (*model.CorporateName)(nil),
	(*model.MultipartNote)(nil), (*model.BibliographyNote)(nil), (*model.IndexNote)(nil),
	(*model.OrderedList)(nil), (*model.DefinedList)(nil), (*model.Chronology)(nil),
}
