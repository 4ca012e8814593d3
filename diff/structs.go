package diff

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/google/go-cmp/cmp"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// A place is where in a record a value is.
type place struct {
	path   string // its JSON names: "dates.begin"
	linked bool   // it lies in a record that does not stand alone
}

func (p place) name() string { return p.path[strings.LastIndexByte(p.path, '.')+1:] }

// differences is what go-cmp finds in two of the model's structs, and in the records that they link to.
type differences struct {
	ignore *ignoreList
	values []valuePair
	lists  []listPair // all that are not empty, since their items are yet to be paired
}

type valuePair struct {
	path, before, after string
	isFlag              bool
}

type listPair struct {
	at            place
	before, after reflect.Value
}

func (c *fieldComparer) differences(before, after reflect.Value, at place) *differences {
	d := &differences{ignore: c.ignore}
	d.add(before, after, at)
	slices.SortStableFunc(d.values, func(a, b valuePair) int { return strings.Compare(a.path, b.path) })
	slices.SortStableFunc(d.lists, func(a, b listPair) int { return strings.Compare(a.at.path, b.at.path) })
	return d
}

// add compares two values, of which one may be missing.
func (d *differences) add(before, after reflect.Value, at place) {
	before, after = deref(before), deref(after)
	some := after
	if !some.IsValid() {
		some = before
	}
	switch {
	case isUnset(before) && isUnset(after), d.ignore.covers(at.path):
	case some.Kind() == reflect.Slice:
		d.lists = append(d.lists, listPair{at, asType(before, some.Type()), asType(after, some.Type())})
	case isLink(some.Type()):
		d.addLinks(asType(before, some.Type()).Field(0), asType(after, some.Type()).Field(0), at)
	case some.Kind() == reflect.Struct:
		if before.IsValid() && before.Type() != some.Type() { // first the fields that only the old type has
			d.addStructs(before, asType(asType(before, some.Type()), before.Type()), at)
		}
		d.addStructs(asType(before, some.Type()), asType(after, some.Type()), at)
	default:
		value := valuePair{at.path, d.text(before, at), d.text(after, at), some.Kind() == reflect.Bool}
		if value.before != value.after {
			d.values = append(d.values, value)
		}
	}
}

// addLinks compares the records that two links lead to. Only the name counts of one that is compared in its own right,
// and of one that a linked record links to, which could lead in a circle.
func (d *differences) addLinks(before, after reflect.Value, at place) {
	if !at.linked && !standsAlone(after.Interface().(model.Record)) {
		d.add(before, after, place{at.path, true})
		return
	}
	name := func(target reflect.Value) reflect.Value {
		if target.IsNil() {
			return reflect.Value{}
		}
		return reflect.ValueOf(linkName(target.Interface().(model.Record)))
	}
	d.add(name(before), name(after), at)
}

func (d *differences) addStructs(before, after reflect.Value, at place) {
	r := &reporter{found: d, at: at}
	cmp.Equal(before.Interface(), after.Interface(), cmp.FilterPath(isLeftOut, cmp.Ignore()), cmp.Reporter(r))
}

func (d *differences) text(v reflect.Value, at place) string {
	if !v.IsValid() {
		return ""
	}
	text := withoutExportID(at.name(), fmt.Sprint(v.Interface()))
	if d.ignore.roundTrip {
		text = drawnID.ReplaceAllString(text, "")
	}
	if d.ignore.spacing {
		return describe.OneLine(text)
	}
	return text
}

// isLeftOut keeps go-cmp out of lists, links, and the fields that are no content.
func isLeftOut(path cmp.Path) bool {
	_, isContent := stepName(path)
	return !isContent || path.Last().Type().Kind() == reflect.Slice || isLink(path.Last().Type())
}

// stepName returns the JSON name that the last step of a path adds, and whether it leads to content.
func stepName(path cmp.Path) (name string, isContent bool) {
	step, ok := path.Last().(cmp.StructField)
	if !ok {
		return "", true
	}
	holder := path.Index(-2).Type()
	return jsonName(holder, holder.Field(step.Index()))
}

// jsonName returns a field's name, which is "" if JSON merges it with its holder. Addresses within a batch are no
// content, nor are the links that make the tree, which is compared as a tree.
func jsonName(holder reflect.Type, field reflect.StructField) (name string, isContent bool) {
	name, _, _ = strings.Cut(field.Tag.Get("json"), ",")
	switch {
	case !field.IsExported(), field.Type.Size() == 0, name == "uri":
		return "", false
	case name == "parent", name == "resource", name == "position":
		return name, holder != reflect.TypeFor[model.Component]()
	case name == "", name == "-":
		return "", field.Anonymous || isLink(field.Type)
	}
	return name, true
}

// A reporter hears from go-cmp of each value that differs or was left out.
type reporter struct {
	found *differences
	at    place
	path  cmp.Path
}

func (r *reporter) PushStep(step cmp.PathStep) { r.path = append(r.path, step) }
func (r *reporter) PopStep()                   { r.path = r.path[:len(r.path)-1] }

func (r *reporter) Report(result cmp.Result) {
	before, after := r.path.Last().Values()
	if result.Equal() && !result.ByIgnore() || isUnset(before) && isUnset(after) {
		return
	}
	at := r.at
	for i := range r.path {
		name, isContent := stepName(r.path[:i+1])
		if !isContent {
			return
		}
		at.path = strings.Trim(at.path+"."+name, ".")
	}
	r.found.add(before, after, at)
}

// isLink recognises a [model.Ref].
func isLink(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && strings.HasPrefix(t.Name(), "Ref[")
}

// isUnset is true of false too: a flag that is missing is false.
func isUnset(v reflect.Value) bool { return !v.IsValid() || v.IsZero() }

// deref follows pointers and interfaces. The result is not valid if one of them is nil.
func deref(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

// asType returns a value of the type: an empty one for a value that is missing, and for a struct of another type, such
// as a person's name that has become a corporate one, one with the fields that both have.
func asType(v reflect.Value, t reflect.Type) reflect.Value {
	if v.IsValid() && v.Type() == t {
		return v
	}
	converted := reflect.New(t).Elem()
	if v.Kind() == reflect.Struct {
		for field, value := range converted.Fields() {
			if same := v.FieldByName(field.Name); same.IsValid() && same.Type() == field.Type {
				value.Set(same)
			}
		}
	}
	return converted
}
